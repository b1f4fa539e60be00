"""Gives headings and descriptive text to the questions that they introduce."""

from collections.abc import Iterator, Sequence

from flows.importers.forms import Field, Form
from flows.importers.formulas import NotCarried, references
from flows.importers.texting import ROOM, length_of
from flows.phrasebook import MOST_SEGMENTS
from flows.reading import offers_opt_out_keyword
from flows.segments import count_segments


def introductions(fields: Sequence[Field], form: Form) -> dict[str, str]:
    """By the question's name. A text that no question can carry is noted."""
    said: dict[str, str] = {}
    for index, display in enumerate(fields):
        if display.kind != "display":
            continue
        reason: str | None = "no question follows that is asked whenever it is shown"
        for number, question in enumerate(_listeners(display, fields[index + 1 :])):
            text = "\n".join(filter(None, (said.get(question.name), display.text)))
            if len(text) + length_of(question) > ROOM:
                reason = reason and "it does not fit in one text with its question"
            elif keyword := offers_opt_out_keyword(f"{text}\n{question.text}"):
                reason = f"it offers {keyword}, a reply that stops all texts"
            elif number == 0 or not display.is_stem or _is_cheap(text, question):
                said[question.name], reason = text, None
        if reason:
            start = " ".join(display.text.split())[:60]
            form.note(display.name, f'the text "{start}" is not sent: {reason}')
    return said


def _listeners(display: Field, following: Sequence[Field]) -> Iterator[Field]:
    """The next question, and later ones for as long as a patient could have missed it.

    A stem goes to each question under it, which must make sense alone, hours later.
    """
    told: list[Field] = []
    for field in following:
        if field.sections[: len(display.sections)] != display.sections:
            return
        if field.kind == "display":
            if told and not display.is_stem:
                return
            continue
        if any(condition not in field.conditions for condition in display.conditions):
            return
        if display.is_stem or not any(_comes_only_after(field, one) for one in told):
            told.append(field)
            yield field
        if field.conditions == display.conditions and not display.is_stem:
            return


def _comes_only_after(field: Field, earlier: Field) -> bool:
    formulas = [one for one in field.conditions if not isinstance(one, NotCarried)]
    return field.conditions == earlier.conditions or any(
        reference.field == earlier.name for one in formulas for reference in references(one)
    )


def _is_cheap(introduction: str, question: Field) -> bool:
    labels = [] if question.kind == "number" else [f"1 {one.label}" for one in question.choices]
    text = "\n".join([introduction, f"10/10 {question.text}", *labels])
    return count_segments(text) <= MOST_SEGMENTS
