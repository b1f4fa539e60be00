"""One atomic change to a line: its survey, transcript, timers and jobs."""

from collections.abc import Callable, Iterable
from datetime import datetime
from functools import cached_property
from typing import TypeVar

from bot.context import Clinic
from bot.records.lines import Line
from bot.records.messages import ASKING, PAGE_SIZE, Message, Purpose, TranscriptPage, page_id
from bot.records.patients import Patient, patients_on
from bot.records.surveys import Survey, campaign_tally
from bot.records.tasks import Task, TaskKind
from bot.store.records import new_id
from bot.store.transaction import Transaction
from bot.texting.timetable import line_jobs
from flows.script import Script
from flows.segments import count_segments

T = TypeVar("T")

_MOST_MESSAGES_IN_A_TASK = 200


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
        self._survey_before = line.survey
        self._unchanged = False
        self._pages: list[TranscriptPage] = []

    @property
    def survey(self) -> Survey | None:
        """The open one."""
        return self.transaction.get(Survey, self.line.survey) if self.line.survey else None

    @cached_property
    def patients(self) -> list[Patient]:
        """Everyone with this number. Costs round trips, so not for an ordinary turn."""
        return patients_on(self.clinic.store, self.line.id)

    def who_wrote(self, message: Message | None) -> list[str]:
        if message and message.patient:
            return [message.patient]
        return [patient.id for patient in self.patients]

    def timezone_of(self, message: Message) -> str:
        """That of the person who would read it."""
        zones = (p.timezone for p in self.patients if message.patient in (None, p.id))
        return next(filter(None, zones), self.profile.timezone)

    def leave_unchanged(self) -> None:
        self._unchanged = True

    def hear(self, body: str, at: datetime, pictures: int) -> Message:
        message = Message(number=self.line.message_count, body=body, at=at, pictures=pictures)
        self.line.messages.append(message)
        if survey := self.survey:
            message.patient, message.survey = survey.patient, survey.id
            self.count_cost(survey.campaign, "segments_in", body)
        elif len(self.patients) == 1:
            message.patient = self.patients[0].id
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
        self.line.messages.append(message)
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
        """Wherever it is kept. Changes to it are saved."""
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
            self.transaction.count(campaign_tally(campaign), field, count_segments(body))

    def give_task(
        self, kind: TaskKind, advice: str, message: Message | None, appointment: str | None = None
    ) -> None:
        """Adds to the line's open task of this kind, or raises one."""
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
            self.line.tasks[kind] = task.id
        task.patients = list(dict.fromkeys([*task.patients, *self.who_wrote(message)]))
        if message:
            message.needs_attention = True
            task.messages.append(message.number)
        self.transaction.put(task)

    def save(self) -> None:
        if self._unchanged:
            return
        line, transaction = self.line, self.transaction
        for page in self._pages:
            transaction.put(page)
        self._file_old_messages()
        if line.survey != self._survey_before:
            transaction.link(line, line.survey)
        for job, at in line_jobs(line, self.survey, self.settings, self.script, self.now):
            # A job that is no longer needed does nothing, so a busy line need not drop it.
            if at is not None or line.survey is None:
                transaction.schedule(job, line, at)
        transaction.put(line)

    def _file_old_messages(self) -> None:
        line = self.line
        # The last exchange stays, since the next reply is read in its light.
        while len(line.messages) >= PAGE_SIZE + 2:
            oldest = line.messages[:PAGE_SIZE]
            if any(message.due_at for message in oldest):
                return
            self.transaction.add(TranscriptPage(id=page_id(self.ref, line.filed), messages=oldest))
            del line.messages[:PAGE_SIZE]
            line.filed += PAGE_SIZE


def change_line(
    clinic: Clinic, phone: str, work: Callable[[LineChange], T], idempotency_key: str = ""
) -> T:
    """Like `Store.change`, `work` may run more than once. Creates the line if it is new."""
    ref = clinic.store.ref(Line, phone)

    def attempt(transaction: Transaction) -> T:
        opened = transaction.open(Line, ref, linked=Survey, idempotency_key=idempotency_key)
        line = opened.record or Line(id=phone)
        return _run(clinic, transaction, line, opened.cache_version, opened.remembered, work)

    return clinic.store.change(attempt)


def change_line_at(clinic: Clinic, ref: str, work: Callable[[LineChange], T]) -> T | None:
    """By its reference. None if there is no such line."""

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
    outcome = work(change)
    change.save()
    return outcome
