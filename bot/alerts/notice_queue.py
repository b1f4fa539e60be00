"""One e-mail or text that is still to go. It is written only as it leaves, and then forgotten."""

from collections.abc import Iterable
from datetime import date, datetime
from typing import ClassVar

from pydantic import Field

from bot.records import jobs
from bot.records.alerts import Alert, Notified
from bot.records.clinicians import Channel
from bot.store.jobs import JobKind
from bot.store.records import Listing, Record, stamp
from bot.store.transaction import Transaction


class QueuedNotice(Record):
    """Kept in the shard of what it is about."""

    KIND: ClassVar[str] = "delivery"
    OWN_ID: ClassVar[bool] = True
    COMPACT: ClassVar[bool] = True

    clinician: str
    # None for a summary that waits for the clinician's next digest.
    channel: Channel | None
    created_at: datetime
    # A summary has a survey and perhaps an alert. A digest has only its day.
    survey: str | None = None
    alert: str | None = None
    day: date | None = None
    urgent: bool = False
    # How often its alert had gone out before.
    repeat: int = 0
    failures: int = 0
    # A notice of unread texts has only its tasks. For a user who is no clinician, also an address.
    tasks: list[str] = Field(default_factory=list)
    address: str | None = None

    @property
    def sending_id(self) -> str:
        """The same for each try. A person's notices of unread texts share their `id`."""
        return f"{self.id}.{stamp(self.created_at)}" if self.tasks else self.id

    @property
    def job(self) -> JobKind:
        if self.tasks:
            return jobs.SEND_UNREAD_NOTICE
        if self.channel == "text":
            return jobs.TEXT_STAFF
        if self.day:
            return jobs.SEND_DIGEST
        return jobs.SEND_URGENT_MAIL if self.urgent else jobs.SEND_MAIL

    def listings(self) -> Iterable[Listing]:
        if self.channel is None:
            yield Listing("digest", (self.clinician,), stamp(self.created_at))


def queue_notice(transaction: Transaction, queued: QueuedNotice) -> None:
    transaction.add(queued)
    if queued.channel:
        transaction.schedule(queued.job, queued, queued.created_at)
    alert = transaction.get(Alert, queued.alert) if queued.alert else None
    if alert and queued.channel and place_of(queued, alert) is None:
        alert.notified.append(
            Notified(clinician=queued.clinician, channel=queued.channel, at=queued.created_at)
        )
        transaction.put(alert)


def place_of(queued: QueuedNotice, alert: Alert) -> int | None:
    """Where it stands in `alert.notified`."""
    who = [(notified.clinician, notified.channel) for notified in alert.notified]
    wanted = (queued.clinician, queued.channel)
    return next((place for place, found in enumerate(who) if found == wanted), None)
