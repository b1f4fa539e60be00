from itertools import product

import pytest

from bot.ehr.enable_when import rule_for
from bot.ehr.questionnaires import Form
from flows.catalog import builtin_ids, builtin_questionnaire
from flows.importers.fhir import import_fhir
from scoring.conditions import Condition
from scoring.instrument import Interview
from tests.support.fhir import assert_valid
from tests.support.questionnaires import questionnaire_of


def test_every_questionnaire_is_served_as_valid_fhir(clinic, medplum):
    for language in "en", "es":
        bundle = clinic.get(f"fhir/Questionnaire?language={language}")
        assert_valid(bundle)
        served = [entry["resource"] for entry in bundle["entry"]]
        assert [one["id"] for one in served] == list(builtin_ids())
        assert {(one["status"], one["language"]) for one in served} == {("active", language)}
        assert "{medicine}" not in str(served)
        medplum.put(*served)


def test_weights_and_branching_are_standard(clinic):
    items = {item["linkId"]: item for item in clinic.get("fhir/Questionnaire/tsqm")["item"]}
    yes = items["q4"]["answerOption"][0]["valueCoding"]
    assert items["q5"]["enableWhen"] == [
        {"question": "q4", "operator": "=", "answerCoding": yes},
        {"question": "q4", "operator": "exists", "answerBoolean": False},
    ]
    assert items["q5"]["enableBehavior"] == "any"
    assert items["q1"]["answerOption"][6]["extension"] == [
        {"url": "http://hl7.org/fhir/StructureDefinition/ordinalValue", "valueDecimal": 7}
    ]


@pytest.mark.parametrize("id", builtin_ids())
def test_what_is_served_imports_again(id):
    ours = builtin_questionnaire(id)
    again = import_fhir(
        Form(ours, "en", "https://example.org").resource(), source="x"
    ).questionnaire

    def structure(questionnaire):
        return [
            (item.id, item.kind, [(option.value, option.exclusive) for option in item.options])
            for item in questionnaire.items
        ]

    assert structure(again) == structure(ours)
    for position in None, 1, 2:
        answers = {item.id: position if item.kind == "choice" else None for item in ours.items}
        routes = [[item.id for item in q.asked_items(None, answers)] for q in (ours, again)]
        assert routes[0] == routes[1]


def test_a_clinics_own_questionnaire_with_numbers_and_text(clinic):
    items = [
        {"id": "falls", "kind": "number", "whole": True, "minimum": 0, "maximum": 30},
        {"id": "kilos", "kind": "number"},
        {"id": "why", "kind": "text", "when": {"item": "falls", "at_least": 1, "below": 9}},
    ]
    clinic.clinic.library.save(questionnaire_of(items, id="home_safety"))
    form = clinic.get("fhir/Questionnaire/home_safety")
    assert_valid(form)
    assert form == clinic.get(f"fhir/Questionnaire/{form['id']}")
    assert [item["type"] for item in form["item"]] == ["integer", "decimal", "text"]
    why = form["item"][2]
    assert why["enableBehavior"] == "all"
    assert [(c["operator"], c["answerInteger"]) for c in why["enableWhen"]] == [("<", 9), (">=", 1)]
    survey = clinic.invite("home_safety")
    clinic.text(1958, 2, 70.5, "a loose rug")
    bundle = clinic.get(f"surveys/{survey}/fhir")
    assert_valid(bundle)
    assert [item["answer"] for item in bundle["entry"][0]["resource"]["item"]] == [
        [{"valueInteger": 2}],
        [{"valueDecimal": 70.5}],
        [{"valueString": "a loose rug"}],
    ]


Q1, Q3 = {"item": "q1", "is": 1}, {"item": "q3", "at_least": 3}


@pytest.mark.parametrize(
    "written",
    [
        Q3,
        {"not": Q3},
        {"value_of": "q3", "is": 0},
        {"item": "q1", "answered": False},
        {"any": [Q1, Q3]},
        {"all": [Q1, {"item": "q3", "is": 2}]},
        {"not": {"all": [Q1, Q3]}},
    ],
)
def test_enable_when_decides_as_the_condition_does(written):
    meds, condition = builtin_questionnaire("meds"), Condition.model_validate(written)
    rule = rule_for(condition, meds, Form(meds, "en", "").coding)

    def holds(clause, answer):
        if clause["operator"] == "exists":
            return (answer is not None) == clause["answerBoolean"]
        return str(answer) == clause["answerCoding"]["code"]

    for q1, q3 in product([None, 1, 2, 3], [None, 1, 2, 3, 4]):
        answers = {"q1": q1, "q3": q3}
        verdicts = [holds(clause, answers[clause["question"]]) for clause in rule.clauses]
        decided = all(verdicts) if rule.behaviour == "all" else any(verdicts)
        assert decided == condition.decide(Interview(meds, None, answers)), answers


@pytest.mark.parametrize("written", [{"all": [Q1, Q3]}, {"scale": "total", "below": 3}])
def test_what_enable_when_cannot_say_is_not_said_wrongly(written):
    meds = builtin_questionnaire("meds")
    assert rule_for(Condition.model_validate(written), meds, Form(meds, "en", "").coding) is None


def test_a_survey_as_a_bundle(clinic):
    survey = clinic.invite("medication-review:beliefs", "rand36:mental_health")
    assert clinic.request("GET", f"surveys/{survey}/fhir").status_code == 409
    clinic.text(1958, 1, "1 2", 6, 2, 2, 2, 2, 2)
    bundle = clinic.get(f"surveys/{survey}/fhir")
    assert_valid(bundle)
    beliefs, mood, score, document = bundle["entry"]
    assert len(beliefs["resource"]["item"][1]["answer"]) == 2
    assert score["resource"]["valueQuantity"]["value"] == 44
    assert score["resource"]["derivedFrom"] == [{"reference": mood["fullUrl"]}]
    assert document["resource"]["subject"]["identifier"] == {"value": "maria"}
    url, version = mood["resource"]["questionnaire"].split("|")
    form = clinic.http.get(url, params={"version": version}).json()
    options = {item["linkId"]: item.get("answerOption") for item in form["item"]}
    for item in mood["resource"]["item"]:
        assert item["answer"][0]["valueCoding"] == options[item["linkId"]][1]["valueCoding"]
    assert clinic.http.get(url, params={"version": "0"}).status_code == 404


def test_questionnaires_as_plain_json(clinic):
    assert [one["id"] for one in clinic.items("questionnaires?limit=3")] == list(builtin_ids())
    meds = clinic.get("questionnaires/meds")
    assert (meds["scales"], len(meds["items"])) == (["total"], 12)
    assert meds["items"][5]["options"]["en"] == ["Agree", "Disagree"]
    for path in "questionnaires/none", "fhir/Questionnaire/none":
        assert clinic.request("GET", path).status_code == 404
