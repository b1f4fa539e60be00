"""Posts stored texts to Twilio. Each is marked as sending first, so a crash cannot double it."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime, timedelta

from bot.base.settings import Settings
from bot.channels.protocol import Accepted, Rejected, Unknown
from bot.channels.sms.gateway import TIMEOUT_SECONDS
from bot.context import Clinic
from bot.records import jobs
from bot.records.messages import ASKING, AT_ANY_HOUR, Message
from bot.records.surveys import Survey
from bot.store.jobs import JobKind
from bot.store.metrics import record_failure
from bot.texting.delivery_reports import note_rejection, note_status
from bot.texting.line_change import LineChange, change_line_at
from bot.texting.restore_gap import sent_before_restore
from bot.texting.timetable import job_for
from flows.route import open_item
from flows.segments import count_segments

# An answer that is later than this is a text of our own making, and waits for the send window.
STILL_A_REPLY = timedelta(minutes=30)
_LONGEST_VALIDITY = timedelta(hours=10)


@dataclass(frozen=True)
class Outgoing:
    phone: str
    message: Message
    valid_until: datetime


def callback_url(settings: Settings, line_ref: str, message: Message) -> str:
    return f"{settings.url}/twilio/status?m={line_ref}.{message.number}"


def hand_over(change: LineChange, message: Message, *, as_twiml: bool = False) -> Outgoing:
    """Call it in the change that comes just before the text leaves."""
    now, settings = change.now, change.settings
    message.status, message.due_at = "sending", now + settings.lease
    if not message.tries:
        change.count_cost(message.campaign, "segments_out", message.body)
    if as_twiml:
        return Outgoing(change.line.id, message, now)
    # The request may still be under way until it times out.
    message.due_at += timedelta(seconds=TIMEOUT_SECONDS)
    message.tries, message.tried_at = message.tries + 1, now
    ends = [now + (_LONGEST_VALIDITY if message.window else STILL_A_REPLY)]
    if message.window and (closes := change.profile.send_window.closes(now, message.window)):
        ends.append(closes)
    ends += (r.starts_at for r in change.line.reminders if r.appointment == message.appointment)
    if message.purpose in ASKING and (survey := change.survey):
        survey.conversation.asked_at = survey.conversation.active_at = now
        change.transaction.put(survey)
        ends += filter(None, [survey.closes_at])
    elif (survey := change.survey) and _invites_other_replies(change, message, survey):
        # A nudge on its heels would make the next reply unclear again.
        survey.conversation.on_phone, survey.conversation.active_at = False, now
        change.transaction.put(survey)
    return Outgoing(change.line.id, message, min(ends))


def _invites_other_replies(change: LineChange, message: Message, survey: Survey) -> bool:
    """True if a reply to this text could pass for an answer to the open question."""
    conversation = survey.conversation
    if message.purpose == "reminder" and conversation.item is not None:
        return open_item(conversation, change.script)[1].kind == "text"
    return message.purpose == "manual"


def post(clinic: Clinic, line_ref: str, outgoing: Outgoing) -> None:
    message = outgoing.message
    outcome: Accepted | Rejected | Unknown
    if earlier := sent_before_restore(clinic, outgoing.phone, message):
        outcome = Accepted(earlier.sid, earlier.status)
    else:
        outcome = clinic.channels["sms"].send(
            outgoing.phone,
            message.body,
            callback_url=callback_url(clinic.settings, line_ref, message),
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
        segments = count_segments(outgoing.message.body)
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
