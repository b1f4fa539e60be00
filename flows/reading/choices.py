"""Reads a reply to a question with options. Every word must be accounted for, and all agree."""

from flows.reading.folding import fold, split_words, words_of
from flows.reading.labels import Mention, mentions_of
from flows.reading.lexicon import Lexicon
from flows.reading.pieces import ASIDES, Piece, PieceCutter
from flows.reading.question import Question
from flows.reading.signatures import strip_signature


class OptionReader:
    """Reads replies to one question."""

    def __init__(self, question: Question, lexicon: Lexicon) -> None:
        self._question = question
        self._lexicon = lexicon
        self._count = len(question.labels)
        plain = [_plain(label) for label in question.labels]
        unique = [(at, label) for at, label in enumerate(plain, 1) if plain.count(label) == 1]
        self._as_shown = {label: at for at, label in unique if label}
        self._as_shown |= {_plain(f"{at} {label}"): at for at, label in enumerate(plain, 1)}
        self._as_shown |= {str(at): at for at in range(1, self._count + 1)}
        self._mentions = mentions_of(question, lexicon)
        self._cutter = PieceCutter(self._mentions, lexicon)
        self._signature_breakers = {word for label in question.labels for word in words_of(label)}
        self._signature_breakers -= lexicon.minor_words
        self._companions = {
            name: self._options_named(list_name)
            for name, list_name in (("affirm", "goes_with_yes"), ("deny", "goes_with_no"))
        }
        self._never_denied = lexicon.table("never_denied").words
        self._counting = set(lexicon.phrases("roughly"))
        self._states = set(lexicon.phrases("states"))
        self._yes = self._options_named("affirm")
        self._softened = self._options_named("softens_yes")

    def _options_named(self, list_name: str) -> set[int]:
        phrases = map(self._lexicon.without_minor_words, self._lexicon.phrases(list_name))
        found = [self._mentions[phrase] for phrase in phrases if phrase in self._mentions]
        return {position for mention in found for position in mention.named}

    def is_label(self, text: str) -> bool:
        return _plain(text) in self._as_shown

    def read(self, text: str) -> int | list[int] | None:
        chosen = self._chosen(text)
        if not chosen or not all(1 <= position <= self._count for position in chosen):
            return None
        if self._question.kind == "choice":
            return chosen[0]
        positions = sorted(set(chosen))
        clashes = len(positions) > 1 and not self._question.exclusive.isdisjoint(positions)
        return None if clashes else positions

    def _chosen(self, text: str) -> list[int] | None:
        if position := self._as_shown.get(_plain(text)):
            return [position]
        text = strip_signature(text, self._lexicon, self._signature_breakers)
        if position := self._as_shown.get(_plain(text)):
            return [position]
        pieces = self._cutter.cut(text)
        if not pieces:
            return None
        if self._question.kind == "choices":
            return self._several(pieces)
        # "Just one" counts something. It does not pick the first option.
        counts = any(one.meaning in ASIDES and one.words in self._counting for one in pieces)
        if counts and any(isinstance(piece.meaning, int) for piece in pieces):
            return None
        position = self._one(pieces)
        return None if position is None else [position]

    def _one(self, pieces: list[Piece]) -> int | None:
        """The one option on which all these pieces agree."""
        numbers = [piece for piece in pieces if isinstance(piece.meaning, int)]
        mentions = [piece.meaning for piece in pieces if isinstance(piece.meaning, Mention)]
        if len({piece.words[0].isdigit() for piece in numbers}) < len(numbers):
            return None
        if len(mentions) == 2 and self._softens(*mentions):
            del mentions[0]
        options = set(range(1, self._count + 1)) if numbers or mentions else set()
        for piece, following in zip(pieces, [*pieces[1:], None], strict=True):
            if piece.meaning in ("joiners", "hedges") or not self._sits_well(piece, following):
                return None
            if isinstance(piece.meaning, int):
                options &= {piece.meaning}
            elif isinstance(piece.meaning, str) and piece.meaning in self._companions:
                options &= self._companions[piece.meaning] if mentions else set()
        for mention in mentions:
            options &= mention.options
        named = not mentions or any(options <= mention.named for mention in mentions)
        return options.pop() if len(options) == 1 and named else None

    def _softens(self, first: Mention, second: Mention) -> bool:
        """Whether this is "yes, a little", which picks "A little" over "Yes"."""
        return not first.partial and first.named == self._yes and second.named <= self._softened

    def _sits_well(self, piece: Piece, following: Piece | None) -> bool:
        """False where a word may be working on the next one, rather than agreeing with it."""
        if following is None or following.after_pause:
            return True
        if piece.meaning == "deny":
            # "No never" and "no I disagree" agree. "No estoy en desacuerdo" does not.
            first = following.words[0]
            return first in self._lexicon.negations or first in self._never_denied
        negates = not self._lexicon.negations.isdisjoint(piece.words)
        if following.words in self._states and following.meaning in ASIDES:
            # "I am not ok" and "I am well" say how they are, and are no yes or no.
            return not (isinstance(piece.meaning, Mention) and (negates or len(piece.words) > 1))
        if (
            negates
            and isinstance(piece.meaning, Mention)
            and isinstance(following.meaning, Mention)
        ):
            # "Not at all" and "easy" both name "Not hard at all", but "not at all easy" does not.
            turned = self._lexicon.negations.isdisjoint(following.words)
            if turned and piece.meaning.options & following.meaning.named:
                return False
        # "Very very good" is more than "very good", but "yes yes" is just "yes".
        is_part = isinstance(piece.meaning, Mention) and piece.meaning.partial
        return not (is_part and piece.words == following.words[:1])

    def _several(self, pieces: list[Piece]) -> list[int] | None:
        groups: list[list[Piece]] = [[]]
        for piece in pieces:
            if piece.meaning == "joiners":
                groups.append([])
            elif piece.meaning not in ASIDES:
                # A label straight after a number explains that number.
                last = groups[-1][-1].meaning if groups[-1] else None
                explains = isinstance(last, int) and isinstance(piece.meaning, Mention)
                if isinstance(piece.meaning, int) or (piece.after_pause and not explains):
                    groups.append([])
                groups[-1].append(piece)
        chosen: list[int] = []
        for group in filter(None, groups):
            if not (positions := self._in_group(group)):
                return None
            chosen += positions
        return chosen

    def _in_group(self, group: list[Piece]) -> list[int] | None:
        if (position := self._one(group)) is not None:
            return [position]
        digits = group[0].words[0]
        if len(group) == 1 and digits.isdigit():
            # With nine options or fewer, "13" can only be 1 and 3.
            distinct = self._count <= 9 and len(set(digits)) == len(digits)
            return [int(digit) for digit in digits] if distinct else None
        return None


def _plain(text: str) -> str:
    """A label as it would be copied, with the signs that tell "<5" from "5+" left in."""
    folded = " ".join(fold(text).split()).rstrip(".!")
    return folded if split_words(folded) else text.strip()
