"""A turn: one text comes in, and at most one goes back."""

from datetime import timedelta
from typing import NamedTuple

from bot.channels.protocol import IncomingText
from bot.context import Clinic
from bot.records.lines import Address
from bot.records.messages import ASKING, Message
from bot.texting.event_handlers import advance, close_overdue, heed_other_spelling
from bot.texting.line_change import LineChange, change_line
from bot.texting.outbox import STILL_A_REPLY, hand_over
from bot.texting.patient_news import record_news
from bot.texting.reply_router import route
from bot.texting.restore_gap import came_before_restore
from bot.texting.visit_replies import record_visit_replies
from flows.events import Danger, Event, Moved, Say
from flows.inputs import OutOfView
from flows.reading.small_talk import may_be_urgent

# Two robots must not answer each other for ever. Help and an unread sentence get a longer run, and
# an emergency the longest, so that no other kind of text can use up its share.
MOST_IDLE_REPLIES = 5
_MOST_IDLE_HELP_REPLIES = 15
_MOST_IDLE_EMERGENCY_REPLIES = 25
_LOOP_FORGOTTEN_AFTER = timedelta(hours=1)
_NO_REPLY = "-"


class Received(NamedTuple):
    # To be given in the response to the webhook.
    answer: Message | None
    line_ref: str
    about_visit: bool = False
    acknowledges: bool = False


def receive(clinic: Clinic, text: IncomingText) -> Message | None:
    """Stores the text and all that follows from it. Returns the answer for the webhook to give."""
    return take_turn(clinic, text).answer


def take_turn(clinic: Clinic, text: IncomingText) -> Received:
    """Does as `receive`, and also says what the text was about."""
    line_id = Address(text.channel, text.phone).line_id
    received, has_news = change_line(
        clinic, line_id, lambda c: (_turn(c, text), bool(c.line.news)), idempotency_key=text.sid
    )
    if received.about_visit:
        # Its job does the same, but the patient has just been told that it is noted.
        record_visit_replies(clinic, received.line_ref)
    if has_news:
        record_news(clinic, received.line_ref)
    return received


def _turn(change: LineChange, text: IncomingText) -> Received:
    if change.remembered is not None and text.sent_at:
        # Seeing it in Twilio's list once more sends nothing, so it must put off no check.
        change.leave_unchanged()
        return Received(None, change.ref)
    if change.remembered is not None:
        return Received(_same_answer(change, change.remembered), change.ref)
    line, sent_at = change.line, text.sent_at or change.now
    heed_other_spelling(change)
    close_overdue(change, sent_at)
    survey = change.survey
    line.mark_reachable()
    heard = change.hear(text.body, sent_at, text.pictures)
    in_view = survey is None or (survey.conversation.on_phone and not survey.conversation.paused)
    events = route(change, text, heard)
    say = next((event for event in events if isinstance(event, Say)), None)
    if (
        text.sent_at
        and say
        and say.purpose == "notice"
        and came_before_restore(change.clinic, heard)
    ):
        say = None
    answer = None
    if not _may_answer(change, say, heard, events, in_view=in_view):
        if survey and not in_view:
            # The engine takes its question for shown, but it was not sent.
            advance(change, survey, OutOfView())
    elif say:
        answer = change.write(say.text, say.purpose, survey)
        answer.patient = heard.patient
        if text.sent_at is None:
            hand_over(change, answer, as_twiml=True)
        elif change.now - sent_at > STILL_A_REPLY and say.purpose != "emergency":
            answer.window = change.timezone_of(answer)
    twiml = answer if text.sent_at is None else None
    change.transaction.remember(line, text.sid, str(twiml.number) if twiml else _NO_REPLY)
    about_visit = any(reminder.replied_at == change.now for reminder in line.reminders)
    about_alert = any(sent.taken for sent in line.staff_texts)
    return Received(twiml, change.ref, about_visit, about_alert)


def _same_answer(change: LineChange, remembered: str) -> Message | None:
    """Returns the answer for a repeated webhook, unless the worker has sent it since."""
    line = change.line
    answer = None if remembered == _NO_REPLY else change.message(int(remembered))
    if answer and (
        answer.tries
        or answer.status in ("pending", "cancelled")
        or (line.opted_out and line.consent_history[-1].at > answer.at)
    ):
        answer = None
    if answer and answer.due_at:
        # It leaves only now, so Twilio's list cannot show it yet.
        answer.due_at = change.now + change.settings.lease
    else:
        change.leave_unchanged()
    return answer


def _may_answer(
    change: LineChange, say: Say | None, heard: Message, events: list[Event], *, in_view: bool
) -> bool:
    """Counts replies that advance nothing, and tells whether this one is still answered.

    `in_view` is False if the survey could not go on until its question was put again.
    """
    line, moved = change.line, Moved() in events
    if moved or (line.idle_at and change.now - line.idle_at > _LOOP_FORGOTTEN_AFTER):
        line.forget_idle_replies()
    if say is None or moved or say.purpose in ("opt_out", "thanks"):
        return True
    most = MOST_IDLE_REPLIES
    if say.purpose == "emergency":
        most = _MOST_IDLE_EMERGENCY_REPLIES
    elif say.purpose in ("help", "condolence") or (
        say.purpose in ASKING and (not in_view or may_be_urgent(heard.body))
    ):
        most = _MOST_IDLE_HELP_REPLIES
    dangers = {kind for event in events if isinstance(event, Danger) for kind in event.kinds}
    # Each kind is answered at least once, since its reply may give another number.
    if line.idle_replies >= most and dangers.issubset(line.idle_dangers):
        advice = "Previsit stopped answering this phone: its texts get nowhere. Call the patient."
        change.give_task("loop", advice, heard)
        return False
    line.count_idle_reply(change.now, dangers)
    return True
