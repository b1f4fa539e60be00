"""One measured figure beside its target, and a fair way to compare two things."""

import statistics
from collections.abc import Callable
from dataclasses import dataclass


@dataclass(frozen=True)
class Figure:
    measure: str
    value: float
    target: float
    detail: str = ""
    at_least: bool = False

    @property
    def met(self) -> bool:
        return self.value >= self.target if self.at_least else self.value <= self.target

    def __str__(self) -> str:
        target = f"{'at least' if self.at_least else 'at most'} {self.target:g}"
        verdict = "met   " if self.met else "MISSED"
        return f"{verdict} {self.measure}: {self.value:.2f} ({target}). {self.detail}"


def medians(*trials: Callable[[], float], rounds: int) -> list[float]:
    """Takes turns between the trials, after one round to warm up, so that drift hits all alike."""
    results = [[trial() for trial in trials] for _ in range(rounds + 1)][1:]
    return [statistics.median(column) for column in zip(*results, strict=True)]
