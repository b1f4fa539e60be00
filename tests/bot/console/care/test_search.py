from bot.records.surveys import survey_reference
from tests.support.alerts import raise_danger
from tests.support.clinic import JOE
from tests.support.console import console


def search(visitor, typed):
    return visitor.get("/console/search").submit("Find", q=typed)


def test_one_match_opens_the_patient_however_it_is_typed(clinic):
    clinic.add_patient("A-17", first_name="José Luis", last_name="O'Peña", phone=JOE)
    lee = console(clinic, "clinician")
    for typed in ("jos", "opena JOSE", "O’Peña, Luis", "(202) 555-0142", "+1 202.555.0142", "a-17"):
        assert search(lee, typed).heading == "José Luis O'Peña", typed


def test_several_matches_have_an_address_that_names_nobody(clinic):
    clinic.add_patient("joe", phone=JOE)
    page = search(console(clinic, "coordinator"), "ziel")
    assert "ziel" not in page.response.url and "maria" not in page.response.url
    again = page.visitor.get(page.response.url)
    assert [row[0] for row in again.rows] == ["Joe Zielinski", "Maria Zielinski"]


def test_a_reference_opens_its_result_or_alert(clinic):
    survey, alert = clinic.invite(), raise_danger(clinic)
    lee, cora = console(clinic, "clinician"), console(clinic, "coordinator")
    assert search(lee, f"Ref {survey_reference(survey)}").path == f"/console/results/{survey}"
    assert search(lee, alert["reference"].lower()).path == f"/console/alerts/{alert['id']}"
    assert search(cora, alert["reference"]).path.startswith("/console/patients/")


def test_finding_nothing_keeps_what_was_typed(clinic):
    lee = console(clinic, "clinician")
    for typed in ("<nobody>", "", "-", "\0", "9" * 5000):
        page = search(lee, typed)
        assert page.heading == "Nothing found"
        assert page.html.select_one("main [name=q]")["value"] == typed
