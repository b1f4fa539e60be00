"""Faults that other SMS and survey systems have had in talking to a patient."""

from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

import pytest

from flows.catalog import build_questionnaire
from flows.segments import count_segments, encoding_of
from tests.support.clinic import MARIA, START
from tests.support.texting import answers, remind, signed_post, tasks


@pytest.fixture
def survey(clinic):
    """At question 3 of `meds`."""
    survey = clinic.invite()
    clinic.text("1958", 2, 2)
    return survey


@pytest.mark.parametrize("reply", ["2.5", "2 or 3", "22", "not 2"])
def test_a_doubtful_number_is_asked_again_in_one_text(clinic, survey, reply):
    again = clinic.text(reply)
    assert "did not understand" in again and "3/12" in again
    assert answers(clinic, survey) == {"q1": 2, "q2": 2}
    assert clinic.items("messages?patient=maria")[-2]["needs_attention"]


def test_a_reaction_is_no_answer_and_no_opt_out(clinic, survey):
    assert clinic.text("Liked “1 Yes 2 No. Reply STOP to opt out”") is None
    assert clinic.survey(survey)["awaiting"] == "meds.q3"


def test_two_robots_do_not_loop(clinic, survey):
    replies = [clinic.text(f"Away (10:{minute:02})") for minute in range(12)]
    assert replies[5:] == [None] * 7
    assert "loop" in tasks(clinic)
    assert "911" in clinic.text("I have chest pain")
    clinic.text("STOP")
    assert clinic.get("patients/maria")["opted_out"]


def test_a_robot_that_speaks_of_danger_does_not_loop_either(clinic, survey):
    replies = [clinic.text("I have chest pain") for _ in range(27)]
    assert replies[0] and replies[-1] is None
    assert len(clinic.items("alerts")) == 1


def test_twelve_real_ones_are_no_loop(clinic):
    survey = clinic.invite()
    assert "Thank you" in clinic.text("1958", *[1] * 12)
    assert clinic.survey(survey)["status"] == "completed"


def test_cancel_after_a_reminder_opts_out_and_keeps_the_visit(clinic):
    remind(clinic)
    clinic.text("Cancel")
    assert clinic.get("patients/maria")["opted_out"]
    assert clinic.get("appointments/maria")["status"] == "booked"
    assert tasks(clinic) == ["cancel_word"]


def test_a_polite_opt_out_gets_one_confirmation(clinic, survey):
    assert "no more texts" in clinic.text("Stop. Thanks")
    assert clinic.text("stop it") is None
    assert clinic.survey(survey)["status"] == "opted_out"


@pytest.mark.parametrize("in_a_callback", [False, True])
def test_the_carriers_opt_out_is_ours_too(clinic, in_a_callback):
    clinic.twilio.blocked.add(MARIA)
    clinic.twilio.faults.late_opt_out_error = in_a_callback
    survey = clinic.invite()
    clinic.wait(days=2)
    assert clinic.survey(survey)["status"] == "opted_out"
    assert len(clinic.items("messages?patient=maria")) == 1
    assert clinic.add_patient()["opted_out"]


def test_start_is_never_an_answer(clinic):
    survey = clinic.invite("medication-review:problems")
    clinic.text("1958", 1)
    clinic.clock.shift(30)
    clinic.twilio.text(MARIA, "START")
    assert clinic.survey(survey)["awaiting"] == "medication-review.d1_comment"


def test_a_second_survey_waits_and_has_its_own_invitation(clinic, survey):
    second = clinic.invite("rand36:mental_health")
    assert clinic.survey(second)["status"] == "queued"
    clinic.text(*[2] * 10)
    clinic.wait(minutes=1)
    assert "year you were born" in clinic.received()[-1]
    assert clinic.survey(second)["awaiting"] == "identity"


def test_two_patients_on_one_number(clinic):
    clinic.add_patient("joe", birth_date="1951-11-02")
    remind(clinic, "maria")
    remind(clinic, "joe", hours=21)
    which = clinic.text("C")
    assert "C1 for Maria" in which and "C2 for Joe" in which
    assert [visit["reply"] for visit in clinic.items("appointments")] == [None, None]
    clinic.text("c2")
    assert [visit["reply"] for visit in clinic.items("appointments")] == [None, "confirmed"]
    clinic.text("STOP")
    assert [patient["opted_out"] for patient in clinic.items("patients")] == [True, True]


def test_a_stored_turn_whose_answer_was_lost_goes_on(clinic):
    survey = clinic.invite()
    clinic.text("1958", 2)
    clinic.twilio.faults.script("twiml_lost")
    assert clinic.text(1) is None
    clinic.wait(minutes=5)
    assert [text[:4] for text in clinic.received()[1:]] == ["1/12", "2/12", "3/12"]
    assert answers(clinic, survey) == {"q1": 2, "q2": 1}


