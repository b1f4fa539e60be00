"""Staff add, correct and erase patients."""

from tests.whole_clinic.actions.choices import (
    YEARS,
    ZONES,
    a_clinician,
    a_name,
    a_patient,
    a_phone,
    action,
    among,
    new_id,
    one_of,
    only_if,
)
from tests.whole_clinic.checks.rules import require
from tests.whole_clinic.model.records import Patient

_MOST_PATIENTS = 6


class PatientRecords:
    @action(
        4,
        patient=new_id("p"),
        name=a_name,
        born=one_of(*YEARS),
        phone=a_phone,
        zone=one_of(*ZONES),
        clinician=a_clinician,
        consent=one_of(*[True] * 7, False),
    )
    def add_patient(self, patient, **details):
        only_if(len(self.model.patients) < _MOST_PATIENTS and patient not in self.used)
        self._take_name(details["name"])
        self.used.add(patient)
        self.model.patients[patient] = Patient(patient, **details)
        self._save_patient(patient)

    @action(2, patient=a_patient, name=a_name)
    def rename(self, patient, name):
        self.patient(patient).name = self._take_name(name)
        self._save_patient(patient)

    @action(3, patient=a_patient, born=one_of(*YEARS))
    def correct_birth_date(self, patient, born):
        only_if(self.patient(patient).born != born)
        self.model.change_birth_year(self.patient(patient), born)
        self._save_patient(patient)

    @action(2, patient=a_patient, phone=a_phone)
    def correct_phone(self, patient, phone):
        only_if(self.patient(patient).phone != phone)
        self.model.change_phone(self.patient(patient), phone)
        self._save_patient(patient)

    @action(2, patient=a_patient, zone=one_of(*ZONES))
    def correct_zone(self, patient, zone):
        self.patient(patient).zone = zone
        self._save_patient(patient)

    @action(2, patient=a_patient, clinician=a_clinician)
    def change_clinician(self, patient, clinician):
        self.model.change_clinician(self.patient(patient), clinician)
        self._save_patient(patient)

    @action(1.5, patient=a_patient)
    def withdraw_consent(self, patient):
        only_if(self.patient(patient).consent)
        self.model.change_consent(self.patient(patient), False)
        self._save_patient(patient)

    @action(
        4, patient=among(lambda model: (p.id for p in model.patients.values() if not p.consent))
    )
    def give_consent(self, patient):
        only_if(not self.patient(patient).consent)
        self.model.change_consent(self.patient(patient), True)
        self._save_patient(patient)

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

    def _save_patient(self, patient_id):
        patient = self.patient(patient_id)
        body = {
            "first_name": patient.name,
            "last_name": "Zielinski",
            "birth_date": f"{patient.born}-03-14",
            "phone": patient.phone,
            "timezone": patient.zone,
            "clinician": patient.clinician,
            "consent": patient.consent,
            "medications": [{"name": "metformin"}],
        }
        self.call("PUT", f"patients/{patient.id}", body)
