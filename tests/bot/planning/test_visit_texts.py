"""One text for a day's visits, on the right clock, and one for a change to them."""

import pytest

from bot.clinic.booking import put_appointment
from bot.records.appointments import Appointment
from bot.records.lines import Line
from flows.segments import count_segments
from tests.support.campaigns import add_campaign, book, local, planned, reminders, surveys
from tests.support.clinic import JOE, MARIA

SUSAN = {"name": "Susan Lee", "phone": JOE, "relationship": "daughter", "consent": True}
ASK = "Reply C to confirm or R to ask for a new time. Reply STOP to opt out."


@pytest.fixture(autouse=True)
def campaign(clinic):
    clinic.add_clinician()
    clinic.add_patient()
    add_campaign(clinic, survey_before="10m", reminder_before="2d")


@pytest.fixture
def told(clinic):
    """Reminds Maria of a visit on Wednesday, and gives the texts about visits since."""
    book(clinic, "02-10 10:00")
    clinic.wait(minutes=1)
    assert len(reminders(clinic)) == 1

    def since(**wait):
        clinic.wait(**wait or {"minutes": 10})
        return reminders(clinic)[1:]

    return since


def test_five_visits_get_one_text_and_the_plan_says_so(clinic):
    for number, time in enumerate(["10:00", "10:00", "11:30", "14:00", "15:00"]):
        book(clinic, f"02-11 {time}", f"v{number}")
    assert all(("reminder", "02-09 10:00") in planned(clinic, f"v{n}") for n in range(5))
    rows = clinic.get("campaigns/before/preview")["items"]
    costs = [
        send["segments"] for row in rows for send in row["sends"] if not send["questionnaires"]
    ]
    clinic.wait(days=2, hours=9)
    (text,) = reminders(clinic)
    assert text == (
        "Hi Maria, you have 5 visits with Maple Street Clinic on Thu Feb 11, "
        f"10:00 AM (2 visits), 11:30 AM, 2:00 PM and 3:00 PM. {ASK}"
    )
    assert sum(costs) == count_segments(text) == clinic.get("campaigns/before/funnel")["segments"]


def test_a_visit_added_later_is_told_of_with_the_rest_of_its_day(clinic, told):
    book(clinic, "02-10 09:00", "v2")
    (text,) = told(days=1)
    assert "2 visits" in text and "9:00 AM and 10:00 AM" in text


def test_a_couple_get_one_each(clinic, told):
    clinic.add_patient("joe", birth_date="1951-11-02", preferred_name="Joey")
    book(clinic, "02-10 10:00", "v2", "joe")
    (text,) = told()
    assert text.startswith("Hi Joey, your visit at")


@pytest.mark.parametrize(
    ("zone", "setting", "words"),
    [
        (
            "America/Halifax",
            "in_person",
            "at Maple Street Clinic is Tue Feb 9, 9:19 AM EST (clinic",
        ),
        (
            "America/Halifax",
            "video",
            "with Maple Street Clinic is Tue Feb 9, 10:19 AM AST by video",
        ),
        ("America/Sao_Paulo", "phone", "Tue Feb 9, 11:19 AM UTC-03 by phone"),
        ("America/Toronto", "phone", "Tue Feb 9, 9:19 AM by phone"),
    ],
)
def test_the_clock(clinic, zone, setting, words):
    clinic.add_patient(timezone=zone)
    book(clinic, "02-09 09:19", setting=setting)
    assert book(clinic, "02-09 09:19")["setting"] == setting
    clinic.work()
    assert words in clinic.received()[-1]
    assert words.partition("Tue")[2] in clinic.text("C")


@pytest.mark.parametrize("language", ["en", "es"])
def test_a_caregiver_is_spoken_to_about_the_patient(clinic, language):
    clinic.add_patient(caregiver=SUSAN, language=language)
    book(clinic, "02-09 15:00")
    clinic.work()
    clinic.text("C", phone=JOE)
    for change in ({"setting": "video"}, {"status": "cancelled"}):
        book(clinic, "02-09 15:00", **change)
        clinic.wait(minutes=10)
    texts = clinic.received(JOE)
    assert ["Susan Lee" in text for text in texts] == [True, False, True, True]
    assert all("Maria" in text and count_segments(text) <= 2 for text in texts)


