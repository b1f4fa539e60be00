"""Something that a clinician must look at, and who has taken it on."""

from collections.abc import Iterable
from datetime import datetime
from typing import ClassVar, Literal

from pydantic import BaseModel, Field

from bot.records import jobs
from bot.records.clinicians import Channel
from bot.records.surveys import survey_reference
from bot.store.records import Listing, Record, stamp
from bot.store.transaction import Transaction

Severity = Literal["attention", "urgent"]
AlertStatus = Literal["open", "acknowledged", "resolved"]


class Handling(BaseModel):
    by: str
    at: datetime
    note: str | None = None


class Notified(BaseModel):
    clinician: str
    channel: Channel
    at: datetime = Field(description="When the first message was queued.")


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
    # Those of them whose number it only used to be.
    former_patients: list[str] = Field(default_factory=list)
    survey: str | None = None
    # The reference of the line, and the number of the message that raised it.
    line: str | None = None
    message: int | None = None
    # Further words of danger from that line, which raised no alert of their own.
    later_messages: list[int] = Field(default_factory=list)
    # Those of them that came just after it was taken, and that no page has followed yet.
    unpaged: list[int] = Field(default_factory=list)

    status: AlertStatus = "open"
    acknowledged: Handling | None = None
    resolved: Handling | None = None

    # Only ever appended to: links name their recipient by a place in it.
    notified: list[Notified] = Field(default_factory=list)
    # It has been looked at once, though perhaps with nobody to go to.
    announced: bool = False
    # How often it has gone out, and when it next does if it is still open.
    calls: int = 0
    escalates_at: datetime | None = None
    # It has gained a reason or a patient since it last went out.
    has_news: bool = False

    @property
    def messages(self) -> list[int]:
        return self.later_messages if self.message is None else [self.message, *self.later_messages]

    @property
    def goes_with_summary(self) -> bool:
        return self.kind == "result" and self.survey is not None

    @property
    def reference(self) -> str:
        """Names it in a text or e-mail. A result's alert shares its survey's."""
        if self.survey and self.goes_with_summary:
            return survey_reference(self.survey)
        return self.id[:6].upper()

    @property
    def patient(self) -> str | None:
        return self.patients[0] if len(self.patients) == 1 else None

    def listings(self) -> Iterable[Listing]:
        raised = stamp(self.raised_at)
        yield Listing("all", (), raised)
        yield from (Listing("patient", (patient,), raised) for patient in self.patients)
        if not self.goes_with_summary:
            yield Listing("reference", (self.reference,), raised)
        if self.status != "resolved":
            yield Listing("unresolved", (self.severity, self.status), raised)


def raise_alert(transaction: Transaction, alert: Alert) -> None:
    transaction.add(alert)
    if not alert.goes_with_summary:
        transaction.schedule(jobs.ANNOUNCE_ALERT, alert, alert.raised_at)
