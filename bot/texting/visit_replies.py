"""Tells whether a text is a wish for a visit, also in the middle of a survey."""

import re
from collections.abc import Sequence
from dataclasses import replace

from bot.context import Clinic
from bot.records.appointments import Appointment
from bot.records.lines import Line
from bot.records.messages import Message
from bot.records.reminders import Reminder
from bot.texting.event_handlers import flag_unread
from bot.texting.line_change import LineChange
from bot.texting.visit_answers import VisitAnswer
from bot.texting.visit_context import (
    asked_for_a_letter,
    asks_of_other,
    is_one_day,
    open_to_reply,
    reminded_of,
)
from bot.texting.visit_placing import CODES, Placing
from bot.texting.visit_wishes import note_cancel_word
from flows.events import Event
from flows.reading import Question, VisitReply
from flows.reading.small_talk import may_be_urgent
from flows.reading.visit_replies import tag_visits, wants_to_cancel
from flows.rendering import question_for_reading
from flows.route import open_item

_PICKS = re.compile(r"(?i)\W*(?:(?:x *)?\d\b\W*(?:(?:and|y) )?)+")

_Outcome = list[Event] | None


def take_visit_reply(change: LineChange, heard: Message, language: str) -> list[Event] | None:
    """Acts on a wish for a visit. Returns None if the text is not about one."""
    if heard.body.isdecimal() and not change.line.unplaced_wish:
        return None
    return _Turn(change, heard, language).take()


def take_want_to_cancel(change: LineChange, heard: Message, language: str) -> list[Event] | None:
    """Takes "I want to cancel" for a reminded visit, if one stands, and not for our texts."""
    if not (wants_to_cancel(tag_visits(heard.body)) and open_to_reply(change, heard)):
        return None
    replies = _read(change, heard, language)
    if not _all_cancel(replies):
        return None
    return Placing(change, heard, VisitAnswer(change, language, offers_stop=True)).place(replies)


def take_cancel_for_staff(change: LineChange, heard: Message, language: str) -> list[Event] | None:
    """Takes a request to cancel that answers a text from staff. None if the text is no such."""
    replies = _read(change, heard, language)
    if not (_all_cancel(replies) and change.patients):
        return None
    answer = VisitAnswer(change, language, offers_stop=True)
    placing = Placing(change, heard, answer)
    flag_unread(change, heard)
    for reply in replies:
        placing.note_for_staff(reply)
    return answer.to_staff()


def note_wish_to_cancel(change: LineChange, heard: Message) -> None:
    """Tells staff that the CANCEL which stops a phone's texts may have meant a visit."""
    told = open_to_reply(change, heard)
    is_plain = is_one_day(change, told) and not any(r.outdated_at for r in told)
    is_sure = is_plain and told == reminded_of(change.line, heard)
    note_cancel_word(change, heard, told if is_sure and not asks_of_other(change, told) else [])


def record_visit_replies(clinic: Clinic, line_ref: str) -> None:
    """Copies replies to their appointments, which live in other shards."""
    line = clinic.store.at(Line, line_ref)
    for reminder in line.reminders if line else ():

        def record(visit: Appointment, reminder: Reminder = reminder) -> None:
            booking = (reminder.patient, reminder.starts_at, reminder.setting)
            if (visit.patient, visit.starts_at, visit.setting) == booking:
                visit.reply = reminder.reply

        if reminder.reply and not reminder.outdated_at:
            clinic.store.update(Appointment, reminder.appointment, record)


