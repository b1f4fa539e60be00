"""Faults that other systems had in deciding when to text."""

from contextlib import ExitStack
from datetime import UTC, datetime, timedelta

import requests

from bot.access.tokens import create_token
from bot.base.settings import settings_from
from bot.context import open_clinic
from bot.records.tasks import Task
from bot.rosters.importer import import_roster
from bot.sandbox.twilio import TwilioStandIn
from tests.support.campaigns import (
    add_campaign,
    book,
    invited,
    local,
    planned,
    reminders,
    shown,
    surveys,
)
from tests.support.clinic import JOE, MARIA, SECRET_KEY
from tests.support.processes import Previsit, serving_environment
from tests.support.rosters import read_roster, write_roster
from tests.support.valkey import wait_until


def be_down_until(clinic, when):
    clinic.clock.move_to(local(when).astimezone(UTC))


def test_one_unsendable_text_holds_up_nobody(clinic):
    clinic.twilio.faults.refuse(20429, http_status=429, times=None, phone=MARIA)
    clinic.add_patient("joe", phone=JOE)
    add_campaign(clinic, kind="once", patients="all")
    clinic.work()
    assert len(clinic.received(JOE)) == 1
    clinic.wait(hours=3)
    tries = clinic.twilio.faults.struck["refuse"]
    clinic.wait(days=3)
    assert 1 < tries == clinic.twilio.faults.struck["refuse"] < 20
    assert surveys(clinic)[0]["status"] == "undeliverable"
    tasks = clinic.store.each(Task, "status", ("open",))
    assert [(task.kind, task.patients) for task in tasks] == [("failed_send", ["maria"])]


def test_four_web_processes_and_two_workers_send_each_text_once(valkey, tmp_path):
    phones = [f"+120255501{number:02}" for number in range(100)]
    with ExitStack() as stack:
        twilio = stack.enter_context(TwilioStandIn())
        environment = serving_environment(
            tmp_path,
            REDIS_URL=valkey.url,
            PREVISIT_SECRET_KEY=SECRET_KEY,
            WEB_CONCURRENCY=4,
            PREVISIT_SEND_WINDOW="00:00-24:00",
            PREVISIT_SEND_RATE=1000,
            TWILIO_ACCOUNT_SID=twilio.account_sid,
            TWILIO_AUTH_TOKEN=twilio.auth_token,
            TWILIO_FROM_NUMBER=twilio.number,
            TWILIO_API_URL=twilio.url,
        )
        web, *workers = (
            stack.enter_context(Previsit(tmp_path, environment, role))
            for role in ("web", "worker", "worker")
        )
        clinic = open_clinic(settings_from(environment))
        stack.callback(clinic.close)
        http = stack.enter_context(requests.Session())
        http.trust_env = False
        http.headers["Authorization"] = f"Bearer {create_token(clinic, 'tests')}"
        web.wait_until_healthy()
        for worker in workers:
            worker.wait_for_output("The worker is running")

        def put(path, **body):
            http.put(f"{web.url}/api/v1/{path}", json=body).raise_for_status()

        tomorrow = (datetime.now(UTC) + timedelta(days=1)).isoformat()
        for n, phone in enumerate(phones):
            put(f"patients/{n}", first_name="Al", last_name="Roe", phone=phone, consent=True)
            put(f"appointments/{n}", patient=str(n), starts_at=tomorrow)
        put("campaigns/c", name="c", kind="previsit", questionnaires=["meds"], reminder_before=None)
        for phone in phones:
            twilio.wait_for(phone, timeout=60)

        def is_idle():
            soon = clinic.now() + clinic.settings.lease
            lanes = ("planning", "agendas", "texts")
            return not any(clinic.store.jobs.backlog(lane, soon) for lane in lanes)

        wait_until(is_idle, "the workers to finish")
        assert sorted(message.phone for message in twilio.messages) == phones
        assert http.get(f"{web.url}/api/v1/campaigns/c/funnel").json()["planned"] == 100


