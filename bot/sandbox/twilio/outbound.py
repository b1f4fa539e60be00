"""A text's way from Twilio's queue to the phone."""

import threading
from dataclasses import dataclass
from datetime import UTC, datetime

from bot.sandbox.twilio.account import Account
from bot.sandbox.twilio.callbacks import Callbacks
from bot.sandbox.twilio.faults import Faults
from bot.sandbox.twilio.messages import Message, MessageLog
from bot.sandbox.twilio.opt_outs import OptOuts

LONGEST_BODY = 1600
LONGEST_VALIDITY = 36_000
OPTED_OUT = 21610
_SUSPENDED = 30002
_VALIDITY_RAN_OUT = 30036
# These come from the carrier, after the text has left Twilio.
_CARRIER_ERRORS = range(30003, 30009)


@dataclass
class Outbound:
    _account: Account
    _faults: Faults
    _log: MessageLog
    _opt_outs: OptOuts
    _callbacks: Callbacks

    def __post_init__(self) -> None:
        self._lock = threading.Lock()
        self._paused = False
        self._queue: list[Message] = []
        self._late: dict[str, list[Message]] = {}

    def send(self, message: Message) -> bool:
        """Take a text, and say whether it has reached the phone."""
        self._log.add(message)
        with self._lock:
            if self._paused:
                self._queue.append(message)
                return False
            if self._faults.strikes("text_late", message.phone):
                self._late.setdefault(message.phone, []).append(message)
                return False
            overtaken = self._late.pop(message.phone, [])
        arrived = self._deliver(message)
        for late in overtaken:
            self._deliver(late)
        return arrived

    def pause(self) -> None:
        with self._lock:
            self._paused = True

    def resume(self) -> None:
        with self._lock:
            self._paused = False
            waiting, self._queue = self._queue, []
        for message in waiting:
            self._deliver(message)

    def deliver_late_texts(self) -> None:
        with self._lock:
            late, self._late = self._late, {}
        for messages in late.values():
            for message in messages:
                self._deliver(message)

    def _deliver(self, message: Message) -> bool:
        statuses = ["queued"] if message.status == "accepted" else []
        now = datetime.now(UTC)
        error = self._error_for(message, now)
        if error is None:
            no_receipt = self._faults.strikes("no_receipt", message.phone)
            statuses += ["sent"] if no_receipt else ["sent", "delivered"]
        else:
            statuses += ["sent", "undelivered"] if error in _CARRIER_ERRORS else ["failed"]
        message.sent_at, message.error_code, message.status = now, error, statuses[-1]
        # First, so that `settle()` after `wait_for()` finds these callbacks under way.
        self._callbacks.report(message, statuses)
        if error is None:
            self._log.show_on_phone(message)
        return error is None

    def _error_for(self, message: Message, now: datetime) -> int | None:
        validity = int(message.parameters.get("ValidityPeriod", LONGEST_VALIDITY))
        if self._account.suspended:
            return _SUSPENDED
        if (now - message.at).total_seconds() > validity:
            return _VALIDITY_RAN_OUT
        if message.phone in self._opt_outs.blocked:
            return OPTED_OUT
        cue = self._faults.take("fail_later", message.phone)
        return cue.code if cue else None
