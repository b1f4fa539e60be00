"""One phone number, with all that must change together when a text comes or goes."""

from collections.abc import Callable, Collection, Iterable
from datetime import UTC, datetime, timedelta
from typing import ClassVar, Literal, NamedTuple

from pydantic import BaseModel, Field

from bot.records.appointments import VisitWish
from bot.records.consent import ConsentChange, ConsentEvent
from bot.records.messages import PAGE_SIZE, Message
from bot.records.patients import Patient
from bot.records.reasons import Reason
from bot.records.reminders import Reminder
from bot.store.records import Listing, Record, stamp

SMS = "sms"
# Every channel on which a patient may have a line.
CHANNELS = (SMS,)

# The only texts that may wait to go to a phone that said stop.
_EVEN_AFTER_STOP = ("emergency", "opt_out", "help")
_NO_TIME = datetime.fromtimestamp(0, UTC)
# A reply can name a visit only by one digit.
_HIGHEST_CODE = 9

SendKind = Literal["survey", "reminder"]


class Address(NamedTuple):
    """A phone, and the channel by which it is reached."""

    channel: str
    phone: str

    @property
    def line_id(self) -> str:
        return self.phone if self.channel == SMS else f"{self.channel}:{self.phone}"


class PlannedText(BaseModel):
    """When to look at a patient's plan again. What is sent is decided only then."""

    patient: str
    # A review sends nothing. A change tells of visits that are no longer as their reminder said.
    kind: SendKind | Literal["review", "change"]
    at: datetime
    timezone: str
    campaign: str | None = None
    appointment: str | None = None
    # For a survey, the last minute in which it can start.
    until: datetime | None = None
    # The patient's, which tells their reply from that of somebody else on the phone.
    birth_year: int | None = None


class Waiting(BaseModel):
    """A survey that somebody asked for, and that is not invited yet."""

    survey: str
    patient: str
    timezone: str
    not_before: datetime
    closes_at: datetime | None = None
    campaign: str | None = None


class StaffText(BaseModel):
    """What we texted to a clinician on this phone, so that their reply can be placed."""

    clinician: str
    reference: str
    alert: str | None = None
    # When it last went, and the numbers of its latest messages.
    at: datetime
    messages: list[int] = Field(default_factory=list)
    # They acknowledged it, in these words.
    taken: bool = False
    note: str | None = None


NewsKind = Literal["died", "may_have_died", "opted_out", "may_have_opted_out"]


class News(BaseModel):
    """What a text said of a patient, until it is on their own record, in another shard."""

    patient: str
    kind: NewsKind
    at: datetime


