import json

import pytest

from bot.clinic.patient_status import undo_death
from bot.ehr.visit_pull import pull
from bot.records.patients import Patient
from bot.records.tasks import Task
from scoring.model import fingerprint
from tests.support.campaigns import add_campaign
from tests.support.ehr import outcome
from tests.support.fhir import MRN, ROSA, appointment, mobile, patient, practitioner, prescription

OTHER = "+12025550153"


def reasons(report):
    return {skipped.record: skipped.reason for skipped in report.skipped}


def add_rosa(clinic, id="p1", **fields):
    known = {"first_name": "Rosa", "last_name": "Okafor", "birth_date": "1961-05-02", "phone": ROSA}
    return clinic.add_patient(id, **known | {"clinician": None} | fields)


def medicines(clinic, id="p1"):
    return [(m["name"], m["as_needed"]) for m in clinic.get(f"patients/{id}")["medications"]]


def test_visits_come_with_their_patients_clinicians_and_medicines(open_clinic_with, any_ehr):
    pain = {"asNeededCodeableConcept": {"text": "for pain"}}
    statin = {"resourceType": "Medication", "id": "x", "code": {"text": "simvastatin 20 MG"}}
    any_ehr.put(
        patient(communication=[{"language": {"coding": [{"code": "es-MX"}]}}]),
        practitioner(),
        appointment("a1", "Patient/p1", "Practitioner/d1", appointmentType={"text": "Follow-up"}),
        appointment("past", start="2027-02-01T09:00:00Z"),
        appointment("far", start="2027-06-01T09:00:00Z"),
        appointment("off", status="cancelled"),
        statin | {"id": "m1", "code": {"text": "Warfarin Sodium 5 MG Oral Tablet"}},
        prescription("r1", "lisinopril 10 MG Oral Tablet", authoredOn="2026-01-01"),
        prescription("r2", medicationReference={"reference": "Medication/m1"}),
        prescription("r3", medicationReference={"reference": "#x"}, contained=[statin]),
        prescription("r4", "albuterol", dosageInstruction=[{"asNeededBoolean": True}]),
        prescription("r5", "ibuprofen", dosageInstruction=[pain]),
        prescription("r6", "senna", dosageInstruction=[{"text": "1 at night PRN"}]),
        prescription("r7", "lisinopril 5 MG", dosageInstruction=[pain], authoredOn="2026-02-01"),
        prescription("r8", "digoxin", status="stopped"),
        prescription("r9", "aspirin", doNotPerform=True),
        prescription("r10", "lithium", patient="p2"),
    )
    clinic = open_clinic_with(fhir_url=any_ehr.url)
    pull(clinic.clinic)
    [visit] = clinic.items("appointments")
    assert [visit[name] for name in ("id", "patient", "clinician", "type", "starts_at")] == [
        *("a1", "p1", "d1", "Follow-up", "2027-02-12T09:30:00-05:00")
    ]
    rosa = clinic.get("patients/p1")
    assert [rosa[name] for name in ("first_name", "phone", "birth_date", "language")] == [
        *("Rosa", ROSA, "1961-05-02", "es")
    ]
    assert medicines(clinic) == [
        *[("warfarin", False), ("simvastatin", False), ("albuterol", True)],
        *[("ibuprofen", True), ("senna", True), ("lisinopril", False)],
    ]
    assert clinic.get("clinicians/d1")["name"] == "Dr. Ana Reyes"
    assert rosa["consent"] is False
    survey = clinic.request("POST", "surveys", {"patient": "p1", "questionnaires": ["meds"]})
    assert survey.status_code == 409


def test_visits_that_move_are_cancelled_or_vanish(open_clinic_with, any_ehr):
    ids = ["moved", "later", "off", "gone", "here"]
    any_ehr.put(patient(), *map(appointment, ids))
    clinic = open_clinic_with(fhir_url=any_ehr.url)
    pull(clinic.clinic)
    any_ehr.put(
        appointment("moved", start="2027-02-15T10:00:00Z"),
        appointment("later", start="2027-08-01T10:00:00Z"),
        appointment("off", status="cancelled"),
        appointment("here", status="arrived"),
    )
    any_ehr.delete("Appointment/gone")
    assert pull(clinic.clinic).cancelled == 2
    assert {v["id"]: (v["status"], v["starts_at"][:10]) for v in clinic.items("appointments")} == {
        "moved": ("booked", "2027-02-15"),
        "later": ("booked", "2027-08-01"),
        "off": ("cancelled", "2027-02-12"),
        "gone": ("cancelled", "2027-02-12"),
        "here": ("booked", "2027-02-12"),
    }
    any_ehr.put(appointment("off"))
    assert pull(clinic.clinic).cancelled == 0
    assert clinic.get("appointments/off")["status"] == "booked"


