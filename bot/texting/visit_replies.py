"""Which visit a reply is about, also in the middle of a survey or on a shared phone."""

import re
from collections.abc import Sequence
from dataclasses import replace

from bot.context import Clinic
from bot.records.appointments import Appointment, VisitWish
from bot.records.lines import Line, Reminder
from bot.records.messages import Message
from bot.texting.event_handlers import flag_unread
from bot.texting.line_change import LineChange
from bot.texting.visit_answers import VisitAnswer
from bot.texting.visit_wishes import (
    note_cancel_word,
    note_unplaced_wish,
    note_wish,
    only_coming_visit,
    unplaced_tasks,
)
from flows.events import Event
from flows.reading import Question, VisitReply
from flows.reading.small_talk import may_be_urgent
from flows.reading.visit_replies import tag_visits
from flows.rendering import question_for_reading
from flows.route import open_item

# These mean something only after a text of ours that offers them.
_CODES = re.compile(r"(?i)\W*(?:[cr]\W*(?:\d\W*)?)+")
_PICKS = re.compile(r"(?i)\W*(?:(?:x *)?\d\b\W*(?:(?:and|y) )?)+")
_OUTDATED = "They answered a reminder, but the visit has changed since. Phone them."

_Outcome = list[Event] | None


def take_visit_reply(change: LineChange, heard: Message, language: str) -> list[Event] | None:
    """Acts on a wish for a visit. Returns None if the text is not about one."""
    if heard.body.isdecimal() and not change.line.unplaced_wish:
        return None
    return _Turn(change, heard, language).take()


