"""A clinic of 100,000 patients beside one of 10,000. Each has 200 visits a day.

PREVISIT_BENCH_PATIENTS=500 gives a quick look, with all else in proportion.
"""

import csv
import os
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack
from datetime import UTC, datetime, timedelta
from functools import partial
from itertools import islice
from pathlib import Path

import requests

from benchmarks.figures import Figure, medians
from benchmarks.history import live_through
from benchmarks.load import invite, over_lasting_connections, webhooks
from benchmarks.time_slices import Timed, by_turns
from bot.access.sessions import start_session
from bot.access.users import NewUser, add_user
from bot.clinic.campaign_changes import save_campaign
from bot.console.visitor import COOKIE
from bot.records.alerts import Alert
from bot.records.campaigns import Campaign, CampaignDetails
from bot.records.patients import Patient
from bot.records.tasks import Task
from bot.worker import Worker
from tests.support.service import fictional_phone, service_on
from tests.support.valkey import Valkey

SMALL = int(os.environ.get("PREVISIT_BENCH_PATIENTS", "10000"))
VISITS_A_DAY = SMALL // 50
FIRST_DAY = datetime.now(UTC).date() + timedelta(days=10)
# One patient in this many has answered a survey.
RESULTS_APART = 25
# Fictional numbers are few, so the largest roster shares some phones, as couples do.
PHONES = 69_000
PATIENTS_A_ROUND = 16
ROUNDS = 15

PAGES = {
    "A day's visits": "?day={day}",
    "Alerts": "/alerts",
    "A patient's page": "/patients/{patient}",
    "Patients": "/patients",
    "Inbox": "/inbox",
    "A campaign's funnel": "/campaigns/{campaign}",
}


class Sized:
    def __init__(self, stack: ExitStack, folder: Path, patients: int) -> None:
        self.patients = patients
        self.store = stack.enter_context(Valkey(folder))
        self.service = stack.enter_context(service_on(self.store.url, folder))
        self.clinic = clinic = self.service.clinic
        campaign = CampaignDetails(
            name="Before visits", kind="previsit", questionnaires=["meds"], budget=None
        )
        save_campaign(clinic, "all", campaign)
        Worker(clinic).run_due()
        self.admin = add_user(clinic, NewUser(name="Alex", role="admin", email="alex@example.org"))
        self._roster = _roster(folder, patients)
        self._days = [
            FIRST_DAY + timedelta(days=n) for n in range(patients // RESULTS_APART // VISITS_A_DAY)
        ]

    def start_import(self) -> Timed:
        return Timed(self.service.start("roster", "import", str(self._roster)))

    def start_planning(self) -> Timed:
        assert self.clinic.store.count(Patient) == self.patients
        root = Path(__file__).parents[1]
        server = self.service.start("-m", "benchmarks.due_jobs", program="python", PYTHONPATH=root)
        return Timed(server, stops_itself=True)

    def start_serving(self) -> None:
        service, count = self.service, (ROUNDS + 1) * PATIENTS_A_ROUND
        service.twilio.faults.script("callbacks_lost", times=None)
        self._phones = iter(invite(service, range(PHONES, PHONES + count)))
        self._server = service.start("web", WEB_CONCURRENCY=2).wait_until_healthy()

    def turn_seconds(self) -> float:
        batch = [webhooks(self.service, phone) for phone in islice(self._phones, PATIENTS_A_ROUND)]
        return 1 / over_lasting_connections(self._server, batch, 1)

    def gather_results(self) -> str:
        results, store = live_through(self.clinic, self._days), self.clinic.store
        alerts, tasks = store.count(Alert, "unresolved"), store.count(Task, "status", ("open",))
        assert results == len(self._days) * VISITS_A_DAY and alerts and tasks
        return f"{results} results, {alerts} open alerts and {tasks} open tasks"

    def page_timer(self, path: str) -> Callable[[], float]:
        store, browser = self.clinic.store, requests.Session()
        browser.cookies[COOKIE] = start_session(self.clinic, self.admin)
        path = path.format(
            day=self._days[-1],
            patient=store.ref(Patient, f"r{len(self._days) * VISITS_A_DAY - 1}"),
            campaign=store.ref(Campaign, "all"),
        )
        return partial(_seconds, browser, f"{self.service.url}/console{path}")


def measure(folder: Path) -> Iterator[Figure]:
    with ExitStack() as stack:
        small, large = both = [Sized(stack, folder / str(n), n) for n in (SMALL, 10 * SMALL)]
        yield from _import_and_planning(small, large)
        for sized in both:
            sized.start_serving()
        yield _compare("A turn", medians(small.turn_seconds, large.turn_seconds, rounds=ROUNDS))
        print(f"       With {large.gather_results()}, against {small.gather_results()}:")
        for name, path in PAGES.items():
            yield _compare(name, medians(*(sized.page_timer(path) for sized in both), rounds=41))


def _import_and_planning(small: Sized, large: Sized) -> Iterator[Figure]:
    few, many = by_turns(small.start_import, large.start_import)
    planning = by_turns(small.start_planning, large.start_planning)
    short, long = few.seconds + planning[0].seconds, many.seconds + planning[1].seconds
    each = large.store.client.info("memory")["used_memory"] / large.patients
    detail = (
        f"{long:.0f} s against {short:.1f} s; the import alone "
        f"{many.seconds:.0f} s in {many.megabytes:.0f} MB against "
        f"{few.seconds:.1f} s in {few.megabytes:.0f} MB; "
        f"{each:.0f} bytes in the store for a patient with a planned visit"
    )
    yield Figure("Import and planning, ten times the rows", long / short, 12, detail)
    name = f"Import and planning of {small.patients:,} rows, against the import alone"
    yield Figure(name, short / few.seconds, 3.5, f"{short:.1f} s against {few.seconds:.1f} s")


def _compare(name: str, seconds: list[float]) -> Figure:
    small, large = seconds
    detail = f"{large * 1000:.1f} ms against {small * 1000:.1f} ms"
    return Figure(f"{name}, ten times the patients", large / small, 1.3, detail)


def _seconds(browser: requests.Session, address: str) -> float:
    started = time.perf_counter()
    assert browser.get(address, allow_redirects=False).status_code == 200
    return time.perf_counter() - started


def _roster(folder: Path, patients: int) -> Path:
    path = folder / "roster.csv"
    with path.open("w", newline="") as file:
        table = csv.writer(file)
        table.writerow(
            [
                "patient",
                "first_name",
                "last_name",
                "phone",
                "birth_date",
                "consent",
                "clinician",
                "medications",
                "appointment",
                "starts_at",
            ]
        )
        for n in range(patients):
            day, slot = divmod(n, VISITS_A_DAY)
            starts_at = f"{FIRST_DAY + timedelta(days=day)} {9 + slot % 8:02}:00"
            surname = "".join("bdfgklmnrt"[int(digit)] + "a" for digit in f"{n:06}").title()
            person = [f"r{n}", "Maria", surname, fictional_phone(n % PHONES), "1958-03-14", "yes"]
            table.writerow([*person, "lee", "metformin; lisinopril", f"v{n}", starts_at])
    return path
