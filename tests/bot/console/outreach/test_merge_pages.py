import pytest

from bot.records.patients import Patient
from tests.support.campaigns import book
from tests.support.clinic import JOE
from tests.support.console import acts_about, console, page_of


@pytest.fixture
def cora(clinic):
    clinic.add_patient("twin", first_name="Maria", last_name="Z", phone=JOE, preferred_name="Mia")
    return console(clinic, "coordinator")


def compare(clinic, cora):
    return cora.get(page_of(clinic)).follow("Merge with another").follow("Compare with twin")


def test_two_records_are_compared_and_merged_as_shown(clinic, cora):
    book(clinic, "02-15 10:00", patient="twin")
    clinic.api("POST", "patients/twin/opt-out")
    step = compare(clinic, cora)
    assert step.all(".notice-attention li") == ["The names differ."]
    assert ["Last name Differs", "Zielinski", "Z", "Zielinski"] in step.rows
    assert ["Preferred name Differs", "None", "Mia", "Mia"] in step.rows
    assert ["Opt-out Differs", "None", "Opted out", "Opted out"] in step.rows
    assert ["Visits", "0", "1", "1"] in step.rows
    assert "Nothing was merged" in step.submit("Merge the records", 422).errors[0]
    page = step.submit("Merge the records", same="yes")
    assert page.path == page_of(clinic) and "Mon Feb 15" in page.text
    maria = clinic.get("patients/maria")
    assert (maria["last_name"], maria["preferred_name"]) == ("Zielinski", "Mia")
    assert maria["opted_out"] and clinic.get("patients/twin")["merged_into"] == "maria"
    assert all("Merged two records" in acts_about(clinic, id) for id in ("maria", "twin"))
    assert step.submit("Merge the records", same="yes").path == page.path


def test_all_that_named_the_other_record_leads_to_the_kept_one(clinic, cora):
    form = cora.get(f"{page_of(clinic, 'twin')}/edit")
    compare(clinic, cora).submit("Merge the records", same="yes")
    assert "Nothing was saved" in form.submit("Save", first_name="Marie").text
    for part in ("", "/transcript", "/merge", "/death"):
        assert cora.get(page_of(clinic, "twin") + part).path == page_of(clinic)
    for typed in ("twin", JOE):
        assert cora.post("/console/search", q=typed).path == page_of(clinic)
    assert clinic.api("POST", "patients/twin/opt-out")["id"] == "maria"
    assert clinic.get("patients/maria")["opted_out"]


def test_a_record_is_searched_for_and_either_can_be_kept(clinic, cora):
    clinic.add_patient("other", first_name="Maria", birth_date="1985-03-14")
    search = cora.get(f"{page_of(clinic)}/merge")
    assert len(search.rows) == 1
    assert "No other patient" in search.submit("Search", 422, q="nobody").errors[0]
    step = search.submit("Search", q="zielinski").follow("Compare with other")
    assert step.all(".notice-attention li") == ["The dates of birth differ."]
    assert step.follow("Keep other instead").rows[0] == ["Id", "other", "maria", "other"]


def test_a_record_that_changed_meanwhile_is_compared_again(clinic, cora):
    step = compare(clinic, cora)
    clinic.add_patient("twin", birth_date="1990-01-01")
    assert "has just changed" in step.submit("Merge the records", 422, same="yes").errors[0]
    assert clinic.get("patients/twin")["merged_into"] is None
    cora.get(f"{page_of(clinic)}/merge/{clinic.store.ref(Patient, 'maria')}", 409)
