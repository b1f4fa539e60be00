"""Finds a request for no more texts, or word that we have the wrong person, in any language."""

import re
from collections.abc import Container, Mapping

from flows.reading.distance import errors_between
from flows.reading.folding import fold, words_of
from flows.reading.lexicon import PhraseTable, phrases_of
from flows.reading.patterns import PatternList
from flows.reading.places import NAME, Places
from flows.reading.sentences import Sentences
from flows.reading.spelling import is_everyday
from flows.reading.vocabulary import Vocabulary

_CLAUSE = re.compile(r"[^.,]+")
_CAPITALISED = re.compile(r"(?<=[^\W\d_] )[A-ZÁÉÍÓÚ][a-záéíóúñ]{2,}")
# Where a name stands when it has no capital to show it: "im not lela", "NO LELA HERE".
_DISOWNED = re.compile(
    r"(?:^not|\b(?:im|i am|this is|name is) not|\bthis (?:isnt|aint)|\bno soy|\bno me llamo)"
    r" ([a-z]{3,})(?= *(?:$|[.,!]|stop|wrong))|\bno ([a-z]{3,}) (?:here|at this number)\b"
)
_NO_NAME = re.compile(r".{3,}(?:[^r]ed|ing|ous|ive|ful|less|ble|[tlm]ic|ally|tic[ao]|tens[ao])")
# One word, perhaps run together with what our own texts say after STOP: "stpo2end".
_LONE_WORD = re.compile(r"\W*([a-z]{3,13}?)(\d[a-z]{0,5}|to(?:end|quit|stop|optout))?\W*")
_DIGITS_AS_LETTERS = str.maketrans("05", "os")
_BRIEF = 9
_LONGEST_STOP = 24
_NAME_WITHIN = 120
_REFUSAL_PADDING = ("courtesy", "minor_words", "stop_padding", "refusal_padding")


class OptOutFinder:
    """Each finder returns the language of the words that it found, or None."""

    def __init__(self, vocabularies: Mapping[str, Vocabulary]) -> None:
        self.terms: set[str] = set()

        def patterns(name: str) -> PatternList:
            rows = ((code, row) for code, one in vocabularies.items() for row in getattr(one, name))
            return PatternList(rows, self.terms)

        self._requests = patterns("opt_out")
        self._requests_at_start = patterns("opt_out_outside_questions")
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

    def request(self, reply: Sentences, *, mid_survey: bool = True) -> str | None:
        rest = self._not_requests.strike(reply.places)
        if language := self._requests.first(rest):
            return language
        if not mid_survey and (language := self._requests_at_start.first(rest)):
            return language
        line = rest.line
        if len(reply.words) <= _BRIEF + 2:
            # "S T O P", "st0p" and "un subscribe".
            squashed = "".join(reply.words).translate(_DIGITS_AS_LETTERS)
            if language := self._run_together.get(squashed):
                return language
        # "Please don't remove me" is made of two words for stop, but has been struck out.
        words = tuple(word for word in rest.words if word not in ".,")
        if language := self._only_stop(words, ("stop_words", "stop_words_alone")):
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
        capitalised = words_of(" ".join(_CAPITALISED.findall(text)[:3]))
        names.update(word for word in capitalised if not _NO_NAME.fullmatch(word))
    return names


def disowned_names(text: str, known: Container[str]) -> set[str]:
    """Words that stand where a name would, and are neither ours nor everyday ones."""
    found = _DISOWNED.search(fold(text[:_NAME_WITHIN]))
    word = (found[1] or found[2]) if found else ""
    # "Not sleepin" and "not warfarin" name nobody.
    if not word or word in known or word.endswith("in") or _NO_NAME.fullmatch(word):
        return set()
    return set() if is_everyday(word) else {word}


def is_mistyped_keyword(text: str, *, mid_survey: bool) -> bool:
    """One word that is a slip for STOP. In an answer, a slip for "quit" may be one for "quite"."""
    found = _LONE_WORD.fullmatch(fold(text)) if len(text) <= _LONGEST_STOP else None
    if not found:
        return False
    word, rest = found.groups()
    keywords = ("stop",) if mid_survey else ("stop", "quit")
    # "Stopd" is "stopped". Most words are ruled out without counting their errors.
    near = [one for one in keywords if len(set(one) - set(word)) <= 1 and word != one + "d"]
    if not any(errors_between(word, one) <= 1 for one in near):
        return False
    return bool(rest) or not is_everyday(word)
