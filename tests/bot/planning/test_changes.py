"""What is sent follows the campaign, the visit and the patient as they are when it is sent."""

from datetime import timedelta

import pytest

from bot.records import jobs
from bot.records.campaigns import Campaign
from bot.records.patients import Patient
from bot.records.surveys import Survey
from bot.texting.staff_requests import text_patient
from bot.upkeep.retention import start_clearing
from bot.views.day_list import visits_on
from tests.support.alerts import STRUGGLING, mails
from tests.support.campaigns import add_campaign, book, invited, local, reminders, surveys
from tests.support.clinic import JOE, MARIA

ONCE = {"kind": "once", "patients": "all"}
NOON = local("02-08 12:00").isoformat()
MOOD = "rand36:mental_health"


def headline(clinic, patient="maria"):
    return clinic.get(f"surveys/{surveys(clinic, patient)[-1]['id']}/summary")["headline"]


def jobs_waiting(clinic):
    far = clinic.clinic.now() + timedelta(days=400)
    due = clinic.store.jobs.due(list(jobs.LANES), far, 100)
    return [job.kind for lane in due.values() for job in lane]


def finish(clinic):
    clinic.text("1958", *STRUGGLING)
    clinic.work()


@pytest.fixture
def at_night(clinic):
    clinic.add_patient("joe", phone=JOE)
    clinic.wait_until(local("02-08 22:00"))


def test_a_campaign_narrowed_while_paused_asks_only_what_it_asks_now(clinic, at_night):
    add_campaign(clinic, **ONCE)
    clinic.work()
    add_campaign(clinic, **ONCE, status="paused")
    clinic.wait(hours=1)
    add_campaign(clinic, kind="once", patients=["joe"], questionnaires=[MOOD])
    clinic.wait(hours=12)
    assert [(s["patient"], s["questionnaires"]) for s in clinic.items("surveys")] == [
        ("joe", [MOOD])
    ]
    assert not clinic.received()


def test_an_invited_patient_who_has_not_begun_gets_the_new_questionnaire(clinic):
    add_campaign(clinic, **ONCE)
    clinic.work()
    add_campaign(clinic, **ONCE, questionnaires=[MOOD])
    clinic.work()
    clinic.text("1958")
    assert [s["questionnaires"] for s in surveys(clinic)] == [[MOOD]]
    add_campaign(clinic, **ONCE)
    clinic.work()
    assert [s["questionnaires"] for s in surveys(clinic)] == [[MOOD]]


@pytest.mark.parametrize("status", ["active", "paused"])
def test_an_invited_patient_also_gets_a_questionnaire_that_is_added(clinic, status):
    add_campaign(clinic, **ONCE)
    clinic.work()
    add_campaign(clinic, **ONCE, questionnaires=["meds", MOOD], status=status)
    clinic.work()
    assert [s["questionnaires"] for s in surveys(clinic)] == [["meds", MOOD]]


@pytest.mark.parametrize("status", ["paused", "ended"])
def test_a_stopped_campaign_leaves_no_work(clinic, at_night, status):
    add_campaign(clinic, **ONCE)
    clinic.work()
    assert jobs_waiting(clinic)
    add_campaign(clinic, **ONCE, status=status)
    clinic.work()
    assert jobs_waiting(clinic) == []


def test_a_pause_that_is_not_announced_yet_still_holds(clinic, at_night):
    add_campaign(clinic, **ONCE)
    clinic.wait_until(local("02-09 07:00"))
    clinic.store.update(Campaign, "before", lambda campaign: setattr(campaign, "status", "paused"))
    clinic.wait(hours=4)
    assert not clinic.received()


def test_ending_withdraws_what_is_unsent_and_lets_the_invited_finish(clinic):
    clinic.add_patient("joe", phone=JOE)
    add_campaign(clinic)
    book(clinic, "02-10 15:00")
    book(clinic, "02-15 15:00", "v2", "joe")
    clinic.work()
    assert clinic.api("POST", "campaigns/before/end")["status"] == "ended"
    assert clinic.get("appointments/v2")["planned"] == []
    clinic.wait(days=2)
    assert len(clinic.received()) == 1
    finish(clinic)
    clinic.wait(days=7)
    assert surveys(clinic)[0]["status"] == "completed" and len(mails(clinic)) == 1
    assert not clinic.received(JOE) and not reminders(clinic)


