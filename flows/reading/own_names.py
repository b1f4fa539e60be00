"""Finds the name that writers give as their own, and the names that they say are not."""

from collections.abc import Sequence
from typing import NamedTuple

from flows.reading.people import (
    RELATIVES,
    disowned_at,
    is_a_name,
    is_own_name,
    may_be_news,
    tag_people,
)
from flows.reading.tagging import MARKS, Tags

_LOOSE_MARKS = " \t\r\n,.;:!-–—"


class OwnNames(NamedTuple):
    """A name that was asked about is spelled as it was given. Any other is folded."""

    claimed: str | None
    # "Not me" disowns an empty name.
    disowned: list[str]
    # They say what they would rather be called.
    has_nickname: bool
    # The reply without these words.
    rest: str
    # They speak of a relative, or of "her" as somebody whom they know.
    speaks_of_family: bool = False


def own_names(text: str, names: Sequence[str]) -> OwnNames:
    tags = tag_people(text, names)
    places = range(1, len(tags) - 1)
    denials = [*filter(None, (disowned_at(tags, at) for at in places))]
    claim = next((at for at in places if _is_claim(tags, at)), None)
    runs = list(denials)
    if claim:
        is_last = tags.kind(claim + 1) != "here"
        runs.append(range(claim - 1, claim + 1) if is_last else range(claim, claim + 2))
    last_tags = (tags[run[-1]] for run in denials)
    return OwnNames(
        tags[claim].value if claim else None,
        ["" if tag.kind == "not_me" else tag.value for tag in last_tags],
        any(_is_nickname(tags, at) for at in places),
        _without(text, tags, runs),
        not tags.holds("unknown", "ex") and any(_is_family(tags, at) for at in places),
    )


def _is_claim(tags: Tags, at: int) -> bool:
    # In "es Luis quien maneja" and "is this Joe?" the writer is somebody else.
    is_about = tags.kind(at + 1) in ("who", "ask", "is") or tags[at + 1].value in ("that", "que")
    return is_own_name(tags, at) and not is_about and is_a_name(tags[at])


def _is_nickname(tags: Tags, at: int) -> bool:
    is_asked_for = tags.kind(at) == "goes_by" and tags.kind(at - 1) not in ("not", "no")
    ends = tags.kind(at + 2) in (*MARKS, "courtesy", "link", "i", "intro", "my", "own")
    return is_asked_for and is_a_name(tags[at + 1]) and ends


def _is_family(tags: Tags, at: int) -> bool:
    tag, before, after = tags[at], tags.kind(at - 1), tags.kind(at + 1)
    if tag.kind in RELATIVES:
        # "I'm a kid" and "my son's phone" show no tie to the patient.
        return before != "the" and not (tag.owns and after == "thing")
    # Spanish leaves the subject out: "no soy María, está dormida".
    is_unspoken = tag.value == "esta" and after in ("word", "in")
    is_he = tag.value == "el" and after == "is"
    is_hers = tag.kind == "their" and (tag.language == "en" or after in RELATIVES)
    return tag.kind in ("she", "ailing", "messenger") or is_unspoken or is_he or is_hers


def _without(text: str, tags: Tags, runs: list[range]) -> str:
    pieces, start = [], 0
    for run in sorted(runs, key=lambda run: run.start):
        pieces.append(text[start : tags[run.start].start])
        pieces += (text[tags[at].start : tags[at].end] for at in run if may_be_news(text, tags, at))
        start = tags[run[-1]].end
    stripped = (piece.strip(_LOOSE_MARKS) for piece in [*pieces, text[start:]])
    return ", ".join(filter(None, stripped))
