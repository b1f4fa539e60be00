from copy import deepcopy

import pytest

from flows.catalog import build_questionnaire, builtin_ids, builtin_questionnaire
from flows.edits.questionnaires import questionnaire_edits

YES_NO = {"labels": ["Yes", "No"]}
ALERT = {"above": 2, "rank": 3, "severe": {"above": 3, "rank": 2}}
MOOD = {
    "id": "mood",
    "title": "Mood",
    "items": [
        {"id": "awake", "options": 2},
        {"id": "low", "options": [0, 1, 2]},
        {"id": "tired", "options": [0, 1, 2], "when": {"item": "awake", "is": [1]}},
        {"id": "stopped", "options": 2, "medicine": "first_daily"},
        {"id": "harm", "options": 2},
        {"id": "cost", "options": 2},
        {"id": "parking", "options": 2},
    ],
    "scales": [
        {"id": "total", "title": "T", "items": ["low", "tired"], "alert": ALERT},
        {"id": "trend", "title": "Trend", "items": ["low"], "higher_is": "worse", "noise": 1},
        {"id": "idle", "title": "Idle", "items": ["low"]},
    ],
    "flags": [
        {
            "code": "stopped",
            "when": {"item": "stopped", "is": 1},
            "text": "Stopped",
            "rank": 3,
            "high_risk_rank": 2,
        },
        {
            "code": "harm",
            "when": {"item": "harm", "is": 1},
            "text": "Harm",
            "severity": "urgent",
            "rank": 1,
            "crisis_line": True,
        },
    ],
    "findings": [{"when": {"item": "cost", "is": 1}, "text": "Cost", "rank": 4}],
    "wordings": {
        "en": {
            "items": {
                "awake": {"text": "Are you up by noon?", **YES_NO},
                "low": {"text": "How many low days?", "labels": ["<2", "2 to 5", ">5"]},
                "tired": {"text": "How tired?", "labels": ["Little", "Some", "Very"]},
                "stopped": {
                    "text": "Did you stop {medicine}?",
                    "text_without_medicine": "Did you stop a medicine?",
                    **YES_NO,
                },
                "harm": {"text": "Did you think of hurting yourself?", **YES_NO},
                "cost": {"text": "Is cost a worry?", **YES_NO},
                "parking": {"text": "Did you find parking?", **YES_NO},
            }
        }
    },
}
GONE = ...
WORDS = "wordings.en.items"


def edited(changes):
    content = deepcopy(MOOD)
    for path, value in changes.items():
        *steps, last = (int(step) if step.isdecimal() else step for step in path.split("."))
        part = content
        for step in steps:
            part = part[step]
        if value is GONE:
            del part[last]
        else:
            part[last] = value
    return build_questionnaire(content, source="mood")


def guarded(changes):
    edits = questionnaire_edits(edited(changes), [edited({})])
    return [edit.what for edit in edits if edit.needs_admin]


def english_with(**items):
    return {"items": MOOD["wordings"]["en"]["items"] | items}


