"""A text that is tried again says what is true by then."""

import pytest

from tests.support.campaigns import add_campaign, book, surveys


@pytest.fixture
def busy(clinic):
    """Twilio takes nothing until this is called."""
    clinic.twilio.faults.refuse(20429, http_status=429, times=None)

    def recover():
        clinic.twilio.faults.clear()
        clinic.wait(minutes=15)

    return recover


def test_an_invitation_has_the_corrected_name_language_and_birth_date(clinic, busy):
    clinic.add_patient(first_name="Wrong", birth_date=None)
    clinic.invite()
    clinic.add_patient(language="es")
    busy()
    (text,) = clinic.received()
    assert text.startswith("Hola Maria") and "año" in text
    clinic.text("1958")
    assert surveys(clinic)[0]["status"] == "in_progress"


def test_an_invitation_has_the_campaigns_new_mode(clinic, busy):
    add_campaign(clinic, kind="once", patients="all")
    clinic.work()
    add_campaign(clinic, kind="once", patients="all", mode="link")
    busy()
    (text,) = clinic.received()
    assert "/s/" in text


def test_a_reminder_has_the_corrected_name_and_clock(clinic, busy):
    add_campaign(clinic, survey_before="1h", reminder_before="2d")
    book(clinic, "02-09 15:00")
    clinic.work()
    clinic.add_patient(first_name="Mariana", timezone="America/Halifax")
    busy()
    (text,) = clinic.received()
    assert "Mariana" in text and "3:00 PM EST (clinic time)" in text


def test_a_nudge_has_the_corrected_name(clinic):
    clinic.invite()
    clinic.wait(hours=3, minutes=59)
    clinic.twilio.faults.refuse(20429, http_status=429, times=None)
    clinic.wait(minutes=2)
    clinic.add_patient(first_name="Mariana")
    clinic.twilio.faults.clear()
    clinic.wait(minutes=15)
    assert [text.split(",")[0] for text in clinic.received()] == ["Hi Maria", "Hi Mariana"]


def test_texts_that_never_left_do_not_use_up_the_daily_cap(clinic, busy):
    add_campaign(clinic)
    book(clinic, "02-08 18:00")
    clinic.wait(minutes=1)
    add_campaign(clinic, status="paused")
    busy()
    add_campaign(clinic)
    clinic.wait(minutes=5)
    assert len(clinic.received()) == 2
