"""Short replies that are wholly one wish: a command, a language, a go-ahead, a visit's reply."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal, get_args

from flows.reading.folding import Words, words_of
from flows.reading.lexicon import Lexicon, PhraseTable, phrases_of
from flows.reading.numbers import spell_in_digits
from flows.reading.spelling import Speller
from flows.reading.vocabulary import Vocabulary

Command = Literal["back", "skip", "repeat", "later", "help", "web", "start"]
COMMANDS: tuple[Command, ...] = get_args(Command)
_POLITE = ("courtesy", "signatures")
_LONGEST = 16


@dataclass(frozen=True, slots=True)
class VisitReply:
    wish: Literal["confirmed", "reschedule", "cancel_requested"] | None
    """None if the reply only says which visits: "both", or a name."""
    which: int | None = None
    """The number given with it, where the reminder listed several visits."""
    every: bool = False
    name: str | None = None
    """Whose visit, exactly as the caller gave the name."""
    says_more: bool = False
    """Whether there are words beyond the wish, such as a reason, that a person should read."""
    plain: bool = True
    """False if the words could as well answer a survey's question: a bare yes or no."""
    whose: Literal["other", "kin"] | None = None
    """Set if it speaks of somebody unnamed: "other" for she or Mom, "kin" for a son or a wife."""


class _Wishes:
    """Reads replies made only of wishes and the words that pad them."""

    def __init__(
        self, lexicon: Lexicon, padding: tuple[str, ...], wishes: dict[Words, str]
    ) -> None:
        self._table = PhraseTable(dict.fromkeys(lexicon.table(*padding).meanings, "") | wishes)
        # Consent is never read from a slip: "ustop" is as near to "stop" as to "unstop".
        exact = {words[0] for words, wish in wishes.items() if wish == "start"}
        self._speller = Speller(self._table.words - exact, lexicon.languages, leave=exact)

    def only_wish(self, words: Words) -> str | None:
        if len(words) > _LONGEST:
            return None
        wishes = set(self._table.split(tuple(map(self._speller.mend, words))) or ()) - {""}
        return wishes.pop() if len(wishes) == 1 else None


class CommandReader:
    def __init__(self, lexicon: Lexicon, vocabularies: Mapping[str, Vocabulary]) -> None:
        self._lexicon = lexicon
        self._no = set(lexicon.phrases("deny"))

        def everywhere(*names: str) -> dict[Words, str]:
            """These lists in every language, the reply's own winning."""
            return {
                phrase: name
                for lists in (*vocabularies.values(), lexicon.own)
                for name in names
                for phrase in phrases_of(getattr(lists, name))
            }

        languages = {
            phrase: code
            for code, lists in vocabularies.items()
            for phrase in phrases_of(lists.language_names)
        }
        padding = (*_POLITE, "command_padding")
        self._commands = _Wishes(lexicon, padding, everywhere(*COMMANDS) | languages)
        go_ahead = [*lexicon.table("affirm", "ready", "start").meanings, ("1",)]
        self._go_ahead = _Wishes(lexicon, (*padding, "lead_ins"), dict.fromkeys(go_ahead, "ready"))
        self._visits = _Wishes(
            lexicon, (*padding, "affirm", "visit_words"), everywhere("confirm", "reschedule")
        )

    def command_or_language(self, text: str) -> str | None:
        return self._commands.only_wish(words_of(text))

    def agrees(self, text: str) -> bool:
        words = spell_in_digits(words_of(text), self._lexicon)
        if not words:
            return any(sign in text for sign in "👍👌✅✔") and "👎" not in text
        return "?" not in text and self._go_ahead.only_wish(words) is not None

    def visit_reply(self, text: str) -> VisitReply | None:
        # "No, reschedule" is a wish, and "no change" is none.
        opening, comma, rest = text.replace(".", ",").partition(",")
        declines = bool(comma) and words_of(opening) in self._no
        words = spell_in_digits(words_of(rest if declines else text), self._lexicon)
        numbers = [word for word in words if word.isdigit()]
        if len(numbers) > 1 or any(len(number) > 1 or number == "0" for number in numbers):
            return None
        wish = self._visits.only_wish(tuple(word for word in words if not word.isdigit()))
        which = int(numbers[0]) if numbers else None
        if wish == "reschedule":
            return VisitReply("reschedule", which)
        return VisitReply("confirmed", which) if wish and not declines and "?" not in text else None
