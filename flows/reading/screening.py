"""What a reply says apart from any answer. It is looked at first, in every state."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Literal

from flows.reading.commands import COMMANDS, Command
from flows.reading.danger import DangerFinder
from flows.reading.folding import words_of
from flows.reading.notation import word_sets
from flows.reading.opt_outs import OptOutFinder, disowned_names, is_mistyped_keyword, names_in
from flows.reading.patterns import PatternList
from flows.reading.question import Question
from flows.reading.sentences import Sentences, SentenceSplitter
from flows.reading.vocabulary import DangerWords, Vocabulary

if TYPE_CHECKING:
    from flows.reading.findings import Answerer, DeathReport


@dataclass(frozen=True, slots=True)
class Screening:
    automatic: bool = False
    """A reaction or an auto-reply. Never set together with danger or an opt-out."""
    danger: tuple[str, ...] = ()
    opt_out: Literal["keyword", "request", "wrong_number"] | None = None
    """"keyword" means that Twilio matches and confirms this reply itself."""
    command: Command | None = None
    switch_to: str | None = None
    language: str | None = None
    """The language of the words of danger or of the opt-out."""
    death: "DeathReport | None" = None
    answerer: "Answerer | None" = None
    cancels: bool = False
    """Whether the opt-out rests on the word cancel, and so may have meant a visit."""
    only_disowns: bool = False
    """Whether the wrong number rests only on "I'm not Maria" or "not me", as family may say."""

    def without_opt_out(self) -> "Screening":
        language = self.language if self.danger else None
        return replace(self, opt_out=None, only_disowns=False, language=language)


NOTHING = Screening()


class Screener:
    """Looks for danger, opt-outs and auto-replies, in all languages at once."""

    def __init__(self, vocabularies: Mapping[str, Vocabulary], danger_words: DangerWords) -> None:
        self._danger = DangerFinder(danger_words, vocabularies)
        self._opt_outs = OptOutFinder(vocabularies)
        self._auto_replies = PatternList(
            (code, row) for code, lists in vocabularies.items() for row in lists.auto_replies
        )
        self._everyday = {
            code: _words_in(lists, "sentence_words", "minor_words", "negations")
            for code, lists in vocabularies.items()
        }
        terms = [*self._danger.terms, *self._opt_outs.terms, *self._auto_replies.terms]
        # Only the splitter needs them from here on, and they are large.
        self._danger.terms.clear()
        self._opt_outs.terms.clear()
        # "alot" is an answer and "unstop" a command, however near they are to "alto" and "ustop".
        leave = set[str]().union(*self._everyday.values())
        for lists in vocabularies.values():
            leave |= _words_in(lists, "same_meaning", "affirm", "deny", "dont_know", *COMMANDS)
        self._splitter = SentenceSplitter(terms, vocabularies, leave)

    def screen(
        self,
        text: str,
        *,
        language: str,
        first_name: str | None,
        question: Question | None,
        is_label: bool,
    ) -> Screening:
        reply = self._splitter.split(text)
        mid_survey = question is not None
        free_text = question is not None and question.kind == "text"
        danger, shown_by = self._danger.find(reply, free_text=free_text)
        spoken = self._language_of(shown_by, reply.terms, language) if danger else None
        # An option called "Alto" (high) is an answer.
        if not is_label:
            names = self._names(text, reply, first_name, mid_survey)
            if found := self._opt_outs.wrong_number(reply, names, mid_survey=mid_survey):
                return Screening(danger=danger, opt_out="wrong_number", language=spoken or found)
            if found := self._opt_outs.request(reply, mid_survey=mid_survey):
                return Screening(danger=danger, opt_out="request", language=spoken or found)
            if is_mistyped_keyword(text, mid_survey=mid_survey):
                return Screening(danger=danger, opt_out="request", language=language)
        if danger:
            return Screening(danger=danger, language=spoken)
        automatic = not is_label and self._auto_replies.first(reply.places)
        return Screening(automatic=True) if automatic else NOTHING

    def _names(
        self, text: str, reply: Sentences, first_name: str | None, mid_survey: bool
    ) -> set[str]:
        """The patient's name as it stands in the reply, and other words that may be a name."""
        own = set(words_of(first_name or "")[:1])
        guessed = names_in(text, first_name, mid_survey=mid_survey) - own
        names = own | {word for word in guessed if not self._is_ordinary(word)}
        if not mid_survey:
            names |= disowned_names(text, self._splitter.known)
        # A rare name may have been mended into one of our words.
        if lost := (own | (guessed & names)) - reply.terms:
            mended = lost.intersection(words_of(text))
            names.update(" ".join(self._splitter.split(name).words) for name in mended)
        return names

    def _is_ordinary(self, word: str) -> bool:
        """Some people give every word a capital: "Not Yet"."""
        is_ours = word in self._splitter.known
        return is_ours and word not in word_sets()["{name}"].words

    def _language_of(self, phrase: list[str], words: set[str], expected: str) -> str:
        """Danger words carry no language, so it is told from the everyday words around them."""

        def evidence(code: str) -> tuple[int, int, bool]:
            everyday = self._everyday.get(code, set())
            return len(everyday.intersection(phrase)), len(everyday & words), code == expected

        return max([expected, *self._everyday], key=evidence)


def _words_in(vocabulary: Vocabulary, *names: str) -> set[str]:
    return set(words_of(" ".join(row for name in names for row in getattr(vocabulary, name))))
