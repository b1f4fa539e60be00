"""Names each phrase of a reply by the list that holds it, and keeps its place in the text."""

import re
from collections.abc import Collection, Iterable, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from flows.reading.folding import Words, fold, words_of
from flows.reading.language_files import read_languages
from flows.reading.lexicon import PhraseTable, phrases_of
from flows.reading.spelling import Speller

MARKS = ("comma", "stop", "ask")
_LETTERS = r"(?:[^\W\d_]|[\u0300-\u036f])+"
# A space typed for an apostrophe stays inside its word: "can t", "i m".
_TOKEN = re.compile(
    rf"{_LETTERS}(?:['’‘`´ʼ]{_LETTERS}|(?i:(?<=n) t\b|(?<=\bi) (?:m|ll|ve)\b))*"
    r"|\d+(?:[:/.]\d+)*(?i:st\b|nd\b|rd\b|th\b)?|[.!;?\n,:()…&]|(?<!\w)[-–—]|[-–—](?!\w)"
)
_SIGNS = dict.fromkeys(".!;\n", "stop") | dict.fromkeys(",:()…-–—", "comma") | {"?": "ask"}
_LONGEST = 1600
_MOST_MENDED = 60
_SHORTEST_MENDED = 5


class Tag(NamedTuple):
    kind: str
    """A list's name, one of `MARKS`, "name" (one that was given), "number" or "word"."""
    value: str = ""
    """What its row says before "=", the name as it was given, or else the folded words."""
    language: str = ""
    start: int = 0
    end: int = 0
    capital: bool = False
    owns: bool = False
    """Whether it ends in a possessive s."""


class Tags(list[Tag]):
    """A reply's tags, with a full stop at each end."""

    def kind(self, at: int) -> str:
        return self[at].kind if 0 <= at < len(self) else "stop"

    def skip(self, at: int, kinds: Collection[str], step: int = 1) -> int:
        """The first place from here, in this direction, that holds none of these kinds."""
        while 0 < at < len(self) - 1 and self[at].kind in kinds:
            at += step
        return at

    def holds(self, *kinds: str) -> bool:
        return any(tag.kind in kinds for tag in self)


class Tagger:
    """Tags replies by the lists in every language's file of one name."""

    def __init__(self, file: str, mended: Iterable[str]) -> None:
        """Slips are mended only into words of the lists in `mended`."""
        meanings: dict[Words, tuple[str, str, str]] = {}
        for language, lists in read_languages(file).items():
            for kind, rows in lists.items():
                for value, _, phrases in (row.rpartition("=") for row in rows):
                    for phrase in phrases_of([phrases]):
                        meaning = kind, value.strip() or " ".join(phrase), language
                        meanings.setdefault(phrase, meaning)
        self._table = PhraseTable(meanings)
        kinds = set(mended)
        targets = {word for phrase, one in meanings.items() if one[0] in kinds for word in phrase}
        self._speller = Speller(targets, ("en", "es"), leave=self._table.words)
        self._mend = lru_cache(maxsize=256)(self._nearest)

    def _nearest(self, word: str) -> str:
        # "Cancl" is near to several words, which all mean the same.
        near = self._speller.candidates(word)
        kinds = {self._table.meanings.get((one,), (one,))[0] for one in near}
        return near[0] if len(near) > 1 and len(kinds) == 1 else self._speller.mend(word)

    def tag(self, text: str, names: Sequence[str] = ()) -> Tags:
        tokens = list(_TOKEN.finditer(text, 0, _LONGEST))
        given = PhraseTable({words_of(name): name for name in reversed(names)})
        words, owners = self._words([token[0] for token in tokens], given.words)
        tags, at = Tags([Tag("stop")]), 0
        while at < len(words):
            word, capital = words[at], tokens[at][0][0].isupper() and not tokens[at][0].isupper()
            other = _SIGNS.get(word) or ("number" if word[:1].isdigit() else "word")
            end, meaning = self._table.at(words, at) or (at + 1, (other, word, ""))
            # A name such as Will or May is also a word, so it needs its capital.
            name = given.at(words, at)
            is_a_word = meaning[0] not in ("word", "first_name") and not capital
            if name and name[0] >= end + is_a_word:
                end, meaning = name[0], ("name", name[1], "")
            is_repeated = meaning[0] == tags[-1].kind == "comma"
            if not is_repeated and (word != "." or tags[-1].kind != "title"):
                span = tokens[at].start(), tokens[end - 1].end()
                tags.append(Tag(*meaning, *span, capital, end - 1 in owners))
            at = end
        tags.append(Tag("stop", start=len(text), end=len(text)))
        return tags

    def _words(self, tokens: list[str], names: set[str]) -> tuple[Words, set[int]]:
        """Each token folded and mended, and the places of those that lost a possessive s."""
        words, owners, mended = [], set(), 0
        for at, token in enumerate(tokens):
            word = token if token in _SIGNS else fold(token).replace(" ", "").replace("&", "and")
            if word not in self._table.words and word not in names:
                stem = word.removesuffix("s")
                is_known = stem in names or (len(stem) > 2 and (stem,) in self._table.meanings)
                if is_known or fold(token[-2:]) == "'s":
                    word = stem
                    owners.add(at)
                elif len(word) >= _SHORTEST_MENDED and mended < _MOST_MENDED:
                    word, mended = self._mend(word), mended + 1
            words.append(word)
        return tuple(words), owners


@cache
def tagger(file: str, *mended: str) -> Tagger:
    return Tagger(file, mended)
