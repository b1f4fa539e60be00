"""Checks that a text goes only to somebody who may get it, and speaks to whoever reads it."""

from tests.whole_clinic.checks.rules import require
from tests.whole_clinic.model.terms import LONG_AGO


class ContactChecks:
    def __init__(self, model, seen):
        self.model, self.seen = model, seen

    def named(self, name, body):
        patient = next((p for p in self.model.patients.values() if p.name == name), None)
        require(patient, "a text has the present name of a patient on file", body)
        return patient

    def may_start(self, patient, phone, body, *, by_staff=False):
        model, caregiver = self.model, patient.caregiver
        require(patient.id in model.patients, "nothing goes to an erased patient", body)
        # Invariant 11. No import or API call clears these in the model.
        require(not patient.dead, "nothing goes about a patient who has died", body)
        require(not patient.said_no, "nothing goes to a patient who said no", body)
        require(patient.consent, "nothing goes without consent", body)
        require(not model.phones[phone].stopped, "nothing goes after an opt-out", body)
        require(not caregiver or caregiver.consent, "a caregiver must agree too", body)
        require(by_staff or not patient.death_in_doubt, "texts wait on a death in doubt", body)
        require(patient.phone == phone, "nothing goes to a former phone", phone, body)
        require(patient.in_window(model.now), "nothing goes outside the window", patient.zone, body)
        model.phones[phone].last_text = patient, model.now
        if not by_staff:
            self._count(patient)

    def may_ask(self, patient, phone, body, *, by_staff=False):
        self.may_start(patient, phone, body, by_staff=by_staff)
        quiet = self.model.now < self.model.phones[phone].quiet_until
        require(not quiet, "nothing is asked for a day after danger", body)

    def check_greeting(self, patient, body):
        rule = "a text greets whoever reads it"
        require(body.startswith(patient.greeting), rule, patient.greeting, body)

    def _count(self, patient):
        family = self.model.patients_on(patient.phone)
        self.seen["text to a caregiver"] += bool(patient.caregiver)
        self.seen["text to a parent"] += patient.is_child and not patient.caregiver
        self.seen["text with a preferred name"] += bool(patient.preferred_name)
        self.seen["text to the family of one who died"] += any(p.dead for p in family)
        self.seen["text to the family of one who said no"] += any(p.said_no for p in family)
        self.seen["text after a doubt was settled"] += patient.held_at > LONG_AGO
