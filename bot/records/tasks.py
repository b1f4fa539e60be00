"""The inbox: what needs a person at the clinic, but is no matter for a clinician's alert."""

from collections.abc import Iterable
from datetime import datetime
from typing import ClassVar, Literal

from pydantic import Field

from bot.records.patients import Patient
from bot.store.records import Listing, Record, new_id, stamp
from bot.store.transaction import Transaction

TaskKind = Literal[
    "unread",
    "reschedule",
    "wrong_number",
    "cancel_word",
    "unverified",
    "loop",
    "failed_send",
    "failed_notice",
    "budget",
    "ehr",
    "cancel_request",
    "death",
    "whose_death",
    "whose_opt_out",
    "conflict",
    "untold_change",
]


class Task(Record):
    KIND: ClassVar[str] = "task"
    OWN_ID: ClassVar[bool] = True

    kind: TaskKind
    # What happened and what to do.
    advice: str
    raised_at: datetime
    # Several where a phone is shared and the text could be from any of them.
    patients: list[str] = Field(default_factory=list)
    # The reference of the line, and the numbers of the messages concerned.
    line: str | None = None
    messages: list[int] = Field(default_factory=list)
    appointment: str | None = None

    status: Literal["open", "done"] = "open"
    done_by: str | None = None
    done_at: datetime | None = None

    # Only for one that holds a sentence: when staff are next told that it waits, and last were.
    overdue_at: datetime | None = None
    told_at: datetime | None = None
    # A keyed hash for each person who was told, by which their notices count what waits.
    told_to: list[str] = Field(default_factory=list)

    def listings(self) -> Iterable[Listing]:
        raised = stamp(self.raised_at)
        yield Listing("status", (self.status,), raised)
        yield from (Listing("patient", (patient,), raised) for patient in self.patients)
        if self.line:
            yield Listing("line", (self.line,), raised)
        if self.status == "open" and (self.overdue_at or self.told_at):
            yield Listing("sentences", (), raised)
            yield from (Listing("told", (person,), raised) for person in self.told_to)


def add_task(
    transaction: Transaction, patient: Patient, kind: TaskKind, advice: str, now: datetime
) -> None:
    """Raises a task about a patient and no line, in the commit that holds their record."""
    task_id = new_id(transaction.ref_of(patient))
    transaction.add(
        Task(id=task_id, kind=kind, advice=advice, raised_at=now, patients=[patient.id])
    )
