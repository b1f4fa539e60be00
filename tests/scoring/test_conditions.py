import pytest

from scoring.instrument import Interview
from tests.support.questionnaires import questionnaire_of

GATES = [
    {"id": "one", "options": [10, 20, None]},
    {"id": "many", "kind": "choices", "options": [1, 2, 4]},
    {"id": "age", "kind": "number", "minimum": 0, "maximum": 120},
    {"id": "town", "kind": "text"},
]
TOTAL = {"id": "total", "title": "Total", "items": ["one", "many"], "min_answered": 1}
IS_1, ADULT = {"item": "one", "is": 1}, {"item": "age", "at_least": 18}


@pytest.mark.parametrize(
    ("when", "answers", "verdict"),
    [
        (IS_1, {"one": 1}, True),
        (IS_1, {"one": 2}, False),
        (IS_1, {"one": None}, False),
        (IS_1, {}, None),
        ({"not": IS_1}, {"one": None}, True),
        ({"not": IS_1}, {"one": 1}, False),
        ({"not": IS_1}, {}, None),
        ({"item": "one", "is": [2, 3]}, {"one": 3}, True),
        ({"value_of": "one", "above": 10}, {"one": 2}, True),
        ({"value_of": "one", "above": 10}, {"one": 1}, False),
        ({"value_of": "one", "answered": True}, {"one": 3}, False),
        ({"item": "many", "is": 3}, {"many": [1, 3]}, True),
        ({"item": "many", "is": 2}, {"many": [1, 3]}, False),
        ({"value_of": "many", "is": 5}, {"many": [1, 3]}, True),
        (ADULT, {"age": 18}, True),
        ({"item": "age", "above": 1, "below": 2}, {"age": 1.5}, True),
        ({"item": "age", "below": 18}, {"age": 18}, False),
        ({"item": "age", "at_most": 0}, {"age": 0}, True),
        ({"item": "town", "is": "Dover"}, {"town": " dover"}, True),
        ({"item": "town", "is": "02139"}, {"town": "02139"}, True),
        ({"item": "town", "is": "Dover"}, {"town": "7"}, False),
        ({"item": "town", "answered": False}, {"town": None}, True),
        ({"all": [IS_1, ADULT]}, {"one": 2}, False),
        ({"all": [IS_1, ADULT]}, {"one": 1}, None),
        ({"all": [IS_1, ADULT]}, {"one": 1, "age": 40}, True),
        ({"any": [IS_1, ADULT]}, {"one": 1}, True),
        ({"any": [IS_1, ADULT]}, {"one": 2}, None),
        ({"any": [IS_1, ADULT]}, {"one": 2, "age": 4}, False),
        ({"scale": "total", "above": 20}, {"one": 2}, None),
        ({"scale": "total", "above": 20}, {"one": 2, "many": [1]}, True),
        ({"scale": "total", "above": 20}, {"one": None, "many": None}, False),
    ],
)
def test_a_condition_routes_once_it_is_decided(when, answers, verdict):
    last = {"id": "last", "kind": "text", "when": when}
    questionnaire = questionnaire_of([*GATES, last], scales=[TOTAL])
    item = questionnaire.item("last")
    assert (item in questionnaire.asked_items(None, answers)) is (verdict is True)
    assert (item in questionnaire.longest_route(None, answers)) is (verdict is not False)


def test_an_answer_off_the_route_opens_nothing():
    questionnaire = questionnaire_of(
        [
            {"id": "a", "options": 2},
            {"id": "b", "options": 2, "when": {"item": "a", "is": 1}},
            {"id": "c", "options": 2, "when": {"item": "b", "is": 1}},
        ]
    )
    assert len(questionnaire.longest_route(None, {})) == 3
    assert Interview(questionnaire, None, {"a": 2, "b": 1, "c": 1}).answers == {"a": 2}


@pytest.mark.parametrize(
    "answers",
    [
        {"one": 0},
        {"one": 4},
        {"one": True},
        {"one": "1"},
        {"many": []},
        {"many": [1, 1]},
        {"age": 121},
        {"age": float("nan")},
        {"town": " "},
    ],
)
def test_an_impossible_answer_is_never_scored(answers):
    with pytest.raises(ValueError, match="impossible"):
        Interview(questionnaire_of(GATES), None, answers)
