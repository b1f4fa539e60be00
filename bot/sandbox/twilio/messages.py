"""The stand-in's record of every text."""

import secrets
import threading
from collections import defaultdict
from dataclasses import dataclass, field
from datetime import UTC, datetime
from typing import Literal

Direction = Literal["inbound", "outbound-api", "outbound-reply", "automatic"]


def new_sid(prefix: str) -> str:
    return prefix + secrets.token_hex(16)


@dataclass(eq=False)
class Message:
    """One text. An "automatic" one is Twilio's own answer to a keyword, which the API omits."""

    direction: Direction
    phone: str
    body: str
    status: str
    sid: str = field(default_factory=lambda: new_sid("SM"))
    at: datetime = field(default_factory=lambda: datetime.now(UTC))
    sent_at: datetime | None = None
    error_code: int | None = None
    pictures: int = 0
    service_sid: str | None = None
    callback_url: str | None = None
    # The API request's form, the TwiML verb's attributes, or the inbound webhook's fields.
    parameters: dict[str, str] = field(default_factory=dict)

    @property
    def sender(self) -> Literal["patient", "app", "twilio"]:
        if self.direction == "inbound":
            return "patient"
        return "twilio" if self.direction == "automatic" else "app"


class MessageLog:
    """All texts in the order Twilio learnt of them, and what each phone shows."""

    def __init__(self) -> None:
        self._changed = threading.Condition()
        self._by_sid: dict[str, Message] = {}
        self._by_phone: defaultdict[str, list[Message]] = defaultdict(list)
        self._received: defaultdict[str, list[str]] = defaultdict(list)

    def add(self, message: Message) -> None:
        with self._changed:
            self._by_sid[message.sid] = message
            self._by_phone[message.phone].append(message)

    def show_on_phone(self, message: Message) -> None:
        with self._changed:
            self._received[message.phone].append(message.body)
            self._changed.notify_all()

    def find(self, sid: str) -> Message | None:
        return self._by_sid.get(sid)

    def everything(self) -> list[Message]:
        with self._changed:
            return list(self._by_sid.values())

    def thread(self, phone: str) -> list[Message]:
        with self._changed:
            return list(self._by_phone.get(phone, ()))

    def received(self, phone: str) -> list[str]:
        with self._changed:
            return list(self._received.get(phone, ()))

    def wait_for(self, phone: str, count: int, timeout: float) -> list[str]:
        with self._changed:
            if not self._changed.wait_for(lambda: len(self._received[phone]) >= count, timeout):
                raise TimeoutError(
                    f"The phone had {len(self._received[phone])} of {count} texts "
                    f"after {timeout:g} s."
                )
            return self.received(phone)
