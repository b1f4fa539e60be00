"""Dates in their usual spellings, and whether a file puts the day or the month first."""

import re
import unicodedata
from collections import Counter
from contextlib import suppress
from datetime import date, timedelta
from functools import lru_cache
from typing import Literal, NamedTuple

from bot.base.tables.words import one_line, quoted
from flows.errors import Refused

DateOrder = Literal["day-first", "month-first"]

_MONTH_FIRST_COUNTRIES = {"US", "CA", "PR", "GU", "AS", "VI", "MP", "PH", "FM", "MH", "PW", "BZ"}
_MONTH_NAMES = (
    "january enero,february febrero,march marzo,april abril,may mayo,june junio,july julio,"
    "august agosto,september septiembre setiembre,october octubre,november noviembre,"
    "december diciembre"
)
_MONTHS = {
    name[:length]: number
    for number, names in enumerate(_MONTH_NAMES.split(","), 1)
    for name in names.split()
    for length in (3, 4, None)
}
_WEEKDAY = re.compile(
    r"(?:(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?|lun(?:es)?|mar(?:tes)?|"
    r"mi[eé](?:rcoles)?|jue(?:ves)?|vie(?:rnes)?|s[aá]b(?:ado)?|dom(?:ingo)?)\b[., ]*"
)
_DAY = r"(?P<day>\d{1,2})(?:st|nd|rd|th|o)?"
_YEAR = r"'?(?P<year>\d{4}|\d\d(?!:))"
_NAME = r"(?P<month>[a-z]{3,10})"
_GAP = r"[-/., ]*(?:(?:del?|of) )?"
_SPELLINGS = [
    re.compile(pattern + r"(?!\d)")
    for pattern in (
        r"(?P<year>\d{4})[-/. ](?P<month>\d{1,2})[-/. ](?P<day>\d{1,2})",
        rf"(?P<first>\d{{1,2}}) ?[-/. ] ?(?P<second>\d{{1,2}}) ?[-/. ] ?{_YEAR}",
        rf"{_DAY}{_GAP}{_NAME}{_GAP}{_YEAR}",
        rf"{_NAME}{_GAP}{_DAY}[-/., ]+{_YEAR}",
        rf"(?P<year>\d{{4}}){_GAP}{_NAME}{_GAP}{_DAY}",
        r"(?P<year>(?:19|20)\d\d)(?P<month>[01]\d)(?P<day>\d\d)(?P<clock>\d{4}|\d{6})?",
        r"(?P<first>\d\d)(?P<second>\d\d)(?P<year>(?:19|20)\d\d)",
    )
]
_SERIAL = re.compile(r"(\d\d,?\d{3})([.,]\d+)?")
_SERIAL_ZERO = date(1899, 12, 30)


class WrittenDate(NamedTuple):
    year: str
    month: int
    day: int
    either_way: bool  # written as two numbers, here taken month first
    rest: str  # what follows the date, such as a time

    def on(self, order: DateOrder, century: int = 2000) -> date | None:
        year = int(self.year) + (century if len(self.year) == 2 else 0)
        swap = self.either_way and order == "day-first"
        with suppress(ValueError):
            return date(year, self.day, self.month) if swap else date(year, self.month, self.day)
        return None


def plain(text: str) -> str:
    return one_line(unicodedata.normalize("NFKC", text[:100])).lower().lstrip("'")


@lru_cache(maxsize=4096)
def split_date(text: str) -> WrittenDate | None:
    text = plain(text)
    if serial := _SERIAL.fullmatch(text):
        day = _SERIAL_ZERO + timedelta(int(serial[1].replace(",", "")))
        return WrittenDate(str(day.year), day.month, day.day, False, serial[2] or "")
    written = _match(text)
    if written is None and (weekday := _WEEKDAY.match(text)):
        return _match(text[weekday.end() :])
    return written


def _match(text: str) -> WrittenDate | None:
    for spelling in _SPELLINGS:
        if found := spelling.match(text):
            parts = found.groupdict()
            rest = (parts.get("clock") or "") + text[found.end() :]
            if "first" in parts:
                first, second = int(parts["first"]), int(parts["second"])
                return WrittenDate(parts["year"], first, second, True, rest)
            name = parts["month"]
            if name.isdigit() or name in _MONTHS:
                month = _MONTHS.get(name) or int(name)
                return WrittenDate(parts["year"], month, int(parts["day"]), False, rest)
    return None


