"""Finds phrases anywhere in a reply. docs/replies.md describes their notation."""

import re
from collections.abc import Iterable, Iterator

from flows.reading.folding import Words, split_words
from flows.reading.notation import STEM_KEY, Choice, Phrase, is_sign, parse, rarity, word_sets
from flows.reading.places import NAME, Places
from flows.reading.regexes import regexes_of

__all__ = ["NAME", "STEM_KEY", "Pattern", "PatternList", "check_patterns"]


class Pattern:
    """One phrase, matched against words that are each followed by a space."""

    __slots__ = ("_parsed", "_phrase", "_terms", "firm", "needs", "tag")

    def __init__(self, phrase: str, terms_seen: set[str] | None = None, tag: str = "") -> None:
        # Most phrases are never run, so each keeps only its text and what rules it out.
        self._phrase = phrase
        self._parsed: Phrase | None = None
        self._terms: tuple[str, ...] | None = None
        parsed = parse(phrase)
        self.firm = parsed.firm
        self.tag = tag
        # A reply can match only if it holds one term from each of these.
        keys = (choice.keys for choice in _choices(parsed) if choice.mode == "needed")
        self.needs = tuple(key for key in keys if not any(map(is_sign, key)))
        if not self.needs:
            raise ValueError(f'"{phrase}" needs at least one word that is not optional')
        if terms_seen is not None:
            _add_terms([*_choices(parsed), *parsed.unless], terms_seen)

    @property
    def parsed(self) -> Phrase:
        self._parsed = self._parsed or parse(self._phrase)
        return self._parsed

    @property
    def terms(self) -> tuple[str, ...]:
        """Every word that it can match. Worked out on demand, since most phrases are never run."""
        if self._terms is None:
            seen: set[str] = set()
            _add_terms(_choices(self.parsed), seen)
            self._terms = tuple(seen)
        return self._terms

    @terms.setter
    def terms(self, terms: tuple[str, ...]) -> None:
        self._terms = terms

    @property
    def regexes(self) -> list[re.Pattern[str]]:
        """One for each order in which the phrase may be said."""
        return regexes_of(self.parsed.main)

    def spans(self, reply: Places) -> Iterator[tuple[int, int]]:
        """Where each occurrence starts and ends, in words."""
        phrase = self.parsed
        for count, span in enumerate(reply.spans(phrase.main)):
            if not count and (
                any(map(reply.holds, phrase.unless)) or not all(map(reply.says, phrase.also))
            ):
                return
            yield span


def _choices(phrase: Phrase) -> list[Choice]:
    steps = (step for clause in (phrase.main, *phrase.also) for step in clause.orders[0])
    return [step for step in steps if isinstance(step, Choice)]


def _add_terms(choices: Iterable[Choice], seen: set[str]) -> None:
    for choice in choices:
        new = set(choice.words).union(*choice.runs) - seen
        seen.update(term for term in new if not is_sign(term))
        _add_terms((word_sets()[name] for name in word_sets().keys() & new), seen)


def check_patterns(phrases: list[str]) -> list[str]:
    """Raise ValueError, naming the phrase, for any that breaks the notation."""
    for phrase in phrases:
        if not split_words(phrase):
            raise ValueError(f'"{phrase}" holds no word')
        Pattern(phrase)
    return phrases


class PatternList:
    """Many phrases, each with a tag, of which only the few that could match are ever run."""

    def __init__(
        self, tagged: Iterable[tuple[str, str]], shared_terms: set[str] | None = None
    ) -> None:
        """Lists that are read together save memory by gathering their terms in one set."""
        self.terms = set[str]() if shared_terms is None else shared_terms
        self._patterns = [Pattern(phrase, self.terms, tag) for tag, phrase in tagged]
        self._by_term: dict[str, tuple[int, ...]] = {}
        shared: dict[Words, Words] = {}
        for index, pattern in enumerate(self._patterns):
            pattern.needs = tuple(shared.setdefault(need, need) for need in pattern.needs)
            alone = (index,)
            for term in max(pattern.needs, key=lambda need: min(map(rarity, need))):
                self._by_term[term] = self._by_term.get(term, ()) + alone

    def possible(self, reply: Places) -> Iterator[tuple[str, Pattern]]:
        """The phrases that the reply has the words for."""
        terms = reply.terms
        keyed = {index for term in self._by_term.keys() & terms for index in self._by_term[term]}
        for index in sorted(keyed):
            pattern = self._patterns[index]
            if not any(map(terms.isdisjoint, pattern.needs)):
                yield pattern.tag, pattern

    def first(self, reply: Places) -> str | None:
        """The tag of the first phrase that occurs."""
        return next((tag for tag, one in self.possible(reply) if any(one.spans(reply))), None)

    def strike(self, reply: Places) -> Places:
        """The reply with every occurrence of these phrases struck out."""
        return reply.without([span for _, one in self.possible(reply) for span in one.spans(reply)])

    def candidates(self, terms: set[str]) -> Iterator[tuple[str, re.Pattern[str]]]:
        for tag, pattern in self.possible(Places("", terms)):
            yield from ((tag, regex) for regex in pattern.regexes)

    def find(self, line: str, terms: set[str]) -> str | None:
        return self.first(Places(line, terms))

    def blank(self, line: str, terms: set[str]) -> str:
        return self.strike(Places(line, terms)).line
