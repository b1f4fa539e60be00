from datetime import timedelta

import pytest

from bot.clinic.campaign_changes import set_campaign_status
from flows.errors import Refused
from tests.support.campaigns import (
    add_campaign,
    answer_meds,
    book,
    invited,
    local,
    planned,
    reminders,
    shown,
    surveys,
)
from tests.support.clinic import JOE


def statuses(clinic, patient="maria"):
    return [survey["status"] for survey in surveys(clinic, patient)]


def test_a_visit_gets_its_survey_and_reminder_as_planned(clinic):
    add_campaign(clinic)
    booked = book(clinic, "02-15 10:00")
    assert booked["starts_at"] == "2027-02-15T10:00:00-05:00"
    assert planned(clinic) == [("survey", "02-12 10:00"), ("reminder", "02-14 10:00")]
    assert booked["planned"] == clinic.get("appointments/v1")["planned"]

    clinic.wait_until(local("02-12 10:01"))
    assert invited(clinic) == ["02-12 10:00"]
    assert planned(clinic) == [("reminder", "02-14 10:00")]
    answer_meds(clinic)
    clinic.wait_until(local("02-14 10:01"))
    assert len(reminders(clinic)) == 1
    assert planned(clinic) == []
    clinic.wait(days=3)
    assert statuses(clinic) == ["completed"]
    assert clinic.get("appointments/v1")["surveys"] == [surveys(clinic)[0]["id"]]


@pytest.mark.parametrize(
    ("visit", "before", "expected"),
    [
        ("02-15 07:30", "3d", "02-12 09:00"),
        ("02-15 21:00", "3d", "02-13 09:00"),
        ("02-15 08:00", "2h", "02-14 19:00"),
        ("02-15 09:20", "2h", "02-14 19:00"),
        ("02-15 09:40", "2h", "02-15 09:00"),
        ("02-15 22:00", "1h", "02-15 19:00"),
        ("03-15 10:00", "3d", "03-12 10:00"),
        ("11-08 10:00", "3d", "11-05 10:00"),
        ("02-08 10:35", "3d", "02-08 10:00"),
        ("02-08 10:25", "3d", None),
        ("02-07 10:00", "3d", None),
    ],
)
def test_a_survey_is_moved_into_the_window_and_before_the_visit(clinic, visit, before, expected):
    add_campaign(clinic, survey_before=before, reminder_before=None)
    book(clinic, visit)
    assert planned(clinic) == ([("survey", expected)] if expected else [])


def test_a_lead_of_seconds_works_though_the_job_is_late(clinic):
    add_campaign(clinic, survey_before="20s", reminder_before=None)
    book(clinic, clinic.clinic.now() + timedelta(seconds=30))
    clinic.work()
    clinic.clock.shift(12)
    clinic.work()
    assert statuses(clinic) == ["invited"]
    clinic.wait(seconds=20)
    assert statuses(clinic) == ["expired"]


def test_short_notice_gets_both_texts(clinic):
    add_campaign(clinic)
    book(clinic, "02-08 13:00")
    clinic.wait(minutes=1)
    assert (invited(clinic), len(reminders(clinic))) == (["02-08 10:00"], 1)


def test_a_campaign_made_later_reaches_visits_already_booked(clinic, monkeypatch):
    monkeypatch.setattr("bot.planning.campaign_sweeps.BATCH", 2)
    for number in range(5):
        clinic.add_patient(f"p{number}", phone=f"+1202555011{number}")
        book(clinic, "02-10 10:00", f"v{number}", f"p{number}")
    clinic.work()
    add_campaign(clinic, status="draft")
    clinic.work()
    assert planned(clinic) == clinic.items("surveys") == []
    add_campaign(clinic)
    clinic.work()
    assert [survey["status"] for survey in clinic.items("surveys")] == ["invited"] * 5


def test_pausing_holds_and_resuming_sends(clinic):
    add_campaign(clinic)
    book(clinic, "02-12 10:00")
    clinic.work()
    add_campaign(clinic, status="paused")
    clinic.wait_until(local("02-10 12:00"))
    assert planned(clinic) == clinic.received() == []
    add_campaign(clinic)
    clinic.work()
    assert invited(clinic) == ["02-10 12:00"]


