"""One text, in or out, and the pages in which older ones are kept."""

import re
from collections.abc import Iterable, Sequence
from datetime import datetime
from typing import ClassVar, Literal

from pydantic import BaseModel, Field

from bot.store.records import Listing, Record
from flows.events import Purpose as EnginePurpose

PAGE_SIZE = 8
# Outside its line, a message goes by the line's reference and its own number.
MESSAGE_ID = re.compile(r"([0-9a-f]{20})\.([0-9]{1,9})")

Purpose = EnginePurpose | Literal["reminder", "manual", "staff", "staff_urgent"]
# pending: stored. sending: handed to Twilio, with no word back. cancelled: no longer wanted.
DeliveryStatus = Literal[
    "received",
    "pending",
    "cancelled",
    "sending",
    "queued",
    "sent",
    "delivered",
    "undelivered",
    "failed",
]

# These put the open question, so a later one of them makes an earlier one pointless.
ASKING = ("invitation", "question", "nudge")
AT_ANY_HOUR = ("emergency", "staff_urgent")
TO_STAFF = ("staff", "staff_urgent")


class Message(BaseModel):
    # Counts from 0 on each line.
    number: int
    body: str
    at: datetime
    # None for a text that came in.
    purpose: Purpose | None = None
    status: DeliveryStatus = "received"
    patient: str | None = None
    # For a text that came in and may be from any of several patients, all of them.
    writers: list[str] = Field(default_factory=list)
    survey: str | None = None
    needs_attention: bool = False
    pictures: int = 0

    campaign: str | None = None
    appointment: str | None = None
    alert: str | None = None
    # Who wrote a `manual` text.
    author: str | None = None
    sid: str | None = None
    # Its status came from Twilio's list, as no callback had told it.
    from_list: bool = False
    error_code: int | None = None
    # The zone whose send window it waits for. None for a reply, which goes at any hour.
    window: str | None = None
    # When to send it if pending, or to ask Twilio about it if sending. None once settled.
    due_at: datetime | None = None
    # Times that it was posted to Twilio, and when last. A TwiML reply has none.
    tries: int = 0
    tried_at: datetime | None = None
    # Earlier copies of it that failed.
    failures: int = 0

    @property
    def direction(self) -> Literal["in", "out"]:
        return "in" if self.purpose is None else "out"

    def put_in_doubt(self, writers: Sequence[str]) -> None:
        """Notes that it may be from any of these patients, if they are several."""
        if len(writers) > 1:
            self.patient, self.writers = None, list(writers)

    @property
    def is_gap(self) -> bool:
        """It only holds the place of a message that was erased."""
        return self.purpose is not None and not self.body


class TranscriptPage(Record):
    """Sealing messages together is what keeps a transcript small."""

    KIND: ClassVar[str] = "transcript"
    OWN_ID: ClassVar[bool] = True
    COMPACT: ClassVar[bool] = True

    messages: list[Message]

    def listings(self) -> Iterable[Listing]:
        return ()


def page_id(line_ref: str, message_number: int) -> str:
    return f"{line_ref}{message_number // PAGE_SIZE:x}"


def message_id(line_ref: str, message_number: int) -> str:
    """Names a message outside its line, in the form of `MESSAGE_ID`."""
    return f"{line_ref}.{message_number}"
