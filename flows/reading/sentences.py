"""Prepares a reply for matching against phrases."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import lru_cache

from flows.reading.folding import Words, fold
from flows.reading.notation import STEM_KEY
from flows.reading.places import Places
from flows.reading.spelling import Speller

_TOKEN = re.compile(r"[^\W\d_]+|\d+|[,.]")
_PAUSE = re.compile(r"\.\.+|[:()]| -|- ")
# "Wrong #" is read as "wrong num".
_MARKS = str.maketrans(dict.fromkeys("!?;\n¿¡", ".") | {"#": " num ", "🛑": " stop "})
# A space typed for an apostrophe: "don t", "i m".
_SPLIT_WORD = re.compile(r" (?:(?<=n )(?=t\b)|(?<=\bi )(?=(?:m|ve|ll|d)\b))")
_REPEATED_MARKS = re.compile(r"([.,])[., ]+")
# Mending is the slow step, and a reply with more strange words than this is not prose.
_MOST_MENDED = 60


@dataclass(frozen=True, slots=True)
class Sentences:
    line: str
    """Mended words, full stops and commas, each between two spaces."""
    terms: set[str]
    """The words that occur, and the stems (such as "swell*") that they start with."""
    words: Words
    places: Places = field(init=False, repr=False, compare=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "places", Places(self.line, self.terms))


class SentenceSplitter:
    def __init__(
        self, terms: Iterable[str], languages: Iterable[str], leave: Iterable[str]
    ) -> None:
        self._stems: dict[str, list[str]] = {}
        words = []
        for term in terms:
            if term.endswith("*"):
                self._stems.setdefault(term[:STEM_KEY], []).append(term[:-1])
            words.append(term.rstrip("*"))
        self._speller = Speller(words, languages, leave)
        self.known = self._speller.known
        self._mend = lru_cache(maxsize=4096)(self._nearest)

    def _nearest(self, word: str) -> str:
        # Where a slip could be two words, it has most likely lost a letter, and the last one.
        candidates = self._speller.candidates(word)
        nearest = max(candidates, key=lambda near: (near.startswith(word), len(near)), default="")
        apart = self._speller.separate(word)
        # "nopuedo" and "cantbreathe" keep their first word.
        return nearest if nearest and (len(apart) == 1 or len(word) < 7) else " ".join(apart)

    def _stems_of(self, word: str) -> list[str]:
        return [
            f"{stem}*" for stem in self._stems.get(word[:STEM_KEY], ()) if word.startswith(stem)
        ]

    def split(self, text: str) -> Sentences:
        marked = _PAUSE.sub(",", _SPLIT_WORD.sub("", fold(text))).translate(_MARKS)
        tokens = _TOKEN.findall(_REPEATED_MARKS.sub(r"\1", f".{marked}."))
        distinct = dict.fromkeys(tokens)
        strange = [
            word
            for word in distinct
            if word not in self._speller.known and not self._stems_of(word)
        ]
        half = _MOST_MENDED // 2
        mended = {word: self._mend(word) for word in {*strange[:half], *strange[-half:]}}
        line = " ".join(map(mended.get, tokens, tokens))
        tokens = line.split()
        terms = set(tokens)
        terms.update([stem for word in terms for stem in self._stems_of(word)])
        return Sentences(f" {line} ", terms, tuple(filter(str.isalnum, tokens)))
