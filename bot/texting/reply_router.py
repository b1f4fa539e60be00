"""What one incoming text means for its line. `_ROUTES`, at the end, gives the order."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from datetime import date, timedelta

from bot.channels.protocol import IncomingText
from bot.records.lines import said_no
from bot.records.messages import ASKING, Message
from bot.records.surveys import Survey
from bot.texting.authorship import who_wrote
from bot.texting.death_reports import (
    condolences,
    is_a_relatives,
    names_of,
    people_named,
    take_death_report,
)
from bot.texting.event_handlers import act_on, advance, flag_unread, offer_again
from bot.texting.line_change import LineChange
from bot.texting.staff_replies import StaffReply
from bot.texting.visit_replies import note_wish_to_cancel, take_visit_reply
from flows.conversation import Status
from flows.events import Event, Purpose, Say
from flows.inputs import AnsweredFor, AskAgain, OutOfView, Reply
from flows.reading import Screening
from flows.reading.small_talk import is_farewell, may_be_urgent, says_more_than, try_at_year
from flows.replying import screen
from flows.route import open_item
from flows.safety import safety_events
from flows.speaking import Speaker

# A provider reports a text as sent well before anyone has read it and replied.
_CALLBACK_OVERDUE = timedelta(seconds=10)
_REPLIES_EXPECTED_FOR = timedelta(days=7)
_AFTERTHOUGHT = timedelta(days=1)
_LOOKED_BACK = 16
_START_OF_ANOTHER = (
    "START came from a phone that others use, so a patient's own no still stands. Ask who sent it."
)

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
    # It spoke of a death, and another route answers it.
    is_bereaved: bool = False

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

    def keep_for_staff(self, purpose: Purpose) -> list[Event]:
        """Hands to staff a text that they are waiting for, and answers only if it is a sentence."""
        flag_unread(self.change, self.heard)
        if not may_be_urgent(self.text.body):
            return []
        return [Say(self.change.script.phrasebook.say("to_staff", self.language), purpose)]

    def with_sympathy(self, event: Event) -> Event:
        if not isinstance(event, Say):
            return event
        sorry = self.change.script.phrasebook.say("sorry", self.language)
        return replace(event, text=f"{sorry}\n{event.text}")

    @property
    def may_answer_survey(self) -> bool:
        """It is a command or a number, and so may be meant for an open survey."""
        body, screening = self.text.body, self.screening
        is_number = any(map(str.isdigit, body)) and not may_be_urgent(body)
        return bool(screening.command or screening.switch_to or (self.survey and is_number))

    @property
    def names_a_wish(self) -> bool:
        """It plainly confirms, moves or cancels a visit."""
        replies = self.change.script.reader.visit_replies(self.text.body, self.language)
        return any(reply.plain and reply.wish for reply in replies)

    def give_to(self, survey: Survey) -> list[Event]:
        reply = Reply(self.text.body, self.text.pictures, self.text.sent_at, self.screening)
        return advance(self.change, survey, reply, self.heard)


def route(change: LineChange, text: IncomingText, heard: Message) -> list[Event]:
    """Does what a text calls for, and returns the events, with any answer among them."""
    survey = change.survey
    language = survey.conversation.language if survey else _language_of_line(change)
    incoming = _Incoming(change, text, heard, survey, language, _screen(change, text, language))
    outcomes = (take(incoming) for take in _ROUTES)
    events = next((each for each in outcomes if each is not None), None)
    events = _unexpected(incoming) if events is None else events
    return list(map(incoming.with_sympathy, events)) if incoming.is_bereaved else events


def _language_of_line(change: LineChange) -> str:
    return change.line.language_of(change.patients[0]) if change.patients else "en"


def _name(change: LineChange) -> str | None:
    writer = who_wrote(change).patient
    return next((p.called for p in change.patients if p.id == writer), None)


def _screen(change: LineChange, text: IncomingText, language: str) -> Screening:
    script = change.script

    def screened(names: Sequence[str] = ()) -> Screening:
        if survey := change.survey:
            return screen(text.body, survey.conversation, script, names)
        name = _name(change)
        return script.reader.screen(text.body, language=language, first_name=name, names=names)

    screening = screened()
    if screening.death:
        screening = screened([name for each in people_named(change) for name in names_of(each)])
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


def _about_a_death(incoming: _Incoming) -> _Outcome:
    change, heard, screening = incoming.change, incoming.heard, incoming.screening
    if (report := screening.death) is None:
        return None
    is_relatives = is_a_relatives(change, heard, report)
    patient = take_death_report(change, heard, report)
    survey = incoming.survey = change.survey
    if report.language != "en":
        incoming.language = report.language
    says_more = is_relatives and (incoming.names_a_wish or _answers_survey(incoming))
    if screening.danger or screening.opt_out or says_more or change.line.opted_out:
        incoming.is_bereaved = True
        return None
    then = ""
    if survey:
        advance(change, survey, OutOfView(puts_off_nudge=True))
        then = change.script.phrasebook.say("no_hurry", incoming.language) * is_relatives
    return [Say(condolences(change, incoming.language, patient, then), "condolence")]


def _answers_survey(incoming: _Incoming) -> bool:
    """Tells whether a sentence gives the year of birth, or the free text that was asked for."""
    if incoming.survey is None:
        return False
    conversation = incoming.survey.conversation
    if conversation.item is None:
        return try_at_year(incoming.text.body, conversation.first_name) is not None
    return open_item(conversation, incoming.change.script)[1].kind == "text"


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
    if screening.opt_out and screening.cancels:
        note_wish_to_cancel(change, incoming.heard)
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
        still_out = _whose_no_stands(change)
        change.line.opt_in(change.now, still_out)
        change.plan_soon()
        if still_out:
            flag_unread(change, incoming.heard, _START_OF_ANOTHER)
    return [] if change.channel.confirms_opt_in(incoming.text) else incoming.obey("opted_in")


def _whose_no_stands(change: LineChange) -> list[str]:
    """Returns those who said no themselves, if this phone's START may be somebody else's."""
    living = [patient for patient in change.patients if not patient.deceased]
    if len(living) == 1 and not living[0].caregiver:
        return []
    return [patient.id for patient in living if said_no(patient, change.line)]


def _from_silenced_phone(incoming: _Incoming) -> _Outcome:
    if not incoming.change.line.opted_out:
        return None
    if incoming.screening.command == "help":
        return incoming.obey("help")
    if not incoming.is_only_polite:
        flag_unread(incoming.change, incoming.heard)
    return []


def _after_condolences(incoming: _Incoming) -> _Outcome:
    """Puts no question to someone who goes on writing about a death."""
    last = incoming.change.line.last_out()
    if not (last and last.purpose == "condolence" and _is_recent(incoming, last)):
        return None
    if incoming.may_answer_survey or incoming.names_a_wish or incoming.is_bereaved:
        return None
    return [] if incoming.is_only_polite else incoming.keep_for_staff("condolence")


def _to_a_member_of_staff(incoming: _Incoming) -> _Outcome:
    """Takes a reply to a text that staff wrote, which nobody must brush off."""
    asked = _last_started(incoming.change)
    if not (asked and asked.purpose == "manual" and _is_recent(incoming, asked)):
        return None
    if incoming.is_only_polite:
        # An OK that answers a question is more than a courtesy.
        return incoming.keep_for_staff("help") if "?" in asked.body else []
    if incoming.names_a_wish:
        flag_unread(incoming.change, incoming.heard)
        return None
    if incoming.may_answer_survey or (incoming.survey and incoming.screening.answerer):
        return None
    return incoming.keep_for_staff("help")


def _last_started(change: LineChange) -> Message | None:
    """Returns the last text that reached the phone, apart from our notes in answer to theirs."""
    count = change.line.message_count
    recent = map(change.message, range(count - 1, max(-1, count - _LOOKED_BACK), -1))
    sent = (m for m in recent if m and m.status not in ("received", "pending", "cancelled"))
    return next((m for m in sent if m.purpose not in ("help", "notice", "emergency")), None)


def _is_recent(incoming: _Incoming, message: Message) -> bool:
    return incoming.heard.at - message.at < _REPLIES_EXPECTED_FOR


def _about_a_visit(incoming: _Incoming) -> _Outcome:
    text = incoming.text
    if text.pictures or is_farewell(text.body):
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


def _about_the_last_survey(incoming: _Incoming) -> _Outcome:
    """Marks a survey that has just ended, if somebody says that they answered for the patient."""
    change, answerer = incoming.change, incoming.screening.answerer
    last = _last_started(change) if answerer and not answerer.is_patient else None
    if not (answerer and last and last.survey and last.purpose == "thanks"):
        return None
    survey = change.transaction.get(Survey, last.survey)
    if survey is None or not survey.has_answers or change.now - last.at > _AFTERTHOUGHT:
        return None
    advance(change, survey, AnsweredFor(answerer))
    incoming.heard.patient, incoming.heard.survey = survey.patient, survey.id
    if may_be_urgent(answerer.rest):
        return incoming.leave_unread("noted_proxy")
    flag_unread(change, incoming.heard)
    return incoming.say("noted_proxy")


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
    from_staff = (m for m in change.line.messages if m.purpose == "manual" and m.tries)
    if any(_is_recent(incoming, message) for message in from_staff):
        return incoming.keep_for_staff("help")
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
    _about_a_death,
    _stop_or_danger,
    _needs_no_answer,
    _start_again,
    _from_silenced_phone,
    _after_condolences,
    _to_a_member_of_staff,
    _about_a_visit,
    _from_another_patient,
    _for_the_survey,
    _about_the_last_survey,
    _language_or_help,
)
