"""One atomic change to a line: its survey, transcript, timers and jobs."""

from collections.abc import Callable, Iterable
from datetime import datetime, timedelta
from functools import cached_property
from typing import TypeVar

from bot.channels.protocol import Channel
from bot.context import Clinic
from bot.records import jobs
from bot.records.contact import former_patients_of
from bot.records.lines import Line
from bot.records.messages import ASKING, Message, Purpose, TranscriptPage, page_id
from bot.records.patients import Patient, patients_on
from bot.records.surveys import Survey, campaign_tally
from bot.records.tasks import Task, TaskKind
from bot.store.records import new_id
from bot.store.transaction import Transaction
from bot.texting.authorship import who_wrote
from bot.texting.timetable import Timetable
from flows.reading.small_talk import is_courtesy
from flows.script import Script

T = TypeVar("T")

_MOST_MESSAGES_IN_A_TASK = 200
# Staff who were told of a task hear of its further sentences no sooner than this.
_TOLD_LATELY = timedelta(hours=4)


class LineChange:
    def __init__(
        self,
        clinic: Clinic,
        transaction: Transaction,
        line: Line,
        script: Script,
        remembered: str | None,
    ) -> None:
        self.clinic = clinic
        self.settings = clinic.settings
        self.profile = clinic.profile
        self.transaction = transaction
        self.line = line
        self.ref = transaction.ref_of(line)
        self.script = script
        self.now = clinic.now()
        # What `transaction.remember` stored under the idempotency key of this change.
        self.remembered = remembered
        # As it was read with the line, or None to have it read again.
        self.cache_version: bytes | None = None
        self._survey_before = line.survey
        self._was_unreachable = line.unreachable is not None
        self._was_blank = line.is_blank
        self._unchanged = False
        self._pages: list[TranscriptPage] = []

    @property
    def survey(self) -> Survey | None:
        """The open survey."""
        return self.transaction.get(Survey, self.line.survey) if self.line.survey else None

    @cached_property
    def patients(self) -> list[Patient]:
        """Everyone with this number. Costs round trips, so not for an ordinary turn."""
        return patients_on(self.clinic.store, self.line.phone)

    @cached_property
    def former_patients(self) -> list[Patient]:
        return former_patients_of(self.clinic.store, self.line)

    @property
    def is_a_strangers(self) -> bool:
        """The number is no patient's, and no clinician's that we have texted."""
        return not (self.line.survey or self.line.staff_texts or self.patients)

    @property
    def is_muted(self) -> bool:
        return self.line.is_muted(self.now) and self.is_a_strangers

    @property
    def channel(self) -> Channel:
        return self.clinic.channel_of(self.line)

    @property
    def timetable(self) -> Timetable:
        return Timetable(self.line, self.survey, self.profile, self.settings, self.script, self.now)

    def patients_behind(self, message: Message | None) -> list[str]:
        """Returns the patients whom a task or alert about this message must name."""
        if message and message.writers:
            return list(message.writers)
        return list(who_wrote(self, patient=message.patient if message else None).patients)

    def is_courtesy(self, body: str) -> bool:
        """Tells whether a text is only polite. Whoever may have written it may have signed it."""
        if survey := self.survey:
            return is_courtesy(body, survey.conversation.first_name)
        return is_courtesy(body) or any(is_courtesy(body, p.called) for p in self.patients)

    def timezone_of(self, message: Message) -> str:
        """Returns the zone of the person who would read the message."""
        zones = (p.timezone for p in self.patients if message.patient in (None, p.id))
        return next(filter(None, zones), self.profile.timezone)

    def leave_unchanged(self) -> None:
        self._unchanged = True

    def hear(self, body: str, at: datetime, pictures: int) -> Message:
        """Stores a text that came in."""
        message = Message(number=self.line.message_count, body=body, at=at, pictures=pictures)
        self.line.add_message(message)
        message.patient = who_wrote(self).patient
        if survey := self.survey:
            message.survey = survey.id
            self.count_cost(survey.campaign, "segments_in", body)
        return message

    def write(self, body: str, purpose: Purpose, survey: Survey | None = None) -> Message:
        """Stores a text as pending. Unless the caller says otherwise, it goes at once."""
        if purpose in ASKING:
            self.withdraw_questions()
        message = Message(
            number=self.line.message_count,
            body=body,
            at=self.now,
            purpose=purpose,
            status="pending",
            due_at=self.now,
        )
        if survey:
            message.patient, message.survey = survey.patient, survey.id
            message.campaign = survey.campaign
        self.line.add_message(message)
        return message

    @staticmethod
    def withdraw(messages: Iterable[Message]) -> None:
        """Makes sure that none of these is sent, or sent again."""
        for message in messages:
            message.due_at = None
            if message.status == "pending":
                message.status = "cancelled"

    def withdraw_questions(self) -> None:
        self.withdraw(message for message in self.line.messages if message.purpose in ASKING)

    def message(self, number: int) -> Message | None:
        """Finds a message, on the line or in a filed page. Changes to it are saved."""
        line = self.line
        if number >= line.filed:
            return line.messages[number - line.filed] if number < line.message_count else None
        page = self.transaction.get(TranscriptPage, page_id(self.ref, number))
        if page is None:
            return None
        self._pages.append(page)
        return next((message for message in page.messages if message.number == number), None)

    def count_cost(self, campaign: str | None, field: str, body: str) -> None:
        if campaign:
            self.transaction.count(campaign_tally(campaign), field, self.channel.segments(body))

    def give_task(
        self, kind: TaskKind, advice: str, message: Message | None, appointment: str | None = None
    ) -> Task | None:
        """Adds to the line's open task of this kind, or raises one. None on a muted line."""
        if self.is_muted:
            return None
        latest = self.line.tasks.get(kind)
        task = self.transaction.get(Task, latest) if latest else None
        if (
            task is None
            or task.status != "open"
            or task.appointment != appointment
            or len(task.messages) >= _MOST_MESSAGES_IN_A_TASK
        ):
            task = Task(
                id=new_id(self.ref),
                kind=kind,
                advice=advice,
                raised_at=self.now,
                line=self.ref,
                appointment=appointment,
            )
            self.transaction.add(task)
            self.line.note_task(kind, task.id)
        task.patients = list(dict.fromkeys([*task.patients, *self.patients_behind(message)]))
        if message and message.number not in task.messages:
            message.needs_attention = True
            task.messages.append(message.number)
        self.transaction.put(task)
        return task

    def tell_unless_read(self, task: Task) -> None:
        """Has staff told if the task is still open after the time that the clinic allows."""
        if task.overdue_at:
            return
        window, zone = self.profile.send_window, self.profile.timezone
        task.overdue_at = window.after(self.now, self.settings.unread_after, zone)
        if task.told_at:
            rested = window.next_open(task.told_at + _TOLD_LATELY, zone)
            task.overdue_at = max(task.overdue_at, rested)
        self.transaction.schedule(jobs.TELL_OF_UNREAD, task, task.overdue_at)

    def plan_soon(self) -> None:
        """Has everyone on the line planned again."""
        self.transaction.schedule(jobs.PLAN_LINE, self.line, self.now)

    def save(self) -> None:
        line, transaction = self.line, self.transaction
        if self._unchanged:
            return
        if line.muted_until and not self.is_muted:
            line.unmute()
        for page in self._pages:
            transaction.put(page)
        while oldest := line.file_page():
            transaction.add(TranscriptPage(id=page_id(self.ref, oldest[0].number), messages=oldest))
        if line.survey != self._survey_before:
            transaction.link(line, line.survey)
        if self._was_unreachable and not line.unreachable:
            self.plan_soon()
        for job, at in self.timetable.jobs():
            # A job that is no longer needed does nothing, so a busy line need not drop it.
            if at is not None or not (line.survey or self._was_blank):
                transaction.schedule(job, line, at)
        if not line.is_blank:
            transaction.put(line)
        elif not self._was_blank:
            transaction.delete(line, keep_idempotency_keys=True)


