"""The forms of fields that several kinds of record share."""

import unicodedata
from datetime import UTC, datetime
from functools import cache
from typing import Annotated
from zoneinfo import available_timezones

from pydantic import AfterValidator, AwareDatetime, BeforeValidator, Field, StringConstraints

LONGEST_ID = 200


@cache
def _zones() -> frozenset[str]:
    return frozenset(available_timezones())


def _known_zone(name: str) -> str:
    if name not in _zones():
        raise ValueError("give a time zone by its name, such as America/New_York")
    return name


def _one_line(text: str) -> str:
    if not text.isprintable() and any(unicodedata.category(c) in ("Cc", "Cs") for c in text):
        raise ValueError("leave out line breaks and control characters")
    return text


def _written_out(value: object) -> object:
    """Pydantic alone would take 202703150930 for milliseconds since 1970."""
    if not isinstance(value, str):
        return value
    try:
        return datetime.fromisoformat(value.upper())
    except ValueError:
        raise ValueError("give a time with its offset, such as 2027-03-15T09:30:00-04:00") from None


def _plausible(at: datetime) -> datetime:
    if not 1970 < at.year < 2200:
        raise ValueError("give a time between the years 1971 and 2199")
    return at


def _within_reason(at: datetime) -> datetime:
    _plausible(_plausible(at).astimezone(UTC))
    return at


Id = Annotated[
    str, StringConstraints(min_length=1, max_length=LONGEST_ID), AfterValidator(_one_line)
]
Name = Annotated[
    str,
    StringConstraints(strip_whitespace=True, min_length=1, max_length=200),
    AfterValidator(_one_line),
]
# Some people have one name only.
Surname = Annotated[
    str, StringConstraints(strip_whitespace=True, max_length=200), AfterValidator(_one_line)
]
Email = Annotated[
    str,
    StringConstraints(max_length=254, pattern=r"^[^@\s<>,;\x00-\x1f]+@[^@\s<>,;\x00-\x1f]+$"),
]
Language = Annotated[str, StringConstraints(pattern=r"^[A-Za-z]{2,3}([-_][A-Za-z0-9]{2,8})?$")]
Phone = Annotated[
    str,
    Field(
        max_length=100,
        description="In any usual spelling. Without a country code it is in the clinic's country.",
        examples=["+12025550141", "(202) 555-0141"],
    ),
]
Zone = Annotated[str, AfterValidator(_known_zone), Field(examples=["America/New_York"])]
Moment = Annotated[AwareDatetime, BeforeValidator(_written_out), AfterValidator(_within_reason)]
