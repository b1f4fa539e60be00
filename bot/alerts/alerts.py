"""Something that a clinician must look at, and who has taken it on."""

from collections.abc import Iterable
from datetime import datetime
from typing import ClassVar, Literal

from pydantic import BaseModel, Field

from bot import jobs
from bot.store.records import Listing, Record, stamp
from bot.store.transaction import Transaction

Severity = Literal["attention", "urgent"]
AlertStatus = Literal["open", "acknowledged", "resolved"]


class Handling(BaseModel):
    by: str
    at: datetime
    note: str | None = None


class Alert(Record):
    KIND: ClassVar[str] = "alert"
    OWN_ID: ClassVar[bool] = True

    kind: Literal["danger", "answer", "result", "sending_halted"]
    severity: Severity
    # Our own words, never the patient's, so they may go into a text or e-mail.
    reasons: list[str]
    raised_at: datetime
    # None for an unknown number, several where a shared phone leaves it open who wrote.
    patients: list[str] = Field(default_factory=list)
    survey: str | None = None
    # The reference of the line, and the number of the message that raised it.
    line: str | None = None
    message: int | None = None

    status: AlertStatus = "open"
    acknowledged: Handling | None = None
    resolved: Handling | None = None

    @property
    def patient(self) -> str | None:
        return self.patients[0] if len(self.patients) == 1 else None

    def listings(self) -> Iterable[Listing]:
        raised = stamp(self.raised_at)
        yield Listing("all", (), raised)
        yield from (Listing("patient", (patient,), raised) for patient in self.patients)
        if self.status != "resolved":
            yield Listing("unresolved", (self.severity, self.status), raised)


def raise_alert(transaction: Transaction, alert: Alert) -> None:
    transaction.add(alert)
    transaction.schedule(jobs.ANNOUNCE_ALERT, alert, alert.raised_at)
