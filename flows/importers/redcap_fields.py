"""One row of a REDCap data dictionary as a field of a form."""

import re
from collections.abc import Collection
from dataclasses import dataclass

from flows.importers.forms import Calculation, Choice, Field, Form
from flows.importers.formulas import Formula, NotCarried, as_number
from flows.importers.markup import has_media, one_line, plain_text
from flows.importers.redcap_logic import parse_logic

_FIXED_CHOICES = {"yesno": "1, Yes | 0, No", "truefalse": "1, True | 0, False"}
_SPANISH_CHOICES = {"yesno": "1, Sí | 0, No", "truefalse": "1, Verdadero | 0, Falso"}
_NOT_ASKABLE = {
    "file": "a file or a signature cannot be given by text",
    "sql": "its options come from REDCap's database",
}
_WITHHOLDING_TAGS = {
    **dict.fromkeys(("HIDDEN", "HIDDEN-SURVEY"), "it is hidden"),
    **dict.fromkeys(("READONLY", "READONLY-SURVEY"), "it is read-only"),
    **dict.fromkeys(("CALCTEXT", "CALCDATE"), "it is calculated text or a calculated date"),
}
# Carried over, or about screens that a patient never sees.
_SETTLED_TAG = re.compile(r"NONEOFTHEABOVE|HIDECHOICE|HIDEBUTTON|PLACEHOLDER|.*-(?:FORM|APP|PDF)")
_TAG = re.compile(r"""(?<!\w)@([A-Z][A-Z_-]*)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s@]+)))?""")
_EMBEDDED = re.compile(r"\{(\w+)(?::\w+)?\}")
_PIPED = re.compile(r"(?:\[[a-z][\w-]*(?:\([^()\[\]]*\))?(?::[^\[\]]*)?\])+")
_SMART_VARIABLE = re.compile(r"\[(?:record|event|survey|form|user|project|instrument|arm)-")


@dataclass(frozen=True)
class Entry:
    name: str = ""
    form: str = ""
    heading: str = ""
    type: str = ""
    label: str = ""
    choices: str = ""
    note: str = ""
    validation: str = ""
    minimum: str = ""
    maximum: str = ""
    identifier: str = ""
    logic: str = ""
    matrix: str = ""
    ranking: str = ""
    tags: str = ""


