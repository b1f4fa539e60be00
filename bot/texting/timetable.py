"""When a line next needs a worker. Worked out from the line itself, so it cannot go stale."""

from collections.abc import Iterator
from datetime import datetime, time, timedelta
from typing import NamedTuple
from zoneinfo import ZoneInfo

from bot.base.settings import Settings
from bot.records import jobs
from bot.records.lines import Line, Reminder, Waiting
from bot.records.messages import ASKING, AT_ANY_HOUR, Message
from bot.records.surveys import Survey
from bot.store.jobs import JobKind
from flows.script import Script
from flows.timers import expiry_due, nudge_due

# A reminder and an invitation that fall due together should not arrive as one jumble.
_GAP_IN_MIN_REPLIES = 5


class Start(NamedTuple):
    """A text of ours that answers nothing. For a survey, it is the next nudge."""

    at: datetime
    what: Message | Reminder | Waiting | Survey
    timezone: str


def line_jobs(
    line: Line, survey: Survey | None, settings: Settings, script: Script, now: datetime
) -> Iterator[tuple[JobKind, datetime | None]]:
    start = next_start(line, survey, settings, script, now)
    yield jobs.START_TEXT, start.at if start else None
    closings = [waiting.closes_at for waiting in line.waiting]
    if survey:
        closings.append(closing_time(survey, script))
    yield jobs.CLOSE_SURVEYS, min(filter(None, closings), default=None)
    due: dict[JobKind, datetime] = {}
    for message in line.messages:
        if message.due_at and (job := job_for(message)) is not jobs.START_TEXT:
            due[job] = min(message.due_at, due.get(job, message.due_at))
    yield jobs.CHECK_SENT, due.pop(jobs.CHECK_SENT, None)
    yield from due.items()


def job_for(message: Message) -> JobKind:
    """The job that sees to a message which is not settled yet."""
    if message.status != "pending":
        return jobs.CHECK_SENT
    if message.window:
        return jobs.START_TEXT
    return jobs.SEND_URGENT if message.purpose in AT_ANY_HOUR else jobs.SEND_REPLY


def closing_time(survey: Survey, script: Script) -> datetime | None:
    ends = (survey.closes_at, expiry_due(survey.conversation, script))
    return min(filter(None, ends), default=None)


def next_start(
    line: Line, survey: Survey | None, settings: Settings, script: Script, now: datetime
) -> Start | None:
    """It may go if its time is not after `now`. A later time is only when to look again."""
    first = None
    for start, capped_patient in _starts(line, survey, script):
        at = start.at
        if at <= now:
            allowed = now
            if capped_patient and _reached_cap(line, capped_patient, start.timezone, settings, now):
                allowed = _next_midnight(now, start.timezone)
            allowed = settings.send_window.next_open(allowed, start.timezone)
            at = allowed if allowed > now else at
        if first is None or at < first.at:
            first = start._replace(at=at)
    return first


def gap_between_texts(script: Script) -> timedelta:
    return script.min_reply * _GAP_IN_MIN_REPLIES


def _starts(
    line: Line, survey: Survey | None, script: Script
) -> Iterator[tuple[Start, str | None]]:
    """With the patient whose daily cap holds it back. A visit's one reminder is never held."""
    question_on_its_way = False
    for message in line.messages:
        if message.due_at and message.status == "pending":
            question_on_its_way |= message.purpose in ASKING
            if message.window:
                yield Start(message.due_at, message, message.window), None
    for reminder in line.reminders:
        if reminder.sent_at is None:
            yield Start(reminder.not_before, reminder, reminder.timezone), None
    if survey is None:
        for waiting in line.waiting:
            at = max(waiting.not_before, line.quiet_until or waiting.not_before)
            yield Start(at, waiting, waiting.timezone), waiting.campaign and waiting.patient
    elif not question_on_its_way and (nudge := nudge_due(survey.conversation, script)):
        at = max(nudge, line.quiet_until or nudge)
        yield Start(at, survey, survey.timezone), survey.campaign and survey.patient


def _reached_cap(line: Line, patient: str, zone: str, settings: Settings, now: datetime) -> bool:
    tz = ZoneInfo(zone)
    today = now.astimezone(tz).date()
    started = sum(who == patient and at.astimezone(tz).date() == today for who, at in line.started)
    return started >= settings.daily_text_cap


def _next_midnight(now: datetime, zone: str) -> datetime:
    tz = ZoneInfo(zone)
    return datetime.combine(now.astimezone(tz).date() + timedelta(days=1), time(), tz)
