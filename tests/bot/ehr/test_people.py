import json
from contextlib import suppress
from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bot.ehr import Unusable, people, prescriptions, visits
from bot.ehr.elements import target_of
from tests.support.fhir import ROSA, mobile

TODAY, BASE, HOME = date(2027, 2, 8), "https://ehr.example.org/r4", "+12025550152"


@pytest.mark.parametrize(
    ("names", "expected"),
    [
        (
            [
                {"use": "maiden", "family": "Diaz", "given": ["Margaret"]},
                {"use": "official", "family": "Okafor", "given": ["Margaret", "Ann"]},
                {"use": "usual", "given": ["Peggy"]},
            ],
            ("Peggy", "Okafor"),
        ),
        (
            [
                {"use": "official", "family": "Diaz", "given": ["Al"], "period": {"end": "2020"}},
                {"family": "O'NEIL", "given": ["J.", "ROSA"]},
            ],
            ("Rosa", "O'Neil"),
        ),
        ([{"text": "Okafor, Rosa A"}], ("Rosa", "Okafor")),
        ([{"text": "Mrs. Rosa Ann Okafor"}], ("Rosa", "Okafor")),
        ([{"use": "anonymous", "family": "Doe", "given": ["Jane"]}], ("", "")),
    ],
)
def test_names(names, expected):
    assert people.names({"name": names}, TODAY) == expected


@pytest.mark.parametrize(
    ("telecom", "expected"),
    [
        ([mobile(HOME, use="home", rank=1), mobile("(202) 555-0151", rank=2)], [ROSA, HOME]),
        ([mobile(HOME), mobile(ROSA, system="sms")], [ROSA, HOME]),
        ([mobile(HOME, rank=2), mobile(f"tel:{ROSA}", rank=1)], [ROSA, HOME]),
        ([mobile(ROSA, period={"end": "2027-02-07"}), mobile(HOME, use="home")], [HOME]),
        ([mobile(ROSA, period={"end": "2027"})], [ROSA]),
        ([mobile(ROSA, period={"start": "2027-03-01"}), mobile(HOME, use="old")], []),
        ([mobile(ROSA, use="work"), mobile(HOME, system="fax"), mobile("none")], []),
    ],
)
def test_phones(telecom, expected):
    assert people.phones({"telecom": telecom}, "US", TODAY).usable == expected


@pytest.mark.parametrize("written", ["1961", "1961-05", "1961-02-30", "1850-01-01", "2030-01-01"])
def test_no_date_of_birth_is_made_up(written):
    assert people.birth_date({"birthDate": written}, TODAY) is None


def speaks(code, **fields):
    return {"language": {"coding": [{"code": code}]}, **fields}


@pytest.mark.parametrize(
    ("communication", "expected"),
    [
        ([speaks("en-US"), speaks("es-MX", preferred=True)], "es"),
        ([speaks("fr"), speaks("en")], "en"),
        ([speaks("spa")], "es"),
        ([{"language": {"text": "Spanish"}}], "es"),
        ([speaks("UNK")], None),
    ],
)
def test_language(communication, expected):
    assert people.language({"communication": communication}) == expected


@pytest.mark.parametrize(
    ("reference", "expected"),
    [
        ("Patient/1", "Patient/1"),
        ("Patient/1/_history/7", "Patient/1"),
        (f"{BASE}/Patient/1/_history/7", "Patient/1"),
        ("http://EHR.example.org/r4/Patient/1", "Patient/1"),
        ("https://other.example.org/r4/Patient/1", None),
        ("Patient/..", None),
        ("Patient/1?x=y", None),
        ("#contained", None),
    ],
)
def test_references(reference, expected):
    assert target_of({"reference": reference}, BASE) == expected


FIELDS = """name given family text use period end start telecom system value rank birthDate code
communication language coding participant actor reference status dosageInstruction ingredient"""
WORDS = st.sampled_from(["phone", "official", "booked", "Patient/1", ROSA, "2027-02-12T10:00"])
ANY_JSON = st.recursive(
    st.none() | st.booleans() | st.integers() | st.text(max_size=8) | WORDS,
    lambda inner: st.lists(inner) | st.dictionaries(st.sampled_from(FIELDS.split()), inner),
    max_leaves=12,
)


@given(st.dictionaries(st.sampled_from(FIELDS.split()), ANY_JSON, max_size=4))
def test_a_resource_of_any_shape_is_read_or_refused(resource):
    assert all(isinstance(name, str) for name in people.names(resource, TODAY))
    assert all(phone.startswith("+") for phone in people.phones(resource, "US", TODAY).usable)
    assert len(people.language(resource) or "en") in (2, 3)
    assert isinstance(prescriptions.medication_name(resource), str)
    assert not prescriptions.is_being_taken(resource, TODAY)
    with suppress(Unusable):
        assert visits.start_of(resource, "UTC").tzinfo
        assert visits.patient_of(resource, BASE) == "Patient/1"


def test_hl7s_examples(cases):
    def example(name):
        return json.loads((cases / "fhir" / f"hl7_{name}.json").read_text("utf-8"))

    person, visit = example("patient-example"), example("appointment-example")
    assert people.names(person, TODAY) == ("Jim", "Chalmers")
    assert people.birth_date(person, TODAY) == date(1974, 12, 25)
    assert people.why_not_to_text(person) is None
    assert visits.patient_of(visit, BASE) == "Patient/example"
    assert visits.practitioner_of(visit, BASE)["reference"] == "Practitioner/example"
    assert visits.start_of(visit, "UTC").isoformat() == "2013-12-10T09:00:00+00:00"
    contained = example("medicationrequestexample1")["contained"][0]
    assert prescriptions.medication_name(contained) == "chlorthalidone"
