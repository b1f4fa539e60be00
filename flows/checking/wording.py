"""Faults in what the patient would read."""

import re
from collections.abc import Collection, Iterator

from flows.faults import Fault
from flows.questionnaire import Item, ItemWording, Questionnaire, Wording
from flows.reading import is_opt_out_keyword, offers_opt_out_keyword
from flows.rendering import question_text
from flows.segments import LONGEST_TEXT

_PLACEHOLDER = re.compile(r"\{([^{}]*)\}")
_ROOM_FOR_NUMBERS = 10
_PROMPT_PLACEHOLDERS = {
    "number_between": ("minimum", "maximum"),
    "number_from": ("minimum",),
    "number_up_to": ("maximum",),
}


def wording_faults(questionnaire: Questionnaire) -> Iterator[Fault]:
    for language, wording in questionnaire.wordings.items():
        for field, message in _general_faults(wording):
            yield Fault(message, language=language, field=field)
        for id in wording.items:
            if id not in questionnaire.items_by_id:
                yield Fault("there is no such item", "item", id, language)
        for item in questionnaire.items:
            if item.id not in wording.items:
                yield Fault("it has no text", "item", item.id, language)
                continue
            words = wording.items[item.id]
            for field, message in (*_question_faults(item, words), *_label_faults(item, words)):
                yield Fault(message, "item", item.id, language, field)
            text = question_text(
                questionnaire, item, language, position=1, total=1, medicine=None, introduce=True
            )
            if len(text) > LONGEST_TEXT - _ROOM_FOR_NUMBERS:
                message = f"it is too long for one text, which holds {LONGEST_TEXT:,} characters"
                yield Fault(message, "item", item.id, language, "text")


def unknown_placeholders(text: str | None, allowed: Collection[str]) -> Iterator[str]:
    for name in _PLACEHOLDER.findall(text or ""):
        if name not in allowed:
            yield f"{{{name}}} is not a placeholder that can stand here"
    if re.search("[{}]", _PLACEHOLDER.sub("", text or "")):
        yield "it has a brace that is not part of a placeholder"


def text_faults(
    text: str, placeholders: Collection[str] = (), *, optional: Collection[str] = ()
) -> Iterator[str]:
    yield from unknown_placeholders(text, [*placeholders, *optional])
    yield from (f"{{{name}}} is missing" for name in placeholders if f"{{{name}}}" not in text)
    if keyword := offers_opt_out_keyword(text):
        yield f"it offers {keyword}, a reply that stops all texts"


def _field_faults(
    field: str, text: str | None, placeholders: Collection[str] = ()
) -> Iterator[tuple[str, str]]:
    if text is not None:
        yield from ((field, message) for message in text_faults(text, placeholders))


def _general_faults(wording: Wording) -> Iterator[tuple[str, str]]:
    yield from _field_faults("intro", wording.intro)
    for name, prompt in wording.prompts.content().items():
        yield from _field_faults(f"prompts {name}", prompt, _PROMPT_PLACEHOLDERS.get(name, ()))


def _question_faults(item: Item, words: ItemWording) -> Iterator[tuple[str, str]]:
    yield from _field_faults("text", words.text, ["medicine"] if item.medicine else [])
    yield from _field_faults("text_without_medicine", words.text_without_medicine)
    yield from _field_faults("intro", words.intro)
    if item.medicine and not words.text_without_medicine:
        yield "text_without_medicine", "missing, for a patient with no medicine on file"
    if words.text_without_medicine and not item.medicine:
        yield "text_without_medicine", "this item names no medicine"


def _label_faults(item: Item, words: ItemWording) -> Iterator[tuple[str, str]]:
    if len(words.labels) != len(item.options):
        yield "labels", f"{len(words.labels)} labels for {len(item.options)} options or values"
    if words.synonyms and len(words.synonyms) != len(item.options):
        yield "synonyms", f"{len(words.synonyms)} lists for {len(item.options)} options"
    meanings: dict[str, int] = {}
    phrases = [("labels", position, label) for position, label in enumerate(words.labels, 1)]
    for position, synonyms in enumerate(words.synonyms, 1):
        phrases += [("synonyms", position, synonym) for synonym in synonyms]
    for list_name, position, phrase in phrases:
        field = f"{list_name} {position}"
        if is_opt_out_keyword(phrase):
            yield field, f"{phrase} is a reply that stops all texts"
        else:
            yield from _field_faults(field, phrase)
        if (first := meanings.setdefault(phrase.casefold(), position)) != position:
            yield field, f"{phrase} stands for both option {first} and option {position}"
