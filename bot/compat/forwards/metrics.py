"""The released counters, which take a clinic where today's take its store."""

from contextlib import AbstractContextManager

from bot.context import Clinic
from bot.store.metrics import Failure, measure_turn, record_failure


def count_failure(clinic: Clinic, kind: Failure) -> None:
    """Counts one failure of this kind."""
    record_failure(clinic.store, kind)


def timed_turn(clinic: Clinic) -> AbstractContextManager[None]:
    """Counts how long the block takes, or a failed turn if it raises."""
    return measure_turn(clinic.store)
