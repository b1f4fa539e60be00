"""Runs the processes of the chaos run and kills them, and makes Twilio misbehave."""

import signal
import threading
import time
from datetime import UTC, datetime

MISDEEDS = {
    "too_many_requests": 0.05,
    "server_error": 0.03,
    "drop": 0.05,
    "accept_then_drop": 0.05,
    "accept_then_server_error": 0.03,
    "webhook_lost": 0.02,
    "webhook_doubled": 0.02,
    "twiml_lost": 0.02,
    "callbacks_lost": 0.05,
    "callbacks_early": 0.05,
    "callbacks_reordered": 0.05,
    "list_error": 0.05,
}


class Saboteur:
    """Each kill takes the web server, a worker or the store, in seeded order, and restarts it.

    It keeps a record of the two things that excuse a double.
    """

    def __init__(self, service, stores, kills, chance):
        self._service, self._stores, self._chance = service, stores, chance
        self._workers = [service.start("worker") for _ in range(2)]
        self._changing_workers = threading.Lock()
        self._web = service.start("web", WEB_CONCURRENCY=2)
        self._victims = [self._kill_worker, self._kill_web, self._kill_store] * (kills // 3)
        chance.shuffle(self._victims)
        # When a worker or the store died.
        self.jobs_cut_at = []
        # The phone of each request for Twilio's list that failed.
        self.lists_refused = []

    def upset_twilio(self, seed):
        faults = self._service.twilio.faults
        strikes = faults.strikes

        def strikes_and_notes(fault, phone):
            struck = strikes(fault, phone)
            if struck and fault == "list_error":
                self.lists_refused.append(phone)
            return struck

        faults.strikes = strikes_and_notes
        faults.chaos(seed, MISDEEDS)

    def kill(self):
        self._victims.pop()()

    def kill_all_workers(self):
        self._kill_workers([0, 1])

    def _kill_web(self):
        self._web.stop(signal.SIGKILL)
        self._web = self._service.start("web", WEB_CONCURRENCY=2).wait_until_healthy()

    def _kill_worker(self):
        self._kill_workers([self._chance.randrange(2)])

    def _kill_workers(self, places):
        with self._changing_workers:
            for place in places:
                self._workers[place].stop(signal.SIGKILL)
            self.jobs_cut_at.append(datetime.now(UTC))
            for place in places:
                self._workers[place] = self._service.start("worker")

    def _kill_store(self):
        store = self._chance.choice(self._stores)
        store.kill()
        self.jobs_cut_at.append(datetime.now(UTC))
        time.sleep(self._chance.uniform(0.2, 1.5))
        store.start()