def change_line(
    clinic: Clinic, phone: str, work: Callable[[LineChange], T], idempotency_key: str = ""
) -> T:
    """Runs `work` on the line with this id, new or not, and commits it.

    As in `Store.change`, `work` may run more than once.
    """
    ref = clinic.store.ref(Line, phone)

    def attempt(transaction: Transaction) -> T:
        opened = transaction.open(Line, ref, linked=Survey, idempotency_key=idempotency_key)
        line = opened.record or Line(id=phone)
        return _run(clinic, transaction, line, opened.cache_version, opened.remembered, work)

    return clinic.store.change(attempt)


def change_line_at(clinic: Clinic, ref: str, work: Callable[[LineChange], T]) -> T | None:
    """Does as `change_line`, given a reference. Returns None if there is no such line."""

    def attempt(transaction: Transaction) -> T | None:
        opened = transaction.open(Line, ref, linked=Survey)
        if opened.record is None:
            return None
        return _run(clinic, transaction, opened.record, opened.cache_version, None, work)

    return clinic.store.change(attempt)


def _run(
    clinic: Clinic,
    transaction: Transaction,
    line: Line,
    cache_version: bytes,
    remembered: str | None,
    work: Callable[[LineChange], T],
) -> T:
    change = LineChange(clinic, transaction, line, clinic.library.script(cache_version), remembered)
    change.cache_version = cache_version
    outcome = work(change)
    change.save()
    return outcome
