"""The worker's clock. APScheduler only ticks: every due time is in the store."""

import logging
import threading
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from datetime import UTC, timedelta
from functools import partial

from apscheduler.schedulers.background import BackgroundScheduler

from bot.channels.protocol import ChannelUnavailable
from bot.context import Clinic
from bot.records import jobs
from bot.store import StoreUnavailable
from bot.store.jobs import Job
from bot.texting.catch_up import catch_up
from bot.texting.circuit_breaker import halted_by
from bot.upkeep.liveness import key_meter
from bot.worker.handlers import Chore, chores
from bot.worker.job_runner import JobRunner

_TICK = timedelta(seconds=0.25)
_HEARTBEAT_EVERY = timedelta(seconds=5)
_BATCH = 32
# These wait until the replies from our time away are in: one may be a STOP or a last answer.
_AFTER_CATCHING_UP = (*jobs.PACED, jobs.CLINIC, jobs.TWILIO)

log = logging.getLogger(__name__)


class Worker:
    def __init__(self, clinic: Clinic) -> None:
        self._clinic = clinic
        self._runner = JobRunner(clinic)
        self._scheduler = BackgroundScheduler(
            timezone=UTC, job_defaults={"misfire_grace_time": None, "coalesce": True}
        )
        self._threads = ThreadPoolExecutor(sum(jobs.LANES.values()), "lane")
        self._free = {lane: threading.Semaphore(count) for lane, count in jobs.LANES.items()}
        self._caught_up = threading.Event()
        self._stopping = threading.Event()

    def start(self) -> None:
        settings = self._clinic.settings
        self._every(_TICK, "tick", self._tick)
        self._every(min(_HEARTBEAT_EVERY, settings.lease / 3), "heartbeat", self._heartbeat)
        self._every(settings.catch_up_every, "catch-up", self._catch_up)
        for chore in chores(settings):
            if chore.at_start:
                with suppress(StoreUnavailable):
                    self._clinic.store.meters.reset(chore.name)
            self._every(chore.every, chore.name, partial(self._do_chore, chore))
        self._scheduler.start()

    def stop(self) -> None:
        """Waits for the jobs under way."""
        self._stopping.set()
        if self._scheduler.running:
            self._scheduler.shutdown()
        self._threads.shutdown()

    def run_due(self) -> None:
        """Runs what is due, in this thread, until nothing is. For simulations with a set clock."""
        while True:
            due = self._due(self._open_lanes(jobs.LANES))
            if not any(due.values()):
                return
            for lane, batch in due.items():
                self._run_batch(lane, batch)

    def _every(self, period: timedelta, name: str, work: Callable[[], None]) -> None:
        self._scheduler.add_job(
            partial(_logged, name, work),
            "interval",
            seconds=period.total_seconds(),
            next_run_time=self._clinic.now(),
            name=name,
        )

    def _tick(self) -> None:
        held = () if self._caught_up.is_set() else _AFTER_CATCHING_UP
        for lane, due in self._due([lane for lane in jobs.LANES if lane not in held]).items():
            for _ in due:
                if self._stopping.is_set() or not self._free[lane].acquire(blocking=False):
                    break
                self._threads.submit(_logged, lane, partial(self._drain, lane))

    def _drain(self, lane: str) -> None:
        try:
            while not self._stopping.is_set() and (batch := self._due([lane])[lane]):
                if not self._run_batch(lane, batch):
                    return
        finally:
            self._free[lane].release()

    def _run_batch(self, lane: str, batch: list[Job]) -> bool:
        if lane == jobs.PLANNING:
            # An import leaves thousands, and each costs less than claiming it would.
            self._runner.run_all(batch)
            return True
        for job in batch:
            if lane in jobs.PACED:
                self._wait_for_rate()
            if self._stopping.is_set() or not self._open_lanes([lane]):
                return False
            self._runner.run(job)
        return True

    def _wait_for_rate(self) -> None:
        clinic = self._clinic
        while wait := clinic.store.meters.pace(0, clinic.settings.send_rate, clinic.now()):
            if self._stopping.wait(wait):
                return

    def _open_lanes(self, lanes: Iterable[str]) -> list[str]:
        return [lane for lane in lanes if lane not in jobs.PACED or self._has_its_turn(lane)]

    def _has_its_turn(self, lane: str) -> bool:
        """Tells whether sending is on, and no more pressing text waits for the rate."""
        earlier = list(jobs.PACED[: jobs.PACED.index(lane)])
        return not halted_by(self._clinic) and not (earlier and any(self._due(earlier).values()))

    def _due(self, lanes: list[str]) -> dict[str, list[Job]]:
        return self._clinic.store.jobs.due(lanes, self._clinic.now(), _BATCH)

    def _heartbeat(self) -> None:
        store = self._clinic.store
        self._runner.renew_leases()
        store.refresh_keys()
        store.meters.beat(jobs.HEARTBEAT, self._clinic.now())
        store.meters.beat(key_meter(store.secret_keys[0]), self._clinic.now())

    def _catch_up(self) -> None:
        try:
            if not self._caught_up.is_set():
                catch_up(self._clinic)
            else:
                self._do_chore(Chore("catch-up", self._clinic.settings.catch_up_every, catch_up))
        finally:
            self._caught_up.set()

    def _do_chore(self, chore: Chore) -> None:
        # A little under the period, so that a worker on its own never skips its turn.
        turn = self._clinic.store.meters.hit(chore.name, self._clinic.now(), chore.every * 0.9)
        if turn == 1:
            chore.run(self._clinic)


def _logged(name: str, work: Callable[[], None]) -> None:
    try:
        work()
    except StoreUnavailable:
        if name == "heartbeat":
            log.warning("the store is unavailable")
    except ChannelUnavailable:
        log.warning("Twilio's list of messages cannot be read")
    except Exception:
        log.exception("work failed", extra={"kind": name})
