"""With retention on, idempotency keys and strangers' numbers do not pile up."""

import json
from datetime import datetime, timedelta

import pytest
import time_machine

from bot.planning.budgets import Reserve, set_aside
from bot.records.campaigns import Campaign
from bot.records.lines import Line
from bot.records.surveys import Survey
from bot.store import connection, keys
from bot.texting.catch_up import catch_up
from bot.texting.line_change import change_line
from bot.upkeep import retention
from tests.support.alerts import raise_danger
from tests.support.campaigns import add_campaign
from tests.support.clinic import DR_LEE, JOE, MARIA, START, running_clinic
from tests.support.formats import DUMP, FACTS, load_dump
from tests.support.releases import ROOT
from tests.support.upkeep import answer, opened_records
from tests.support.valkey import valkey_cluster

CALM = ("rand36:mental_health", 6, 6, 1, 6, 1)
STRANGER = "+12025550177"


@pytest.fixture
def clinic(open_clinic_with, monkeypatch):
    monkeypatch.setattr(retention, "BATCH", 1)
    monkeypatch.setattr(connection, "_SCAN_BATCH", 10)
    clinic = open_clinic_with(keep_transcripts_for="7d")
    clinic.add_clinician()
    clinic.add_patient()
    return clinic


def clear_after(clinic, days, *, catching_up=True):
    clinic.clock.shift(timedelta(days=days))
    if catching_up:
        catch_up(clinic.clinic)
    retention.start_clearing(clinic.clinic)
    clinic.work()
    assert not clinic.store.has(retention.Clearing, "retention")


def fields(store):
    """Counts all that is stored beside records: keys, their stamps and links."""
    found = {key for batch in store.connection.scan("pv:{?}:m:*") for key in batch}
    return sum(store.connection.call("HLEN", key) for key in found)


def remember(clinic, key, value="seen"):
    change_line(clinic.clinic, MARIA, lambda c: c.transaction.remember(c.line, key, value))


def remembered(clinic, key):
    return change_line(clinic.clinic, MARIA, lambda change: change.remembered, key)


def finish_tasks(clinic):
    for task in clinic.items("tasks"):
        clinic.api("POST", f"tasks/{task['id']}/finish")


def holds(clinic, phone):
    return any(phone in content for content in opened_records(clinic.store).values())


def test_the_store_stops_growing(clinic):
    sizes = []
    for month in range(4):
        answer(clinic, *CALM)
        clinic.text("hello", phone=f"+1202555016{month}")
        finish_tasks(clinic)
        clear_after(clinic, 31)
        sizes.append((fields(clinic.store), clinic.store.count(Line)))
    assert len(set(sizes)) == 1, sizes
    clear_after(clinic, 31)
    assert fields(clinic.store) == 0


def test_a_key_is_kept_for_thirty_days_after_it_is_first_seen(clinic):
    remember(clinic, "old")
    clear_after(clinic, 100)
    clear_after(clinic, 29)
    remember(clinic, "new")
    clear_after(clinic, 0.9)
    assert remembered(clinic, "old") == "seen"
    clear_after(clinic, 0.2)
    assert (remembered(clinic, "old"), remembered(clinic, "new")) == (None, "seen")


def test_a_key_that_is_used_anew_starts_again(clinic):
    remember(clinic, "key", "first")
    clear_after(clinic, 1)
    remember(clinic, "key", "second")
    clear_after(clinic, 31)
    assert remembered(clinic, "key") == "second"


@pytest.mark.parametrize("ever_caught_up", [True, False])
def test_a_late_catch_up_replays_no_text(clinic, ever_caught_up):
    if ever_caught_up:
        catch_up(clinic.clinic)
    answer(clinic, *CALM)
    for _ in range(3):
        clear_after(clinic, 40, catching_up=False)
    received = clinic.received()
    clear_after(clinic, 0)
    assert (clinic.received(), clinic.items("messages?patient=maria")) == (received, [])
    assert fields(clinic.store) == 0


def test_keys_within_a_day_of_the_last_catch_up_stay(clinic):
    remember(clinic, "key")
    clear_after(clinic, 0)
    clear_after(clinic, 0.9)
    clear_after(clinic, 60, catching_up=False)
    assert remembered(clinic, "key") == "seen"


def test_an_open_survey_stays_linked_to_its_line(open_clinic_with, valkey):
    clinic = open_clinic_with(keep_results_for="1d")
    clinic.store.put(line := Line(id=MARIA))
    clinic.store.change(lambda transaction: transaction.link(line, "abc"))
    remember(clinic, "key")
    clear_after(clinic, 1)
    clear_after(clinic, 31)
    assert valkey.client.hgetall(keys.idempotency(clinic.store.ref_of(line))) == {b"+": b"abc"}


