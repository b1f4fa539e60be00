"""Status callbacks: sent in the background, or held until a test asks for them."""

import threading
from collections.abc import Sequence
from concurrent.futures import Future, ThreadPoolExecutor, wait

from bot.sandbox.twilio.account import Account
from bot.sandbox.twilio.faults import Faults
from bot.sandbox.twilio.messages import Message
from bot.sandbox.twilio.webhooks import Webhooks

_SENDERS = 4


class Callbacks:
    def __init__(self, account: Account, faults: Faults, webhooks: Webhooks) -> None:
        self._account = account
        self._faults = faults
        self._webhooks = webhooks
        self._lock = threading.Lock()
        self._held: list[tuple[Message, Sequence[str]]] = []
        self._under_way: set[Future[None]] = set()
        self._senders: ThreadPoolExecutor | None = None

    def report(self, message: Message, statuses: Sequence[str]) -> None:
        if not message.callback_url or self._faults.strikes("callbacks_lost", message.phone):
            return
        if self._faults.strikes("callbacks_early", message.phone):
            self._post(message, statuses)
            return
        with self._lock:
            if self._account.hold_callbacks:
                self._held.append((message, statuses))
                return
            self._senders = self._senders or ThreadPoolExecutor(_SENDERS, "twilio-callbacks")
            posting = self._senders.submit(self._post, message, statuses)
            self._under_way.add(posting)
        posting.add_done_callback(self._forget)

    def settle(self, timeout: float) -> None:
        while True:
            with self._lock:
                held, self._held = self._held, []
                under_way = [posting for posting in self._under_way if not posting.done()]
            if not held and not under_way:
                return
            for message, statuses in held:
                self._post(message, statuses)
            if wait(under_way, timeout).not_done:
                raise TimeoutError(f"Status callbacks were still under way after {timeout:g} s.")

    def stop(self) -> None:
        with self._lock:
            senders, self._senders = self._senders, None
        if senders:
            senders.shutdown(cancel_futures=True)

    def _forget(self, posting: Future[None]) -> None:
        with self._lock:
            self._under_way.discard(posting)

    def _post(self, message: Message, statuses: Sequence[str]) -> None:
        assert message.callback_url
        if self._faults.strikes("callbacks_reordered", message.phone):
            statuses = statuses[::-1]
        doubled = self._faults.strikes("callbacks_doubled", message.phone)
        concurrent = self._faults.strikes("callbacks_concurrent", message.phone)
        for status in statuses:
            fields = self._fields(message, status)
            self._webhooks.post(
                message.callback_url, fields, doubled=doubled, concurrent=concurrent
            )

    def _fields(self, message: Message, status: str) -> dict[str, str]:
        fields = {
            "MessageSid": message.sid,
            "SmsSid": message.sid,
            "MessageStatus": status,
            "SmsStatus": status,
            "AccountSid": self._account.account_sid,
            "From": self._account.number,
            "To": message.phone,
            "ApiVersion": "2010-04-01",
        }
        if message.service_sid:
            fields["MessagingServiceSid"] = message.service_sid
        if status in ("failed", "undelivered"):
            fields["ErrorCode"] = str(message.error_code)
        return fields
