import pytest

from scoring.instrument import Interview
from tests.support.questionnaires import questionnaire_of

ITEMS = [
    {"id": "a", "options": [0, 2, None]},
    {"id": "b", "kind": "choices", "options": [1, 3, {"value": 0, "exclusive": True}]},
    {"id": "c", "kind": "number", "minimum": 1, "maximum": 5, "when": {"item": "a", "is": 2}},
]
ALL = {"a": 2, "b": [1, 2], "c": 2.5}


def scale_of(**rules):
    scale = {"id": "s", "title": "S", "items": ["a", "b", "c"], **rules}
    questionnaire = questionnaire_of(ITEMS, scales=[scale])
    return questionnaire, questionnaire.scale("s")


@pytest.mark.parametrize(
    ("rules", "answers", "expected"),
    [
        ({"method": "sum"}, ALL, 8.5),
        ({"method": "mean"}, ALL, 2.833333),
        ({"method": "share"}, ALL, 75),
        ({"method": "count"}, ALL | {"b": [3]}, 2),
        ({}, ALL | {"c": None}, None),
        ({}, {"a": 1, "b": [2]}, 3),
        ({}, {"a": 3, "b": [2]}, None),
        ({"min_answered": 1}, {"a": 3, "b": [2]}, 3),
        ({"min_answered": 1}, {"a": None, "b": None}, None),
        ({"fixed": [{"when": {"item": "a", "is": 3}, "score": 0}]}, {"a": 3}, 0),
    ],
)
def test_methods_and_missing_rules(rules, answers, expected):
    questionnaire, scale = scale_of(**rules)
    assert Interview(questionnaire, None, answers).score(scale) == expected


@pytest.mark.parametrize(
    ("method", "expected"),
    [("sum", (0, 11)), ("mean", (0, 5)), ("share", (0, 100)), ("count", (0, 3))],
)
def test_range(method, expected):
    questionnaire, scale = scale_of(method=method)
    assert questionnaire.range_of(scale) == expected


def test_floating_point_dust_does_not_move_a_score():
    items = [{"id": "a", "options": [0, 0.1]}, {"id": "b", "options": [0, 0.2]}]
    questionnaire = questionnaire_of(items, scales=[{"id": "s", "title": "S", "items": ["a", "b"]}])
    assert Interview(questionnaire, None, {"a": 2, "b": 2}).score(questionnaire.scale("s")) == 0.3