def test_an_erased_patients_keys_go_too(clinic):
    answer(clinic, *CALM)
    clinic.api("DELETE", "patients/maria")
    clear_after(clinic, 1)
    assert fields(clinic.store) and not clinic.store.has(Line, MARIA)
    clear_after(clinic, 31)
    assert fields(clinic.store) == 0


def test_a_campaign_loses_its_keys_and_keeps_its_total(clinic):
    add_campaign(clinic)
    campaign = clinic.store.get(Campaign, "before")
    for number in range(700):
        set_aside(clinic.clinic, campaign, str(number), 1)
    clear_after(clinic, 1)
    clear_after(clinic, 31)
    assert (fields(clinic.store), clinic.store.get(Reserve, "before").segments) == (0, 700)


def test_a_strangers_number_goes_with_their_last_text(clinic):
    clinic.text("hello", phone=STRANGER)
    finish_tasks(clinic)
    clear_after(clinic, 6)
    assert holds(clinic, STRANGER)
    clear_after(clinic, 2)
    assert not holds(clinic, STRANGER)
    assert clinic.text("hello", phone=STRANGER)


def test_a_deleted_stranger_is_not_brought_back_by_a_catch_up(clinic):
    clinic.text("hello", phone=STRANGER)
    finish_tasks(clinic)
    clear_after(clinic, 8, catching_up=False)
    catch_up(clinic.clinic)
    assert not holds(clinic, STRANGER)


def test_a_strangers_opt_out_is_kept_for_ever(clinic):
    clinic.text("STOP", phone=STRANGER)
    for _ in range(3):
        clear_after(clinic, 1000)
    assert clinic.add_patient("newcomer", phone=STRANGER)["opted_out"]


def test_consent_history_keeps_a_line(clinic):
    clinic.text("STOP", "START", phone=STRANGER)
    clear_after(clinic, 100)
    history = clinic.store.get(Line, STRANGER).consent_history
    assert [entry.change for entry in history] == ["opted_out", "opted_in"]


def test_a_stranger_stays_while_a_task_is_open(clinic):
    clinic.text("Who is this, please?", phone=STRANGER)
    clear_after(clinic, 100)
    assert clinic.store.has(Line, STRANGER)
    finish_tasks(clinic)
    clear_after(clinic, 1)
    assert not holds(clinic, STRANGER)


def test_a_strangers_alert_keeps_its_number(clinic):
    alert = raise_danger(clinic, phone=STRANGER)
    clinic.api("POST", f"alerts/{alert['id']}/resolve")
    finish_tasks(clinic)
    clear_after(clinic, 100)
    assert clinic.get(f"alerts/{alert['id']}")["phone"] == STRANGER


def test_patients_and_clinicians_keep_their_lines(clinic):
    clinic.add_patient("joe", phone=JOE)
    clinic.text("hello", phone=JOE)
    clinic.api("POST", f"alerts/{raise_danger(clinic)['id']}/resolve")
    finish_tasks(clinic)
    clear_after(clinic, 100)
    assert len(clinic.store.get_many(Line, [JOE, MARIA, DR_LEE])) == 3


def test_what_the_first_release_stored_is_trimmed_and_goes_on(valkey):
    folder = ROOT / "tests" / "fixtures" / "format-1"
    facts = json.loads((folder / FACTS).read_text())
    talk = facts["conversation"]
    load_dump(valkey.client, folder / DUMP)
    settings = {"secret_key": facts["secret_key"], "keep_transcripts_for": "7d"}
    with (
        time_machine.travel(datetime.fromisoformat(facts["at"]), tick=False) as clock,
        running_clinic(valkey.url, clock, **settings) as clinic,
    ):
        clear_after(clinic, 0)
        before = clinic.store.get(Survey, talk["survey"])
        clinic.text(talk["last"]["body"], phone=talk["phone"], sid=talk["last"]["sid"])
        assert clinic.store.get(Survey, talk["survey"]) == before
        clear_after(clinic, 31)
        sid = talk["last"]["sid"]
        assert change_line(clinic.clinic, talk["phone"], lambda c: c.remembered, sid) is None
        assert all(clinic.store.get(Line, p).opted_out for p in facts["opted_out"].values())


def test_every_server_of_a_cluster_is_trimmed(tmp_path, monkeypatch):
    monkeypatch.setattr(connection, "_SCAN_BATCH", 10)
    with (
        valkey_cluster(tmp_path) as nodes,
        time_machine.travel(START, tick=False) as clock,
        running_clinic(nodes[0].url, clock, keep_results_for="1d") as clinic,
    ):
        for number in range(60):
            phone = f"+120255501{number:02}"
            change_line(clinic.clinic, phone, lambda c: c.transaction.remember(c.line, "k", "1"))
        assert all(node.client.keys("pv:{?}:m:*") for node in nodes)
        clear_after(clinic, 1)
        clear_after(clinic, 31)
        assert fields(clinic.store) == 0
