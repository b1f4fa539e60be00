"""Adding and changing patients and visits by hand, and texting one of them."""

import pytest

from bot.access.audit import AuditEntry
from bot.records.appointments import Appointment
from bot.records.patients import Patient
from tests.support.campaigns import add_campaign, book, shown, surveys
from tests.support.clinic import MARIA
from tests.support.console import console

INES = {"id": "0071", "first_name": "Inés", "last_name": "Muñoz", "phone": "202 555 0143"}


@pytest.fixture
def maria(clinic):
    return f"/console/patients/{clinic.store.ref(Patient, 'maria')}"


def acts_about(clinic, patient):
    return [a.what for e in clinic.store.each(AuditEntry, "patient", (patient,)) for a in e.acts]


def test_a_patient_is_added_with_the_name_of_who_stated_their_consent(clinic):
    cora = console(clinic, "coordinator")
    form = cora.get("/console/patients").follow("Add a patient")
    form.submit("Add the patient", **INES, consent="yes", medications="warfarin\nalbuterol PRN")
    ines = clinic.store.get(Patient, "0071")
    assert (ines.phone, ines.consent) == ("+12025550143", True)
    assert [(m.name, m.as_needed) for m in ines.medications] == [
        ("warfarin", False),
        ("albuterol", True),
    ]
    assert "Cora Diaz" in ines.consent_history[0].source
    assert cora.get("/console/patients").rows[0] == [
        "Inés Muñoz 0071",
        "",
        "(202) 555-0143",
        "",
        "Agreed",
    ]
    assert {"Added the patient", "Saw the list of patients"} <= set(acts_about(clinic, "0071"))


@pytest.mark.parametrize(
    ("change", "label"),
    [
        ({"id": "maria"}, "Patient id"),
        ({"id": ""}, "Patient id"),
        ({"consent": ""}, "Consent"),
        ({"phone": "555-0143"}, "Mobile phone"),
        ({"birth_date": "2099-01-01"}, "Date of birth"),
    ],
)
def test_a_fault_shows_at_its_field_and_stores_nothing(clinic, maria, change, label):
    form = console(clinic, "coordinator").get("/console/patients/new")
    page = form.submit("Add the patient", 422, **INES | {"consent": "yes"} | change)
    assert [error.startswith(label) for error in page.errors] == [True]
    assert [patient.first_name for patient in clinic.store.each(Patient)] == ["Maria"]


def test_saving_an_untouched_form_changes_nothing(clinic, maria):
    medicines = [{"name": "Calcium, vitamin D"}, {"name": "albuterol", "as_needed": True}]
    clinic.add_patient(medications=medicines, clinician="Dr. New", language="fr", timezone="UTC")
    before = clinic.store.get(Patient, "maria")
    console(clinic, "coordinator").get(f"{maria}/edit").submit("Save")
    assert clinic.store.get(Patient, "maria") == before


def test_a_visit_is_booked_once_on_the_patients_clock_and_can_be_cancelled(clinic, maria):
    clinic.add_patient(timezone="America/Chicago")
    add_campaign(clinic)
    form = console(clinic, "coordinator").get(f"{maria}/visits/new")
    for _ in range(2):
        page = form.submit("Add the visit", day="2027-02-15", time="09:30")
    (visit,) = clinic.items("appointments")
    assert shown(visit["starts_at"]) == "02-15 10:30"
    assert "They will get a survey on Fri Feb 12" in page.text

    address = f"/console/patients/visits/{clinic.store.ref(Appointment, visit['id'])}"
    form = page.visitor.get(address)
    form.html.select_one("[name=status][value=booked]")["value"] = "cancelled"
    assert "Cancelled the visit. No texts are planned" in form.submit("Save").text
    assert clinic.items("appointments")[0]["status"] == "cancelled"


@pytest.mark.parametrize(
    ("day", "time", "words"),
    [
        ("2027-03-14", "02:30", "The clocks skip"),
        ("2026-02-15", "09:30", "have passed"),
        ("0001-01-01", "09:30", "Check the year"),
        ("2027-02-30", "09:30", "real date"),
        ("2027-02-15", "", "time of day"),
    ],
)
def test_an_impossible_visit_is_refused(clinic, maria, day, time, words):
    form = console(clinic, "coordinator").get(f"{maria}/visits/new")
    assert words in form.submit("Add the visit", 422, day=day, time=time).errors[0]


def test_a_visit_id_cannot_take_over_another_visit(clinic, maria):
    book(clinic, "02-15 10:00")
    form = console(clinic, "coordinator").get(f"{maria}/visits/new")
    assert form.submit("Add the visit", 422, id="v1", day="2027-02-16", time="09:30").errors


def test_pressing_twice_sends_one_survey_and_one_text(clinic, maria):
    cora = console(clinic, "coordinator")
    survey, text = cora.get(f"{maria}/survey"), cora.get(f"{maria}/text")
    assert survey.submit("Send the survey", 422).errors == ["Questionnaires: Choose at least one."]
    for _ in range(2):
        survey.submit("Send the survey", questionnaires="meds", parts="rand36:mental_health")
        text.submit("Send the text", body="Please phone us.")
    clinic.wait(minutes=5)
    assert [s["questionnaires"] for s in surveys(clinic)] == [["meds", "rand36:mental_health"]]
    assert clinic.received(MARIA).count("Please phone us.") == 1


def test_at_night_a_text_waits_and_the_page_says_until_when(clinic, maria):
    clinic.wait(hours=12)
    page = console(clinic, "coordinator").get(f"{maria}/text")
    assert "It will go on Tue Feb 9, 9:00 am" in page.text
    page.submit("Send the text", body="Please phone us.")
    clinic.wait(hours=10)
    assert clinic.received() == []
    clinic.wait(hours=2)
    assert clinic.received() == ["Please phone us."]


def test_after_stop_nothing_can_be_sent_even_from_a_page_that_was_open(clinic, maria):
    cora = console(clinic, "coordinator")
    open_page = cora.get(f"{maria}/text")
    clinic.text("STOP")
    assert "opted out" in open_page.submit("Send the text", 422, body="Hello").errors[0]
    for page in (cora.get(f"{maria}/text"), cora.get(f"{maria}/survey")):
        assert "opted out" in page.text
        assert not page.html.select("main form")
