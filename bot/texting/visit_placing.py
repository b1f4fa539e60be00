"""Puts a wish on the visits that it is surely for, and else asks or leaves it to staff."""

import re
from collections.abc import Sequence
from functools import cached_property

from bot.records.appointments import VisitWish
from bot.records.messages import Message
from bot.records.reminders import Reminder
from bot.texting.event_handlers import flag_unread
from bot.texting.line_change import LineChange
from bot.texting.visit_answers import VisitAnswer
from bot.texting.visit_context import (
    asks_of_other,
    called_one_off,
    is_one_day,
    open_to_reply,
    reminded_of,
)
from bot.texting.visit_wishes import (
    note_unplaced_wish,
    note_wish,
    note_wish_for_other_time,
    only_coming_visit,
    unplaced_tasks,
)
from flows.events import Event
from flows.reading import VisitReply
from flows.reading.small_talk import may_be_urgent
from flows.reading.visit_replies import only_agrees, tag_visits
from flows.reading.visit_times import fits_visit

# These mean something only after a text of ours that offers them.
CODES = re.compile(r"(?i)\W*(?:[cr]\W*(?:\d\W*)?)+")
_OUTDATED = "They answered a reminder, but the visit has changed since. Phone them."
_OTHER_TIME = "They say that they will come, but name another day or time. Read it, and phone them."


