"""Checks a year of birth, written in any form, against the one on file."""

import re
from datetime import date
from typing import Literal

from flows.reading.folding import Words, fold, split_words
from flows.reading.lexicon import Lexicon
from flows.reading.numbers import spell_in_digits
from flows.reading.spelling import Speller

Verdict = Literal["right", "wrong", "unclear"]

_NOT_A_YEAR = re.compile(r"\(?\b\d{3}\)?[ .-]\d{3}[ .-]\d{4}\b|\b\d{1,2}:\d\d\b")
_THOUSANDS_MARK = re.compile(r"(?<![\d.,])(1(?=[.,]9)|2(?=[.,]0))[.,](\d{3})\b")
_SPACED_DIGITS = re.compile(r"\b(\d)[ -](\d)[ -](\d)[ -](\d)\b")
# A letter typed for the digit that it looks like: "l958", "196o".
_LETTER_DIGITS = re.compile(r"\b(?:[li]9[\do]{2}|(?:19|2[0o])[\do]{2})\b")
_AS_DIGITS = str.maketrans("lio", "110")
_YEAR = re.compile(r"(?:19|20)\d\d")


class BirthYearReader:
    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        self._age = lexicon.table("age")
        self._padding = lexicon.table(
            "birth_words", "lead_ins", "courtesy", "signatures", "affirm", "minor_words"
        )
        months = {word for (word, *_) in lexicon.months}
        self._speller = Speller(lexicon.numbers.words | months, lexicon.languages)

    def check(self, text: str, born: date) -> Verdict:
        folded = _LETTER_DIGITS.sub(lambda year: year[0].translate(_AS_DIGITS), fold(text))
        folded = _SPACED_DIGITS.sub(r"\1\2\3\4", _NOT_A_YEAR.sub(" ", folded))
        folded = _THOUSANDS_MARK.sub(r"\1\2", folded)
        words = tuple(
            part for word in split_words(folded) for part in self._speller.mend_or_separate(word)
        )
        words = _join_centuries(spell_in_digits(words, self._lexicon))
        numbers = [word for word in words if word.isdigit()]
        months = [self._lexicon.months[word,] for word in words if (word,) in self._lexicon.months]
        if len(numbers) == 1 and len(numbers[0]) in (5, 6, 7, 8):
            return _run_together_date(numbers[0], born)
        years = {number for number in numbers if _YEAR.fullmatch(number)}
        rest = [number for number in numbers if len(number) <= 2]
        if not years:
            if not self._ends_in_short_year(words, rest, months):
                return "unclear"
            years = {rest.pop()}
        if self._age.occurs_in(words) and len(rest) == 1 and not months:
            rest = []
        # Any number that is too big for a day is a second guess at the year.
        years |= {number for number in rest if int(number) > 31}
        if not years <= {str(born.year), str(born.year)[2:]}:
            return "wrong"
        if self._is_doubted(folded):
            return "unclear"
        days = [int(number) for number in rest if int(number) <= 31]
        # A whole date with another birthday may be another person's: ask for the year alone.
        whole = sorted(days + months) if len(days + months) == 2 else None
        if len(days) > 3 or whole not in (None, sorted([born.month, born.day])):
            return "unclear"
        return "right"

    def _ends_in_short_year(self, words: Words, numbers: list[str], months: list[int]) -> bool:
        # A bare "19" is a year that was sent too soon.
        if not numbers or len(numbers[-1]) != 2 or numbers == ["19"]:
            return False
        if len(numbers) + len(months) >= 3 or (len(numbers) > 1 and int(numbers[-1]) > 31):
            return True
        if months or len(numbers) > 1:
            return int(numbers[-1]) > 31
        others = tuple(word for word in words if not word.isdigit())
        return not self._age.occurs_in(words) and self._padding.split(others) is not None

    def _is_doubted(self, folded: str) -> bool:
        """Whether the year follows a "not" or a "maybe" in its own clause."""
        clauses = [split_words(clause) for clause in re.split(r"[,.!?\n]", folded)]
        for words in clauses:
            spelled = spell_in_digits(words, self._lexicon)
            digits = [at for at, word in enumerate(spelled) if word.isdigit()]
            if digits and self._lexicon.doubts.occurs_in(spelled[: digits[-1]][-4:]):
                return True
        return False


def _join_centuries(words: Words) -> Words:
    """Make one year of "19", "58" or of "19", "0", "5", unless they are the end of a date."""
    numbers = [at for at, word in enumerate(words) if word.isdigit()]
    for at in numbers:
        rest = words[at + 1 : at + 3]
        size = 2 if rest[:1] == ("0",) or len("".join(rest)) == len(rest) == 2 else 1
        ending = "".join(rest[:size])
        is_year = words[at] == "19" or (words[at] == "20" and ending < "30")
        # In "3 19 58" the 19 is the day; in "3 14 19 58" it is not.
        is_day = numbers[:2] == [at - 1, at] and int(words[at - 1][:3]) <= 12
        ends_date = at + size == numbers[-1]
        if is_year and ends_date and len(ending) == 2 and ending.isdigit() and not is_day:
            return (*words[:at], words[at] + ending, *words[at + 1 + size :])
    return words


def _run_together_date(digits: str, born: date) -> Verdict:
    days, months = ({str(part), f"{part:02}"} for part in (born.day, born.month))
    birthdays = {both for day in days for month in months for both in (month + day, day + month)}
    year = str(born.year)
    forms = {form for day in birthdays for form in (day + year, day + year[2:], year + day)}
    if digits in forms:
        return "right"
    is_date = len(digits) in (6, 8) and year not in digits and not digits.endswith(year[2:])
    return "wrong" if is_date else "unclear"
