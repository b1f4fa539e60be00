"""Turns a calculated field into a scale, where it is a sum or a mean of answers."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from flows.importers.conditions import ticked
from flows.importers.forms import Field
from flows.importers.formulas import (
    Formula,
    NotCarried,
    Operation,
    Reference,
    Value,
    as_number,
    parts_of,
    references,
    work_out,
)

_NOT_A_SUM = "it is not a sum or a mean of answers"


@dataclass
class Sum:
    method: str = "sum"
    # By field, a weight for each choice. A typed number has none: it counts as itself.
    weights: dict[str, list[float | None]] = field(default_factory=dict)
    needs_every_answer: bool = False
    is_rounded: bool = False
    may_be_unasked: list[str] = field(default_factory=list)


def read_sum(formula: Formula, fields: Mapping[str, Field]) -> Sum:
    for reference in references(formula):
        if reference.field not in fields:
            raise NotCarried(f"it depends on {reference.field}, which is not asked")
    found = Sum()
    formula = _unwrapped(formula, found)
    names = list(dict.fromkeys(reference.field for reference in references(formula)))
    count, found.may_be_unasked = len(names), [name for name in names if fields[name].conditions]
    match formula:
        case Operation("mean", operands) if len(operands) == count:
            if any(len(references(operand)) != 1 for operand in operands):
                raise NotCarried(_NOT_A_SUM)
            found.method, formula = "mean", Operation("sum", operands)
        # Our mean divides by the answers given, which a condition can make fewer.
        case Operation("/", (total, divisor)) if divisor == count and not found.may_be_unasked:
            found.method, formula, found.needs_every_answer = "mean", total, True
    for term, factor, may_be_blank in _terms(formula, 1, may_be_blank=False):
        _add(found, term, factor, may_be_blank, fields)
    if len(found.weights) < 2:
        raise NotCarried("it is not a sum of several answers")
    if any(weights and set(weights) == {None} for weights in found.weights.values()):
        raise NotCarried("the codes that it adds are not numbers")
    return found


def _unwrapped(formula: Formula, found: Sum) -> Formula:
    """Without rounding, and without a guard that leaves it blank until all is answered."""
    match formula:
        case Operation("round", (inner, *_)):
            found.is_rounded = True
            return _unwrapped(inner, found)
        case Operation("if", (_, inner, "") | (_, "", inner)) if _is_guard(formula, inner):
            found.needs_every_answer = True
            return _unwrapped(inner, found)
    return formula


def _is_guard(formula: Operation, inner: Formula) -> bool:
    guard, wanted = formula.operands[0], formula.operands[1] is inner
    used = references(guard)
    return (
        set(used) <= set(references(inner))
        and all(
            isinstance(part, Reference)
            or part == ""
            or (isinstance(part, Operation) and part.name in ("and", "or", "not", "="))
            for part in parts_of(guard)
        )
        and work_out(guard, {one: f"answer {n}" for n, one in enumerate(used)}) == wanted
    )


def _terms(
    formula: Formula, factor: float, *, may_be_blank: bool
) -> Iterator[tuple[Formula, float, bool]]:
    """The parts that each hang on one answer, and whether a blank one is passed over."""
    match formula:
        case 0:
            pass
        case _ if len(references(formula)) == 1:
            yield formula, factor, may_be_blank
        case Operation("+" | "sum" as name, operands):
            for operand in operands:
                yield from _terms(operand, factor, may_be_blank=name == "sum")
        case Operation("negative", (inner,)):
            yield from _terms(inner, -factor, may_be_blank=may_be_blank)
        case Operation("*", (inner, by)) if isinstance(by, int | float):
            yield from _terms(inner, factor * by, may_be_blank=may_be_blank)
        case Operation("*", (by, inner)) if isinstance(by, int | float):
            yield from _terms(inner, factor * by, may_be_blank=may_be_blank)
        case Operation("/", (inner, by)) if isinstance(by, int | float) and by:
            yield from _terms(inner, factor / by, may_be_blank=may_be_blank)
        case _:
            raise NotCarried(_NOT_A_SUM)


def _add(
    found: Sum, term: Formula, factor: float, may_be_blank: bool, fields: Mapping[str, Field]
) -> None:
    (reference,) = references(term)
    source = fields[reference.field]

    def worth(answer: Value) -> float | None:
        number = as_number(work_out(term, {reference: answer}))
        return None if number is None else as_number(number * factor)

    weights: list[float | None]
    if not source.choices:
        plain = term == reference and factor == 1 and source.name not in found.weights
        if source.kind != "number" or reference.code or not plain:
            raise NotCarried(f"it does more with {source.name} than add a number")
        weights, unanswered = [], None
    elif reference.code is not None:
        if (unanswered := worth(0)) != 0:
            raise NotCarried(f"it gives points for leaving {source.name} unticked")
        chosen = ticked(source, reference.code)
        weights = [worth(1) if n in chosen else 0 for n in range(len(source.choices))]
    elif source.kind == "choices":
        raise NotCarried(f"it adds {source.name} without naming an option")
    else:
        weights, unanswered = [worth(choice.code) for choice in source.choices], worth("")
    if before := found.weights.get(source.name):
        pairs = zip(before, weights, strict=True)
        weights = [None if one is None or two is None else one + two for one, two in pairs]
    found.weights[source.name] = weights
    adds_nothing = unanswered == 0 and found.method == "sum"
    found.needs_every_answer |= not (adds_nothing or (may_be_blank and unanswered is None))
