"""Finds words of danger. A figure of speech or a plain denial is none; anything in doubt is."""

import re
from collections.abc import Iterable, Iterator, Mapping

from flows.reading.lexicon import phrases_of
from flows.reading.patterns import PatternList
from flows.reading.sentences import Sentences
from flows.reading.vocabulary import DangerWords, Vocabulary

_LOOK_AROUND = 60
# Past this many denials in one reply, somebody should read it.
_MOST_DENIALS = 24


class DangerFinder:
    def __init__(self, words: DangerWords, vocabularies: Mapping[str, Vocabulary]) -> None:
        self._phrases = PatternList(
            (kind, phrase) for kind, phrases in words.phrases.items() for phrase in phrases
        )
        self._harmless = PatternList(("", phrase) for phrase in words.harmless)
        self._kinds = list(words.phrases)
        self.terms = self._phrases.terms | self._harmless.terms

        def any_of(name: str) -> str:
            return _any_of(row for lists in vocabularies.values() for row in getattr(lists, name))

        links = f"(?: {any_of('denial_links')}){{0,4}}"
        self._denial = re.compile(f" {any_of('denials')}{links}$")
        self._purpose = re.compile(f" {any_of('medicine_is_for')}(?: {any_of('minor_words')})?$")
        self._denial_end = re.compile(f" (?:[.,]|{any_of('ends_denial')}) ")
        self._same_list = re.compile(f"(?: ,)? {any_of('denial_joiners')}{links}")
        self._never_denied = re.compile(f" {any_of('never_denied')} ")
        self._undone = re.compile(f"(?: [^ .]+){{0,4}}? {any_of('undoes_denial')} ")

    def find(self, reply: Sentences, *, free_text: bool) -> tuple[tuple[str, ...], list[str]]:
        """The kinds of danger, and the words that showed them."""
        candidates = list(self._phrases.candidates(reply.terms))
        if not candidates:
            return (), []
        line = self._harmless.blank(reply.line, reply.terms)
        found = sorted(
            (match.start(), match.end() - 1, kind)
            for kind, regex in candidates
            for match in _overlapping(regex, line)
        )
        kinds: dict[str, str] = {}
        denied: list[tuple[int, int]] = []
        for start, end, kind in found:
            if kind in kinds:
                continue
            if len(denied) < _MOST_DENIALS and self._is_denied(line, start, end, denied, free_text):
                # "No pain, just a tight chest" denies only the pain.
                turn = self._denial_end.search(line, start, end)
                denied.append((start, turn.start() if turn else end))
            else:
                kinds[kind] = line[start:end]
        return tuple(kind for kind in self._kinds if kind in kinds), " ".join(
            kinds.values()
        ).split()

    def _is_denied(
        self, line: str, start: int, end: int, denied: list[tuple[int, int]], free_text: bool
    ) -> bool:
        if self._never_denied.match(line, start) or self._undone.match(line, end):
            return False
        before_it = line[max(0, start - _LOOK_AROUND) : start]
        if self._denial.search(before_it) or (free_text and self._purpose.search(before_it)):
            return True
        # One denial covers a list: "no chest pain or trouble breathing".
        return any(
            before <= start < after or self._same_list.fullmatch(line, after, start)
            for before, after in denied
        )


def _overlapping(regex: re.Pattern[str], line: str) -> Iterator[re.Match[str]]:
    """A denied match must not hide one that starts inside it."""
    start = 0
    for _ in range(_MOST_DENIALS + 1):
        if not (match := regex.search(line, start)):
            return
        yield match
        start = match.start() + 1


def _any_of(rows: Iterable[str]) -> str:
    phrases = sorted({" ".join(phrase) for phrase in phrases_of(rows)}, key=len, reverse=True)
    return f"(?:{'|'.join(phrases) or '(?!)'})"
