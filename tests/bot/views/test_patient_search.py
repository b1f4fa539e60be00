from bot.records.patients import Patient
from bot.views import patient_search
from bot.views.patient_search import find_patients, likely_twins
from tests.support.clinic import JOE, MARIA
from tests.support.console import SUSAN


def ids(clinic, typed):
    return [patient.id for patient in find_patients(clinic.clinic, typed)]


def test_patients_are_found_as_staff_type_them(clinic):
    clinic.add_patient("MRN-7", first_name="José Mario", last_name="O'Núñez-Li", phone=JOE)
    for typed in ("mrn-7", "(202) 555-0142", "jose", "ONUNEZ, josé", "li", "j onu"):
        assert ids(clinic, typed) == ["MRN-7"], typed
    assert ids(clinic, "mar") == ["MRN-7", "maria"]
    for typed in ("", " ", "?", "maria onunez", "marz", "555"):
        assert ids(clinic, typed) == [], typed


def test_a_preferred_name_a_caregivers_number_and_a_former_one_are_found(clinic):
    clinic.add_patient(phone=None, preferred_name="Bibi", caregiver=SUSAN)
    for typed in ("bibi ziel", SUSAN["phone"], MARIA):
        assert ids(clinic, typed) == ["maria"], typed


def test_twins_share_a_date_of_birth_and_a_name_or_phone(clinic):
    clinic.add_patient("name", phone=None)
    clinic.add_patient("phone", last_name="Brandt")
    clinic.add_patient("neither", last_name="Brandt", phone=JOE)
    clinic.add_patient("younger", first_name="Maria", birth_date="1985-03-14")
    twins = likely_twins(clinic.store, clinic.store.get(Patient, "maria"))
    assert {twin.id for twin in twins} == {"name", "phone"}


def test_an_exact_name_is_not_crowded_out(clinic, monkeypatch):
    monkeypatch.setattr(patient_search, "MOST_FOUND", 2)
    for number in range(8):
        clinic.add_patient(f"p{number}", first_name=f"Mariana{number}", last_name="Abad")
    assert "maria" in ids(clinic, "maria")
