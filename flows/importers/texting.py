"""Makes a field fit to be asked by text, and says what that changed."""

import re
from collections import Counter
from dataclasses import replace

from flows.importers.forms import Choice, Field, Form
from flows.importers.formulas import NotCarried
from flows.importers.markup import one_line
from flows.reading import OPT_OUT_KEYWORDS, is_opt_out_keyword, offers_opt_out_keyword
from flows.segments import LONGEST_TEXT
from scoring.items import MOST_OPTIONS

# Leaves room for the question's number and the line on how to answer.
ROOM = LONGEST_TEXT - 120
_MOST_NAMED_STEPS = 7
_KEYWORD = re.compile(rf"[\"']?\b({'|'.join(OPT_OUT_KEYWORDS)})\b[\"']?", re.I)
# "7", "7 Very much", "0 = none" and "3+", but not "1-2 days", "1.5" or "1st".
_NUMBER_FIRST = re.compile(
    r"(?P<number>-?\d{1,4})(?:\.0+)?(?!\s*(?:[-.,/:]|to|or)\s*\d)(?!\w)(.*)", re.ASCII
)
_NUMBER_LAST = re.compile(r"(?P<name>\D+) (?:\(|[-=] ?)(?P<number>\d{1,4})\)?", re.ASCII)
_AFTER_NUMBERING = re.compile(r"-?\d+\s*[-=.:)]\s*(?P<name>[^\W\d].*)")
_NO_ANSWER = re.compile(
    r"\b(?:(?:don'?t|do not) know|not (?:applicable|sure)|n/?a|does not apply|prefer not|"
    r"refused?|declined?|unknown|unsure|missing|no answer)\b",
    re.I,
)


def fit_for_texting(field: Field, form: Form) -> Field:
    """Raises NotCarried for a field that cannot be asked."""
    field = replace(field, choices=[replace(choice) for choice in field.choices])
    if not field.text:
        form.note(field.name, "it has no question text, so its name stands in. Reword it")
        field.text = one_line(field.name.replace("_", " ")).capitalize() or "?"
    if field.kind in ("choice", "choices") and not field.choices:
        raise NotCarried("it has no options")
    for choice in field.choices:
        choice.label = choice.label or one_line(choice.code) or "-"
    if field.kind == "choice" and len(field.choices) <= MOST_OPTIONS:
        _ask_numbers_as_range(field, form)
    if _list_length(field) and length_of(field) > ROOM:
        form.note(field.name, f"{len(field.choices)} options fit in no text: asked in own words")
        field.kind, field.choices, field.is_loose = "text", [], True
    if field.kind in ("choice", "choices"):
        _mend_labels(field, form)
    if field.kind == "number":
        _mend_limits(field, form)
    if length_of(field) > ROOM:
        raise NotCarried(f"it is longer than a text can be ({LONGEST_TEXT:,} characters)")
    field.text = _defused(field.text, field, form)
    return field


def length_of(field: Field) -> int:
    return len(field.text) + _list_length(field)


def _list_length(field: Field) -> int:
    return 0 if field.kind == "number" else sum(len(one.label) + 4 for one in field.choices)


def _number_in(choice: Choice) -> int | None:
    found = _NUMBER_FIRST.fullmatch(choice.label) or _NUMBER_LAST.fullmatch(choice.label)
    return int(found["number"]) if found else None


def _name_in(choice: Choice) -> str:
    found = _AFTER_NUMBERING.fullmatch(choice.label) or _NUMBER_LAST.fullmatch(choice.label)
    return found["name"] if found else ""


def _is_bare(choice: Choice) -> bool:
    return bool((found := _NUMBER_FIRST.fullmatch(choice.label)) and not found[2])


def _ask_numbers_as_range(field: Field, form: Form) -> None:
    """Numbered from 1, the labels 0 to 10 would turn a reply of 7 into a 6."""
    steps = {n: choice for choice in field.choices if (n := _number_in(choice)) is not None}
    others = [choice for choice in field.choices if _number_in(choice) is None]
    _number_named_ends(field, steps, others)
    if (
        len(steps) < 2
        or len(steps) + len(others) < len(field.choices)
        or max(steps) - min(steps) + 1 != len(steps)
    ):
        return
    names = [_name_in(choice) for choice in steps.values()]
    if all(names) and len(set(names)) == len(steps) <= _MOST_NAMED_STEPS:
        # Words with a numbering of their own, which would clash with ours.
        for choice, name in zip(steps.values(), names, strict=True):
            choice.label = name
        return
    in_place = all(_number_in(one) in (n, None) for n, one in enumerate(field.choices, 1))
    if in_place and (others or not any(map(_is_bare, steps.values()))):
        return
    if not all(_NO_ANSWER.search(choice.label) for choice in others):
        return
    for choice in others:
        form.note(field.name, f'asked as a number, with SKIP in place of "{choice.label}"')
    field.kind, field.whole, field.minimum, field.maximum = "number", True, min(steps), max(steps)
    field.choices = [steps[number] for number in sorted(steps)]
    # "7 Very much" alone would look like one of only two options.
    anchors = [
        re.sub(r"^(-?\d+) (?=[A-Z])", r"\1 = ", one.label)
        for one in field.choices
        if not _is_bare(one)
    ]
    field.text = "\n".join([field.text, *anchors])


def _number_named_ends(field: Field, steps: dict[int, Choice], others: list[Choice]) -> None:
    """In "No pain, 1, 2 ... 9, Worst", the ends are 0 and 10."""
    if len(steps) < 3 or list(steps) != sorted(steps) or not all(map(_is_bare, steps.values())):
        return
    for end, number in ((field.choices[0], min(steps) - 1), (field.choices[-1], max(steps) + 1)):
        is_that_number = end.code == str(number) or number == 0
        if end in others and is_that_number and not _NO_ANSWER.search(end.label):
            others.remove(end)
            end.label = f"{number} {end.label}"
            steps[number] = end


def _mend_labels(field: Field, form: Form) -> None:
    uses = Counter(choice.label.casefold() for choice in field.choices)
    for position, choice in enumerate(field.choices, 1):
        label = choice.label
        if is_opt_out_keyword(label):
            choice.label = f"{label.capitalize()} (reply {position})"
            form.note(field.name, f'the reply "{label}" would stop all texts. Reword this option')
        elif uses[label.casefold()] > 1:
            choice.label = f"{label} (reply {position})"
            form.note(field.name, f'several options read "{label}". Reword them')
        elif _is_bare(choice) and _number_in(choice) in {*range(1, len(uses) + 1)} - {position}:
            form.note(
                field.name,
                "some labels are numbers, but a reply counts as the option's place in the list. "
                "Reword them",
            )
        choice.label = _defused(choice.label, field, form)
    if len({choice.code for choice in field.choices}) < len(field.choices):
        form.note(field.name, "options share a code, which only the first of them keeps")


def _mend_limits(field: Field, form: Form) -> None:
    low, high = field.minimum, field.maximum
    if low is not None and high is not None and (high // 1 if field.whole else high) < low:
        form.note(field.name, f"no number lies from {low} to {high}, so any is accepted")
        field.minimum = field.maximum = None


def _defused(text: str, field: Field, form: Form) -> str:
    """Without the capitals or quotes that make an opt-out keyword look like a reply to send."""
    if not (keyword := offers_opt_out_keyword(text)):
        return text
    text = _KEYWORD.sub(lambda found: found[1].lower(), text)
    if offers_opt_out_keyword(text):
        raise NotCarried(f"it offers {keyword}, a reply that stops all texts")
    form.note(field.name, f"{keyword} is now in small letters, since that reply stops all texts")
    return text