def test_filters_follow_the_visit_then_the_patient(clinic):
    add_campaign(clinic, clinicians=["okafor"], visit_types=["Follow-up"], reminder_before=None)
    assert not book(clinic, "02-10 10:00", clinician="okafor", type="new")["planned"]
    assert not book(clinic, "02-10 10:00", type="follow-up")["planned"]
    clinic.work()
    clinic.add_patient(clinician="okafor")
    clinic.work()
    assert statuses(clinic) == ["invited"]


def test_a_new_zone_moves_the_sends(clinic):
    add_campaign(clinic, reminder_before=None)
    book(clinic, "02-15 10:00")
    clinic.work()
    clinic.add_patient(timezone="America/Los_Angeles")
    assert planned(clinic) == [("survey", "02-12 12:00")]
    clinic.wait_until(local("02-12 13:00"))
    assert invited(clinic) == ["02-12 12:00"]


def test_consent_and_opt_out_empty_the_plan_until_they_are_undone(clinic):
    add_campaign(clinic, reminder_before=None)
    clinic.add_patient(consent=False)
    assert book(clinic, "02-10 10:00")["planned"] == []
    clinic.text("STOP")
    clinic.add_patient(consent=True)
    clinic.wait(hours=1)
    assert planned(clinic) == surveys(clinic) == []
    clinic.text("START")
    clinic.work()
    assert statuses(clinic) == ["invited"]


@pytest.mark.parametrize("answered", [False, True])
def test_a_moved_visit_gets_a_new_reminder_but_no_second_survey(clinic, answered):
    add_campaign(clinic)
    book(clinic, "02-09 09:30")
    clinic.wait(minutes=1)
    if answered:
        answer_meds(clinic)
    book(clinic, "02-25 15:00")
    assert planned(clinic) == [("reminder", "02-24 15:00")]
    clinic.wait_until(local("02-26 10:00"))
    assert statuses(clinic) == ["completed" if answered else "expired"]
    first, moved, second = reminders(clinic)
    assert "has changed" in moved
    assert "Feb 9, 9:30 AM" in first
    assert "Feb 25, 3:00 PM" in second


def test_a_survey_that_expired_at_the_old_time_is_sent_again(clinic):
    add_campaign(clinic, reminder_before=None)
    book(clinic, "02-08 12:00")
    clinic.wait(hours=3)
    book(clinic, "02-12 12:00")
    clinic.wait(days=1)
    assert statuses(clinic) == ["expired", "invited"]
    assert invited(clinic) == ["02-08 10:00", "02-09 12:00"]


def test_cancelling_closes_the_survey_at_once_and_rebooking_sends_another(clinic):
    add_campaign(clinic, reminder_before=None)
    book(clinic, "02-10 12:00")
    clinic.wait(minutes=1)
    assert book(clinic, "02-10 12:00", status="cancelled")["planned"] == []
    assert statuses(clinic) == ["cancelled"]
    book(clinic, "02-10 12:00")
    clinic.wait(minutes=1)
    assert statuses(clinic) == ["cancelled", "invited"]


def test_a_survey_that_staff_cancel_stays_cancelled(clinic):
    add_campaign(clinic)
    book(clinic, "02-10 12:00")
    clinic.wait(minutes=1)
    clinic.api("POST", f"surveys/{surveys(clinic)[0]['id']}/cancel")
    clinic.add_patient(language="es")
    clinic.wait(days=2)
    assert statuses(clinic) == ["cancelled"]


@pytest.mark.parametrize("stranger_says", [None, "wrong number"])
def test_a_corrected_phone_gets_the_texts(clinic, stranger_says):
    add_campaign(clinic)
    book(clinic, "02-09 09:00")
    clinic.wait(minutes=1)
    if stranger_says:
        clinic.text(stranger_says)
    clinic.add_patient(phone=JOE)
    clinic.wait(minutes=1)
    assert statuses(clinic) == ["opted_out" if stranger_says else "cancelled", "invited"]
    assert (len(clinic.received(JOE)), len(reminders(clinic, JOE))) == (2, 1)


def test_a_visit_given_to_another_patient_takes_its_survey_along(clinic):
    add_campaign(clinic, reminder_before=None)
    clinic.add_patient("joe", phone=JOE)
    book(clinic, "02-10 12:00")
    clinic.work()
    book(clinic, "02-10 12:00", patient="joe")
    clinic.work()
    assert (statuses(clinic), statuses(clinic, "joe")) == (["cancelled"], ["invited"])
    assert clinic.get("appointments/v1")["surveys"] == [surveys(clinic, "joe")[0]["id"]]


