"""What one incoming text means for its line. `_ROUTES`, at the end, gives the order."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from datetime import date, timedelta

from bot.channels.protocol import IncomingText
from bot.records.messages import ASKING, Message
from bot.records.surveys import Survey
from bot.texting.authorship import who_wrote
from bot.texting.event_handlers import act_on, advance, flag_unread, offer_again
from bot.texting.line_change import LineChange
from bot.texting.staff_replies import StaffReply
from bot.texting.visit_replies import take_visit_reply
from flows.conversation import Status
from flows.events import Event, Say
from flows.inputs import AskAgain, OutOfView, Reply
from flows.reading import Screening
from flows.reading.small_talk import is_farewell, may_be_urgent, says_more_than, try_at_year
from flows.replying import screen
from flows.safety import safety_events
from flows.speaking import Speaker

# A provider reports a text as sent well before anyone has read it and replied.
_CALLBACK_OVERDUE = timedelta(seconds=10)

# None passes the text on to the next route. No events is silence.
_Outcome = list[Event] | None


@dataclass(slots=True)
class _Incoming:
    change: LineChange
    text: IncomingText
    heard: Message
    survey: Survey | None
    language: str
    screening: Screening

    @property
    def is_only_polite(self) -> bool:
        return not self.text.pictures and self.change.is_courtesy(self.text.body)

    def say(self, name: str) -> list[Event]:
        text = self.change.script.phrasebook.fitting(name, self.language)
        return [Say(text, "help" if name == "help" else "notice")]

    def leave_unread(self, name: str) -> list[Event]:
        """Hands the text to staff, and says `name` after the emergency and crisis numbers."""
        flag_unread(self.change, self.heard)
        if self.change.line.opted_out and self.screening.command != "help":
            return []
        phrasebook = self.change.script.phrasebook
        text = phrasebook.with_numbers(phrasebook.wordings(name, self.language), self.language)
        return [Say(text, "help")]

    def obey(self, name: str) -> list[Event]:
        """Answers a command with `name`, and hands it to staff too if it says more."""
        if says_more_than("request", self.text.body):
            return self.leave_unread("unread_call" if name == "help" else name)
        return self.say(name)

    def give_to(self, survey: Survey) -> list[Event]:
        reply = Reply(self.text.body, self.text.pictures, self.text.sent_at, self.screening)
        return advance(self.change, survey, reply, self.heard)


def route(change: LineChange, text: IncomingText, heard: Message) -> list[Event]:
    """Does what a text calls for, and returns the events, with any answer among them."""
    survey = change.survey
    language = survey.conversation.language if survey else _language_of_line(change)
    incoming = _Incoming(change, text, heard, survey, language, _screen(change, text, language))
    for take in _ROUTES:
        if (events := take(incoming)) is not None:
            return events
    return _unexpected(incoming)


def _language_of_line(change: LineChange) -> str:
    return change.line.language_of(change.patients[0]) if change.patients else "en"


def _name(change: LineChange) -> str | None:
    writer = who_wrote(change).patient
    return next((p.first_name for p in change.patients if p.id == writer), None)


def _screen(change: LineChange, text: IncomingText, language: str) -> Screening:
    script = change.script
    if survey := change.survey:
        screening = screen(text.body, survey.conversation, script)
    else:
        screening = script.reader.screen(text.body, language=language, first_name=_name(change))
    if text.opt_out_type == "STOP" and screening.opt_out != "wrong_number":
        return replace(screening, opt_out="keyword")
    if text.opt_out_type == "START" and change.line.opted_out:
        # A late YES lifts the provider's block, but may be an answer: it is no fresh consent.
        agrees = script.reader.agrees(text.body, language)
        return screening if agrees else replace(screening, command="start")
    return screening


def _from_clinician(incoming: _Incoming) -> _Outcome:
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


def _note_arrival(incoming: _Incoming) -> _Outcome:
    if survey := incoming.survey:
        survey.delivered, survey.not_reached = True, False
        incoming.change.transaction.put(survey)
    return None


def _stop_or_danger(incoming: _Incoming) -> _Outcome:
    change, text, screening = incoming.change, incoming.text, incoming.screening
    if not (screening.opt_out or screening.danger):
        return None
    if screening.opt_out and _is_overtaken(incoming):
        screening = incoming.screening = replace(screening, opt_out=None)
        if not screening.danger:
            says_more = says_more_than("opt_out", text.body)
            return incoming.leave_unread("unread_call") if says_more else []
    confirmed = change.line.opted_out or screening.opt_out == "keyword" or text.opt_out_type
    if screening.opt_out and text.body.strip(" \n.!").casefold().startswith("cancel"):
        advice = "CANCEL stopped all texts, but may have meant the visit. Phone the patient."
        change.give_task("cancel_word", advice, incoming.heard)
    if incoming.survey:
        events = incoming.give_to(incoming.survey)
    else:
        phrasebook, name = change.script.phrasebook, _name(change) or ""
        events = safety_events(screening, incoming.language, phrasebook, text.body, name)
        act_on(change, events, None, incoming.heard)
    return [e for e in events if not (confirmed and isinstance(e, Say) and e.purpose == "opt_out")]


def _needs_no_answer(incoming: _Incoming) -> _Outcome:
    text = incoming.text
    if incoming.screening.automatic:
        return None if says_more_than("automatic", text.body) else []
    return [] if text.opt_out_type == "HELP" and not may_be_urgent(text.body) else None


def _start_again(incoming: _Incoming) -> _Outcome:
    change = incoming.change
    if incoming.screening.command != "start" or incoming.survey:
        return None
    if _is_overtaken(incoming):
        return []
    if change.line.opted_out or any(patient.opted_out_at for patient in change.patients):
        change.line.opt_in(change.now)
        change.plan_soon()
    return [] if change.channel.confirms_opt_in(incoming.text) else incoming.obey("opted_in")


def _note_ok_to_staff(incoming: _Incoming) -> _Outcome:
    """Keeps an OK that answers a question from staff, since it is more than a courtesy."""
    last = incoming.change.line.last_out()
    if last and last.purpose == "manual" and "?" in last.body and incoming.is_only_polite:
        flag_unread(incoming.change, incoming.heard)
    return None


def _from_silenced_phone(incoming: _Incoming) -> _Outcome:
    if not incoming.change.line.opted_out:
        return None
    if incoming.screening.command == "help":
        return incoming.obey("help")
    if not incoming.is_only_polite:
        flag_unread(incoming.change, incoming.heard)
    return []


def _about_a_visit(incoming: _Incoming) -> _Outcome:
    text = incoming.text
    if not incoming.change.line.reminders or text.pictures or is_farewell(text.body):
        return None
    return take_visit_reply(incoming.change, incoming.heard, incoming.language)


def _from_another_patient(incoming: _Incoming) -> _Outcome:
    """Takes the birth year of somebody else on the phone, who missed their own survey."""
    change, survey = incoming.change, incoming.survey
    if survey is None or survey.status is not Status.INVITED or survey.conversation.paused:
        return None
    tried = try_at_year(incoming.text.body, survey.conversation.first_name)

    def verdict(born: date | None) -> str | None:
        reader = change.script.reader
        return reader.birth_year(tried, born, incoming.language) if born and tried else None

    if verdict(survey.conversation.birth_date) != "wrong":
        return None
    others = [p for p in change.patients if p.id != survey.patient]
    others = [p for p in others if verdict(p.birth_date) == "right"]
    if not others:
        return None
    for patient in others:
        offer_again(change, patient.id)
    incoming.heard.patient, incoming.heard.survey = None, None
    flag_unread(change, incoming.heard)
    leads = Speaker(survey.conversation, change.script).wordings("other_patient")
    return advance(change, survey, AskAgain(leads, may_be_urgent(incoming.text.body)))


def _for_the_survey(incoming: _Incoming) -> _Outcome:
    survey = incoming.survey
    if survey is None:
        return None
    if _question_was_lost(incoming, survey):
        advance(incoming.change, survey, OutOfView())
    return incoming.give_to(survey)


def _language_or_help(incoming: _Incoming) -> _Outcome:
    change, language = incoming.change, incoming.screening.switch_to
    if language and language in change.script.phrasebook.languages:
        incoming.language = language
        change.line.choose_language(who_wrote(change).patients, language)
    elif incoming.screening.command != "help":
        return None
    return incoming.obey("help")


def _unexpected(incoming: _Incoming) -> list[Event]:
    change, body = incoming.change, incoming.text.body
    closed = change.line.last_survey_expired
    if incoming.is_only_polite:
        return []
    if may_be_urgent(body):
        return incoming.leave_unread("unread_closed" if closed else "unread_call")
    flag_unread(change, incoming.heard)
    return incoming.say("survey_closed" if closed else "no_survey")


def _is_overtaken(incoming: _Incoming) -> bool:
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


def _question_was_lost(incoming: _Incoming, survey: Survey) -> bool:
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
_ROUTES: tuple[Callable[[_Incoming], _Outcome], ...] = (
    _from_clinician,
    _note_arrival,
    _stop_or_danger,
    _needs_no_answer,
    _start_again,
    _note_ok_to_staff,
    _from_silenced_phone,
    _about_a_visit,
    _from_another_patient,
    _for_the_survey,
    _language_or_help,
)