def test_a_server_that_ignores_filters_and_includes(linked, ehr):
    ehr.filters = ehr.includes = False
    ehr.put(
        patient(),
        appointment("a1", f"{ehr.url}/Patient/p1/_history/3"),
        appointment("past", start="2027-02-01T09:00:00Z"),
        appointment("far", start="2027-06-01T09:00:00Z"),
        appointment("off", status="proposed"),
        prescription("r1", "metformin"),
        prescription("r2", "digoxin", status="stopped"),
        prescription("r3", "lithium", patient="p2"),
    )
    assert not pull(linked.clinic).skipped
    assert [visit["id"] for visit in linked.items("appointments")] == ["a1"]
    assert medicines(linked) == [("metformin", False)]


def test_a_bad_record_stops_no_other_and_staff_see_why(linked, ehr):
    ehr.includes = False
    ehr.before = lambda request: outcome(500) if request.path.endswith("/broken") else None
    ehr.put(
        patient("mute", telecom=[mobile("555-0151")]),
        patient("nameless", name="Rosa"),
        patient("dead", deceasedDateTime="2027-01-02"),
        *(
            appointment(id, f"Patient/{id}")
            for id in ("mute", "nameless", "dead", "lost", "broken")
        ),
        appointment("day", start="2027-02-12"),
        appointment("group", "Patient/p1", "Patient/mute"),
        appointment("away", "https://other.example.org/Patient/p1"),
        patient(),
        appointment(),
        prescription("r1", medicationReference={"reference": "Medication/0", "display": "Drug"}),
    )
    pull(linked.clinic)
    assert [visit["id"] for visit in linked.items("appointments") if visit["id"] != "mute"] == [
        "a1"
    ]
    assert {found["id"]: found["phone"] for found in linked.items("patients")} == {
        "p1": ROSA,
        "mute": None,
    }
    assert linked.get("appointments/mute")["status"] == "booked"
    status = linked.get("ehr")
    shown = {one["record"]: one["reason"] for one in status["last_pull"]["skipped"]}
    expected = {
        "Patient/mute": "no area code",
        "Patient/nameless": "first and last name",
        "Patient/dead": "died",
        "Patient/lost": "does not have it",
        "Appointment/broken": "HTTP 500",
        "Appointment/day": "a date and a time",
        "Appointment/group": "several patients",
        "Appointment/away": "no Patient record",
        "MedicationRequest/r1": "no name",
    }
    assert shown.keys() == expected.keys()
    assert all(words in shown[record] for record, words in expected.items()), shown
    assert "Okafor" not in json.dumps(status)


def test_a_pull_keeps_consent_an_opt_out_and_what_the_ehr_lacks(linked, ehr):
    before = add_rosa(linked, language="es", timezone="America/Denver")
    linked.text("STOP", phone=ROSA)
    ehr.put(patient(birthDate="1961", telecom=[]), appointment())
    pull(linked.clinic)
    after = linked.get("patients/p1")
    assert all(after[f] == before[f] for f in ("phone", "birth_date", "language", "medications"))
    ehr.put(patient(telecom=[mobile(OTHER)]))
    pull(linked.clinic)
    after = linked.get("patients/p1")
    assert (after["phone"], after["consent"], after["opted_out"]) == (OTHER, True, True)
    assert after["timezone"] == "America/Denver"


def test_a_correction_by_staff_stands_until_the_ehr_changes(linked, ehr):
    ehr.put(patient(), appointment(), prescription("r1", "digoxin"))
    pull(linked.clinic)
    add_rosa(linked, phone=OTHER, medications=[])
    pull(linked.clinic)
    assert linked.get("patients/p1")["phone"] == OTHER
    assert medicines(linked) == [("digoxin", False)]
    ehr.put(patient(telecom=[mobile("202-555-0154")]))
    pull(linked.clinic)
    assert linked.get("patients/p1")["phone"] == "+12025550154"


def test_a_home_number_does_not_displace_the_one_that_consent_was_given_for(linked, ehr):
    add_rosa(linked, phone=OTHER)
    ehr.put(patient(telecom=[mobile(ROSA, use="home"), mobile(OTHER, use="old")]), appointment())
    for _ in range(2):
        assert "as old" in reasons(pull(linked.clinic))["Patient/p1"]
        assert linked.get("patients/p1")["phone"] == OTHER


