"""A scale: how items make a score, and how to read that score."""

from collections.abc import Mapping, Sequence
from typing import Literal

from pydantic import Field

from scoring.conditions import Condition
from scoring.flags import Threshold
from scoring.items import Item, Range
from scoring.model import Model, Name, Number, Text, tidy


class FixedScore(Model):
    when: Condition
    score: Number


class Norm(Model):
    population: Text
    mean: Number
    sd: Number | None = None


class Category(Model):
    name: Text
    at_least: Number


class Scale(Model):
    id: Name
    title: Text
    method: Literal["sum", "mean", "share", "count"] = Field(
        default="sum",
        description="share: the answered items' sum as 0-100 of their possible range. "
        "count: how many items have a value above 0.",
    )
    items: tuple[Name, ...] = Field(min_length=1)
    min_answered: int | None = Field(
        default=None, ge=1, description="Answers that a score needs. Default: every item asked."
    )
    fixed: tuple[FixedScore, ...] = Field(default=(), description="The first that holds wins.")
    higher_is: Literal["better", "worse"] | None = None
    alert: Threshold | None = None
    norm: Norm | None = None
    categories: tuple[Category, ...] = ()
    noise: Number | None = Field(
        default=None, gt=0, description="The change in one person that chance can explain."
    )
    ours: bool = Field(default=False, description="A local scale, not the instrument's own.")

    @property
    def alert_code(self) -> str:
        return f"{self.id}_{'low' if self.alert and self.alert.is_low else 'high'}"

    def score(self, asked: Sequence[Item], values: Mapping[str, float]) -> float | None:
        """The score from the values of the asked items, or None when too few have one."""
        answered = [item for item in asked if item.id in values]
        if not answered or len(answered) < (self.min_answered or len(asked)):
            return None
        total = sum(self.worth(values[item.id]) for item in answered)
        if self.method == "mean":
            total /= len(answered)
        elif self.method == "share":
            low, high = _add([item.value_range or (0, 0) for item in answered])
            if low == high:
                return None
            total = 100 * (total - low) / (high - low)
        return _rounded(total)

    def possible_range(self, asked: Sequence[Item], values: Mapping[str, float]) -> Range | None:
        """Where a sum or count would lie, whatever the missing answers were."""
        if self.method not in ("sum", "count"):
            return None
        ranges = []
        for item in asked:
            value = values.get(item.id)
            span = item.value_range if value is None else (value, value)
            if span is None:
                return None
            low, high = map(self.worth, span)
            may_not_be_asked = value is None and item.when is not None
            ranges.append((min(low, 0), max(high, 0)) if may_not_be_asked else (low, high))
        return _add(ranges)

    def range(self, items: Sequence[Item]) -> Range | None:
        """The lowest and highest score, or None if an item is an unbounded number."""
        if self.method == "share":
            return 0, 100
        if self.method != "mean":
            return self.possible_range(items, {})
        ranges = [span for item in items if (span := item.value_range)]
        if len(ranges) < len(items):
            return None
        return min(low for low, _ in ranges), max(high for _, high in ranges)

    def category(self, score: float) -> str | None:
        reached = [category for category in self.categories if score >= category.at_least]
        return max(reached, key=lambda category: category.at_least).name if reached else None

    def worth(self, value: float) -> float:
        """What an item's value adds to this scale."""
        return int(value > 0) if self.method == "count" else value


def _add(ranges: Sequence[Range]) -> Range:
    return _rounded(sum(low for low, _ in ranges)), _rounded(sum(high for _, high in ranges))


def _rounded(score: float) -> float:
    # Rounding keeps floating-point dust from carrying a score across a threshold.
    return tidy(round(score, 6))
