"""Times, phone numbers and counts as staff read them. Each is also a filter in templates."""

from datetime import date, datetime, timedelta
from zoneinfo import ZoneInfo

import phonenumbers

from bot.alerts.summary.words import number as figure
from bot.http.current_clinic import current_clinic


def local(at: datetime) -> datetime:
    return at.astimezone(ZoneInfo(current_clinic().profile.timezone))


def today() -> date:
    return local(current_clinic().now()).date()


def clock(at: datetime) -> str:
    at = local(at)
    return f"{at.hour % 12 or 12}:{at:%M}\N{NO-BREAK SPACE}{'am' if at.hour < 12 else 'pm'}"


def day(at: date) -> str:
    """With the weekday in this year, and the year in any other."""
    at = local(at) if isinstance(at, datetime) else at
    return f"{at:%a %b} {at.day}" if at.year == today().year else full_date(at)


def full_date(at: date) -> str:
    at = local(at) if isinstance(at, datetime) else at
    return f"{at:%b} {at.day}, {at.year}"


def when(at: datetime) -> str:
    """Never "today", which would be wrong on paper by tomorrow."""
    return f"{day(at)}, {clock(at)}"


def ago(at: datetime) -> str:
    passed = current_clinic().now() - at
    for unit in ("day", "hour", "minute"):
        if (whole := passed // timedelta(**{f"{unit}s": 1})) > 0:
            return f"{count(whole, unit)} ago"
    return "just now"


def count(number: int, noun: str, plural: str | None = None) -> str:
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"


def phone(number: str | None) -> str:
    if not number:
        return "No phone"
    try:
        parsed = phonenumbers.parse(number)
    except phonenumbers.NumberParseException:
        return number
    home = phonenumbers.country_code_for_region(current_clinic().settings.country)
    forms = phonenumbers.PhoneNumberFormat
    return phonenumbers.format_number(
        parsed, forms.NATIONAL if parsed.country_code == home else forms.INTERNATIONAL
    )


FILTERS = {f.__name__: f for f in (local, clock, day, full_date, when, ago, phone)} | {
    "counted": count,
    "figure": figure,
}
