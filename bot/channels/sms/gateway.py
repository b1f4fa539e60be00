"""Every request that Previsit makes to Twilio."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from typing import Any

from bot.base.phones import spellings_of
from bot.base.settings import Settings
from bot.channels.protocol import (
    Accepted,
    ChannelUnavailable,
    IncomingText,
    ListedText,
    Rejected,
    Remedy,
    Unknown,
)
from bot.channels.sms.error_codes import remedy_for
from bot.channels.sms.twilio_client import never_connected, new_client, refusal_in
from flows.segments import count_segments

TIMEOUT_SECONDS = 10
_LONGEST_VALIDITY = 36_000
_PAGE_SIZE = 100
_TRIES_FOR_A_PAGE = 3
# Twilio answers these itself.
_START_KEYWORDS = ("START", "UNSTOP")


class TwilioUnavailable(ChannelUnavailable):
    """Twilio could not be asked. The message holds no phone number."""


@dataclass(frozen=True)
class AccountState:
    name: str
    trial: bool


@dataclass(frozen=True)
class WebhookAddress:
    """Where Twilio takes patients' texts, retry settings included."""

    url: str | None
    method: str | None
    fallback_url: str | None


class Gateway:
    """The SMS channel. It never repeats a request, since a repeated send can be a second text."""

    provider = "Twilio"

    def __init__(self, settings: Settings, *, timeout: float = TIMEOUT_SECONDS) -> None:
        self._settings = settings
        self.timeout = timedelta(seconds=timeout)
        self._number = settings.twilio_from_number
        self._service = settings.twilio_messaging_service_sid
        self._per_thread = threading.local()

    def send(
        self, to: str, body: str, *, callback_url: str, valid_for: int
    ) -> Accepted | Rejected | Unknown:
        """Posts a text. Twilio drops it if it is still queued after `valid_for` seconds."""
        sender = {"from_": self._number, "messaging_service_sid": self._service}
        try:
            message = self._client.messages.create(
                to=to,
                body=body,
                status_callback=callback_url,
                validity_period=max(1, min(int(valid_for), _LONGEST_VALIDITY)),
                **{name: value for name, value in sender.items() if value},
            )
        except Exception as error:
            if never_connected(error):
                return Rejected(None, None)
            refusal = refusal_in(error)
            return Rejected(*refusal) if refusal and refusal[1] < 500 else Unknown()
        return Accepted(message.sid, message.status) if message.sid else Unknown()

    def callback_url(self, message_id: str) -> str:
        return f"{self._settings.url}/twilio/status?m={message_id}"

    def remedy_for(self, code: int | None, http_status: int | None = None) -> Remedy:
        return remedy_for(code, http_status)

    def segments(self, body: str) -> int:
        return count_segments(body)

    def confirms_opt_in(self, text: IncomingText) -> bool:
        return bool(text.opt_out_type) or text.body.strip().upper() in _START_KEYWORDS

    def texts_to(self, phone: str, since: datetime) -> list[ListedText]:
        """Lists what Twilio took for this phone, oldest first. Its list can lag by minutes."""
        with _asking_twilio():
            # No date filter: it goes by the date sent, and would hide a text that is still queued.
            return _oldest_first(
                _listed(message, message.to)
                # An answer in TwiML is listed under the number as the carrier gave it.
                for spelling in spellings_of(phone)
                for message in self._list_back_to(since, to=spelling)
                if message.direction != "inbound"
            )

    def texts_received(self, since: datetime) -> list[ListedText]:
        """Lists what patients sent to our number or service, oldest first."""
        # Twilio promises to filter by whole days only. A second's slack keeps midnight itself in.
        filters = {"date_sent_after": f"{since.astimezone(UTC) - timedelta(seconds=1):%Y-%m-%d}"}
        if self._number and not self._service:
            filters["to"] = self._number
        with _asking_twilio():
            return _oldest_first(
                _listed(message, message.from_)
                for message in self._list_back_to(since, **filters)
                if message.direction == "inbound" and self._is_for_us(message)
            )

    def check_account(self) -> AccountState:
        """Returns the account's state, or raises TwilioUnavailable unless it is active."""
        with _asking_twilio():
            account = self._client.api.v2010.accounts(self._settings.twilio_account_sid).fetch()
        if account.status != "active":
            raise TwilioUnavailable(f"The Twilio account is {account.status}.")
        return AccountState(account.friendly_name, trial=account.type == "Trial")

    def webhook_address(self) -> WebhookAddress:
        """Returns the webhook as set on the Messaging Service, or else on the number."""
        number = self._number
        with _asking_twilio():
            if self._service:
                service = self._client.messaging.v1.services(self._service).fetch()
                on_service = WebhookAddress(
                    service.inbound_request_url or None,
                    service.inbound_method,
                    service.fallback_url or None,
                )
                if not service.use_inbound_webhook_on_number:
                    return on_service
                number = number or next(
                    (sender.phone_number for sender in service.phone_numbers.list(limit=1)), None
                )
            owned = self._client.incoming_phone_numbers.list(phone_number=number) if number else []
        for found in owned:
            if found.phone_number == number:
                return WebhookAddress(
                    found.sms_url or None, found.sms_method, found.sms_fallback_url or None
                )
        raise TwilioUnavailable(
            "The Twilio account does not hold the sending number. "
            "Check TWILIO_FROM_NUMBER, or the Messaging Service's senders."
        )

    @property
    def _client(self) -> Any:
        if not hasattr(self._per_thread, "client"):
            self._per_thread.client = new_client(self._settings, self.timeout.total_seconds())
        return self._per_thread.client

    def _is_for_us(self, message: Any) -> bool:
        by_service = self._service is not None and message.messaging_service_sid == self._service
        return bool(by_service or message.to == self._number)

    def _list_back_to(self, since: datetime, **filters: str) -> Iterator[Any]:
        """Twilio lists the latest sent first, so a page that reaches `since` is the last."""
        since = since.replace(microsecond=0)
        page = self._client.messages.page(page_size=_PAGE_SIZE, **filters)
        while page is not None:
            messages = list(page)
            yield from (message for message in messages if message.date_created >= since)
            if any(message.date_sent and message.date_sent < since for message in messages):
                return
            page = _next_page(page)


def _next_page(page: Any) -> Any:
    """Asks again after a fault, or a long list would seldom be read to its end."""
    for _ in range(_TRIES_FOR_A_PAGE - 1):
        with suppress(Exception):
            return page.next_page()
    return page.next_page()


def _listed(message: Any, phone: str) -> ListedText:
    return ListedText(
        sid=message.sid,
        phone=spellings_of(phone)[0],
        body=message.body or "",
        status=message.status,
        error_code=message.error_code,
        at=message.date_created,
        pictures=int(message.num_media or 0),
    )


def _oldest_first(newest_first: Iterator[ListedText]) -> list[ListedText]:
    """Within one second, Twilio's own order is all there is to go by."""
    once_each = {text.sid: text for text in newest_first}
    return sorted(once_each.values(), key=lambda text: text.at, reverse=True)[::-1]


@contextmanager
def _asking_twilio() -> Iterator[None]:
    """The library's exceptions repeat the address asked, phone number and all: drop them."""
    try:
        yield
    except Exception as error:
        if refusal := refusal_in(error):
            raise TwilioUnavailable(remedy_for(*refusal).explanation) from None
        raise TwilioUnavailable(f"Twilio gave no usable answer ({type(error).__name__}).") from None
