"""Deaths are recorded, texted, doubted and undone."""

from bot.clinic.patient_status import dismiss_death, record_death, undo_death
from tests.whole_clinic.actions.choices import (
    STAFF,
    a_patient,
    a_patient_who,
    a_phone_in_use,
    action,
    one_of,
    only_if,
)
from tests.whole_clinic.checks.rules import require
from tests.whole_clinic.model.terms import STILL_WRITING


class Deaths:
    @action(1.5, patient=a_patient, source=one_of("staff", "api", "roster"))
    def die(self, patient, source):
        died = self.patient(patient)
        only_if(not died.dead)
        if source == "staff":
            self.model.hear(died, source, {"dead": True})
            record_death(self.clinic.clinic, patient, STAFF)
            self.safety.look_at_patients()
        elif source == "api":
            self.enter(patient, source, dead=True)
        else:
            only_if(died.own_phone)
            self.import_roster_of_today(died)
        self.seen[f"death by {source}"] += died.dead

    @action(1, patient=a_patient)
    def text_of_patients_death(self, patient):
        died = self.patient(patient)
        only_if(died.phone and not died.dead)
        reply = self._text_of_death(died.phone, f"{died.name} passed away last week")
        require(not reply or f"no more texts about {died.name}" in reply, "condolences", reply)
        self.model.hear(died, "text", {"dead": True})
        self._let_news_arrive("death by text")

    @action(0.8, phone=a_phone_in_use)
    def text_of_spouses_death(self, phone):
        adults = [patient for patient in self.model.living_on(phone) if not patient.is_child]
        self._text_of_death(phone, "My wife passed away", in_doubt=only_if(adults))
        self._let_news_arrive("death in doubt")

    @action(0.6, phone=a_phone_in_use)
    def text_of_relatives_death(self, phone):
        living = only_if(self.model.living_on(phone))
        # A caregiver's father may well be the patient.
        in_doubt = [patient for patient in living if patient.caregiver and not patient.is_child]
        self._text_of_death(phone, "Can't make it, my father passed away", in_doubt)
        self._let_news_arrive("relative's death")

    @action(8, patient=a_patient_who(lambda p: p.death_in_doubt), theirs=one_of(True, False, False))
    def say_whose_death(self, patient, theirs):
        only_if(self.patient(patient).death_in_doubt)
        if theirs:
            self.die(patient, "staff")
        else:
            self.model.settle_death(self.patient(patient))
            dismiss_death(self.clinic.clinic, patient, STAFF)
            self.safety.look_at_patients()
        self.seen["death was theirs" if theirs else "death was not theirs"] += 1

    @action(4, patient=a_patient_who(lambda p: p.dead))
    def undo_death(self, patient):
        only_if(self.patient(patient).dead)
        self.model.undo_death(self.patient(patient))
        undo_death(self.clinic.clinic, patient, STAFF)
        self.seen["death undone"] += 1
        self.safety.look_at_patients()

    def _text_of_death(self, phone, words, in_doubt=()):
        model, state, survey = self.model, self.model.phones[phone], self.model.open_on(phone)
        only_if(phone not in model.refused)
        # In the middle of their answers, the writer is taken for the patient.
        lately = survey and model.now - max(survey.active_at, state.heard_at) <= STILL_WRITING
        only_if(not (lately and survey.begun))
        reply = self.say(phone, words)
        is_kind = not reply if state.stopped else "sorry for your loss" in reply
        require(is_kind, "word of a death gets sympathy, unless the phone is silenced", reply)
        if survey:
            survey.out_of_view = True
        for patient in in_doubt:
            model.doubt_death(patient)
        return reply

    def _let_news_arrive(self, what):
        # The worker carries it from the phone to the patient's record.
        self.work()
        self.safety.look_at_patients()
        self.seen[what] += 1
