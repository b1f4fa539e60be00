"""Patients answer reminders, and change their minds."""

import re
from contextlib import suppress

from tests.whole_clinic.actions.choices import (
    NotNow,
    a_setting,
    action,
    among,
    new_id,
    one_of,
    only_if,
)
from tests.whole_clinic.checks.rules import require
from tests.whole_clinic.model.terms import HOUR, MINUTE

_WISHES = {
    "C": "confirmed",
    "yes": "confirmed",
    "R": "reschedule",
    "Please cancel my appointment": "cancel_requested",
}
_CODE = re.compile(r"\b[CRX]\d+(?= for )")
_TASKS = {"reschedule": "reschedule", "cancel_requested": "cancel_request"}


def _answerable(model, phone):
    """The visits that a reply from this phone may be for, or none unless that is clear."""
    told = [(p, visit, told) for p in model.patients_on(phone) for visit, told in p.told.items()]
    coming = [each for each in told if each[2].starts_at > model.now]
    is_clear = all(
        told.awaits_reply and told.holds(patient, visit) and told.starts_at > model.now + 5 * MINUTE
        for patient, visit, told in coming
    )
    return [visit for _, visit, _ in coming] if is_clear and phone not in model.refused else []


def _reminded_phones(fewest):
    def find(model):
        phones = sorted({patient.phone for patient in model.patients.values() if patient.phone})
        return [phone for phone in phones if len(_answerable(model, phone)) >= fewest]

    return among(find)


def _within_reach(model):
    return [p.id for p in model.patients.values() if model.may_text(p) and p.in_window(model.now)]


class ReminderReplies:
    @action(
        6,
        visit=new_id("v"),
        patient=among(_within_reach),
        hours=one_of([5], [19], [22.5], [4, 5], [21, 22.5]),
        setting=a_setting,
        words=one_of(*_WISHES),
    )
    def book_late_and_answer(self, visit, patient, hours, setting, words):
        """The reminder is due at once, and is answered before another text follows it."""
        only_if(any(c.active and c.reminder_before for c in self.model.campaigns.values()))
        for number, ahead in enumerate(hours):
            self.book(f"{visit}-{number}", patient, ahead, None, setting)
        self.work()
        with suppress(NotNow):
            self.answer_reminder(self.patient(patient).phone, words)

    # Heavy, since a reminder is open to a reply for few of a walk's steps.
    @action(16, phone=_reminded_phones(1), words=one_of(*_WISHES))
    def answer_reminder(self, phone, words):
        self._answer_reminder(phone, words, every=False)

    @action(16, phone=_reminded_phones(2), words=one_of("C", "R"))
    def answer_for_all_visits(self, phone, words):
        self._answer_reminder(phone, words, every=True)

    def _answer_reminder(self, phone, words, every):
        model, wish = self.model, _WISHES[words]
        visits = {visit.id: visit for visit in only_if(_answerable(model, phone))}
        state = model.phones[phone]
        # With more, the phone would be taken for a robot.
        only_if(state.texts_in_a_row <= 3 or model.now - state.heard_at > HOUR)
        if words not in ("C", "R"):
            # Words may be about a survey or another visit, unless they follow the reminder.
            is_last = "Reply C to confirm" in self.clinic.received(phone)[-1]
            only_if(is_last and not model.open_on(phone) and model.now > model.outage.end)
        before, reply = self._visit_replies(), self.say(phone, words)
        if "no one reads" in reply and not all(map(model.may_text, model.holders_of(phone))):
            # The last reminder was for somebody who may no longer be texted.
            require(self._visit_replies() == before, "their reply counts for nobody else", reply)
            return
        if codes := _CODE.findall(reply):
            every, word = every and len(codes) > 1, "BOTH" if len(codes) == 2 else "ALL"
            reply = self.say(phone, word if every else codes[0])
        if "any visit stays" in reply or "Which visit" in reply:
            self._check_task(wish, visits.values(), reply)
            self.work()
            return
        self.work()
        after = self._visit_replies()
        changed = {visit for visit in after if after[visit] != before[visit]}
        meant = {visit for visit in visits if after[visit] == wish}
        rule = "a reply counts for visits that the phone was reminded of"
        require(meant and changed <= meant, rule, words, reply, before, after)
        if every and codes:
            require(len(meant) >= len(codes), "BOTH or ALL counts for each visit", codes, after)
            self.seen["reply for both visits"] += 1
        else:
            days = {(visits[visit].patient, visits[visit].day) for visit in changed}
            most = len(days if wish == "confirmed" else changed)
            require(most <= 1, "a reply counts for one visit, or confirms one day", before, after)
        self._check_task(wish, [visits[visit] for visit in meant], reply)
        self.seen[f"{words} to a reminder"] += 1
        self.seen["change of mind"] += any(before[visit] for visit in changed)

    def _check_task(self, wish, visits, reply):
        if wish == "confirmed":
            require("onfirmed" in reply, "a confirmation is answered", reply)
            return
        tasks = (task for task in self.clinic.items("tasks") if task["kind"] == _TASKS[wish])
        named = {patient for task in tasks for patient in task["patients"]}
        is_told = any(visit.patient.id in named for visit in visits)
        require(is_told, "a wish to move or cancel reaches staff", wish, reply)

    def _visit_replies(self):
        return {visit["id"]: visit["reply"] for visit in self.clinic.items("appointments")}
