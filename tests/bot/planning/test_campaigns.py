from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from datetime import date

import pytest

from bot.planning.planner import plan_patient
from bot.planning.sender import OverTheRate, start_text
from bot.records.lines import Line
from bot.records.patients import Patient
from bot.records.tasks import Task
from bot.views.day_list import visits_on
from flows.segments import count_segments
from tests.support.campaigns import (
    add_campaign,
    answer_meds,
    book,
    invited,
    local,
    shown,
    surveys,
)
from tests.support.clinic import JOE, MARIA

ONCE = {"kind": "once", "patients": "all"}
DAILY = {"kind": "recurring", "patients": "all", "every": "1d", "rounds": 3}


def add_patients(clinic, count, **fields):
    for number in range(count):
        clinic.add_patient(f"p{number}", phone=f"+1202555011{number}", **fields)
    return [f"p{number}" for number in range(count)]


def plan_and_send(clinic, patient):
    plan_patient(clinic.clinic, patient)
    with suppress(OverTheRate):
        start_text(clinic.clinic, clinic.store.ref(Line, clinic.store.get(Patient, patient).phone))


@pytest.mark.parametrize(
    ("fields", "field"),
    [
        ({"questionnaires": ["nothing"]}, "questionnaires"),
        ({"questionnaires": ["rand36:nothing"]}, "questionnaires"),
        ({"survey_before": "0"}, "survey_before"),
        ({"survey_before": "soon"}, "survey_before"),
        ({"reminder_before": "400d"}, "reminder_before"),
        ({"patients": ["maria"]}, "patients"),
        ({"kind": "once"}, "patients"),
        (ONCE | {"patients": []}, "patients"),
        (ONCE | {"patients": ["maria", "nobody"]}, "patients"),
        (ONCE | {"starts_at": "2026-02-08T10:00:00Z"}, "starts_at"),
        (ONCE | {"starts_at": "2027-03-08T10:00:00"}, "starts_at"),
        ({"kind": "recurring"}, "every"),
        (DAILY | {"every": "36h"}, "every"),
        (DAILY | {"rounds": None}, "rounds"),
    ],
)
def test_a_refusal_names_the_field(clinic, fields, field):
    body = {"name": "x", "kind": "previsit", "questionnaires": ["meds"], **fields}
    response = clinic.request("PUT", "campaigns/x", body)
    assert (response.status_code, response.json()["errors"][0]["field"]) == (422, field)
    assert clinic.items("campaigns") == []


def test_what_was_read_can_be_put_back_and_copied(clinic):
    saved = add_campaign(clinic, **DAILY)
    assert (saved["survey_before"], saved["status"], saved["mode"]) == ("3d", "active", "text")
    assert clinic.api("PUT", "campaigns/before", saved) == clinic.get("campaigns/before") == saved
    copy = clinic.api("POST", "campaigns/before/copy", {"id": "next"})
    assert (copy["status"], copy["every"], copy["started_at"]) == ("draft", "1d", None)
    assert clinic.request("POST", "campaigns/before/copy", {"id": "next"}).status_code == 409


def test_once_asks_its_list_at_its_time_and_never_again(clinic):
    clinic.add_patient("joe", phone=JOE)
    fields = {"kind": "once", "patients": ["maria"], "starts_at": "2027-02-09T23:00:00-05:00"}
    add_campaign(clinic, **fields, questionnaires=["tsqm"], medicine="warfarin", cool_down="0")
    clinic.wait_until(local("02-10 09:01"))
    assert "warfarin" in clinic.text("1958")
    for status in ("paused", "active"):
        add_campaign(clinic, **fields, status=status, cool_down="0")
        clinic.wait(days=1)
    assert (invited(clinic), invited(clinic, "joe")) == (["02-10 09:00"], [])


def test_once_can_ask_a_clinicians_patients_by_link(clinic):
    clinic.add_patient("joe", phone=JOE, clinician="okafor")
    add_campaign(clinic, kind="once", clinicians=["okafor"], mode="link")
    clinic.work()
    assert [(s["patient"], s["mode"]) for s in clinic.items("surveys")] == [("joe", "link")]


