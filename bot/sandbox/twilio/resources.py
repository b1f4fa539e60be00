"""The JSON shapes of Twilio's REST API."""

from collections.abc import Mapping
from datetime import datetime
from email.utils import format_datetime
from typing import Any
from urllib.parse import urlencode

from bot.sandbox.twilio.account import Account
from bot.sandbox.twilio.messages import Message
from flows.segments import count_segments

Json = dict[str, Any]


class ApiError(Exception):
    def __init__(self, status: int, code: int, message: str) -> None:
        super().__init__(message)
        self.status = status
        self.json: Json = {
            "code": code,
            "message": message,
            "more_info": f"https://www.twilio.com/docs/errors/{code}",
            "status": status,
        }


def account_path(account: Account) -> str:
    return f"/2010-04-01/Accounts/{account.account_sid}"


def account_json(account: Account) -> Json:
    return {
        "sid": account.account_sid,
        "friendly_name": "Twilio stand-in",
        "status": "suspended" if account.suspended else "active",
        "type": "Trial" if account.trial else "Full",
        "uri": f"{account_path(account)}.json",
    }


def number_json(account: Account) -> Json:
    return {
        "sid": "PN" + "0" * 32,
        "account_sid": account.account_sid,
        "phone_number": account.number,
        "capabilities": {"sms": True, "mms": True, "voice": False, "fax": False},
        "sms_url": account.webhook_url or "",
        "sms_method": "POST",
        "sms_fallback_url": account.fallback_url or "",
        "sms_fallback_method": "POST",
    }


def service_json(account: Account) -> Json:
    defers = account.service_defers_to_number
    return {
        "sid": account.messaging_service_sid,
        "account_sid": account.account_sid,
        "friendly_name": "Twilio stand-in",
        "inbound_request_url": None if defers else account.webhook_url,
        "inbound_method": "POST",
        "fallback_url": None if defers else account.fallback_url,
        "fallback_method": "POST",
        "use_inbound_webhook_on_number": defers,
    }


def service_numbers_json(account: Account) -> Json:
    sender = {"service_sid": account.messaging_service_sid, "phone_number": account.number}
    return {"phone_numbers": [sender], "meta": {"key": "phone_numbers", "next_page_url": None}}


def from_and_to(account: Account, message: Message) -> tuple[str, str]:
    if message.direction == "inbound":
        return message.phone, account.number
    return account.number, message.phone


def message_json(account: Account, message: Message) -> Json:
    path = f"{account_path(account)}/Messages/{message.sid}"
    sender, recipient = from_and_to(account, message)
    # A Messaging Service has picked no number yet, and so counted no segments.
    unassigned = message.status == "accepted"
    return {
        "sid": message.sid,
        "account_sid": account.account_sid,
        "messaging_service_sid": message.service_sid,
        "from": message.parameters.get("From") if unassigned else sender,
        "to": recipient,
        "body": message.body,
        "status": message.status,
        "direction": message.direction,
        "num_segments": "0" if unassigned else str(count_segments(message.body)),
        "num_media": str(message.pictures),
        "error_code": message.error_code,
        "error_message": None,
        "price": None,
        "price_unit": "USD",
        "date_created": _date(message.at),
        "date_updated": _date(message.sent_at or message.at),
        "date_sent": _date(message.sent_at),
        "api_version": "2010-04-01",
        "uri": f"{path}.json",
        "subresource_uris": {"media": f"{path}/Media.json"},
    }


def page_json(
    name: str,
    items: list[Json],
    path: str,
    query: Mapping[str, str],
    size: int,
    next_token: str | None = None,
) -> Json:
    page = int(query.get("Page", 0))
    filters = {key: value for key, value in query.items() if not key.startswith("Page")}

    def uri(number: int, **token: str) -> str:
        return f"{path}?{urlencode({**filters, 'PageSize': size, 'Page': number, **token})}"

    return {
        name: items,
        "page": page,
        "page_size": size,
        "start": page * size,
        "end": page * size + max(len(items) - 1, 0),
        "uri": f"{path}?{urlencode(query)}",
        "first_page_uri": uri(0),
        "previous_page_uri": uri(page - 1) if page else None,
        "next_page_uri": uri(page + 1, PageToken=next_token) if next_token else None,
    }


def _date(at: datetime | None) -> str | None:
    return format_datetime(at) if at else None
