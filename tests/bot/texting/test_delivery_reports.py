from datetime import timedelta

import pytest

from bot.texting.catch_up import catch_up
from tests.support.clinic import JOE, MARIA
from tests.support.texting import answers, signed_post, tasks


def statuses(clinic):
    return [m["status"] for m in clinic.items("messages?patient=maria") if m["direction"] == "out"]


@pytest.mark.parametrize(
    "fault",
    [
        "too_many_requests",
        "server_error",
        "drop",
        "accept_then_drop",
        "accept_then_server_error",
        "accept_then_garble",
    ],
)
@pytest.mark.parametrize("callbacks", [True, False])
def test_a_text_goes_out_once_whatever_twilio_answers(clinic, fault, callbacks):
    clinic.twilio.faults.script(fault)
    if not callbacks:
        clinic.twilio.faults.script("callbacks_lost", times=None)
    clinic.invite()
    clinic.wait(minutes=30)
    assert len(clinic.received()) == 1


def test_without_twilios_list_nothing_is_sent_again_on_a_guess(clinic):
    clinic.twilio.faults.script("drop")
    clinic.twilio.faults.script("list_error", times=None)
    clinic.invite()
    clinic.wait(minutes=10)
    assert clinic.received() == []
    clinic.twilio.faults.clear()
    clinic.wait(minutes=2)
    assert len(clinic.received()) == 1


@pytest.mark.parametrize("code", [30005, 30006, 30007, 39999])
def test_a_lasting_failure_is_not_reached_and_goes_to_staff(clinic, code):
    clinic.twilio.faults.fail_later(code)
    survey = clinic.invite()
    clinic.wait(days=1)
    assert (clinic.survey(survey)["status"], tasks(clinic)) == ("undeliverable", ["failed_send"])
    assert statuses(clinic) in (["undelivered"], ["failed"])


@pytest.mark.parametrize(("times", "status"), [(1, "invited"), (None, "undeliverable")])
def test_a_phone_that_is_off_is_tried_again_later(clinic, times, status):
    clinic.twilio.faults.fail_later(30003, times=times)
    survey = clinic.invite()
    assert clinic.survey(survey)["not_reached"]
    clinic.wait(hours=5)
    assert clinic.survey(survey)["status"] == status
    assert statuses(clinic) == (["undelivered", "delivered"] if times else ["undelivered"] * 3)


def test_a_suspended_account_halts_all_sending_until_its_alert_is_resolved(clinic):
    clinic.add_patient("joe", phone=JOE)
    clinic.twilio.faults.fail_later(30002)
    clinic.invite()
    clinic.invite(patient="joe")
    clinic.wait(hours=1)
    assert clinic.received(MARIA) == clinic.received(JOE) == []
    (alert,) = clinic.items("alerts")
    clinic.api("POST", f"alerts/{alert['id']}/resolve")
    clinic.work()
    assert len(clinic.received(MARIA)) == len(clinic.received(JOE)) == 1


def while_down(clinic, *bodies, phone=MARIA):
    clinic.twilio.faults.script("webhook_lost", times=len(bodies))
    clinic.text(*bodies, phone=phone)


def recover(clinic, **after):
    clinic.clock.shift(timedelta(seconds=30) + timedelta(**after))
    for _ in range(2):
        catch_up(clinic.clinic)
    clinic.work()


def test_a_missed_reply_is_recovered_for_its_own_question_only(clinic):
    survey = clinic.invite()
    clinic.text("1958")
    while_down(clinic, "2", "1")
    recover(clinic)
    assert answers(clinic, survey) == {"q1": 2}
    assert [text[:4] for text in clinic.received()[1:]] == ["1/12", "2/12"]
    assert tasks(clinic) == ["unread"]
    assert clinic.text("2").startswith("3/12")


def test_a_missed_reply_that_was_sent_again_live_counts_once(clinic):
    survey = clinic.invite()
    clinic.text("1958")
    while_down(clinic, "2")
    clinic.text("2")
    recover(clinic)
    assert answers(clinic, survey) == {"q1": 2}


def test_a_missed_opt_out_is_recovered_but_not_over_a_later_start(clinic):
    clinic.add_patient("joe", phone=JOE)
    while_down(clinic, "please stop texting me")
    while_down(clinic, "STOP", phone=JOE)
    clinic.text("START", phone=JOE)
    recover(clinic)
    assert [clinic.get(f"patients/{p}")["opted_out"] for p in ("maria", "joe")] == [True, False]


def test_at_night_only_missed_danger_is_answered(clinic):
    clinic.invite()
    while_down(clinic, "1958")
    while_down(clinic, "I took too many pills", phone=JOE)
    recover(clinic, hours=16)
    assert len(clinic.received(MARIA)) == 1 and "911" in clinic.received(JOE)[0]
    clinic.wait(hours=8)
    assert clinic.received(MARIA)[1].startswith("1/12")


def test_nothing_from_before_the_installation_is_replayed(clinic):
    clinic.clock.shift(-3600)
    while_down(clinic, "chest pain")
    recover(clinic, hours=1)
    assert clinic.items("messages") == []


def test_answers_count_where_no_callback_ever_comes(clinic):
    clinic.twilio.faults.script("callbacks_lost", times=None)
    survey = clinic.invite()
    clinic.text("1958")
    clinic.wait(minutes=5)
    clinic.text(2, 3)
    assert answers(clinic, survey) == {"q1": 2, "q2": 3}


def test_a_question_that_waits_for_another_try_is_dropped_after_words_of_danger(clinic):
    clinic.invite()
    clinic.twilio.text(MARIA, "1958")
    question = clinic.items("messages?patient=maria")[-1]
    form = {"MessageSid": "SM1", "MessageStatus": "undelivered", "ErrorCode": "30003"}
    signed_post(clinic, f"/twilio/status?m={question['id']}", form)
    assert statuses(clinic)[-1] == "pending"
    clinic.text("I have chest pain")
    clinic.wait(hours=3)
    assert "911" in clinic.received()[-1]


def test_frequent_catching_up_does_not_put_off_a_question_that_twilio_never_got(clinic):
    clinic.invite()
    while_down(clinic, "1958")
    [missed] = clinic.clinic.gateway.texts_received(clinic.clinic.now() - timedelta(minutes=1))
    signed_post(clinic, "/twilio/sms", {"MessageSid": missed.sid, "From": MARIA, "Body": "1958"})
    for _ in range(3):
        clinic.wait(seconds=25)
        catch_up(clinic.clinic)
    assert [text[:4] for text in clinic.received()[1:]] == ["1/12"]


def test_the_same_answer_lost_three_times_is_sent_again_once(clinic):
    for number in range(3):
        form = {"MessageSid": f"SM{number}", "From": MARIA, "Body": "I have chest pain"}
        signed_post(clinic, "/twilio/sms", form)
    clinic.wait(minutes=5)
    assert ["911" in text for text in clinic.received()] == [True]
