"""Gives stored texts to their channel. Each is marked first, so a crash cannot double it."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime, timedelta

from bot.channels.protocol import Accepted, Rejected, Unknown
from bot.context import Clinic
from bot.records import jobs
from bot.records.lines import SMS, Address
from bot.records.messages import ASKING, AT_ANY_HOUR, Message, message_id
from bot.records.surveys import Survey
from bot.store.jobs import JobKind
from bot.store.metrics import record_failure
from bot.texting.delivery_reports import note_rejection, note_status
from bot.texting.event_handlers import advance
from bot.texting.line_change import LineChange, change_line_at
from bot.texting.restore_gap import sent_before_restore
from bot.texting.timetable import job_for
from flows.inputs import OutOfView, QuestionSent
from flows.route import open_item

# An answer that is later than this is a text of our own making, and waits for the send window.
STILL_A_REPLY = timedelta(minutes=30)
_LONGEST_VALIDITY = timedelta(hours=10)


@dataclass(frozen=True)
class Outgoing:
    phone: str
    message: Message
    valid_until: datetime
    channel: str = SMS


def hand_over(change: LineChange, message: Message, *, as_twiml: bool = False) -> Outgoing:
    """Marks a text as sending, in the change that comes just before it leaves."""
    now, settings = change.now, change.settings
    channel, phone = change.line.address
    message.status, message.due_at = "sending", now + settings.lease
    if not message.tries:
        change.count_cost(message.campaign, "segments_out", message.body)
    if as_twiml:
        return Outgoing(phone, message, now, channel)
    # The request may still be under way until it times out.
    message.due_at += change.channel.timeout
    message.tries, message.tried_at = message.tries + 1, now
    ends = [now + (_LONGEST_VALIDITY if message.window else STILL_A_REPLY)]
    if message.window and (closes := change.profile.send_window.closes(now, message.window)):
        ends.append(closes)
    ends += (reminder.starts_at for reminder in change.line.told_in(message))
    if message.purpose in ASKING and (survey := change.survey):
        advance(change, survey, QuestionSent())
        ends += filter(None, [survey.closes_at])
    elif (survey := change.survey) and _invites_other_replies(change, message, survey):
        advance(change, survey, OutOfView(puts_off_nudge=True))
    return Outgoing(phone, message, min(ends), channel)


def _invites_other_replies(change: LineChange, message: Message, survey: Survey) -> bool:
    """True if a reply to this text could pass for an answer to the open question."""
    conversation = survey.conversation
    if message.purpose == "reminder" and conversation.item is not None:
        return open_item(conversation, change.script)[1].kind == "text"
    return message.purpose == "manual"


def post(clinic: Clinic, line_ref: str, outgoing: Outgoing) -> None:
    """Sends a text that was handed over, and records what the provider said."""
    message, channel = outgoing.message, clinic.channels[outgoing.channel]
    line_id = Address(outgoing.channel, outgoing.phone).line_id
    outcome: Accepted | Rejected | Unknown
    if earlier := sent_before_restore(clinic, line_id, message):
        outcome = Accepted(earlier.sid, earlier.status)
    else:
        outcome = channel.send(
            outgoing.phone,
            message.body,
            callback_url=channel.callback_url(message_id(line_ref, message.number)),
            valid_for=max(1, int((outgoing.valid_until - clinic.now()).total_seconds())),
        )
    if not isinstance(outcome, Accepted):
        record_failure(clinic.store, "send")

    def record(change: LineChange) -> None:
        stored = change.message(message.number)
        if stored is None:
            return
        if isinstance(outcome, Accepted):
            note_status(change, stored, outcome.status, outcome.sid)
        elif stored.status != "sending":
            return
        elif isinstance(outcome, Rejected):
            note_rejection(change, stored, outcome.code, outcome.http_status)
        elif stored.due_at:
            stored.due_at = change.now + change.settings.lease

    change_line_at(clinic, line_ref, record)


def send_urgent(clinic: Clinic, line_ref: str) -> None:
    _send_now(clinic, line_ref, _next_for(jobs.SEND_URGENT))


def send_reply(clinic: Clinic, line_ref: str) -> None:
    _send_now(clinic, line_ref, _next_for(jobs.SEND_REPLY))


def _send_now(clinic: Clinic, line_ref: str, take: Callable[[LineChange], Outgoing | None]) -> None:
    if outgoing := change_line_at(clinic, line_ref, take):
        segments = clinic.channels[outgoing.channel].segments(outgoing.message.body)
        clinic.store.meters.pace(segments, clinic.settings.send_rate, clinic.now(), jump_queue=True)
        post(clinic, line_ref, outgoing)


def _next_for(job: JobKind) -> Callable[[LineChange], Outgoing | None]:
    def take(change: LineChange) -> Outgoing | None:
        for message in change.line.messages:
            if message.due_at and message.due_at <= change.now and job_for(message) is job:
                if message.purpose in AT_ANY_HOUR or change.now - message.at <= STILL_A_REPLY:
                    return hand_over(change, message)
                message.window = change.timezone_of(message)
        return None

    return take
