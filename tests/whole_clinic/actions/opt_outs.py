"""Phones say stop and start, and staff record a patient's no or take it back."""

from bot.clinic.patient_status import lift_opt_out
from tests.whole_clinic.actions.choices import (
    STAFF,
    a_known_phone,
    a_patient,
    a_patient_who,
    a_phone,
    a_source,
    action,
    among,
    one_of,
    only_if,
)
from tests.whole_clinic.checks.rules import require
from tests.whole_clinic.model.terms import STILL_THEIR_NUMBER


def _silenced(model):
    stopped = [number for number, phone in model.phones.items() if phone.stopped]
    return sorted({*stopped, *(p.phone for p in model.patients.values() if p.said_no and p.phone)})


def _on_stopped_phones(model):
    return [p.id for p in model.patients.values() if model.phones[p.phone].stopped]


def _who_gave_their_year(model):
    return [p.id for p in model.patients.values() if p in model.phones[p.phone].gave_year_of]


class OptOuts:
    @action(1.5, phone=a_known_phone, words=one_of("STOP", "please stop texting me"))
    def opt_out(self, phone, words):
        model, state = self.model, self.model.phones[phone]
        confirms = words != "STOP" and not state.stopped
        elsewhere = [p for p in model.living_on(phone) if p.phone != phone]
        former = [p for p in model.former_holders_of(phone) if p in state.gave_year_of]
        bound = self._surely_bound(phone, former)
        reply = self.say(phone, words)
        expected = "no more texts" in reply if confirms else not reply
        require(expected, "only a plain request to stop is confirmed, and once", words, reply)
        model.stop(phone)
        # Twilio's own block would hide any text that we wrongly sent.
        self.clinic.twilio.blocked.discard(phone)
        self.seen["opt-out"] += 1
        if elsewhere or former:
            self._follow_stop(former, bound)
        self.safety.look_at_patients()

    @action(8, patient=among(_on_stopped_phones), phone=a_phone, source=a_source)
    def leave_stopped_phone(self, patient, phone, source):
        mover = self.patient(patient)
        only_if(self.model.phones[mover.phone].stopped and mover.phone != phone)
        had_said_no = mover.said_no
        if mover.caregiver:
            self.enter(patient, source, caregiver=mover.caregiver._replace(phone=phone))
        else:
            self.enter(patient, source, own_phone=phone)
        if not had_said_no:
            self.seen["stop in doubt" if mover.no_in_doubt else "stop that follows a patient"] += 1

    @action(
        2.5, patient=among(_who_gave_their_year), phone=a_phone, stops_first=one_of(True, False)
    )
    def stop_and_change_number(self, patient, phone, stops_first):
        mover = self.patient(patient)
        old = only_if(mover.phone)
        only_if(old != phone and not mover.caregiver)
        if stops_first:
            self.opt_out(old, "STOP")
            self.leave_stopped_phone(patient, phone, "staff")
        else:
            self.correct_phone(patient, phone, "staff")
            self.opt_out(old, "STOP")

    @action(5, phone=among(_silenced))
    def opt_in(self, phone):
        model = self.model
        only_if(phone in _silenced(model) and phone not in model.refused)
        # In an open survey, START is about the survey.
        only_if(not model.open_on(phone))
        refusers = [patient for patient in model.living_on(phone) if patient.said_no]
        self.say(phone, "START")
        model.start(phone)
        for patient in refusers:
            self.seen["START on a shared phone" if patient.said_no else "START lifts a no"] += 1
        self.safety.look_at_patients()

    @action(1, patient=a_patient)
    def say_no_to_staff(self, patient):
        self.model.set_no(self.patient(patient), True)
        self.call("POST", f"patients/{patient}/opt-out")
        self.seen["no given to staff"] += 1
        self.safety.look_at_patients()

    @action(3, patient=a_patient_who(lambda p: p.said_no))
    def ask_staff_for_texts(self, patient):
        only_if(self.patient(patient).said_no)
        self.model.set_no(self.patient(patient), False)
        lift_opt_out(self.clinic.clinic, patient, STAFF)
        self.seen["no lifted by staff"] += 1
        self.safety.look_at_patients()

    @action(8, patient=a_patient_who(lambda p: p.no_in_doubt), theirs=one_of(True, False))
    def say_whose_stop(self, patient, theirs):
        doubted = self.patient(patient)
        only_if(doubted.no_in_doubt)
        if theirs:
            self.say_no_to_staff(patient)
        else:
            self.ask_staff_for_texts(patient)
            doubted.held_at = self.model.now
        self.seen["stop was theirs" if theirs else "stop was not theirs"] += 1

    def _surely_bound(self, phone, former):
        """The one of its former patients whom this number's stop must follow, if any."""
        model, state = self.model, self.model.phones[phone]
        last, at = state.last_text
        is_fresh = not state.stopped and model.now - at < STILL_THEIR_NUMBER
        is_theirs = last in former and not (last.caregiver or last.dead or model.holders_of(phone))
        return last if is_fresh and is_theirs else None

    def _follow_stop(self, former, bound):
        """Lets a stop reach those whose texts go to another number, which takes the worker."""
        self.run_jobs()
        for patient in former:
            record = self.call("GET", f"patients/{patient.id}")
            is_out = record["opted_out"] and not record["opt_out_in_doubt"]
            # Whose text came last is unclear after a reply, so there the product may choose.
            if patient is bound or (is_out and not self.model.phones[patient.phone].stopped):
                self.seen["stop from a former number"] += not patient.said_no
                self.model.set_no(patient, True)
        self.work()
