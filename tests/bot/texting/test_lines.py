from datetime import datetime
from zoneinfo import ZoneInfo

import pytest

from bot.records.patients import Patient
from bot.texting.staff_requests import text_patient
from tests.support.clinic import JOE, MARIA
from tests.support.texting import answers, remind, tasks

NEW_YORK = ZoneInfo("America/New_York")


def local(day, hour, minute=0):
    return datetime(2027, 2, day, hour, minute, tzinfo=NEW_YORK)


def sent_at(clinic, phone=MARIA):
    return [m.at.replace(microsecond=0) for m in clinic.twilio.thread(phone) if m.sender == "app"]


def test_two_nudges_in_the_window_then_a_partial_result(clinic):
    survey = clinic.invite("rand36:mental_health")
    clinic.text("1958", 6, 6, 1)
    clinic.wait(days=5)
    assert sent_at(clinic)[5:] == [local(8, 14, 2), local(9, 9)]
    assert all("4/5" in nudge for nudge in clinic.received()[5:])
    ended = clinic.survey(survey)
    assert (ended["status"], ended["partial"]) == ("expired", True)
    assert ended["results"]["rand36"]["scores"] == {"mental_health": 100}
    assert "closed" in clinic.text(2)
    assert clinic.items("messages?patient=maria")[-2]["needs_attention"]


def test_a_reply_after_five_hours_goes_on(clinic):
    survey = clinic.invite()
    clinic.text("1958")
    clinic.wait(hours=5)
    assert clinic.text(2).startswith("2/12")
    assert answers(clinic, survey) == {"q1": 2}


def test_the_window_is_the_patients_own_and_a_reply_ignores_it(clinic):
    clinic.add_patient(timezone="America/Los_Angeles")
    survey = clinic.invite()
    assert clinic.survey(survey)["status"] == "queued"
    clinic.wait_until(local(8, 12, 1))
    assert sent_at(clinic) == [local(8, 12)]
    assert int(clinic.twilio.messages[0].parameters["ValidityPeriod"]) <= 11 * 3600
    clinic.wait_until(local(9, 3))
    assert clinic.text("1958").startswith("1/12")


def test_a_text_sent_late_in_the_day_is_valid_only_until_the_window_closes(clinic):
    clinic.wait_until(local(8, 19, 50))
    clinic.invite()
    assert clinic.twilio.messages[0].parameters["ValidityPeriod"] == "600"


@pytest.mark.parametrize("phone", [MARIA, JOE])
def test_danger_with_no_survey_and_from_an_unknown_number(clinic, phone):
    clinic.wait_until(local(9, 2))
    assert "911" in clinic.text("no puedo respirar", phone=phone)
    (alert,) = clinic.items("alerts")
    expected = ("maria", None) if phone == MARIA else (None, JOE)
    assert (alert["severity"], alert["patient"], alert["phone"]) == ("urgent", *expected)


def test_the_clinic_can_change_the_emergency_number(clinic):
    clinic.clinic.library.customise(lambda own: setattr(own, "emergency_number", "999"))
    assert "999" in clinic.text("chest pain")


def test_a_picture_and_a_stray_text_are_kept_for_staff(clinic):
    assert "No one reads these texts right away" in clinic.text("Can I bring my son?")
    survey = clinic.invite()
    clinic.text("1958")
    assert "pictures" in clinic.text("", pictures=1)
    assert answers(clinic, survey) == {}
    (task,) = clinic.items("tasks")
    assert len(task["messages"]) == 2
    clinic.text(*[2] * 12)
    clinic.api("POST", f"tasks/{task['id']}/finish")
    assert not any(message["needs_attention"] for message in clinic.items("messages"))


def test_a_second_patient_on_the_phone_gets_their_own_invitation_and_record(clinic):
    clinic.add_patient("joe", birth_date="1951-11-02", language="es")
    first, second = clinic.invite("rand36:mental_health"), clinic.invite(patient="joe")
    clinic.text("1958", *[3] * 5)
    clinic.wait(minutes=1)
    assert clinic.received()[-1].startswith("Hola Joe")
    clinic.text("1958", "1951", 2)
    assert (len(answers(clinic, first)), answers(clinic, second)) == (5, {"q1": 2})
    assert len(clinic.items("messages?patient=joe")) == 7


