"""A death stops everything for that patient, and nothing for their family."""

import pytest

from bot.clinic.patient_status import dismiss_death, record_death, undo_death
from bot.records import jobs
from bot.records.patients import Patient
from bot.texting.staff_requests import text_patient
from bot.upkeep.erasure import erase_patient
from flows.phrasebook import fits
from tests.support.clinic import JOE, MARIA
from tests.support.people import NEW, SUSAN, book, couple, open_tasks, survey_is_refused
from tests.support.texting import to_read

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


def test_a_widow_who_gives_her_year_goes_on_and_staff_still_settle_it(clinic):
    clinic.add_patient()
    book(clinic)
    clinic.text("my husband died")
    assert "1/12" in clinic.text("1958") and standing(clinic) == "held"
    assert "2/12" in clinic.text("1")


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


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        ("He died Friday", "held"),
        ("Él falleció, yo soy la viuda", "held"),
        ("Maria died not", "held"),
        ("Her funeral was yesterday", "held"),
        ("Se nos fue María el domingo", "held"),
        ("She died so I have no ride", "texted"),
        ("my landlord died", "texted"),
        ("It was my husband that died, not me", "texted"),
    ],
)
def test_no_record_is_marked_without_the_patients_name(clinic, words, expected):
    clinic.add_patient()
    clinic.invite()
    assert "988" in clinic.text(words)
    assert standing(clinic) == expected and "whose_death" in open_tasks(clinic)


def test_deceased_in_answer_to_staff_may_be_anybody(clinic):
    clinic.add_patient()
    text_patient(clinic.clinic, clinic.store.get(Patient, "maria"), "How is your husband?", "staff")
    clinic.work()
    clinic.text("Deceased")
    assert standing(clinic) == "held"


def test_a_childs_texts_wait_when_the_baby_has_died(clinic):
    clinic.add_patient("theo", birth_date="2025-01-05")
    book(clinic, "theo")
    clinic.text("our baby boy passed")
    assert standing(clinic, "theo") == "held"


@pytest.mark.parametrize("first", ["He died Friday", "Maria died"])
@pytest.mark.parametrize(
    "words", ["no not me! I am alive, it was my husband", "not me", "no soy yo, fue mi esposo"]
)
def test_not_me_after_condolences_goes_to_staff(clinic, first, words):
    clinic.add_patient()
    clinic.invite()
    clinic.text(first, words)
    assert not clinic.get("patients/maria")["opted_out"]
    assert words in to_read(clinic) and "unread" in open_tasks(clinic)


@pytest.mark.parametrize("words", ["wrong number", "not me, wrong number", "not me. Stop texting"])
def test_a_plain_refusal_after_condolences_still_silences(clinic, words):
    clinic.add_patient()
    clinic.invite()
    clinic.text("He died Friday", words)
    assert clinic.get("patients/maria")["opted_out"]


@pytest.mark.parametrize(
    "texts",
    [
        ["This is her daughter. My mother passed away", "1958"],
        ["Soy su hija. Mi mamá falleció", "1958", "REPEAT", "1"],
        ["My mother passed away", "This is her daughter. 1958"],
    ],
)
def test_a_proxys_year_opens_nothing_while_a_death_is_in_doubt(clinic, texts):
    clinic.add_patient()
    book(clinic)
    clinic.text(*texts)
    count = len(clinic.received())
    (survey,) = clinic.items("surveys")
    assert (survey["status"], survey["answered_by"]) == ("invited", "caregiver")
    assert texts[1] in to_read(clinic)
    clinic.wait(days=2, hours=3)
    assert len(clinic.received()) == count and standing(clinic) == "held"


def test_a_proxy_goes_on_once_staff_have_settled_it(clinic):
    clinic.add_patient()
    book(clinic)
    clinic.text("This is her daughter. My father passed away")
    dismiss_death(clinic.clinic, "maria", "staff")
    assert "1/12" in clinic.text("1958")


@pytest.mark.parametrize(
    ("words", "expected"),
    [("I just found Maria dead", "held"), ("Maria just died what do I do", "dead")],
)
def test_one_who_has_just_found_a_death_reads_911_first(clinic, words, expected):
    clinic.add_clinician()
    clinic.add_patient()
    clinic.invite()
    assert clinic.text(words).startswith("If this is an emergency, call 911")
    assert standing(clinic) == expected and len(clinic.items("alerts")) == 1


@pytest.mark.parametrize(
    "words", ["1958, my husband died in May", "Maria passed away. Stop texting, it hurts us all"]
)
def test_sympathy_is_not_followed_by_a_warning(clinic, words):
    clinic.add_patient()
    clinic.invite()
    answer = clinic.text(words)
    assert answer.startswith(SORRY) and "988" in answer and "911" in answer and fits(answer)
    assert "right away" not in answer
