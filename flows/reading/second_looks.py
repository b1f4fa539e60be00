"""Corrects a screening by who writes, or says they are not, and by what "cancel" was said of."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from flows.reading.answerers import Introduction
from flows.reading.own_names import own_names
from flows.reading.screening import Screening
from flows.reading.visit_replies import asks_to_cancel_a_visit, tag_visits

Screen = Callable[[str], Screening]


def with_answerer(
    found: Screening, text: str, first_name: str | None, screen: Screen, on_file: Sequence[str] = ()
) -> Screening:
    """Sets `answerer`, unless what is said beside the introduction is an opt-out."""
    introduction = Introduction(text, first_name, on_file)
    if not (answerer := introduction.answerer()):
        return found
    rest = screen(answerer.rest)
    found = _with_danger_of(rest, found)
    if found.opt_out == "request" or (found.opt_out and answerer.is_patient):
        return found
    # "This is not Theo" is no wrong number from his mother, so only the rest is judged.
    opt_out = (
        "wrong_number" if introduction.says_moved and not answerer.is_patient else rest.opt_out
    )
    language = found.language if found.danger else None
    if opt_out:
        language = language or rest.language or answerer.language
        return Screening(danger=found.danger, opt_out=opt_out, language=language)
    return Screening(danger=found.danger, language=language, answerer=answerer)


def with_disowning(
    found: Screening, text: str, first_name: str | None, screen: Screen
) -> Screening:
    """Sets `only_disowns` on a wrong number, or drops one from a patient with a nickname."""
    said = own_names(text, [first_name] if first_name else [])
    if not said.disowned:
        return found
    rest = screen(said.rest)
    found = _with_danger_of(rest, found)
    if rest.opt_out or Introduction(text, first_name).says_moved:
        return found
    return found.without_opt_out() if said.has_nickname else replace(found, only_disowns=True)


def _with_danger_of(rest: Screening, found: Screening) -> Screening:
    """Some words are danger only when they stand alone, as "emergency" does after a name."""
    if found.danger or not rest.danger:
        return found
    return replace(found, danger=rest.danger, language=rest.language)


def with_cancels(found: Screening, text: str, language: str, screen: Screen) -> Screening:
    """Sets `cancels` on a request to stop, if it rests on that word or also cancels a visit."""
    tags = tag_visits(text)
    words = [tag for tag in tags if tag.kind == "cancel"]
    if not words:
        return found
    if not asks_to_cancel_a_visit(tags):
        without = text
        for word in reversed(words):
            without = without[: word.start] + without[word.end :]
        if tags.holds("texts") or screen(without).opt_out:
            return found
    # "Cancle" is as near to a Spanish word as to ours, so only a true spelling shows a language.
    word = words[0]
    if word.language != "en" and word.value == text[word.start : word.end].lower():
        language = word.language
    return replace(found, cancels=True, language=found.language if found.danger else language)
