"""When a text should go: before a visit, or in a campaign's round."""

from collections.abc import Iterator
from datetime import UTC, datetime, time, timedelta
from typing import NamedTuple
from zoneinfo import ZoneInfo

from bot.base.send_window import SendWindow
from bot.records.campaigns import Campaign

TIME_TO_ANSWER = timedelta(minutes=30)
# A round that could not go for this long is dropped.
ROUND_LAPSES_AFTER = timedelta(days=7)

_DAY = timedelta(days=1)
# A text for the evening before starts in the window's last hour, so that a queue can clear.
BEFORE_LAST_MINUTE = timedelta(minutes=59)


class Span(NamedTuple):
    """The best time for a text, and the last at which it is of use."""

    ideal: datetime
    latest: datetime


class Round(NamedTuple):
    span: Span
    # When the next one begins.
    ends: datetime | None


def before_visit(starts_at: datetime, ahead: timedelta, zone: str) -> Span:
    """Whole days count on the patient's clock, so a clock change does not shift the hour."""
    starts_at = starts_at.astimezone(UTC)
    counted_from = starts_at if ahead % _DAY else starts_at.astimezone(ZoneInfo(zone))
    # Half, so that a job which runs a moment late is still in time.
    return Span((counted_from - ahead).astimezone(UTC), starts_at - min(TIME_TO_ANSWER, ahead / 2))


def send_time(span: Span, earliest: datetime, window: SendWindow, zone: str) -> datetime | None:
    """The first open moment from the ideal on; the evening before, if the morning is too late."""
    ideal = span.ideal
    last_open = window.last_open(span.latest, zone)
    if last_open < span.latest and last_open <= ideal:
        ideal = last_open - BEFORE_LAST_MINUTE
    at = window.next_open(max(ideal, earliest), zone)
    return at if at <= span.latest else None


def rounds_of(campaign: Campaign, zone: str, now: datetime) -> Iterator[Round]:
    """From the latest that has begun. Earlier ones are gone, so an outage leaves no pile."""
    first = _first_round(campaign, ZoneInfo(zone), now)
    if campaign.every is None:
        ideal = first.astimezone(UTC)
        yield Round(
            Span(ideal, max(ideal, campaign.resumed_at or ideal) + ROUND_LAPSES_AFTER), None
        )
        return
    every, count = campaign.every, campaign.rounds or 1
    for number in range(max(0, min((now - first) // every, count) - 1), count):
        ideal, ends = ((first + every * n).astimezone(UTC) for n in (number, number + 1))
        if ends > now or number == count - 1:
            yield Round(Span(ideal, min(ideal + ROUND_LAPSES_AFTER, ends - TIME_TO_ANSWER)), ends)


def _first_round(campaign: Campaign, zone: ZoneInfo, now: datetime) -> datetime:
    start = (campaign.starts_at or campaign.started_at or now).astimezone(zone)
    if campaign.local_time is None:
        return start
    first = datetime.combine(start.date(), time.fromisoformat(campaign.local_time), zone)
    return first if first >= start.replace(second=0, microsecond=0) else first + _DAY
