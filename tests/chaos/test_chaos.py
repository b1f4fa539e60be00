"""Surveys, a campaign and urgent alerts while processes are killed and Twilio misbehaves.

`make chaos` runs 500 conversations.
"""

import os
import random
import threading
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

import pytest

from bot.records import jobs
from bot.store import StoreUnavailable
from tests.chaos.counting import count_faults, count_under_way
from tests.chaos.robots import CAMPAIGN, REMINDER_HOURS, Api, cast_robots
from tests.chaos.saboteur import Saboteur
from tests.support.service import service_on
from tests.support.valkey import Valkey, valkey_cluster, wait_until

CONVERSATIONS = int(os.environ.get("PREVISIT_CHAOS_CONVERSATIONS", "16"))
SEED = int(os.environ.get("PREVISIT_CHAOS_SEED", "1"))
KILLS = 3 * max(1, CONVERSATIONS // 50)
SECONDS_ALLOWED = 180 + CONVERSATIONS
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
TIMING = {
    "PREVISIT_LEASE": "5s",
    "PREVISIT_CATCH_UP_EVERY": "2s",
    # An escalation would hide the loss of the first text or e-mail.
    "PREVISIT_ESCALATE_AFTER": "1d",
}


@pytest.fixture(params=["one store", "a cluster of three"])
def stores(request, tmp_path):
    if request.param == "one store":
        with Valkey(tmp_path / "store") as store:
            yield [store]
    else:
        with valkey_cluster(tmp_path) as nodes:
            yield nodes


def test_nothing_is_lost_doubled_or_stuck(stores, tmp_path):
    chance = random.Random(SEED)
    with service_on(stores[0].url, tmp_path, **TIMING) as service:
        api, robots = Api(service), cast_robots(service, CONVERSATIONS, KILLS, chance)
        service.twilio.faults.chaos(SEED, MISDEEDS)
        saboteur = Saboteur(service, stores, KILLS, chance)
        campaign = {"name": "Before a visit", "kind": "previsit", "questionnaires": ["meds"]}
        lead = {"reminder_before": f"{REMINDER_HOURS}h", "budget": None}
        api.call("PUT", f"campaigns/{CAMPAIGN}", campaign | lead)
        for robot in robots:
            if not robot.has_visit:
                robot.send_survey(api)

        run = Run(service, api, robots)
        run.converse(saboteur, chance)
        wait_until(lambda: is_quiet(service), "the last jobs", seconds=120)

        tally, struck = count_faults(service, api, robots), service.twilio.faults.struck.total()
        done = {
            "visits": sum(robot.has_visit and robot.arrived for robot in robots),
            "reminder replies": sum("C" in robot.said for robot in robots),
            "danger texts": sum(robot.danger in robot.said for robot in robots),
        }
        print(f"\n{CONVERSATIONS} conversations, {KILLS} kills, {struck} Twilio faults, {done}")
        print(f"Kills with these under way: {dict(run.kills_amid)}")
        print(f"Faults: {tally}")
        assert struck and all(done.values())
        assert tally == dict.fromkeys(tally, 0)


class Run:
    """Lets the robots talk, and sets off a new wave of them just before each kill."""

    def __init__(self, service, api, robots):
        self._service, self._api, self._robots = service, api, robots
        self._wave, self._over = 0, threading.Event()
        self.kills_amid = Counter()

    def converse(self, saboteur, chance):
        deadline, moves = time.monotonic() + SECONDS_ALLOWED, {}
        with ThreadPoolExecutor(17) as threads:
            killing = threads.submit(self._kill_at_seeded_points, saboteur, chance)
            try:
                while not all(r.is_done for r in self._robots) and time.monotonic() < deadline:
                    self._start_moves(threads, moves)
                    if killing.done():
                        killing.result()
                    time.sleep(0.05)
            finally:
                self._over.set()
            killing.result()

    def _start_moves(self, threads, moves):
        for robot in self._robots:
            if last := moves.get(robot.patient):
                if not last.done():
                    continue
                last.result()
            if move := robot.next_move(self._service.twilio, self._api, self._wave):
                moves[robot.patient] = threads.submit(move)

    def _kill_at_seeded_points(self, saboteur, chance):
        for moment in sorted(chance.uniform(0.02, 0.9) for _ in range(KILLS)):
            self._wait(lambda moment=moment: self._progress() >= moment, SECONDS_ALLOWED)
            self._wave += 1
            # Bounded, since a robot may be waiting for a text that the last kill held up.
            self._wait(self._wave_has_begun, 2)
            time.sleep(chance.uniform(0, 0.3))
            under_way = count_under_way(self._service, self._robots)
            self.kills_amid.update({name: int(count > 0) for name, count in under_way.items()})
            saboteur.kill()
        self._wave += 1

    def _progress(self):
        """The share of their surveys that the robots who have arrived have seen."""
        arrived = [robot for robot in self._robots if robot.arrived]
        return sum(len(robot.seen) for robot in arrived) / (14 * len(arrived))

    def _wave_has_begun(self):
        visits = [r.arrived for r in self._robots if r.has_visit and r.wave == self._wave]
        dangers = [
            r.danger in r.said for r in self._robots if r.danger and r.wave == self._wave - 1
        ]
        return any(visits) and any(dangers)

    def _wait(self, condition, seconds):
        deadline = time.monotonic() + seconds
        while not condition() and time.monotonic() < deadline and not self._over.wait(0.01):
            pass


def is_quiet(service):
    """Nothing is due or leased, and no text awaits its check."""
    try:
        soon = service.clinic.now() + timedelta(minutes=5)
        return not any(service.clinic.store.jobs.due(list(jobs.LANES), soon, 1).values())
    except StoreUnavailable:
        return False
