"""Turns a source's logic into our conditions."""

import math
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import Any

from flows.importers.forms import Field
from flows.importers.formulas import (
    ORDERINGS,
    Formula,
    NotCarried,
    Operation,
    Reference,
    Value,
    as_number,
    holds,
    parts_of,
    references,
    unfold,
    work_out,
)

# A condition's data, or the verdict of one that no answer can change.
Test = dict[str, Any] | bool

_LIMITS = {"<": "below", "<=": "at_most", ">": "above", ">=": "at_least"}
_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "=": "="}
_MOST_COMBINATIONS = 512
_MOST_STEPS = 50_000
_DEEPEST = 8


def combined(word: str, tests: list[Test]) -> Test:
    """`all` or `any` of these, as simply as it can be put."""
    decisive = word == "any"
    if any(test is decisive for test in tests):
        return decisive
    open_ones = [one for test in tests if isinstance(test, dict) for one in test.get(word, [test])]
    if len(open_ones) > 1:
        return {word: open_ones}
    return open_ones[0] if open_ones else not decisive


def _negated(test: Test) -> Test:
    return not test if isinstance(test, bool) else test.get("not", {"not": test})


def ticked(field: Field, code: str) -> list[int]:
    """The indexes of the choices with this code."""
    exact = [index for index, choice in enumerate(field.choices) if choice.code == code]
    return exact or [n for n, one in enumerate(field.choices) if one.code.lower() == code.lower()]


@dataclass(frozen=True)
class Translator:
    """Everything is by the source's names. `ids` gives ours."""

    earlier: Mapping[str, Field]
    ids: Mapping[str, str]
    calculations: Mapping[str, Formula]
    scales: Collection[str] = ()

    def translate(self, formula: Formula, depth: int = 0) -> Test:
        if depth > _DEEPEST:
            raise NotCarried(f"it has more than {_DEEPEST} levels of and, or and not")
        whole = unfold(formula, self.calculations)
        used = references(whole)
        for reference in used:
            if reference.field not in self.earlier:
                raise NotCarried(f"it depends on {reference.field}, which is not asked before it")
        if len(used) <= 1 and self._can_list(used) and used == references(formula):
            return self._by_cases(whole, used, {})
        match formula:
            case Operation("and" | "or" as name, operands):
                tests = [self.translate(operand, depth + 1) for operand in operands]
                return combined("all" if name == "and" else "any", tests)
            case Operation("not", (operand,)):
                return _negated(self.translate(operand, depth + 1))
            case Operation("if", (test, 1, 0)):
                return self.translate(test, depth + 1)
            case Operation(sign, (left, right)) if sign in _MIRRORED:
                for subject, how, other in ((left, sign, right), (right, _MIRRORED[sign], left)):
                    if isinstance(subject, Reference) and not references(other):
                        found = self._comparison(subject, how, work_out(other, {}))
                        if found is not None:
                            return found
        if not self._can_list(used):
            raise NotCarried("it calculates with numbers or text that the patient types")
        cases = math.prod(len(self._cases(reference)) for reference in used)
        steps = cases * len(list(parts_of(whole)))
        # Each answer adds two levels, and the result must still load from a YAML file.
        if (
            cases > _MOST_COMBINATIONS
            or steps > _MOST_STEPS
            or depth + 2 * len(used) > 2 * _DEEPEST - 2
        ):
            raise NotCarried("it calculates with too many answers")
        return self._by_cases(whole, used, {})

    def _comparison(self, subject: Reference, sign: str, value: Value) -> Test | None:
        field = self.earlier.get(subject.field)
        if field and field.is_loose and field.kind == "text" and value != "":
            raise NotCarried(f"{field.name} is asked in own words")
        if subject.code is not None or not (field or subject.field in self.scales):
            return None
        test = {"item" if field else "scale": self.ids[subject.field]}
        number = as_number(value)
        if value == "":
            return sign == "=" and {**test, "answered": False}
        if field and field.kind == "text" and sign == "=":
            return {**test, "is": [value]}
        if (field and field.kind != "number") or number is None:
            raise NotCarried(f"the answer to {subject.field} cannot be compared with {value}")
        return {**test, _LIMITS[sign]: number} if sign in ORDERINGS else {**test, "is": [number]}

    def _can_list(self, used: list[Reference]) -> bool:
        fields = [(self.earlier[one.field], one.code) for one in used]
        return all(f.choices and (f.kind != "choices" or code is not None) for f, code in fields)

    def _cases(self, reference: Reference) -> list[tuple[Value, list[int]]]:
        """Each value that it can take, with the choices that give it. The last has none."""
        field = self.earlier[reference.field]
        if reference.code is None:
            return [*((one.code, [n]) for n, one in enumerate(field.choices)), ("", [])]
        chosen = ticked(field, reference.code)
        return [(1, chosen), (0, [])] if chosen else [(0, [])]

    def _by_cases(
        self, formula: Formula, used: list[Reference], given: dict[Reference, Value]
    ) -> Test:
        """Tries every answer, so that codes, blanks and arithmetic all keep their meaning."""
        if not used:
            return holds(work_out(formula, given))
        reference, field = used[0], self.earlier[used[0].field]
        first = field.minimum or 0 if field.kind == "number" else 1
        outcomes = [
            (self._by_cases(formula, used[1:], given | {reference: value}), indexes)
            for value, indexes in self._cases(reference)
        ]

        def among(indexes: list[int]) -> Test:
            answers = [first + index for index in indexes]
            return bool(answers) and {"item": self.ids[field.name], "is": answers}

        otherwise = outcomes[-1][0]
        groups: dict[str, tuple[Test, list[int]]] = {}
        for outcome, indexes in outcomes:
            if outcome != otherwise:
                groups.setdefault(repr(outcome), (outcome, []))[1].extend(indexes)
        rest = _negated(among([index for _, indexes in groups.values() for index in indexes]))
        branches = [[among(indexes), outcome] for outcome, indexes in groups.values()]
        return combined("any", [combined("all", one) for one in (*branches, [rest, otherwise])])
