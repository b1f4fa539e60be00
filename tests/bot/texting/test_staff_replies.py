import pytest
from hypothesis import given
from hypothesis import strategies as st

from bot.texting.acknowledgements import read_acknowledgement
from tests.support.alerts import STRUGGLING, WELL, answer, mails, raise_danger, troubles
from tests.support.clinic import DR_LEE, JOE
from tests.support.texting import answers

SUICIDE = "I want to kill myself"
REFERENCES = ["3F2A1B", "0C4D5-E6F70"]
CLEAR = [
    *("OK", "ok.", "Okay!", "ACK", "yes", "1", "Acknowledged", "ok thanks", "Yes, on it"),
    *("OK, calling about the chest pain", "ok I'll call her now", "OK\nSent from my iPhone"),
    *("OK 3f2a1b", "3F2A1B ok", "ack ref 0c4d5e6f70", "OK 0C4D5-E6F70, phoning now"),
]
UNCLEAR = [
    *("no", "not ok", "OK?", "2", "11", "1 sec", "who is this", "", "3F2A1B", "OK 3F2A1C"),
    *("OK but I can't take it", "ok, call Dr. Shah", "Yes I am on leave", "OK will call tomorrow"),
    *("ok thanks, I'm on vacation", "OK 👎", 'Liked "Reply OK 3F2A1B to take it"'),
    *("I'm driving with Focus turned on", "ok calling 99A1B2", "OK seen, passing it to Sam"),
]


@pytest.mark.parametrize("text", CLEAR + UNCLEAR)
def test_only_a_clear_acknowledgement_counts(text):
    assert (read_acknowledgement(text, REFERENCES) is not None) == (text in CLEAR)


@given(st.text(max_size=40))
def test_no_text_that_opens_with_no_acknowledges(rest):
    assert read_acknowledgement(f"no {rest}", REFERENCES) is None


def statuses(clinic):
    return [alert["status"] for alert in clinic.items("alerts")]


def test_a_reply_acknowledges_and_raises_no_alert_of_its_own(clinic):
    raise_danger(clinic)
    assert "Acknowledged" in clinic.text("OK, calling about the chest pain", phone=DR_LEE)
    (alert,) = clinic.items("alerts")
    assert alert["acknowledged"]["by"] == "Dr. Lee (by text)"
    assert alert["acknowledged"]["note"] == "OK, calling about the chest pain"
    assert "already acknowledged" in clinic.text("ok", phone=DR_LEE)


def test_other_replies_acknowledge_nothing_and_are_kept_for_staff(clinic):
    alert = raise_danger(clinic)
    for words in ("no", "Is the chest pain new? I can't call"):
        assert f"reply OK {alert['reference']}" in clinic.text(words, phone=DR_LEE)
    assert clinic.text("I'm driving with Focus turned on.", phone=DR_LEE) is None
    clinic.work()
    assert statuses(clinic) == ["open"]
    assert any("A clinician replied" in task["advice"] for task in clinic.items("tasks"))


def test_a_clinicians_own_words_of_danger_get_the_emergency_number(clinic):
    raise_danger(clinic)
    assert "911" in clinic.text("I can't breathe", phone=DR_LEE)
    assert statuses(clinic) == ["open", "open"]


def test_a_bare_ok_takes_only_the_last_alert_and_names_it(clinic):
    clinic.add_patient("joe", phone=JOE)
    first, second = raise_danger(clinic, SUICIDE), raise_danger(clinic, phone=JOE)
    taken = clinic.text("OK", phone=DR_LEE)
    assert f"{second['reference']} (Words that may mean chest pain) is yours" in taken
    assert "Joe" not in taken and "Maria" not in taken
    for reply in (taken, clinic.text("OK", phone=DR_LEE)):
        assert f"reply OK {first['reference']}" in reply
    assert statuses(clinic) == ["open", "acknowledged"]
    assert "self-harm" in clinic.text(f"ok {first['reference'].lower()}", phone=DR_LEE)
    assert statuses(clinic) == ["acknowledged", "acknowledged"]


