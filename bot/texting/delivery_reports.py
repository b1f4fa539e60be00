"""What a provider says became of a text, and what follows from it. A status only moves forward."""

from datetime import timedelta
from typing import cast

from bot.channels.protocol import Remedy
from bot.records.messages import ASKING, AT_ANY_HOUR, TO_STAFF, DeliveryStatus, Message
from bot.records.surveys import Survey
from bot.texting.circuit_breaker import halt_sending
from bot.texting.event_handlers import advance, opt_out
from bot.texting.line_change import LineChange
from flows.conversation import Status
from flows.inputs import Close

_PROGRESS = {"queued": 1, "sent": 2, "delivered": 3, "undelivered": 3, "failed": 3}
_SAME_AS = {"accepted": "queued", "scheduled": "queued", "sending": "queued", "read": "delivered"}

# With doubling waits, about an hour of a provider being busy or out of reach.
_MOST_TRIES_WHEN_BUSY = 14
_LONGEST_WAIT_WHEN_BUSY = timedelta(minutes=10)
_MOST_COPIES = 2
_COPY_AFTER = {
    "retry_soon": timedelta(minutes=1),
    "retry_later": timedelta(hours=2),
    "halt": timedelta(0),
}


def note_status(
    change: LineChange, message: Message, status: str, sid: str, error_code: int | None = None
) -> None:
    status = _SAME_AS.get(status, "failed" if status == "canceled" else status)
    if _PROGRESS.get(status, 0) <= _PROGRESS.get(message.status, 0):
        return
    message.status, message.sid, message.due_at = cast(DeliveryStatus, status), sid, None
    if status in ("undelivered", "failed"):
        message.error_code = error_code
        # No code at all is no reason to try again, so it counts as one that we do not know.
        _handle_failure(change, message, change.channel.remedy_for(error_code or 0))
    elif status == "delivered":
        survey = _survey_of(change, message)
        if survey and (not survey.delivered or survey.not_reached):
            survey.delivered, survey.not_reached = True, False
            change.transaction.put(survey)


def note_rejection(
    change: LineChange, message: Message, code: int | None, http_status: int | None
) -> None:
    """Acts on a text that the provider surely did not take, and so can be given again."""
    remedy = change.channel.remedy_for(code, http_status)
    wanted = message.due_at is not None
    if remedy.action == "retry_soon" and message.tries < _MOST_TRIES_WHEN_BUSY:
        wait = min(timedelta(seconds=2 ** (message.tries - 1)), _LONGEST_WAIT_WHEN_BUSY)
        message.status = "pending" if wanted else "cancelled"
        message.due_at = change.now + wait if wanted else None
        return
    message.status, message.error_code, message.due_at = "failed", code, None
    if remedy.action == "retry_soon":
        give_up(change, message, remedy.explanation)
    else:
        _handle_failure(change, message, remedy)


def give_up(change: LineChange, message: Message, explanation: str) -> None:
    to_whom = "A text to a member of staff" if message.purpose in TO_STAFF else "A text"
    change.give_task("failed_send", f"{to_whom} did not arrive. {explanation}", message)
    if _is_open_question(change, message) and (survey := change.survey):
        survey.not_reached = True
        advance(change, survey, Close(Status.UNDELIVERABLE))


def _handle_failure(change: LineChange, message: Message, remedy: Remedy) -> None:
    if remedy.action == "opt_out":
        _heed_block(change, message, remedy)
        return
    if _is_open_question(change, message) and (survey := change.survey):
        survey.not_reached = True
        change.transaction.put(survey)
    if remedy.action == "halt":
        halt_sending(change.clinic, remedy.explanation)
    elif remedy.action == "bad_number":
        change.line.mark_unreachable(remedy.explanation)
    if remedy.action not in _COPY_AFTER or message.failures >= _MOST_COPIES:
        give_up(change, message, remedy.explanation)
    elif message.purpose in AT_ANY_HOUR:
        give_up(change, message, remedy.explanation)
        _copy(change, message, _COPY_AFTER["retry_soon"])
    elif _is_worth_repeating(change, message):
        copy = _copy(change, message, _COPY_AFTER[remedy.action])
        copy.window = message.window or change.timezone_of(message)
        if remedy.action == "halt":
            # The fault is the account's, however often it strikes this text.
            copy.failures = message.failures


def _heed_block(change: LineChange, message: Message, remedy: Remedy) -> None:
    # The report may be about a text from before the patient's START.
    if not change.line.opted_in_since(message.tried_at or message.at):
        opt_out(change, f"{change.channel.provider} (error {message.error_code})")
    if message.purpose in (*AT_ANY_HOUR, *TO_STAFF, "manual"):
        give_up(change, message, remedy.explanation)


def _is_worth_repeating(change: LineChange, message: Message) -> bool:
    if change.line.opted_out:
        return False
    return _is_open_question(change, message) or message.purpose in ("reminder", "manual", "staff")


def _is_open_question(change: LineChange, message: Message) -> bool:
    """False once the patient has replied or we have asked again."""
    line = change.line
    return (
        message.purpose in ASKING
        and message.survey == line.survey
        and message.number >= line.filed
        and not any(
            later.purpose in (*ASKING, None)
            for later in line.messages
            if later.number > message.number
        )
    )


def _copy(change: LineChange, message: Message, wait: timedelta) -> Message:
    """Writes the text again, since the status of the old message must not move back."""
    assert message.purpose is not None
    copy = change.write(message.body, message.purpose)
    for field in ("patient", "survey", "campaign", "appointment", "alert", "author"):
        setattr(copy, field, getattr(message, field))
    copy.failures, copy.due_at = message.failures + 1, change.now + wait
    for reminder in change.line.told_in(message):
        reminder.message = copy.number
    return copy


def _survey_of(change: LineChange, message: Message) -> Survey | None:
    return change.transaction.get(Survey, message.survey) if message.survey else None
