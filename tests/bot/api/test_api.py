from datetime import UTC, datetime
from urllib.parse import quote

import pytest

from tests.support.alerts import STRUGGLING, answer
from tests.support.campaigns import add_campaign, book
from tests.support.clinic import JOE, MARIA

PATIENT = {"first_name": "Ann", "last_name": "Lee", "phone": "(202) 555-0143", "consent": True}
SURVEY = {"patient": "maria", "questionnaires": ["meds"]}


@pytest.mark.parametrize("header", ["", "Bearer", "Bearer pv_wrong", "Basic dGVzdHM6"])
def test_nothing_is_served_without_a_token(clinic, header):
    response = clinic.request("GET", "patients", headers={"Authorization": header})
    assert response.status_code == 401
    assert response.headers["Content-Type"] == "application/problem+json"


def test_what_a_get_returns_can_be_put_back(clinic):
    stored = clinic.api("PUT", "patients/00417", PATIENT)
    assert (stored["phone"], stored["language"]) == ("+12025550143", "en")
    assert clinic.api("PUT", "patients/00417", clinic.get("patients/00417")) == stored


@pytest.mark.parametrize(
    ("path", "body", "field"),
    [
        ("patients/a", PATIENT | {"phone": "555-0143"}, "phone"),
        ("patients/a", PATIENT | {"consent": "yes"}, "consent"),
        ("patients/a", PATIENT | {"timezone": "Mars/Olympus"}, "timezone"),
        ("patients/a", PATIENT | {"birth_date": "2099-01-01"}, "birth_date"),
        ("patients/a", PATIENT | {"birthdate": "1950-01-01"}, "birthdate"),
        ("patients/a", PATIENT | {"first_name": "A\nB"}, "first_name"),
        ("patients/a", PATIENT | {"medications": [{}]}, "medications.0.name"),
        ("patients/a", PATIENT | {"medications": [None]}, "medications.0"),
        ("patients/a", PATIENT | {"medications": [{"name": "a", "prn": 1}]}, "medications.0.prn"),
        ("patients/a", PATIENT | {"medications": [{"name": "a" * 2000}]}, "medications"),
        ("patients/a", PATIENT | {"consent": None}, "consent"),
        ("patients/a%0A", PATIENT, "id"),
        ("patients/a", [], "body"),
        ("surveys", SURVEY | {"language": "es"}, "language"),
        ("clinicians/a", {"name": "A", "email": "a@example.org\nBcc: b"}, "email"),
        ("appointments/a", {"patient": "maria", "starts_at": "2027-03-01T09:00"}, "starts_at"),
        ("appointments/a", {"patient": "nobody", "starts_at": "2027-03-01T09:00Z"}, "patient"),
        ("surveys", SURVEY | {"questionnaires": ["nothing"]}, "questionnaires"),
        ("surveys", SURVEY | {"questionnaires": ["rand36:nothing"]}, "questionnaires"),
        ("surveys", SURVEY | {"patient": "nobody"}, "patient"),
    ],
)
def test_an_error_names_the_field(clinic, path, body, field):
    response = clinic.request("POST" if path == "surveys" else "PUT", path, body)
    assert response.status_code == 422
    assert [fault["field"] for fault in response.json()["errors"]] == [field]


@pytest.mark.parametrize(
    ("method", "path", "status"),
    [
        ("GET", "patients/nobody", 404),
        ("GET", "surveys/not-an-id", 404),
        ("GET", "nothing", 404),
        ("POST", "alerts/0123456789abcdef/resolve", 404),
        ("PATCH", "patients/maria", 405),
        ("GET", "patients?cursor=%00", 422),
        ("GET", "messages?cursor=x", 422),
    ],
)
def test_other_errors_are_problems_too(clinic, method, path, status):
    response = clinic.request(method, path)
    assert response.status_code == response.json()["status"] == status


def test_an_idempotency_key_makes_one_survey(clinic):
    key = {"Idempotency-Key": "one"}
    first, again = (clinic.request("POST", "surveys", SURVEY, headers=key) for _ in range(2))
    assert first.status_code == again.status_code == 201
    assert [survey["id"] for survey in clinic.items("surveys?patient=maria")] == [
        again.json()["id"]
    ]
    other = SURVEY | {"questionnaires": ["tsqm"]}
    assert clinic.request("POST", "surveys", other, headers=key).status_code == 422


