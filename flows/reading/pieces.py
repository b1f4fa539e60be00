"""Cuts a reply into numbers, names of options and the words around them, mending slips."""

import re
from dataclasses import dataclass

from flows.reading.folding import Words, fold, words_of
from flows.reading.labels import Mention
from flows.reading.lexicon import Lexicon, PhraseTable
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
ASIDES = ("lead_ins", "courtesy", "signatures")


@dataclass(frozen=True)
class Piece:
    """A run of words with one meaning: an option's number, its name, or a list's name."""

    words: Words
    meaning: int | Mention | str
    after_pause: bool


class PieceCutter:
    def __init__(self, mentions: dict[Words, Mention], lexicon: Lexicon) -> None:
        self._mentions = mentions
        self._lexicon = lexicon
        asides = lexicon.table(*ASIDES).meanings
        meanings: dict[Words, int | Mention | str] = {
            **{lexicon.without_minor_words(words): name for words, name in asides.items()},
            **{words: "affirm" for words in lexicon.phrases("affirm") if len(words) == 1},
            **{words: "deny" for words in lexicon.phrases("deny") if len(words) == 1},
            **lexicon.table("hedges").meanings,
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
        self._prefixes = set(words_of(" ".join(lexicon.own.opposite_prefixes))) - self._label_words
        self._run_together = {"".join(words): words for words in meanings if len(words) > 1}
        known = self._table.words | lexicon.minor_words | lexicon.joiners | lexicon.sentence_words
        # A slip is first taken for a word of this question, and only then for a courtesy.
        answers = self._label_words | lexicon.numbers.words
        self._speller = Speller(answers, lexicon.label_languages, leave=known)
        self._aside_speller = Speller(self._table.words - answers, lexicon.languages, leave=known)

    def cut(self, text: str) -> list[Piece] | None:
        """The pieces of a reply; None if any word or sign is left unexplained."""
        folded = _DECORATION.sub("", fold(text))
        if _DOUBT.search(folded) or not (found := self._words(folded)):
            return None
        words, pauses = found
        words = words if pauses - {0, len(words)} else self._mend_in_label(words)
        if len(words) == 2 and not pauses & {1} and ("".join(words),) in self._mentions:
            words, pauses = ("".join(words),), set()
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
            pieces.append(Piece(words[start:end], meaning, start in pauses))
            start = end
        return pieces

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
        candidates = self._speller.candidates(word)
        # "mosty" may be "most" or "mostly", and both mean the same.
        named = [self._mentions.get((candidate,)) for candidate in candidates]
        if len(named) > 1 and all(
            one and named[0] and one.options == named[0].options for one in named
        ):
            return (candidates[0],)
        speller = self._speller if candidates else self._aside_speller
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
