"""Surveys, a campaign and urgent alerts while processes are killed and Twilio misbehaves.

`make chaos` runs 500 conversations.
"""

import os
import random
import threading
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor

import pytest

from tests.chaos.ambush import ambushes
from tests.chaos.api import Api
from tests.chaos.counting import Tally, count_under_way
from tests.chaos.robots import CAMPAIGN, REMINDER_HOURS, cast_robots
from tests.chaos.saboteur import Saboteur
from tests.support.service import ON_CALL_PHONE, service_on
from tests.support.valkey import Valkey, valkey_cluster

CONVERSATIONS = int(os.environ.get("PREVISIT_CHAOS_CONVERSATIONS", "16"))
SEED = int(os.environ.get("PREVISIT_CHAOS_SEED", "1"))
KILLS = 3 * max(1, CONVERSATIONS // 50)
SECONDS_ALLOWED = 180 + CONVERSATIONS
LEASE_SECONDS = 5
# Longer than any text or job waits to be tried again.
SECONDS_TO_GIVE_UP = 45
TIMING = {
    "PREVISIT_LEASE": f"{LEASE_SECONDS}s",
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
        saboteur = Saboteur(service, stores, KILLS, chance)
        saboteur.upset_twilio(SEED)
        api, robots = Api(service), cast_robots(CONVERSATIONS, KILLS, chance)
        campaign = {"name": "Before a visit", "kind": "previsit", "questionnaires": ["meds"]}
        lead = {"reminder_before": f"{REMINDER_HOURS}h", "budget": None}
        api.call("PUT", f"campaigns/{CAMPAIGN}", campaign | lead)
        for robot in robots:
            robot.register(api)
            if not robot.has_visit:
                robot.send_survey(api)

        run = Run(service, api, robots, saboteur)
        with ambushes(robots, saboteur.kill_all_workers) as ambushes_left:
            run.converse(chance)
        tally, struck = run.settle(), service.twilio.faults.struck.total()

        done = {
            "visits": sum(robot.has_visit and robot.arrived for robot in robots),
            "reminder replies": sum("C" in robot.said for robot in robots),
            "danger texts": sum(robot.danger in robot.said for robot in robots),
        }
        print(f"\n{CONVERSATIONS} conversations, {KILLS} kills, {struck} Twilio faults, {done}")
        print(f"Kills with these under way: {dict(run.kills_amid)}")
        print(f"Faults: {dict(tally.counts)}", *tally.evidence, sep="\n")
        assert tally.faults == {}
        assert struck and all(done.values())
        assert not ambushes_left


class Run:
    """Lets the robots talk, and sets off a new wave of them just before each kill."""

    def __init__(self, service, api, robots, saboteur):
        self._service, self._api, self._robots, self._saboteur = service, api, robots, saboteur
        self._wave, self._over = 0, threading.Event()
        self._heard, self._stirred_at = 0, time.monotonic()
        self.kills_amid = Counter()

    def converse(self, chance):
        deadline, moves = time.monotonic() + SECONDS_ALLOWED, {}
        with ThreadPoolExecutor(17) as threads:
            killing = threads.submit(self._kill_at_seeded_points, chance)
            try:
                while not all(r.is_done for r in self._robots) and time.monotonic() < deadline:
                    if self._seconds_of_silence() > SECONDS_TO_GIVE_UP:
                        break
                    self._start_moves(threads, moves)
                    if killing.done():
                        killing.result()
                    time.sleep(0.05)
            finally:
                self._over.set()
            killing.result()

    def settle(self):
        """Counts the faults once nothing more can come, be it a late text or a double."""
        deadline = time.monotonic() + 3 * SECONDS_TO_GIVE_UP
        while (silence := self._seconds_of_silence()) < SECONDS_TO_GIVE_UP:
            assert time.monotonic() < deadline, "texts or e-mails keep coming"
            # A job that was cut short runs again when its lease ends.
            if silence > LEASE_SECONDS + 1 and not self._has_unconfirmed_texts():
                tally = self._tally()
                if not tally.faults:
                    return tally
            time.sleep(0.5)
        return self._tally()

    def _tally(self):
        return Tally(self._service, self._api, self._robots, self._saboteur)

    def _has_unconfirmed_texts(self):
        # A question whose callbacks were lost stays "sending" once it has been answered.
        texts = (text for text in self._api.items("messages") if text["purpose"] != "question")
        return any(text["status"] in ("pending", "sending") for text in texts)

    def _seconds_of_silence(self):
        """Since the last text, e-mail or kill."""
        phones = [ON_CALL_PHONE, *(robot.phone for robot in self._robots)]
        heard = sum(len(self._service.twilio.received(phone)) for phone in phones)
        heard += len(self._service.mailbox.messages)
        if heard != self._heard:
            self._heard, self._stirred_at = heard, time.monotonic()
        return time.monotonic() - self._stirred_at

    def _start_moves(self, threads, moves):
        for robot in self._robots:
            if last := moves.get(robot.patient):
                if not last.done():
                    continue
                last.result()
            if move := robot.next_move(self._service.twilio, self._api, self._wave):
                moves[robot.patient] = threads.submit(move)

    def _kill_at_seeded_points(self, chance):
        for moment in sorted(chance.uniform(0.02, 0.9) for _ in range(KILLS)):
            self._wait(lambda moment=moment: self._progress() >= moment, SECONDS_ALLOWED)
            self._wave += 1
            # Bounded, since a robot may be waiting for a text that the last kill held up.
            self._wait(self._wave_has_begun, 2)
            time.sleep(chance.uniform(0, 0.3))
            under_way = count_under_way(self._service, self._robots)
            self.kills_amid.update({name: int(count > 0) for name, count in under_way.items()})
            self._saboteur.kill()
            self._stirred_at = time.monotonic()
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
