"""Settles texts whose outcome is unknown: sent again only if the provider does not list them."""

from collections.abc import Sequence
from datetime import datetime, timedelta

from bot.channels.protocol import ChannelUnavailable, ListedText
from bot.context import Clinic
from bot.records.lines import Line
from bot.records.messages import AT_ANY_HOUR, PAGE_SIZE, Message
from bot.records.transcripts import messages_on
from bot.texting.delivery_reports import give_up, note_status
from bot.texting.line_change import LineChange, change_line_at

MOST_UNKNOWN_OUTCOMES = 6
# Twilio's clock is not ours.
_CLOCK_SLACK = timedelta(minutes=2)
_LIST_ROUNDS_BY = timedelta(seconds=1)
_FILED_TO_READ = 4 * PAGE_SIZE
_GIVE_UP_CHECKING_AFTER = timedelta(days=1)


def check_sent(clinic: Clinic, line_ref: str) -> None:
    line, asked_at = clinic.store.at(Line, line_ref), clinic.now()
    if line is None:
        return
    listed: list[ListedText] | None = []
    if unknown := _unknown(line, asked_at):
        try:
            listed = clinic.channel_of(line).texts_to(line.phone, unknown[0].at - _CLOCK_SLACK)
        except ChannelUnavailable:
            listed = None
    numbers = {message.number for message in unknown}

    def settle(change: LineChange) -> None:
        for message in _unknown(change.line, asked_at):
            if message.number in numbers:
                _settle(change, message, listed)

    change_line_at(clinic, line_ref, settle)


def _unknown(line: Line, at: datetime) -> list[Message]:
    return [m for m in line.messages if m.status == "sending" and m.due_at and m.due_at <= at]


def _settle(change: LineChange, message: Message, listed: Sequence[ListedText] | None) -> None:
    if listed and (found := _find(_recent(change), message, listed)):
        note_status(change, message, found.status, found.sid, found.error_code)
        message.due_at, message.from_list = None, True
    elif _said_again(change.line, message):
        message.due_at = None
    elif listed is None and message.purpose not in AT_ANY_HOUR:
        # With no list there is no knowing. Only in an emergency is a double the lesser harm.
        patient = change.now - message.at < _GIVE_UP_CHECKING_AFTER
        message.due_at = change.now + change.settings.lease if patient else None
    elif message.tries >= MOST_UNKNOWN_OUTCOMES:
        message.status, message.due_at = "failed", None
        give_up(
            change, message, f"{change.channel.provider} never confirmed it, after several tries."
        )
    else:
        message.status, message.due_at = "pending", change.now


def _said_again(line: Line, message: Message) -> bool:
    """Someone who gets no answer writes again, and needs only the last of the same answers."""
    return not message.tries and any(
        later.number > message.number
        and (later.purpose, later.body) == (message.purpose, message.body)
        and later.status != "cancelled"
        for later in line.messages
    )


def _recent(change: LineChange) -> list[Message]:
    """Returns the line's messages with the last that were filed, which the list may show too."""
    line = change.line
    return list(messages_on(change.clinic.store, line, max(0, line.filed - _FILED_TO_READ)))


def _find(
    recent: Sequence[Message], message: Message, listed: Sequence[ListedText]
) -> ListedText | None:
    """The list does not show our ids, so this goes by the words, the order and the time."""
    known = {other.sid for other in recent}
    since = message.at - _CLOCK_SLACK
    # A trial account puts a note in front, and redaction leaves no words at all.
    alike = [
        text
        for text in sorted(listed, key=lambda text: text.at)
        if text.sid not in known
        and text.at >= since
        and (not text.body or text.body.endswith(message.body))
    ]
    for twin in recent:
        # The same words, said earlier and never reported on, account for one of those listed.
        is_twin = twin.number < message.number and twin.body == message.body
        if alike and is_twin and twin.status == "sending" and twin.at >= since:
            at = alike[0].at
            if abs(at - _left_at(twin)) <= abs(at - _left_at(message)) + _LIST_ROUNDS_BY:
                del alike[0]
    return alike[-1] if alike else None


def _left_at(message: Message) -> datetime:
    return message.tried_at or message.at