def test_a_language_chosen_by_text_is_remembered(clinic):
    clinic.invite("rand36:mental_health")
    clinic.text("espanol", "1958", *[3] * 5)
    clinic.invite()
    clinic.wait(minutes=1)
    assert clinic.received()[-1].startswith("Hola Maria")


def test_a_reminder_in_mid_survey_does_not_disturb_it(clinic):
    survey = clinic.invite()
    clinic.text("1958")
    remind(clinic, hours=23)
    assert "Tue Feb 9, 9:00 AM" in clinic.received()[-1]
    assert "questions left" in clinic.received()[-1]
    unclear = clinic.text("yes")
    assert "reply C to confirm" in unclear and "1/12" in unclear
    assert "1/12" in clinic.text("R")
    assert clinic.get("appointments/maria")["reply"] == "reschedule"
    assert "reschedule" in tasks(clinic)
    clinic.text("yes")
    assert answers(clinic, survey) == {"q1": 1}


def test_a_number_after_a_reminder_answers_the_open_question(clinic):
    survey = clinic.invite()
    clinic.text("1958")
    remind(clinic)
    clinic.text(2)
    assert answers(clinic, survey) == {"q1": 2}


def test_a_text_from_staff_waits_for_the_morning(clinic):
    clinic.wait_until(local(8, 22))
    text_patient(clinic.clinic, clinic.store.get(Patient, "maria"), "Bring your son.", "Sam")
    clinic.wait(hours=12)
    assert (clinic.received(), sent_at(clinic)) == (["Bring your son."], [local(9, 9)])


def test_a_long_transcript_comes_back_whole_and_in_order(clinic):
    clinic.invite("rand36")
    clinic.text("1958", *[2] * 20)
    paged = clinic.items("messages?patient=maria&limit=7")
    assert [m["body"] for m in paged] == [m.body for m in clinic.twilio.thread(MARIA)]
    assert {m["status"] for m in paged} == {"received", "delivered"}
    clinic.text("hello", phone=JOE)
    assert len(clinic.items("messages?limit=5")) == len(paged) + 2


def test_a_reply_to_a_text_from_staff_is_no_answer_however_long_that_text_waited(clinic):
    survey = clinic.invite()
    clinic.wait_until(local(8, 22))
    clinic.text("1958")
    text_patient(clinic.clinic, clinic.store.get(Patient, "maria"), "Come at 2 or 3?", "Sam")
    clinic.text(1)
    clinic.wait_until(local(9, 9, 5))
    assert clinic.received()[-1] == "Come at 2 or 3?"
    assert "2/12" in clinic.text(3)
    assert answers(clinic, survey) == {"q1": 1}


def test_words_after_a_reminder_are_no_answer_to_a_question_in_free_text(clinic):
    survey = clinic.invite("medication-review:problems")
    clinic.text("1958", 1)
    remind(clinic)
    clinic.text("My son will drive me there")
    assert answers(clinic, survey) == {"d1": 1}
    clinic.text("They make me dizzy")
    assert answers(clinic, survey) == {"d1": 1, "d1_comment": "They make me dizzy"}


def test_a_paused_survey_goes_on_after_texts_that_got_nowhere(clinic):
    survey = clinic.invite()
    clinic.text("1958", "I have chest pain", "hello", "anyone", "well", "it passed")
    assert "1/12" in clinic.text("REPEAT")
    clinic.text(2)
    assert answers(clinic, survey) == {"q1": 2}


def test_a_question_that_was_held_back_takes_no_answer(clinic):
    survey = clinic.invite()
    clinic.text("1958", *["I have chest pain"] * 15)
    assert clinic.text("REPEAT") is None
    assert "911" in clinic.text("I have chest pain")
    clinic.text("REPEAT", 2)
    assert answers(clinic, survey) == {}


def test_a_survey_that_is_asked_for_does_not_wait_out_the_quiet_after_danger(clinic):
    clinic.text("I have chest pain")
    survey = clinic.invite()
    clinic.wait(minutes=1)
    assert clinic.survey(survey)["status"] == "invited"
