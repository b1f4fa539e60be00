import base64

import pytest

from bot.ehr import EhrError, Unusable
from bot.ehr.result_push import push, push_unfiled
from bot.ehr.status import Filing
from bot.ehr.visit_pull import pull
from bot.records.surveys import Survey
from bot.texting.staff_requests import cancel_survey
from tests.support.alerts import DAUGHTER, MOOD, SUSAN
from tests.support.ehr import outcome
from tests.support.fhir import MRN, ROSA, appointment, assert_valid, patient

KINDS = ("QuestionnaireResponse", "Observation", "DocumentReference")


def answer(clinic, id="p1", name="rand36:mental_health", replies=(1, 1, 6, 1, 6)):
    """The survey's id. Its result is not yet reported."""
    details = {"first_name": "Rosa", "last_name": "Okafor", "birth_date": "1961-05-02"}
    clinic.add_patient(id, phone=ROSA, clinician=None, **details)
    survey = clinic.invite(name, patient=id)
    clinic.text(1961, *replies, phone=ROSA)
    return survey


def counts(ehr):
    return [len(ehr.all(kind)) for kind in KINDS]


def test_a_result_is_filed_once_in_the_chart_that_the_visit_came_from(open_clinic_with, any_ehr):
    clinic = open_clinic_with(fhir_url=any_ehr.url, fhir_patient_id_system=MRN)
    any_ehr.put(patient(), appointment())
    pull(clinic.clinic)
    survey = answer(clinic, "M-p1", "meds", [2, 1, 1, 4, 1, 2, 2, 2, 1, 1, 2, 2])
    clinic.work()
    assert counts(any_ehr) == [1, 1, 1]
    push(clinic.clinic, survey)
    [response], [score], [document] = map(any_ehr.all, KINDS)
    for resource in response, score, document:
        assert_valid(resource)
        assert resource["subject"] == {"reference": "Patient/p1"}
    assert [one["status"] for one in (response, score, document)] == [
        *("completed", "final", "current")
    ]
    assert "metformin" in response["item"][0]["text"]
    assert response["item"][0]["answer"][0]["valueCoding"]["display"] == "No"
    assert (score["valueQuantity"]["value"], score["code"]["coding"][0]["code"]) == (
        9,
        "meds:total",
    )
    assert score["interpretation"][0]["coding"][0]["code"] == "L"
    source = [{"reference": f"QuestionnaireResponse/{response['id']}"}]
    assert score["derivedFrom"] == document["context"]["related"] == source
    assert "9 of 12" in base64.b64decode(document["content"][0]["attachment"]["data"]).decode()
    status = clinic.get("ehr")
    assert status["last_push"] and not status["last_error"]
    assert not clinic.store.has(Filing, survey)


def test_a_partial_result_is_stopped_and_has_no_made_up_score(open_clinic_with, any_ehr):
    clinic = open_clinic_with(fhir_url=any_ehr.url)
    any_ehr.put(patient())
    cancel_survey(clinic.clinic, answer(clinic, replies=[2, "skip"]))
    clinic.work()
    [response], [score], [document] = map(any_ehr.all, KINDS)
    assert response["status"] == "stopped"
    assert ["answer" in item for item in response["item"]] == [True, False]
    assert score["dataAbsentReason"]["coding"][0]["code"] == "unknown"
    assert "valueQuantity" not in score
    assert "partial" in document["description"]
    for resource in response, score, document:
        assert_valid(resource)


@pytest.mark.parametrize(
    ("lacks", "lost"),
    [
        *(("conditional_create", kind) for kind in KINDS),
        ("search", "Observation"),
        ("filters", "DocumentReference"),
        ("returns_body", "Observation"),
    ],
)
def test_an_answer_lost_midway_makes_no_second_copy(linked, ehr, lacks, lost):
    ehr.put(patient())
    if lacks == "search":
        ehr.before = lambda request: outcome(405) if request.args else None
    else:
        setattr(ehr, lacks, False)
    survey = answer(linked)
    ehr.after = lambda r: outcome(504) if r.method == "POST" and lost in r.path else None
    with pytest.raises(EhrError):
        push(linked.clinic, survey)
    ehr.after = lambda request: None
    push(linked.clinic, survey)
    push(linked.clinic, survey)
    assert counts(ehr) == [1, 1, 1]
    assert ehr.all("Observation")[0]["derivedFrom"] == [{"reference": f"{KINDS[0]}/new-1"}]


