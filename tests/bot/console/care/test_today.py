from datetime import date, timedelta

import pytest

from bot.access.audit import AuditEntry
from bot.console.care import today
from bot.records.appointments import Appointment
from bot.views import triage
from tests.support.alerts import MOOD, STRUGGLING, WELL, add_nurse, answer, raise_danger
from tests.support.campaigns import book, local
from tests.support.care import NAMES, morning
from tests.support.clinic import JOE
from tests.support.console import console


def names(page):
    return page.all(".visit-name")


def test_visits_come_worst_first_and_each_kind_of_silence_has_its_own_words(clinic):
    morning(clinic)
    page = console(clinic, "clinician").get("/console")

    order = ["danger", "worst", "low", "partial", "silent", "lost", "private", "fine"]
    assert names(page) == [NAMES[id] for id in order]
    assert "8 visits, 1 urgent , 2 need attention" in page.all(".day-counts")[0]
    assert page.all(".visit-none .visit-name") == [NAMES["fine"]]
    rows = dict(zip(order, page.all(".visit"), strict=True))
    expected = {
        "danger": ["chest pain", "Open alert"],
        "worst": ["Stopped lisinopril", "+2: Struggles to pay", "7 of 12"],
        "low": ["10:00 am", "9 of 12, inadequate", "Asks to move"],
        "partial": ["Partly answered"],
        "silent": ["No response"],
        "lost": ["Not reached"],
        "private": ["Not sent No consent to texts"],
        "fine": ["Nothing flagged", "12 of 12", "Confirmed"],
    }
    assert [(id, w) for id, words in expected.items() for w in words if w not in rows[id]] == []
    seen = clinic.store.page(AuditEntry, "patient", ("silent",), descending=True).items[0]
    assert (seen.acts[-1].what, seen.patients) == ("Saw a day's visits", sorted(NAMES))
    assert page.follow("Stopped lisinopril").heading == NAMES["worst"]
    by_time = page.follow("Time")
    assert names(by_time) == list(NAMES.values())
    picked = by_time.submit("Go", day="2027-02-12")
    assert (picked.heading, names(picked)) == ("Tomorrow", [])
    assert names(picked.follow("Previous day")) == list(NAMES.values())


def test_one_grave_flag_comes_before_many_lesser_ones(clinic):
    clinic.add_patient(medications=[{"name": "methotrexate"}])
    clinic.add_patient("joe", phone=JOE, medications=[{"name": "Eliquis 5 mg"}])
    answer(clinic, [1, 1, 1, 2, 1, 1, 1, 1, 1, 1], "tsqm")
    answer(clinic, [2, 1, *WELL[2:]], patient="joe", phone=JOE)
    book(clinic, "02-08 15:00")
    book(clinic, "02-08 16:00", "later", "joe")
    first, second = console(clinic, "clinician").get("/console").all(".visit-lead")
    assert "Stopped Eliquis 5 mg" in first and "(methotrexate)" in second


def test_unread_words_show_on_a_visit_that_has_no_survey_and_stay_text(clinic):
    book(clinic, "02-08 16:00")
    clinic.text("mom fell <b>twice</b> this week", "ok")
    [row] = console(clinic, "clinician").get("/console").all(".visit-attention")
    assert "mom fell <b>twice</b> this week" in row


def test_a_result_is_marked_as_seen_until_there_is_more_to_see(clinic):
    answer(clinic, STRUGGLING)
    book(clinic, "02-08 16:00")
    page = console(clinic, "clinician").get("/console?order=time").submit("Mark seen")
    assert page.all(".visit-mark") and "Time" in page.all(".tabs [aria-current]")
    assert [alert["status"] for alert in clinic.items("alerts")] == ["acknowledged"]
    assert "Stopped lisinopril" in page.all(".visit-attention")[0]
    clinic.text("I forgot to say that my ankles are swollen")
    assert not page.visitor.get("/console").all(".visit-mark")


def test_marking_a_result_as_seen_leaves_an_urgent_alert_open(clinic):
    answer(clinic, WELL)
    book(clinic, "02-08 16:00")
    raise_danger(clinic)
    console(clinic, "clinician").get("/console").submit("Mark seen")
    assert [alert["status"] for alert in clinic.items("alerts")] == ["open"]


def test_my_patients_include_those_i_cover_on_that_day(clinic):
    add_nurse(clinic, away={"first_day": "2027-02-09", "last_day": "2027-02-09", "cover": "lee"})
    clinic.add_patient("joe", phone=JOE, clinician="nurse")
    book(clinic, "02-08 14:00", "own")
    book(clinic, "02-08 15:00", "theirs", "joe")
    book(clinic, "02-08 16:00", "handed-over", clinician="nurse")
    book(clinic, "02-08 17:00", "off", status="cancelled")
    book(clinic, "02-09 00:00", "covered", "joe")
    page = console(clinic, "clinician").get("/console")

    assert page.all(".visit-time") == ["2:00 pm"]
    everyone = page.follow("Everyone's")
    assert everyone.all(".visit-time") == ["2:00 pm", "3:00 pm", "4:00 pm"]
    assert everyone.follow("Next day").all(".tabs [aria-current]") == ["Everyone's", "Priority"]
    tomorrow = page.follow("Next day")
    assert (tomorrow.heading, names(tomorrow)) == ("Tomorrow", ["Joe Zielinski"])
    assert "You are covering for Nurse Okafor" in tomorrow.text


