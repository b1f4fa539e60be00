"""What any released version stored opens whole. If this fails, change the code, not the fixture."""

import json
from contextlib import closing
from datetime import datetime
from pathlib import Path

import pytest
import requests
import time_machine
from click.testing import CliRunner

from bot.store import Unreadable, keys
from bot.store.keyring import FORMAT
from bot.store.store import Store
from bot.views.patient_search import find_patients
from bot.worker.handlers import HANDLERS
from tests.fixtures import make_format
from tests.support.clinic import running_clinic
from tests.support.console import console
from tests.support.formats import BACKUP, DUMP, FACTS, differences, load_dump, record_kinds
from tests.support.upkeep import opened_records, previsit

FIXTURES = Path(__file__).with_name("fixtures")
LATEST = FIXTURES / f"format-{FORMAT}"


def facts_of(folder):
    return json.loads((folder / FACTS).read_text())


def restore(file, valkey, facts):
    return previsit("restore", file, REDIS_URL=valkey.url, PREVISIT_SECRET_KEY=facts["secret_key"])


@pytest.fixture(params=[f"format-{n}/{f}" for n in range(1, FORMAT + 1) for f in (DUMP, BACKUP)])
def old(request, valkey):
    """The clinic at the moment when it was saved, and the facts that were noted then."""
    file = FIXTURES / request.param
    facts = facts_of(file.parent)
    with time_machine.travel(datetime.fromisoformat(facts["at"]), tick=False) as clock:
        if file.name == DUMP:
            load_dump(valkey.client, file)
        else:
            assert restore(file, valkey, facts).exit_code == 0
        with running_clinic(valkey.url, clock, secret_key=facts["secret_key"]) as clinic:
            clinic.http.headers["Authorization"] = f"Bearer {facts['token']}"
            yield clinic, facts


def test_every_record_and_job_is_whole_and_can_be_found(old, valkey):
    store, kinds, listings = old[0].store, record_kinds(), 0
    for key, content in opened_records(store).items():
        stored, kind = json.loads(content), kinds[keys.kind_in(key)]
        record = store.at(kind, key.rpartition(":")[2])
        assert list(differences(stored, record.model_dump(mode="json", by_alias=True), key)) == []
        assert store.get(kind, record.id) == record
        for name, scope, order in set(record.listings()):
            listings += 1
            assert record in store.each(
                kind, name, scope, since=order, before=order and f"{order}\x7f"
            )
    client = valkey.client
    assert listings == sum(map(client.zcard, client.keys("pv:{?}:i:*")))
    waiting = {
        (job.decode().partition(":")[0], lane.decode().rpartition(":")[2])
        for lane in client.keys("pv:{?}:j:*")
        for job in client.zrange(lane, 0, -1)
    }
    assert waiting and waiting <= {(kind.name, kind.lane) for kind in HANDLERS}


def test_the_clinic_looks_as_it_did_and_goes_on(old):
    clinic, facts = old
    for path, shown in facts["api"].items():
        assert list(differences(shown, clinic.get(path), path)) == []
    for patient in facts["api"]["patients"]["items"]:
        for typed in (patient["id"], patient["phone"], patient["last_name"]):
            assert patient["id"] in [found.id for found in find_patients(clinic.clinic, typed)]
    for link in facts["links"]:
        assert requests.get(clinic.url + link).status_code == 200
    signed_in = console(clinic).get("/console/login").submit("Sign in", **facts["sign_in"])
    assert signed_in.path == "/console"

    talk = facts["conversation"]
    before = clinic.survey(talk["survey"])
    clinic.text(talk["last"]["body"], phone=talk["phone"], sid=talk["last"]["sid"])
    assert clinic.survey(talk["survey"]) == before
    clinic.text(*talk["rest"], phone=talk["phone"])
    after = clinic.survey(talk["survey"])
    assert (after["status"], after["results"]["meds"]["scores"]) == ("completed", talk["scores"])

    for patient, phone in facts["opted_out"].items():
        assert clinic.add_patient(patient, phone=phone)["opted_out"]
    clinic.wait(minutes=20)
    assert any(after["reference"] in mail.text for mail in clinic.mailbox.messages)
    assert clinic.get("parked-jobs") == facts["api"]["parked-jobs"]


def test_a_dropped_or_changed_field_would_be_noticed():
    then = {"kept": 1, "gone": None, "list": [{"changed": 1}]}
    found = differences(then, {"kept": 1, "new": 2, "list": [{"changed": 2}]}, "it")
    assert [words.split()[0] for words in found] == ["it.gone", "it.list.0.changed"]


def test_a_newer_store_is_refused_and_left_alone(valkey):
    load_dump(valkey.client, LATEST / DUMP)
    valkey.client.setrange(keys.KEYRING, 0, bytes([FORMAT + 1]))
    locked = valkey.client.get(keys.KEYRING)
    with pytest.raises(Unreadable, match=r"newer Previsit .* Upgrade"):
        Store(valkey.url, [facts_of(LATEST)["secret_key"]])
    assert valkey.client.get(keys.KEYRING) == locked


def test_a_newer_backup_is_refused_before_anything_is_written(valkey, tmp_path):
    magic, _, rest = (LATEST / BACKUP).read_bytes().partition(b"\n")
    (tmp_path / BACKUP).write_bytes(magic + b"\n" + bytes([FORMAT + 1]) + rest[1:])
    refused = restore(tmp_path / BACKUP, valkey, facts_of(LATEST))
    assert refused.exit_code == 1 and "newer Previsit" in refused.stderr
    assert valkey.client.dbsize() == 0


def test_the_next_fixture_would_hold_every_kind_of_record(valkey, tmp_path):
    make_format.write_fixture(tmp_path, valkey)
    valkey.client.flushall()
    load_dump(valkey.client, tmp_path / DUMP)
    with closing(Store(valkey.url, [facts_of(tmp_path)["secret_key"]])) as store:
        assert set(map(keys.kind_in, opened_records(store))) == record_kinds().keys()


def test_a_fixture_is_not_replaced_by_accident():
    refused = CliRunner().invoke(make_format.main)
    assert refused.exit_code == 1 and "--force" in refused.stderr