def test_a_server_that_refuses_conditional_creates_and_one_type(linked, ehr):
    def refuse(request):
        if "If-None-Exist" in request.headers:
            return outcome(400)
        return outcome(403) if "QuestionnaireResponse" in request.path else None

    ehr.put(patient())
    ehr.before = refuse
    with pytest.raises(EhrError, match="QuestionnaireResponse"):
        push(linked.clinic, answer(linked))
    assert counts(ehr) == [0, 1, 1]


def test_an_ehr_that_is_down_holds_up_nothing_and_gets_the_result_later(linked, ehr):
    linked.add_clinician()
    ehr.put(patient())
    ehr.before = lambda request: outcome(503)
    survey = answer(linked)
    linked.work()
    assert linked.survey(survey)["status"] == "completed"
    assert [alert["survey"] for alert in linked.items("alerts")] == [survey]
    status = linked.get("ehr")
    assert "HTTP 503" in status["last_error"]["reason"]
    assert [unfiled["survey"] for unfiled in status["unfiled"]] == [survey]
    ehr.before = lambda request: None
    linked.wait(seconds=5)
    assert counts(ehr) == [1, 1, 1]
    assert linked.get("ehr")["last_error"] is None


@pytest.mark.parametrize("settings", [{}, {"fhir_patient_id_system": MRN}])
def test_a_patient_from_a_roster_is_found_by_identifier(open_clinic_with, any_ehr, settings):
    clinic = open_clinic_with(fhir_url=any_ehr.url, **settings)
    any_ehr.put(patient("p0"), patient("p1"))
    push(clinic.clinic, answer(clinic, "M-p1"))
    assert any_ehr.all("Observation")[0]["subject"] == {"reference": "Patient/p1"}


@pytest.mark.parametrize(
    ("records", "words"),
    [
        ([patient("namesake")], "no record"),
        ([patient("M-p1", birthDate="1990-01-01")], "another name or date of birth"),
        ([patient(), patient() | {"id": "again"}], "Several records"),
    ],
)
def test_a_chart_is_never_guessed(linked, ehr, records, words):
    ehr.filters = False
    ehr.put(*records)
    survey = answer(linked, "M-p1")
    with pytest.raises(Unusable, match=words):
        push(linked.clinic, survey)
    assert (push_unfiled(linked.clinic), counts(ehr)) == (0, [0, 0, 0])
    assert words in linked.get("ehr")["unfiled"][0]["reason"]
    ehr.resources.clear()
    ehr.put(patient())
    assert (push_unfiled(linked.clinic), counts(ehr)) == (1, [1, 1, 1])


def test_an_erased_survey_is_neither_filed_nor_listed(linked, ehr):
    survey = answer(linked)
    linked.work()
    assert linked.get("ehr")["unfiled_count"] == 1
    linked.store.delete(Survey, survey)
    assert linked.get("ehr")["unfiled_count"] == 0
    linked.wait(seconds=5)
    assert not linked.store.has(Filing, survey)


def note_of(document):
    return base64.b64decode(document["content"][0]["attachment"]["data"]).decode()


def test_a_caregivers_answers_are_not_filed_as_the_patients(open_clinic_with, any_ehr):
    clinic = open_clinic_with(fhir_url=any_ehr.url)
    any_ehr.put(patient())
    details = {"first_name": "Rosa", "last_name": "Okafor", "birth_date": "1961-05-02"}
    clinic.add_patient("p1", phone=None, clinician=None, caregiver=DAUGHTER, **details)
    clinic.invite("rand36:mental_health", patient="p1")
    clinic.text(1961, *MOOD[40], phone=SUSAN)
    clinic.work()
    [response], [score], [document] = map(any_ehr.all, KINDS)
    for resource in response, score, document:
        assert_valid(resource)
        assert resource["subject"] == {"reference": "Patient/p1"}
    susan = {"type": "RelatedPerson", "display": "Susan Lee (daughter)"}
    assert [response["source"]] == score["performer"] == [susan]
    assert "Self-report" not in score["method"]["text"]
    for text in (score["note"][0]["text"], note_of(document)):
        assert "Answered by Susan Lee (daughter)." in text


def test_a_second_note_corrects_one_that_was_filed_before_we_knew_who_answered(linked, ehr):
    ehr.put(patient())
    survey = answer(linked)
    linked.work()
    linked.text("This is her daughter", phone=ROSA)
    linked.work()
    assert counts(ehr) == [1, 1, 2]
    push(linked.clinic, survey)
    assert counts(ehr) == [1, 1, 2]
    said = ["Some or all answered by" in note_of(one) for one in ehr.all("DocumentReference")]
    assert sorted(said) == [False, True]
