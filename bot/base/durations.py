"""Lengths of time as people write them: 30s, 15m, 4h, 3d."""

import re
from datetime import timedelta
from typing import Annotated

from pydantic import BeforeValidator, PlainSerializer, WithJsonSchema

from flows.errors import Refused

_SECONDS = {"w": 604_800, "d": 86_400, "h": 3_600, "m": 60, "s": 1}
_LONGEST = timedelta(days=36_500)
_PART = re.compile(
    r"([0-9]{1,10}(?:\.[0-9]{1,6})?)\s*"
    r"(weeks?|w|days?|d|hours?|hrs?|h|minutes?|mins?|m|seconds?|secs?|s)\s*"
)


class DurationError(Refused, ValueError):
    """A duration cannot be read.

    Also a ValueError, so that pydantic reports it against the field.
    """


def parse_duration(text: str) -> timedelta:
    """Reads "15m", and also "1h30m", "1.5h" and "3 days". A bare number has no unit: refused."""
    written = text.strip().lower()
    if written == "0":
        return timedelta(0)
    if not written or len(written) > 60 or _PART.sub("", written):
        raise DurationError("write a length of time such as 30s, 15m, 4h or 3d")
    seconds = sum(float(count) * _SECONDS[unit[0]] for count, unit in _PART.findall(written))
    if seconds > _LONGEST.total_seconds():
        raise DurationError("write a length of time of at most 100 years")
    return timedelta(seconds=seconds)


def format_duration(duration: timedelta) -> str:
    """Writes a duration in the largest unit, up to days, that leaves a whole number."""
    for unit in "dhm":
        count, rest = divmod(duration, timedelta(seconds=_SECONDS[unit]))
        if count and not rest:
            return f"{count}{unit}"
    return f"{duration.total_seconds():.6f}".rstrip("0").rstrip(".") + "s"


def _read(value: object) -> timedelta:
    if isinstance(value, timedelta):
        value = format_duration(value)
    return parse_duration(value if isinstance(value, str) else "")


Duration = Annotated[
    timedelta,
    BeforeValidator(_read),
    PlainSerializer(format_duration, return_type=str, when_used="json"),
    WithJsonSchema({"type": "string", "examples": ["30s", "15m", "4h", "3d"]}),
]
