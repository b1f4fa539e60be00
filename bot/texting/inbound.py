"""A turn: one text comes in, and at most one goes back."""

from datetime import timedelta

from bot.alerts.replies import record_acknowledgements
from bot.context import Clinic
from bot.texting.after_restore import came_before_restore
from bot.texting.consequences import close_overdue
from bot.texting.line_change import LineChange, change_line
from bot.texting.listening import IncomingText, Listener
from bot.texting.messages import ASKING, Message
from bot.texting.outbox import STILL_A_REPLY, hand_over
from bot.texting.visit_replies import record_visit_replies
from flows.events import Moved, Say

# Two robots must not answer each other for ever. Help gets a longer run, and an emergency the
# longest, so that no other kind of text can use up its share.
MOST_IDLE_REPLIES = 5
_MOST_IDLE_HELP_REPLIES = 15
_MOST_IDLE_EMERGENCY_REPLIES = 25
_LOOP_FORGOTTEN_AFTER = timedelta(hours=1)
_NO_REPLY = "-"


def receive(clinic: Clinic, text: IncomingText) -> Message | None:
    """Stores the text and all that follows from it. Returns the answer to give as TwiML."""
    answer, to_pass_on = change_line(
        clinic, text.phone, lambda change: _turn(change, text), mark=text.sid
    )
    if to_pass_on:
        record_visit_replies(clinic, to_pass_on)
        record_acknowledgements(clinic, to_pass_on)
    return answer


def _turn(change: LineChange, text: IncomingText) -> tuple[Message | None, str | None]:
    if change.mark is not None and text.sent_at:
        # Seeing it in Twilio's list once more sends nothing, so it must put off no check.
        change.leave_unchanged()
        return None, None
    if change.mark is not None:
        return _same_answer(change, change.mark), None
    line, sent_at = change.line, text.sent_at or change.now
    close_overdue(change, sent_at)
    survey = change.survey
    line.unreachable = None
    heard = change.hear(text.body, sent_at, text.pictures)
    in_view = survey is None or (survey.conversation.on_phone and not survey.conversation.paused)
    events = Listener(change, text, heard, survey).respond()
    say = next((event for event in events if isinstance(event, Say)), None)
    if (
        text.sent_at
        and say
        and say.purpose == "notice"
        and came_before_restore(change.clinic, heard)
    ):
        say = None
    answer = None
    if not _may_answer(change, say, heard, moved=Moved() in events, in_view=in_view):
        if survey and not in_view:
            # The engine takes its question for shown, but it was not sent.
            survey.conversation.on_phone = False
    elif say:
        answer = change.write(say.text, say.purpose, survey)
        answer.patient = heard.patient
        if text.sent_at is None:
            hand_over(change, answer, as_twiml=True)
        elif change.now - sent_at > STILL_A_REPLY and say.purpose != "emergency":
            answer.window = change.timezone_of(answer)
    twiml = answer if text.sent_at is None else None
    change.transaction.mark(line, text.sid, str(twiml.number) if twiml else _NO_REPLY)
    about_visit = any(reminder.replied_at == change.now for reminder in line.reminders)
    about_alert = any(sent.taken for sent in line.staff_texts)
    return twiml, change.ref if about_visit or about_alert else None


def _same_answer(change: LineChange, mark: str) -> Message | None:
    """Twilio repeats a webhook whose answer it did not get, unless the worker has sent it since."""
    line = change.line
    answer = None if mark == _NO_REPLY else change.message(int(mark))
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
    change: LineChange, say: Say | None, heard: Message, *, moved: bool, in_view: bool
) -> bool:
    """`in_view` is False if the survey could not go on until its question was put again."""
    line = change.line
    if moved or (line.idle_at and change.now - line.idle_at > _LOOP_FORGOTTEN_AFTER):
        line.idle_replies, line.idle_at = 0, None
    if say is None or moved or say.purpose in ("opt_out", "thanks"):
        return True
    most = MOST_IDLE_REPLIES
    if say.purpose == "emergency":
        most = _MOST_IDLE_EMERGENCY_REPLIES
    elif say.purpose == "help" or (say.purpose in ASKING and not in_view):
        most = _MOST_IDLE_HELP_REPLIES
    if line.idle_replies >= most:
        advice = "Previsit stopped answering this phone: its texts get nowhere. Call the patient."
        change.give_task("loop", advice, heard)
        return False
    line.idle_replies, line.idle_at = line.idle_replies + 1, change.now
    return True
