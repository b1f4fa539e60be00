"""The hours of the day, on the patient's own clock, in which we may start a text."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from typing import Self
from zoneinfo import ZoneInfo

from flows.errors import Refused

_DAY = 24 * 60
_MINUTE = timedelta(minutes=1)
_CLOCK = r"([0-9]{1,2})(?:[:.]([0-5][0-9]))?"
_WINDOW = re.compile(rf"\s*{_CLOCK}\s*[-–—]\s*{_CLOCK}\s*")


class WindowError(Refused, ValueError):
    """A send window cannot be read.

    Also a ValueError, so that pydantic reports it against the field.
    """


@dataclass(frozen=True)
class SendWindow:
    """The hours in which we may start a text.

    Minutes after midnight: `start` is inside the window and `end` is not.
    """

    start: int
    end: int

    @classmethod
    def parse(cls, text: str) -> Self:
        """Reads "09:00-20:00". "00:00-24:00" is always open; "22:00-06:00" passes midnight."""
        if match := _WINDOW.fullmatch(text):
            hour, minute, end_hour, end_minute = (int(part or 0) for part in match.groups())
            start, end = hour * 60 + minute, end_hour * 60 + end_minute
            # "9-5" means office hours, and read on a 24-hour clock it would text all night.
            unclear = end < start and not (match[2] and match[4] and len(match[3]) == 2)
            if start < _DAY and end <= _DAY and start != end and not unclear:
                return cls(start, end or _DAY)
        raise WindowError("write two different times on the 24-hour clock, such as 09:00-20:00")

    def __str__(self) -> str:
        return "-".join(f"{edge // 60:02}:{edge % 60:02}" for edge in (self.start, self.end))

    @property
    def always_open(self) -> bool:
        return self.end - self.start == _DAY

    def is_open(self, at: datetime, zone: str) -> bool:
        local = _in_utc(at).astimezone(ZoneInfo(zone))
        since_start = (local.hour * 60 + local.minute - self.start) % _DAY
        return self.always_open or since_start < (self.end - self.start) % _DAY

    def next_open(self, at: datetime, zone: str) -> datetime:
        """Returns `at` itself when open, else the next opening."""
        at = _in_utc(at)
        if self.is_open(at, zone):
            return at
        return next(edge for edge in self._edges(at, zone, 1) if self.is_open(edge, zone))

    def closes(self, at: datetime, zone: str) -> datetime | None:
        """Returns the end of the opening that holds `at`, or of the next. None if always open."""
        if self.always_open:
            return None
        edges = self._edges(self.next_open(at, zone), zone, 1)
        return next(edge for edge in edges if not self.is_open(edge, zone))

    def after(self, at: datetime, wait: timedelta, zone: str) -> datetime:
        """Returns the open moment by which the window has been open for `wait` since `at`."""
        at = self.next_open(at, zone)
        while (closes := self.closes(at, zone)) and at + wait >= closes:
            at, wait = self.next_open(closes, zone), wait - (closes - at)
        return at + wait

    def last_open(self, at: datetime, zone: str) -> datetime:
        """Returns `at` itself when open, else the start of the last open minute before it."""
        at = _in_utc(at)
        if self.is_open(at, zone):
            return at
        minutes = (edge - _MINUTE for edge in self._edges(at, zone, -1))
        return next(minute for minute in minutes if self.is_open(minute, zone))

    def _edges(self, at: datetime, zone: str, direction: int) -> Iterator[datetime]:
        """Yields each instant at which the window may open or close, going on (1) or back (-1)."""
        tz = ZoneInfo(zone)
        day = at.astimezone(tz).replace(hour=0, minute=0, second=0, microsecond=0)
        while True:
            edges = set()
            for minutes in (self.start, self.end % _DAY):
                clock = day + minutes * _MINUTE
                edges |= {clock.replace(fold=fold).astimezone(UTC) for fold in (0, 1)}
            edges |= _clock_changes(day, tz)
            ahead = (edge for edge in edges if (edge > at) == (direction > 0))
            yield from sorted(ahead, reverse=direction < 0)
            day += timedelta(days=direction)


def _clock_changes(midnight: datetime, tz: ZoneInfo) -> set[datetime]:
    """Returns when the clocks change on this day: they can jump into or out of a window."""
    early = midnight.astimezone(UTC) - _MINUTE
    late = (midnight + timedelta(days=1)).astimezone(UTC)
    offset = early.astimezone(tz).utcoffset()
    if late.astimezone(tz).utcoffset() == offset:
        return set()
    while early.astimezone(tz).utcoffset() == offset:
        early += _MINUTE
    return {early}


def _in_utc(at: datetime) -> datetime:
    if at.tzinfo is None:
        raise ValueError("a time needs its zone")
    return at.astimezone(UTC)
