"""A visit's time of day, and the moment that it means in a zone."""

import re
from datetime import date, datetime, time, timedelta, timezone
from functools import lru_cache
from typing import NamedTuple
from zoneinfo import ZoneInfo

from bot.base.tables.words import quoted
from bot.rosters.dates import plain
from bot.rosters.zones import read_zone
from flows.errors import Refused

_HALF = r"[ap](?:\.? ?m)?\.?(?![a-z])"
_CLOCK = re.compile(
    r"(?P<hour>\d{1,2}?)"
    r"(?:(?P<mark>[:.h]?)(?P<minute>\d\d)(?::?(?P<second>\d\d)(?:[.,:]\d+)?)?)?(?!\d)"
    rf" ?(?:h(?:rs?|s)?\b\.?)? ?(?P<half>{_HALF})? ?(?P<rest>.*)"
)
_LEAD_IN = re.compile(r"(?:[ ,:@-]|t(?=\d)|at |a las? )*")
_DAY_FRACTION = re.compile(r"[.,]\d+|0[.,]\d+")
_END = re.compile(rf"(?:-|to|a) ?(\d{{1,2}})(?:[:.](\d\d))? ?({_HALF})? ?(.*)")
_OFFSET = re.compile(r"(?:utc|gmt)? ?([-+])(\d{1,2}):?([0-5]\d)?")
_LONGEST_VISIT = 120  # minutes; tells 09:30-10:00 from an offset


class Clock(NamedTuple):
    time: time
    zone: str  # as written after the time, if at all
    unclear: bool  # 2:30, with nothing to say that it is not the afternoon


@lru_cache(maxsize=2048)
def read_clock(written: str) -> Clock | None:
    """Reads a time of day. None when there is no time."""
    whole = plain(written)
    if _DAY_FRACTION.fullmatch(whole):
        minutes = min(round(float(whole.replace(",", ".")) * 1440), 1439)
        return Clock(time(*divmod(minutes, 60)), "", False)
    text = re.sub(r"(?:12(?::00)? ?)?(?:noon|mediod[ií]a)", "12:00 pm", _LEAD_IN.sub("", whole, 1))
    if not text.strip("."):
        return None
    found = _CLOCK.fullmatch(text)
    if found and (found["minute"] or found["half"]):
        hour, minute = int(found["hour"]), int(found["minute"] or 0)
        half, zone = found["half"], found["rest"]
        is_timestamp = whole.startswith("t") or bool(found["second"])
        end = _END.fullmatch(zone)
        if end and _is_range(hour * 60 + minute, end, half, is_timestamp):
            half, zone = half or _starting_half(hour, int(end[1]), end[3]), end[4]
        if half and 1 <= hour <= 12:
            hour = hour % 12 + (12 if half[0] == "p" else 0)
        contradicts = half and (hour >= 12) != (half[0] == "p")
        if hour < 24 and minute < 60 and int(found["second"] or 0) < 60 and not contradicts:
            unclear = not half and len(found["hour"]) == 1 and 1 <= hour <= 5
            return Clock(time(hour, minute, int(found["second"] or 0)), zone.strip("() "), unclear)
    raise Refused(f"{quoted(written)} is not a time of day. Write it like 14:30 or 2:30 PM.")


def _is_range(start: int, end: re.Match[str], half: str | None, is_timestamp: bool) -> bool:
    if end[3] or not end[0].startswith("-") or end[0].startswith("- "):
        return True
    length = int(end[1]) * 60 + int(end[2] or 0) - start
    if not is_timestamp and not end[4]:
        return 0 < (length % 720 if half or start // 60 == 12 else length) <= _LONGEST_VISIT
    return end[4][:1].isalpha()


def _starting_half(hour: int, end_hour: int, end_half: str | None) -> str | None:
    """Works out whether a range of times starts before or after noon.

    In "1:00-1:30 PM" the visit starts in the afternoon, and in "11:30-12:15 PM" it does not.
    """
    return end_half and ("a" if hour % 12 > end_hour % 12 else end_half)


@lru_cache(maxsize=4096)
def moment(day: date, clock: Clock, zone: str) -> datetime:
    """Returns the moment that a day and a time mean in a zone.

    It has a fixed offset, so that comparing two moments never depends on a clock change.
    """
    if offset := _OFFSET.fullmatch(clock.zone):
        shift = timedelta(hours=int(offset[2]), minutes=int(offset[3] or 0))
        if shift > timedelta(hours=14):
            raise Refused(f"{quoted(clock.zone)} is not an offset from UTC. Correct or remove it.")
        local = datetime.combine(day, clock.time, timezone(-shift if offset[1] == "-" else shift))
    else:
        local = _in_zone(day, clock, zone)
    if clock.unclear:
        raise Refused(f"{clock.time.hour}:{clock.time:%M} could be day or night. Add AM or PM.")
    return local.replace(tzinfo=timezone(local.utcoffset() or timedelta()))


def _in_zone(day: date, clock: Clock, zone: str) -> datetime:
    # The row's own zone comes first: MST is Arizona's all year, and CST is also Saskatchewan's.
    if (
        clock.zone
        and _abbreviation(datetime.combine(day, clock.time, ZoneInfo(zone))) != clock.zone
    ):
        zone = read_zone(clock.zone.upper())
    first = datetime.combine(day, clock.time, ZoneInfo(zone))
    second = first.replace(fold=1)
    before, after = first.utcoffset() or timedelta(), second.utcoffset() or timedelta()
    if before == after:
        return first
    if before < after:
        raise Refused(
            f"{clock.time:%H:%M} on {day} does not exist in {zone}: the clocks go forward then. "
            "Correct the time."
        )
    for candidate in (first, second):
        if _abbreviation(candidate) == clock.zone:
            return candidate
    raise Refused(
        f"{clock.time:%H:%M} on {day} comes twice in {zone}: the clocks go back then. "
        f"Add the offset, {first:%z} or {second:%z}."
    )


def _abbreviation(local: datetime) -> str:
    return (local.tzname() or "").lower()
