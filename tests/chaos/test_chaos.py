"""Conversations while processes are killed and Twilio misbehaves. `make chaos` runs 500."""

import os
import random
import re
import signal
import threading
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from datetime import timedelta

import pytest

from bot.records import jobs
from bot.records.surveys import Survey
from bot.store import StoreUnavailable
from bot.texting.staff_requests import queue_survey
from flows.catalog import builtin_questionnaire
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


@dataclass
class Robot:
    """Answers each text once, and never repeats itself: a lost reply is ours to recover."""

    phone: str
    survey: Survey
    answers: dict
    read: int = 0
    busy: threading.Lock = field(default_factory=threading.Lock)

    def reply(self, twilio):
        try:
            text = twilio.received(self.phone)[self.read]
            self.read += 1
            if question := re.search(r"(\d+)/12 ", text):
                twilio.text(self.phone, str(self.answers[f"q{question[1]}"]))
            elif "year you were born" in text:
                twilio.text(self.phone, "1958")
        finally:
            self.busy.release()


class Saboteur:
    """Kills web, worker and store in turn, at seeded points of the conversations' progress."""

    def __init__(self, service, stores, chance):
        self._service, self._stores, self._chance = service, stores, chance
        self._web = service.start("web", WEB_CONCURRENCY=2).wait_until_healthy()
        self._workers = [service.start("worker") for _ in range(2)]
        self._moments = sorted(chance.uniform(0.02, 0.9) for _ in range(KILLS))
        self._victims = [self._kill_worker, self._kill_web, self._kill_store] * (KILLS // 3)
        chance.shuffle(self._victims)

    def run(self, progress, over):
        for moment, kill in zip(self._moments, self._victims, strict=True):
            while progress() < moment and not over.wait(0.01):
                pass
            kill()

    def _kill_web(self):
        self._web.stop(signal.SIGKILL)
        self._web = self._service.start("web", WEB_CONCURRENCY=2).wait_until_healthy()

    def _kill_worker(self):
        self._workers.pop(self._chance.randrange(2)).stop(signal.SIGKILL)
        self._workers.append(self._service.start("worker"))

    def _kill_store(self):
        store = self._chance.choice(self._stores)
        store.kill()
        time.sleep(self._chance.uniform(0.2, 1.5))
        store.start()


@pytest.fixture(params=["one store", "a cluster of three"])
def stores(request, tmp_path):
    if request.param == "one store":
        with Valkey(tmp_path / "store") as store:
            yield [store]
    else:
        with valkey_cluster(tmp_path) as nodes:
            yield nodes


def test_nothing_is_lost_doubled_or_stuck(stores, tmp_path):
    chance, items = random.Random(SEED), builtin_questionnaire("meds").items
    timing = {"PREVISIT_LEASE": "5s", "PREVISIT_CATCH_UP_EVERY": "2s"}
    with service_on(stores[0].url, tmp_path, **timing) as service:
        robots = []
        for number in range(CONVERSATIONS):
            patient = service.add_patient(number)
            answers = {item.id: chance.randint(1, len(item.options)) for item in items}
            survey = queue_survey(service.clinic, patient, ["meds"])
            robots.append(Robot(patient.phone, survey, answers))
        service.twilio.faults.chaos(SEED, MISDEEDS)
        converse(service, robots, Saboteur(service, stores, chance))
        tally = count_faults(service, robots)
        struck = service.twilio.faults.struck.total()
        print(f"\n{CONVERSATIONS} conversations, {KILLS} kills, {struck} Twilio faults: {tally}")
        assert struck and tally == dict.fromkeys(tally, 0)


def converse(service, robots, saboteur):
    texts_in_all, over = 14 * len(robots), threading.Event()
    deadline = time.monotonic() + SECONDS_ALLOWED

    def is_thanked(robot):
        return any(text.startswith("Thank you") for text in service.twilio.received(robot.phone))

    with ThreadPoolExecutor(17) as threads:
        killing = threads.submit(
            saboteur.run, lambda: sum(robot.read for robot in robots) / texts_in_all, over
        )
        while (talking := [r for r in robots if not is_thanked(r)]) and time.monotonic() < deadline:
            for robot in talking:
                has_text = len(service.twilio.received(robot.phone)) > robot.read
                if has_text and robot.busy.acquire(blocking=False):
                    threads.submit(robot.reply, service.twilio)
            time.sleep(0.1)
        over.set()
        killing.result()
    wait_until(lambda: is_quiet(service), "the last jobs", seconds=120)


def is_quiet(service):
    """Nothing is due or leased, and no text awaits its check."""
    try:
        soon = service.clinic.now() + timedelta(minutes=5)
        return not any(service.clinic.store.jobs.due(list(jobs.LANES), soon, 1).values())
    except StoreUnavailable:
        return False


def count_faults(service, robots):
    store, mail = service.clinic.store, [m.subject + m.text for m in service.mailbox.messages]
    tally = dict.fromkeys(["answers lost", "texts twice", "surveys stuck", "summaries missing"], 0)
    for robot in robots:
        survey = store.get(Survey, robot.survey.id)
        stored = survey.conversation.sections[0].answers
        received = service.twilio.received(robot.phone)
        # A question that is put again counts too, whatever stands in front of it.
        alike = Counter(re.sub(r"(?s).*?(?=\d+/12 )", "", text, count=1) for text in received)
        tally["answers lost"] += sum(stored.get(q) != a for q, a in robot.answers.items())
        tally["texts twice"] += alike.total() - len(alike)
        tally["surveys stuck"] += survey.status != "completed" or len(alike) != 14
        tally["summaries missing"] += not any(survey.reference in text for text in mail)
    return tally | {"jobs parked": len(store.jobs.parked())}
