"""Tells texts that nobody need read from a patient's own words, in every language at once."""

from functools import cache

from flows.reading.folding import words_of
from flows.reading.language_files import read_languages
from flows.reading.lexicon import PhraseTable, phrases_of

_LONGEST = 120


def is_courtesy(text: str) -> bool:
    """Tells whether a text is only thanks, a goodbye or an OK."""
    kinds = _kinds_in(text)
    return kinds is not None and "courtesy" in kinds and "empty" not in kinds and "?" not in text


def has_own_words(text: str) -> bool:
    """Tells whether a text says more than a courtesy, a bare yes or no, or an option's number."""
    return _kinds_in(text) is None


def _kinds_in(text: str) -> set[str] | None:
    """Returns the lists that make up the whole text, or None if any word is on no list."""
    if len(text) > _LONGEST:
        return None
    kinds = _phrases().split(words_of(text))
    return None if kinds is None else set(kinds)


@cache
def _phrases() -> PhraseTable[str]:
    languages = read_languages("small_talk.yaml").values()
    # A longer number may be a reading, such as a blood sugar.
    meanings: dict[tuple[str, ...], str] = {(str(number),): "empty" for number in range(20)}
    # A phrase on two lists counts for the later.
    for kind in ("empty", "padding", "courtesy"):
        for lists in languages:
            meanings |= dict.fromkeys(phrases_of(lists[kind]), kind)
    return PhraseTable(meanings)
