"""Rules that turn answers into something for the clinician to read or act on."""

from typing import Literal, Self

from pydantic import Field, model_validator

from scoring.conditions import Condition, Limits
from scoring.model import Model, Name, Text

Severity = Literal["attention", "urgent"]
_SIDES = {
    "below": "under {}",
    "at_most": "{} or less",
    "above": "over {}",
    "at_least": "{} or more",
}


class Advice(Model):
    ours: bool = Field(default=False, description="A local rule, not the instrument's own.")
    ask: Text | None = Field(default=None, description="What the clinician could ask.")
    next_step: Text | None = None


class FindingRule(Advice):
    """Shown on the summary. Its text may hold {medicine} and {answer}, of the first item tested."""

    when: Condition
    text: Text
    group: Text | None = None


class FlagRule(FindingRule):
    """A finding that also raises an alert."""

    code: Name
    severity: Severity = "attention"


class Threshold(Limits, Advice):
    """The score at which a scale raises an alert."""

    severity: Severity = "attention"
    note: Text | None = None

    @model_validator(mode="after")
    def _has_one_limit(self) -> Self:
        if len(self.limits) != 1:
            raise ValueError("an alert takes one of below, at_most, above or at_least")
        return self

    @property
    def side(self) -> str:
        return next(iter(self.limits))

    @property
    def limit(self) -> float:
        return self.limits[self.side]

    @property
    def is_low(self) -> bool:
        return self.side in ("below", "at_most")

    @property
    def in_words(self) -> str:
        return _SIDES[self.side].format(self.limit)