def test_medicines_go_when_stopped_but_not_when_unreadable(linked, ehr):
    ehr.put(patient(), appointment(), prescription("r1", "digoxin"))
    pull(linked.clinic)
    ehr.put(prescription("r1", "digoxin", status="stopped"))
    ehr.before = lambda request: outcome(403) if "MedicationRequest" in request.path else None
    assert "left as they were" in reasons(pull(linked.clinic))["Patient/p1"]
    assert medicines(linked) == [("digoxin", False)]
    ehr.before = lambda request: None
    pull(linked.clinic)
    assert medicines(linked) == []


@pytest.mark.parametrize("visit", ["booked", "cancelled"])
@pytest.mark.parametrize("change", [{"deceasedBoolean": True}, {"active": False}])
def test_texts_end_for_a_patient_who_died_or_left(linked, ehr, change, visit):
    add_rosa(linked)
    ehr.put(patient(), appointment())
    pull(linked.clinic)
    survey = linked.invite(patient="p1")
    ehr.put(patient(**change), appointment(status=visit))
    pull(linked.clinic)
    pull(linked.clinic)
    assert linked.get("appointments/a1")["status"] == "cancelled"
    assert linked.survey(survey)["status"] == "cancelled"
    [task] = linked.store.each(Task, "patient", ("p1",))
    died = "deceasedBoolean" in change
    assert ("Tell their clinician" if died else "Withdraw their consent") in task.advice
    assert linked.get("patients/p1")["deceased"] is died


def test_a_recurring_campaign_stops_while_the_ehr_has_the_patient_as_dead(linked, ehr):
    add_rosa(linked)
    ehr.put(patient(), appointment())
    pull(linked.clinic)
    ehr.put(appointment(status="cancelled"))
    pull(linked.clinic)
    rounds = {"every": "1w", "rounds": 3, "starts_at": "2027-02-10T15:00:00Z"}
    add_campaign(linked, kind="recurring", patients=["p1"], **rounds)
    ehr.put(patient(deceasedBoolean=True))
    linked.wait(days=1)
    pull(linked.clinic)
    linked.wait(days=2)
    assert linked.received(ROSA) == []
    asked = linked.request("POST", "surveys", {"patient": "p1", "questionnaires": ["meds"]})
    assert asked.status_code == 409
    ehr.put(patient())
    pull(linked.clinic)
    linked.work()
    assert linked.received(ROSA) == []
    assert "no longer says" in " ".join(
        t.advice for t in linked.store.each(Task, "patient", ("p1",))
    )
    undo_death(linked.clinic, "p1", "admin@example.org")
    linked.work()
    assert len(linked.received(ROSA)) == 1


def test_roster_and_ehr_meet_on_the_record_number(open_clinic_with, ehr):
    clinic = open_clinic_with(fhir_url=ehr.url, fhir_patient_id_system=MRN)
    add_rosa(clinic, "M-p1")
    clinic.api("PUT", "appointments/row7", {"patient": "M-p1", "starts_at": "2027-02-12T14:30:00Z"})
    ehr.put(patient(), appointment(), patient("p2", identifier=[]), appointment("a2", "Patient/p2"))
    assert "FHIR_PATIENT_ID_SYSTEM" in reasons(pull(clinic.clinic))["Patient/p2"]
    assert [(found["id"], found["consent"]) for found in clinic.items("patients")] == [
        ("M-p1", True)
    ]
    ehr.put(appointment(status="cancelled"))
    pull(clinic.clinic)
    assert [(v["id"], v["status"]) for v in clinic.items("appointments")] == [("row7", "cancelled")]


def test_another_person_with_the_same_id_inherits_nothing(linked, ehr):
    before = linked.add_patient("p1", clinician=None)
    ehr.put(patient(), appointment())
    assert "another name or date of birth" in reasons(pull(linked.clinic))["Patient/p1"]
    assert linked.get("patients/p1") == before
    assert linked.items("appointments") == []


def test_the_leading_practitioner_is_the_clinician_and_keeps_their_details(linked, ehr):
    linked.add_clinician("d2")
    visit = appointment("a1", "Patient/p1", "Practitioner/d1", "PractitionerRole/r")
    visit["participant"][2]["type"] = [{"coding": [{"code": "PPRF"}]}]
    role = {"id": "r", "practitioner": {"reference": "Practitioner/d2"}}
    ehr.put(patient(), practitioner("d2"), role | {"resourceType": "PractitionerRole"}, visit)
    assert not pull(linked.clinic).skipped
    assert linked.get("appointments/a1")["clinician"] == "d2"
    assert linked.get("clinicians/d2")["email"] == "d2@example.org"


def test_hl7s_medicine_examples(linked, ehr, cases):
    paths = sorted((cases / "fhir").glob("hl7_medicationrequest*.json"))
    ehr.put(*(json.loads(path.read_text("utf-8")) for path in paths))
    ehr.put(patient("pat1"), appointment("a1", "Patient/pat1"))
    assert list(reasons(pull(linked.clinic))) == ["MedicationRequest/medrx002"]
    assert medicines(linked, "pat1") == [("chlorthalidone", False)]


