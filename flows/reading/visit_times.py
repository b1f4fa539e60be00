"""Tells whether the days and times that a reply names are those of a visit."""

import re
from collections.abc import Iterator
from datetime import datetime

from flows.reading.tagging import Tags
from flows.reading.visit_replies import asks_for_new_time, tag_visits

_PHONE_NUMBER = re.compile(r"\(?\d{3}\)?[-. ]?\d{3}[-. ]?\d{4}|\d{3}-\d{4}")
_MEASURE = re.compile(r"(weekday|month|hour|half|clock|in|week) (\d+)")
_WEEK = 7


def fits_visit(text: str, starts: datetime, now: datetime) -> bool:
    """Whether each day, date and time in the text is plainly this visit's. True if it has none.

    `starts` is on the clock that the reminder used. A time to move the visit to is passed over.
    """
    tags = tag_visits(_PHONE_NUMBER.sub(" ", text))
    today = now.astimezone(starts.tzinfo).date()
    ahead = (starts.date() - today).days
    measures = {
        "in": ahead,
        "week": (ahead + today.weekday()) // _WEEK,
        # Further off, "Friday" is another Friday, unless a date says which.
        "weekday": starts.weekday() if ahead < _WEEK or _has_a_month(tags) else None,
        "month": starts.month,
        "hour": None if starts.minute else starts.hour % 12 or 12,
        "half": starts.hour // 12,
        "clock": starts.hour // 12,
    }
    for at, tag in enumerate(tags):
        if tag.kind not in ("time", "soon", "number") or asks_for_new_time(tags, at):
            continue
        if tag.kind == "number":
            if _is_a_time(tags, at) and _plain(tag.value) not in _spellings(tags, at, starts):
                return False
        elif tag.value.startswith("clock") and tags.kind(at - 1) != "number":
            continue
        elif tag.value == "other" or any(
            measures[name] != int(value) for name, value in _MEASURE.findall(tag.value)
        ):
            return False
    return True


def _has_a_month(tags: Tags) -> bool:
    return any(tag.kind == "time" and tag.value.startswith("month") for tag in tags)


def _is_a_time(tags: Tags, at: int) -> bool:
    """Tells a date or an hour from a visit's code, a length of time or any other number."""
    before, after = tags[at - 1], tags[at + 1]
    if after.value == "length":
        return False
    return (
        not tags[at].value.isdecimal()
        or "time" in (before.kind, after.kind)
        or before.kind in ("soon", "the")
        or (before.kind == "to" and before.value not in ("for", "with"))
    )


def _plain(number: str) -> str:
    return re.sub(r"(?<![\d:])0+(?=\d)", "", number.rstrip("stndrh"))


def _spellings(tags: Tags, at: int, starts: datetime) -> Iterator[str]:
    """Yields the ways to write the visit's date or hour, whichever a number here can be."""
    before, after = tags[at - 1].value, tags[tags.skip(at + 1, ("to",))].value
    is_hour = before in ("at", "by", "around", "a las", "a la", "las", "la")
    is_hour = is_hour or tags[at + 1].value.startswith("clock")
    is_date = tags[at].value[-1].isalpha() or before in ("on", "the", "el", "del")
    is_date = is_date or before.startswith("month") or after.startswith("month")
    if not is_hour:
        yield str(starts.day)
        for year in ("", f"/{starts.year}", f"/{starts:%y}"):
            yield f"{starts.month}/{starts.day}{year}"
            # Day first only where that cannot be read as another date.
            if starts.day > 12:
                yield f"{starts.day}/{starts.month}{year}"
    for hour in (starts.hour % 12 or 12, starts.hour):
        yield f"{hour}:{starts:%M}"
        if is_hour or not is_date:
            yield from (f"{hour}{starts:%M}", _plain(f"{hour}.{starts:%M}"))
            if not starts.minute:
                yield str(hour)