def test_moved_twice_is_one_text_that_serves_as_the_reminder(clinic, told):
    book(clinic, "02-10 12:00")
    clinic.wait(minutes=2)
    book(clinic, "02-10 15:00")
    assert ("reminder", "02-08 10:06") in planned(clinic)
    assert told(days=2) == [
        "Hi Maria, your visit with Maple Street Clinic has changed.\n"
        f"Was: Wed Feb 10, 10:00 AM\nNow: Wed Feb 10, 3:00 PM\n{ASK}"
    ]


def test_a_move_far_ahead_still_gets_its_reminder(clinic, told):
    book(clinic, "02-20 15:00")
    assert len(told()) == 1
    assert ("reminder", "02-18 15:00") in planned(clinic)
    assert "your visit at Maple Street Clinic is Sat Feb 20" in told(days=11)[1]


def test_a_new_setting_is_told_and_needs_a_new_answer(clinic, told):
    clinic.text("C")
    assert book(clinic, "02-10 10:00", setting="video")["reply"] is None
    _, text = told(days=1)
    assert "Was: Wed Feb 10, 10:00 AM in person\nNow: Wed Feb 10, 10:00 AM by video" in text


@pytest.mark.parametrize(
    ("change", "back_as"),
    [
        ({"when": "02-11 10:00"}, "v1"),
        ({"status": "cancelled"}, "v1"),
        ({"status": "cancelled"}, "v2"),
    ],
)
def test_a_change_that_is_undone_is_not_told(clinic, told, change, back_as):
    clinic.text("C")
    book(clinic, **{"when": "02-10 10:00"} | change)
    clinic.wait(minutes=2)
    book(clinic, "02-10 10:00", back_as)
    assert len(told(days=1)) == 1
    assert clinic.get(f"appointments/{back_as}")["reply"] == "confirmed"


def test_a_cancellation_waits_for_the_morning_and_booking_again_is_told(clinic, told):
    clinic.wait_until(local("02-08 23:00"))
    book(clinic, "02-10 10:00", status="cancelled")
    assert told(hours=9) == []
    assert told(hours=2) == [
        "Hi Maria, your visit with Maple Street Clinic on Wed Feb 10, 10:00 AM is cancelled.\n"
        "Questions? Call 202-555-0100. Reply STOP to opt out."
    ]
    assert clinic.text("ok") is None
    book(clinic, "02-10 10:00")
    assert "your visit at" in told()[1]


def test_staff_phone_a_patient_whom_no_text_can_reach_in_time(clinic, told):
    book(clinic, "02-10 08:00")
    clinic.wait_until(local("02-09 23:00"))
    told()
    for _ in range(2):
        book(clinic, "02-10 08:00", status="cancelled")
    assert told(hours=12) == []
    assert [(t["kind"], t["patients"]) for t in clinic.items("tasks")] == [
        ("untold_change", ["maria"])
    ]


def test_cancelling_and_booking_another_names_both(clinic, told):
    book(clinic, "02-10 10:00", status="cancelled")
    book(clinic, "02-19 10:00", "v2")
    (text,) = told()
    assert "Cancelled: Wed Feb 10, 10:00 AM\nBooked: Fri Feb 19, 10:00 AM" in text
    assert len(told(days=10)) == 2


def test_several_changes_are_one_text_that_says_what_stands(clinic):
    for hour in (10, 11, 12):
        book(clinic, f"02-09 {hour}:00", f"v{hour}")
    clinic.work()
    book(clinic, "02-09 10:00", "v10", status="cancelled")
    book(clinic, "02-09 16:00", "v11")
    clinic.wait(hours=8)
    _, text = reminders(clinic)
    assert text.splitlines()[1:5] == [
        "Cancelled: Tue Feb 9, 10:00 AM",
        "Was: Tue Feb 9, 11:00 AM",
        "Now: Tue Feb 9, 4:00 PM",
        "Still booked: Tue Feb 9, 12:00 PM",
    ]
    assert count_segments(text) == 2


