"""Another system's logic as a tree, and what it gives for one set of answers."""

import math
import operator
import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass

from scoring.model import tidy

DEEPEST = 50
_MOST_PARTS = 5_000
_NUMBER = re.compile(r"[-+]?(?:\d{1,12}(?:\.\d{0,20})?|\.\d{1,20})", re.ASCII)
ORDERINGS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
_OF_SEVERAL: dict[str, Callable[[list[float]], float]] = {
    "sum": sum,
    "mean": lambda numbers: sum(numbers) / len(numbers),
    "min": min,
    "max": max,
}


class NotCarried(Exception):
    """Something in the source has no equal here. The message says why, for the report."""


@dataclass(frozen=True)
class Reference:
    """A field's answer or, with a code, 1 if that option was chosen and 0 if not."""

    field: str
    code: str | None = None


@dataclass(frozen=True)
class Operation:
    name: str
    operands: tuple["Formula", ...]


Value = float | str  # blank is ""
Formula = Reference | Operation | Value


def as_number(value: object) -> float | None:
    if isinstance(value, str):
        return tidy(float(value)) if _NUMBER.fullmatch(value.strip()) else None
    if isinstance(value, int | float) and not isinstance(value, bool) and abs(value) < 1e12:
        return tidy(value)
    return None


def parts_of(formula: Formula) -> Iterator[Formula]:
    waiting = [formula]
    while waiting:
        yield (part := waiting.pop())
        if isinstance(part, Operation):
            waiting += reversed(part.operands)


def references(formula: Formula) -> list[Reference]:
    return list(dict.fromkeys(part for part in parts_of(formula) if isinstance(part, Reference)))


def unfold(formula: Formula, calculations: Mapping[str, Formula]) -> Formula:
    """The formula with each calculated field replaced by its own formula."""
    parts = 0

    def visit(part: Formula, depth: int) -> Formula:
        nonlocal parts
        parts += 1
        if parts > _MOST_PARTS or depth > 3 * DEEPEST:
            raise NotCarried("it is too large, or refers to itself")
        if isinstance(part, Reference) and part.field in calculations:
            return visit(calculations[part.field], depth + 1)
        if isinstance(part, Operation):
            return Operation(part.name, tuple(visit(one, depth + 1) for one in part.operands))
        return part

    return visit(formula, 0)


def holds(value: Value) -> bool:
    return value != "" and as_number(value) != 0


def work_out(formula: Formula, answers: Mapping[Reference, Value]) -> Value:
    """As REDCap does: arithmetic on a blank is blank, and sum() and its kin pass over blanks."""
    if isinstance(formula, Reference):
        return answers[formula]
    if not isinstance(formula, Operation):
        return formula
    name, values = formula.name, [work_out(one, answers) for one in formula.operands]
    numbers = [number for number in map(as_number, values) if number is not None]
    are_numbers = len(numbers) == len(values)
    if name == "if":
        return values[1] if holds(values[0]) else values[2]
    if name in ("and", "or"):
        return int((all if name == "and" else any)(map(holds, values)))
    if name == "not":
        return int(not holds(values[0]))
    if name == "=":
        return int(numbers[0] == numbers[1] if are_numbers else values[0] == values[1])
    if not are_numbers and len(numbers) + values.count("") < len(values):
        raise NotCarried("it calculates with something that is not a number")
    if name in ORDERINGS:
        return int(are_numbers and ORDERINGS[name](*numbers))
    if name in _OF_SEVERAL:
        return _OF_SEVERAL[name](numbers) if numbers else ""
    return _arithmetic(name, numbers) if are_numbers else ""


def _arithmetic(name: str, numbers: list[float]) -> Value:
    match name, numbers:
        case "+", _:
            return sum(numbers)
        case "negative", [number]:
            return -number
        case "abs", [number]:
            return abs(number)
        case "*", [first, second]:
            return first * second
        case "/", [first, second]:
            return first / second if second else ""
        case "round", [number, *places] if all(0 <= one <= 10 for one in places):
            shift = 10.0 ** sum(places)
            return math.copysign(math.floor(abs(number) * shift + 0.5), number) / shift
    raise NotCarried(f"it uses {name}() in a way that has no equal here")
