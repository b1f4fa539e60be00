"""What one incoming text means for its line. `_ROUTES`, at the end, gives the order."""

from collections.abc import Callable
from dataclasses import replace
from datetime import timedelta

from bot.channels.protocol import IncomingText
from bot.records.lines import said_no
from bot.records.messages import ASKING, Message
from bot.records.patients import Patient
from bot.records.surveys import Survey
from bot.texting.authorship import who_wrote
from bot.texting.death_reports import (
    about_a_death,
    after_condolences,
    while_in_doubt,
)
from bot.texting.event_handlers import act_on, advance, flag_unread
from bot.texting.family_replies import (
    about_the_last_survey,
    from_another_patient,
    from_family,
    not_me_after_a_death,
)
from bot.texting.incoming import Incoming, Outcome, read_incoming, writers_name
from bot.texting.line_change import LineChange
from bot.texting.staff_replies import StaffReply
from bot.texting.visit_context import noted_a_wish
from bot.texting.visit_replies import (
    note_wish_to_cancel,
    take_cancel_for_staff,
    take_visit_reply,
    take_want_to_cancel,
)
from flows.events import Event, Say
from flows.inputs import OutOfView
from flows.reading.small_talk import is_farewell, may_be_urgent, says_more_than
from flows.reading.visit_replies import asks_to_cancel_a_visit, tag_visits
from flows.safety import safety_events

# A provider reports a text as sent well before anyone has read it and replied.
_CALLBACK_OVERDUE = timedelta(seconds=10)
_START_OF_ANOTHER = (
    "START came from a phone that others use, so a patient's own no still stands. Ask who sent it."
)


def route(change: LineChange, text: IncomingText, heard: Message) -> list[Event]:
    """Does what a text calls for, and returns the events, with any answer among them."""
    incoming = read_incoming(change, text, heard)
    outcomes = (take(incoming) for take in _ROUTES)
    events = next((each for each in outcomes if each is not None), None)
    events = _unexpected(incoming) if events is None else events
    if incoming.is_bereaved:
        events = list(map(incoming.with_sympathy, events))
    return list(map(incoming.without_brush_off, events)) if incoming.staff_text else events


def _from_clinician(incoming: Incoming) -> Outcome:
    change, heard = incoming.change, incoming.heard
    if not change.line.staff_texts:
        return None
    staff = StaffReply(change, heard, incoming.screening)
    staff.note_opt_out()
    writer = who_wrote(change, clinician=staff.clinician_addressed())
    if writer.clinician is None:
        return None
    heard.patient, heard.survey = writer.patient, None
    # They may repeat the words of the alert.
    incoming.screening = replace(incoming.screening, danger=())
    return staff.respond()


def _note_arrival(incoming: Incoming) -> Outcome:
    if survey := incoming.survey:
        survey.delivered, survey.not_reached = True, False
        incoming.change.transaction.put(survey)
    return None


def _cancel_that_keeps_texts(incoming: Incoming) -> Outcome:
    """Takes "cancel" for the visit alone, where what we sent last or its wording says so."""
    change, heard, screening = incoming.change, incoming.heard, incoming.screening
    if screening.opt_out != "request" or not screening.cancels or screening.danger:
        return None
    # An opt-out that names the visit asks to stop in other words as well.
    if change.line.opted_out or asks_to_cancel_a_visit(tag_visits(heard.body)):
        return None
    if not incoming.staff_text:
        return take_want_to_cancel(change, heard, incoming.language)
    taken = take_cancel_for_staff(change, heard, incoming.language)
    return taken or incoming.keep_for_staff("help")


def _stop_or_danger(incoming: Incoming) -> Outcome:
    change, text, screening = incoming.change, incoming.text, incoming.screening
    if not (screening.opt_out or screening.danger):
        return None
    if screening.opt_out and _is_overtaken(incoming):
        screening = incoming.screening = replace(screening, opt_out=None)
        if not screening.danger:
            says_more = says_more_than("opt_out", text.body)
            return incoming.leave_unread("unread_call") if says_more else []
    confirmed = change.line.opted_out or screening.opt_out == "keyword" or text.opt_out_type
    if screening.opt_out and screening.cancels:
        note_wish_to_cancel(change, incoming.heard)
    if incoming.survey:
        events = incoming.give_to(incoming.survey)
    else:
        phrasebook, name = change.script.phrasebook, writers_name(change) or ""
        events = safety_events(screening, incoming.language, phrasebook, text.body, name)
        act_on(change, events, None, incoming.heard)
    return [e for e in events if not (confirmed and isinstance(e, Say) and e.purpose == "opt_out")]


def _needs_no_answer(incoming: Incoming) -> Outcome:
    text = incoming.text
    if incoming.screening.automatic:
        return None if says_more_than("automatic", text.body) else []
    return [] if text.opt_out_type == "HELP" and not may_be_urgent(text.body) else None


def _start_again(incoming: Incoming) -> Outcome:
    change = incoming.change
    if incoming.screening.command != "start" or incoming.survey:
        return None
    if _is_overtaken(incoming):
        return []
    if change.line.opted_out or any(patient.opted_out_at for patient in change.patients):
        still_out = _whose_no_stands(change)
        change.line.opt_in(change.now, (patient.id for patient in still_out))
        change.plan_soon()
        if not all(patient.deceased for patient in still_out):
            flag_unread(change, incoming.heard, _START_OF_ANOTHER)
    return [] if change.channel.confirms_opt_in(incoming.text) else incoming.obey("opted_in")