@pytest.mark.parametrize("answered", [0, 1])  # With 1, the first is in a filed page.
@pytest.mark.parametrize("callbacks", [True, False])
@pytest.mark.parametrize("lost", ["the first", "the repeat"])
def test_a_repeated_question_is_not_mistaken_for_the_first(clinic, answered, callbacks, lost):
    clinic.invite()
    if not callbacks:
        clinic.twilio.faults.script("callbacks_lost", times=None)
    *earlier, last = ["1958", *[2] * (answered + 1)]
    clinic.text(*earlier)
    for reply, which in ((last, "the first"), ("later", None), ("REPEAT", "the repeat")):
        if lost == which:
            clinic.twilio.faults.script("twiml_lost")
        clinic.text(reply)
    clinic.wait(minutes=10)
    copies = [text for text in clinic.received() if text.startswith(f"{answered + 2}/12")]
    assert len(copies) == (2 if lost == "the repeat" else 1)


def test_an_answer_sent_again_is_not_taken_for_a_question_that_never_arrived(clinic):
    survey = clinic.invite()
    clinic.text("1958")
    clinic.twilio.faults.script("twiml_lost")
    assert "2/12" in clinic.text(1, 1)
    assert answers(clinic, survey) == {"q1": 1}


def test_an_edit_does_not_reach_a_running_survey(clinic, survey):
    edited = clinic.clinic.library.find("meds").model_dump(by_alias=True, exclude_defaults=True)
    for item in edited["items"]:
        item["options"] = item["options"][::-1]
    for wording in edited["wordings"].values():
        for item in wording["items"].values():
            item["labels"], item["synonyms"] = item["labels"][::-1], ()
    clinic.clinic.library.save(build_questionnaire({**edited, "format": 1}, source="edit"))
    assert "1 Never" in clinic.text(1)
    clinic.text(4, 1, *[2] * 7)
    assert clinic.survey(survey)["results"]["meds"]["scores"] == {"total": 12}
    clinic.invite()
    clinic.wait(minutes=1)
    assert "1 Don't know" in clinic.text("1958")


def test_one_message_eight_times_at_once_is_one_answer(clinic, survey):
    clinic.clock.shift(30)
    form = {"MessageSid": "SM" + "1" * 32, "From": MARIA, "Body": "1"}
    with ThreadPoolExecutor(8) as threads:
        replies = list(threads.map(lambda _: signed_post(clinic, "/twilio/sms", form), range(8)))
    for number in range(7):
        clinic.clock.shift(3)
        signed_post(clinic, "/twilio/sms", form | {"MessageSid": f"SM{number}"})
    replies.append(signed_post(clinic, "/twilio/sms", form))
    assert len({reply.text for reply in replies}) == 1 and "4/12" in replies[0].text
    assert clinic.survey(survey)["awaiting"] == "meds.q11"


def test_a_signature_holds_behind_a_proxy(open_clinic_with):
    clinic = open_clinic_with(url="https://clinic.example.org")
    form = {"MessageSid": "SM1", "From": MARIA, "Body": " Sí 1 ", "ToCity": ""}
    assert signed_post(clinic, "/twilio/sms?site=a%20b", form).status_code == 200
    assert signed_post(clinic, "/twilio/sms", form, token="another").status_code == 403
    assert clinic.http.post(f"{clinic.url}/twilio/status", data=form).status_code == 403


def test_a_curly_quote_is_straightened_and_an_accent_is_kept(open_clinic_with):
    clinic = open_clinic_with(clinic_name="St. Mary’s Clinic")
    clinic.add_patient()
    clinic.add_patient("lucia", first_name="Lucía", phone="+12025550143")
    clinic.invite()
    clinic.invite(patient="lucia")
    (plain,), (accented,) = clinic.received(), clinic.received("+12025550143")
    assert "Mary's" in plain and encoding_of(plain) == "GSM-7"
    assert "Lucía" in accented and count_segments(accented) <= 2


@pytest.mark.parametrize(
    ("reports", "status", "survey_status"),
    [
        (["delivered", "sent"], "delivered", "expired"),
        (["sent", "undelivered"], "undelivered", "undeliverable"),
        (["undelivered", "sent"], "undelivered", "undeliverable"),
    ],
)
def test_status_callbacks_in_any_order(clinic, reports, status, survey_status):
    clinic.twilio.faults.script("callbacks_lost")
    survey = clinic.invite()
    (sent,) = clinic.twilio.messages
    for report in reports:
        form = {"MessageSid": sent.sid, "MessageStatus": report}
        assert signed_post(clinic, sent.callback_url.removeprefix(clinic.url), form).ok
    clinic.wait_until(START + timedelta(days=4))
    assert clinic.items("messages?patient=maria")[0]["status"] == status
    assert clinic.survey(survey)["status"] == survey_status
