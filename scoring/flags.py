"""Rules that turn answers into something for the clinician to read or act on."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from scoring.conditions import Condition, Limits
from scoring.model import Model, Name, Text

Severity = Literal["attention", "urgent"]
Rank = Annotated[int, Field(ge=1, le=5)]
_USUAL_RANKS: dict[Severity | None, int] = {"urgent": 1, "attention": 4, None: 5}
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
    rank: Rank | None = Field(
        default=None,
        description="Its place on a summary, 1 first. Default: 4 for an alert, 5 for a finding. "
        "What is urgent is always 1.",
    )
    crisis_line: bool = Field(default=False, description="The thanks give the crisis number.")

    def rank_for(self, severity: Severity | None) -> int:
        return self.rank if self.rank and severity != "urgent" else _USUAL_RANKS[severity]


class FindingRule(Advice):
    """Shown on the summary. Its text may hold {medicine} and {answer}, of the first item tested."""

    when: Condition
    text: Text
    group: Text | None = None
    high_risk: bool | None = Field(
        default=None, description="Holds only if its medicine is high-risk, or only if it is not."
    )
    high_risk_rank: Rank | None = Field(
        default=None,
        description="Its rank if its medicine is high-risk. For an item that names no medicine, "
        "any daily one counts.",
    )


class FlagRule(FindingRule):
    """A finding that also raises an alert."""

    code: Name
    severity: Severity = "attention"


class Severe(Limits, Advice):
    """The scores, among those that alert, whose advice replaces the threshold's."""

    @model_validator(mode="after")
    def _has_a_limit(self) -> Self:
        if not self.limits:
            raise ValueError("it needs below, at_most, above or at_least")
        return self


class Threshold(Limits, Advice):
    """The score at which a scale raises an alert."""

    severity: Severity = "attention"
    note: Text | None = None
    severe: Severe | None = None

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