def _whose_no_stands(change: LineChange) -> list[Patient]:
    """Returns those who said no themselves, if this phone's START may be somebody else's."""
    living = [patient for patient in change.patients if not patient.deceased]
    writer = living[0] if len(living) == 1 and not living[0].caregiver else None
    # The dead too, since a death may be undone.
    return [p for p in change.patients if p is not writer and said_no(p, change.line)]


def _from_silenced_phone(incoming: Incoming) -> Outcome:
    if not incoming.change.line.opted_out:
        return None
    if incoming.screening.command == "help":
        return incoming.obey("help")
    if not incoming.is_only_polite:
        flag_unread(incoming.change, incoming.heard)
    return []


def _to_a_member_of_staff(incoming: Incoming) -> Outcome:
    """Takes a reply to a text that staff wrote, which nobody must brush off."""
    if (asked := incoming.staff_text) is None:
        return None
    if incoming.is_only_polite:
        # An OK that answers a question is more than a courtesy.
        return incoming.keep_for_staff("help") if "?" in asked.body else []
    if taken := take_cancel_for_staff(incoming.change, incoming.heard, incoming.language):
        return taken
    is_for_survey = incoming.may_answer_survey or (incoming.survey and incoming.screening.answerer)
    # Any other wish may be about a time that staff have offered.
    return None if is_for_survey and not incoming.names_a_wish else incoming.keep_for_staff("help")


def _about_a_visit(incoming: Incoming) -> Outcome:
    text = incoming.text
    if text.pictures or incoming.staff_text or is_farewell(text.body):
        return None
    return take_visit_reply(incoming.change, incoming.heard, incoming.language)


def _for_the_survey(incoming: Incoming) -> Outcome:
    survey = incoming.survey
    if survey is None:
        return None
    if _question_was_lost(incoming, survey):
        advance(incoming.change, survey, OutOfView())
    return incoming.give_to(survey)


def _language_or_help(incoming: Incoming) -> Outcome:
    change, language = incoming.change, incoming.screening.switch_to
    if language and language in change.script.phrasebook.languages:
        incoming.language = language
        change.line.choose_language(who_wrote(change).patients, language)
    elif incoming.screening.command != "help":
        return None
    return incoming.obey("help")


def _unexpected(incoming: Incoming) -> list[Event]:
    change, body = incoming.change, incoming.text.body
    if incoming.is_only_polite:
        return []
    from_staff = (m for m in change.line.messages if m.purpose == "manual" and m.tries)
    if any(incoming.is_soon_after(message) for message in from_staff):
        return incoming.keep_for_staff("help")
    closed = change.line.last_survey_expired and not _spoke_of_a_visit(incoming)
    if may_be_urgent(body):
        return incoming.leave_unread("unread_closed" if closed else "unread_call")
    flag_unread(change, incoming.heard)
    return incoming.say("survey_closed" if closed else "no_survey")


def _spoke_of_a_visit(incoming: Incoming) -> bool:
    last = incoming.last_started()
    return (last is not None and last.purpose == "reminder") or noted_a_wish(incoming.change)


def _is_overtaken(incoming: Incoming) -> bool:
    """Tells whether a recovered STOP or START would undo one that was sent after it."""
    sent_at, line, reader = (
        incoming.text.sent_at,
        incoming.change.line,
        incoming.change.script.reader,
    )
    if sent_at is None:
        return False
    later = (m for m in line.messages if m.purpose is None and m.at > sent_at)
    screenings = (reader.screen(m.body, language=incoming.language) for m in later)
    return any(s.command == "start" or (s.opt_out and line.opted_out) for s in screenings)


def _question_was_lost(incoming: Incoming, survey: Survey) -> bool:
    """Tells whether the open question never reached the phone, so that no reply can answer it."""
    sent_at, messages = incoming.heard.at, incoming.change.line.messages
    asked = next((m for m in reversed(messages) if m.purpose in ASKING), None)
    opened_at = survey.conversation.opened_at
    if asked is None or opened_at is None or sent_at < opened_at:
        return False
    callback_overdue = (
        asked.status == "sending"
        and sent_at - (asked.tried_at or asked.at) > _CALLBACK_OVERDUE
        # Silence says something only where callbacks are known to come.
        and any(m.sid and not m.tries and not m.from_list for m in messages)
    )
    lost = asked.status in ("pending", "undelivered", "failed") or callback_overdue
    return lost and not any(
        m.purpose in ASKING and m.at >= opened_at and m.status in ("sent", "delivered")
        for m in messages
    )


# The first that takes the text decides what it means. A text that none takes goes to staff.
_ROUTES: tuple[Callable[[Incoming], Outcome], ...] = (
    _from_clinician,
    _note_arrival,
    not_me_after_a_death,
    from_family,
    about_a_death,
    _cancel_that_keeps_texts,
    _stop_or_danger,
    _needs_no_answer,
    _start_again,
    _from_silenced_phone,
    after_condolences,
    _to_a_member_of_staff,
    _about_a_visit,
    while_in_doubt,
    from_another_patient,
    _for_the_survey,
    about_the_last_survey,
    _language_or_help,
)
