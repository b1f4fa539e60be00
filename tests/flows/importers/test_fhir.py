import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from flows.assessing import assess
from flows.catalog import QuestionnaireError
from flows.importers.fhir import import_fhir
from tests.support.importing import asked, from_fhir, notes_on, runs_to_its_end


def extended(name, **value):
    return {"extension": [{"url": f"http://hl7.org/fhir/StructureDefinition/{name}", **value}]}


def item(link, type="boolean", **rest):
    return {"linkId": link, "type": type, "text": "How is it?", **rest}


def when(question, operator, **answer):
    return {"question": question, "operator": operator, **answer}


COLOURS = [{"valueCoding": {"code": code, "display": code.title()}} for code in ("red", "blue")]
GATES = [
    item("b"),
    item("c", "choice", answerOption=COLOURS, repeats=True),
    item("n", "integer"),
    item("r", "choice", answerOption=[{"valueInteger": n} for n in range(11)]),
]
SKIPPED = dict.fromkeys("bcnr")
BOTH = [when("b", "=", answerBoolean=True), when("n", ">=", answerInteger=3)]


@pytest.mark.parametrize(
    ("rules", "behavior", "shown", "hidden"),
    [
        ([when("b", "=", answerBoolean=False)], None, {"b": 2}, {}),
        ([when("c", "=", answerCoding={"code": "blue"})], None, {"c": [1, 2]}, {"c": [1]}),
        ([when("c", "!=", answerCoding={"code": "blue"})], None, {}, {"c": [1, 2]}),
        ([when("c", "exists", answerBoolean=True)], None, {"c": [1]}, {}),
        ([when("n", "exists", answerBoolean=False)], None, {}, {"n": 0}),
        ([when("n", "=", answerInteger=0)], None, {"n": 0}, {"n": 1}),
        ([when("n", "<", answerQuantity={"value": 2})], None, {"n": 1}, {"n": 2}),
        ([when("r", ">", answerInteger=6)], None, {"r": 7}, {"r": 6}),
        (BOTH, "any", {"n": 3}, {"b": 2, "n": 2}),
        (BOTH, "all", {"b": 1, "n": 3}, {"n": 3}),
    ],
)
def test_a_groups_condition_governs_all_within_it(rules, behavior, shown, hidden):
    inner = item("inner", "group", item=[item("last")])
    group = item("outer", "group", item=[inner], enableWhen=rules, enableBehavior=behavior)
    report = from_fhir(*GATES, group)
    assert not report.notes
    assert "last" in asked(report, **SKIPPED | shown)
    assert "last" not in asked(report, **SKIPPED | hidden)


def test_an_item_under_a_question_needs_its_answer():
    report = from_fhir(item("/a/1", item=[item("b")]))
    assert report.questionnaire.item("a_1").code == "/a/1"
    assert (asked(report, a_1=1), asked(report, a_1=None)) == (["a_1", "b"], ["a_1"])


def test_weights_from_every_place_make_the_total():
    def weighted(code, weight, name="ordinalValue"):
        return {"code": code, "display": code, **extended(name, valueDecimal=weight)}

    def value_set(id, **include):
        return {"resourceType": "ValueSet", "id": id, "compose": {"include": [include]}}

    contained = [
        value_set("listed", concept=[weighted("low", 0), weighted("high", 10)]),
        value_set("whole", system="urn:levels"),
        {"url": "urn:levels", "concept": [weighted("low", 0), weighted("high", 100, "itemWeight")]},
    ]
    direct = [{"valueString": "High", **extended("itemWeight", valueDecimal=1.5)}]
    report = from_fhir(
        item("a", "choice", answerOption=direct),
        item("b", "choice", answerValueSet="#listed"),
        item("c", "choice", answerValueSet="#whole"),
        item("d"),
        item("total", "decimal", **extended("sdc-questionnaire-calculatedExpression")),
        contained=contained,
    )
    result = assess(report.questionnaire, None, {"a": 1, "b": 2, "c": 2, "d": 1}, language="en")
    assert result.scores == {"total": 111.5}


@pytest.mark.parametrize(
    ("faulty", "note", "is_asked"),
    [
        (item("x", "choice", answerValueSet="http://example.org/vs"), "example.org/vs", True),
        (item("x", "open-choice", answerOption=COLOURS), "only its options", True),
        (item("x", "date"), "not checked as a date", True),
        (item("x", "string", repeats=True), "one answer", True),
        (item("x", text=None), "no question text", True),
        (item("x", enableWhen=[when("z", "=", answerBoolean=True)]), "always asked", True),
        (item("x", enableWhen=[when("a", "=", answerString="maybe")]), "no option maybe", True),
        (item("x", **extended("sdc-questionnaire-enableWhenExpression")), "always asked", True),
        (item("x", **extended("questionnaire-hidden", valueBoolean=True)), "hidden", False),
        (item("x", readOnly=True), "read-only", False),
        (item("x", "attachment"), "attachment", False),
        (item("x", "display"), "is not sent", False),
        (item("x", "group", repeats=True, item=[item("y")]), "asked once", False),
    ],
)
def test_nothing_changes_in_silence(faulty, note, is_asked):
    report = from_fhir(item("a"), faulty)
    assert note in notes_on(report, "x")
    assert ("x" in report.questionnaire.items_by_id) == is_asked


def test_a_bundle_of_several_needs_a_choice():
    resources = [{"resourceType": "Questionnaire", "id": id, "item": [item("a")]} for id in "xy"]
    bundle = {"resourceType": "Bundle", "entry": [{"resource": one} for one in resources]}
    assert import_fhir(bundle, source="b.json", form="y").questionnaire.id == "y"
    with pytest.raises(QuestionnaireError, match="from: x, y"):
        import_fhir(bundle, source="b.json")


def test_nesting_has_a_limit():
    nested = item("a")
    for depth in range(40):
        nested = item(f"g{depth}", "group", item=[nested])
    with pytest.raises(QuestionnaireError, match="60 deep"):
        from_fhir(nested)


links = st.sampled_from(["a", "b", "/a", "total", "", "é"])
junk = st.none() | st.booleans() | st.floats() | st.integers(-1, 3) | st.text(max_size=5)
junk |= st.lists(junk, max_size=2) | st.dictionaries(st.sampled_from(["code", "value"]), junk)
extensions = st.builds(
    lambda name, value: extended(name, valueDecimal=value)["extension"],
    st.sampled_from(["ordinalValue", "minValue", "maxValue", "questionnaire-unit"]),
    junk,
)
options = st.fixed_dictionaries({"valueCoding": junk}, optional={"extension": extensions})
rules = st.builds(when, links, st.sampled_from(["=", "!=", ">", "exists"]), answerString=junk)


def items_holding(children):
    types = st.sampled_from(["group", "display", "choice", "boolean", "integer", "string"])
    return st.fixed_dictionaries(
        {"linkId": links, "type": types | junk},
        optional={
            "text": junk,
            "repeats": junk,
            "extension": extensions | junk,
            "answerOption": st.lists(options, max_size=3) | junk,
            "enableWhen": st.lists(rules, max_size=2),
            "item": children,
        },
    )


@settings(max_examples=80)
@given(st.lists(items_holding(st.lists(items_holding(junk), max_size=2)), max_size=4))
def test_any_resource_runs_to_its_end(items):
    assert runs_to_its_end(from_fhir(item("first"), *items).questionnaire)