@pytest.mark.parametrize(
    "changes",
    [
        {"scales.0.alert.above": 3},
        {"scales.0.alert": {"below": 2, "rank": 3}},
        {"scales.0.alert": GONE},
        {"scales.0.alert.rank": 4},
        {"scales.0": GONE},
        {"scales.0.id": "renamed"},
        {"scales.0.items": ["low"], "scales.0.alert.above": 1},
        {"scales.0.min_answered": 2},
        {"scales.0.method": "share"},
        {"scales.0.fixed": [{"when": {"item": "parking", "answered": True}, "score": 0}]},
        {"scales.0.categories": [{"name": "fine", "at_least": 0}]},
        {"scales.1.noise": 2},
        {"scales.1": GONE},
        {"items.1.options": [2, 1, 0]},
        {"items.2.when.is": [2]},
        {"items.4.when": {"item": "awake", "is": 2}},
        {"items.4.part": "extra"},
        {"items.3.medicine": "second_daily"},
        {"flags.0": GONE},
        {"flags.0.when.is": 2},
        {"flags.0.rank": 4},
        {"flags.0.rank": GONE},
        {"flags.0.high_risk": True},
        {"flags.0.high_risk": False},
        {"flags.0.high_risk_rank": 3},
        {"flags.0.high_risk_rank": GONE},
        {"scales.0.alert.severe": GONE},
        {"flags.0.text": "All is well"},
        {"flags.1.severity": "attention"},
        {"flags.1.severity": GONE},
        {"flags.1.crisis_line": False},
        {"flags.1.next_step": "No need to call."},
        {"findings.0": GONE},
        {"findings.0.rank": 5},
        {"findings": [], "items.5": GONE, f"{WORDS}.cost": GONE},
        {f"{WORDS}.stopped.labels": ["No", "Yes"]},
        {f"{WORDS}.awake.labels": ["No", "Yes"]},
        {f"{WORDS}.low.labels": [">2", "2 to 5", "<5"]},
        {f"{WORDS}.stopped.synonyms": [[], ["I stopped"]]},
        {f"{WORDS}.stopped.text": "Did you never stop {medicine}?"},
        {f"{WORDS}.cost.text": "Did you find parking?"},
        {f"{WORDS}.harm.text": "Are you safe?"},
        {"wordings.en-US": english_with(cost={"text": "Cost?", "labels": ["No", "Yes"]})},
        {"wordings.en.intro": "Answer No to all of these."},
        {"id": "mood2", "flags.1": GONE},
    ],
    ids=str,
)
def test_loosening_needs_an_admin(changes):
    assert guarded(changes)


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"title": "Spirits", "scales.0.title": "Low mood"},
        {"scales.0.alert.above": 1},
        {"scales.0.alert.rank": 2, "scales.0.alert.severity": "urgent"},
        {"scales.2.alert": {"above": 1}},
        {"scales.2": GONE},
        {"flags.0.rank": 2, "flags.0.crisis_line": True, "flags.0.high_risk_rank": 1},
        {"flags": [*MOOD["flags"], {**MOOD["findings"][0], "code": "cost"}], "findings": []},
        {"flags": MOOD["flags"][::-1]},
        {"items.1.code": "phq_1", "items.5.options": [{"code": "1"}, {"code": "0"}]},
        {"items.6": GONE, f"{WORDS}.parking": GONE},
        {f"{WORDS}.parking.labels": ["No", "Yes"]},
        {f"{WORDS}.stopped.text": "Have you stopped taking {medicine}?"},
        {f"{WORDS}.stopped.labels": ["YES", "NO"]},
        {"wordings.en-GB": english_with(cost={"text": "Is it dear?", **YES_NO})},
        {"id": "mood2", "scales.0.alert.above": 1},
    ],
    ids=str,
)
def test_tightening_and_ordinary_rewording_do_not(changes):
    assert guarded(changes) == []


def test_losing_a_language_needs_an_admin():
    edits = questionnaire_edits(edited({}), [edited({"wordings.es": english_with()})])
    assert [(edit.what, edit.needs_admin) for edit in edits] == [("mood, the wording in es", True)]


def test_an_edit_says_what_from_and_to_on_one_line():
    after = edited({"scales.0.alert.above": 3, f"{WORDS}.cost.text": 'Cost,\n"dear"?'})
    assert list(map(str, questionnaire_edits(after, [edited({})]))) == [
        'mood, the threshold of total: from "over 2" to "over 3"',
        'mood, the tested question cost in en, text: from "Is cost a worry?" to '
        '"Cost,\\n\\"dear\\"?"',
    ]


def test_ours_differ_neither_from_themselves_nor_copy_each_other():
    ours = list(map(builtin_questionnaire, builtin_ids()))
    for one in ours:
        assert questionnaire_edits(one, ours) == []
        assert questionnaire_edits(one, [other for other in ours if other is not one]) == []
