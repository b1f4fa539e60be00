"""A death stops everything for that patient, and nothing for their family."""

import pytest

from bot.clinic.patient_status import dismiss_death, record_death, undo_death
from bot.records import jobs
from bot.upkeep.erasure import erase_patient
from tests.support.clinic import JOE, MARIA
from tests.support.people import NEW, SUSAN, book, couple, open_tasks, survey_is_refused

SORRY = "We are very sorry for your loss."


def standing(clinic, patient="maria"):
    found = clinic.get(f"patients/{patient}")
    assert not found["opted_out"]
    return "dead" if found["deceased"] else "held" if found["death_in_doubt"] else "texted"


def test_a_reported_death_stops_texts_on_any_number(clinic):
    clinic.add_patient()
    book(clinic)
    answer = clinic.text("Maria passed away last week")
    assert answer.startswith(SORRY) and "no more texts about Maria" in answer and "988" in answer
    assert standing(clinic) == "dead" and "death" in open_tasks(clinic)
    assert clinic.text("thank you") is None
    clinic.add_patient(phone=NEW, deceased=False)
    clinic.wait(days=4)
    assert clinic.received()[-1] == answer and clinic.received(NEW) == []
    assert survey_is_refused(clinic)


def test_a_death_is_recorded_though_the_process_dies_after_the_turn(clinic, monkeypatch):
    clinic.add_patient()
    book(clinic)
    monkeypatch.setattr("bot.texting.inbound.record_news", lambda *_: None)
    clinic.text("Maria has died")
    assert standing(clinic) == "texted" and survey_is_refused(clinic)
    assert clinic.store.jobs.due([jobs.CLINIC], clinic.clinic.now(), limit=9)[jobs.CLINIC]
    clinic.work()
    assert standing(clinic) == "dead"


def test_the_family_on_the_same_phone_keeps_its_texts(clinic):
    couple(clinic)
    book(clinic)
    book(clinic, "joe", 20)
    clinic.text("Maria died on Tuesday")
    before = len(clinic.received())
    clinic.wait(days=12)
    later = " ".join(clinic.received()[before:])
    assert "Hi Joe" in later and "Maria" not in later
    assert (standing(clinic), standing(clinic, "joe")) == ("dead", "texted")


@pytest.mark.parametrize(
    "words",
    ["Can't make it, my father passed away", "my husband died in may so i missed the last visit"],
)
def test_a_relatives_death_leaves_texts_on_and_reaches_staff(clinic, words):
    clinic.add_patient()
    book(clinic)
    answer = clinic.text(words)
    assert answer.startswith(SORRY) and "988" in answer and "bother" not in answer
    assert standing(clinic) == "texted" and "whose_death" in open_tasks(clinic)
    clinic.wait(days=2, hours=1)
    assert "Reply C" in clinic.received()[-1]


def test_a_death_that_may_be_the_patients_holds_texts_until_staff_say(clinic):
    clinic.add_patient()
    book(clinic)
    answer = clinic.text("my wife passed away")
    assert "no more texts" not in answer and "year" not in answer
    assert "year" not in clinic.text("it was all very sudden")
    count = len(clinic.received())
    clinic.wait(days=2, hours=3)
    assert len(clinic.received()) == count and standing(clinic) == "held"
    (task,) = (task for task in clinic.items("tasks") if task["kind"] == "whose_death")
    assert clinic.request("POST", f"tasks/{task['id']}/finish").status_code == 409
    dismiss_death(clinic.clinic, "maria", "staff")
    clinic.wait(hours=1)
    assert any("Reply C" in text for text in clinic.received()[count:])


def test_a_widow_who_gives_her_year_goes_on(clinic):
    clinic.add_patient()
    book(clinic)
    clinic.text("my husband died")
    assert "1/12" in clinic.text("1958") and standing(clinic) == "texted"


def test_a_patient_who_is_answering_is_not_the_one_who_died(clinic):
    clinic.add_patient()
    survey = clinic.invite()
    clinic.text("1958", "Maria passed away last week")
    assert standing(clinic) != "dead" and clinic.survey(survey)["status"] == "in_progress"


def test_she_on_a_caregivers_phone_may_be_the_caregiver(clinic):
    clinic.add_patient(caregiver=SUSAN)
    clinic.invite()
    clinic.text("she passed away", phone=JOE)
    assert standing(clinic) == "held"


def test_a_childs_texts_go_on_when_a_grandparent_dies(clinic):
    clinic.add_patient("theo", birth_date="2018-01-05")
    book(clinic, "theo")
    clinic.text("my father passed away")
    assert standing(clinic, "theo") == "texted"


def test_a_death_with_a_stop_request_does_both(clinic):
    clinic.add_patient()
    clinic.invite()
    assert clinic.text("Maria passed away. Stop texting this number").startswith(SORRY)
    found = clinic.get("patients/maria")
    assert found["deceased"] and found["opted_out"]


def test_a_widower_in_danger_is_answered_and_not_taken_for_the_dead(clinic):
    clinic.add_clinician()
    clinic.add_patient()
    record_death(clinic.clinic, "maria", "staff")
    assert "988" in clinic.text("I want to kill myself")
    (alert,) = clinic.items("alerts")
    assert alert["phone"] == MARIA


def test_a_death_that_is_undone_brings_the_texts_back(clinic):
    clinic.add_patient()
    book(clinic)
    clinic.add_patient(deceased=True)
    assert clinic.items("surveys")[0]["status"] == "cancelled"
    undo_death(clinic.clinic, "maria", "admin")
    clinic.wait(hours=1)
    assert sum("Hi Maria" in text for text in clinic.received()) == 2


def test_a_death_outlives_erasure_and_a_new_import(clinic):
    clinic.add_patient(deceased=True)
    erase_patient(clinic.clinic, "maria")
    assert clinic.add_patient(phone=NEW)["deceased"] and survey_is_refused(clinic)


def test_finishing_a_deaths_task_finishes_the_same_text_as_unread(clinic):
    clinic.add_patient()
    clinic.text("Maria passed away last week")
    (task,) = (task for task in clinic.items("tasks") if task["kind"] == "death")
    clinic.api("POST", f"tasks/{task['id']}/finish")
    assert open_tasks(clinic) == []
