"""Kills the workers in the middle of a send, a moment that kills at random seldom hit."""

import threading
from contextlib import contextmanager
from itertools import product
from unittest.mock import patch

from bot.sandbox.twilio.api import Api as TwilioApi
from tests.chaos.robots import kind_of
from tests.support.service import ON_CALL_PHONE

_TAKEN, _NOT_TAKEN = "after Twilio took it", "before Twilio took it"


@contextmanager
def ambushes(robots, kill_workers):
    """Cuts short two sends of each kind. Gives the set of ambushes that have yet to happen."""
    left = set(product(("invitation", "reminder", "urgent alert"), (_TAKEN, _NOT_TAKEN)))
    answer, killing = TwilioApi.answer, threading.Lock()
    in_campaign = {robot.phone for robot in robots if robot.has_visit}

    def kind_in(form):
        if form["To"] == ON_CALL_PHONE:
            return "urgent alert"
        return kind_of(form["Body"]) if form["To"] in in_campaign else None

    def answer_or_kill(api, method, target, authorization, form):
        # A send that comes during a kill may be from a worker that is already dead.
        if method != "POST" or not killing.acquire(blocking=False):
            return answer(api, method, target, authorization, form)
        try:
            kind = kind_in(form)
            if (kind, _NOT_TAKEN) in left:
                left.remove((kind, _NOT_TAKEN))
                kill_workers()
                return "drop"
            outcome = answer(api, method, target, authorization, form)
            if (kind, _TAKEN) in left and getattr(outcome, "status", None) == 201:
                left.remove((kind, _TAKEN))
                kill_workers()
            return outcome
        finally:
            killing.release()

    with patch.object(TwilioApi, "answer", answer_or_kill):
        yield left