def test_an_ended_campaign_stays_ended_but_can_be_copied(clinic):
    add_campaign(clinic, status="ended")
    assert add_campaign(clinic)["status"] == "ended"
    body = {"name": "before", "kind": "previsit", "questionnaires": ["meds"]}
    for changes in ({"status": "active"}, {"status": "paused"}, {"survey_before": "2d"}):
        refused = clinic.request("PUT", "campaigns/before", body | changes)
        assert refused.status_code == 409 and "has ended" in refused.text
    assert clinic.api("POST", "campaigns/before/copy", {"id": "again"})["status"] == "draft"


@pytest.mark.parametrize("listed", [[], ["maria"]])
@pytest.mark.parametrize("status", ["paused", "ended"])
def test_a_campaign_whose_last_patient_was_erased_can_be_stopped(clinic, status, listed):
    add_campaign(clinic, kind="once", patients=["maria"])
    clinic.api("DELETE", "patients/maria")
    saved = add_campaign(clinic, kind="once", patients=listed, status=status)
    assert (saved["status"], saved["patients"]) == (status, [])


def test_a_result_follows_its_visit_to_another_day_and_clinician(open_clinic_with):
    clinic = open_clinic_with(keep_transcripts_for="2d", keep_results_for="2d")
    for clinician in ("lee", "wu"):
        clinic.add_clinician(clinician, phone=None)
    clinic.add_patient()
    add_campaign(clinic, reminder_before=None)
    book(clinic, "02-10 10:00")
    clinic.work()
    finish(clinic)
    for alert in clinic.items("alerts"):
        clinic.api("POST", f"alerts/{alert['id']}/resolve", {})
    book(clinic, "02-22 14:00", clinician="wu")
    clinic.wait(days=10)
    start_clearing(clinic.clinic)
    clinic.wait(days=3)
    (survey,) = surveys(clinic)
    assert clinic.get(f"surveys/{survey['id']}/summary")["visit_at"].startswith("2027-02-22T14:00")
    assert (survey["clinician"], len(mails(clinic)), len(mails(clinic, "wu"))) == ("wu", 1, 1)
    assert "Feb 22" in mails(clinic, "wu")[0].text


def test_two_visits_in_a_day_share_one_survey_and_both_clinicians_get_it(clinic):
    clinic.add_clinician("wu", phone=None)
    add_campaign(clinic, reminder_before=None)
    book(clinic, "02-10 10:00")
    book(clinic, "02-10 14:00", "v2", clinician="wu")
    book(clinic, "02-10 16:00", "v3")
    clinic.work()
    finish(clinic)
    clinic.wait(days=3)
    assert (len(surveys(clinic)), len(mails(clinic)), len(mails(clinic, "wu"))) == (1, 1, 1)
    assert "Visits Wed Feb 10, 10:00 am and 2:00 pm and 4:00 pm" in mails(clinic, "wu")[0].text


def test_the_second_clinician_finds_the_shared_result_in_the_digest(clinic):
    clinic.add_clinician("wu", phone=None, notify="digest")
    add_campaign(clinic, reminder_before=None)
    book(clinic, "02-10 10:00")
    book(clinic, "02-10 14:00", "v2", clinician="wu")
    clinic.work()
    finish(clinic)
    clinic.wait_until(local("02-10 09:00"))
    digest = mails(clinic, "wu")[-1].text
    assert "2:00 pm (survey of Feb 8)" in digest and "Needs attention" in digest


@pytest.mark.parametrize("wrong_tries", [0, 2])
def test_a_corrected_birth_date_opens_the_survey_with_fresh_tries(clinic, wrong_tries):
    clinic.add_patient(birth_date="1985-03-14")
    survey = clinic.invite()
    for _ in range(wrong_tries):
        clinic.text("1958")
    clinic.add_patient()
    clinic.text("1957", "1959", "1958")
    assert clinic.survey(survey)["status"] == "in_progress"