def test_recurring_keeps_its_rhythm_on_each_patients_clock(clinic):
    west = "America/Los_Angeles"
    add_campaign(clinic, **DAILY, local_time="11:00")
    clinic.work()
    clinic.add_patient("joe", phone=JOE, timezone=west)
    clinic.wait(days=6)
    expected = ["02-08 11:00", "02-09 11:00", "02-10 11:00"]
    assert invited(clinic) == invited(clinic, "joe", west) == expected


def test_changing_the_hour_does_not_repeat_todays_round(clinic):
    add_campaign(clinic, **DAILY, local_time="11:00")
    clinic.wait(hours=2)
    add_campaign(clinic, **DAILY, local_time="15:00")
    clinic.wait(days=4)
    assert invited(clinic) == ["02-08 11:00", "02-09 15:00", "02-10 15:00"]


def test_an_outage_leaves_no_pile_of_rounds(clinic):
    add_campaign(clinic, **DAILY | {"rounds": 6})
    clinic.work()
    clinic.clock.move_to(local("02-12 12:00").astimezone(clinic.clinic.now().tzinfo))
    clinic.wait(days=4)
    assert invited(clinic) == ["02-08 10:00", "02-12 12:00", "02-13 10:00"]


def test_overlapping_campaigns_cannot_both_pass_the_cool_down(clinic):
    for name in "abc":
        add_campaign(clinic, name, **ONCE)
    with ThreadPoolExecutor(6) as workers:
        list(workers.map(lambda _: plan_and_send(clinic, "maria"), range(6)))
    clinic.wait(days=10)
    clinic.add_patient(language="es")
    clinic.work()
    assert len(surveys(clinic)) == 1


def test_a_send_cut_short_is_charged_and_sent_once(clinic, monkeypatch):
    add_campaign(clinic, reminder_before=None)
    book(clinic, "02-10 10:00")
    with monkeypatch.context() as patch:
        patch.setattr("bot.planning.sender.hand_over", None)
        with pytest.raises(TypeError):
            start_text(clinic.clinic, clinic.store.ref(Line, MARIA))
    left = clinic.get("campaigns/before/funnel")["budget_left"]
    assert left < 100_000 and not surveys(clinic)
    clinic.work()
    assert clinic.get("appointments/v1")["surveys"] == [s["id"] for s in surveys(clinic)]
    assert (len(surveys(clinic)), clinic.get("campaigns/before/funnel")["budget_left"]) == (1, left)


def test_the_budget_holds_across_workers_and_staff_see_it_run_out(clinic):
    fields = {"kind": "once", "patients": add_patients(clinic, 8)}
    add_campaign(clinic, **fields, status="draft")
    each = clinic.get("campaigns/before/preview?limit=1")["segments"]
    add_campaign(clinic, **fields, budget=3 * each + 1)
    rows = clinic.items("campaigns/before/preview?limit=2")
    assert [row["left_out"][0]["reason"] for row in rows if not row["sends"]] == ["budget"] * 5

    with ThreadPoolExecutor(8) as workers:
        list(workers.map(lambda p: plan_and_send(clinic, p), fields["patients"]))
    clinic.work()
    assert len(clinic.items("surveys")) == 3
    assert clinic.get("campaigns/before/funnel")["out_of_budget"]
    assert [task.kind for task in clinic.store.each(Task, "status", ("open",))] == ["budget"]

    assert not add_campaign(clinic, **fields, budget=8 * each)["out_of_budget"]
    clinic.work()
    assert len(clinic.items("surveys")) == 8


def test_an_ignored_survey_gives_back_what_it_did_not_use(clinic):
    add_campaign(clinic, **ONCE, budget=100)
    clinic.wait(days=4)
    assert clinic.get("campaigns/before/funnel")["budget_left"] == 100 - len(clinic.received())


