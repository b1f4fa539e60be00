"""A form as its source has it: what each format's reader hands to `assembling`."""

from dataclasses import dataclass, field
from typing import Literal

from flows.importers.formulas import Formula, NotCarried
from flows.importers.report import Note

MOST_FIELDS = 2_000


@dataclass
class Choice:
    code: str
    label: str
    weight: float | None = None
    exclusive: bool = False


@dataclass
class Field:
    """A question, or with the kind `display` something to read before the next one."""

    name: str
    kind: Literal["choice", "choices", "text", "number", "display"]
    text: str
    # A number has them when it stands for a list of numbers: one for each, from the minimum up.
    choices: list[Choice] = field(default_factory=list)
    minimum: float | None = None
    maximum: float | None = None
    whole: bool = False
    # Asked in own words, though the source takes a code or a date: logic cannot read the answer.
    is_loose: bool = False
    # All must hold. One that could not be read is kept as the reason.
    conditions: list[Formula | NotCarried] = field(default_factory=list)
    # The sections that it lies in, outermost first. A display speaks only to its own section.
    sections: tuple[str, ...] = ()
    # A display that each question of its section completes, as above a matrix.
    is_stem: bool = False
    part: str | None = None


@dataclass
class Calculation:
    name: str
    title: str
    formula: Formula


@dataclass
class Form:
    name: str
    title: str
    language: str = "en"
    credit: str | None = None
    fields: list[Field] = field(default_factory=list)
    calculations: list[Calculation] = field(default_factory=list)
    # Whether the choices' weights add up to a `total` scale.
    totals_weights: bool = False
    notes: list[Note] = field(default_factory=list)

    def note(self, name: str | None, message: str) -> None:
        self.notes.append(Note(name, message))

    def leave_out(self, name: str, reason: object) -> None:
        self.note(name, f"left out: {reason}")
