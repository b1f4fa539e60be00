"""A seeded random walk through a whole clinic, which can be replayed and cut down.

A step is the name of an action and its arguments. To add an action, write one method with
`@action` in a class under `actions/`: it calls the product and tells the model. A new kind of
text needs a branch in `TextChecks._text`, and a line in `Liveness._owed` if it must go.

This is not a Hypothesis state machine because the faults lie deep: each needs a campaign, a visit
and days of waiting first. Weighted steps get there in every walk, and a walk costs seconds.
"""

from collections import Counter
from contextlib import contextmanager, suppress
from functools import cache
from random import Random
from unittest.mock import patch

import time_machine

from tests.support.clinic import START, running_clinic
from tests.whole_clinic.actions.by_hand import ByHand
from tests.whole_clinic.actions.campaigns import Campaigns
from tests.whole_clinic.actions.choices import CLINICIANS, NotNow, only_if
from tests.whole_clinic.actions.clock import Time
from tests.whole_clinic.actions.deaths import Deaths
from tests.whole_clinic.actions.opt_outs import OptOuts
from tests.whole_clinic.actions.patients import PatientRecords
from tests.whole_clinic.actions.reminder_replies import ReminderReplies
from tests.whole_clinic.actions.replies import Replies
from tests.whole_clinic.actions.sources import Sources
from tests.whole_clinic.actions.visits import Visits
from tests.whole_clinic.checks.rules import Broken, require
from tests.whole_clinic.checks.safety import Safety
from tests.whole_clinic.model.clinic import Model
from tests.whole_clinic.model.terms import DAY, HOUR

_OPENING = (*["add_patient"] * 4, "start_previsit", "book", "book")
_NEAR_THE_CLOCK_CHANGE = START + 30 * DAY


class Walk(
    PatientRecords,
    Sources,
    OptOuts,
    Deaths,
    Visits,
    Campaigns,
    ByHand,
    Replies,
    ReminderReplies,
    Time,
):
    def __init__(self, clinic):
        self.clinic, self.model = clinic, Model(clinic.clinic.now)
        # How often each thing of note happened.
        self.seen = Counter()
        self.safety, self.liveness = Safety(clinic, self.model, self.seen), None
        self.steps, self.used, self.runs = [], set(), 0
        # `RunningClinic.wait` calls `work` as each job falls due, so each run is checked.
        self.run_worker, clinic.work = clinic.work, self.work
        for clinician in CLINICIANS:
            clinic.add_clinician(clinician, name=f"Dr. {clinician.title()}", phone=None)

    def wander(self, random, length):
        """Takes that many random steps, then winds the clinic down."""
        actions = {name: m for name in dir(Walk) if hasattr(m := getattr(Walk, name), "weight")}
        # Each walk has habits of its own, so that rare actions come thick in some.
        weights = [method.weight * random.choice((0.5, 1, 1, 2)) for method in actions.values()]
        opening = iter(_OPENING)
        while len(self.steps) < length:
            name = next(opening, None) or random.choices(list(actions), weights)[0]
            with suppress(NotNow):
                choosers = actions[name].choosers.items()
                self.take(name, {key: choose(random, self.model) for key, choose in choosers})
        self.take("wind_down", {})

    def replay(self, steps):
        """Takes these steps, passing over any that make no sense without others."""
        for name, arguments in steps:
            with suppress(NotNow):
                self.take(name, arguments)

    def take(self, name, arguments):
        self.steps.append((name, arguments))
        try:
            getattr(self, name)(**arguments)
        except NotNow:
            self.steps.pop()
            raise
        self.safety.look()

    def patient(self, patient):
        return only_if(self.model.patients.get(patient))

    def visit(self, visit):
        return only_if(self.model.visits.get(visit))

    def campaign(self, campaign):
        found = only_if(self.model.campaigns.get(campaign))
        only_if(found.status != "ended")
        return found

    def call(self, method, path, body=None, expect=None):
        """Calls the API, which must accept the call unless another status is expected."""
        response = self.clinic.request(method, path, body)
        fits = response.status_code == expect if expect else response.ok
        rule = f"{method} {path.partition('/')[0]} is answered with {expect or 'success'}"
        require(fits, rule, response.status_code, response.text)
        return response.json() if response.content else None

    def say(self, phone, words):
        """Texts from a phone. Returns our answer, which is empty if only Twilio gave one."""
        earlier = len(self.clinic.twilio.thread(phone))
        self.clinic.text(words, phone=phone)
        state, now = self.model.phones[phone], self.model.now
        state.texts_in_a_row = 1 + (state.texts_in_a_row if now - state.heard_at <= HOUR else 0)
        state.heard_at = now
        texts = self.clinic.twilio.thread(phone)[earlier:]
        reply = "".join(text.body for text in texts if text.direction == "outbound-reply")
        if reply:
            state.last_text = None, now
        return reply


@contextmanager
def new_walk(valkey, seed):
    """Gives a walk in an empty clinic. The seed also fixes ids and keys, and so the jobs' order."""
    valkey.client.flushall()
    source = cache(lambda size: Random(f"{seed} {size}"))

    def seeded_bytes(size):
        return source(size).randbytes(size)

    with (
        patch("os.urandom", seeded_bytes),
        patch("secrets.token_bytes", seeded_bytes),
        time_machine.travel(START if seed % 4 else _NEAR_THE_CLOCK_CHANGE, tick=False) as clock,
        # The cap has tests of its own, and would make every case of liveness unclear.
        running_clinic(valkey.url, clock, daily_text_cap=1000) as clinic,
    ):
        yield Walk(clinic)


def cut_down(valkey, seed, steps, rule):
    """Drops steps for as long as the rest still break the same rule."""
    size = len(steps) // 2
    while size:
        before = len(steps)
        for end in range(len(steps) - 1, 0, -size):
            fewer = steps[: max(0, end - size)] + steps[end:]
            steps = _steps_that_break(valkey, seed, fewer, rule) or steps
        size = size // 2 or int(len(steps) < before)
    return steps


def _steps_that_break(valkey, seed, steps, rule):
    with new_walk(valkey, seed) as walk:
        try:
            walk.replay(steps)
        except Broken as broken:
            return walk.steps if broken.rule == rule else None
    return None


def as_code(seed, steps):
    """The body of a test that takes these steps again."""
    lines = [f"with new_walk(valkey, seed={seed}) as walk:", "    walk.replay(["]
    return "\n".join([*lines, *(f"        {step!r}," for step in steps), "    ])"])
