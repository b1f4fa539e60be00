"""A clinic of 100,000 patients beside one of 10,000. Each has 200 visits a day."""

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
from benchmarks.load import invite, turns_a_second, webhooks
from bot.access.sessions import start_session
from bot.access.users import NewUser, add_user
from bot.clinic.campaign_changes import save_campaign
from bot.console.visitor import COOKIE
from bot.records.campaigns import Campaign, CampaignDetails
from bot.records.patients import Patient
from bot.worker import Worker
from tests.support.service import fictional_phone, service_on
from tests.support.valkey import Valkey

SMALL = int(os.environ.get("PREVISIT_BENCH_PATIENTS", "10000"))
VISITS_A_DAY = 200
FIRST_DAY = datetime.now(UTC).date() + timedelta(days=10)
# Fictional numbers are few, so the largest roster shares some phones, as couples do.
PHONES = 69_000
PATIENTS_A_ROUND = 16
ROUNDS = 15


class Sized:
    def __init__(self, stack: ExitStack, folder: Path, patients: int) -> None:
        self.store = stack.enter_context(Valkey(folder))
        self.service = service = stack.enter_context(service_on(self.store.url, folder))
        clinic = service.clinic
        campaign = CampaignDetails(name="Before visits", kind="previsit", questionnaires=["meds"])
        save_campaign(clinic, "all", campaign)
        Worker(clinic).run_due()
        roster = _roster(folder, patients)
        started = time.perf_counter()
        importing = service.start("roster", "import", str(roster))
        _, status, usage = os.wait4(importing.process.pid, 0)
        assert status == 0, importing.stderr
        self.import_seconds, self.import_megabytes = (
            time.perf_counter() - started,
            usage.ru_maxrss / 1024,
        )
        Worker(clinic).run_due()
        self.seconds = time.perf_counter() - started
        self.store_bytes = self.store.client.info("memory")["used_memory"] / patients
        assert clinic.store.count(Patient) == patients

        service.twilio.faults.script("callbacks_lost", times=None)
        self.phones = iter(invite(service, range(PHONES, PHONES + (ROUNDS + 1) * PATIENTS_A_ROUND)))
        service.start("web", WEB_CONCURRENCY=2).wait_until_healthy()
        self.admin = add_user(clinic, NewUser(name="Alex", role="admin", email="alex@example.org"))

    def turn_seconds(self) -> float:
        batch = [webhooks(self.service, phone) for phone in islice(self.phones, PATIENTS_A_ROUND)]
        return 1 / turns_a_second(self.service.url, batch, 1)

    def page_timer(self, path: str) -> Callable[[], float]:
        clinic, browser = self.service.clinic, requests.Session()
        browser.cookies[COOKIE] = start_session(clinic, self.admin)
        refs = {
            "patient": clinic.store.ref(Patient, "r7"),
            "campaign": clinic.store.ref(Campaign, "all"),
        }
        return partial(_seconds, browser, f"{self.service.url}/console{path.format(**refs)}")


PAGES = {
    "A day's visits": f"?day={FIRST_DAY}",
    "Alerts": "/alerts",
    "A patient's page": "/patients/{patient}",
    "Patients": "/patients",
    "Inbox": "/inbox",
    "A campaign's funnel": "/campaigns/{campaign}",
}


def measure(folder: Path) -> Iterator[Figure]:
    with ExitStack() as stack:
        small, large = both = [Sized(stack, folder / str(n), n) for n in (SMALL, 10 * SMALL)]
        detail = (
            f"{large.seconds:.0f} s against {small.seconds:.0f} s; the import alone "
            f"{large.import_seconds:.0f} s in {large.import_megabytes:.0f} MB against "
            f"{small.import_seconds:.0f} s in {small.import_megabytes:.0f} MB; "
            f"{large.store_bytes:.0f} bytes in the store for a patient with a planned visit"
        )
        yield Figure(
            "Import and planning, ten times the rows", large.seconds / small.seconds, 12, detail
        )
        yield _compare("A turn", medians(small.turn_seconds, large.turn_seconds, rounds=ROUNDS))
        for name, path in PAGES.items():
            yield _compare(name, medians(*(sized.page_timer(path) for sized in both), rounds=41))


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