def note_wish_to_cancel(change: LineChange, heard: Message) -> None:
    """Tells staff that the CANCEL which stops a phone's texts may have meant a visit."""
    told = _told(change.line, heard)
    is_plain = _is_one_day(change, told) and not any(r.outdated_at for r in told)
    note_cancel_word(change, heard, told if is_plain and not _asks_of_other(change, told) else [])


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
        self._told = _told(change.line, heard)
        self._last = change.line.last_out()
        # What we had asked "Which visit?" about, if that is still the last text on the phone.
        codes, wish = change.line.offered_codes, change.line.take_wish()
        self._held = wish if self._last and self._last.purpose in ("notice", "help") else None
        self._offered = [r for r in self._told if not codes or r.code in codes]

    def take(self) -> _Outcome:
        body, survey = self._heard.body, self._change.survey
        if picks := self._picks():
            # With a question open, a bare number could be its answer.
            is_bare = not any(map(str.isalpha, body))
            return self._answer.say("not_counted") if survey and is_bare else self._place(picks)
        replies = self._read()
        if replies and all(reply.plain for reply in replies):
            is_no_wish = self._answers_the_question() or self._only_seems_to_confirm(replies)
            return None if is_no_wish else self._place(replies)
        return self._take_vague(replies) if self._told else None

    def _picks(self) -> list[VisitReply]:
        """Reads the numbers, or the codes for cancelling, that "Which visit?" offered."""
        body, wish = self._heard.body, self._held
        if not (self._told and _PICKS.fullmatch(body)):
            return []
        if "x" in body.lower():
            cancels = "cancel_requested" in (wish, *(r.reply for r in self._told))
            wish = "cancel_requested" if cancels else None
        elif re.search(r"\d[.:/-]\d", body):
            return []
        return [VisitReply(wish, int(code)) for code in re.findall(r"\d", body)] if wish else []

    def _read(self) -> list[VisitReply]:
        change, body = self._change, self._heard.body
        reader = change.script.reader
        if survey := change.survey:
            # Most texts are answers, and must not wait for the phone's patients to be read.
            known = {survey.conversation.first_name, *(r.first_name for r in self._told)}
            if not reader.visit_replies(body, self._language, sorted(known)):
                return []
        names = {
            name for patient in change.patients for name in (patient.called, patient.first_name)
        }
        return reader.visit_replies(body, self._language, sorted(names))

    def _answers_the_question(self) -> bool:
        """Tells whether what reads as a wish is rather an answer to the question in view."""
        survey, body, script = self._change.survey, self._heard.body, self._change.script
        conversation = survey.conversation if survey else None
        if (
            not (conversation and conversation.item and conversation.on_phone)
            or conversation.paused
        ):
            return False
        is_code = bool(self._told and (_CODES.fullmatch(body) or len(body.split()) == 1))
        if is_code or tag_visits(body).holds("visit"):
            return False
        question = question_for_reading(*open_item(conversation, script), self._language)
        return (
            question.kind == "text"
            or script.reader.answer(body, question, self._language) is not None
        )

    def _only_seems_to_confirm(self, replies: Sequence[VisitReply]) -> bool:
        """Tells whether words such as "see you then" may just be manners, or be meant for staff."""
        change, body = self._change, self._heard.body
        if _CODES.fullmatch(body) or any(reply.wish != "confirmed" for reply in replies):
            return False
        if self._last and self._last.purpose == "manual":
            return True
        would_undo = not self._told or any(r.reply not in (None, "confirmed") for r in self._told)
        return would_undo and change.is_courtesy(body)

    def _take_vague(self, replies: Sequence[VisitReply]) -> _Outcome:
        """Takes a yes, a no, "both" or a name, which mean something only by what we said last."""
        change, body = self._change, self._heard.body
        if self._held and replies:
            if all((r.every or r.name) and r.wish in (None, self._held) for r in replies):
                return self._place([replace(reply, wish=self._held) for reply in replies])
            if not change.survey:
                flag_unread(change, self._heard)
                return self._ask_which(self._offered, self._held)
        if not (self._follows_a_reminder() or (replies and self._awaits_an_answer())):
            return None
        is_yes = bool(replies) and all(reply.wish == "confirmed" for reply in replies)
        if is_yes and not change.survey and self._follows_a_reminder():
            return self._place(replies)
        if not change.is_courtesy(body):
            if not (replies or _is_yes_or_no(change, body, self._language)):
                return None
            flag_unread(change, self._heard)
            self._answer.with_numbers = may_be_urgent(body)
        if len(self._told) > 1 and any(reply.every for reply in replies):
            return self._answer.say("visits_unclear")
        return self._answer.unclear(self._told)

    def _follows_a_reminder(self) -> bool:
        last = self._last
        if last is None or last.purpose != "reminder":
            return False
        told = self._change.line.told_in(last)
        return any(reminder.stands for reminder in told)

    def _awaits_an_answer(self) -> bool:
        """Tells whether a reminder is unanswered, and nothing since has asked for a yes or no."""
        is_free = self._last is not None and self._last.purpose in ("notice", "help", "thanks")
        return is_free and not self._change.survey and any(not r.reply for r in self._told)

    def _place(self, replies: Sequence[VisitReply]) -> _Outcome:
        """Acts on each wish if all their visits are sure, and else on none."""
        wishes: dict[VisitWish, list[Reminder]] = {}
        for reply in replies:
            wish = reply.wish
            assert wish
            named = self._named(reply.name)
            pool = [r for r in self._told if not named or r.patient in named]
            if not pool or (not named and self._may_mean_another(reply)):
                return self._take_unprompted(reply, named) if len(replies) == 1 else None
            if self._held == wish and reply.every:
                pool = [r for r in pool if r in self._offered] or pool
            if not (meant := self._meant(reply, pool)):
                self._hand_on(any(each.says_more for each in replies))
                if len(replies) > 1:
                    flag_unread(self._change, self._heard)
                return self._ask_which(pool, wish)
            known = wishes.setdefault(wish, [])
            known += [reminder for reminder in meant if reminder not in known]
        self._hand_on(any(reply.says_more for reply in replies))
        return self._accept(wishes)

    def _named(self, name: str | None) -> list[str]:
        return [p.id for p in self._change.patients if name in (p.called, p.first_name)]

    def _may_mean_another(self, reply: VisitReply) -> bool:
        """Tells whether words of moving or cancelling may be for a visit with no reminder."""
        if reply.wish == "confirmed" or reply.which or self._held:
            return False
        if _CODES.fullmatch(self._heard.body):
            return _called_one_off(self._change.line)
        return _asks_of_other(self._change, self._told)

    def _meant(self, reply: VisitReply, pool: list[Reminder]) -> list[Reminder]:
        """Returns the visits that a reply is surely for, or none."""
        if reply.which:
            return [r for r in pool if r.code == reply.which]
        if reply.every:
            # After three visits of two patients, "both" could be either pair.
            is_sure = len({r.patient for r in pool}) == 1 or len({r.code for r in pool}) == 2
            return pool if is_sure or self._held == reply.wish else []
        latest = max(r.sent_at for r in pool if r.sent_at)
        settled = [r for r in pool if r.reply == reply.wish and (r.replied_at or latest) < latest]
        meant = [r for r in pool if r not in settled]
        if len({r.code for r in meant}) == 1:
            return meant
        # After R for one of a day's visits, C may be for the others, or a change of mind.
        is_mixed = len({r.reply in (None, "confirmed") for r in meant}) > 1
        confirms_day = reply.wish == "confirmed" and _is_one_day(self._change, meant)
        return meant if confirms_day and not is_mixed else []

    def _accept(self, wishes: dict[VisitWish, list[Reminder]]) -> list[Event]:
        change, heard = self._change, self._heard
        meant = [reminder for reminders in wishes.values() for reminder in reminders]
        self._is_from([reminder.patient for reminder in meant])
        if any(reminder.outdated_at for reminder in meant):
            flag_unread(change, heard, _OUTDATED)
            for wish in wishes:
                note_unplaced_wish(change, heard, (r.patient for r in wishes[wish]), wish)
            return self._answer.say("visit_outdated")
        for wish, reminders in wishes.items():
            note_wish(change, heard, reminders, wish)
        if "confirmed" in wishes:
            note_unplaced_wish(change, heard, (), "confirmed")
        return self._answer.noted(wishes)

    def _ask_which(self, pool: list[Reminder], wish: VisitWish) -> list[Event]:
        self._change.line.hold_wish(wish, sorted({reminder.code for reminder in pool}))
        patients = [reminder.patient for reminder in pool]
        self._is_from(patients)
        if wish != "confirmed":
            # They may never say which.
            note_unplaced_wish(self._change, self._heard, patients, wish)
        return self._answer.which(pool, wish)

    def _take_unprompted(self, reply: VisitReply, named: Sequence[str]) -> _Outcome:
        """Takes a wish that follows no reminder. The answer gives no visit away."""
        change, heard, wish = self._change, self._heard, reply.wish
        patients = [p for p in change.patients if not named or p.id in named]
        if wish is None or not patients or reply.which or _CODES.fullmatch(heard.body):
            return None
        if wish == "confirmed":
            ids = [patient.id for patient in patients]
            asked = [r for r in change.line.reminders if r.patient in ids and r.told == "nothing"]
            if len(asked) != 1 and not unplaced_tasks(change):
                return None
            self._hand_on(reply.says_more)
            note_wish(change, heard, asked if len(asked) == 1 else [], wish)
            note_unplaced_wish(change, heard, (), wish)
            return self._answer.say("wish_withdrawn")
        self._hand_on(reply.says_more)
        if visit := only_coming_visit(change, patients):
            self._is_from([visit.patient])
            note_wish(change, heard, [visit], wish)
        else:
            note_unplaced_wish(change, heard, (patient.id for patient in patients), wish)
        return self._answer.say("wish_noted")

    def _hand_on(self, says_more: bool) -> None:
        if says_more:
            flag_unread(self._change, self._heard)
            self._answer.with_numbers = True

    def _is_from(self, patients: Sequence[str]) -> None:
        heard, writers = self._heard, list(dict.fromkeys(patients))
        heard.survey = None
        heard.patient, heard.writers = (writers[0], []) if len(writers) == 1 else (None, writers)


