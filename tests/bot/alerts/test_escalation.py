import pytest

from bot.alerts.escalation import announce_alert
from bot.alerts.references import find_reference
from bot.records import jobs
from bot.serving.start_up_notices import notices
from bot.texting.circuit_breaker import halt_sending
from tests.support.alerts import DANGER, NURSE, add_nurse, mails, raise_danger, troubles
from tests.support.clinic import DR_LEE, JOE


@pytest.fixture
def clinic(open_clinic_with):
    clinic = open_clinic_with(on_call="nurse")
    clinic.add_clinician(), add_nurse(clinic), clinic.add_patient()
    return clinic


def test_urgent_goes_by_both_channels_at_night_whatever_the_choices(clinic):
    clinic.add_clinician(notify="digest")
    clinic.wait(hours=16)
    alert = raise_danger(clinic, "Maria here, my chest hurts and I have chest pain")
    announce_alert(clinic.clinic, alert["id"])
    clinic.work()
    (text,), (mail,) = clinic.received(DR_LEE), mails(clinic)
    for message in (text, mail.subject + mail.text, mail.html):
        assert "URGENT" in message and "chest pain" in message and alert["reference"] in message
        assert "Maria" not in message and "hurts" not in message
    assert clinic.received(NURSE) == []
    assert find_reference(clinic.clinic, f" ref {alert['reference'].lower()}").id == alert["id"]


def test_it_escalates_and_repeats_until_someone_takes_it(clinic):
    alert = raise_danger(clinic)
    clinic.wait(minutes=14)
    assert clinic.received(NURSE) == []
    clinic.wait(minutes=17)
    assert len(clinic.received(NURSE)) == len(mails(clinic, "nurse")) == 2
    assert "still not acknowledged" in clinic.received(NURSE)[0]
    clinic.api("POST", f"alerts/{alert['id']}/acknowledge", {"note": "Phoned her"})
    clinic.wait(hours=2)
    assert len(clinic.received(NURSE)) == 2
    resolved = clinic.api("POST", f"alerts/{alert['id']}/resolve", {"note": "Seen in ER"})
    assert resolved["acknowledged"]["note"] == "Phoned her"
    assert resolved["resolved"]["note"] == "Seen in ER"


def test_an_unknown_number_goes_to_on_call(clinic):
    raise_danger(clinic, phone=JOE)
    assert "belongs to no patient" in mails(clinic, "nurse")[0].text
    assert mails(clinic) == []


def test_a_shared_phone_goes_to_everyones_clinician(clinic):
    clinic.add_patient("joe", clinician="nurse")
    raise_danger(clinic)
    assert "2 patients share" in mails(clinic)[0].text and len(mails(clinic, "nurse")) == 1


def test_a_clinician_is_not_left_alone_with_their_own_emergency(clinic):
    clinic.add_patient(phone=DR_LEE)
    raise_danger(clinic, phone=DR_LEE)
    assert len(clinic.received(NURSE)) == 1


def test_with_nobody_it_stays_open_and_goes_once_there_is_somebody(open_clinic_with):
    clinic = open_clinic_with(on_call="nurse")
    raise_danger(clinic)
    clinic.wait(hours=1)
    (alert,) = clinic.items("alerts")
    assert (alert["status"], alert["notified"]) == ("open", [])
    assert "An urgent alert has nobody" in troubles(clinic)[0]["advice"]
    add_nurse(clinic)
    clinic.wait(minutes=5)
    assert len(clinic.received(NURSE)) == 1


def test_a_halt_goes_by_email_and_holds_back_no_urgent_text(clinic):
    halt_sending(clinic.clinic, "Twilio refuses the account.")
    clinic.wait(hours=1)
    (mail,) = mails(clinic, "nurse")
    assert "halted" in mail.subject and clinic.received(NURSE) == []
    raise_danger(clinic)
    assert len(clinic.received(DR_LEE)) == 1


def test_the_urgent_text_never_waits_for_the_mail_server(clinic, monkeypatch):
    monkeypatch.setattr(jobs, "LANES", {jobs.URGENT: 1})
    clinic.text(DANGER)
    clinic.work()
    assert len(clinic.received(DR_LEE)) == 1 and mails(clinic) == []


def test_a_mail_server_that_comes_back_gets_no_flood_of_repeats(clinic):
    clinic.mailbox.refuse()
    raise_danger(clinic)
    clinic.wait(minutes=1)
    assert "urgent e-mail to Dr. Lee" in troubles(clinic)[0]["advice"]
    clinic.wait(minutes=50)
    clinic.mailbox.accept()
    clinic.wait(minutes=8)
    assert len(mails(clinic, "nurse")) == 1


def test_start_up_warns_until_somebody_can_be_reached(open_clinic_with):
    clinic = open_clinic_with(on_call="nurse")

    def warnings():
        return [line for line in notices(clinic.clinic) if "nobody is on call" in line]

    assert "No clinician has the id" in warnings()[0]
    add_nurse(clinic, email=None, phone=None)
    assert "neither e-mail nor texts" in warnings()[0]
    add_nurse(clinic)
    assert warnings() == []
