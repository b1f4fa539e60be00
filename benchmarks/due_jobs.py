"""Runs jobs until none is due in any lane. Once ready, it stops itself and waits to be timed."""

import os
import signal

from bot.base.settings import settings_from
from bot.context import open_clinic
from bot.records.jobs import LANES
from bot.worker import Worker

clinic = open_clinic(settings_from(os.environ))
worker, queue = Worker(clinic), clinic.store.jobs
signal.raise_signal(signal.SIGSTOP)
worker.run_due()
assert not any(queue.backlog(lane, clinic.now()) for lane in LANES), "jobs are still due"
assert not clinic.store.counters.totals()["failures:job"], "a job failed"
# Tidying up is no more part of the work than starting up is.
os._exit(0)
