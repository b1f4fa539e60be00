"""Claims jobs, runs them, and settles what becomes of each."""

import logging
import threading
from collections.abc import Sequence
from datetime import datetime, timedelta

from bot.context import Clinic
from bot.planning.sender import OverTheRate
from bot.store import StoreUnavailable
from bot.store.jobs import Job
from bot.store.metrics import record_failure
from bot.worker.handlers import HANDLERS
from flows.errors import Refused

# Doubles with each try.
_FIRST_RETRY = timedelta(seconds=2)
_LONGEST_RETRY = timedelta(hours=1)

log = logging.getLogger(__name__)


class JobRunner:
    def __init__(self, clinic: Clinic) -> None:
        self._clinic = clinic
        self._queue = clinic.store.jobs
        self._kinds = {kind.name: kind for kind in HANDLERS}
        self._running: dict[int, Job] = {}
        # A lease must not be renewed while its job is being settled.
        self._lock = threading.Lock()

    def run(self, job: Job) -> None:
        """Does nothing if another worker has it. With the store unavailable, its lease runs out."""
        self.run_all([job])

    def run_all(self, jobs: Sequence[Job]) -> None:
        """Does as `run` for each, but claims and finishes them together, which saves disk syncs."""
        places = {id(job): job.score for job in jobs}
        claimed = self._queue.claim_all(jobs, self._lease_end())
        if suspect := next((job for job in claimed if job.tries > 1), None):
            # It runs alone, so that one which kills its worker uses up no other's tries.
            for job in claimed:
                if job is not suspect:
                    self._queue.put_back(job, places[id(job)])
            claimed = [suspect]
        with self._lock:
            self._running |= {id(job): job for job in claimed}
        outcomes: list[tuple[Job, Exception | None]] = []
        try:
            for job in claimed:
                outcomes.append((job, fault := self._attempt(job)))
                if isinstance(fault, StoreUnavailable):
                    break
        finally:
            with self._lock:
                for job in claimed:
                    del self._running[id(job)]
        self._queue.finish_all([job for job, fault in outcomes if fault is None])
        for job, fault in outcomes:
            if isinstance(fault, OverTheRate | StoreUnavailable):
                self._queue.put_back(job, places[id(job)])
                if isinstance(fault, StoreUnavailable):
                    raise fault
            elif fault:
                self._retry_or_park(job, fault)

    def renew_leases(self) -> None:
        with self._lock:
            for job in self._running.values():
                self._queue.renew(job, self._lease_end())

    def _attempt(self, job: Job) -> Exception | None:
        kind = self._kinds.get(job.kind)
        if kind is None:
            return Refused("This version of Previsit does not know this kind of job.")
        # Twice the limit, since workers also die for reasons that are not the job's.
        if job.tries > 2 * kind.most_tries:
            return Refused("The worker stopped each time that it ran this job.")
        try:
            HANDLERS[kind](self._clinic, job.subject)
        except Exception as fault:
            return fault
        return None

    def _retry_or_park(self, job: Job, fault: Exception) -> None:
        kind, now = self._kinds.get(job.kind), self._clinic.now()
        record_failure(self._clinic.store, "job")
        details = {"kind": job.kind, "tries": job.tries}
        if kind and job.tries < kind.most_tries:
            log.warning("job failed", extra=details, exc_info=fault)
            wait = min(_FIRST_RETRY * 2 ** min(job.tries - 1, 20), _LONGEST_RETRY)
            self._queue.retry(job, now + wait)
            return
        log.error("job parked", extra=details, exc_info=fault)
        reason = (
            str(fault) if isinstance(fault, Refused) else f"{type(fault).__name__}: see the log."
        )
        self._queue.park(job, kind.purpose if kind else job.kind, reason, now)

    def _lease_end(self) -> datetime:
        return self._clinic.now() + self._clinic.settings.lease
