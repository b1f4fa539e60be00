"""When a line next needs a worker. Worked out from the line itself, so it cannot go stale."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime, time, timedelta
from typing import NamedTuple
from zoneinfo import ZoneInfo

from bot.base.settings import Settings
from bot.records import jobs
from bot.records.lines import Line, PlannedText, Waiting
from bot.records.messages import ASKING, AT_ANY_HOUR, Message
from bot.records.profile import Profile
from bot.records.reasons import Reason
from bot.records.reminders import Reminder
from bot.records.send_times import BEFORE_LAST_MINUTE, TIME_TO_ANSWER
from bot.records.surveys import Survey
from bot.store.jobs import JobKind
from flows.conversation import Status
from flows.script import Script
from flows.timers import expiry_due, nudge_due

# A reminder and an invitation that fall due together should not arrive as one jumble.
_GAP_IN_MIN_REPLIES = 5
# The jobs that start a text, the most pressing first.
_STARTS = (jobs.SEND_STAFF_TEXT, jobs.SEND_REMINDER, jobs.START_TEXT)
_NO_JOBS: dict[JobKind, datetime | None] = dict.fromkeys(
    (*_STARTS, jobs.CLOSE_SURVEYS, jobs.REVIEW_LINE, jobs.CHECK_SENT)
)
_WAITED_AS = {
    "invitation": jobs.START_TEXT,
    "nudge": jobs.START_TEXT,
    "reminder": jobs.SEND_REMINDER,
}
# Whoever waits for a shared phone needs no more than this to answer.
_LONG_ENOUGH = timedelta(days=1)
_MINUTE = timedelta(minutes=1)


class Start(NamedTuple):
    """A text of ours that answers nothing. For a survey, it is the next nudge."""

    at: datetime
    what: Message | Reminder | Waiting | PlannedText | Survey
    timezone: str
    job: JobKind = jobs.START_TEXT


@dataclass(slots=True)
class Timetable:
    line: Line
    # The open one.
    survey: Survey | None
    profile: Profile
    settings: Settings
    script: Script
    now: datetime

    def jobs(self) -> Iterator[tuple[JobKind, datetime | None]]:
        """Yields the line's jobs, each with its time or None."""
        line = self.line
        due = _NO_JOBS.copy()

        def want(job: JobKind, at: datetime | None) -> None:
            if at and ((known := due.get(job)) is None or at < known):
                due[job] = at

        for start in self.starts():
            want(start.job, start.at)
        for waiting in line.waiting:
            want(jobs.CLOSE_SURVEYS, waiting.closes_at)
        if self.survey:
            want(jobs.CLOSE_SURVEYS, closing_time(self.survey, self.script))
        for text in line.planned:
            want(jobs.REVIEW_LINE, text.at if text.kind == "review" else lapses_at(text))
        for message in line.messages:
            if message.due_at and (job := job_for(message)) not in _STARTS:
                want(job, message.due_at)
        return iter(due.items())

    def due(self) -> Start | None:
        """Returns the most pressing text that may start now."""
        due = (start for start in self.starts() if start.at <= self.now)
        return min(due, key=lambda start: (_STARTS.index(start.job), start.at), default=None)

    def starts(self) -> Iterator[Start]:
        """Yields the texts that wait. A time after now is only when to look again."""
        for start, capped_patient in self._waiting_texts():
            if start.at > self.now:
                yield start
                continue
            allowed = self.now
            if capped_patient and self._reached_cap(capped_patient, start.timezone):
                allowed = _next_midnight(self.now, start.timezone)
            allowed = self.profile.send_window.next_open(allowed, start.timezone)
            yield start._replace(at=allowed) if allowed > self.now else start

    def why_missed(self, text: PlannedText) -> Reason:
        """Says what kept back a planned survey whose time has just run out."""
        reason = self.line.why_held(text.at)
        if reason is Reason.AFTER_DANGER or self.survey:
            return reason
        return Reason.DAILY_CAP if self._reached_cap(text.patient, text.timezone) else reason

    def _waiting_texts(self) -> Iterator[tuple[Start, str | None]]:
        """Yields each with the patient whose daily cap holds it back. None holds a reminder."""
        line, survey = self.line, self.survey
        question_on_its_way = False
        for message in line.messages:
            if message.due_at and message.status == "pending":
                question_on_its_way |= message.purpose in ASKING
                if message.window:
                    yield Start(message.due_at, message, message.window, job_for(message)), None
        for reminder in line.reminders:
            if reminder.is_waiting:
                at = reminder.not_before
                yield Start(at, reminder, reminder.timezone, jobs.SEND_REMINDER), None
        for waiting in () if survey else line.waiting:
            start = Start(self._after_quiet(waiting.not_before), waiting, waiting.timezone)
            yield start, waiting.campaign and waiting.patient
        turns = []
        for text in line.planned:
            if text.kind in ("reminder", "change"):
                yield Start(text.at, text, text.timezone, jobs.SEND_REMINDER), None
            elif text.kind == "survey" and (turn := self._turn_of(text)):
                turns.append(turn)
                yield Start(turn, text, text.timezone), text.patient
        if survey and not question_on_its_way and (nudge := self._nudge_time(survey, turns)):
            yield Start(nudge, survey, survey.timezone), survey.campaign and survey.patient

    def _turn_of(self, text: PlannedText) -> datetime | None:
        """Returns when a planned survey may have the phone, or None while it must wait.

        A campaign's survey that is being ignored gives way halfway through the time that is left.
        """
        survey, window = self.survey, self.profile.send_window
        if survey is None:
            return self._after_quiet(text.at)
        conversation = survey.conversation
        is_ignored = survey.campaign and survey.status is Status.INVITED and not conversation.paused
        if not (is_ignored and text.until and survey.invited_at and conversation.active_at):
            return None
        earliest = self._after_quiet(max(text.at, conversation.active_at + TIME_TO_ANSWER))
        if text.patient == survey.patient:
            return earliest if survey.nudges_held else None
        if text.birth_year == (conversation.birth_date and conversation.birth_date.year):
            # A late reply to the first invitation would open the other person's survey.
            return None
        since = max(text.at, survey.invited_at)
        at = max(since + (text.until - since) / 2, text.until - _LONG_ENOUGH)
        if not window.is_open(at, text.timezone):
            at = window.last_open(at, text.timezone) - BEFORE_LAST_MINUTE
        at = window.next_open(max(at, earliest), text.timezone)
        return at if at + gap_between_texts(self.script) <= text.until else None

    def _nudge_time(self, survey: Survey, turns: list[datetime]) -> datetime | None:
        """Returns None also for a nudge that would come just before the survey gives way."""
        nudge = None if survey.nudges_held else nudge_due(survey.conversation, self.script)
        if nudge is None:
            return None
        at = self._after_quiet(nudge)
        if turns:
            leaves = self.profile.send_window.next_open(max(at, self.now), survey.timezone)
            if leaves + TIME_TO_ANSWER > min(turns):
                return None
        return at

    def _after_quiet(self, at: datetime) -> datetime:
        return max(at, self.line.quiet_until or at, self.line.danger_until or at)

    def _reached_cap(self, patient: str, zone: str) -> bool:
        tz = ZoneInfo(zone)
        today = self.now.astimezone(tz).date()
        days = [at.astimezone(tz).date() for who, at in self.line.started if who == patient]
        return days.count(today) >= self.settings.daily_text_cap


def job_for(message: Message) -> JobKind:
    """Returns the job that sees to a message which is not settled yet."""
    if message.status != "pending":
        return jobs.CHECK_SENT
    if message.window:
        return _WAITED_AS.get(message.purpose or "", jobs.SEND_STAFF_TEXT)
    return jobs.SEND_URGENT if message.purpose in AT_ANY_HOUR else jobs.SEND_REPLY


def lapses_at(text: PlannedText) -> datetime | None:
    """Returns when a planned survey has surely missed its time."""
    return text.until + _MINUTE if text.until else None


def closing_time(survey: Survey, script: Script) -> datetime | None:
    ends = (survey.closes_at, expiry_due(survey.conversation, script))
    return min(filter(None, ends), default=None)


def gap_between_texts(script: Script) -> timedelta:
    return script.min_reply * _GAP_IN_MIN_REPLIES


def _next_midnight(now: datetime, zone: str) -> datetime:
    tz = ZoneInfo(zone)
    return datetime.combine(now.astimezone(tz).date() + timedelta(days=1), time(), tz)
