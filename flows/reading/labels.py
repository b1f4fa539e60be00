"""Every way of naming a question's options in words: whole labels, synonyms and parts."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import combinations, product
from math import prod

from flows.reading.folding import Words, words_of
from flows.reading.lexicon import Lexicon
from flows.reading.question import Question

_WHOLE, _LISTED, _REWORDED, _PART = range(4)
_ANY_SELECTION_UP_TO = 4
_LONGEST_PART = 6
_MOST_REWORDINGS = 400


@dataclass
class Mention:
    """The options that a phrase could stand for."""

    rank: int
    options: set[int] = field(default_factory=set)
    named: set[int] = field(default_factory=set)
    """Those for which it is enough: "hard" occurs in "Not hard", but does not name it."""

    @property
    def partial(self) -> bool:
        return self.rank == _PART


def mentions_of(question: Question, lexicon: Lexicon) -> dict[Words, Mention]:
    mentions: dict[Words, Mention] = {}

    def add(phrase: Words, position: int, rank: int, enough: bool = True) -> None:
        mention = mentions.get(phrase)
        if mention is None or rank < mention.rank:
            mention = mentions[phrase] = Mention(rank)
        if rank == mention.rank:
            mention.options.add(position)
            if enough:
                mention.named.add(position)

    spread = Counter(word for label in question.labels for word in set(words_of(label)))
    for position, label in enumerate(question.labels, 1):
        words = lexicon.without_minor_words(words_of(label))
        add(words, position, _WHOLE)
        units = _units(words, lexicon)
        for phrase in _rewordings(units, lexicon):
            add(phrase, position, _REWORDED)
        for part in _parts(units):
            enough = _keeps_meaning(part, units, lexicon)
            if len(part) == 1 and part[0] in lexicon.intensifiers:
                # "Very" answers "How hard?", but on Excellent to Poor it could go either way.
                enough &= any(spread[word] * 2 > len(question.labels) for word in words)
            for phrase in _rewordings(part, lexicon):
                add(phrase, position, _PART, enough)
    for position, synonyms in enumerate(question.synonyms[: len(question.labels)], 1):
        for synonym in synonyms:
            words = lexicon.without_minor_words(words_of(synonym))
            add(words, position, _LISTED)
            for phrase in _rewordings(_units(words, lexicon), lexicon):
                add(phrase, position, _REWORDED)
    # Digits alone are always an option's number, and "not" alone names nothing.
    return {
        phrase: mention
        for phrase, mention in mentions.items()
        if not all(map(str.isdigit, phrase))
        and (mention.rank == _WHOLE or not lexicon.qualifiers.issuperset(phrase))
        and not (mention.partial and _says_nothing(phrase, lexicon))
    }


def _units(words: Words, lexicon: Lexicon) -> tuple[Words, ...]:
    """A label cut into words, with set phrases kept whole: "a bit" is not in "quite a bit"."""
    units, start = [], 0
    while start < len(words):
        end, _ = lexicon.synonyms.at(words, start) or (start + 1, None)
        units.append(words[start:end])
        start = end
    return tuple(units)


def _parts(units: tuple[Words, ...]) -> Iterator[tuple[Words, ...]]:
    for size in range(1, min(len(units), _LONGEST_PART + 1)):
        if len(units) <= _ANY_SELECTION_UP_TO:
            yield from combinations(units, size)
        else:
            yield from (units[start : start + size] for start in range(len(units) - size + 1))


def _rewordings(units: tuple[Words, ...], lexicon: Lexicon) -> Iterator[Words]:
    ways = [list(dict.fromkeys([unit, *lexicon.synonyms.meanings.get(unit, ())])) for unit in units]
    while prod(map(len, ways)) > _MOST_REWORDINGS:
        del max(ways, key=len)[1:]
    return (sum(choice, ()) for choice in product(*ways))


def _keeps_meaning(part: tuple[Words, ...], units: tuple[Words, ...], lexicon: Lexicon) -> bool:
    kept, whole = set(sum(part, ())), set(sum(units, ()))
    lost = {word for word in whole - kept if word in lexicon.binding_words or word.isdigit()}
    if kept & lexicon.negations:
        # One negation stands for all of them in "No, not limited at all".
        lost -= lexicon.negations
        # "No" is enough for that label, but not for "I can never stop".
        if len(part) == 1 and part[0] != units[0]:
            return False
    return not lost


def _says_nothing(phrase: Words, lexicon: Lexicon) -> bool:
    if all(word in lexicon.unit_words for word in phrase):
        return True
    is_set_phrase = phrase in lexicon.synonyms.meanings or phrase[0] in lexicon.answer_words
    return len(phrase) == 1 and phrase[0] in lexicon.sentence_words and not is_set_phrase
