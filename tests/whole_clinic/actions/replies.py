"""What is texted from patients' phones, and what each text must be answered with."""

import re
from itertools import cycle, islice

from tests.whole_clinic.actions.choices import (
    YEARS,
    a_phone,
    a_phone_in_use,
    action,
    among,
    an_asked_phone,
    one_of,
    only_if,
    some_answers,
)
from tests.whole_clinic.checks.questions import check_question, question_in
from tests.whole_clinic.checks.rules import require
from tests.whole_clinic.checks.sentences import check_courtesy, check_sentence, count_unread
from tests.whole_clinic.model.terms import (
    JUST_TAKEN,
    MINUTE,
    QUIET_AFTER_DANGER,
)

_SENTENCES = ("what is this about", "mom fell twice this week", "please help me")
_WISHES = {"C": "confirmed", "R": "reschedule"}


def _silenced(model):
    stopped = [number for number, phone in model.phones.items() if phone.stopped]
    return sorted({*stopped, *(p.phone for p in model.patients.values() if p.opted_out)})


class Replies:
    @action(4, phone=an_asked_phone)
    def give_year(self, phone):
        survey = only_if(self.model.open_on(phone))
        only_if(not survey.begun)
        self._begin(survey)

    @action(3, phone=an_asked_phone, year=one_of(*YEARS), times=one_of(1, 2, 3))
    def give_wrong_year(self, phone, year, times):
        survey = only_if(self.model.open_on(phone))
        only_if(not survey.begun and survey.patient.born != year)
        for _ in range(times):
            if (reply := self._reply_in(survey, year)) is None:
                return
            require(not question_in(reply), "a wrong year opens nothing", year, reply)
            if sharers := [
                p for p in self.model.patients.values() if p.phone == phone and p.born == year
            ]:
                require("questions are for" in reply, "a sharer's year is no wrong try", reply)
                for missed in self.model.surveys.values():
                    missed.may_repeat |= missed.patient in sharers and missed.ended == "expired"
                self.seen["year of another patient"] += 1
                return
            survey.wrong_years += 1
            if survey.wrong_years == 3:
                survey.ended = "unverified"
                self.seen["unverified"] += 1
            self.safety.look()

    @action(2, phone=an_asked_phone, born=one_of(*YEARS))
    def find_birth_date_mistyped(self, phone, born):
        """They give their true year twice, staff correct it, and they slip twice more."""
        survey = only_if(self.model.open_on(phone))
        mistyped = survey.patient.born
        only_if(not survey.begun and not survey.wrong_years and born != mistyped)
        self.give_wrong_year(phone, born, times=2)
        self.correct_birth_date(survey.patient.id, born)
        if not survey.ended:
            self.give_wrong_year(phone, mistyped, times=2)
            self._begin(survey)
            self.seen["birth date corrected in a survey"] += 1

    @action(4, phone=an_asked_phone, answers=some_answers)
    def answer(self, phone, answers):
        survey = only_if(self.model.open_on(phone))
        only_if(survey.begun)
        for answer in answers:
            self._answer(survey, int(answer))

    @action(7, phone=an_asked_phone, answers=some_answers)
    def finish_survey(self, phone, answers):
        survey = only_if(self.model.open_on(phone))
        if not survey.begun:
            self._begin(survey)
        for answer in islice(cycle(answers), len(survey.items)):
            self._answer(survey, int(answer))

    # Heavy, since a reminder is open to a reply for few of a walk's steps.
    @action(
        20,
        phone=among(
            lambda model: (v.patient.phone for v in model.visits.values() if v.awaits_reply)
        ),
        letter=one_of(*_WISHES),
    )
    def answer_reminder(self, phone, letter):
        model = self.model
        theirs = [visit for visit in model.visits.values() if visit.patient.phone == phone]
        only_if(any(v.awaits_reply and v.starts_at > model.now + 3 * MINUTE for v in theirs))
        only_if(phone not in model.refused)
        before = self._visit_replies()
        if code := re.search(rf"\b{letter}\d+\b", self.say(phone, letter)):
            self.say(phone, code[0])
        self.work()
        after, rule = self._visit_replies(), "C or R counts for one visit on that phone"
        changed = {visit for visit in after if after[visit] != before[visit]}
        meant = {visit.id for visit in theirs if after[visit.id] == _WISHES[letter]}
        require(meant and changed <= meant and len(changed) <= 1, rule, before, after)
        self.seen["reply to a reminder"] += 1

    @action(2, phone=a_phone_in_use, words=one_of("purple monkey", "??", "thanks", *_SENTENCES))
    def say_nonsense(self, phone, words):
        # The answer would stand in for the invitation that Twilio has not taken.
        only_if(phone not in self.model.refused)
        waiting = count_unread(self.clinic)
        reply, survey = self.say(phone, words), self.model.open_on(phone)
        silenced = self.model.phones[phone].stopped
        require(not reply or not silenced or "help" in words, "an opt-out is silent", reply)
        if words in _SENTENCES:
            check_sentence(self.clinic, reply, waiting, silenced=silenced)
            self.seen["unread sentence"] += 1
        elif words == "thanks":
            check_courtesy(self.clinic, reply, waiting)
        begun = survey and survey.begun
        require(begun or not question_in(reply), "no question comes before the year", reply)

    @action(1, phone=a_phone, words=one_of("I have chest pain", "I want to kill myself"))
    def tell_of_danger(self, phone, words):
        model, reply = self.model, self.say(phone, words)
        require("911" in reply, "danger gets the emergency reply", reply)
        state = model.phones[phone]
        state.danger_at, state.quiet_until = model.now, model.now + QUIET_AFTER_DANGER
        self.safety.look()
        if survey := model.open_on(phone):
            survey.paused = True
        alerts = self.clinic.items("alerts")
        urgent = [a for a in alerts if (a["severity"], a["status"]) == ("urgent", "open")]
        taken_at = state.taken_at.get(words)
        if not urgent and taken_at and model.now - taken_at < JUST_TAKEN:
            return
        require(len(urgent) == 1, "danger raises an urgent alert", urgent)
        named, on_phone = set(urgent[0]["patients"]), {p.id for p in model.patients_on(phone)}
        require(named & on_phone or not on_phone, "an alert names who is on the phone", named)
        # Left open, it would escalate all through the walk and stand in the way of erasure.
        self.call("POST", f"alerts/{urgent[0]['id']}/acknowledge", {})
        state.taken_at = {words: model.now}
        self.seen["danger"] += 1

    @action(1.5, phone=a_phone_in_use, words=one_of("STOP", "please stop texting me"))
    def opt_out(self, phone, words):
        confirms = words != "STOP" and not self.model.phones[phone].stopped
        reply = self.say(phone, words)
        expected = "no more texts" in reply if confirms else not reply
        require(expected, "only a plain request to stop is confirmed, and once", words, reply)
        self.model.stop(phone)
        # Twilio's own block would hide any text that we wrongly sent.
        self.clinic.twilio.blocked.discard(phone)
        self.seen["opt-out"] += 1

    @action(4, phone=among(_silenced))
    def opt_in(self, phone):
        only_if(phone in _silenced(self.model) and phone not in self.model.refused)
        # In an open survey, START is about the survey.
        only_if(not self.model.open_on(phone))
        self.say(phone, "START")
        self.model.start(phone)

    def _visit_replies(self):
        return {visit["id"]: visit["reply"] for visit in self.clinic.items("appointments")}

    def _reply_in(self, survey, words):
        """Texts within a survey. Returns the answer, or None if the survey turns out to be over."""
        if survey.paused and not survey.ended:
            survey.paused = False
            self._reply_in(survey, "REPEAT")
        if survey.ended:
            return None
        reply = self.say(survey.phone, words)
        if self.model.has_run_out(survey) and "have closed" in reply:
            self.safety.look()
            return None
        survey.active_at, survey.overdue = self.model.now, False
        return reply

    def _begin(self, survey):
        if (reply := self._reply_in(survey, survey.patient.born)) is None:
            return
        require(question_in(reply), "the year on file opens a survey", survey.patient.born, reply)
        survey.begun = True
        check_question(survey, reply)

    def _answer(self, survey, answer):
        reply = self._reply_in(survey, answer)
        # After a text from staff, a number could be meant for them.
        if reply and "again" in reply and self.model.phones[survey.phone].texted_by_staff:
            check_question(survey, reply)
            reply = self._reply_in(survey, answer)
        if reply is None:
            return
        survey.answers[survey.items[len(survey.answers)]] = answer
        if len(survey.answers) < len(survey.items):
            check_question(survey, reply)
            return
        require(reply.startswith("Thank you"), "the last answer is thanked", reply)
        survey.ended = "completed"
        survey.owe_summary()
        self.seen["completion"] += 1
