"""What is texted from patients' phones, and what each text must be answered with."""

from itertools import cycle, islice

from tests.whole_clinic.actions.choices import (
    YEARS,
    a_phone,
    a_phone_in_use,
    action,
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
    QUIET_AFTER_DANGER,
)

_SENTENCES = ("what is this about", "mom fell twice this week", "please help me")


class Replies:
    @action(5, phone=an_asked_phone)
    def give_year(self, phone):
        survey = only_if(self.model.open_on(phone))
        only_if(not survey.begun)
        self._begin(survey)

    @action(5, phone=an_asked_phone, year=one_of(*YEARS), times=one_of(1, 2, 3))
    def give_wrong_year(self, phone, year, times):
        survey = only_if(self.model.open_on(phone))
        only_if(not survey.begun and survey.patient.born != year)
        for _ in range(times):
            if (reply := self._reply_in(survey, year)) is None:
                return
            require(not question_in(reply), "a wrong year opens nothing", year, reply)
            if sharers := [p for p in self.model.holders_of(phone) if p.born == year]:
                require("These questions are" in reply, "a sharer's year is no wrong try", reply)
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
        self.correct_birth_date(survey.patient.id, born, "staff")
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

    @action(10, phone=an_asked_phone, answers=some_answers)
    def finish_survey(self, phone, answers):
        survey = only_if(self.model.open_on(phone))
        if not survey.begun:
            self._begin(survey)
        for answer in islice(cycle(answers), len(survey.items)):
            self._answer(survey, int(answer))

    @action(4, phone=an_asked_phone)
    def answer_for_patient(self, phone):
        survey = only_if(self.model.open_on(phone))
        only_if(not survey.has_proxy)
        if (reply := self._reply_in(survey, "This is her daughter")) is None:
            return
        rule = "whoever answers for a patient may go on"
        require(f"answer for {survey.patient.name}" in reply, rule, reply)
        survey.has_volunteer = True
        # They may have given the earlier answers too.
        survey.answered_by_proxy |= bool(survey.answers)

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

    @action(1.5, phone=a_phone, words=one_of("I have chest pain", "I want to kill myself"))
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
        holders, former = model.holders_of(phone), model.former_holders_of(phone)
        named, rule = urgent[0]["patients"], "danger names all whose number it is or was"
        require(set(named) == {patient.id for patient in (*holders, *former)}, rule, named)
        self.seen["danger from a shared phone"] += len(holders) > 1
        self.seen["danger from a former number"] += bool(former)
        # Left open, it would escalate all through the walk and stand in the way of erasure.
        self.call("POST", f"alerts/{urgent[0]['id']}/acknowledge", {})
        state.taken_at = {words: model.now}
        self.seen["danger"] += 1

    def _reply_in(self, survey, words):
        """Texts within a survey. Returns the answer, or None if the survey turns out to be over."""
        if (survey.paused or survey.out_of_view) and not survey.ended:
            survey.paused = survey.out_of_view = False
            self._reply_in(survey, "REPEAT")
        if survey.ended:
            return None
        reply = self.say(survey.phone, words)
        # After a text about a visit, the answer does not speak of the questions.
        is_over = reply and ("have closed" in reply or "no one reads these texts" in reply)
        if self.model.has_run_out(survey) and is_over:
            self.safety.look()
            return None
        survey.active_at, survey.overdue = self.model.now, False
        self.model.phones[survey.phone].last_text = survey.patient, self.model.now
        return reply

    def _begin(self, survey):
        if (reply := self._reply_in(survey, survey.patient.born)) is None:
            return
        require(question_in(reply), "the year on file opens a survey", survey.patient.born, reply)
        survey.begun, patient, phone = True, survey.patient, self.model.phones[survey.phone]
        check_question(survey, reply)
        phone.gave_year_of.add(patient)

    def _answer(self, survey, answer):
        reply = self._reply_in(survey, answer)
        # After a text from staff, a number could be meant for them.
        if reply and "again" in reply and self.model.phones[survey.phone].texted_by_staff:
            check_question(survey, reply)
            reply = self._reply_in(survey, answer)
        if reply is None:
            return
        survey.answers[survey.items[len(survey.answers)]] = answer
        self.model.phones[survey.phone].texts_in_a_row = 0
        survey.answered_by_proxy |= survey.has_proxy
        self.seen["answer from somebody else"] += survey.has_volunteer
        if len(survey.answers) < len(survey.items):
            check_question(survey, reply)
            return
        require(reply.startswith("Thank you"), "the last answer is thanked", reply)
        survey.ended = "completed"
        survey.owe_summary()
        self.seen["completion"] += 1
