"""Parses a phrase into its steps. docs/replies.md describes the notation."""

import re
from dataclasses import dataclass
from functools import cache
from sys import intern
from typing import Literal

from flows.reading.folding import Words, fold
from flows.reading.language_files import read_languages

STEM_KEY = 3
RARE = "{rare}"
"""Stands for any word that is not an everyday one, such as a medicine that no list names."""
_COMPARISON = r"#(?:[<>]\d{1,9})+"
_PART = re.compile(
    rf"\.\.\.|~?\([^()\[\]]*\)|\[[^()\[\]]*\]|(?:{_COMPARISON}|[^\s()\[\]+>])+|\S",
)
_TERM = re.compile(rf"\{{[a-z_]+\}}|[^\W\d_]+\*?|\d+|{_COMPARISON}|#|\.|@")
_FIRM, _ALSO, _NEAR, _BEFORE = "!&+>"


@dataclass(frozen=True, slots=True, eq=False)
class Choice:
    """One place in a phrase, and the words and runs of words that may fill it."""

    words: Words
    runs: tuple[Words, ...]
    """Numbers are kept here too, as they cannot be looked up by their spelling."""
    mode: Literal["needed", "optional", "not next", "not before"] = "needed"

    @property
    def ways(self) -> list[Words]:
        return [*self.runs, *((word,) for word in self.words)]

    @property
    def keys(self) -> Words:
        """A reply that fills this place holds one of these."""
        keys = {*self.words, *(max(run, key=rarity) for run in self.runs)}
        return tuple(sorted({"#" if key[0] == "#" else key for key in keys}))


@dataclass(frozen=True, slots=True)
class Gap:
    most_words: int
    within_sentence: bool


Steps = tuple[Choice | Gap, ...]
_GAPS = {"..": Gap(2, True), "...": Gap(4, True), _NEAR: Gap(7, False)}


@dataclass(frozen=True, slots=True)
class Clause:
    orders: tuple[Steps, ...]
    """One for each order in which it may be said."""
    only_followed_by: int = 0
    """How many of the last steps must follow, but are no part of what is found."""


@dataclass(frozen=True, slots=True)
class Phrase:
    main: Clause
    also: tuple[Clause, ...]
    unless: tuple[Choice, ...]
    firm: bool


def is_sign(term: str) -> bool:
    return term[0] in "#.@" or term == RARE


def rarity(term: str) -> int:
    """A guess: long words are rare ones, and a set is as common as a short word."""
    return 0 if is_sign(term) else 4 if term[0] == "{" else len(term)


@cache
def word_sets() -> dict[str, Choice]:
    """Each set by its name in braces. Languages that use the same name share the set."""
    rows: dict[str, list[str]] = {}
    for sets in read_languages("sets.yaml").values():
        for name, more in sets.items():
            rows.setdefault(intern(f"{{{name}}}"), []).extend(more)
    return {
        name: _choice([_terms(way) for way in fold("/".join(more)).split("/")], "(")
        for name, more in rows.items()
    }


def parse(phrase: str) -> Phrase:
    """Raises ValueError, naming the phrase, if it breaks the notation."""
    parts = _PART.findall(fold(phrase))
    firm = parts[:1] == [_FIRM]
    groups: list[list[str]] = [[]]
    for part in parts[firm:]:
        if part == _ALSO:
            groups.append([])
        else:
            groups[-1].append(part)
    main, *others = groups
    unless = [group for group in others if len(group) == 1 and group[0].startswith("~(")]
    return Phrase(
        _clause(main, phrase),
        tuple(_clause(group, phrase) for group in others if group not in unless),
        tuple(_place(part, phrase) for (part,) in unless),
        firm,
    )


def _clause(parts: list[str], phrase: str) -> Clause:
    joints = [at for at, part in enumerate(parts) if part in (_NEAR, _BEFORE)]
    if len(joints) > 1 or not all(0 < at < len(parts) - 1 for at in joints):
        raise ValueError(f'"{phrase}" may have one + or >, with words on both sides')
    if not parts:
        raise ValueError(f'"{phrase}" needs at least one word that is not optional')
    if not joints:
        return Clause((_steps(parts, phrase),))
    first, second = _steps(parts[: joints[0]], phrase), _steps(parts[joints[0] + 1 :], phrase)
    if parts[joints[0]] == _BEFORE:
        return Clause(((*first, *second),), len(second))
    return Clause(((*first, _GAPS[_NEAR], *second), (*second, _GAPS[_NEAR], *first)))


def _steps(parts: list[str], phrase: str) -> Steps:
    first, *rest = (_GAPS.get(part) or _place(part, phrase) for part in parts)
    if isinstance(first, Choice) and first.mode == "not next":
        first = Choice(first.words, first.runs, "not before")
    return (first, *rest)


def _place(part: str, phrase: str) -> Choice:
    if part in "()[]":
        raise ValueError(f'"{phrase}" has a bracket that is not closed, or one inside another')
    ways = [_terms(way) for way in part.split("/")]
    if not all(ways):
        raise ValueError(f'"{phrase}" has an empty choice in "{part}"')
    if "*" in part and any(t[-1] == "*" and len(t) <= STEM_KEY for way in ways for t in way):
        raise ValueError(f'"{phrase}" needs at least {STEM_KEY} letters before a *')
    if "{" in part:
        ways = [tuple(term for one in way for term in _set_or_words(one)) for way in ways]
    return _choice(ways, part)


def _set_or_words(term: str) -> Words:
    # Braces around any other word were always ignored, and stored phrases may hold them.
    is_words = term[0] == "{" and term != RARE and term not in word_sets()
    return _terms(term[1:-1]) if is_words else (term,)


def _terms(way: str) -> Words:
    return tuple(map(intern, _TERM.findall(way)))


def _choice(ways: list[Words], written: str) -> Choice:
    return Choice(
        tuple(way[0] for way in ways if len(way) == 1 and way[0][0] != "#"),
        tuple(way for way in ways if len(way) > 1 or way[0][0] == "#"),
        "optional" if written[0] == "[" else "not next" if written[:2] == "~(" else "needed",
    )