@pytest.mark.parametrize("replies", [WELL, STRUGGLING])
def test_an_ok_to_a_summary_leaves_an_earlier_alert_to_escalate(clinic, replies):
    clinic.add_clinician(channels=["text"]), clinic.add_patient("joe", phone=JOE)
    alert = raise_danger(clinic, SUICIDE)
    answer(clinic, replies, patient="joe", phone=JOE)
    assert f"reply OK {alert['reference']}" in clinic.text("ok thanks", phone=DR_LEE)
    clinic.wait(minutes=10)
    assert statuses(clinic)[0] == "open"
    assert "still not acknowledged" in clinic.received(DR_LEE)[-1]
    clinic.text("ok thanks", phone=DR_LEE)
    assert statuses(clinic)[0] == "acknowledged"


def test_a_summary_that_waits_for_the_morning_is_not_the_last_text(open_clinic_with):
    clinic = open_clinic_with(send_window="09:00-10:05")
    clinic.add_clinician(channels=["text"]), clinic.add_patient()
    clinic.add_patient("joe", phone=JOE)
    raise_danger(clinic, SUICIDE, JOE)
    answer(clinic, WELL)
    assert "self-harm) is yours" in clinic.text("OK", phone=DR_LEE)


def test_a_clinicians_thanks_raise_no_task(clinic):
    clinic.add_clinician(channels=["text"])
    answer(clinic, WELL)
    assert clinic.text("Thank you!", phone=DR_LEE) is None
    assert clinic.items("tasks") == []


def test_a_patient_cannot_acknowledge(clinic):
    alert = raise_danger(clinic)
    clinic.text(f"OK {alert['reference']}")
    clinic.work()
    assert statuses(clinic) == ["open"]


def test_a_text_that_has_not_gone_yet_is_not_acknowledged(open_clinic_with):
    clinic = open_clinic_with(send_window="09:00-10:05")
    clinic.add_clinician(channels=["text"]), clinic.add_patient()
    answer(clinic, STRUGGLING)
    assert clinic.text("OK", phone=DR_LEE) == "No alert is waiting for you."
    clinic.wait(days=1)
    clinic.text("OK", phone=DR_LEE)
    assert statuses(clinic) == ["acknowledged"]


def test_stop_is_honoured_and_shown_and_email_goes_on(clinic):
    raise_danger(clinic)
    clinic.text("STOP", phone=DR_LEE)
    before = clinic.received(DR_LEE)
    clinic.wait(minutes=16)
    assert clinic.received(DR_LEE) == before and len(mails(clinic)) == 2
    assert "Dr. Lee stopped all texts" in troubles(clinic)[0]["advice"]
    clinic.text("START", phone=DR_LEE)
    clinic.wait(minutes=16)
    assert "URGENT" in clinic.received(DR_LEE)[-1]


def test_a_clinician_who_is_a_patient_too_is_not_misread(clinic):
    clinic.add_patient("ann", phone=DR_LEE, clinician=None)
    survey = clinic.invite(patient="ann")
    clinic.text("1958", phone=DR_LEE)
    alert = raise_danger(clinic)
    assert "Nothing was acknowledged" in clinic.text("1", phone=DR_LEE)
    assert statuses(clinic) == ["open"] and answers(clinic, survey) == {}
    clinic.text(f"OK {alert['reference']}", phone=DR_LEE)
    assert statuses(clinic) == ["acknowledged"]
    assert "metformin" in clinic.text("2", phone=DR_LEE)
    clinic.text(*WELL, phone=DR_LEE)
    assert clinic.survey(survey)["results"]["meds"]["scores"] == {"total": 12}
    assert raise_danger(clinic, "I can't breathe", DR_LEE)["patient"] == "ann"
