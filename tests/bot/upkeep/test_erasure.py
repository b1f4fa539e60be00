import json
from datetime import timedelta

import pytest

from bot.store import keys
from bot.texting.catch_up import catch_up
from bot.upkeep import erasure
from tests.support.clinic import JOE, MARIA, START
from tests.support.upkeep import answer, opened_records, previsit, store_of

NEW_PHONE = "+12025550143"


def holding(clinic, *words):
    """The kinds of record in which any of these appears."""
    records = opened_records(clinic.store).items()
    return {keys.kind_in(key) for key, text in records if any(w in text.lower() for w in words)}


@pytest.fixture
def history(clinic):
    """Maria has a campaign, a visit, results, an alert and a task, over two phones."""
    campaign = {"name": "Winter", "questionnaires": ["meds"]}
    clinic.api("PUT", "campaigns/winter", campaign | {"kind": "once", "patients": ["maria"]})
    clinic.api("PUT", "campaigns/visits", campaign | {"kind": "previsit"})
    visit = {"patient": "maria", "starts_at": (START + timedelta(hours=20)).isoformat()}
    clinic.api("PUT", "appointments/v1", visit)
    clinic.wait(minutes=5)
    clinic.text(1958, *[1] * 12, "my knee is sore")
    clinic.work()
    clinic.add_patient(phone=NEW_PHONE)
    answer(clinic, "tsqm", 1, 2, phone=NEW_PHONE)
    assert holding(clinic, "maria") >= {"survey", "alert", "task", "transcript", "appointment"}


def test_the_export_holds_everything_from_both_phones(clinic, history):
    file = clinic.get("patients/maria/export")
    assert file["details"]["former_phones"] == [MARIA]
    assert {message["phone"] for message in file["messages"]} == {MARIA, NEW_PHONE}
    assert "my knee is sore" in [message["body"] for message in file["messages"]]
    assert [visit["id"] for visit in file["appointments"]] == ["v1"]
    assert all(file[part] for part in ("alerts", "tasks", "consent_history", "access"))
    first = next(survey for survey in file["surveys"] if survey["answers"])["answers"][0]
    assert first["answer"].lower() in "".join(clinic.received()).lower()
    assert not first["answer"].isdigit()
    printed = json.loads(previsit("patient", "export", "maria", **store_of(clinic)).stdout)
    assert printed["messages"] == file["messages"]


def test_only_the_audit_log_remembers_an_erased_patient(clinic, history):
    before = clinic.received(), clinic.received(NEW_PHONE), len(clinic.mailbox.messages)
    assert clinic.request("DELETE", "patients/maria").status_code == 204
    catch_up(clinic.clinic)
    clinic.wait(days=2)
    assert holding(clinic, "maria") == {"audit"}
    assert not holding(clinic, "zielinski", MARIA, NEW_PHONE, "knee", "metformin", "1958-03")
    assert (clinic.received(), clinic.received(NEW_PHONE), len(clinic.mailbox.messages)) == before
    assert clinic.request("DELETE", "patients/maria").status_code == 404
    assert clinic.store.jobs.parked() == []


def test_a_worker_finishes_an_erasure_that_was_killed(clinic, history, monkeypatch):
    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(erasure, "_leave_shared", lambda *_: (_ for _ in ()).throw(KeyboardInterrupt))
        erasure.erase_patient(clinic.clinic, "maria")
    assert "patient" in holding(clinic, "maria")
    clinic.wait(minutes=2)
    assert holding(clinic, "maria") == {"audit"}


def test_a_patient_who_is_added_again_is_not_erased_again(clinic):
    assert previsit("patient", "erase", "maria", **store_of(clinic)).exit_code == 1
    assert previsit("patient", "erase", "maria", "--yes", **store_of(clinic)).exit_code == 0
    clinic.add_patient()
    clinic.wait(minutes=5)
    assert clinic.survey(answer(clinic, "meds", *[1] * 12))["status"] == "completed"


def test_the_other_patient_on_the_phone_goes_on_undisturbed(clinic):
    clinic.add_patient("joe")
    clinic.text("who is this")
    answer(clinic, "rand36:mental_health", *[3] * 5)
    survey = answer(clinic, "meds", 1, patient="joe")
    clinic.invite("tsqm")
    joes = clinic.items("messages?patient=joe")
    assert "joe" not in json.dumps(clinic.get("patients/maria/export")).lower()
    clinic.api("DELETE", "patients/maria")
    assert holding(clinic, "maria") == {"audit"}
    assert clinic.items("messages?patient=joe") == joes
    assert [task["patients"] for task in clinic.items("tasks")] == [["joe"]]
    clinic.text(*[1] * 11)
    assert clinic.survey(survey)["status"] == "completed"


@pytest.mark.parametrize(("patient", "phone"), [("maria", MARIA), ("maria", JOE), ("m2", MARIA)])
def test_an_opt_out_outlives_erasure(clinic, patient, phone):
    answer(clinic, "meds", 1, "please stop texting me")
    clinic.api("DELETE", "patients/maria")
    assert holding(clinic, "maria") == {"audit"}
    assert holding(clinic, MARIA) == {"line"}
    assert MARIA not in json.dumps(clinic.items("messages"))
    assert clinic.add_patient(patient, phone=phone)["opted_out"]
    refused = clinic.request("POST", "surveys", {"patient": patient, "questionnaires": ["meds"]})
    assert refused.status_code == 409
    clinic.text("START", phone=phone)
    assert not clinic.get(f"patients/{patient}")["opted_out"]


def test_an_urgent_alert_must_be_taken_first(clinic):
    clinic.text("I have chest pain")
    assert clinic.request("DELETE", "patients/maria").status_code == 409
    assert clinic.get("patients/maria")["consent"]
    clinic.api("POST", f"alerts/{clinic.items('alerts')[0]['id']}/acknowledge")
    clinic.api("DELETE", "patients/maria")
    assert clinic.items("alerts") == []
