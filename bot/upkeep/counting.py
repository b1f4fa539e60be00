"""What is counted for /metrics, as it happens."""

import time
from bisect import bisect_left
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Literal, get_args

from bot.context import Clinic

Failure = Literal["turn", "job", "send", "delivery", "authentication"]
FAILURES = get_args(Failure)

TURN_BOUNDS = (0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1.0, 2.5, 5.0)
TURN_BUCKETS = tuple(f"turns:{bound}" for bound in (*TURN_BOUNDS, "+Inf"))
TURN_MICROSECONDS = "turn_microseconds"


def failure_counter(kind: Failure) -> str:
    return f"failures:{kind}"


def count_failure(clinic: Clinic, kind: Failure) -> None:
    clinic.store.counters.add(failure_counter(kind))


@contextmanager
def timed_turn(clinic: Clinic) -> Iterator[None]:
    began = time.perf_counter()
    try:
        yield
    except Exception:
        count_failure(clinic, "turn")
        raise
    seconds = time.perf_counter() - began
    clinic.store.counters.add(TURN_BUCKETS[bisect_left(TURN_BOUNDS, seconds)])
    clinic.store.counters.add(TURN_MICROSECONDS, int(seconds * 1_000_000))
