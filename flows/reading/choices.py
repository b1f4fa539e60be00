"""Reads a reply to a question with options. Every word must be accounted for, and all agree."""

import re
from dataclasses import dataclass

from flows.reading.folding import Words, fold, split_words, words_of
from flows.reading.labels import Mention, mentions_of
from flows.reading.lexicon import Lexicon, PhraseTable
from flows.reading.question import Question
from flows.reading.signatures import strip_signature
from flows.reading.spelling import Speller

# Smileys, arrows, the ".0" of "2.0" and the slash of "n/a".
_DECORATION = re.compile(
    r"[:;=]-?[)d](?!\w)|(?<=\s)<3\b|[-=]+>|(?<=\d)\.0\b|(?<=\b[a-z])/(?=[a-z]\b)"
)
# Signs that make a number a doubt, a range, a fraction or an amount, and emoji that say no.
_DOUBT = re.compile(
    r"[?¿<>≤≥±≈%$€£^👎❌🚫🤷🤔✖❎]|\d\.\d|\d ?[-/:x*] ?\d"
    r"|(?<!\w)\.\d|^\W*[-~] ?\d|[\s,][-~]\d|\d ?\+(?! ?\d)"
)
_TOKEN = re.compile(r"[^\W\d_]+|\d+|[,.;:!&+/\n]| - ")
_LONGEST_NUMBER = 9
_ASIDES = ("lead_ins", "courtesy", "signatures")


