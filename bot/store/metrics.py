"""What is counted for /metrics, as it happens."""

import time
from bisect import bisect_left
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Literal, get_args

from bot.store.store import Store

Failure = Literal["turn", "job", "send", "delivery", "authentication"]
FAILURES = get_args(Failure)

TURN_BOUNDS = (0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1.0, 2.5, 5.0)
TURN_BUCKETS = tuple(f"turns:{bound}" for bound in (*TURN_BOUNDS, "+Inf"))
TURN_MICROSECONDS = "turn_microseconds"


def failure_counter(kind: Failure) -> str:
    return f"failures:{kind}"


def record_failure(store: Store, kind: Failure) -> None:
    store.counters.add(failure_counter(kind))


@contextmanager
def measure_turn(store: Store) -> Iterator[None]:
    began = time.perf_counter()
    try:
        yield
    except Exception:
        record_failure(store, "turn")
        raise
    seconds = time.perf_counter() - began
    store.counters.add(TURN_BUCKETS[bisect_left(TURN_BOUNDS, seconds)])
    store.counters.add(TURN_MICROSECONDS, int(seconds * 1_000_000))
