"""What a line needs from whatever carries its messages. No provider is named above this layer."""

from dataclasses import dataclass, field
from datetime import datetime, timedelta
from typing import Literal, Protocol

from bot.records.lines import SMS
from flows.errors import Refused

Action = Literal["opt_out", "retry_soon", "retry_later", "bad_number", "give_up", "halt"]


@dataclass(frozen=True)
class Remedy:
    """What to do about a message that failed, and what staff should read."""

    action: Action
    explanation: str


class ChannelUnavailable(Refused):
    """The provider could not be asked. The message holds no phone number."""


@dataclass(frozen=True)
class Accepted:
    sid: str
    status: str


@dataclass(frozen=True)
class Rejected:
    """The text was surely not sent. With no code and no status, no connection was made."""

    code: int | None
    http_status: int | None


@dataclass(frozen=True)
class Unknown:
    """The text may have gone. Only a status callback or the provider's list can tell."""


@dataclass(frozen=True)
class ListedText:
    """A text in the provider's list. `phone` is the patient's, and `at` is when it got there."""

    sid: str
    phone: str = field(repr=False)
    body: str = field(repr=False)
    status: str
    error_code: int | None
    at: datetime
    pictures: int


@dataclass(frozen=True, slots=True)
class IncomingText:
    sid: str
    phone: str
    body: str
    pictures: int = 0
    # STOP, START or HELP if the provider has answered it already.
    opt_out_type: str | None = None
    # Set for a text recovered from the provider's list. The worker sends its answer.
    sent_at: datetime | None = None
    channel: str = SMS


class Channel(Protocol):
    """One provider's way to a phone. It is shared between threads."""

    # As staff know it.
    provider: str
    # How long after `send` began its request may still arrive.
    timeout: timedelta

    def send(
        self, to: str, body: str, *, callback_url: str, valid_for: int
    ) -> Accepted | Rejected | Unknown:
        """Hands a message over once, to be dropped if it has not left in `valid_for` seconds."""

    def callback_url(self, message_id: str) -> str:
        """Returns the address at which the provider reports what became of a message."""

    def texts_to(self, phone: str, since: datetime) -> list[ListedText]:
        """Lists what the provider took for a phone, oldest first, or is `ChannelUnavailable`."""

    def texts_received(self, since: datetime) -> list[ListedText]:
        """Lists what came in from any phone, likewise."""

    def remedy_for(self, code: int | None, http_status: int | None = None) -> Remedy:
        """Says what to do about one of the provider's errors."""

    def segments(self, body: str) -> int:
        """Counts what a message takes from the sending rate and from a budget."""

    def confirms_opt_in(self, text: IncomingText) -> bool:
        """Tells whether the provider has answered this request to start again itself."""