def test_the_preview_counts_what_is_then_sent(clinic):
    clinic.add_patient(first_name="Lucía")
    clinic.add_patient("joe", phone=JOE, first_name="Lucia")
    book(clinic, "02-12 10:00")
    book(clinic, "02-12 11:00", "v2", "joe")
    body = {"name": "x", "kind": "previsit", "questionnaires": ["meds"]}
    preview = clinic.api("POST", "campaign-previews", body)
    accented, plain = (sum(s["segments"] for s in row["sends"]) for row in preview["items"])
    assert accented > plain
    assert (preview["segments"], preview["total"]) == (accented + plain, 2)
    assert preview["cost"] == pytest.approx((accented + plain) * 0.0125)
    assert clinic.items("campaigns") == []

    add_campaign(clinic)
    clinic.wait_until(local("02-09 10:01"))
    assert invited(clinic) == [shown(preview["items"][0]["sends"][0]["at"])]
    answer_meds(clinic)
    clinic.wait(days=3)
    assert sum(count_segments(text.body) for text in clinic.twilio.thread(MARIA)) == accented


def test_the_preview_says_who_is_left_out_and_why(clinic):
    add_patients(clinic, 6)
    clinic.add_patient("p0", phone="+12025550110", consent=False)
    clinic.text("STOP", phone="+12025550111")
    clinic.invite(patient="p2")
    for number, fields in enumerate([{}, {}, {}, {"status": "cancelled"}, {"clinician": "wu"}]):
        book(clinic, f"02-12 1{number}:00", f"v{number}", f"p{number}", **fields)
    book(clinic, "02-08 10:10", "v5", "p5")
    add_campaign(clinic, status="draft", clinicians=["lee"], reminder_before=None)
    rows = clinic.items("campaigns/before/preview?limit=4")
    assert [out["reason"] for row in rows for out in row["left_out"]] == [
        *("too_late", "no_consent", "opted_out", "cool_down", "cancelled", "not_covered")
    ]
    assert clinic.request("GET", "campaigns/before/preview?cursor=x").status_code == 422


def test_the_funnel_shows_how_far_people_got(clinic):
    add_patients(clinic, 4)
    clinic.twilio.faults.fail_later(30006, phone="+12025550113", times=None)
    add_campaign(clinic, **ONCE)
    clinic.work()
    answer_meds(clinic)
    clinic.text("1958", 1, 1, phone="+12025550110")
    clinic.text("STOP", phone="+12025550111")
    clinic.wait(days=4)
    funnel = clinic.get("campaigns/before/funnel")
    steps = "planned", "delivered", "started", "completed", "opted_out", "not_reached", "expired"
    assert [funnel[step] for step in steps] == [5, 4, 2, 1, 1, 1, 2]
    assert funnel["drop_outs"] == [
        {"place": "identity", "surveys": 2},
        {"place": "meds.q3", "surveys": 1},
    ]
    assert funnel["cost"] == pytest.approx(funnel["segments"] * 0.0125)


def test_the_day_list_joins_visits_with_their_surveys_or_says_why_not(clinic):
    add_campaign(clinic, survey_before="1d")
    clinic.add_patient("joe", phone=JOE, consent=False)
    add_patients(clinic, 1, clinician="wu")
    book(clinic, "02-09 08:00")
    book(clinic, "02-09 09:00", "v2", "joe")
    book(clinic, "02-09 19:30", "v3", "p0")
    book(clinic, "02-09 12:00", "v4", "p0", status="cancelled")
    book(clinic, "02-10 00:00", "v5", "p0")
    clinic.wait(minutes=5)
    day = visits_on(clinic.clinic, date(2027, 2, 9))
    assert [(v.patient.id, len(v.surveys), v.why_no_survey) for v in day] == [
        ("maria", 1, None),
        ("joe", 0, "No consent to texts"),
        ("p0", 0, "The survey is still to be sent"),
    ]
    assert [v.appointment.id for v in day if v.clinician == "wu"] == ["v3"]
