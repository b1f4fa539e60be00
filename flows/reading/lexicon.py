"""One language's vocabulary, folded and indexed for reading."""

from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from typing import Generic, TypeVar

from flows.reading.folding import Words, words_of
from flows.reading.vocabulary import Vocabulary

Meaning = TypeVar("Meaning")


class PhraseTable(Generic[Meaning]):
    """Phrases and what each means. The longest phrase at a place wins."""

    def __init__(self, meanings: Mapping[Words, Meaning]) -> None:
        self.meanings = {phrase: meaning for phrase, meaning in meanings.items() if phrase}
        self.words = {word for phrase in self.meanings for word in phrase}
        self._longest: dict[str, int] = {}
        for phrase in self.meanings:
            self._longest[phrase[0]] = max(len(phrase), self._longest.get(phrase[0], 0))

    def at(self, words: Words, start: int, limit: int | None = None) -> tuple[int, Meaning] | None:
        """Where the phrase that starts here ends, and its meaning."""
        last = min(start + self._longest.get(words[start], 0), limit or len(words))
        for end in range(last, start, -1):
            if words[start:end] in self.meanings:
                return end, self.meanings[words[start:end]]
        return None

    def split(self, words: Words) -> list[Meaning] | None:
        """The meanings of the phrases that make up these words; None if any word is left over."""
        meanings, start = [], 0
        while start < len(words):
            if not (found := self.at(words, start)):
                return None
            start, meaning = found
            meanings.append(meaning)
        return meanings

    def occurs_in(self, words: Words) -> bool:
        return any(self.at(words, start) for start in range(len(words)))


def phrases_of(rows: Iterable[str]) -> list[Words]:
    """Each row holds a phrase, or several with slashes between them."""
    return [words for row in rows for phrase in row.split("/") if (words := words_of(phrase))]


def _numbered(rows: Iterable[str]) -> dict[Words, int]:
    pairs = (row.split("=", 1) for row in rows)
    return {phrase: int(number) for number, names in pairs for phrase in phrases_of([names])}


class Lexicon:
    """A language's lists, with other languages' phrases added where they cannot be mistaken."""

    def __init__(self, language: str, vocabularies: Mapping[str, Vocabulary]) -> None:
        self.languages = tuple(dict.fromkeys([language, *vocabularies]))
        # A questionnaire with no wording in this language is asked in English.
        self.label_languages = (language, "en")
        self.own = vocabularies.get(language, Vocabulary())
        self._others = [other for code, other in vocabularies.items() if code != language]
        self._all = [self.own, *self._others]

    @cached_property
    def _taken(self) -> set[Words]:
        own = self.own
        lists = own.affirm, own.deny, own.dont_know, own.sentence_words, own.minor_words, own.hedges
        return {phrase for rows in lists for phrase in phrases_of(rows)}

    def _borrowable(self, phrase: Words) -> bool:
        return phrase not in self._taken and (len(phrase) > 1 or len(phrase[0]) > 1)

    def phrases(self, name: str) -> list[Words]:
        borrowed = phrases_of(row for other in self._others for row in getattr(other, name))
        return [*phrases_of(getattr(self.own, name)), *filter(self._borrowable, borrowed)]

    def _words(self, name: str) -> frozenset[str]:
        return frozenset(phrase[0] for phrase in self.phrases(name) if len(phrase) == 1)

    def table(self, *names: str) -> PhraseTable[str]:
        """The phrases of these lists, each meaning its list's name. Later lists win."""
        return PhraseTable({phrase: name for name in names for phrase in self.phrases(name)})

    def _numbers(self, name: str) -> dict[Words, int]:
        borrowed = _numbered(row for other in self._others for row in getattr(other, name))
        usable = {phrase: value for phrase, value in borrowed.items() if self._borrowable(phrase)}
        return usable | _numbered(getattr(self.own, name))

    @cached_property
    def numbers(self) -> PhraseTable[int]:
        return PhraseTable(self._numbers("numbers"))

    @cached_property
    def positions(self) -> dict[Words, int]:
        return self.numbers.meanings | self._numbers("ordinals")

    @cached_property
    def months(self) -> dict[Words, int]:
        return self._numbers("months")

    @cached_property
    def minor_words(self) -> frozenset[str]:
        # Never borrowed: in Spanish, "my" is a slip for "muy".
        return frozenset(words_of(" ".join(self.own.minor_words)))

    @cached_property
    def negations(self) -> frozenset[str]:
        return self._words("negations")

    @cached_property
    def qualifiers(self) -> frozenset[str]:
        return self._words("qualifiers")

    @cached_property
    def binding_words(self) -> frozenset[str]:
        return self.qualifiers | self.negations

    @cached_property
    def intensifiers(self) -> frozenset[Words]:
        return frozenset(self.phrases("intensifiers"))

    @cached_property
    def joiners(self) -> frozenset[str]:
        return self._words("joiners")

    @cached_property
    def sentence_words(self) -> frozenset[str]:
        return self._words("sentence_words") | self.binding_words | self._words("hedges")

    @cached_property
    def doubts(self) -> PhraseTable[str]:
        return self.table("negations", "hedges")

    @cached_property
    def courtesy(self) -> PhraseTable[str]:
        return self.table("courtesy", "signatures")

    @cached_property
    def units(self) -> list[list[Words]]:
        """The names of each unit. Languages that give a unit the same first name share it."""
        names: dict[Words, list[Words]] = {}
        for vocabulary in self._all:
            for row in vocabulary.units:
                if phrases := phrases_of([row]):
                    names.setdefault(phrases[0], []).extend(phrases)
        return list(names.values())

    @cached_property
    def endings(self) -> list[Sequence[str]]:
        return [[ending for (ending, *_) in phrases_of([row])] for row in self.own.endings]

    def without_minor_words(self, words: Words) -> Words:
        return tuple(word for word in words if word not in self.minor_words)

    @cached_property
    def synonyms(self) -> PhraseTable[list[Words]]:
        """For a phrase in a label, the other ways in which a patient may say it."""
        groups = [
            (phrases_of([labels]), phrases_of([labels, replies]))
            for vocabulary in self._all
            for labels, _, replies in (row.partition(">") for row in vocabulary.same_meaning)
        ]
        for name in ("affirm", "deny", "dont_know"):
            # The first row of these lists holds the forms that labels take.
            labels = phrases_of(row for words in self._all for row in getattr(words, name)[:1])
            groups.append((labels, self.phrases(name)))
        ways: dict[Words, list[Words]] = {}
        for in_labels, in_replies in groups:
            for phrase in map(self.without_minor_words, in_labels):
                ways.setdefault(phrase, []).extend(map(self.without_minor_words, in_replies))
        return PhraseTable(ways)

    @cached_property
    def answer_words(self) -> frozenset[str]:
        """Words that say how much or how often, on this question's scale or another."""
        ways = (way for ways in self.synonyms.meanings.values() for way in ways)
        singles = {phrase[0] for phrase in (*ways, *self.positions) if len(phrase) == 1}
        return frozenset(singles) | self.unit_words

    @cached_property
    def unit_words(self) -> frozenset[str]:
        return frozenset(name[0] for names in self.units for name in names if len(name) == 1)
