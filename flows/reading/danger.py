"""Finds words of danger. A figure of speech or a plain denial is none; anything in doubt is."""

import re
from collections.abc import Iterable, Mapping
from itertools import accumulate, islice

from flows.reading.lexicon import phrases_of
from flows.reading.patterns import Pattern, PatternList
from flows.reading.places import Places
from flows.reading.sentences import Sentences
from flows.reading.vocabulary import DangerWords, Vocabulary

_LOOK_AROUND = 60
# Past this many denials in one reply, somebody should read it.
_MOST_DENIALS = 24


class DangerFinder:
    def __init__(self, words: DangerWords, vocabularies: Mapping[str, Vocabulary]) -> None:
        self.terms: set[str] = set()
        tagged = ((kind, phrase) for kind, phrases in words.phrases.items() for phrase in phrases)
        self._phrases = PatternList(tagged, self.terms)
        self._harmless = PatternList((("", phrase) for phrase in words.harmless), self.terms)
        self._kinds = list(words.phrases)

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
        whole = reply.places
        possible = list(self._phrases.possible(whole))
        kinds: dict[str, list[str]] = {}
        # A firm phrase is sought in the reply as it came, so nothing around it can cancel it.
        for kind, pattern in possible:
            if pattern.firm and kind not in kinds and (span := next(pattern.spans(whole), None)):
                kinds[kind] = whole.words[span[0] : span[1]]
        if others := [(kind, one) for kind, one in possible if not (one.firm or kind in kinds)]:
            kinds |= self._undenied(others, self._harmless.strike(whole), free_text)
        shown_by = [word for words in kinds.values() for word in words]
        return tuple(kind for kind in self._kinds if kind in kinds), shown_by

    def _undenied(
        self, patterns: list[tuple[str, Pattern]], reply: Places, free_text: bool
    ) -> dict[str, list[str]]:
        found = sorted(
            (*span, kind)
            for kind, pattern in patterns
            for span in islice(pattern.spans(reply), _MOST_DENIALS + 1)
        )
        line = reply.line
        offsets = [0, *accumulate(len(word) + 1 for word in reply.words)] if found else []
        kinds: dict[str, list[str]] = {}
        denied: list[tuple[int, int]] = []
        for first, last, kind in found:
            if kind in kinds:
                continue
            start, end = offsets[first], offsets[last]
            if len(denied) < _MOST_DENIALS and self._is_denied(line, start, end, denied, free_text):
                # "No pain, just a tight chest" denies only the pain.
                turn = self._denial_end.search(line, start, end)
                denied.append((start, turn.start() if turn else end))
            else:
                kinds[kind] = reply.words[first:last]
        return kinds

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


def _any_of(rows: Iterable[str]) -> str:
    phrases = sorted({" ".join(phrase) for phrase in phrases_of(rows)}, key=len, reverse=True)
    return f"(?:{'|'.join(phrases) or '(?!)'})"