def test_a_death_reaches_a_closed_record_and_an_admins_undoing_stands(linked, ehr):
    ehr.put(patient(), appointment())
    pull(linked.clinic)
    ehr.put(patient(active=False), appointment(status="cancelled"))
    pull(linked.clinic)
    ehr.put(patient(active=False, deceasedDateTime="2027-02-08"))
    linked.wait(days=1)
    pull(linked.clinic)
    assert linked.store.get(Patient, "p1").origins["deceased"].via == "ehr"
    undo_death(linked.clinic, "p1", "admin@example.org")
    linked.wait(days=1)
    pull(linked.clinic)
    assert not linked.get("patients/p1")["deceased"]
    assert len(list(linked.store.each(Task, "patient", ("p1",)))) == 1


OFFICIAL = {"use": "official", "family": "Okafor", "given": ["Rosa"]}


def called(clinic):
    rosa = clinic.store.get(Patient, "p1")
    return rosa.first_name, rosa.preferred_name


@pytest.mark.parametrize("use", ["usual", "nickname"])
def test_a_preferred_name_comes_and_goes_with_the_ehr(linked, ehr, use):
    ehr.put(patient(name=[OFFICIAL, {"use": use, "given": ["Rosie"]}]), appointment())
    pull(linked.clinic)
    assert called(linked) == ("Rosa", "Rosie")
    ehr.put(patient(name=[OFFICIAL, {"use": use, "given": ["ROSA"]}]))
    pull(linked.clinic)
    assert called(linked) == ("Rosa", None)


@pytest.mark.parametrize(("stored", "first"), [("Rosie", "Rosa"), ("Rosalia", "Rosalia")])
def test_a_usual_name_of_format_1_moves_once_and_its_correction_stays(linked, ehr, stored, first):
    ehr.put(patient(name=[OFFICIAL, {"use": "usual", "given": ["Rosie"]}]), appointment())
    pull(linked.clinic)
    rosa = linked.store.get(Patient, "p1")
    rosa.first_name, rosa.preferred_name = stored, None
    rosa.ehr.seen["first_name"] = fingerprint("Rosie")
    del rosa.ehr.seen["preferred_name"]
    linked.store.put(rosa)
    for _ in range(2):
        pull(linked.clinic)
        assert called(linked) == (first, "Rosie")


def test_a_patient_with_no_phone_takes_the_first_that_the_ehr_gets(linked, ehr):
    ehr.put(patient(telecom=[]), appointment())
    assert "without a phone" in reasons(pull(linked.clinic))["Patient/p1"]
    ehr.put(patient(telecom=[mobile(ROSA, use="home")]))
    assert not pull(linked.clinic).skipped
    assert linked.get("patients/p1")["phone"] == ROSA


@pytest.mark.parametrize(
    ("fields", "setting"),
    [
        ({"serviceType": [{"coding": [{"code": "448337001"}]}]}, "video"),
        ({"appointmentType": {"text": "Video Visit"}}, "video"),
        ({"appointmentType": {"text": "Telehealth"}, "serviceType": [{"text": "Phone"}]}, "phone"),
        ({"appointmentType": {"text": "Video EEG"}}, "in_person"),
    ],
)
def test_a_visit_is_remote_where_its_type_says_so(linked, ehr, fields, setting):
    ehr.put(patient(), appointment(**fields))
    pull(linked.clinic)
    assert linked.get("appointments/a1")["setting"] == setting


def test_a_setting_goes_with_the_type_that_gave_it_and_no_other_does(linked, ehr):
    ehr.put(patient(), appointment(appointmentType={"text": "Video visit"}))
    pull(linked.clinic)
    ehr.put(appointment(appointmentType={"text": "Follow-up"}))
    pull(linked.clinic)
    visit = linked.get("appointments/a1")
    assert visit["setting"] == "in_person"
    body = {name: visit[name] for name in ("patient", "starts_at", "type")}
    linked.api("PUT", "appointments/a1", body | {"setting": "phone"})
    pull(linked.clinic)
    assert linked.get("appointments/a1")["setting"] == "phone"


def test_a_merged_records_visit_is_the_kept_records(linked, ehr):
    add_rosa(linked)
    add_rosa(linked, "kept")
    linked.store.update(Patient, "p1", lambda old: setattr(old, "merged_into", "kept"))
    ehr.put(patient(), appointment())
    pull(linked.clinic)
    assert [visit["patient"] for visit in linked.items("appointments")] == ["kept"]