def looks_like_date(text: str) -> bool:
    return split_date(text) is not None


class DateReader(NamedTuple):
    order: DateOrder
    mixed: bool  # the file uses both orders, so a date that fits both cannot be trusted
    today: date

    def birth_date(self, text: str) -> date:
        written = _written(text)
        day = self._day(written, text)
        if day > self.today and len(written.year) == 2:
            day = written.on(self.order, 1900) or day
        if day > self.today:
            raise Refused(f"The date of birth {quoted(text)} is in the future. Check the year.")
        if self.today.year - day.year > 120:
            raise Refused(f"The date of birth {quoted(text)} is too long ago. Correct or clear it.")
        return day

    def visit_day(self, text: str) -> tuple[date, str]:
        """Returns the day, and whatever follows it in the cell."""
        written = _written(text)
        day = self._day(written, text)
        if not 2000 <= day.year <= self.today.year + 20:
            raise Refused(f"{quoted(text)} cannot be the date of a visit. Check the year.")
        return day, written.rest

    def _day(self, written: WrittenDate, text: str) -> date:
        day = written.on(self.order)
        if day and not self.mixed:
            return day
        other = written.on("month-first" if self.order == "day-first" else "day-first")
        if day and other in (None, day):
            return day
        if day:
            cause = "could be day first or month first, and the file has dates of both kinds"
        elif other:
            cause = f"is not a possible date in this file, which is read {self.order}"
        else:
            raise Refused(f"{quoted(text)} is not a possible date. Check the day and the month.")
        raise Refused(f"{quoted(text)} {cause}. Write it as year-month-day, like 2027-03-15.")


def _written(text: str) -> WrittenDate:
    if written := split_date(text):
        return written
    if not text.strip("#"):
        raise Refused("Excel saved #### in place of the date. Widen the column and save again.")
    raise Refused(f"{quoted(text)} is not a whole date. Write it like 2027-03-15.")


class DateEvidence:
    """What a whole file's dates show about its order of day and month."""

    def __init__(self) -> None:
        self._shown: Counter[DateOrder] = Counter()
        self._first_row: dict[DateOrder, int] = {}
        self._has_open_dates = False

    def add(self, text: str, row: int) -> None:
        if text[4:5] == "-" and text[:4].isdigit():
            return
        written = split_date(text)
        if written is None or not written.either_way:
            return
        month_first, day_first = written.on("month-first"), written.on("day-first")
        if month_first and day_first:
            self._has_open_dates |= month_first != day_first
        elif month_first or day_first:
            order: DateOrder = "month-first" if month_first else "day-first"
            self._shown[order] += 1
            self._first_row.setdefault(order, row)

    def settle(self, country: str, headers: str) -> tuple[DateOrder, bool, str | None]:
        """Returns the order, whether the file mixes both, and a note for the coordinator."""
        order: DateOrder = "month-first" if country in _MONTH_FIRST_COUNTRIES else "day-first"
        why = f"the file does not settle it, and PREVISIT_COUNTRY is {country}"
        if hint := re.search(r"\b(dd?[-/.]mm?|mm?[-/.]dd?)[-/.][ya]", headers.lower()):
            order, why = "day-first" if hint[1][0] == "d" else "month-first", "the header says so"
        by_day, by_month = self._shown["day-first"], self._shown["month-first"]
        if by_day != by_month:
            order = "day-first" if by_day > by_month else "month-first"
            why = f"a date in row {self._first_row[order]} can only be read that way"
        # One slip among many dates is that row's problem; more is a file of two habits.
        if min(by_day, by_month) * 3 > max(by_day, by_month):
            rows = self._first_row
            return (
                order,
                True,
                f"The file has day-first dates (row {rows['day-first']}) and month-first dates "
                f"(row {rows['month-first']}). Only dates that must be {order} are read.",
            )
        example = "3 April" if order == "day-first" else "March 4"
        note = f"Dates are read {order} (03/04 is {example}), because {why}."
        return order, False, note if self._has_open_dates else None
