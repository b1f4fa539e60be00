"""C and R after a reminder, also in the middle of a survey or on a shared phone."""

from collections.abc import Sequence
from zoneinfo import ZoneInfo

from bot.context import Clinic
from bot.records import jobs
from bot.records.appointments import Appointment, VisitWish
from bot.records.lines import Line, Reminder
from bot.records.messages import Message
from bot.texting.authorship import who_wrote
from bot.texting.event_handlers import advance, flag_unread
from bot.texting.line_change import LineChange
from flows.events import Event, Say
from flows.inputs import AskAgain
from flows.phrasebook import first_that_fits
from flows.reading import Question
from flows.reading.small_talk import may_be_urgent
from flows.visits import visit_time, which_visit_text

_CODE_LETTERS = {"confirmed": "C", "reschedule": "R", "cancel_requested": "R"}


def take_visit_reply(change: LineChange, heard: Message, language: str) -> list[Event] | None:
    """Acts on a reply to a reminder. Returns None if the text is not about a visit."""
    line = change.line
    unplaced = line.take_wish()
    sent = [r for r in line.reminders if r.sent_at and r.sent_at <= heard.at < r.starts_at]
    if not sent:
        return None
    if reply := change.script.reader.visit_reply(heard.body, language):
        meant = [r for r in sent if r.code == reply.which] if reply.which else _candidates(sent)
        if len(meant) == 1:
            return _accept(change, heard, meant[0], reply.wish, language)
        return _ask_which(change, sent, reply.wish, language)
    if unplaced and (meant := [r for r in sent if str(r.code) == heard.body.strip(" .\n")]):
        # With a question open, a bare number could be its answer.
        if change.survey:
            leads = change.script.phrasebook.wordings("not_counted", language)
            return _lead_question(change, leads, language)
        return _accept(change, heard, meant[0], unplaced, language)
    last = line.last_out()
    if not last or last.purpose != "reminder":
        return None
    is_polite = change.is_courtesy(heard.body)
    if not is_polite:
        if not _is_yes_or_no(change, heard.body, language):
            return None
        flag_unread(change, heard)
    leads = change.script.phrasebook.wordings("visit_unclear", language)
    with_numbers = not is_polite and may_be_urgent(heard.body)
    return _lead_question(change, leads, language, with_numbers=with_numbers)


def note_wish_to_cancel(change: LineChange, heard: Message) -> None:
    """Tells staff that the CANCEL which stops a phone's texts may have meant a visit."""
    meant = [r for r in change.line.reminders if r.sent_at and r.sent_at <= heard.at < r.starts_at]
    visit = meant[0].appointment if len(meant) == 1 else None
    advice = "CANCEL stopped all texts, but may have meant the visit. Phone the patient."
    change.give_task("cancel_word", advice, heard, visit)
    if visit:
        meant[0].reply, meant[0].replied_at = "cancel_requested", change.now
        change.transaction.schedule(jobs.RECORD_VISIT_REPLIES, change.line, change.now)


def record_visit_replies(clinic: Clinic, line_ref: str) -> None:
    """Copies replies to their appointments, which live in other shards."""
    line = clinic.store.at(Line, line_ref)
    for reminder in line.reminders if line else ():

        def record(appointment: Appointment, reminder: Reminder = reminder) -> None:
            if appointment.starts_at == reminder.starts_at:
                appointment.reply = reminder.reply

        if reminder.reply:
            clinic.store.update(Appointment, reminder.appointment, record)


def _candidates(sent: Sequence[Reminder]) -> list[Reminder]:
    """Leaves out the reminders that were answered before the latest one went."""
    latest = max(r.sent_at for r in sent if r.sent_at)
    return [r for r in sent if r.replied_at is None or r.replied_at >= latest]


def _accept(
    change: LineChange, heard: Message, reminder: Reminder, wish: VisitWish, language: str
) -> list[Event]:
    reminder.reply, reminder.replied_at = wish, change.now
    heard.patient, heard.survey = who_wrote(change, patient=reminder.patient).patient, None
    change.transaction.schedule(jobs.RECORD_VISIT_REPLIES, change.line, change.now)
    if wish == "reschedule":
        advice = "The patient asks for a new time. Phone them."
        change.give_task("reschedule", advice, heard, reminder.appointment)
    phrasebook = change.script.phrasebook
    language = language if change.survey else reminder.language
    local = reminder.starts_at.astimezone(ZoneInfo(reminder.timezone))
    when = visit_time(local, language, phrasebook)
    leads = phrasebook.wordings(f"visit_{wish}", language, when=when)
    if (survey := change.survey) and survey.patient == reminder.patient:
        return _lead_question(change, leads, language)
    return [Say(first_that_fits(leads), "notice")]


def _ask_which(
    change: LineChange, sent: Sequence[Reminder], wish: VisitWish, language: str
) -> list[Event]:
    change.line.hold_wish(wish)
    visits = [
        (
            f"{_CODE_LETTERS[wish]}{r.code}",
            r.first_name,
            r.starts_at.astimezone(ZoneInfo(r.timezone)),
        )
        for r in sent
    ]
    return [Say(which_visit_text(visits, language, change.script.phrasebook), "notice")]


def _lead_question(
    change: LineChange, leads: Sequence[str], language: str, *, with_numbers: bool = False
) -> list[Event]:
    """Follows the note with the open question, so that it is the last thing on the phone."""
    survey = change.survey
    if survey and not survey.conversation.paused:
        return advance(change, survey, AskAgain(leads, with_numbers))
    if with_numbers:
        return [Say(change.script.phrasebook.with_numbers(leads, language), "help")]
    return [Say(first_that_fits(leads), "notice")]


def _is_yes_or_no(change: LineChange, text: str, language: str) -> bool:
    """Straight after a reminder, "yes" or "no" could be about the visit or the open question."""
    if any(character.isdigit() for character in text):
        return False
    reader = change.script.reader
    labels = tuple(change.script.phrasebook.say("yes_no", language).split())
    question = Question(kind="choice", labels=labels)
    return reader.agrees(text, language) or reader.answer(text, question, language) is not None
