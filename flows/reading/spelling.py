"""Mends typing errors, but never turns one real word into another."""

import gzip
import re
from bisect import bisect_left
from collections.abc import Iterable
from functools import cache
from importlib.resources import files
from itertools import groupby

from flows.reading.distance import errors_between, words_near
from flows.reading.folding import fold

_LONGEST_WORD = 24
_TWO_ERRORS_FROM = 8
_ONE_ERROR_FROM = 4
_PREFIXED_FROM = 5
_BLOCK = 32_768
# A word that was counted 100 times or more.
_COMMON_ENTRY = re.compile(rb'"([^"\n]+)": ?\d{3}')


@cache
def _real_words(language: str) -> dict[str, str]:
    """A language's everyday words by their first two letters; none if pyspellchecker has no list.

    Read in blocks and kept as a few long strings: as a set they cost each process over 10 MB.
    """
    source = files("spellchecker") / "resources" / f"{language[:2]}.json.gz"
    if not source.is_file():
        return {}
    by_start: dict[str, str] = {}
    with source.open("rb") as packed, gzip.open(packed) as listing:
        while block := listing.read(_BLOCK) + listing.readline():
            words = fold(b" ".join(_COMMON_ENTRY.findall(block)).decode()).split()
            for start, group in groupby(words, key=lambda word: word[:2]):
                by_start[start] = f"{by_start.get(start, ' ')}{' '.join(group)} "
    return by_start


def is_everyday(word: str, languages: Iterable[str] = ("en", "es")) -> bool:
    return any(f" {word} " in _real_words(code).get(word[:2], "") for code in languages)


def _squeeze(word: str) -> str:
    return "".join(letter for letter, _ in groupby(word))


class Speller:
    """Finds the one known word that a mistyped word stands for."""

    def __init__(
        self, targets: Iterable[str], languages: Iterable[str], leave: Iterable[str] = ()
    ) -> None:
        """Words in `leave` are neither mended nor offered as a mending."""
        self._spelled = [word for word, _ in groupby(sorted(filter(str.isalpha, targets)))]
        # Made from a dict, a set is sized once. Grown word by word, it takes twice the memory.
        self.known = frozenset(dict.fromkeys([*self._spelled, *leave]))
        self._languages = tuple(languages)
        self._by_initial: dict[str, list[str]] = {}
        # Only words with a doubled letter: the others are found as they are spelled.
        self._doubled: dict[str, tuple[str, ...]] = {}
        for word in self._spelled:
            if len(word) >= _ONE_ERROR_FROM:
                self._by_initial.setdefault(word[0], []).append(word)
            if (squeezed := _squeeze(word)) != word:
                self._doubled[squeezed] = (*self._doubled.get(squeezed, ()), word)

    def candidates(self, word: str) -> list[str]:
        """The words that this may be a slip for; none if it is a word in its own right."""
        nearest = self.near(word)
        return [] if not nearest or is_everyday(word, self._languages) else nearest

    def separate(self, word: str) -> tuple[str, ...]:
        """Two known words that were typed without a space, or else the word as it came."""
        if word.isalpha() and len(word) <= _LONGEST_WORD:
            for cut in range(2, len(word) - 1):
                if word[:cut] in self.known and word[cut:] in self.known:
                    return (
                        (word,) if is_everyday(word, self._languages) else (word[:cut], word[cut:])
                    )
        return (word,)

    def near(self, word: str) -> list[str]:
        """The nearest known words with the same first letter."""
        if not 3 <= len(word) <= _LONGEST_WORD * 2 or not word.isalpha():
            return []
        nearest = self._stretched_to(word)
        if not nearest and len(word) <= _LONGEST_WORD:
            most_errors = 2 if len(word) >= _TWO_ERRORS_FROM - 1 else 1
            near = words_near(word, self._by_initial.get(word[0], ()), most_errors)
            nearest = [
                known
                for known, errors in near
                if errors == near[0][1] and (errors == 1 or len(known) >= _TWO_ERRORS_FROM)
            ]
        return nearest

    def _stretched_to(self, word: str) -> list[str]:
        """The known words that differ from this only in how often letters are repeated."""
        squeezed = _squeeze(word)
        at = bisect_left(self._spelled, squeezed)
        is_spelled = len(squeezed) > 1 and self._spelled[at : at + 1] == [squeezed]
        return sorted([*self._doubled.get(squeezed, ()), *[squeezed] * is_spelled])

    def mend_or_separate(self, word: str) -> tuple[str, ...]:
        mended = self.mend(word)
        return (mended,) if mended in self.known else self.separate(word)

    def mend(self, word: str) -> str:
        """The word as it was meant, or as it came if there is any doubt."""
        if word in self.known:
            return word
        candidates = self.candidates(word)
        if len(candidates) != 1:
            return word
        if len(word) < _PREFIXED_FROM or _squeeze(word) == _squeeze(candidates[0]):
            return candidates[0]
        # "dsatisfied" starts like "dissatisfied" but is nearer to "satisfied".
        errors = min(errors_between(word, candidates[0]), 2)
        rivals = words_near(word, self._spelled, errors)
        return word if any(rival[0] != word[0] for rival, _ in rivals) else candidates[0]