def _told(line: Line, heard: Message) -> list[Reminder]:
    """Returns the coming visits that the phone knew of when it sent a text."""
    # A text that waits for another try has told nobody anything.
    unsent = [message for message in line.messages if message.status == "pending"]
    standing = (r for r in line.reminders if r.stands and not any(map(r.is_told_in, unsent)))
    return [r for r in standing if r.sent_at and r.sent_at <= heard.at < r.starts_at]


def _is_one_day(change: LineChange, reminders: Sequence[Reminder]) -> bool:
    return len({(r.patient, r.day(change.profile.timezone)) for r in reminders}) == 1


def _asks_of_other(change: LineChange, told: Sequence[Reminder]) -> bool:
    """Tells whether our last text was about none of these visits, but another or a survey's."""
    survey, last = change.survey, change.line.last_out()
    if survey is None or (last and last.purpose == "reminder"):
        return _called_one_off(change.line)
    return not any(
        r.patient == survey.patient and survey.appointment in (None, r.appointment) for r in told
    )


def _called_one_off(line: Line) -> bool:
    """Tells whether our last text only said that a visit is off."""
    told = line.told_in(last) if (last := line.last_out()) else []
    return bool(told) and all(reminder.is_called_off for reminder in told)


def _is_yes_or_no(change: LineChange, text: str, language: str) -> bool:
    """Straight after a reminder, "yes" or "no" could be about the visit or the open question."""
    if any(character.isdigit() for character in text):
        return False
    reader = change.script.reader
    labels = tuple(change.script.phrasebook.say("yes_no", language).split())
    question = Question(kind="choice", labels=labels)
    return reader.agrees(text, language) or reader.answer(text, question, language) is not None