def test_a_patient_locked_out_by_a_wrong_record_is_invited_again(clinic):
    clinic.add_patient(birth_date="1985-03-14")
    add_campaign(clinic, reminder_before=None)
    book(clinic, "02-10 10:00")
    clinic.work()
    clinic.text("1958", "1958", "1958")
    clinic.wait(hours=1)
    clinic.add_patient()
    clinic.wait(hours=1)
    assert [survey["status"] for survey in surveys(clinic)] == ["unverified", "invited"]


@pytest.fixture
def couple(clinic):
    clinic.add_patient("joe", birth_date="1955-01-01")
    add_campaign(clinic, reminder_before=None)
    book(clinic, "02-12 10:00")
    book(clinic, "02-12 10:30", "v2", "joe")
    clinic.wait_until(local("02-09 12:00"))


def test_an_ignored_survey_gives_way_to_the_next_on_a_shared_phone(clinic, couple):
    clinic.wait_until(local("02-11 19:00"))
    assert len(invited(clinic, "joe")) == 1
    clinic.text("1955")
    assert (headline(clinic), surveys(clinic, "joe")[0]["status"]) == ("No response", "in_progress")


def test_a_late_reply_is_no_wrong_try_for_the_spouse_and_gets_its_own_survey(clinic, couple):
    clinic.wait_until(local("02-11 11:00"))
    assert len(invited(clinic, "joe")) == 1
    clinic.text("1958", "1958", "1958")
    assert clinic.received()[-1].startswith("These questions are for Joe.")
    clinic.text("1955", *STRUGGLING)
    clinic.wait(minutes=5)
    clinic.text("1958")
    assert [s["status"] for s in surveys(clinic, "joe")] == ["completed"]
    assert [s["status"] for s in surveys(clinic)] == ["expired", "in_progress"]


@pytest.mark.parametrize(("born", "invitations"), [("1958-12-01", 0), ("1959-12-01", 1)])
def test_nobody_gives_way_to_somebody_born_in_the_same_year(clinic, born, invitations):
    clinic.add_patient("joe", birth_date=born)
    add_campaign(clinic, reminder_before=None)
    book(clinic, "02-09 09:00")
    clinic.work()
    book(clinic, "02-09 09:10", "v2", "joe")
    clinic.wait_until(local("02-09 10:00"))
    assert len(invited(clinic, "joe")) == invitations
    assert invitations or surveys(clinic, "joe")[0]["not_sent"] == "phone_busy"


def test_an_ended_campaigns_survey_keeps_its_share_of_the_phone(clinic):
    clinic.add_patient("joe", birth_date="1955-01-01")
    add_campaign(clinic, "first", kind="once", patients=["maria"])
    clinic.work()
    clinic.api("POST", "campaigns/first/end")
    add_campaign(clinic, "second", kind="once", patients=["joe"])
    clinic.wait(hours=5)
    clinic.text("1958")
    assert surveys(clinic)[0]["status"] == "in_progress"


def test_a_survey_that_never_had_the_phone_says_not_sent_and_why(clinic, couple):
    book(clinic, "02-12 11:00")
    clinic.text("1958", 1)
    for day in ("02-10", "02-11"):
        for time in ("09:00", "18:00"):
            clinic.wait_until(local(f"{day} {time}"))
            clinic.text(1)
    clinic.wait_until(local("02-12 10:15"))
    assert headline(clinic, "joe") == "Not sent: another survey was open on the same phone"
    assert surveys(clinic, "joe")[0]["not_sent"] == "phone_busy"
    assert clinic.get("campaigns/before/funnel")["not_sent"] == 1

    book(clinic, "02-13 15:00", "v2", "joe")
    clinic.wait(hours=4)
    assert len(invited(clinic, "joe")) == 1


def test_staff_texts_and_reminders_go_before_a_bulk_send(clinic, monkeypatch):
    crowd = [f"p{number}" for number in range(6)]
    for number, patient in enumerate(crowd):
        clinic.add_patient(patient, phone=f"+1202555011{number}")
    clinic.add_patient("joe", phone=JOE)
    add_campaign(clinic, "bulk", kind="once", patients=crowd)
    channel, order = clinic.clinic.channels["sms"], []
    send = channel.send

    def send_while_staff_work(to, body, **options):
        if not order:
            add_campaign(clinic, survey_before="1h")
            book(clinic, "02-09 09:00", "v1", "joe")
            text_patient(clinic.clinic, clinic.store.get(Patient, "maria"), "Please call.", "Cora")
        order.append(to)
        return send(to, body, **options)

    monkeypatch.setattr(channel, "send", send_while_staff_work)
    clinic.wait(minutes=1)
    assert order[1:3] == [MARIA, JOE] and len(order) == 8


