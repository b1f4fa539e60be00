"""The store's memory for a finished survey, and that of `previsit run` at rest."""

import time
from collections.abc import Iterator
from pathlib import Path

import psutil
import requests

from benchmarks.figures import Figure
from benchmarks.load import MEDS_REPLIES, invite
from bot.worker import Worker
from tests.support.service import service_on
from tests.support.valkey import Valkey

SURVEYS = 500
# Enough that the indexes have left their small, packed form, and that fixed costs are paid.
SURVEYS_BEFORE = 2100


def measure(folder: Path) -> Iterator[Figure]:
    yield _survey(folder)
    yield _at_rest(folder)


def _survey(folder: Path) -> Figure:
    with Valkey(folder / "store") as store, service_on(store.url, folder) as service:
        service.start("web", WEB_CONCURRENCY=2).wait_until_healthy()

        def used() -> int:
            return sum(
                store.client.memory_usage(key, 0) or 0 for key in store.client.scan_iter(count=1000)
            )

        invite(service, range(SURVEYS_BEFORE))
        numbers = range(SURVEYS_BEFORE, SURVEYS_BEFORE + SURVEYS)
        for number in numbers:
            service.add_patient(number)
        service.twilio.settle(120)
        before, mails = used(), len(service.mailbox.messages)
        for phone in invite(service, numbers):
            for reply in MEDS_REPLIES:
                service.twilio.text(phone, reply)
        service.twilio.settle(300)
        Worker(service.clinic).run_due()
        assert len(service.mailbox.messages) == mails + SURVEYS
        each = (used() - before) / SURVEYS
    return Figure("KB in the store for a finished survey", each / 1000, 4, f"Mean of {SURVEYS}")


def _at_rest(folder: Path) -> Figure:
    with Valkey(folder / "unused") as store, service_on(store.url, folder) as service:
        run = service.start("run", REDIS_URL="", WEB_CONCURRENCY=2).wait_until_healthy()
        for number in range(20):
            service.twilio.text(f"+120255501{number:02}", "helo, who is this?")
            requests.get(f"{run.url}/console")
        time.sleep(10)
        usage = [
            p.memory_full_info() for p in (psutil.Process(run.process.pid), *run.descendants())
        ]
    resident = sum(process.rss for process in usage) / 2**20
    detail = f"Resident memory of {len(usage)} processes, added up"
    if hasattr(usage[0], "pss"):
        detail += f"; {sum(p.pss for p in usage) / 2**20:.0f} with shared pages counted once"
    return Figure("MB for `previsit run` at rest", resident, 350, detail)
