"""Builds a checked questionnaire from a source's form."""

import re
import unicodedata
from collections.abc import Iterable
from contextlib import suppress
from typing import Any

from flows.catalog import QuestionnaireError, build_questionnaire
from flows.checking.conditions import impossibilities
from flows.importers.conditions import Test, Translator, combined
from flows.importers.forms import MOST_FIELDS, Calculation, Field, Form
from flows.importers.formulas import NotCarried, references, unfold
from flows.importers.introductions import introductions
from flows.importers.report import Report
from flows.importers.sums import read_sum
from flows.importers.texting import fit_for_texting
from scoring.conditions import Condition
from scoring.instrument import Instrument

_MOST_SCALES = 200
_LONGEST_TITLE = 200
_NOTES_SHOWN = 20


def assemble(form: Form, *, source: str) -> Report:
    if len(form.fields) + len(form.calculations) > MOST_FIELDS:
        raise QuestionnaireError(
            f"{source}: more than the limit of {MOST_FIELDS:,} fields. Import one form at a time."
        )
    assembly = _Assembly(form)
    if not assembly.questions:
        lines = [f"{source}: it has no question that can be asked by text."]
        raise QuestionnaireError("\n".join([*lines, *map(str, form.notes[:_NOTES_SHOWN])]))
    questionnaire = build_questionnaire(assembly.content(), source=source)
    return Report(questionnaire, tuple(dict.fromkeys(form.notes)))


def _name_from(text: str, unwanted: str = r"[^A-Za-z0-9_.-]+") -> str:
    letters = unicodedata.normalize("NFKD", text).encode("ascii", "ignore").decode()
    return re.sub(unwanted, "_", letters).strip("_.-")[-80:].lstrip("_.-")


def _ids_for(names: Iterable[str]) -> dict[str, str]:
    """A name that is a valid id stays as it is."""
    ids: dict[str, str] = {}
    taken: set[str] = set()
    for name in sorted(names, key=lambda name: _name_from(name) != name):
        id = stem = _name_from(name) or "item"
        number = 1
        while id in taken:
            id = f"{stem}_{(number := number + 1)}"
        ids[name] = id
        taken.add(id)
    return ids


