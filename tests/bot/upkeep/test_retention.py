import pytest

from bot.base.settings import settings_from
from bot.upkeep import retention
from bot.worker.handlers import chores
from flows.errors import Refused
from tests.support.clinic import JOE, MARIA
from tests.support.upkeep import answer, contents

CALM = ("rand36:mental_health", 6, 6, 1, 6, 1)


@pytest.fixture
def open_with(open_clinic_with, monkeypatch):
    monkeypatch.setattr(retention, "BATCH", 1)

    def open_clinic(**settings):
        clinic = open_clinic_with(**settings)
        clinic.add_clinician()
        clinic.add_patient()
        clinic.add_patient("joe", phone=JOE)
        return clinic

    return open_clinic


def clear_after(clinic, days):
    clinic.clock.shift(days * 86_400)
    for chore in chores(clinic.settings):
        if chore.name == "retention":
            chore.run(clinic.clinic)
    clinic.work()


def texts(clinic, patient="maria"):
    return [message["body"] for message in clinic.items(f"messages?patient={patient}")]


def test_by_default_everything_is_kept(open_with):
    clinic = open_with()
    survey = answer(clinic, *CALM)
    before = texts(clinic)
    clear_after(clinic, 5000)
    assert texts(clinic) == before
    assert clinic.survey(survey)["results"]


def test_texts_and_results_go_each_after_their_own_time(open_with):
    clinic = open_with(keep_transcripts_for="30d", keep_results_for="90d")
    old = answer(clinic, *CALM)
    answer(clinic, *CALM, patient="joe", phone=JOE)
    clinic.text("STOP", phone=JOE)
    count = len(texts(clinic))
    clear_after(clinic, 20)
    recent = answer(clinic, *CALM)
    newer = texts(clinic)[count:]
    clear_after(clinic, 11)
    assert (texts(clinic), texts(clinic, "joe")) == (newer, [])
    assert clinic.survey(old)["results"]
    clear_after(clinic, 60)
    assert [survey["id"] for survey in clinic.items("surveys")] == [recent]
    joe = clinic.get("patients/joe")
    assert joe["opted_out"]
    assert [entry["change"] for entry in joe["consent_history"]] == ["consented", "opted_out"]
    again = answer(clinic, *CALM)
    assert clinic.survey(again)["status"] == "completed"
    assert len(texts(clinic)) == count


def test_what_is_still_open_stays(open_with):
    clinic = open_with(keep_transcripts_for="1d", keep_results_for="1d", survey_open_for="30d")
    flagged = answer(clinic, "meds", *[1] * 12)
    answer(clinic, "meds", 1, patient="joe", phone=JOE)
    before = texts(clinic), texts(clinic, "joe")
    clear_after(clinic, 1.1)
    assert texts(clinic) == before[0]
    assert texts(clinic, "joe")[: len(before[1])] == before[1]
    assert len(clinic.items("surveys")) == 2
    (alert,) = clinic.items("alerts")
    clinic.api("POST", f"alerts/{alert['id']}/resolve")
    clear_after(clinic, 1)
    assert (texts(clinic), clinic.items("alerts")) == ([], [])
    assert clinic.request("GET", f"surveys/{flagged}").status_code == 404


def test_an_old_webhook_still_changes_nothing(open_with, valkey):
    clinic = open_with(keep_transcripts_for="30d")
    answer(clinic, *CALM)
    old = [m for m in clinic.twilio.thread(MARIA) if m.direction == "inbound"][-2]
    clear_after(clinic, 31)
    answer(clinic, "meds", 1)
    before = contents(valkey.client)
    assert clinic.text(old.body, sid=old.sid) is None
    assert contents(valkey.client) == before


def test_six_minutes_is_not_taken_for_six_months():
    with pytest.raises(Refused, match=r"PREVISIT_KEEP_RESULTS_FOR.*at least one day"):
        settings_from({"PREVISIT_KEEP_RESULTS_FOR": "6m"})