class FieldReader:
    """Adds each entry to the form, in the dictionary's order."""

    def __init__(self, form: Form, names: Collection[str], *, in_parts: bool) -> None:
        self._form = form
        self._names = names
        self._in_parts = in_parts
        self._section = ""

    def read(self, entry: Entry, withheld: str | None = None) -> None:
        self._section = entry.name if entry.heading else self._section
        sections = (entry.form, self._section, entry.matrix)
        if heading := self._text(entry, entry.heading):
            is_stem = bool(entry.matrix)
            within = sections if is_stem else sections[:2]
            display = Field(entry.name, "display", heading, sections=within, is_stem=is_stem)
            self._form.fields.append(display)
        try:
            if withheld:
                raise NotCarried(withheld)
            if entry.type == "calc":
                formula = parse_logic(entry.choices)
                title = one_line(entry.label)
                self._form.calculations.append(Calculation(entry.name, title, formula))
                return
            field = self._field(entry)
        except NotCarried as reason:
            outcome = "not calculated" if entry.type == "calc" else "left out"
            self._form.note(entry.name, f"{outcome}: {reason}")
            return
        field.sections = sections[:1] if field.kind == "display" else sections
        field.conditions = [_logic(entry.logic)] if entry.logic else []
        field.part = entry.form if self._in_parts else None
        self._form.fields.append(field)

    def _field(self, entry: Entry) -> Field:
        tags = {name: "".join(values) for name, *values in _TAG.findall(entry.tags)}
        if "IF" in tags:
            tags = {"IF": ""}  # the others hold only sometimes
        if reasons := [_WITHHOLDING_TAGS[tag] for tag in tags if tag in _WITHHOLDING_TAGS]:
            raise NotCarried(reasons[0])
        if entry.type in _NOT_ASKABLE:
            raise NotCarried(_NOT_ASKABLE[entry.type])
        if _is_yes(entry.identifier):
            raise NotCarried("it is marked as an identifier, which is not asked for by text")
        field = Field(entry.name, "text", self._text(entry, entry.label))
        if note := self._text(entry, entry.note):
            field.text = f"{field.text} ({note.strip('()')})".strip()
        if entry.type == "descriptive":
            field.kind = "display"
            if not field.text:
                raise NotCarried("it has no text to send")
        elif entry.type in ("radio", "dropdown", "select", "checkbox", *_FIXED_CHOICES):
            field.kind = "choices" if entry.type == "checkbox" else "choice"
            field.choices = self._choices(entry, tags)
        elif entry.type == "slider":
            self._make_slider(entry, field)
        elif entry.type == "text":
            self._validate(entry, field)
        elif entry.type not in ("notes", "textarea"):
            raise NotCarried(f'"{entry.type}" is not one of REDCap\'s field types')
        if unsettled := [f"@{tag}" for tag in tags if not _SETTLED_TAG.fullmatch(tag)]:
            self._form.note(entry.name, f"asked without {', '.join(unsettled)}")
        if _is_yes(entry.ranking):
            self._form.note(entry.name, "its ranking is not enforced: two rows can share a rank")
        return field

    def _text(self, entry: Entry, markup: str) -> str:
        def unpiped(found: re.Match[str]) -> str:
            names = re.findall(r"\[(\w+)", found[0])
            is_field = any(name in self._names or "_" in name for name in names)
            if not (is_field or _SMART_VARIABLE.match(found[0])):
                return found[0]
            self._form.note(entry.name, f'"..." stands for the piped {found[0][:80]}. Reword it')
            return "..."

        def unembedded(found: re.Match[str]) -> str:
            return "" if found[1] in self._names else found[0]  # it is asked in its own turn

        if has_media(markup):
            self._form.note(entry.name, "its picture, recording or link is not sent")
        return _PIPED.sub(unpiped, plain_text(_EMBEDDED.sub(unembedded, markup)))

    def _choices(self, entry: Entry, tags: dict[str, str]) -> list[Choice]:
        fixed = _SPANISH_CHOICES if self._form.language.startswith("es") else _FIXED_CHOICES
        listed = fixed.get(entry.type, entry.choices)
        hidden, alone = (
            {code.strip() for code in tags.get(tag, "").split(",")}
            for tag in ("HIDECHOICE", "NONEOFTHEABOVE")
        )
        choices = []
        for option in filter(str.strip, re.split(r"\|" if "|" in listed else r"\n|\\n", listed)):
            code, comma, label = (part.strip() for part in option.partition(","))
            if not comma or not code:
                self._form.note(entry.name, f'the option "{option.strip()[:60]}" has no code')
                code = label = code or label
            if code and code not in hidden:
                weight = None if entry.type == "checkbox" else as_number(code)
                label = " ".join(self._text(entry, label).split())
                choices.append(Choice(code, label, weight, exclusive=code in alone))
        return choices

    def _make_slider(self, entry: Entry, field: Field) -> None:
        low, high = self._limits(entry)
        low, high = low or 0, 100 if high is None else high
        field.kind, field.whole, field.minimum, field.maximum = "number", True, low, high
        labels = [one_line(label) for label in entry.choices.split("|")]
        places = (low, high) if len(labels) == 2 else (low, (low + high) / 2, high)
        for place, label in zip(places, labels, strict=False):
            if label and as_number(label) != place:
                field.text += f"\n{place:g} = {label}"

    def _limits(self, entry: Entry) -> tuple[float | None, float | None]:
        def read(limit: str) -> float | None:
            # 1,000 could be one or a thousand.
            is_unclear = "comma" not in entry.validation and re.search(r",\d{3}\b", limit)
            number = None if is_unclear else as_number(limit.replace(",", "."))
            if limit and number is None:
                self._form.note(entry.name, f"asked without the limit {limit}")
            return number

        return read(entry.minimum), read(entry.maximum)

    def _validate(self, entry: Entry, field: Field) -> None:
        validation = entry.validation
        if validation in ("integer", "int", "float") or validation.startswith("number"):
            field.kind, field.whole = "number", validation.startswith("int")
            field.minimum, field.maximum = self._limits(entry)
        elif validation:
            field.is_loose = True
            self._form.note(entry.name, f"asked in own words, and not checked as {validation}")


def _is_yes(cell: str) -> bool:
    return cell.lower() in ("y", "yes", "1", "true")


def _logic(text: str) -> Formula | NotCarried:
    try:
        return parse_logic(text)
    except NotCarried as reason:
        return reason
