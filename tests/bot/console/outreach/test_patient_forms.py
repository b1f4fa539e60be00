"""Adding and changing patients and visits by hand, and texting one of them."""

import pytest

from bot.records.appointments import Appointment
from bot.records.patients import Patient
from tests.support.campaigns import add_campaign, answer_meds, book, shown, surveys
from tests.support.clinic import JOE, MARIA
from tests.support.console import SUSAN, acts_about, console, page_of

INES = {"id": "0071", "first_name": "Inés", "last_name": "Muñoz", "phone": "202 555 0143"}
CAREGIVER = {
    "caregiver_name": "Susan Hale",
    "caregiver_phone": "202 555 0150",
    "caregiver_relationship": "daughter",
    "caregiver_consent": "yes",
}


@pytest.fixture
def maria(clinic):
    return page_of(clinic)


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
        ({"preferred_name": "x" * 201}, "Preferred name"),
        (CAREGIVER | {"caregiver_name": ""}, "Caregiver's name"),
        (CAREGIVER | {"caregiver_name": "Su\x00"}, "Caregiver's name"),
        (CAREGIVER | {"caregiver_phone": ""}, "Caregiver's mobile phone"),
        (CAREGIVER | {"caregiver_phone": "12"}, "Caregiver's mobile phone"),
        (CAREGIVER | {"caregiver_consent": ""}, "Caregiver's consent"),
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


def test_a_patient_with_no_phone_shows_on_every_page(clinic):
    cora = console(clinic, "coordinator")
    form = cora.get("/console/patients/new")
    page = form.submit("Add the patient", **INES | {"phone": ""}, consent="yes")
    assert "No phone number. No surveys or reminders go to them." in page.text
    parts = ("", "/edit", "/text", "/survey", "/visits/new", "/transcript", "/said-no", "/merge")
    for path in ("/console/patients", *(page.path + part for part in parts)):
        assert "None</" not in (html := cora.get(path).response.text) and "tel:None" not in html


def test_a_caregiver_is_added_gets_the_texts_and_is_removed(clinic, maria):
    cora = console(clinic, "coordinator")
    page = cora.get(f"{maria}/edit").submit("Save", **CAREGIVER, preferred_name="<b>Mia</b>")
    assert clinic.get("patients/maria")["caregiver"] == SUSAN
    assert "(202) 555-0150 Gets the texts Susan Hale (daughter), who agreed" in page.text
    assert "Goes by <b>Mia</b>" in page.text
    assert "Texts go to Susan Hale (daughter)" in cora.get("/console/patients").rows[0][2]
    page = cora.get(f"{maria}/edit").submit("Save", caregiver_consent="no")
    assert "The caregiver has not agreed to texts" in page.text
    page = cora.get(f"{maria}/edit").submit("Save", remove_caregiver="yes", preferred_name="")
    stored = clinic.store.get(Patient, "maria")
    assert (stored.caregiver, stored.preferred_name) == (None, None)
    assert "Former numbers (202) 555-0150 Until Mon Feb 8, 10:00 am · Cora Diaz" in page.text


def test_answers_given_by_the_caregiver_of_a_patient_with_no_phone_can_be_read(clinic, maria):
    clinic.add_patient(phone=None, caregiver=SUSAN)
    survey = clinic.invite()
    answer_meds(clinic, SUSAN["phone"])
    for path in (maria, f"/console/results/{survey}"):
        assert "No phone Susan Hale (daughter)" in console(clinic, "clinician").get(path).text
    assert clinic.get(f"surveys/{survey}/summary")


def test_a_form_opened_before_an_import_changes_only_what_was_touched(clinic, maria):
    form = console(clinic, "coordinator").get(f"{maria}/edit")
    news = {"phone": JOE, "consent": False, "caregiver": SUSAN, "medications": [], "deceased": True}
    clinic.add_patient(**news)
    form.submit("Save", 422, first_name="").submit("Save", first_name="Marie")
    stored = clinic.get("patients/maria")
    assert {name: stored[name] for name in news} == news
    assert stored["first_name"] == "Marie"


def test_two_caregivers_details_are_never_mixed(clinic, maria):
    clinic.add_patient(caregiver=SUSAN | {"consent": False})
    form = console(clinic, "coordinator").get(f"{maria}/edit")
    clinic.add_patient(caregiver={"name": "Tom Hale", "phone": JOE, "consent": False})
    form.submit("Save", caregiver_consent="yes")
    assert clinic.get("patients/maria")["caregiver"] == SUSAN


def test_a_new_caregiver_does_not_inherit_the_last_ones_yes(clinic, maria):
    clinic.add_patient(caregiver=SUSAN)
    form = console(clinic, "coordinator").get(f"{maria}/edit")
    page = form.submit("Save", 422, caregiver_name="Susan Ruiz", caregiver_phone="202-555-0151")
    assert clinic.get("patients/maria")["caregiver"] == SUSAN
    page.submit("Save", asked="yes")
    assert clinic.get("patients/maria")["caregiver"]["name"] == "Susan Ruiz"


def test_the_form_cannot_record_a_death(clinic, maria):
    console(clinic, "coordinator").post(f"{maria}/edit", deceased="yes")
    assert not clinic.get("patients/maria")["deceased"]


def test_a_visit_keeps_and_shows_its_setting(clinic, maria):
    form = console(clinic, "coordinator").get(f"{maria}/visits/new")
    page = form.submit("Add the visit", day="2027-02-15", time="09:30", setting="video")
    assert "By video" in page.text
    page = page.follow("Change the visit on").submit("Save", type="follow-up")
    assert "By video · follow-up" in page.text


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
