"""Numbers and times as every summary writes them."""

from datetime import date, datetime

from scoring.model import tidy


def number(value: float) -> str:
    return str(tidy(round(value, 1)))


def day(on: date) -> str:
    return f"{on:%b} {on.day}, {on.year}"


def clock(at: datetime) -> str:
    return f"{at.hour % 12 or 12}:{at:%M} {'am' if at.hour < 12 else 'pm'}"


def moment(at: datetime) -> str:
    return f"{at:%a %b} {at.day}, {clock(at)}"
