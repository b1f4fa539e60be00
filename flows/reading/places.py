"""Where in a reply a phrase's steps occur.

A set of places is an integer, with one bit for each word. So a step is tried everywhere at once,
nothing backtracks, and nothing is compiled.
"""

import re
from bisect import bisect_left
from collections.abc import Iterator
from functools import cache, cached_property, lru_cache

from flows.reading.notation import RARE, Choice, Clause, Gap, Steps, word_sets
from flows.reading.spelling import is_everyday

NAME = "NAME"
_STRUCK = "_"
_LAST_LETTER = chr(0x10FFFF)
_LONGEST_NUMBER = 9

Starts = dict[int, int]
"""For each length in words, the places at which something of that length starts."""


@cache
def _sets_by_key() -> dict[str, tuple[str, ...]]:
    by_key: dict[str, tuple[str, ...]] = {}
    shared: dict[tuple[str, ...], tuple[str, ...]] = {}
    for name, choice in word_sets().items():
        for key in choice.keys:
            names = (*by_key.get(key, ()), name)
            by_key[key] = shared.setdefault(names, names)
    return by_key


@lru_cache(maxsize=256)
def _bounds(comparison: str) -> range:
    limits = {sign: int(limit) for sign, limit in re.findall(r"([<>])(\d+)", comparison)}
    return range(limits.get(">", -1) + 1, limits.get("<", 10**_LONGEST_NUMBER + 1))


class Places:
    """One reply, as words and marks that each lie between two spaces."""

    def __init__(self, line: str, terms: set[str]) -> None:
        self.line = line
        self.words = line.split()
        self.terms = {*terms, ".", "@", RARE}
        """All that the reply may hold: words, stems, signs and the names of sets."""
        if any(map(str.isdecimal, terms)):
            self.terms.add("#")
        by_key, new = _sets_by_key(), self.terms
        while new := {name for key in by_key.keys() & new for name in by_key[key]} - self.terms:
            self.terms |= new
        self._everywhere = (2 << len(self.words)) - 1
        self._known: dict[str | Choice, Starts] = {}

    @cached_property
    def _of_word(self) -> dict[str, int]:
        places: dict[str, int] = {}
        for at, word in enumerate(self.words):
            places[word] = places.get(word, 0) | 1 << at
        return places

    @cached_property
    def _in_order(self) -> list[str]:
        return sorted(self._of_word)

    @cached_property
    def _numbers(self) -> list[tuple[int, int]]:
        return [
            (int(word) if len(word) <= _LONGEST_NUMBER else 10**_LONGEST_NUMBER, places)
            for word, places in self._of_word.items()
            if word.isdecimal()
        ]

    def holds(self, choice: Choice) -> bool:
        return bool(self._of_choice(choice))

    def says(self, clause: Clause) -> bool:
        return any(map(self._viable, clause.orders))

    def spans(self, clause: Clause) -> Iterator[tuple[int, int]]:
        """From each place where the clause starts: with its shortest gaps and longest choices."""
        for steps in clause.orders:
            viable = self._viable(steps)
            starts = viable[0] if viable else 0
            while starts:
                start = end = (starts & -starts).bit_length() - 1
                starts &= starts - 1
                for at in range(len(steps) - clause.only_followed_by):
                    end += self._length(steps[at], end, viable[at + 1])
                yield start, end

    def without(self, spans: list[tuple[int, int]]) -> "Places":
        """The reply with each of these runs struck out. A mark at either end stays."""
        words = self.words.copy()
        for start, end in spans:
            for at in range(start, end):
                if start < at < end - 1 or words[at] not in ".,":
                    words[at] = _STRUCK
        kept = (w for at, w in enumerate(words) if w != _STRUCK or not at or words[at - 1] != w)
        return Places(f" {' '.join(kept)} ", self.terms) if spans else self

    def _viable(self, steps: Steps) -> list[int]:
        """For each step, the places from which it and the rest can be said; empty if none."""
        viable = [after := self._everywhere]
        for step in reversed(steps):
            if isinstance(step, Gap):
                stops = self._of_word.get(".", 0) if step.within_sentence else 0
                for _ in range(step.most_words):
                    after |= after >> 1 & ~stops
            elif step.mode == "not next":
                for places in self._of_choice(step).values():
                    after &= ~places
            elif step.mode == "not before":
                for length, places in self._of_choice(step).items():
                    after &= ~(places << length)
            else:
                here = after if step.mode == "optional" else 0
                for length, places in self._of_choice(step).items():
                    here |= places & after >> length
                after = here
            if not after:
                return []
            viable.append(after)
        return viable[::-1]

    def _length(self, step: Choice | Gap, at: int, after: int) -> int:
        ahead = after >> at
        if isinstance(step, Gap):
            return (ahead & -ahead).bit_length() - 1
        if step.mode in ("not next", "not before"):
            return 0
        found = self._of_choice(step).items()
        return max((n for n, places in found if places >> at & ahead >> n & 1), default=0)

    def _of_choice(self, choice: Choice) -> Starts:
        if (found := self._known.get(choice)) is not None:
            return found
        found = self._known[choice] = {}
        terms = self.terms
        ways = list(map(self._of_term, terms.intersection(choice.words)))
        for run in choice.runs:
            if (run[0] in terms or run[0][0] == "#") and (run[-1] in terms or run[-1][0] == "#"):
                ways.append(self._of_run(run))
        for way in ways:
            for length, places in way.items():
                found[length] = found.get(length, 0) | places
        return found

    def _of_run(self, run: tuple[str, ...]) -> Starts:
        found = self._of_term(run[0])
        for term in run[1:]:
            before, found = found, {}
            for length, places in before.items():
                for more, following in self._of_term(term).items():
                    if both := places & following >> length:
                        found[length + more] = found.get(length + more, 0) | both
        return found

    def _of_term(self, term: str) -> Starts:
        if (found := self._known.get(term)) is None:
            if term in word_sets():
                return self._of_choice(word_sets()[term]) if term in self.terms else {}
            places = self._of_one_word(term)
            found = self._known[term] = {1: places} if places else {}
        return found

    def _of_one_word(self, term: str) -> int:
        of_word = self._of_word
        if term[0] == "#":
            bounds = _bounds(term)
            return sum(places for number, places in self._numbers if number in bounds)
        if term == ".":
            return of_word.get(".", 0) | of_word.get(",", 0)
        if term == RARE:
            words = filter(str.isalpha, of_word)
            return sum(of_word[word] for word in words if not is_everyday(word))
        if term[-1] == "*" and term in self.terms:
            stem, ordered = term[:-1], self._in_order
            first, last = bisect_left(ordered, stem), bisect_left(ordered, stem + _LAST_LETTER)
            return sum(of_word[word] for word in ordered[first:last])
        return of_word.get(NAME if term == "@" else term, 0)
