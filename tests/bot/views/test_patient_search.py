from bot.views import patient_search
from bot.views.patient_search import find_patients
from tests.support.clinic import JOE


def ids(clinic, typed):
    return [patient.id for patient in find_patients(clinic.clinic, typed)]


def test_patients_are_found_as_staff_type_them(clinic):
    clinic.add_patient("MRN-7", first_name="José Mario", last_name="O'Núñez-Li", phone=JOE)
    for typed in ("mrn-7", "(202) 555-0142", "jose", "ONUNEZ, josé", "li", "j onu"):
        assert ids(clinic, typed) == ["MRN-7"], typed
    assert ids(clinic, "mar") == ["MRN-7", "maria"]
    for typed in ("", " ", "?", "maria onunez", "marz", "555"):
        assert ids(clinic, typed) == [], typed


def test_an_exact_name_is_not_crowded_out(clinic, monkeypatch):
    monkeypatch.setattr(patient_search, "MOST_FOUND", 2)
    for number in range(8):
        clinic.add_patient(f"p{number}", first_name=f"Mariana{number}", last_name="Abad")
    assert "maria" in ids(clinic, "maria")