def test_a_patient_saved_again_while_being_erased_costs_nothing(clinic):
    clinic.store.update(Patient, "maria", lambda patient: setattr(patient, "erasing", True))
    add_campaign(clinic, **ONCE)
    clinic.add_patient(language="es")
    clinic.wait(hours=2)
    assert not clinic.received() and not clinic.store.count(Survey)
    assert clinic.get("campaigns/before/funnel")["budget_left"] == 100_000
    assert jobs_waiting(clinic) == []


def test_a_visit_put_off_while_its_survey_is_open_is_asked_about_at_its_new_time(clinic):
    add_campaign(clinic, reminder_before=None)
    book(clinic, "02-11 10:00")
    clinic.wait(hours=1)
    book(clinic, "03-25 10:00")
    clinic.wait_until(local("03-24 10:00"))
    assert invited(clinic) == ["02-08 10:00", "03-22 10:00"]


def test_a_round_that_missed_a_wrong_number_goes_to_the_right_one(clinic):
    add_campaign(clinic, **ONCE)
    clinic.wait(days=4)
    assert surveys(clinic)[0]["status"] == "expired"
    clinic.add_patient(phone=JOE)
    clinic.wait(hours=1)
    assert len(clinic.received(JOE)) == 1


def test_staff_learn_that_a_new_number_has_cancelled_their_survey(clinic, at_night):
    clinic.invite()
    clinic.add_patient(phone="+12025550149")
    clinic.wait(days=1)
    (task,) = clinic.items("tasks")
    assert "Send it again" in task["advice"] and task["patients"] == ["maria"]


def test_a_summary_does_not_name_a_cancelled_visit_as_coming(clinic):
    clinic.add_clinician("wu", phone=None)
    add_campaign(clinic, reminder_before=None)
    book(clinic, "02-10 10:00")
    clinic.work()
    finish(clinic)
    book(clinic, "02-10 10:00", status="cancelled")
    book(clinic, "02-11 10:00", "v2", clinician="wu")
    clinic.work()
    mail = mails(clinic, "wu")[0].text
    assert "Visit Thu Feb 11" in mail and "Feb 10" not in mail


def test_today_says_that_a_visits_campaign_is_paused(clinic):
    add_campaign(clinic, status="paused")
    book(clinic, "02-10 10:00")
    (visit,) = visits_on(clinic.clinic, local("02-10 10:00").date())
    assert visit.why_no_survey == "The campaign is paused"


def test_a_survey_that_the_daily_cap_held_back_says_so(open_clinic_with):
    clinic = open_clinic_with(daily_text_cap=1)
    clinic.add_clinician()
    clinic.add_patient()
    add_campaign(clinic)
    book(clinic, "02-08 18:00")
    clinic.wait(hours=9)
    assert surveys(clinic)[0]["not_sent"] == "daily_cap"


def test_two_overdue_surveys_go_in_the_order_that_their_cool_downs_assume(clinic):
    add_campaign(clinic, "slow", **ONCE, questionnaires=["meds", MOOD], starts_at=NOON)
    clinic.work()
    clinic.clock.shift(timedelta(hours=12))
    daily = {"kind": "recurring", "every": "1d", "rounds": 1, "patients": "all"}
    add_campaign(clinic, "pressing", **daily, questionnaires=[MOOD], cool_down="0")
    clinic.wait(hours=12)
    assert [s["campaign"] for s in surveys(clinic)] == ["pressing"]


def test_consent_that_is_taken_back_and_given_again_repeats_no_reminder(clinic):
    add_campaign(clinic)
    book(clinic, "02-09 09:30")
    clinic.wait(minutes=1)
    clinic.add_patient(consent=False)
    clinic.add_patient()
    clinic.wait(minutes=5)
    assert len(reminders(clinic)) == 1
