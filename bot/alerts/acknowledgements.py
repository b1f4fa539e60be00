"""Reads a clinician's reply. Stopping an escalation by mistake is the worse error."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from flows.reading.folding import fold

_YES = r"(?:ok(?:ay)?|ack(?:nowledged?)?|yes|1)"
_TAKING_IT = (
    r"(?:thanks?(?: you)?|got it|on it|done|will do|seen|mine"
    r"|(?:(?:i|im|ill|ive) )?(?:am |will |have )?"
    r"(?:call(?:ing|ed)?(?= |$)|phon(?:e|ing|ed)|tak(?:e|ing) (?:it|this)|spoke|handling))"
)
_CLEAR = re.compile(rf"{_YES}(?: {_YES})?(?: {_TAKING_IT}(?: .*)?)?")
# "OK, call Dr. Shah" hands it on.
_AN_ORDER = re.compile(rf"{_YES} (?:thanks? (?:you )?)?(?:call|phone)\b")
_DOUBT = re.compile(
    r"\b(?:no|not|nope|never|cant|cannot|wont|dont|didnt|couldnt|unable|but|if|maybe|later"
    r"|tomorrow|someone|somebody|anyone|else|ask|please|away|off|sick|busy|driving)\b"
)
_SIGNATURE = re.compile(r"\s*sent from my \w+\s*$")
_LONGEST = 300


class Acknowledgement(NamedTuple):
    references: list[str]
    # Nothing but a word that could as well answer a question.
    bare: bool


def read_acknowledgement(text: str, references: Sequence[str]) -> Acknowledgement | None:
    """None unless it clearly says "I take it". A reference that is not ours is not clear."""
    if len(text) > _LONGEST or "?" in (folded := _SIGNATURE.sub("", fold(text))):
        return None
    named = []
    for reference in references:
        spelt = r"[\s-]?".join(reference.lower().replace("-", ""))
        folded, count = re.subn(rf"(?:\bref\W*|(?<![0-9a-z])){spelt}(?![0-9a-z])", " ", folded)
        if count:
            named.append(reference)
    if "👎" in folded or "❌" in folded:
        return None
    words = " ".join(re.findall(r"\w+", folded))
    if not _CLEAR.fullmatch(words) or _DOUBT.search(words) or _AN_ORDER.match(words):
        return None
    if not named and re.search(r"\b(?=[a-f]*[0-9])[0-9a-f]{5,10}\b", words):
        return None
    return Acknowledgement(named, bare=not named and not words.startswith("ack"))