class _Turn:
    def __init__(self, change: LineChange, heard: Message, language: str) -> None:
        self._change, self._heard, self._language = change, heard, language
        self._answer = VisitAnswer(change, language)
        self._placing = Placing(change, heard, self._answer)
        self._is_reminded = bool(reminded_of(change.line, heard))
        self._last = change.line.last_out()

    def take(self) -> _Outcome:
        if picks := self._picks():
            if self._may_be_for_the_survey():
                return self._answer.say("not_counted")
            return self._placing.place(picks)
        replies = _read(self._change, self._heard, self._language)
        if replies and all(reply.plain for reply in replies):
            is_no_wish = self._answers_the_question() or self._only_seems_to_confirm(replies)
            return None if is_no_wish else self._placing.place(replies)
        return self._take_vague(replies) if self._is_reminded else None

    def _picks(self) -> list[VisitReply]:
        """Reads the numbers, or the codes for cancelling, that "Which visit?" offered."""
        body, wish = self._heard.body, self._placing.held
        if not (_PICKS.fullmatch(body) and (told := self._placing.told)):
            return []
        if "x" in body.lower():
            cancels = "cancel_requested" in (wish, *(r.reply for r in told))
            wish = "cancel_requested" if cancels else None
        elif re.search(r"\d[.:/-]\d", body):
            return []
        return [VisitReply(wish, int(code)) for code in re.findall(r"\d", body)] if wish else []

    def _may_be_for_the_survey(self) -> bool:
        """Tells whether a bare digit could answer a question, or "Reply 1 to start"."""
        survey, body = self._change.survey, self._heard.body
        if survey is None or survey.conversation.mode == "link" or any(map(str.isalpha, body)):
            return False
        conversation = survey.conversation
        starts_it = not conversation.birth_date and re.findall(r"\d", body) == ["1"]
        return conversation.item is not None or starts_it

    def _answers_the_question(self) -> bool:
        """Tells whether what reads as a wish is rather an answer to the question in view."""
        survey, body, script = self._change.survey, self._heard.body, self._change.script
        conversation = survey.conversation if survey else None
        if (
            not (conversation and conversation.item and conversation.on_phone)
            or conversation.paused
        ):
            return False
        is_code = bool(self._is_reminded and (CODES.fullmatch(body) or len(body.split()) == 1))
        if is_code or tag_visits(body).holds("visit"):
            return False
        question = question_for_reading(*open_item(conversation, script), self._language)
        return (
            question.kind == "text"
            or script.reader.answer(body, question, self._language) is not None
        )

    def _only_seems_to_confirm(self, replies: Sequence[VisitReply]) -> bool:
        """Tells whether words such as "see you then" may just be manners."""
        body = self._heard.body
        if CODES.fullmatch(body) or any(reply.wish != "confirmed" for reply in replies):
            return False
        told = self._placing.told
        if told and not any(map(self._placing.fits, told)):
            return False
        return (not told or self._has_a_request()) and self._change.is_courtesy(body)

    def _has_a_request(self) -> bool:
        return any(r.reply not in (None, "confirmed") for r in self._placing.told)

    def _take_vague(self, replies: Sequence[VisitReply]) -> _Outcome:
        """Takes a yes, a no, "both" or a name, which mean something only by what we said last."""
        change, body, placing = self._change, self._heard.body, self._placing
        if (held := placing.held) and replies and placing.offered:
            if all((r.every or r.name) and r.wish in (None, held) for r in replies):
                return placing.place([replace(reply, wish=held) for reply in replies])
            if not change.survey:
                flag_unread(change, self._heard)
                return placing.ask_which(placing.offered, held)
        follows, is_prompted = self._follows_a_reminder(), asked_for_a_letter(change)
        is_open = follows or is_prompted or (replies and self._awaits_an_answer())
        if not (is_open and placing.told):
            return None
        is_yes = bool(replies) and all(reply.wish == "confirmed" for reply in replies)
        if (
            is_yes
            and not change.survey
            and (follows or (is_prompted and not self._has_a_request()))
        ):
            return placing.place(replies)
        is_answer = bool(replies) or _is_yes_or_no(change, body, self._language)
        if change.is_courtesy(body):
            # Once we have said how to answer, an OK needs no more, unless a survey would take it.
            if not (follows or replies or (is_answer and change.survey)):
                return None
        elif is_answer:
            flag_unread(change, self._heard)
            self._answer.with_numbers = may_be_urgent(body)
        else:
            return None
        return self._answer.unclear(placing.told, every=any(reply.every for reply in replies))

    def _follows_a_reminder(self) -> bool:
        last = self._last
        if last is None or last.purpose != "reminder":
            return False
        told = self._change.line.told_in(last)
        return any(reminder.stands for reminder in told)

    def _awaits_an_answer(self) -> bool:
        """Tells whether a reminder is unanswered, and nothing since has asked for a yes or no."""
        unanswered = [r.sent_at for r in self._placing.told if r.sent_at and not r.reply]
        if survey := self._change.survey:
            # The question that the reminder broke in on stays unsure, however often it is put.
            opened_at = survey.conversation.opened_at if survey.conversation.item else None
            return any(opened_at and opened_at <= sent_at for sent_at in unanswered)
        is_free = self._last is not None and self._last.purpose in ("notice", "help", "thanks")
        return is_free and bool(unanswered)


def _read(change: LineChange, heard: Message, language: str) -> list[VisitReply]:
    reader = change.script.reader
    if survey := change.survey:
        # Most texts are answers, and must not wait for the phone's patients to be read.
        reminded = (reminder.first_name for reminder in reminded_of(change.line, heard))
        known = {survey.conversation.first_name, *reminded}
        if not reader.visit_replies(heard.body, language, sorted(known)):
            return []
    names = {name for patient in change.patients for name in (patient.called, patient.first_name)}
    return reader.visit_replies(heard.body, language, sorted(names))


def _all_cancel(replies: Sequence[VisitReply]) -> bool:
    return {reply.wish for reply in replies} == {"cancel_requested"}


def _is_yes_or_no(change: LineChange, text: str, language: str) -> bool:
    """Straight after a reminder, "yes" or "no" could be about the visit or the open question."""
    if any(character.isdigit() for character in text):
        return False
    reader = change.script.reader
    labels = tuple(change.script.phrasebook.say("yes_no", language).split())
    question = Question(kind="choice", labels=labels)
    return reader.agrees(text, language) or reader.answer(text, question, language) is not None