class Placing:
    def __init__(self, change: LineChange, heard: Message, answer: VisitAnswer) -> None:
        self._change, self._heard, self._answer = change, heard, answer
        line, last = change.line, change.line.last_out()
        # What we had asked "Which visit?" about, if that is still the last text on the phone.
        self._codes, wish = line.offered_codes, line.take_wish()
        self.held = wish if last and last.purpose in ("notice", "help") else None

    @cached_property
    def told(self) -> list[Reminder]:
        return open_to_reply(self._change, self._heard)

    @property
    def offered(self) -> list[Reminder]:
        return [r for r in self.told if not self._codes or r.code in self._codes]

    def fits(self, reminder: Reminder) -> bool:
        """Tells whether the text names no day or time but this visit's."""
        starts = reminder.slot(self._change.profile.timezone).local
        return fits_visit(self._heard.body, starts, self._heard.at)

    def place(self, replies: Sequence[VisitReply]) -> list[Event] | None:
        """Acts on each wish if all their visits are sure, and else on none."""
        wishes: dict[VisitWish, list[Reminder]] = {}
        says_more = any(reply.says_more for reply in replies)
        if not all(map(self._is_of_a_patient, replies)):
            return None
        if self._may_confirm_a_request():
            flag_unread(self._change, self._heard)
            self._hand_on(says_more)
            return self._answer.request_stands()
        for reply in replies:
            wish = reply.wish
            assert wish
            named = self._named(reply.name)
            theirs = [r for r in self.told if not named or r.patient in named]
            if theirs and not any(map(self.fits, theirs)):
                return self._take_other_time(replies, theirs)
            pool = list(filter(self.fits, theirs))
            if not pool or (not named and self._may_mean_another(reply)):
                return self._take_unprompted(reply, named) if len(replies) == 1 else None
            if self.held == wish and reply.every:
                pool = [r for r in pool if r in self.offered] or pool
            if self._may_be_anyone(reply) or not (meant := self._meant(reply, pool)):
                self._hand_on(says_more)
                if len(replies) > 1:
                    flag_unread(self._change, self._heard)
                return self.ask_which(pool, wish)
            known = wishes.setdefault(wish, [])
            known += [reminder for reminder in meant if reminder not in known]
        self._hand_on(says_more)
        return self._accept(wishes)

    def note_for_staff(self, reply: VisitReply) -> None:
        """Notes a request to cancel without asking which visit, since staff are in touch."""
        change, heard, named = self._change, self._heard, self._named(reply.name)
        patients = [p for p in change.patients if not named or p.id in named]
        # Staff may have written of any visit, reminded or not.
        visit = None if reply.whose else only_coming_visit(change, patients, self.fits)
        if visit:
            self._is_from([visit.patient])
            note_wish(change, heard, [visit], "cancel_requested")
        else:
            note_wish_for_other_time(change, heard, (p.id for p in patients), "cancel_requested")

    def _named(self, name: str | None) -> list[str]:
        return [p.id for p in self._change.patients if name in (p.called, p.first_name)]

    def _is_of_a_patient(self, reply: VisitReply) -> bool:
        """From a patient's own phone, "my son can't come" is about who brings them."""
        patients, now = self._change.patients, self._change.now
        return reply.whose != "kin" or len(patients) > 1 or any(p.proxy(now) for p in patients)

    def _may_be_anyone(self, reply: VisitReply) -> bool:
        return reply.whose is not None and not reply.every and len(self._change.patients) > 1

    def _may_confirm_a_request(self) -> bool:
        """Tells whether "confirm" may be said of a request to move or cancel, not of the visit."""
        change, heard = self._change, self._heard
        if not only_agrees(tag_visits(heard.body)):
            return False
        coming = [r for r in change.line.reminders if r.starts_at > heard.at]
        asked_at = [r.replied_at for r in coming if r.replied_at and r.reply != "confirmed"]
        # After a newer reminder, it answers that.
        latest = max((r.sent_at for r in self.told if r.sent_at), default=None)
        return bool(unplaced_tasks(change)) or any(not latest or at >= latest for at in asked_at)

    def _may_mean_another(self, reply: VisitReply) -> bool:
        """Tells whether words of moving or cancelling may be for a visit that we cannot offer."""
        line = self._change.line
        if reply.wish == "confirmed" or reply.which or self.held:
            return False
        if CODES.fullmatch(self._heard.body):
            return called_one_off(line)
        hides_one = len(self.told) < len(reminded_of(line, self._heard))
        return hides_one or asks_of_other(self._change, self.told)

    def _meant(self, reply: VisitReply, pool: list[Reminder]) -> list[Reminder]:
        """Returns the visits that a reply is surely for, or none."""
        if reply.which:
            return [r for r in pool if r.code == reply.which]
        if reply.every:
            # After three visits of two patients, "both" could be either pair.
            is_sure = len({r.patient for r in pool}) == 1 or len({r.code for r in pool}) == 2
            return pool if is_sure or self.held == reply.wish else []
        latest = max(r.sent_at for r in pool if r.sent_at)
        settled = [r for r in pool if r.reply == reply.wish and (r.replied_at or latest) < latest]
        meant = [r for r in pool if r not in settled]
        if len({r.code for r in meant}) == 1:
            return meant
        # After R for one of a day's visits, C may be for the others, or a change of mind.
        is_mixed = len({r.reply in (None, "confirmed") for r in meant}) > 1
        confirms_day = reply.wish == "confirmed" and is_one_day(self._change, meant)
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

    def ask_which(self, pool: list[Reminder], wish: VisitWish) -> list[Event]:
        self._change.line.hold_wish(wish, sorted({reminder.code for reminder in pool}))
        patients = [reminder.patient for reminder in pool]
        self._is_from(patients)
        if wish != "confirmed":
            # They may never say which.
            note_unplaced_wish(self._change, self._heard, patients, wish)
        return self._answer.which(pool, wish)

    def _take_other_time(
        self, replies: Sequence[VisitReply], reminders: Sequence[Reminder]
    ) -> list[Event]:
        """Leaves to staff a wish that names a day or time which is no reminded visit's."""
        change, heard = self._change, self._heard
        if requests := [r for r in replies if r.wish != "confirmed"]:
            for reply in requests:
                assert reply.wish
                patients = self._named(reply.name) or [patient.id for patient in change.patients]
                self._is_from(patients)
                note_wish_for_other_time(change, heard, patients, reply.wish)
            self._hand_on(any(reply.says_more for reply in replies))
            return self._answer.say("wish_noted")
        self._is_from([reminder.patient for reminder in reminders])
        self._answer.with_numbers = may_be_urgent(heard.body)
        if any(reminder.outdated_at for reminder in reminders):
            flag_unread(change, heard, _OUTDATED)
            return self._answer.say("visit_outdated")
        flag_unread(change, heard, _OTHER_TIME)
        return self._answer.other_time(reminders)

    def _take_unprompted(self, reply: VisitReply, named: Sequence[str]) -> list[Event] | None:
        """Takes a wish that follows no reminder. The answer gives no visit away."""
        change, heard, wish = self._change, self._heard, reply.wish
        patients = [p for p in change.patients if not named or p.id in named]
        if wish is None or not patients or reply.which or CODES.fullmatch(heard.body):
            return None
        if wish == "confirmed":
            ids = [patient.id for patient in patients]
            asked = [r for r in change.line.reminders if r.patient in ids and r.told == "nothing"]
            if not all(map(self.fits, asked)) or (len(asked) != 1 and not unplaced_tasks(change)):
                return None
            self._hand_on(reply.says_more)
            note_wish(change, heard, asked if len(asked) == 1 else [], wish)
            note_unplaced_wish(change, heard, (), wish)
            return self._answer.say("wish_withdrawn")
        self._hand_on(reply.says_more)
        if visit := only_coming_visit(change, patients, self.fits):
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
