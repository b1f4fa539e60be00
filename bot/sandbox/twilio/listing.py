"""The message list of Twilio's REST API: its filters, order and pages."""

import operator
from collections.abc import Mapping
from datetime import UTC, date, datetime

from bot.sandbox.twilio.account import Account
from bot.sandbox.twilio.faults import Faults
from bot.sandbox.twilio.messages import Message, MessageLog
from bot.sandbox.twilio.resources import ApiError, Json, from_and_to, message_json, page_json

DEFAULT_PAGE_SIZE = 50
_LARGEST_PAGE = 1000
_DATE_FILTERS = {"DateSent": operator.eq, "DateSent<": operator.le, "DateSent>": operator.ge}
_NOT_SENT_YET = datetime.max.replace(tzinfo=UTC)


def list_messages(
    account: Account, faults: Faults, log: MessageLog, path: str, query: Mapping[str, str]
) -> Json:
    if faults.strikes("list_error", query.get("To")):
        raise ApiError(500, 20500, "Internal Server Error")
    try:
        size = min(int(query.get("PageSize", DEFAULT_PAGE_SIZE)), _LARGEST_PAGE)
        messages = _matching(account, faults, log, query)
        start = int(query.get("Page", 0)) * size
        if token := query.get("PageToken"):
            # A token names the last text seen, so texts that arrive meanwhile shift no page.
            start = [f"PA{message.sid}" for message in messages].index(token) + 1
    except ValueError:
        raise ApiError(400, 20001, "A date or a paging parameter is not valid") from None
    if size < 1:
        raise ApiError(400, 20001, "PageSize must be at least 1")
    page = messages[start : start + size]
    next_token = f"PA{page[-1].sid}" if start + size < len(messages) else None
    items = [message_json(account, message) for message in page]
    return page_json("messages", items, path, query, size, next_token)


def _matching(
    account: Account, faults: Faults, log: MessageLog, query: Mapping[str, str]
) -> list[Message]:
    sender, recipient = query.get("From"), query.get("To")
    phone = next((end for end in (sender, recipient) if end and end != account.number), None)
    messages = [
        message
        for message in (log.thread(phone) if phone else log.everything())
        if message.direction != "automatic"
        and sender in (None, from_and_to(account, message)[0])
        and recipient in (None, from_and_to(account, message)[1])
    ]
    if faults.list_lag:
        horizon = datetime.now(UTC) - faults.list_lag
        messages = [message for message in messages if message.at <= horizon]
    for name, passes in _DATE_FILTERS.items():
        if name in query:
            by_day = faults.list_by_whole_days or name == "DateSent" or "T" not in query[name]
            given = datetime.fromisoformat(query[name]).replace(tzinfo=UTC)
            bound = _rounded(given, by_day)
            messages = [
                message
                for message in messages
                if message.sent_at and passes(_rounded(message.sent_at, by_day), bound)
            ]
    return sorted(messages, key=lambda message: message.sent_at or _NOT_SENT_YET)[::-1]


def _rounded(at: datetime, by_day: bool) -> date:
    return at.date() if by_day else at.replace(microsecond=0)
