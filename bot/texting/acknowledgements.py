"""Reads a clinician's reply. Stopping an escalation by mistake is the worse error."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from flows.reading.folding import fold

_YES = r"(?:ok(?:ay)?|ack(?:nowledged?)?|yes|1)"
_COURTESY = r"(?:thanks|thank you|thx|got it|on it|done|will do|seen|mine)"
# "Will call" takes it on, where a bare "call Dr. Shah" hands it on.
_TAKING_IT = (
    r"(?:(?:i will|ill|will) (?:call|phone|take|handle)"
    r"|(?:i am |im |i have |ive |i )?(?:calling|called|phoning|phoned|taking|handling|spoke))"
)
_CLEAR = re.compile(rf"{_YES}(?: {_YES}| {_COURTESY})*(?: {_TAKING_IT}(?: .*)?)?")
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
    if not _CLEAR.fullmatch(words) or _DOUBT.search(words):
        return None
    if not named and re.search(r"\b(?=[a-f]*[0-9])[0-9a-f]{5,10}\b", words):
        return None
    return Acknowledgement(named, bare=not named and not words.startswith("ack"))
