"""Conditions on answers and scores. They are data, and never evaluated as text."""

import builtins
from collections.abc import Iterator
from typing import Annotated, Literal, Protocol, Self

from pydantic import Field, SerializeAsAny, field_validator, model_validator

from scoring.model import Model, Name, Number

# A 1-based position, several of them, a number or text. None is a skipped item.
Answer = int | float | str | list[int] | None
Subject = tuple[Literal["item", "value_of", "scale"], str]
_Wanted = Annotated[Number | str, Field(union_mode="left_to_right"), SerializeAsAny()]


class Facts(Protocol):
    def is_known(self, subject: Subject) -> bool: ...
    def look_up(self, subject: Subject) -> Answer: ...


class Limits(Model):
    below: Number | None = None
    at_most: Number | None = None
    above: Number | None = None
    at_least: Number | None = None

    @property
    def limits(self) -> dict[str, float]:
        given = {side: getattr(self, side) for side in ("below", "at_most", "above", "at_least")}
        return {side: limit for side, limit in given.items() if limit is not None}

    def includes(self, number: float) -> bool:
        return (
            (self.below is None or number < self.below)
            and (self.at_most is None or number <= self.at_most)
            and (self.above is None or number > self.above)
            and (self.at_least is None or number >= self.at_least)
        )


class Condition(Limits):
    """Either `all`, `any` or `not` of other conditions, or a test of one subject.

    The subject is an `item` (its option's position, its number or its text), the `value_of` an
    item's chosen options, or a `scale`. The test is `is` (one of these), a limit or `answered`.
    With several choices, one chosen position that passes is enough. A missing answer passes
    no test but `answered: false`.
    """

    all: tuple["Condition", ...] | None = Field(default=None, min_length=1)
    any: tuple["Condition", ...] | None = Field(default=None, min_length=1)
    not_: "Condition | None" = Field(default=None, alias="not")
    item: Name | None = None
    value_of: Name | None = None
    scale: Name | None = None
    is_: tuple[_Wanted, ...] | None = Field(default=None, alias="is", min_length=1)
    answered: bool | None = None

    @field_validator("is_", mode="before", json_schema_input_type=float | str | list[float | str])
    @classmethod
    def _one_or_several(cls, wanted: object) -> object:
        return [wanted] if isinstance(wanted, str | int | float) else wanted

    @model_validator(mode="after")
    def _has_one_form(self) -> Self:
        forms = (self.all, self.any, self.not_, self.item, self.value_of, self.scale)
        if sum(form is not None for form in forms) != 1:
            raise ValueError("a condition takes one of all, any, not, item, value_of or scale")
        tests = (self.is_ is not None) + bool(self.limits) + (self.answered is not None)
        if self.children and tests:
            raise ValueError("all, any and not take no test of their own")
        if not self.children and tests != 1:
            raise ValueError(
                "a condition takes one test: is, answered, or limits "
                "(below, at_most, above, at_least)"
            )
        return self

    @property
    def children(self) -> tuple["Condition", ...]:
        return (self.not_,) if self.not_ else self.all or self.any or ()

    @property
    def subject(self) -> Subject:
        if self.item:
            return "item", self.item
        return ("value_of", self.value_of) if self.value_of else ("scale", self.scale or "")

    def tests(self) -> Iterator["Condition"]:
        """The tests of single subjects that this condition is made of."""
        if not self.children:
            yield self
        for child in self.children:
            yield from child.tests()

    def decide(self, facts: Facts) -> bool | None:
        """Whether it holds, or None while that hangs on an answer still to come."""
        if not self.children:
            subject = self.subject
            return self.passes(facts.look_up(subject)) if facts.is_known(subject) else None
        verdicts = {child.decide(facts) for child in self.children}
        if self.not_:
            return None if None in verdicts else False in verdicts
        decisive = self.any is not None
        if decisive in verdicts:
            return decisive
        return None if None in verdicts else not decisive

    def passes(self, answer: Answer) -> bool:
        if self.answered is not None:
            return (answer is not None) == self.answered
        if answer is None:
            return False
        if isinstance(answer, list):
            return builtins.any(map(self.passes, answer))
        if isinstance(answer, str):
            return self._passes_as_text(answer)
        return answer in self.is_ if self.is_ else self.includes(answer)

    def _passes_as_text(self, text: str) -> bool:
        words = {wanted.casefold() for wanted in self.is_ or () if isinstance(wanted, str)}
        try:
            return text.strip().casefold() in words or self.passes(float(text))
        except ValueError:
            return False