class Line(Record):
    """All that we hold about one address. Only its own methods change it."""

    KIND: ClassVar[str] = "line"
    COMPACT: ClassVar[bool] = True

    opted_out: bool = False
    consent_history: list[ConsentChange] = Field(default_factory=list)
    # The patients whose year of birth this phone has given.
    identified: list[str] = Field(default_factory=list)
    # Those whose own no a START did not lift, since somebody else may have sent it.
    still_out: list[str] = Field(default_factory=list)
    news: list[News] = Field(default_factory=list)
    # Why the number cannot get texts. Any text from it clears this.
    unreachable: str | None = None

    # The one open survey.
    survey: str | None = None
    waiting: list[Waiting] = Field(default_factory=list)
    planned: list[PlannedText] = Field(default_factory=list)
    # Keeps an invitation or nudge apart from the text before it.
    quiet_until: datetime | None = None
    # After words of danger, no invitation or nudge goes before this.
    danger_until: datetime | None = None
    last_survey_expired: bool = False
    last_survey_ended_at: datetime | None = None
    # The language that each patient last asked for by text.
    languages: dict[str, str] = Field(default_factory=dict)

    reminders: list[Reminder] = Field(default_factory=list)
    # Set while we have asked which visit was meant.
    unplaced_wish: VisitWish | None = None
    offered_codes: list[int] = Field(default_factory=list)

    # The latest messages. The first `filed` of the line are in transcript pages.
    messages: list[Message] = Field(default_factory=list)
    filed: int = 0
    # The texts that we started in the last day, as (patient, time).
    started: list[tuple[str, datetime]] = Field(default_factory=list)
    # Replies in a row that advanced nothing, and the time of the last.
    idle_replies: int = 0
    idle_at: datetime | None = None
    # The kinds of danger that those replies answered.
    idle_dangers: list[str] = Field(default_factory=list)

    # The latest task of each kind and the latest danger alert, so that neither piles up.
    tasks: dict[str, str] = Field(default_factory=dict)
    danger_alert: str | None = None
    # Staff want no alert or task from this number. It counts only while it is a stranger's.
    muted_until: datetime | None = None

    staff_texts: list[StaffText] = Field(default_factory=list)

    @property
    def address(self) -> Address:
        channel, _, phone = self.id.rpartition(":")
        return Address(channel or SMS, phone)

    @property
    def phone(self) -> str:
        return self.address.phone

    @property
    def is_blank(self) -> bool:
        """It holds nothing that a new line would not."""
        return not (self.messages or self.planned) and self == Line(id=self.id)

    @property
    def message_count(self) -> int:
        return self.filed + len(self.messages)

    def is_busy(self) -> bool:
        return self.survey is not None

    def listings(self) -> Iterable[Listing]:
        if self.muted_until:
            return Listing("all"), Listing("muted", (), stamp(self.muted_until))
        return (Listing("all"),)

    def is_muted(self, now: datetime) -> bool:
        return self.muted_until is not None and now < self.muted_until

    def last_out(self) -> Message | None:
        sent = (m for m in reversed(self.messages) if m.purpose and m.status != "cancelled")
        return next(sent, None)

    def opted_in_since(self, since: datetime) -> bool:
        return any(c.change == "opted_in" and c.at > since for c in self.consent_history)

    @property
    def said_stop(self) -> bool:
        """It is silenced, and not as a wrong number, which was surely somebody else's word."""
        return self.opted_out and self.consent_history[-1].change != "wrong_number"

    def news_of(self, patient: str) -> list[NewsKind]:
        return [news.kind for news in self.news if news.patient == patient]

    def language_of(self, patient: Patient) -> str:
        return self.languages.get(patient.id, patient.language)

    def may_carry(self, message: Message) -> bool:
        return not self.opted_out or message.purpose in _EVEN_AFTER_STOP

    def why_held(self, since: datetime) -> Reason:
        """Says what has kept back a survey that was due at `since`."""
        if self.danger_until and self.danger_until > since:
            return Reason.AFTER_DANGER
        was_busy = self.survey or (self.last_survey_ended_at or since) > since
        return Reason.PHONE_BUSY if was_busy else Reason.HELD_UP

    # Consent and delivery.

    def opt_out(self, why: ConsentEvent, source: str, now: datetime) -> None:
        if not self.opted_out:
            self.opted_out = True
            self.consent_history.append(ConsentChange(change=why, at=now, source=source))
        self.planned = []
        self.drop_reminders(lambda reminder: reminder.sent_at is None)

    def opt_in(self, now: datetime, still_out: Iterable[str] = ()) -> None:
        self.opted_out, self.still_out = False, list(still_out)
        self.consent_history.append(ConsentChange(change="opted_in", at=now, source="text"))

    def note_identified(self, patient: str) -> None:
        if patient not in self.identified:
            self.identified.append(patient)

    def add_news(self, news: News) -> None:
        self.news.append(news)

    def drop_news(self, recorded: Collection[News]) -> None:
        self.news = [news for news in self.news if news not in recorded]

    def mark_unreachable(self, why: str) -> None:
        self.unreachable = why

    def mark_reachable(self) -> None:
        self.unreachable = None

    def choose_language(self, patients: Iterable[str], language: str) -> None:
        self.languages |= dict.fromkeys(patients, language)

    # Surveys.

    def plan(self, patient: str, texts: Iterable[PlannedText]) -> None:
        """Replaces what is planned for one patient."""
        self.planned = [*(text for text in self.planned if text.patient != patient), *texts]

    def queue_survey(self, waiting: Waiting) -> None:
        """Adds a survey to those that wait, or updates it in its place."""
        places = {each.survey: each for each in self.waiting}
        self.waiting = list((places | {waiting.survey: waiting}).values())

    def unqueue_survey(self, survey_id: str) -> None:
        self.waiting = [waiting for waiting in self.waiting if waiting.survey != survey_id]

    def open_survey(self, survey_id: str) -> None:
        self.unqueue_survey(survey_id)
        self.survey, self.idle_replies, self.last_survey_expired = survey_id, 0, False

    def close_survey(self, now: datetime, *, expired: bool, quiet_until: datetime) -> None:
        self.survey, self.last_survey_expired, self.last_survey_ended_at = None, expired, now
        self._keep_quiet(quiet_until)

    def note_start(self, patient: str, now: datetime) -> None:
        """Counts a text of ours towards the patient's daily cap."""
        recent = [entry for entry in self.started if now - entry[1] < timedelta(days=1)]
        self.started = [*recent, (patient, now)]

    def forget_start(self, patient: str, at: datetime) -> None:
        """Takes a text that never arrived off the patient's daily cap."""
        self.started = [entry for entry in self.started if entry != (patient, at)]

    def hold_after_danger(self, until: datetime) -> None:
        self.danger_until = until

    def lift_hold(self, quiet_at_most: datetime) -> None:
        """Ends the hold after danger, which a line of format 1 keeps in `quiet_until`."""
        self.danger_until = None
        self.quiet_until = self.quiet_until and min(self.quiet_until, quiet_at_most)

    def _keep_quiet(self, until: datetime) -> None:
        self.quiet_until = max(until, self.quiet_until or until)

    # Reminders.

    def add_reminder(self, reminder: Reminder) -> Reminder:
        """Puts it in the place of what the patient was told of that visit before."""
        for old in self.reminders:
            if (old.appointment, old.patient) == (reminder.appointment, reminder.patient):
                self.reminders = [other for other in self.reminders if other is not old]
                reminder.code, reminder.task = old.code, old.task
                reminder.before = old.model_copy(update={"before": None}) if old.stands else None
        self.reminders.append(reminder)
        return reminder

    def take_back(self, reminder: Reminder) -> None:
        """Undoes `add_reminder`, for one whose text has not arrived."""
        self.drop_reminders(lambda other: other is reminder)
        if reminder.before:
            self.reminders.append(reminder.before)

    def told_in(self, message: Message) -> list[Reminder]:
        return [reminder for reminder in self.reminders if reminder.is_told_in(message)]

    def drop_reminders(self, chosen: Callable[[Reminder], bool]) -> None:
        self.reminders = [reminder for reminder in self.reminders if not chosen(reminder)]

    def note_reminder_sent(self, reminder: Reminder, now: datetime, quiet_until: datetime) -> None:
        reminder.sent_at, reminder.code = now, self._code_for(reminder)
        self.idle_replies = 0
        self._keep_quiet(quiet_until)

    def _code_for(self, reminder: Reminder) -> int:
        """Visits that no text could tell apart share a code."""
        others = [other for other in self.reminders if other is not reminder and other.code]
        for other in others:
            booking = (other.patient, other.starts_at, other.setting)
            if other.stands and booking == (reminder.patient, reminder.starts_at, reminder.setting):
                return other.code
        taken = {other.code for other in others}
        if reminder.code and reminder.code not in taken:
            return reminder.code
        following = max(taken, default=0) + 1
        free = (code for code in range(1, _HIGHEST_CODE + 1) if code not in taken)
        return following if following <= _HIGHEST_CODE else next(free, following)

    def hold_wish(self, wish: VisitWish, codes: Iterable[int] = ()) -> None:
        self.unplaced_wish, self.offered_codes = wish, list(codes)

    def take_wish(self) -> VisitWish | None:
        wish, self.unplaced_wish, self.offered_codes = self.unplaced_wish, None, []
        return wish

    # Messages.

    def add_message(self, message: Message) -> None:
        self.messages.append(message)

    def file_page(self) -> list[Message] | None:
        """Takes off the oldest page of messages, if all of it is settled and can be spared."""
        # The last exchange stays, since the next reply is read in its light.
        if len(self.messages) < PAGE_SIZE + 2:
            return None
        oldest = self.messages[:PAGE_SIZE]
        if any(message.due_at for message in oldest):
            return None
        del self.messages[:PAGE_SIZE]
        self.filed += PAGE_SIZE
        return oldest

    def erase_messages(self, numbers: Collection[int]) -> None:
        """Leaves a gap for each, since the latest messages are found by their place."""
        self.messages = [
            Message(number=m.number, body="", at=_NO_TIME, purpose="notice", status="cancelled")
            if m.number in numbers
            else m
            for m in self.messages
        ]
        if all(message.is_gap for message in self.messages):
            self.filed = -(-self.message_count // PAGE_SIZE) * PAGE_SIZE
            self.messages = []

    def count_idle_reply(self, now: datetime, dangers: Iterable[str] = ()) -> None:
        self.idle_dangers = sorted({*(self.idle_dangers if self.idle_replies else ()), *dangers})
        self.idle_replies, self.idle_at = self.idle_replies + 1, now

    def forget_idle_replies(self) -> None:
        self.idle_replies, self.idle_at, self.idle_dangers = 0, None, []

    # Staff.

    def note_task(self, kind: str, task_id: str) -> None:
        self.tasks[kind] = task_id

    def note_danger_alert(self, alert_id: str) -> None:
        self.danger_alert = alert_id

    def mute(self, until: datetime) -> None:
        self.muted_until = until

    def unmute(self) -> None:
        self.muted_until = None

    def keep_staff_texts(self, texts: Iterable[StaffText]) -> None:
        self.staff_texts = list(texts)

    def rename_patient(self, old: str, new: str) -> None:
        """Gives the record that is kept in a merge all that names the other."""
        self.plan(old, [])
        earlier = (reminder.before for reminder in self.reminders if reminder.before)
        theirs: list[Waiting | Reminder | News] = [
            *self.waiting,
            *self.reminders,
            *earlier,
            *self.news,
        ]
        for each in theirs:
            each.patient = new if each.patient == old else each.patient
        self.started = [(new if who == old else who, at) for who, at in self.started]
        self.identified = list(dict.fromkeys(new if p == old else p for p in self.identified))
        if language := self.languages.get(old):
            self.languages.setdefault(new, language)
        self.forget_patient(old)

    def forget_patient(self, patient: str) -> None:
        """Drops all that names the patient, but for surveys and messages."""
        self.plan(patient, [])
        self.drop_reminders(lambda reminder: reminder.patient == patient)
        self.started = [entry for entry in self.started if entry[0] != patient]
        self.languages.pop(patient, None)
        self.identified = [other for other in self.identified if other != patient]
        self.still_out = [other for other in self.still_out if other != patient]
        self.news = [news for news in self.news if news.patient != patient]


def said_no(patient: Patient, line: Line | None) -> bool:
    """Tells whether the patient's own no stands. `line` is that of their present address."""
    since = patient.opted_out_at
    if since is None:
        return False
    return not (line and line.opted_in_since(since) and patient.id not in line.still_out)


def has_opted_out(patient: Patient, line: Line | None) -> bool:
    """Tells whether the number is silenced, or the patient said no."""
    return bool(line and line.opted_out) or said_no(patient, line)


def person_opted_out(patient: Patient, line: Line | None) -> bool:
    """Does as `has_opted_out`, but "wrong number" was somebody else's word."""
    return bool(line and line.said_stop) or said_no(patient, line)


def opt_out_is_in_doubt(patient: Patient, line: Line | None) -> bool:
    return "opt_out" in patient.doubts and said_no(patient, line)


def consent_history(patient: Patient, line: Line | None) -> list[ConsentChange]:
    """Oldest first."""
    texted = line.consent_history if line else []
    known = [change for change in texted if change not in patient.consent_history]
    return sorted([*patient.consent_history, *known], key=lambda change: change.at)
