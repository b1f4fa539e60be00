import pytest

from tests.support.clinic import JOE, MARIA
from tests.support.console import SUSAN, acts_about, doubt_marias_opt_out, hear_of_a_death

BARE = {"first_name": "Maria", "last_name": "Zielinski", "consent": True}


def test_newer_fields_are_kept_when_left_out_and_cleared_by_null(clinic):
    newer = {"phone": MARIA, "preferred_name": "Mia", "caregiver": SUSAN}
    clinic.add_patient(**newer, deceased=True)
    assert clinic.api("PUT", "patients/maria", BARE).items() >= newer.items()
    cleared = clinic.api("PUT", "patients/maria", BARE | dict.fromkeys(newer) | {"deceased": False})
    assert [cleared[name] for name in newer] == [None] * 3
    assert cleared["deceased"]


def test_a_new_patient_must_give_a_phone_or_null(clinic):
    refusal = clinic.request("PUT", "patients/new", BARE)
    assert (refusal.status_code, refusal.json()["errors"][0]["field"]) == (422, "phone")
    assert clinic.api("PUT", "patients/new", BARE | {"phone": None})["phone"] is None


def test_what_a_get_gave_tells_its_sources_and_can_be_put_back(clinic):
    clinic.wait(hours=1)
    clinic.add_patient(phone=JOE, caregiver=SUSAN)
    maria = clinic.get("patients/maria")
    origin = {"source": "API token tests", "at": "2027-02-08T16:00:00Z"}
    assert maria["former_phones"] == [{"phone": MARIA, "retired": origin}]
    assert maria["origins"]["phone"] == origin
    assert maria["origins"]["first_name"]["at"] == "2027-02-08T15:00:00Z"
    assert clinic.api("PUT", "patients/maria", maria | {"merged_into": "joe"}) == maria


def test_an_opt_out_is_repeatable_audited_and_never_lifted(clinic):
    first = clinic.request("POST", "patients/maria/opt-out")
    assert first.status_code == 200 and first.json()["opted_out"]
    clinic.wait(hours=1)
    assert clinic.api("POST", "patients/maria/opt-out") == first.json()
    assert clinic.add_patient(phone=JOE)["opted_out"]
    assert "Record an opt out" in acts_about(clinic, "maria")
    assert clinic.request("POST", "patients/nobody/opt-out").status_code == 404


@pytest.mark.parametrize("change", [{"deceased": True}, {"phone": None}])
def test_no_survey_goes_to_the_dead_or_to_no_phone(clinic, change):
    clinic.add_patient(**change)
    body = {"patient": "maria", "questionnaires": ["meds"]}
    assert clinic.request("POST", "surveys", body).status_code == 409


@pytest.mark.parametrize(
    ("doubt", "raise_it"),
    [
        ("opt_out_in_doubt", doubt_marias_opt_out),
        ("death_in_doubt", lambda clinic: hear_of_a_death(clinic, "whose_death", "maria")),
    ],
)
def test_a_task_that_asks_a_question_cannot_be_finished(clinic, doubt, raise_it):
    raise_it(clinic)
    assert clinic.get("patients/maria")[doubt]
    (task,) = clinic.items("tasks")
    refusal = clinic.request("POST", f"tasks/{task['id']}/finish")
    assert refusal.status_code == 409 and "asks a question" in refusal.json()["detail"]
