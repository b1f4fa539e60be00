"""Finds a request for no more texts, or word that we have the wrong person, in any language."""

import re
from collections.abc import Mapping

from flows.reading.folding import words_of
from flows.reading.lexicon import PhraseTable, phrases_of
from flows.reading.patterns import PatternList
from flows.reading.places import NAME, Places
from flows.reading.sentences import Sentences
from flows.reading.vocabulary import Vocabulary

_CLAUSE = re.compile(r"[^.,]+")
_CAPITALISED = re.compile(r"(?<=[^\W\d_] )[A-ZÁÉÍÓÚ][a-záéíóúñ]{2,}")
_DIGITS_AS_LETTERS = str.maketrans("05", "os")
_BRIEF = 9
_LONGEST_STOP = 24
_REFUSAL_PADDING = ("courtesy", "minor_words", "stop_padding", "refusal_padding")


class OptOutFinder:
    """Each finder returns the language of the words that it found, or None."""

    def __init__(self, vocabularies: Mapping[str, Vocabulary]) -> None:
        self.terms: set[str] = set()

        def patterns(name: str) -> PatternList:
            rows = ((code, row) for code, one in vocabularies.items() for row in getattr(one, name))
            return PatternList(rows, self.terms)

        self._requests = patterns("opt_out")
        self._not_requests = patterns("not_opt_out")
        self._wrong_number = patterns("wrong_number")
        self._wrong_if_brief = patterns("wrong_number_if_brief")
        self._wrong_at_start = patterns("wrong_number_outside_questions")
        self._corrections = patterns("corrections")
        self._stops = PhraseTable(
            {
                phrase: (name, code)
                for name in ("courtesy", "stop_padding", "stop_words_alone", "stop_words")
                for code, lists in reversed(list(vocabularies.items()))
                for phrase in phrases_of(getattr(lists, name))
            }
        )
        self._refusals = PhraseTable(
            {
                phrase: (name, code)
                for name in (*_REFUSAL_PADDING, "contact_words", "stop_words", "refusals")
                for code, lists in reversed(list(vocabularies.items()))
                for phrase in phrases_of(getattr(lists, name))
            }
        )
        self._sentence_stops = {
            max(phrase, key=len)
            for phrase, (name, _) in self._stops.meanings.items()
            if name == "stop_words"
        }
        self._run_together = {
            "".join(phrase): code
            for phrase, (name, code) in self._stops.meanings.items()
            if name.startswith("stop_words")
        }
        self.terms.update(self._stops.words, self._refusals.words)

    def request(self, reply: Sentences) -> str | None:
        rest = self._not_requests.strike(reply.places)
        if language := self._requests.first(rest):
            return language
        line = rest.line
        if len(reply.words) <= _BRIEF + 2:
            # "S T O P", "st0p" and "un subscribe".
            squashed = "".join(reply.words).translate(_DIGITS_AS_LETTERS)
            if language := self._run_together.get(squashed):
                return language
        if language := self._only_stop(reply.words, ("stop_words", "stop_words_alone")):
            return language
        sentences = dict.fromkeys(line.replace(",", "").split("."))
        if language := next(filter(None, map(self._refuses_contact, sentences)), None):
            return language
        if self._sentence_stops.isdisjoint(reply.terms):
            return None
        clauses = dict.fromkeys(_CLAUSE.findall(line))
        found = (self._only_stop(tuple(clause.split()), ("stop_words",)) for clause in clauses)
        return next(filter(None, found), None)

    def _refuses_contact(self, sentence: str) -> str | None:
        """A refusal and a word for our texts, in any order, with nothing else to refuse."""
        found = dict(self._refusals.split(tuple(sentence.split())) or ())
        refusal = found.get("refusals") or found.get("stop_words")
        return refusal if "contact_words" in found else None

    def _only_stop(self, words: tuple[str, ...], lists: tuple[str, ...]) -> str | None:
        if len(words) > _LONGEST_STOP:
            # Only "stop stop stop..." is this long.
            words = tuple(dict.fromkeys(words))[:_LONGEST_STOP]
        meanings = self._stops.split(words) or ()
        return next((code for name, code in meanings if name in lists), None)

    def wrong_number(self, reply: Sentences, names: set[str], *, mid_survey: bool) -> str | None:
        rest = self._not_requests.strike(reply.places)
        line = rest.line
        for name in names:
            line = re.sub(f" {re.escape(name)}s?(?= )", f" {NAME}", line)
        rest = rest if line == rest.line else Places(line, rest.terms)
        language = self._wrong_number.first(rest)
        if language or (mid_survey and len(reply.words) > _BRIEF):
            return language
        language = self._wrong_if_brief.first(rest)
        if not (language or mid_survey):
            language = self._wrong_at_start.first(rest)
        # "Oops, wrong number, I meant 2" is about the number that they typed.
        if language and self._corrections.first(reply.places):
            is_answer = mid_survey or any(map(str.isdigit, reply.words))
            return None if is_answer else language
        return language


def names_in(text: str, first_name: str | None, *, mid_survey: bool) -> set[str]:
    """The words that may name the patient. Mid-survey, a capital more often marks a medicine."""
    names = set(words_of(first_name or "")[:1])
    if not (mid_survey and first_name):
        names.update(words_of(" ".join(_CAPITALISED.findall(text)[:3])))
    return names
