"""A cheap look for the words without which a reading is not tried, nor its lists loaded."""

import re
from functools import cache
from typing import Literal

from flows.reading.folding import fold
from flows.reading.language_files import read_languages

Topic = Literal["death", "answerer", "own_name", "cancel"]


def has_cue(topic: Topic, folded: str) -> bool:
    return _cues()[topic].search(folded) is not None


def may_introduce(folded: str, first_name: str | None) -> bool:
    """A cheap test that every reply with an introduction passes."""
    return " " in folded and (
        has_cue("answerer", folded) or bool(first_name and fold(first_name) in folded)
    )


def may_give_a_name(text: str) -> bool:
    """A cheap test that "this is Joe" passes."""
    return " " in text and has_cue("own_name", fold(text))


@cache
def _cues() -> dict[str, re.Pattern[str]]:
    starts: dict[str, list[str]] = {}
    for lists in read_languages("cues.yaml").values():
        for topic, rows in lists.items():
            for cue in fold("/".join(rows)).split("/"):
                ending = "" if "*" in cue else r"\b"
                starts.setdefault(topic, []).append(re.escape(cue.strip(" *")) + ending)
    return {topic: re.compile(rf"\b(?:{'|'.join(cues)})") for topic, cues in starts.items()}
