"""Finds phrases anywhere in a reply. docs/replies.md describes their notation."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from sys import intern

from flows.reading.folding import fold, split_words

NAME = "NAME"
_PART = re.compile(r"\.\.\.|\([^()\[\]]*\)|\[[^()\[\]]*\]|[^\s()\[\]+>]+|\S")
_TERM = re.compile(r"[^\W\d_]+\*?|\d+|#|\.|@")
_NEAR = "+"
_BEFORE = ">"
_LINKS = {"...": r"(?:[^ .]+ ){0,4}?", _NEAR: r"(?:[^ ]+ ){0,7}?", _BEFORE: "(?="}
_SIGNS = {"#": r"\d+ ", ".": "[.,] ", "@": f"{NAME} "}
STEM_KEY = 3


@dataclass(frozen=True)
class _Choice:
    """One place in a phrase, and the runs of words that may fill it."""

    ways: tuple[tuple[str, ...], ...]
    optional: bool


class Pattern:
    """One phrase, matched against words that are each followed by a space."""

    def __init__(self, phrase: str) -> None:
        # Most phrases are never run, so each keeps only its text and what rules it out.
        self._phrase = phrase
        parts = _parts_of(phrase)
        joints = [at for at, part in enumerate(parts) if part in (_NEAR, _BEFORE)]
        if len(joints) > 1 or not all(0 < at < len(parts) - 1 for at in joints):
            raise ValueError(f'"{phrase}" may have one + or >, with words on both sides')
        choices = [part for part in parts if isinstance(part, _Choice)]
        terms = {term for part in choices for way in part.ways for term in way}
        self.terms = tuple(terms - set(_SIGNS))
        keys = [{max(way, key=len) for way in part.ways} for part in choices if not part.optional]
        # A reply can match only if it holds one term from each of these.
        self.needs = [tuple(key) for key in keys if key.isdisjoint(_SIGNS)]
        if not self.needs:
            raise ValueError(f'"{phrase}" needs at least one word that is not optional')

    @cached_property
    def regexes(self) -> list[re.Pattern[str]]:
        """One for each order in which the phrase may be said."""
        parts = _parts_of(self._phrase)
        orders = [parts]
        if _NEAR in parts:
            at = parts.index(_NEAR)
            orders.append([*parts[at + 1 :], _NEAR, *parts[:at]])
        close = ")" if _BEFORE in parts else ""
        return [re.compile(f" {''.join(map(_source, order))}{close}") for order in orders]


def _parts_of(phrase: str) -> list[_Choice | str]:
    return [_parse(part, phrase) for part in _PART.findall(fold(phrase))]


def _parse(part: str, phrase: str) -> _Choice | str:
    if part in _LINKS:
        return part
    if part in "()[]":
        raise ValueError(f'"{phrase}" has a bracket that is not closed, or one inside another')
    ways = tuple(tuple(map(intern, _TERM.findall(way))) for way in part.strip("()[]").split("/"))
    if not all(ways):
        raise ValueError(f'"{phrase}" has an empty choice in "{part}"')
    if any(term[-1] == "*" and len(term) <= STEM_KEY for way in ways for term in way):
        raise ValueError(f'"{phrase}" needs at least {STEM_KEY} letters before a *')
    return _Choice(ways, optional=part[0] == "[")


def _source(part: _Choice | str) -> str:
    if isinstance(part, str):
        return _LINKS[part]
    ways = (
        "".join(_SIGNS.get(term) or term.replace("*", "[^ ]*") + " " for term in way)
        for way in sorted(part.ways, key=len, reverse=True)
    )
    return f"(?:{'|'.join(ways)})" + "?" * part.optional


def check_patterns(phrases: list[str]) -> list[str]:
    """Raise ValueError, naming the phrase, for any that breaks the notation."""
    for phrase in phrases:
        if not split_words(phrase):
            raise ValueError(f'"{phrase}" holds no word')
        Pattern(phrase)
    return phrases


class PatternList:
    """Many phrases, each with a tag, of which only the few that could match are ever run."""

    def __init__(self, tagged: Iterable[tuple[str, str]]) -> None:
        self.terms: set[str] = set()
        self._patterns = [(tag, Pattern(phrase)) for tag, phrase in tagged]
        self._by_term: dict[str, list[int]] = {}
        for index, (_, pattern) in enumerate(self._patterns):
            self.terms.update(pattern.terms)
            # Long words are rare ones, so they rule a phrase out soonest.
            for term in max(pattern.needs, key=lambda need: min(map(len, need))):
                self._by_term.setdefault(term, []).append(index)

    def candidates(self, terms: set[str]) -> Iterator[tuple[str, re.Pattern[str]]]:
        keyed = {index for term in self._by_term.keys() & terms for index in self._by_term[term]}
        for index in sorted(keyed):
            tag, pattern = self._patterns[index]
            if not any(map(terms.isdisjoint, pattern.needs)):
                yield from ((tag, regex) for regex in pattern.regexes)

    def find(self, line: str, terms: set[str]) -> str | None:
        """The tag of the first phrase that occurs."""
        return next((tag for tag, regex in self.candidates(terms) if regex.search(line)), None)

    def blank(self, line: str, terms: set[str]) -> str:
        """The line with every occurrence of these phrases struck out."""
        for _, regex in self.candidates(terms):
            # Neighbours share a space, so one pass strikes only every other one.
            line = regex.sub(" _ ", regex.sub(" _ ", line))
        return line
