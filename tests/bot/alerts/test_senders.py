import pytest

from tests.support.alerts import (
    DAUGHTER,
    NURSE,
    SUSAN,
    WELL,
    add_nurse,
    answer,
    mails,
    raise_danger,
)
from tests.support.clinic import DR_LEE, JOE, MARIA
from tests.support.console import console


@pytest.fixture
def clinic(open_clinic_with):
    clinic = open_clinic_with(email_detail="full")
    clinic.add_clinician(), add_nurse(clinic), clinic.add_patient()
    return clinic


def page_of(clinic, alert):
    return console(clinic, "clinician").get(f"/console/alerts/{alert['id']}")


def test_danger_during_one_patients_survey_is_told_as_anybodys_on_the_phone(clinic):
    clinic.add_patient("joe", clinician="nurse")
    joes = answer(clinic, WELL, patient="joe")
    marias = clinic.invite()
    clinic.wait(hours=1)
    clinic.text(1958, 2)
    alert = raise_danger(clinic, "This is Joe. I took all my pills")

    for phone in (DR_LEE, NURSE):
        text = clinic.received(phone)[-1]
        assert "2 patients share this phone" in text and "Joe" not in text
    page, both = page_of(clinic, alert), "Maria Zielinski or Joe Zielinski"
    assert page.heading == both and both in mails(clinic, "nurse")[-1].subject
    assert "The answers in Maria Zielinski's survey" in page.text
    for survey in (marias, joes):
        told = clinic.get(f"surveys/{survey}/summary")
        assert told["level"] == "urgent" and "may be someone else's on this phone" in told["lead"]
        assert [one["writer"] for one in told["wrote"]] == ["unsure"]


def test_a_text_is_not_shown_to_one_who_is_on_its_task_but_cannot_have_written_it(clinic):
    clinic.add_patient("joe"), clinic.add_patient("ann")
    clinic.text("The new pills make me very dizzy")
    anns = answer(clinic, WELL, patient="ann")
    clinic.invite()
    clinic.wait(hours=1)
    clinic.text(1958, "Joe says that his ankles are swollen again")
    wrote = clinic.get(f"surveys/{anns}/summary")["wrote"]
    assert [one["text"] for one in wrote] == ["The new pills make me very dizzy"]


def test_danger_from_a_former_number_may_be_a_strangers_and_is_called_there_first(clinic):
    survey = answer(clinic, WELL)
    clinic.add_patient(phone=JOE)
    alert = raise_danger(clinic)

    page, mail = page_of(clinic, alert), mails(clinic)[-1]
    assert page.heading == "Formerly Maria Zielinski's number" and page.heading in mail.subject
    assert page.all(".alert-phone") == [
        "Call (202) 555-0141 Also on file: Maria Zielinski at (202) 555-0142"
    ]
    assert mail.text.index(MARIA) < mail.text.index(JOE)
    lead = clinic.get(f"surveys/{survey}/summary")["lead"]
    for told in (page.text, mail.text, clinic.received(DR_LEE)[-1], lead):
        assert "may be a stranger" in told


def test_danger_from_a_caregivers_phone_may_be_about_the_caregiver(clinic):
    clinic.add_patient(caregiver=DAUGHTER)
    page = page_of(clinic, raise_danger(clinic, phone=SUSAN))
    mail, text = mails(clinic)[-1].text, clinic.received(DR_LEE)[-1]
    for told in (page.text, mail, text):
        assert "may be about the caregiver" in told
    assert "Call Susan Lee (daughter) at (202) 555-0171" in page.text
    assert f"Call Susan Lee (daughter) at {SUSAN}" in mail and "Susan" not in text


def test_danger_from_a_dead_patients_phone_is_a_living_persons(clinic):
    clinic.add_patient(deceased=True)
    page = page_of(clinic, raise_danger(clinic))
    assert page.all(".alert-phone") == ["Call whoever wrote at (202) 555-0141"]
    assert "Maria Zielinski is deceased" in page.text and "stranger" not in page.text
    assert "The patient is deceased" in clinic.received(DR_LEE)[-1]
