"""Numbers in digits or words, and replies to a question that asks for an amount."""

import math
import re

from flows.reading.folding import Words, fold, words_of
from flows.reading.lexicon import Lexicon, PhraseTable
from flows.reading.question import Question
from flows.reading.signatures import strip_signature

_TOKEN = re.compile(r"(?<![\w.,])-?[.,]\d+|(?<!\w)-\d+(?:[.,]\d+)*|\d+(?:[.,]\d+)*|[^\W\d_]+|[/%]")
_DOUBT = re.compile(r"[?¿<>≤≥±+*=:'\"”^👎🤷🤔]|(?<![\w)] )(?<!\w)- \d")
_GROUPED = re.compile(r"-?[1-9]\d{0,2}(?:([.,])\d{3})(?:\1\d{3})*")
_DECIMAL = re.compile(r"-?\d{0,15}(?:[.,]\d{1,15})?")
_HALF = re.compile(r"(?<![\d/])(\d{1,9}) +1/2(?![\d/])")


def spell_in_digits(words: Words, lexicon: Lexicon) -> Words:
    """Turn "fifty eight" into "58", and "nineteen fifty eight" into "19", "58"."""
    result, start = [], 0
    while start < len(words):
        end, value = _spelled_number(words, start, lexicon)
        result.append(str(value) if end > start else words[start])
        start = max(end, start + 1)
    return tuple(result)


def _spelled_number(words: Words, start: int, lexicon: Lexicon) -> tuple[int, int]:
    total, room, end = 0, math.inf, start
    while end < len(words):
        joined = start < end < len(words) - 1 and words[end] in lexicon.joiners
        if not (found := lexicon.numbers.at(words, end + joined)):
            break
        after, value = found
        if value in (100, 1000) and 0 < total % 1000 < 100 and not joined:
            total += total % 1000 * (value - 1)
        elif value < room and (value or end == start):
            total += value
        else:
            break
        # Only a smaller place may follow: twenty takes one to nine, and nineteen takes nothing.
        room = max((place for place in (10, 100, 1000) if value % place == 0), default=0)
        room, end = room if value >= 20 else 0, after
    return end, total


class AmountReader:
    """Reads replies to one question that asks for a number."""

    def __init__(self, question: Question, lexicon: Lexicon) -> None:
        self._question = question
        self._lexicon = lexicon
        asked = words_of(question.text.replace("%", " percent "))
        units = {
            name: "unit"
            for names in lexicon.units
            if not asked or PhraseTable(dict.fromkeys(names)).occurs_in(asked)
            for name in names
        }
        # "3 cigarettes" answers a question about cigarettes, but "3 not" answers nothing.
        echoes = set(asked) - lexicon.binding_words - lexicon.answer_words
        padding = ("minor_words", "lead_ins", "courtesy", "signatures", "roughly")
        self._table = PhraseTable(
            {(word,): "unit" for word in echoes if not word.isdigit()}
            | lexicon.table(*padding).meanings
            | units
            | lexicon.table("decimal_point", "and_a_half", "out_of").meanings
            | {("/",): "out_of"}
        )

    def read(self, text: str) -> int | float | None:
        folded = _HALF.sub(r"\1.5", fold(strip_signature(text, self._lexicon)))
        if _DOUBT.search(folded):
            return None
        tokens = tuple(_TOKEN.findall(folded.replace("%", " percent ")))
        written = self._written(spell_in_digits(tokens, self._lexicon))
        fitting = {value for value in self._values(written or "") if self._fits(value)}
        if len(fitting) != 1:
            return None
        value = fitting.pop()
        return int(value) if value.is_integer() else value

    def _written(self, words: Words) -> str | None:
        """The one number in these words, provided that the rest only pads it."""
        numbers: list[str] = []
        start, before = 0, ""
        while start < len(words):
            word = words[start]
            if word[-1].isdigit():
                if before == "decimal_point" and len(numbers) == 1:
                    numbers[0] += f".{word}"
                elif before == "decimal_point" or (before == "out_of" and not self._is_top(word)):
                    return None
                elif before != "out_of":
                    numbers.append(word)
                start, before = start + 1, "number"
            elif found := self._table.at(words, start):
                start, before = found
                if before == "and_a_half" and numbers:
                    numbers[-1] += ".5"
            else:
                return None
        return numbers[0] if len(numbers) == 1 else None

    def _is_top(self, number: str) -> bool:
        return self._question.maximum in self._values(number)

    def _values(self, written: str) -> list[float]:
        """Both readings of "1,500", unless the language settles it."""
        values = []
        if grouped := _GROUPED.fullmatch(written):
            marks = self._lexicon.own.thousands_mark
            if grouped[1] in marks or not marks:
                values.append(float(written.replace(grouped[1], "")))
            if grouped[1] in marks:
                return values
        if written and _DECIMAL.fullmatch(written):
            values.append(float(written.replace(",", ".")))
        return values

    def _fits(self, value: float) -> bool:
        low, high = self._question.minimum, self._question.maximum
        in_range = (low is None or value >= low) and (high is None or value <= high)
        return (
            in_range and math.isfinite(value) and (value.is_integer() or not self._question.whole)
        )