def test_two_campaigns_give_one_reminder_and_ask_nothing_twice(clinic):
    add_campaign(clinic, "a", reminder_before="2d")
    add_campaign(clinic, "b", questionnaires=["meds", "rand36:mental_health"], survey_before="2d")
    book(clinic, "02-15 10:00")
    assert planned(clinic) == [
        ("survey", "02-12 10:00"),
        ("survey", "02-13 10:00"),
        ("reminder", "02-13 10:00"),
    ]
    clinic.wait_until(local("02-15 11:00"))
    assert [s["questionnaires"] for s in surveys(clinic)] == [["meds"], ["rand36:mental_health"]]
    assert len(reminders(clinic)) == 1


def test_a_second_visit_waits_for_the_cool_down_or_goes_without(clinic):
    add_campaign(clinic, reminder_before=None)
    for visit, when in [("v1", "02-12 10:00"), ("v2", "02-14 10:00"), ("v3", "02-17 10:00")]:
        book(clinic, when, visit)
    assert planned(clinic, "v2") == []
    assert planned(clinic, "v3") == [("survey", "02-16 10:00")]
    clinic.wait_until(local("02-18 10:00"))
    assert invited(clinic) == ["02-09 10:00", "02-16 10:00"]


def test_cancelling_the_first_visit_frees_the_second_from_its_cool_down(clinic):
    add_campaign(clinic, reminder_before=None)
    book(clinic, "02-09 10:00")
    book(clinic, "02-10 10:00", "v2")
    clinic.wait(minutes=5)
    book(clinic, "02-09 10:00", status="cancelled")
    clinic.wait(minutes=1)
    assert [(s["appointment"], s["status"]) for s in surveys(clinic)] == [
        ("v1", "cancelled"),
        ("v2", "invited"),
    ]


def test_a_survey_sent_by_hand_starts_a_cool_down(clinic):
    clinic.invite("meds")
    add_campaign(clinic, reminder_before=None)
    assert book(clinic, "02-12 10:00")["planned"] == []
    add_campaign(clinic, reminder_before=None, cool_down="0")
    assert planned(clinic) == [("survey", "02-09 10:00")]


@pytest.mark.parametrize(
    "starts_at", ["2027-02-15T10:00:00", "2027-02-15", "1802700000", "202702151000", 1802700000]
)
def test_a_time_without_an_offset_is_refused(clinic, starts_at):
    body = {"patient": "maria", "starts_at": starts_at}
    response = clinic.request("PUT", "appointments/v1", body)
    assert response.status_code == 422
    assert response.json()["errors"][0]["field"] == "starts_at"


def test_the_same_time_in_another_offset_is_kept_and_is_no_move(clinic):
    add_campaign(clinic)
    book(clinic, "02-09 09:00")
    clinic.wait(minutes=1)
    again = book(clinic, local("02-09 08:00", "America/Chicago"))
    assert again["starts_at"] == "2027-02-09T08:00:00-06:00"
    assert (shown(again["starts_at"]), again["planned"]) == ("02-09 09:00", [])


@pytest.mark.parametrize(
    ("moves", "sent"), [(["02-20"], "02-17 10:00"), (["02-20", "02-10"], "02-08 10:0")]
)
def test_a_survey_that_still_waits_for_the_phone_follows_its_visit(clinic, moves, sent):
    clinic.add_patient("joe")
    clinic.invite("rand36:mental_health", patient="joe")
    add_campaign(clinic, reminder_before=None)
    for day in ("02-10", *moves):
        book(clinic, f"{day} 10:00")
        clinic.work()
    clinic.text("1958", *[3] * 5)
    clinic.wait_until(local("02-17 10:01"))
    [at] = invited(clinic)
    assert at.startswith(sent)


def test_a_part_that_an_active_campaign_asks_cannot_be_taken_away(clinic):
    library = clinic.clinic.library
    without_parts = library.find("meds").model_copy(update={"id": "rand36"})
    add_campaign(clinic, questionnaires=["rand36:mental_health"])
    with pytest.raises(Refused, match='"before" asks rand36:mental_health'):
        library.save(without_parts)
    add_campaign(clinic, questionnaires=["rand36:mental_health"], status="paused")
    library.save(without_parts)
    with pytest.raises(Refused, match="no part 'mental_health'"):
        set_campaign_status(clinic.clinic, "before", "active")