def test_a_survey_sent_by_hand_speaks_for_the_visit_while_it_is_recent(clinic):
    answer(clinic, STRUGGLING)
    book(clinic, "02-09 10:00")
    book(clinic, "04-09 10:00", "later")
    admin = console(clinic, "admin")
    assert "7 of 12" in admin.get("/console?day=2027-02-09").all(".visit-attention")[0]
    [later] = admin.get("/console?day=2027-04-09").all(".visit")
    assert "Open alert of Feb 8: Stopped lisinopril" in later and "7 of 12" not in later


def test_a_real_worsening_needs_attention_though_the_score_is_within_its_threshold(clinic):
    answer(clinic, MOOD[100], "rand36:mental_health")
    answer(clinic, MOOD[80], "rand36:mental_health")
    book(clinic, "02-08 16:00")
    [row] = console(clinic, "admin").get("/console").all(".visit-attention")
    assert "80 of 100 (worse)" in row and "100 ↘ to 80 of 100 Worse" in row


def test_words_of_danger_during_a_survey_are_quoted_and_lead_to_their_alert(clinic):
    book(clinic, "02-08 16:00")
    answer(clinic, [1, 1])
    alert = raise_danger(clinic)
    page = console(clinic, "clinician").get("/console")
    [row] = page.all(".visit-urgent")
    assert "“I have chest pain”" in row and "Partly answered" in row
    assert page.follow("chest pain").path == f"/console/alerts/{alert['id']}"


def test_an_empty_day_points_to_the_next_with_visits(clinic):
    admin = console(clinic, "admin")
    assert "roster" in admin.get("/console").text
    book(clinic, "02-10 10:00", "off", status="cancelled")
    book(clinic, "02-12 23:30")
    assert names(admin.get("/console").follow("Fri Feb 12")) == ["Maria Zielinski"]


@pytest.mark.parametrize("query", ["day=soon", "day=0001-01-01", "day=9999-12-31", "stretch=x y"])
def test_a_day_that_is_none_is_not_found(clinic, query):
    console(clinic, "admin").get(f"/console?{query}", status=404)


def test_a_long_day_is_read_in_parts_and_an_alert_at_its_end_still_comes_first(clinic, monkeypatch):
    monkeypatch.setattr(triage, "_MOST_RANKED", 10)
    monkeypatch.setattr(triage, "_AT_ONCE", 5)
    monkeypatch.setattr(today, "ROWS_ON_A_PAGE", 8)
    clinic.add_patient("joe", phone=JOE)
    for n in range(25):
        starts_at = local("02-08 11:00") + timedelta(minutes=n)
        clinic.store.put(Appointment(id=f"v{n}", patient="maria", starts_at=starts_at))
    book(clinic, "02-08 23:00", "last", "joe")
    raise_danger(clinic, phone=JOE)

    first = triage.triage(clinic.clinic, date(2027, 2, 8), None, slice(0, 50))
    assert (first.counts, first.shown[0].visit.patient.id) == ({"urgent": 1, "unknown": 10}, "joe")
    page, times = console(clinic, "admin").get("/console"), set()
    while True:
        times |= set(page.all(".visit-time"))
        if not (onward := [w for w in ("Next page", "Later visits") if w in page.text]):
            break
        page = page.follow(onward[0])
    assert len(times) == 26


def test_a_new_clinic_shows_its_admin_what_is_left_to_do_until_a_survey_is_made(clinic):
    admin = console(clinic, "admin")
    page = admin.get("/console")
    assert page.all(".first-steps .tag") == ["Done", "To do", "Done", "To do"]
    assert page.follow("Start a campaign").heading == "Campaigns"
    assert not console(clinic, "clinician").get("/console").all(".first-steps")
    answer(clinic, STRUGGLING)
    assert not admin.get("/console").all(".first-steps")


def test_what_came_after_the_list_was_shown_is_not_marked_as_seen(clinic):
    book(clinic, "02-08 16:00")
    answer(clinic, WELL[:1])
    stale = console(clinic, "clinician").get("/console")
    clinic.text(*STRUGGLING[1:])
    page = stale.submit("Mark seen")
    assert "more in this result" in page.text and "Stopped lisinopril" in page.text
    assert [alert["status"] for alert in clinic.items("alerts")] == ["open"]
