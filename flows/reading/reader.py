"""Reads a reply: screens it first, then reads it as an answer."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import date
from functools import cached_property, lru_cache, partial

from flows.reading.birth_years import BirthYearReader, Verdict
from flows.reading.choices import OptionReader
from flows.reading.commands import COMMANDS, CommandReader, VisitReply
from flows.reading.cues import has_cue, may_introduce
from flows.reading.folding import fold
from flows.reading.keywords import OPT_OUT_KEYWORDS
from flows.reading.lexicon import Lexicon
from flows.reading.numbers import AmountReader
from flows.reading.question import Question
from flows.reading.reactions import ReactionFinder
from flows.reading.screening import NOTHING, Screener, Screening
from flows.reading.signatures import strip_signature
from flows.reading.vocabulary import DangerWords, Vocabulary

_SMALL_NUMBERS = {str(number): number for number in range(100)}
_LONGEST_ANSWER = 240
"""Characters. A longer reply is not one option, number or command, unless it copies a label."""
_QUESTIONS_KEPT = 256


class _Language:
    """The readers of one language, each built when it is first needed."""

    def __init__(self, code: str, vocabularies: Mapping[str, Vocabulary]) -> None:
        self.lexicon = Lexicon(code, vocabularies)
        self._vocabularies = vocabularies

    @cached_property
    def commands(self) -> CommandReader:
        return CommandReader(self.lexicon, self._vocabularies)

    @cached_property
    def birth_years(self) -> BirthYearReader:
        return BirthYearReader(self.lexicon)


class Reader:
    """Reads replies in any of its languages. Build it once; threads may share it."""

    def __init__(self, vocabularies: Mapping[str, Vocabulary], danger_words: DangerWords) -> None:
        self._vocabularies = dict(vocabularies)
        self._languages = {code: _Language(code, self._vocabularies) for code in vocabularies}
        self._unlisted = _Language("en", self._vocabularies)
        self._reactions = ReactionFinder(vocabularies)
        self._screener = Screener(vocabularies, danger_words)
        self._options = lru_cache(_QUESTIONS_KEPT)(OptionReader)
        self._amounts = lru_cache(_QUESTIONS_KEPT)(AmountReader)

    def _language(self, code: str) -> _Language:
        return self._languages.get(code) or self._languages.get(code[:2]) or self._unlisted

    def _unsigned(self, text: str, language: str) -> str:
        """A short reply without its signature; nothing for a long one."""
        if len(text) > _LONGEST_ANSWER:
            text = text.strip()
        lexicon = self._language(language).lexicon
        return strip_signature(text, lexicon) if len(text) <= _LONGEST_ANSWER else ""

    def signature(self, text: str, language: str) -> str:
        """Returns the end of a reply that is passed over when it is read as an answer."""
        kept = self._unsigned(text, language).splitlines()
        return text.partition(kept[-1])[2].strip() if kept else ""

    def screen(
        self,
        text: str,
        *,
        language: str,
        first_name: str | None = None,
        question: Question | None = None,
        names: Sequence[str] = (),
        on_file: Sequence[str] = (),
    ) -> Screening:
        """What the reply says apart from an answer. Pass the open question, if there is one.

        `names` are those of every patient on the phone. They never matter unless `death` is set.
        `on_file` are the names that a writer may sign with. They matter only beside `answerer`.
        """
        if text in _SMALL_NUMBERS:
            return NOTHING
        if text.isascii() and text.strip().upper() in OPT_OUT_KEYWORDS:
            if text.strip().upper() == "CANCEL":
                return Screening(opt_out="keyword", language=language, cancels=True)
            return Screening(opt_out="keyword")
        own_words = self._reactions.own_words(text)
        if own_words is not None:
            if not any(map(str.isalnum, own_words)):
                return Screening(automatic=True)
            text = own_words
        readers = self._language(language)
        is_label = bool(
            question
            and question.labels
            and len(text) <= _LONGEST_ANSWER
            and self._options(question, readers.lexicon).is_label(text)
        )
        screen = partial(self._screen, language=language, first_name=first_name, question=question)
        found = screen(text, is_label=is_label)
        if is_label:
            return found
        folded = fold(text)
        # Each of these is imported at its first cue, so that an idle process does not hold it.
        if not found.automatic and may_introduce(folded, first_name):
            from flows.reading.second_looks import with_answerer

            found = with_answerer(found, text, first_name, screen, on_file)
        if found.opt_out == "wrong_number":
            from flows.reading.second_looks import with_disowning

            found = with_disowning(found, text, first_name, screen)
        if found.opt_out == "request" and has_cue("cancel", folded):
            from flows.reading.second_looks import with_cancels

            found = with_cancels(found, text, language, screen)
        if has_cue("death", folded):
            from flows.reading.deaths import find_death

            everyone = [first_name, *names] if first_name else names
            if death := find_death(text, everyone, question):
                found = found.without_opt_out() if found.only_disowns else found
                return replace(found, death=death, automatic=False, command=None, switch_to=None)
        return found

    def _screen(
        self,
        text: str,
        *,
        language: str,
        first_name: str | None,
        question: Question | None,
        is_label: bool = False,
    ) -> Screening:
        """Looks for danger, an opt-out, an auto-reply and a command."""
        unsigned = self._unsigned(text, language)
        # Once whole, as a last line may hold anything; once unsigned, for "Cancel\n-Maria".
        for version in dict.fromkeys([text.strip(), unsigned.strip() or text.strip()]):
            found = self._screener.screen(
                version,
                language=language,
                first_name=first_name,
                question=question,
                is_label=is_label,
            )
            if found is not NOTHING:
                return found
        if is_label:
            return NOTHING
        wish = self._language(language).commands.command_or_language(unsigned)
        for command in COMMANDS:
            if wish == command:
                return Screening(command=command)
        return Screening(switch_to=wish) if wish else NOTHING

    def answer(
        self, text: str, question: Question, language: str
    ) -> int | float | str | list[int] | None:
        """The answer, or None unless the reply has exactly one reading."""
        if question.kind == "choice" and 0 < _SMALL_NUMBERS.get(text, 0) <= len(question.labels):
            return _SMALL_NUMBERS[text]
        text = text.strip()
        if question.kind == "text":
            return text if any(map(str.isalnum, text)) else None
        if len(text) > _LONGEST_ANSWER + max(map(len, question.labels), default=0):
            return None
        lexicon = self._language(language).lexicon
        if question.kind == "number":
            return self._amounts(question, lexicon).read(text)
        return self._options(question, lexicon).read(text)

    def birth_year(self, text: str, birth_date: date, language: str) -> Verdict:
        """Only a real attempt at a year or a date is ever "wrong"."""
        text = text.strip()
        if text == str(birth_date.year):
            return "right"
        if len(text) > _LONGEST_ANSWER:
            return "unclear"
        return self._language(language).birth_years.check(text, birth_date)

    def agrees(self, text: str, language: str) -> bool:
        """Whether this is a go-ahead, in reply to "reply 1 to start"."""
        return text == "1" or self._language(language).commands.agrees(
            self._unsigned(text, language)
        )

    def visit_reply(self, text: str, language: str) -> VisitReply | None:
        """A reply to a visit's reminder. A bare yes or digit is none: it may answer a question."""
        if text in _SMALL_NUMBERS:
            return None
        return self._language(language).commands.visit_reply(self._unsigned(text, language))

    def visit_replies(
        self, text: str, language: str, names: Sequence[str] = ()
    ) -> list[VisitReply]:
        """What a reply to a reminder asks for each visit; nothing unless it has one reading."""
        if text in _SMALL_NUMBERS or self._reactions.own_words(text) is not None:
            return []
        from flows.reading.visit_replies import is_in_doubt, read_visit_replies

        if replies := read_visit_replies(text, self.signature(text, language), names):
            return replies
        # A clinic's own words, and its own languages, are in its vocabularies.
        reply = self.visit_reply(text, language)
        return [reply] if reply and not is_in_doubt(text) else []
