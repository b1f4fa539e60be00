import stat

import pytest
import requests

from bot.texting.catch_up import catch_up
from tests.support.processes import Previsit, serving_environment
from tests.support.upkeep import answer, contents, previsit, store_of
from tests.support.valkey import wait_until


@pytest.fixture
def back_up_now(clinic, valkey, tmp_path):
    """Returns the function that loses the store and brings that backup back."""

    def back_up():
        path = tmp_path / "clinic.backup"
        assert previsit("backup", path, **store_of(clinic)).exit_code == 0

        def lose_and_restore():
            clinic.clock.shift(60)
            valkey.client.flushall()
            assert previsit("restore", path, **store_of(clinic)).exit_code == 0
            clinic.clock.shift(60)
            catch_up(clinic.clinic)
            clinic.work()

        return lose_and_restore

    return back_up


def test_a_conversation_goes_on_as_it_stood(clinic, back_up_now):
    survey = answer(clinic, "meds", 1, 2)
    back_up_now()()
    clinic.text(*[1] * 10)
    found = clinic.survey(survey)
    assert found["status"] == "completed"
    assert list(found["results"]["meds"]["answers"].values()) == [1, 2, *[1] * 10]


def test_an_invitation_sent_since_the_backup_is_not_sent_again(clinic, back_up_now):
    survey = clinic.api("POST", "surveys", {"patient": "maria", "questionnaires": ["meds"]})["id"]
    lose_and_restore = back_up_now()
    clinic.work()
    lose_and_restore()
    assert len(clinic.received()) == 1
    clinic.text(1958)
    assert clinic.survey(survey)["awaiting"] == "meds.q1"


def test_a_reply_since_the_backup_is_recovered_without_a_second_question(clinic, back_up_now):
    survey = answer(clinic, "meds", 1)
    lose_and_restore = back_up_now()
    clinic.text(2)
    before = clinic.received()
    lose_and_restore()
    assert clinic.received() == before
    clinic.text(3)
    assert clinic.survey(survey)["results"]["meds"]["answers"] == {"q1": 1, "q2": 2, "q3": 3}


def test_a_phone_that_has_moved_on_is_asked_the_open_question_again(clinic, back_up_now):
    survey = answer(clinic, "meds", 1)
    lose_and_restore = back_up_now()
    third_question = clinic.text(2)
    clinic.text(3, 4)
    before = len(clinic.received())
    lose_and_restore()
    (again,) = clinic.received()[before:]
    assert third_question.splitlines()[0] in again
    assert clinic.survey(survey)["results"]["meds"]["answers"] == {"q1": 1, "q2": 2}


def test_an_opt_out_since_the_backup_holds(clinic, back_up_now):
    lose_and_restore = back_up_now()
    clinic.text("hello", "please stop texting me")
    before = clinic.received()
    lose_and_restore()
    assert clinic.get("patients/maria")["opted_out"]
    assert clinic.received() == before


def test_a_refused_restore_writes_nothing(clinic, valkey, tmp_path):
    path = tmp_path / "clinic.backup"
    previsit("backup", path, **store_of(clinic))
    assert stat.S_IMODE(path.stat().st_mode) == 0o600
    before = contents(valkey.client)
    assert "already holds a clinic" in previsit("restore", path, **store_of(clinic)).stderr
    assert contents(valkey.client) == before
    valkey.client.flushall()
    wrong_key = store_of(clinic, PREVISIT_SECRET_KEY="x" * 32)
    assert "PREVISIT_SECRET_KEY is not the key" in previsit("restore", path, **wrong_key).stderr
    assert previsit("restore", "--check", path, **store_of(clinic)).exit_code == 0
    path.write_bytes(path.read_bytes()[:-1])
    assert "damaged" in previsit("restore", path, **store_of(clinic)).stderr
    assert valkey.client.dbsize() == 0


def test_the_built_in_store_is_rotated_and_moved_while_it_runs(tmp_path):
    environment = serving_environment(tmp_path)
    key_file = tmp_path / "data" / "secret.key"

    backup = tmp_path / "clinic.backup"

    def command(*words, **changes):
        return previsit(*words, **environment | changes)

    with Previsit(tmp_path, environment, "run") as running:
        running.wait_until_healthy()
        headers = {"Authorization": f"Bearer {command('token', 'create', 'a').stdout.strip()}"}
        address = f"{running.url}/api/v1/clinicians/lee"
        assert requests.put(address, json={"name": "Dr. Lee"}, headers=headers).ok
        old_key = key_file.read_text()
        assert command("key", "rotate").exit_code == 0
        assert key_file.read_text() != old_key
        assert requests.get(address, headers=headers).json()["name"] == "Dr. Lee"
        assert str(key_file) in command("backup", backup).stdout
        assert command("backup", str(key_file)).exit_code == 2

    moved = {"PREVISIT_DATA_DIR": str(tmp_path / "moved")}
    assert "Set PREVISIT_SECRET_KEY" in command("restore", backup, **moved).stderr
    moved["PREVISIT_SECRET_KEY"] = key_file.read_text().strip()
    with Previsit(tmp_path, environment | moved, "run") as running:
        running.wait_until_healthy()
        assert "Stop it" in command("restore", backup, **moved).stderr
    assert command("restore", backup, **moved).exit_code == 0
    assert command("token", "list", **moved).stdout.split()[1:] == ["a"]


def test_a_running_worker_stops_a_restore_and_a_rotation_away_from_its_key(valkey, tmp_path):
    old = {"REDIS_URL": valkey.url, "PREVISIT_SECRET_KEY": "o" * 32}
    new = old | {"PREVISIT_SECRET_KEY": "n" * 32, "PREVISIT_OLD_SECRET_KEYS": "o" * 32}
    environment = serving_environment(tmp_path, PREVISIT_LEASE="1s", **old)
    with Previsit(tmp_path, environment, "worker"):
        wait_until(lambda: "ok      Worker" in previsit("doctor", "--quick", **old).stdout)
        assert "still runs with an old key" in previsit("key", "rotate", **new).stderr
        assert previsit("backup", tmp_path / "fresh.backup", **old).exit_code == 0
        assert "Stop it" in previsit("restore", tmp_path / "fresh.backup", **old).stderr