def test_two_parts_of_one_instrument_stand_under_its_id(clinic):
    survey = clinic.invite("rand36:mental_health", "rand36:general_health")
    clinic.text("1958", 6, 6, 1, 6, 1, *[3] * 5)
    scores = clinic.survey(survey)["results"]["rand36"]["scores"]
    assert scores == {"mental_health": 100, "general_health": 50}


def test_a_list_pages_to_its_end(clinic):
    for number in range(12):
        clinic.add_patient(f"p{number}", phone=MARIA)
    assert len({patient["id"] for patient in clinic.items("patients?limit=5")}) == 13


def test_a_flagged_result_raises_an_alert_that_can_be_worked_through(clinic):
    survey = clinic.invite()
    clinic.text("1958", *[1] * 12)
    (alert,) = clinic.items("alerts?patient=maria")
    assert (alert["survey"], alert["severity"], alert["status"]) == (survey, "attention", "open")
    assert clinic.api("POST", f"alerts/{alert['id']}/acknowledge")["status"] == "acknowledged"
    resolved = clinic.api("POST", f"alerts/{alert['id']}/resolve", {"note": "Phoned her."})
    assert (resolved["status"], resolved["resolved"]["note"]) == ("resolved", "Phoned her.")
    assert clinic.api("POST", f"alerts/{alert['id']}/acknowledge") == resolved


@pytest.mark.parametrize("id", ["00417", "a b", "12/345", "50%", "a%2Fb", "x/export", "é?#+"])
def test_an_id_is_any_printable_text(clinic, id):
    path = f"patients/{quote(id, safe='')}"
    assert clinic.api("PUT", path, PATIENT)["id"] == clinic.get(path)["id"] == id
    visit = clinic.api("PUT", "appointments/a", {"patient": id, "starts_at": "2027-03-01T09:00Z"})
    assert clinic.api("GET", "appointments", params={"patient": id})["items"] == [visit]
    assert clinic.get(f"{path}/export")


def test_null_leaves_an_optional_field_out(clinic):
    nulls = dict.fromkeys(["language", "medications", "birth_date", "timezone", "clinician"])
    plain = clinic.api("PUT", "patients/a", PATIENT)
    assert clinic.api("PUT", "patients/a", PATIENT | nulls) == plain
    taking = PATIENT | {"medications": [{"name": "aspirin", "as_needed": None}]}
    assert clinic.api("PUT", "patients/a", taking)["medications"][0]["as_needed"] is False


def test_a_whole_number_may_be_written_with_a_point(clinic):
    assert add_campaign(clinic, budget=500.0)["budget"] == 500


def test_null_keeps_a_meaning_of_its_own(clinic):
    campaign = add_campaign(clinic, survey_before=None, reminder_before=None, status=None)
    assert (campaign["survey_before"], campaign["reminder_before"]) == ("3d", None)
    assert clinic.api("PUT", "campaigns/before", campaign) == campaign


@pytest.mark.parametrize(
    "written", ["2027-03-01T14:00:00Z", "2027-03-01T09:00-05:00", "2027-03-01 19:30:00.000+0530"]
)
def test_a_time_takes_any_offset(clinic, written):
    visit = clinic.api("PUT", "appointments/a", {"patient": "maria", "starts_at": written})
    assert datetime.fromisoformat(visit["starts_at"]) == datetime(2027, 3, 1, 14, tzinfo=UTC)


@pytest.mark.parametrize("name", ["appointments", "surveys", "alerts", "messages", "tasks"])
def test_a_list_is_filtered_by_patient_and_each_item_has_its_own_address(clinic, name):
    clinic.add_patient("joe", phone=JOE)
    for patient, phone in (("maria", MARIA), ("joe", JOE)):
        book(clinic, "03-01 09:00", visit=patient, patient=patient)
        answer(clinic, STRUGGLING, patient=patient, phone=phone)
        clinic.text("Is there parking?", phone=phone)
    hers, his = (clinic.items(f"{name}?patient={patient}") for patient in ("maria", "joe"))
    assert len(hers) == len(his) == len(clinic.items(name)) / 2 > 0
    assert not {item["id"] for item in hers} & {item["id"] for item in his}
    assert [clinic.get(f"{name}/{item['id']}") for item in hers] == hers
    assert clinic.items(f"{name}?patient=nobody") == []
    assert clinic.request("GET", f"{name}?patient=").status_code == 422