@dataclass(frozen=True)
class _Piece:
    """A run of words with one meaning: an option's number, its name, or a list's name."""

    words: Words
    meaning: int | Mention | str
    after_pause: bool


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
        asides = lexicon.table(*_ASIDES).meanings
        meanings: dict[Words, int | Mention | str] = {
            **{lexicon.without_minor_words(words): name for words, name in asides.items()},
            **{words: "affirm" for words in lexicon.phrases("affirm") if len(words) == 1},
            **{words: "deny" for words in lexicon.phrases("deny") if len(words) == 1},
            **lexicon.positions,
            **{words: name for words, name in asides.items() if len(words) == 1},
            **{
                words: mention
                for words, mention in self._mentions.items()
                if not (mention.partial and words in lexicon.positions)
            },
        }
        self._table = PhraseTable(meanings)
        self._label_words = {word for phrase in self._mentions for word in phrase}
        self._signature_breakers = {word for label in question.labels for word in words_of(label)}
        self._signature_breakers -= lexicon.minor_words
        self._prefixes = set(words_of(" ".join(lexicon.own.opposite_prefixes))) - self._label_words
        self._run_together = {"".join(words): words for words in meanings if len(words) > 1}
        known = self._table.words | lexicon.minor_words | lexicon.joiners | lexicon.sentence_words
        # A slip is first taken for a word of this question, and only then for "thanks" and the like.
        answers = self._label_words | lexicon.numbers.words
        self._speller = Speller(answers, lexicon.label_languages, leave=known)
        self._aside_speller = Speller(self._table.words - answers, lexicon.languages, leave=known)
        self._companions = {
            name: self._options_named(list_name)
            for name, list_name in (("affirm", "goes_with_yes"), ("deny", "goes_with_no"))
        }
        self._never_denied = lexicon.table("never_denied").words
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
        folded = _DECORATION.sub("", fold(text))
        pieces = None if _DOUBT.search(folded) else self._pieces(folded)
        if not pieces:
            return None
        if self._question.kind == "choices":
            return self._several(pieces)
        position = self._one(pieces)
        return None if position is None else [position]

    def _words(self, folded: str) -> tuple[Words, set[int]] | None:
        """The reply's mended words, and the places before which it pauses."""
        words: list[str] = []
        pauses: set[int] = set()
        tokens = self._join_prefixes(_TOKEN.findall(folded))
        for index, token in enumerate(tokens):
            if not token.isalnum():
                pauses.add(len(words))
            elif token not in self._lexicon.minor_words:
                words += self._mend(token)
            elif 0 < index < len(tokens) - 1 and (tokens[index - 1] + tokens[index + 1]).isdigit():
                # "2 of 3" and "2 a 3" are not the list 2, 3.
                return None
        return tuple(words), pauses

    def _join_prefixes(self, tokens: list[str]) -> list[str]:
        """Make one word of "in convenient" and "dis-satisfied"."""
        joined: list[str] = []
        for token in tokens:
            if joined and joined[-1] in self._prefixes and token in self._label_words:
                joined[-1] += token
            else:
                joined.append(token)
        return joined

    def _mend(self, word: str) -> Words:
        if word in self._speller.known:
            return (word,)
        if word in self._run_together:
            return self._run_together[word]
        for endings in self._lexicon.endings:
            for ending in filter(word.endswith, endings):
                forms = {word.removesuffix(ending) + other for other in endings}
                if len(word) > 3 and len(known := forms & self._label_words) == 1:
                    return tuple(known)
        speller = self._speller if self._speller.candidates(word) else self._aside_speller
        mended = speller.mend_or_separate(word)
        # "mostof" is two words, but "unconvenient" is not "un convenient".
        if len(mended) > 1 and mended[0] not in self._label_words:
            return (word,)
        return self._lexicon.without_minor_words(mended)

    def _mend_in_label(self, words: Words) -> Words:
        """Within a whole label even a real word can only be a slip: "vary bad"."""
        strange = [at for at, word in enumerate(words) if word not in self._speller.known]
        if len(strange) != 1 or len(words) == 1:
            return words
        at = strange[0]
        guesses = [(*words[:at], near, *words[at + 1 :]) for near in self._speller.near(words[at])]
        labels = [
            one for one in guesses if one in self._mentions and not self._mentions[one].partial
        ]
        return labels[0] if len(labels) == 1 else words

    def _pieces(self, folded: str) -> list[_Piece] | None:
        if not (found := self._words(folded)):
            return None
        words, pauses = found
        words = words if pauses - {0, len(words)} else self._mend_in_label(words)
        if len(words) == 2 and not pauses & {1} and ("".join(words),) in self._mentions:
            words = ("".join(words),)
        # "No, estoy de acuerdo" is not "no estoy de acuerdo".
        walls = sorted(at for at in pauses if at and words[at - 1] in self._lexicon.negations)
        pieces, start = [], 0
        while start < len(words):
            meaning: int | Mention | str
            if phrase := self._table.at(words, start, next((at for at in walls if at > start), 0)):
                end, meaning = phrase
            elif words[start].isdigit() and len(words[start]) <= _LONGEST_NUMBER:
                end, meaning = start + 1, int(words[start])
            elif words[start] in self._lexicon.joiners:
                end, meaning = start + 1, "joiners"
            else:
                return None
            pieces.append(_Piece(words[start:end], meaning, start in pauses))
            start = end
        return pieces

    def _one(self, pieces: list[_Piece]) -> int | None:
        """The one option on which all these pieces agree."""
        numbers = [piece for piece in pieces if isinstance(piece.meaning, int)]
        mentions = [piece.meaning for piece in pieces if isinstance(piece.meaning, Mention)]
        if len({piece.words[0].isdigit() for piece in numbers}) < len(numbers):
            return None
        if len(mentions) == 2 and self._softens(*mentions):
            del mentions[0]
        options = set(range(1, self._count + 1)) if numbers or mentions else set()
        for piece, following in zip(pieces, [*pieces[1:], None], strict=True):
            if piece.meaning == "joiners" or not self._sits_well(piece, following):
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

    def _sits_well(self, piece: _Piece, following: _Piece | None) -> bool:
        """False where a word may be working on the next one, rather than agreeing with it."""
        if following is None or following.after_pause:
            return True
        if piece.meaning == "deny":
            # "No never" and "no I disagree" agree. "No estoy en desacuerdo" does not.
            first = following.words[0]
            return first in self._lexicon.negations or first in self._never_denied
        negates = not self._lexicon.negations.isdisjoint(piece.words)
        if (
            negates
            and isinstance(piece.meaning, Mention)
            and isinstance(following.meaning, Mention)
        ):
            # "Not at all" and "easy" both name "Not hard at all", but "not at all easy" does not.
            turned = self._lexicon.negations.isdisjoint(following.words)
            if turned and piece.meaning.options & following.meaning.named:
                return False
        repeated = piece.words == following.words[:1] != following.words
        return not repeated

    def _several(self, pieces: list[_Piece]) -> list[int] | None:
        groups: list[list[_Piece]] = [[]]
        for piece in pieces:
            if piece.meaning == "joiners":
                groups.append([])
            elif piece.meaning not in _ASIDES:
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

    def _in_group(self, group: list[_Piece]) -> list[int] | None:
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
