"""Conditions that name what does not exist, or that no answer could meet."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise

from scoring.conditions import Answer, Condition, Subject
from scoring.instrument import Instrument
from scoring.items import Item, Range


def unknown_names(instrument: Instrument, condition: Condition) -> Iterator[str]:
    for test in condition.tests():
        kind, id = test.subject
        if kind == "scale" and id not in instrument.scales_by_id:
            yield f"there is no scale {id}"
        elif kind != "scale" and id not in instrument.items_by_id:
            yield f"there is no item {id}"


def impossibilities(instrument: Instrument, condition: Condition) -> Iterator[str]:
    if not condition.children:
        yield from _impossible_test(instrument, condition)
        return
    within = [fault for child in condition.children for fault in impossibilities(instrument, child)]
    yield from within
    if condition.all and not within:
        by_subject = defaultdict(list)
        for child in condition.all:
            if len(subjects := {test.subject for test in child.tests()}) == 1:
                by_subject[subjects.pop()].append(child)
        for subject, conditions in by_subject.items():
            takes_several = subject[0] == "item" and instrument.item(subject[1]).kind == "choices"
            if not takes_several and not _can_hold(instrument, subject, conditions):
                yield f"the tests of {subject[1]} can never all hold"


def _impossible_test(instrument: Instrument, test: Condition) -> Iterator[str]:
    kind, id = test.subject
    if kind == "value_of" and instrument.item(id).kind != "number":
        if instrument.item(id).value_range is None:
            yield f"{id} has no values"
            return
    elif kind == "item" and instrument.item(id).kind == "text" and test.limits:
        yield f"{id} is text, which has no limits"
        return
    for wanted in test.is_ or ():
        if not _can_hold(instrument, test.subject, [test.model_copy(update={"is_": (wanted,)})]):
            yield f"{id} can never be {wanted}"
    if test.limits and not _can_hold(instrument, test.subject, [test]):
        limits = (f"{side.replace('_', ' ')} {limit}" for side, limit in test.limits.items())
        yield f"{id} can never be {' and '.join(limits)}"


class _Supposing:
    """Facts in which the subject has one given answer."""

    def __init__(self, answer: Answer) -> None:
        self._answer = answer

    def is_known(self, subject: Subject) -> bool:
        return True

    def look_up(self, subject: Subject) -> Answer:
        return self._answer


def _can_hold(instrument: Instrument, subject: Subject, conditions: Sequence[Condition]) -> bool:
    tests = [test for condition in conditions for test in condition.tests()]
    named = [one for test in tests for one in (*(test.is_ or ()), *test.limits.values())]
    return any(
        all(condition.decide(_Supposing(answer)) for condition in conditions)
        for answer in (None, *_telling_answers(instrument, subject, named))
    )


def _telling_answers(
    instrument: Instrument, subject: Subject, named: Sequence[float | str]
) -> Sequence[Answer]:
    """Possible answers at, between and beyond the values that the tests name."""
    kind, id = subject
    if kind == "scale":
        scale = instrument.scale(id)
        fixed = [one.score for one in scale.fixed]
        return [*fixed, *_numbers_within(instrument.range_of(scale), named)]
    item = instrument.item(id)
    if item.kind == "text":
        return [*map(str, named), "any other text"]
    if item.steps and kind == "value_of":
        return [step.value for step in item.steps]
    if item.kind == "number":
        return [number for number in _numbers_near(item, named) if item.accepts(number)]
    if kind == "item":
        return range(1, len(item.options) + 1)
    if item.kind == "choices":
        return _numbers_within(item.value_range, named)
    return [option.value for option in item.options]


def _numbers_near(item: Item, named: Sequence[float | str]) -> list[float]:
    return _numbers_within(None, [*named, item.minimum or 0, item.maximum or 0])


def _numbers_within(span: Range | None, named: Sequence[float | str]) -> list[float]:
    points = sorted({*(span or (0,)), *(one for one in named if not isinstance(one, str))})
    numbers = [*points, *((low + high) / 2 for low, high in pairwise(points))]
    numbers += [
        whole for point in points for whole in (math.floor(point) + 1, math.ceil(point) - 1)
    ]
    return [number for number in numbers if span is None or span[0] <= number <= span[1]]
