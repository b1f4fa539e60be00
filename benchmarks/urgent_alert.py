"""From the patient's text until the clinician has both the text and the e-mail."""

import statistics
import time
from collections.abc import Iterator
from pathlib import Path

from benchmarks.figures import Figure
from bot.records import jobs
from bot.texting.staff_requests import queue_survey
from tests.support.service import ON_CALL_PHONE, Service, fictional_phone, service_on
from tests.support.valkey import Valkey

ALERTS = 10
# Some of the queue is sent while it is being filled.
QUEUED = 10_300


def measure(folder: Path) -> Iterator[Figure]:
    settings = {"PREVISIT_SEND_RATE": 1, "PREVISIT_ESCALATE_AFTER": "1d"}
    with Valkey(folder / "store") as store, service_on(store.url, folder, **settings) as service:
        service.start("run", WEB_CONCURRENCY=2).wait_until_healthy()
        clinic, idle = service.clinic, [_seconds_to_alert(service) for _ in range(ALERTS)]
        for number in range(QUEUED):
            queue_survey(clinic, service.add_patient(number), ["meds"])
        busy = [_seconds_to_alert(service) for _ in range(ALERTS)]
        detail = (
            f"Median {statistics.median(busy):.2f} s with "
            f"{clinic.store.jobs.backlog(jobs.TEXTS, clinic.now())} texts queued, "
            f"{statistics.median(idle):.2f} s with none"
        )
    yield Figure("Seconds to the slowest urgent alert", max(busy), 5, detail)


def _seconds_to_alert(service: Service) -> float:
    count, started = len(service.mailbox.messages) + 1, time.perf_counter()
    service.twilio.text(fictional_phone(QUEUED + count), "I have chest pain")
    service.twilio.wait_for(ON_CALL_PHONE, count, timeout=60)
    service.mailbox.wait_for(count, timeout=60)
    return time.perf_counter() - started
