"""Patients are added, corrected, merged and erased."""

from bot.clinic.merging import merge_patients
from tests.whole_clinic.actions.choices import (
    CAREGIVERS,
    STAFF,
    YEARS,
    ZONES,
    a_clinician,
    a_name,
    a_patient,
    a_patient_who,
    a_phone,
    a_source,
    action,
    new_id,
    one_of,
    only_if,
    sometimes,
)
from tests.whole_clinic.checks.rules import require
from tests.whole_clinic.model.people import Caregiver, Patient

_MOST_PATIENTS = 7
_mostly_yes = one_of(*[True] * 7, False)


class PatientRecords:
    @action(
        6,
        patient=new_id("p"),
        first_name=a_name,
        born=one_of(*YEARS),
        own_phone=sometimes(0.92, a_phone),
        zone=one_of(*ZONES),
        clinician=a_clinician,
        consent=_mostly_yes,
    )
    def add_patient(self, patient, **details):
        only_if(len(self.model.patients) < _MOST_PATIENTS and patient not in self.used)
        self._take_name(details["first_name"])
        self.used.add(patient)
        added = self.model.patients[patient] = Patient(patient, **details)
        added.in_api, added.numbers = added.details, {added.phone} - {None}
        self.enter(patient, "api")

    @action(1, patient=a_patient, name=a_name, source=a_source)
    def rename(self, patient, name, source):
        self.enter(patient, source, first_name=self._take_name(name))

    @action(1, patient=a_patient, name=sometimes(0.8, a_name), source=a_source)
    def set_preferred_name(self, patient, name, source):
        only_if(self.patient(patient).preferred_name != name)
        self.enter(patient, source, preferred_name=name and self._take_name(name))

    @action(2, patient=a_patient, born=one_of(*YEARS), source=a_source)
    def correct_birth_date(self, patient, born, source):
        only_if(self.patient(patient).born != born)
        self.enter(patient, source, born=born)

    @action(1.5, patient=a_patient, phone=sometimes(0.85, a_phone), source=a_source)
    def correct_phone(self, patient, phone, source):
        only_if(self.patient(patient).own_phone != phone)
        self.enter(patient, source, own_phone=phone)

    @action(2, patient=a_patient_who(lambda p: not p.phone), phone=a_phone, source=a_source)
    def give_phone(self, patient, phone, source):
        self.correct_phone(patient, phone, source)

    @action(
        2.5,
        patient=a_patient,
        name=one_of(*CAREGIVERS),
        phone=a_phone,
        consent=one_of(True, True, True, False),
        source=a_source,
    )
    def set_caregiver(self, patient, source, **caregiver):
        earlier = self.patient(patient).caregiver
        only_if(earlier != Caregiver(**caregiver))
        self.enter(patient, source, caregiver=Caregiver(**caregiver))
        self.seen["caregiver changed"] += bool(earlier)

    @action(2, patient=a_patient_who(lambda p: p.caregiver and not p.caregiver.consent))
    def record_caregivers_consent(self, patient):
        caregiver = only_if(self.patient(patient).caregiver)
        self.enter(patient, "staff", caregiver=caregiver._replace(consent=True))

    @action(1.5, patient=a_patient_who(lambda p: p.caregiver), source=a_source)
    def remove_caregiver(self, patient, source):
        only_if(self.patient(patient).caregiver)
        self.enter(patient, source, caregiver=None)
        self.seen["caregiver removed"] += 1

    @action(1.5, patient=a_patient, zone=one_of(*ZONES), source=a_source)
    def correct_zone(self, patient, zone, source):
        only_if(self.patient(patient).zone != zone)
        self.enter(patient, source, zone=zone)

    @action(2, patient=a_patient, clinician=a_clinician, source=a_source)
    def change_clinician(self, patient, clinician, source):
        only_if(self.patient(patient).clinician != clinician)
        self.enter(patient, source, clinician=clinician)

    @action(1, patient=a_patient, source=a_source)
    def withdraw_consent(self, patient, source):
        only_if(self.patient(patient).consent)
        self.enter(patient, source, consent=False)

    @action(5, patient=a_patient_who(lambda p: not p.consent), source=a_source)
    def give_consent(self, patient, source):
        only_if(not self.patient(patient).consent)
        self.enter(patient, source, consent=True)

    @action(1, kept=a_patient, other=a_patient)
    def merge(self, kept, other):
        model, stays, goes = self.model, self.patient(kept), self.patient(other)
        only_if(stays is not goes)
        self.seen["merge"] += 1
        self.seen["merge that brings a no or a death"] += goes.said_no or goes.dead
        row = model.roster.get(goes)
        if row and (row["dead"] or not row["consent"]):
            # Under the old id, only a row that is merely stale is walked.
            del model.roster[goes]
        model.merge(stays, goes)
        merge_patients(self.clinic.clinic, kept, other, STAFF)
        self.safety.look_at_patients()

    @action(1, patient=a_patient)
    def erase(self, patient):
        self.model.erase(self.patient(patient))
        self.call("DELETE", f"patients/{patient}")
        for campaign in self.clinic.items("campaigns"):
            listed = campaign["patients"] if isinstance(campaign["patients"], list) else []
            require(patient not in listed, "an erased patient leaves campaigns' lists", campaign)

    def _take_name(self, name):
        # No name comes twice, so a text tells whom it is for and whether its name is stale.
        only_if(name not in self.used)
        self.used.add(name)
        return name
