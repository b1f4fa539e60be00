"""A question's structure: what may be answered, and what each answer is worth."""

import math
from typing import Literal

from pydantic import Field, field_validator

from scoring.conditions import Answer, Condition
from scoring.model import Model, Name, Number

Range = tuple[float, float]
MOST_OPTIONS = 500


class Option(Model):
    value: Number | None = Field(default=None, description="Its weight in a scale.")
    code: str | None = Field(default=None, description="Its code in the source it came from.")
    exclusive: bool = Field(default=False, description="Cannot be chosen with another option.")


class Item(Model):
    id: Name
    kind: Literal["choice", "choices", "text", "number"] = "choice"
    code: str | None = Field(default=None, description="Its name in the source it came from.")
    part: Name | None = Field(default=None, description="The part that can be sent on its own.")
    options: tuple[Option, ...] = Field(default=(), max_length=MOST_OPTIONS)
    minimum: Number | None = None
    maximum: Number | None = None
    whole: bool = Field(default=False, description="Takes whole numbers only.")
    steps: tuple[Option, ...] = Field(
        default=(),
        max_length=MOST_OPTIONS,
        description="The value and code of each whole number from the minimum to the maximum, "
        "where they are not that number.",
    )
    when: Condition | None = Field(default=None, description="Asked only when this holds.")
    follow_up: bool = Field(default=False, description="Shares the number of the item before.")
    medicine: Literal["first_daily", "second_daily", "subject"] | None = Field(
        default=None, description="Which of the patient's medicines {medicine} stands for."
    )

    @field_validator("options", mode="before", json_schema_input_type=int | list[Option | float])
    @classmethod
    def _read_short_forms(cls, options: object) -> object:
        """`3` is three options without values, and `[0, 1]` is two with those values."""
        if isinstance(options, str | int) and str(options).isdecimal():
            return [{}] * min(int(options), MOST_OPTIONS + 1)
        if isinstance(options, list | tuple):
            return [one if isinstance(one, dict | Option) else {"value": one} for one in options]
        return options

    def accepts(self, answer: Answer) -> bool:
        """Whether this is an answer to the item. A skip (None) is not one."""
        if self.kind == "choice":
            return self._is_position(answer)
        if self.kind == "text":
            return isinstance(answer, str) and bool(answer.strip())
        if self.kind == "choices":
            return (
                isinstance(answer, list)
                and all(map(self._is_position, answer))
                and 0 < len(answer) == len(set(answer))
                and (len(answer) == 1 or not any(self.options[n - 1].exclusive for n in answer))
            )
        return (
            isinstance(answer, int | float)
            and not isinstance(answer, bool)
            and abs(answer) < 1e15
            and (self.minimum is None or answer >= self.minimum)
            and (self.maximum is None or answer <= self.maximum)
            and (not self.whole or answer == math.floor(answer))
        )

    def value_of(self, answer: Answer) -> float | None:
        """What an answer adds to a scale: the number, or the chosen options' values."""
        if answer is None or isinstance(answer, str):
            return None
        if isinstance(answer, list):
            values = [self.options[position - 1].value for position in answer]
            known = [value for value in values if value is not None]
            return sum(known) if known else None
        if self.kind == "number":
            return self.step(answer).value if self.steps else answer
        return self.options[int(answer) - 1].value

    def step(self, number: float) -> Option:
        return self.steps[int(number - (self.minimum or 0))]

    @property
    def value_range(self) -> Range | None:
        if self.kind == "number" and not self.steps:
            if self.minimum is None or self.maximum is None:
                return None
            return self.minimum, self.maximum
        values = [option.value for option in self.steps or self.options if option.value is not None]
        if not values:
            return None
        if self.kind == "choices":
            together = [option.value or 0 for option in self.options if not option.exclusive]
            gains = sum(value for value in together if value > 0)
            losses = sum(value for value in together if value < 0)
            values += [total for total in (gains, losses) if total]
        return min(values), max(values)

    def _is_position(self, answer: object) -> bool:
        return type(answer) is int and 1 <= answer <= len(self.options)
