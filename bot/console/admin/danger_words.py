"""The words that raise an urgent alert, and the numbers that the emergency reply gives."""

import re

from flask import Response

from bot.base.errors import Invalid, NotFound
from bot.console.forms import Form
from bot.console.pages import ADMINS, go_to, page
from bot.console.rendering import render
from bot.console.visitor import current_editor, flash
from bot.http.current_clinic import current_clinic
from bot.records.library import Customisation
from flows.events import Say
from flows.reading import DangerWords, builtin_danger_words
from flows.reading.patterns import check_patterns
from flows.safety import safety_events

HARMLESS = "harmless"
_TITLES = {
    "self_harm": "Self-harm",
    "breathing": "Trouble breathing",
    "allergic_reaction": "Severe allergic reaction",
    "another_emergency": "Another emergency",
    HARMLESS: "Harmless phrases",
}
_NUMBERS = ("emergency_number", "crisis_number")
_DIALABLE = re.compile(r"\+?[0-9(*][0-9 ().-]{0,18}[0-9]")
_MOST_PHRASES, _LONGEST_PHRASE = 500, 200


@page("/admin/danger-words", ADMINS, "GET POST")
def danger_words() -> Response:
    library = current_clinic().library
    own = library.customisation()
    trial, numbers = Form(name="trial"), Form(own.model_dump(include={*_NUMBERS}), name="numbers")
    if numbers.submitted:
        with numbers:
            return _save_numbers(numbers)
    if trial.submitted and not trial["sentence"]:
        trial.errors["sentence"] = "Write what a patient might text."
    added, in_use = _lists(own.added_danger_words), _lists(own.danger_words)
    return render(
        "admin/danger_words.html",
        trial=trial,
        numbers=numbers,
        verdict=_verdict(trial["sentence"]) if trial["sentence"] else None,
        lists=[(k, _title(k), len(in_use.get(k, ())), len(added.get(k, ()))) for k in _kinds()],
    )


@page("/admin/danger-words/<kind>", ADMINS, "GET POST")
def edit_danger_words(kind: str) -> Response:
    if kind not in _kinds():
        raise NotFound("There is no such list.")
    library = current_clinic().library
    own, shipped = library.customisation(), _lists(builtin_danger_words()).get(kind, [])
    added = _lists(own.added_danger_words).get(kind, [])
    form = Form({"phrases": "\n".join(added), "off": own.dropped_danger_words})
    if form.submitted:
        with form:
            phrases = _read_phrases(form)
            off = [phrase for phrase in shipped if phrase in form.all("off")]

            def edit(stored: Customisation) -> None:
                lists = _lists(stored.added_danger_words) | {kind: phrases}
                harmless = lists.pop(HARMLESS)
                stored.added_danger_words = DangerWords(phrases=lists, harmless=harmless)
                others = [p for p in stored.dropped_danger_words if p not in shipped]
                stored.dropped_danger_words = [*others, *off]

            library.customise(edit, by=current_editor())
            flash("Saved. Try a sentence to check that it does what you meant.")
            return go_to("danger_words")
    return render(
        "admin/danger_list.html",
        form=form,
        title=_title(kind),
        is_harmless=kind == HARMLESS,
        shipped=shipped,
        options=[(phrase, phrase) for phrase in shipped],
    )


def _kinds() -> list[str]:
    return list(dict.fromkeys([*builtin_danger_words().phrases, *_TITLES]))


def _title(kind: str) -> str:
    return _TITLES.get(kind) or kind.replace("_", " ").capitalize()


def _lists(words: DangerWords) -> dict[str, list[str]]:
    return {**words.phrases, HARMLESS: words.harmless}


def _read_phrases(form: Form) -> list[str]:
    phrases = list(dict.fromkeys(filter(None, map(str.strip, form["phrases"].splitlines()))))
    if len(phrases) > _MOST_PHRASES or any(len(phrase) > _LONGEST_PHRASE for phrase in phrases):
        limits = f"{_MOST_PHRASES} phrases of {_LONGEST_PHRASE} characters"
        raise Invalid("phrases", f"Give at most {limits}, one on each line.")
    try:
        return check_patterns(phrases)
    except ValueError as error:
        raise Invalid("phrases", f"{error}.") from None


def _save_numbers(form: Form) -> Response:
    for field in _NUMBERS:
        if not _DIALABLE.fullmatch(form[field]):
            raise Invalid(field, "Give the number as a patient would dial it.")

    def edit(stored: Customisation) -> None:
        for field in _NUMBERS:
            setattr(stored, field, form[field])

    current_clinic().library.customise(edit, by=current_editor())
    flash("Saved the numbers.")
    return go_to("danger_words")


def _verdict(sentence: str) -> tuple[list[str], str]:
    """The kinds of danger that the sentence shows, and what the patient would be told."""
    script = current_clinic().library.script()
    screening = script.reader.screen(sentence, language="en")
    events = safety_events(screening, "en", script.phrasebook)
    reply = next((event.text for event in events if isinstance(event, Say)), "")
    return [_title(kind) for kind in screening.danger], reply
