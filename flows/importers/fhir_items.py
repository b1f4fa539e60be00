"""A FHIR Questionnaire's tree of items as the fields of a form."""

import re

from flows.importers.fhir_json import Json, extension, is_true, name_of, objects, string, value_of
from flows.importers.fhir_options import OptionFinder, code_of
from flows.importers.forms import MOST_FIELDS, Choice, Field, Form
from flows.importers.formulas import ORDERINGS, Formula, NotCarried, Operation, Reference, as_number
from flows.importers.markup import has_media, plain_text

_Conditions = list[Formula | NotCarried]

_YES_NO = {"en": ("Yes", "No"), "es": ("Sí", "No")}
_UNCHECKED = ("date", "dateTime", "time", "url")
_TYPES = ("boolean", "choice", "open-choice", "coding", "integer", "decimal", "quantity")
_CALCULATED = re.compile(r"calculatedExpression|calculated-expression|cqf-expression")
_NOT_APPLIED = re.compile(
    r"regex|constraint|Constraint|maxOccurs|answerExpression|candidateExpression|ToggleExpression"
    r"|itemMedia|itemAnswerMedia|unitOption|subQuestionnaire"
)


class ItemReader:
    def __init__(self, form: Form, options: OptionFinder) -> None:
        self._form = form
        self._options = options
        self._names: set[str] = set()
        self._questions: dict[str, Field] = {}

    def read_all(self, parent: Json) -> None:
        self._read_children(parent, (), [], None)

    def _read_children(
        self, parent: Json, sections: tuple[str, ...], inherited: _Conditions, asked: Field | None
    ) -> None:
        for item in objects(parent, "item"):
            if len(self._form.fields) > MOST_FIELDS:
                return  # enough for it to be refused
            name = self._name(item)
            conditions = [*inherited, *self._conditions(item)]
            if is_true(extension(item, "questionnaire-hidden")):
                self._leave_out_all(name, item, "it is hidden")
            elif item.get("type") == "group" and is_true(item.get("readOnly")):
                self._leave_out_all(name, item, "it is read-only")
            elif item.get("type") in ("group", "display"):
                self._read_display(name, item, sections, conditions, asked)
            else:
                self._read_question(name, item, sections, conditions)

    def _name(self, item: Json) -> str:
        name = given = string(item.get("linkId")) or f"item{len(self._names) + 1}"
        if name in self._names:
            while name in self._names:
                name = f"{name}_{len(self._names) + 1}"
            self._form.note(given, f"two items have this linkId, so the later one is {name}")
        self._names.add(name)
        return name

    def _leave_out_all(self, name: str, item: Json, reason: str) -> None:
        self._form.leave_out(name, reason)
        for child in objects(item, "item"):
            self._leave_out_all(self._name(child), child, reason)

    def _text(self, name: str, item: Json) -> str:
        dressed = next(iter(objects(item, "_text")), {})
        markup = string(item.get("text") or extension(dressed, "rendering-xhtml"))
        if has_media(markup):
            self._form.note(name, "its picture, recording or link is not sent")
        if any(name_of(one) == "translation" for one in objects(dressed, "extension")):
            self._form.note(None, "its translations are left out. Add them with `previsit wording`")
        if "{{" in markup or _CALCULATED.search(str(dressed)):
            self._form.note(name, "its text is not filled in from other answers. Reword it")
        return plain_text(markup)

    def _read_display(
        self,
        name: str,
        item: Json,
        sections: tuple[str, ...],
        conditions: _Conditions,
        asked: Field | None,
    ) -> None:
        text, control = self._text(name, item), _control(item)
        is_group = item.get("type") == "group"
        if control in ("help", "flyover"):
            self._form.leave_out(name, "it is help that a screen shows on request")
        elif asked and not is_group and not item.get("enableWhen"):
            end = {"lower": asked.minimum, "upper": asked.maximum}.get(control)
            asked.text = f"{asked.text}\n{text if end is None else f'{end} = {text}'}".strip()
        else:
            display = Field(name, "display", text, conditions=conditions)
            display.sections = (*sections, name) if is_group else sections
            display.is_stem = is_group and text.endswith(("?", ":", "..."))
            self._form.fields.append(display)
        if is_group and is_true(item.get("repeats")):
            self._form.note(name, "the group repeats, but is asked once")
        self._note_extensions(name, item)
        self._read_children(item, (*sections, name), conditions, None)

    def _read_question(
        self, name: str, item: Json, sections: tuple[str, ...], conditions: _Conditions
    ) -> None:
        try:
            field = self._question(name, item)
        except NotCarried as reason:
            self._form.leave_out(name, reason)
            self._read_children(item, (*sections, name), conditions, None)
            return
        field.sections, field.conditions = sections, conditions
        self._form.fields.append(field)
        self._questions[name] = field
        self._note_extensions(name, item)
        # What lies under a question belongs to its answer.
        self._read_children(item, (*sections, name), [*conditions, _answered(name)], field)

    def _question(self, name: str, item: Json) -> Field:
        kind, unit = string(item.get("type")), extension(item, "questionnaire-unit")
        unit = string(unit.get("display") or unit.get("code")) if isinstance(unit, dict) else ""
        if unit == "{score}" or any(
            _CALCULATED.search(name_of(one)) for one in objects(item, "extension")
        ):
            raise NotCarried("it is calculated. Only the plain sum of weights is scored, as total")
        if is_true(item.get("readOnly")):
            raise NotCarried("it is read-only")
        if kind not in (*_TYPES, *_UNCHECKED, "string", "text"):
            raise NotCarried(f'an answer of the type "{kind}" cannot be given by text')
        field = Field(name, "text", self._text(name, item) or self._stand_in_text(name, item))
        try:
            field.choices = self._options.choices(item)
            if not field.choices and kind in ("choice", "coding"):
                raise NotCarried("it lists no options")
        except NotCarried as reason:
            field.is_loose = True
            self._form.note(name, f"asked in own words: {reason}")
        if kind == "boolean":
            yes, no = _YES_NO.get(self._form.language, _YES_NO["en"])
            field.kind = "choice"
            field.choices = field.choices or [Choice("true", yes), Choice("false", no)]
        elif field.choices:
            field.kind = "choices" if is_true(item.get("repeats")) else "choice"
            if kind == "open-choice":
                self._form.note(name, "only its options are accepted, and no other words")
        elif kind in ("integer", "decimal", "quantity"):
            field.kind, field.whole = "number", kind == "integer"
            field.minimum, field.maximum = _limit(item, "min"), _limit(item, "max")
            if unit and not unit.startswith("{") and field.text:
                field.text += f" ({plain_text(unit)})"
        elif kind in _UNCHECKED:
            field.is_loose = True
            self._form.note(name, f"asked in own words, and not checked as a {kind}")
        if is_true(item.get("repeats")) and field.kind != "choices":
            self._form.note(name, "it repeats, but takes one answer")
        return field

    def _stand_in_text(self, name: str, item: Json) -> str:
        displays = (string(code.get("display")) for code in objects(item, "code"))
        text = plain_text(next(filter(None, displays), "") or self._options.title(item))
        if text:
            self._form.note(name, f'it has no question text, so "{text}" stands in. Reword it')
        return text

    def _note_extensions(self, name: str, item: Json) -> None:
        names = [name_of(one) for one in objects(item, "extension")]
        ignored = [*filter(_NOT_APPLIED.search, names)]
        ignored += map(name_of, objects(item, "modifierExtension"))
        if ignored:
            self._form.note(name, f"asked without {', '.join(dict.fromkeys(ignored))}")

    def _conditions(self, item: Json) -> _Conditions:
        if any("enableWhenExpression" in name_of(one) for one in objects(item, "extension")):
            return [NotCarried("it is an expression, and only enableWhen is read")]
        try:
            tests = tuple(map(self._test, objects(item, "enableWhen")))
        except NotCarried as reason:
            return [reason]
        if len(tests) > 1 and item.get("enableBehavior") not in ("all", "any"):
            self._form.note(string(item.get("linkId")), "it has no enableBehavior: any is assumed")
        word = "and" if item.get("enableBehavior") == "all" else "or"
        return [Operation(word, tests)] if len(tests) > 1 else list(tests)

    def _test(self, rule: Json) -> Formula:
        name, answer = string(rule.get("question")), value_of(rule, "answer")
        sign = string(rule.get("operator")) or "="
        if sign == "exists" or "hasAnswer" in rule:
            absent = string(rule.get("hasAnswer", answer)) == "false"
            return Operation("not", (_answered(name),)) if absent else _answered(name)
        if sign not in ("=", "!=", *ORDERINGS):
            raise NotCarried(f"it uses the operator {sign}")
        wanted = code_of(answer.get("value", answer) if isinstance(answer, dict) else answer)
        if not wanted:
            raise NotCarried(f"it names no answer to {name}")
        field = self._questions.get(name)
        if field and field.kind == "text" and isinstance(answer, dict):
            raise NotCarried(f"{name} is asked in own words, which have no code")
        if sign in ORDERINGS:
            return Operation(sign, (Reference(name), wanted))
        test: Formula = Operation("=", (Reference(name), wanted))
        if field and field.choices:
            codes = [one.code for one in field.choices if wanted == one.code]
            codes += [one.code for one in field.choices if wanted.lower() == one.label.lower()]
            if not codes:
                raise NotCarried(f"{name} has no option {wanted}")
            test = Operation("=", (Reference(name, codes[0]), 1))
        # In R4, != holds when no answer is equal, and so also when there is no answer.
        return test if sign == "=" else Operation("not", (test,))


def _answered(name: str) -> Formula:
    return Operation("not", (Operation("=", (Reference(name), "")),))


def _control(item: Json) -> str:
    concept = extension(item, "questionnaire-itemControl")
    codings = objects(concept, "coding") if isinstance(concept, dict) else []
    return code_of(codings[0]) if codings else ""


def _limit(item: Json, side: str) -> float | None:
    limit = extension(item, f"{side}Value", f"sdc-questionnaire-{side}Quantity")
    return as_number(limit.get("value") if isinstance(limit, dict) else limit)