def test_a_visit_given_to_another_on_the_phone_is_cancelled_for_the_first(clinic, told):
    clinic.text("C")
    clinic.add_patient("joe", birth_date="1951-11-02")
    book(clinic, "02-10 10:00", patient="joe")
    _, joe, maria = told()
    assert joe.startswith("Hi Joe") and maria.startswith("Hi Maria") and "is cancelled" in maria
    assert clinic.get("appointments/v1")["reply"] is None


def test_a_visit_that_a_roster_lacks_is_not_called_cancelled(clinic, told):
    def cancel(transaction):
        details = transaction.get(Appointment, "v1").model_copy(update={"status": "cancelled"})
        put_appointment(clinic.clinic, transaction, "v1", details).absent = True

    clinic.store.change(cancel)
    (text,) = told()
    assert "cancel" not in text.lower() and "202-555-0100 to check" in text


@pytest.mark.parametrize(
    "silence",
    [
        lambda clinic: clinic.text("STOP"),
        lambda clinic: clinic.add_patient(deceased=True),
        lambda clinic: clinic.add_patient(consent=False),
        lambda clinic: add_campaign(clinic, status="paused"),
    ],
)
def test_a_change_is_decided_when_it_is_sent(clinic, told, silence):
    book(clinic, "02-10 10:00", status="cancelled")
    silence(clinic)
    assert told(days=3) == []


def test_nobody_is_told_who_was_not_reminded_or_once_the_time_has_passed(clinic):
    book(clinic, "02-09 08:00")
    book(clinic, "02-19 10:00", "v2")
    clinic.wait_until(local("02-08 23:00"))
    book(clinic, "02-09 08:00", status="cancelled")
    book(clinic, "02-19 10:00", "v2", status="cancelled")
    clinic.wait(days=2)
    assert len(reminders(clinic)) == 1


def test_a_reminder_that_waits_for_another_try_follows_its_visits(clinic):
    clinic.twilio.faults.fail_later(30003)
    book(clinic, "02-09 12:00")
    book(clinic, "02-09 15:00", "v2")
    clinic.wait(minutes=1)
    book(clinic, "02-09 12:00", status="cancelled")
    book(clinic, "02-09 16:00", "v3")
    clinic.wait(hours=8)
    (text,) = reminders(clinic)
    assert "2 visits" in text and "3:00 PM and 4:00 PM" in text


def test_a_change_that_did_not_arrive_is_told_from_what_the_patient_knows(clinic, told):
    clinic.twilio.faults.fail_later(30003)
    book(clinic, "02-10 12:00")
    assert told() == []
    book(clinic, "02-10 13:00")
    (text,) = told(days=1)
    assert "Was: Wed Feb 10, 10:00 AM\nNow: Wed Feb 10, 1:00 PM" in text


def test_a_reminder_that_the_release_stored_is_followed_too(clinic, told):
    clinic.store.update(Line, MARIA, lambda line: setattr(line.reminders[0], "message", None))
    assert "is confirmed" in clinic.text("yes")
    book(clinic, "02-10 10:00", status="cancelled")
    assert "is cancelled" in told()[-1]


def test_a_survey_moves_to_the_visit_that_stands(clinic):
    add_campaign(clinic, reminder_before=None)
    book(clinic, "02-10 10:00")
    book(clinic, "02-10 15:00", "v2")
    clinic.work()
    clinic.text("1958", 1)
    book(clinic, "02-10 10:00", status="cancelled")
    clinic.wait(minutes=10)
    assert "3/12" in clinic.text(1)
    (survey,) = surveys(clinic)
    assert [visit["surveys"] for visit in clinic.items("appointments")] == [[], [survey["id"]]]
    book(clinic, "02-10 15:00", "v2", status="cancelled")
    assert surveys(clinic)[0]["status"] == "cancelled"