def test_a_slightly_late_send_goes_once(clinic):
    add_campaign(clinic, reminder_before=None)
    book(clinic, "02-12 09:00")
    clinic.wait_until(local("02-09 08:58"))
    be_down_until(clinic, "02-09 09:07")
    clinic.wait(hours=1)
    assert [shown(message.at) for message in clinic.twilio.messages] == ["02-09 09:07"]


def test_a_backlog_waits_for_the_morning_and_drops_what_is_stale(clinic):
    past, coming = "+12025550143", JOE
    clinic.add_patient("past", phone=past)
    clinic.add_patient("coming", phone=coming)
    add_campaign(clinic, survey_before="1d", reminder_before="20h")
    book(clinic, "02-09 15:00", "v1", "past")
    book(clinic, "02-10 15:00", "v2", "coming")
    clinic.invite()
    before = len(clinic.twilio.messages)
    be_down_until(clinic, "02-10 02:30")
    clinic.wait_until(local("02-10 12:00"))

    sent = clinic.twilio.messages[before:]
    assert {shown(message.at) for message in sent} == {"02-10 09:00"}
    assert sorted(message.phone for message in sent) == [MARIA, coming, coming]
    assert len(reminders(clinic, coming)) == 1
    for message in sent:
        lasts = timedelta(seconds=int(message.parameters["ValidityPeriod"]))
        assert message.at < message.at + lasts <= local("02-10 20:00")


def test_a_clock_change_moves_no_survey_and_a_time_it_skips_is_reported(clinic, tmp_path):
    daily = {"kind": "recurring", "patients": ["maria"], "every": "1d", "rounds": 4}
    add_campaign(clinic, **daily, starts_at="2027-03-12T09:00:00-05:00")
    clinic.wait_until(local("03-17 12:00"))
    assert invited(clinic) == ["03-12 09:00", "03-13 09:00", "03-14 09:00", "03-15 09:00"]

    path = write_roster(tmp_path / "r.csv", {"starts_at": "2027-03-14 02:30"})
    report = import_roster(clinic.clinic, read_roster(path)[0], "Pat")
    assert [(problem.row, problem.column) for problem in report.problems] == [(2, "starts_at")]
    assert clinic.items("appointments") == []


def test_a_reminder_shows_the_local_time(open_clinic_with):
    clinic = open_clinic_with(timezone="America/Los_Angeles")
    clinic.add_patient()
    add_campaign(clinic)
    book(clinic, datetime(2027, 2, 10, 1, 30, tzinfo=UTC))
    clinic.wait(days=2)
    (reminder,) = reminders(clinic)
    assert "Tue Feb 9, 5:30 PM" in reminder


def test_only_the_reminder_for_the_new_time_goes(clinic):
    add_campaign(clinic)
    book(clinic, "02-09 09:30")
    clinic.twilio.faults.refuse(20429, http_status=429, times=2)
    clinic.work()
    assert clinic.received() == []
    book(clinic, "02-11 14:00")
    assert ("reminder", "02-10 14:00") in planned(clinic)
    clinic.wait(days=4)
    (reminder,) = reminders(clinic)
    assert "Thu Feb 11, 2:00 PM" in reminder


def test_nothing_goes_for_a_visit_cancelled_a_second_before(clinic):
    add_campaign(clinic, survey_before="1d")
    book(clinic, "02-10 14:00")
    clinic.wait_until(local("02-09 13:59:59"))
    book(clinic, "02-10 14:00", status="cancelled")
    clinic.wait(days=2)
    assert clinic.twilio.messages == []


def test_repeated_rows_are_one_patient_and_one_send(clinic, tmp_path):
    add_campaign(clinic, reminder_before=None)
    spellings = ["(202) 555-0142", "2025550142.0", "+1 202 555 0142", "2.02556E+09"]
    rows = ({"patient": None, "phone": p, "starts_at": "2027-02-10 09:30"} for p in spellings)
    roster = read_roster(write_roster(tmp_path / "r.csv", *rows))[0]
    report = import_roster(clinic.clinic, roster, "Pat", skip_problems=True)
    clinic.wait(hours=1)
    assert [(problem.row, problem.column) for problem in report.problems] == [(5, "phone")]
    assert (report.patients_added, report.visits_added) == (1, 1)
    assert [message.phone for message in clinic.twilio.messages] == ["+12025550142"]
