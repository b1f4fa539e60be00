"""A visit changes after the last text of the evening."""

import pytest

from tests.support.campaigns import add_campaign, book, local, reminders


@pytest.mark.parametrize(
    ("old", "new", "is_phoned", "text"),
    [
        ("08:00", None, True, None),
        ("09:00", None, True, None),
        ("09:10", None, True, "is cancelled"),
        ("11:00", None, False, "is cancelled"),
        ("14:00", "08:00", True, None),
        ("08:00", "14:00", True, "has changed.\nNow: Thu Feb 11, 2:00 PM"),
        ("11:00", "14:00", False, "Was: Thu Feb 11, 11:00 AM\nNow: Thu Feb 11, 2:00 PM"),
    ],
)
def test_the_patient_learns_of_it(clinic, old, new, is_phoned, text):
    clinic.add_clinician(), clinic.add_patient()
    add_campaign(clinic)
    book(clinic, f"02-11 {old}")
    clinic.wait_until(local("02-10 15:00"))
    clinic.text("C")
    clinic.wait_until(local("02-10 21:30"))
    before = len(reminders(clinic))
    book(clinic, f"02-11 {new or old}", status="booked" if new else "cancelled")
    clinic.work()
    phoned = [t["appointment"] for t in clinic.items("tasks") if t["kind"] == "untold_change"]
    assert phoned == ["v1"] * is_phoned
    clinic.wait_until(local("02-11 15:00"))
    assert [text in sent for sent in reminders(clinic)[before:]] == [True] * bool(text)
