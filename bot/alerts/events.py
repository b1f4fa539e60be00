"""Something that happened, waiting to be posted to PREVISIT_WEBHOOK_URL."""

from collections.abc import Iterable
from datetime import datetime
from typing import ClassVar, Literal

from bot.context import Clinic
from bot.records import jobs
from bot.store.records import Listing, Record, new_id
from bot.store.transaction import Transaction

EventType = Literal[
    "survey.completed",
    "survey.ended",
    "alert.raised",
    "alert.escalated",
    "alert.acknowledged",
    "alert.resolved",
]


class OutgoingEvent(Record):
    """It only points at its subject, so nothing of an erased patient waits here."""

    KIND: ClassVar[str] = "event"
    OWN_ID: ClassVar[bool] = True

    type: EventType
    subject: str
    at: datetime
    failures: int = 0

    def listings(self) -> Iterable[Listing]:
        return ()


def queue_event(clinic: Clinic, transaction: Transaction, type: EventType, subject: Record) -> None:
    if clinic.settings.webhook_url:
        event = OutgoingEvent(id=new_id(subject.id), type=type, subject=subject.id, at=clinic.now())
        transaction.add(event)
        transaction.schedule(jobs.POST_EVENT, event, event.at)
