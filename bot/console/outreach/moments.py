"""A day and a time of day, as two fields of a form."""

from datetime import UTC, date, datetime, time
from zoneinfo import ZoneInfo

from bot.base.errors import Invalid
from bot.console.forms import Form


def moment_fields(at: datetime, zone: str) -> dict[str, str]:
    local = at.astimezone(ZoneInfo(zone))
    return {"day": f"{local:%Y-%m-%d}", "time": f"{local:%H:%M}"}


def read_moment(form: Form, zone: str, before: datetime | None = None) -> datetime:
    """`before` is kept to the second when its fields were left alone."""
    if before and moment_fields(before, zone) == {"day": form["day"], "time": form["time"]}:
        return before
    try:
        day = date.fromisoformat(form["day"])
    except ValueError:
        raise Invalid("day", "Give a real date.") from None
    if not 2000 <= day.year < 2200:
        raise Invalid("day", "Check the year.")
    try:
        at = datetime.combine(day, time.fromisoformat(form["time"]), ZoneInfo(zone))
    except ValueError:
        raise Invalid("time", "Give a time of day, such as 09:30.") from None
    if at.astimezone(UTC).astimezone(at.tzinfo).time() != at.time():
        raise Invalid("time", "The clocks skip this time on that day.")
    return at