class _Assembly:
    def __init__(self, form: Form) -> None:
        self._form = form
        self._formulas = {one.name: one.formula for one in form.calculations}
        names = [field.name for field in form.fields if field.kind != "display"]
        self._ids = _ids_for([*names, *self._formulas])
        self._fields: list[Field] = []
        self._scales: dict[str, dict[str, Any]] = {}
        self._exact_scales: set[str] = set()  # those that logic can test in place of the formula
        self.questions: dict[str, Field] = {}
        for field in form.fields:
            try:
                self._admit(field)
            except NotCarried as reason:
                form.leave_out(field.name, reason)

    def content(self) -> dict[str, Any]:
        form = self._form
        self._add_calculations()
        if form.totals_weights:
            self._add_total()
        items = {name: self._item(field) for name, field in self.questions.items()}
        structure = {
            "id": _name_from(form.name, r"[^A-Za-z0-9_-]+").lower() or "imported",
            "title": form.title[:_LONGEST_TITLE] or "Imported questionnaire",
            "credit": form.credit and form.credit[:4000],
            "items": list(items.values()),
            "scales": list(self._scales.values()),
        }
        self._add_routes(items, Instrument.model_validate(structure))
        intros = introductions(self._fields, form)
        words = {
            self._ids[name]: {
                "text": field.text,
                "intro": intros.get(name),
                "labels": [one.label for one in field.choices if field.kind != "number"],
            }
            for name, field in self.questions.items()
        }
        return {**structure, "wordings": {form.language: {"items": words}}}

    def _admit(self, field: Field) -> None:
        if field.kind == "display":
            self._fields += [field] if field.text else []
            return
        translator = Translator(self.questions, self._ids, self._formulas)
        for condition in field.conditions:
            shown: Test = True
            with suppress(NotCarried):  # noted with the routes
                shown = isinstance(condition, NotCarried) or translator.translate(condition)
            if shown is False:
                raise NotCarried("no answers can meet its condition")
        self.questions[field.name] = fit_for_texting(field, self._form)
        self._fields.append(self.questions[field.name])

    def _item(self, field: Field) -> dict[str, Any]:
        id = self._ids[field.name]
        item: dict[str, Any] = {"id": id, "kind": field.kind}
        item["code"] = None if id == field.name else field.name
        codes = [choice.code for choice in field.choices]
        options = [
            {
                "value": choice.weight,
                "code": choice.code if codes.index(choice.code) == index else None,
                "exclusive": choice.exclusive and field.kind == "choices",
            }
            for index, choice in enumerate(field.choices)
        ]
        if field.kind != "number":
            return {**item, "options": options}
        as_they_are = len({choice.weight is None for choice in field.choices}) < 2 and all(
            choice.code == str(number) and choice.weight in (number, None)
            for number, choice in enumerate(field.choices, int(field.minimum or 0))
        )
        limits = {"minimum": field.minimum, "maximum": field.maximum, "whole": field.whole}
        return {**item, **limits, "steps": [] if as_they_are else options}

    def _add_calculations(self) -> None:
        def size(calculation: Calculation) -> int:
            with suppress(NotCarried):
                return len(references(unfold(calculation.formula, self._formulas)))
            return 0

        # An option has one weight, so where sums disagree the largest sum decides.
        weighed: dict[str, list[float | None]] = {}
        for calculation in sorted(self._form.calculations, key=size, reverse=True):
            try:
                self._add_calculation(calculation, weighed)
            except NotCarried as reason:
                self._form.note(calculation.name, f"not calculated: {reason}")
        self._scales = {name: self._scales[name] for name in self._formulas if name in self._scales}

    def _add_calculation(
        self, calculation: Calculation, weighed: dict[str, list[float | None]]
    ) -> None:
        name = calculation.name
        found = read_sum(unfold(calculation.formula, self._formulas), self.questions)
        if len(self._scales) == _MOST_SCALES:
            raise NotCarried(f"a questionnaire has at most {_MOST_SCALES} scales")
        for field, weights in found.weights.items():
            if weighed.get(field, weights) != weights:
                raise NotCarried(f"another sum gives the options of {field} other weights")
        weighed |= found.weights
        for field, weights in found.weights.items():
            for choice, weight in zip(self.questions[field].choices, weights, strict=True):
                choice.weight = weight
        self._scales[name] = {
            "id": self._ids[name],
            "title": calculation.title[:_LONGEST_TITLE].rstrip(": ") or name,
            "method": found.method,
            "items": [self._ids[field] for field in found.weights],
            "min_answered": None if found.needs_every_answer else 1,
        }
        if found.is_rounded:
            self._form.note(name, "its score is not rounded")
        else:
            self._exact_scales.add(name)
        if not found.needs_every_answer:
            self._form.note(name, "as in the source, it is scored however few items are answered")
        elif found.may_be_unasked:
            unasked = " or ".join(found.may_be_unasked)
            self._form.note(
                name, f"unlike in the source, it is scored without an unasked {unasked}"
            )

    def _add_total(self) -> None:
        items = []
        for name, field in self.questions.items():
            if any(choice.weight is not None for choice in field.choices):
                items.append(self._ids[name])
                for choice in field.choices:
                    if choice.weight is None:
                        choice.weight = 0
                        self._form.note(name, f'"{choice.label}" has no weight, so it counts 0')
        id = "total"
        while id in map(self._ids.get, self.questions):
            id += "_score"
        if items:
            # Under a key that is no field's name, since no logic can refer to it.
            self._scales[""] = {"id": id, "title": "Total", "items": items}

    def _add_routes(self, items: dict[str, dict[str, Any]], instrument: Instrument) -> None:
        earlier: dict[str, Field] = {}
        translator = Translator(earlier, self._ids, self._formulas, self._exact_scales)
        parts = {self._ids[name]: field.part for name, field in self.questions.items()}
        entangled = set()
        for name, field in self.questions.items():
            when = self._route(field, translator, instrument)
            if isinstance(when, dict):
                items[name]["when"] = when
                tested = instrument.tested_by(Condition.model_validate(when))
                if any(parts[id] != field.part for id in tested):
                    entangled.add(field.part)
            earlier[name] = field
        for name, field in self.questions.items():
            if field.part in entangled:
                self._form.note(field.part, "it depends on another form, so cannot be sent alone")
            elif field.part:
                items[name]["part"] = _name_from(field.part) or None

    def _route(self, field: Field, translator: Translator, instrument: Instrument) -> Test:
        tests: list[Test] = []
        reasons: list[object] = []
        for condition in field.conditions:
            if isinstance(condition, NotCarried):
                reasons.append(condition)
                continue
            try:
                test = combined("all", [*tests, translator.translate(condition)])
            except NotCarried as reason:
                reasons.append(reason)
                continue
            if isinstance(test, dict):
                fault = next(impossibilities(instrument, Condition.model_validate(test)), None)
                reasons += [fault] if fault else []
                tests = tests if fault else [test]
        how = "asked without one of its conditions" if tests else "always asked"
        for why in reasons:
            self._form.note(field.name, f"{how}, since its logic is not carried over: {why}")
        return combined("all", tests)
