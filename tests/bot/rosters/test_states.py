"""Deaths, preferred names, caregivers and settings, as a file gives them."""

import pytest

from tests.support.rosters import read_roster, write_roster


@pytest.fixture
def read(tmp_path):
    return lambda *rows, **options: read_roster(write_roster(tmp_path / "r.csv", *rows), **options)


@pytest.mark.parametrize(
    ("cells", "dead"),
    [
        ({"Deceased": "Y", "Do not text": "N"}, True),
        ({"Deceased?": "Expired"}, True),
        ({"Deceased": "N", "Date of Death": "30/11/2026"}, True),
        ({"Patient Status": "Deceased"}, True),
        ({"Status": "Deceased"}, True),
        ({"last_name": "Muñoz (DECEASED)"}, True),
        ({"Deceased": ""}, False),
        ({"Vital status": "Alive"}, False),
        ({"Patient Status": "Inactive"}, False),
        *(({"Death date": day}, False) for day in ("0000-00-00", "1/1/1900", "12/31/9999", "NULL")),
        ({"Status": "Cancelled, spouse deceased"}, None),
    ],
)
def test_a_death(read, cells, dead):
    _, [row], _ = read(cells)
    assert (row.deceased, row.consent, row.last_name) == (dead, not dead, "Muñoz")


@pytest.mark.parametrize(
    "cells",
    [
        {"Deceased": "declined"},
        {"Date of death": "2030-01-01"},
        {"Patient status": "Expired"},
        {"Caregiver": "", "Caregiver phone": "202-555-0150"},
        {"Caregiver": "Sue", "Caregiver phone": "555"},
        {"patient": None, "birth_date": None, "phone": "", "Deceased": "yes"},
    ],
)
def test_what_is_unclear_is_a_problem(read, cells):
    _, rows, problems = read(cells)
    assert (rows, len(problems)) == ([], 1)


def test_a_death_in_one_row_is_in_all_and_one_that_is_left_out_says_so(read):
    later = {"starts_at": "2027-04-21 09:30", "phone": "202-555-0143", "Deceased": "yes"}
    _, rows, [problem] = read({}, later, later | {"patient": "2", "birth_date": "soon"})
    assert [(row.deceased, row.consent) for row in rows] == [(True, False)] * 2
    assert "death in this row is not recorded" in problem.message


@pytest.mark.parametrize("name", ["1a", "1b", "1c", "1d"])
def test_the_shared_deaths(cases, name):
    _, rows, problems = read_roster(next((cases / "rosters").glob(f"{name}-*")), consent=True)
    una = rows[-1].as_json()
    assert (una["deceased"], una["consent"], problems) == (True, False, [])
    assert not any(row.deceased for row in rows[:-1])


def test_a_preferred_name_changes_no_id(read):
    _, [row], _ = read({"Preferred Name": "Nessa"})
    assert (row.first_name, row.preferred_name) == ("Inés", "Nessa")
    unnumbered = {"patient": None, "first_name": None, "last_name": None}
    _, [plain], _ = read(unnumbered | {"name": "Nessa Muñoz"})
    _, [preferred], _ = read(unnumbered | {"name": "Inés Muñoz", "Preferred Name": "Nessa"})
    _, [nicknamed], _ = read(unnumbered | {"name": "Nessa Muñoz", "Nickname": "Ness"})
    assert plain.patient == preferred.patient == nicknamed.patient


@pytest.mark.parametrize("who", ["Emergency contact", "Guarantor", "Next of kin"])
def test_only_a_person_makes_another_contact_the_caregiver(read, who):
    cells = {f"{who} name": "Sue Ward", f"{who} phone": "202-555-0150"}
    assert read(cells)[1][0].caregiver is None
    matches = {"caregiver_name": f"{who} name", "caregiver_phone": f"{who} phone"}
    assert read(cells, matches=matches)[1][0].caregiver == ("Sue Ward", "+12025550150", None, None)
    assert read(cells, matches={"caregiver_phone": f"{who} phone"})[0].missing == ["caregiver_name"]


def test_a_caregiver_with_no_phone_is_noted(read):
    roster, [row], _ = read({"Caregiver": "Sue", "Caregiver cell": ""})
    assert row.caregiver is None
    assert "A caregiver with no phone is not taken: row 2." in roster.notes


@pytest.mark.parametrize(
    ("cells", "setting"),
    [
        ({"Modality": "In-Person", "type": "Telehealth"}, "in_person"),
        ({"Visit mode": "Audio only"}, "phone"),
        ({"Telehealth?": "Y"}, "video"),
        ({"Telehealth (Y/N)": "N"}, "in_person"),
        ({"Modality": "MRI"}, None),
        ({"type": "Telehealth"}, "video"),
        ({"type": "VIDEO VISIT - NEW"}, "video"),
        ({"type": "Phone visit"}, "phone"),
        *(({"type": kind}, None) for kind in ("Video EEG", "Virtual colonoscopy", "Office visit")),
    ],
)
def test_how_a_visit_is_held(read, cells, setting):
    assert read(cells)[1][0].setting == setting
