from flows.assessing import assess
from flows.catalog import build_questionnaire, builtin_questionnaire
from flows.medicines import Medicine
from flows.rule_updates import with_current_rules
from flows.thresholds import thresholds

MEDS = builtin_questionnaire("meds")
OWN = {"code": "own", "when": {"item": "q6", "is": 1}, "text": "Cannot read the label"}


def copy_without_ranks():
    content = MEDS.content()
    content["scales"][0]["alert"] = {"below": 8}
    stopped = {key: value for key, value in content["flags"][0].items() if "rank" not in key}
    forgot = {
        "when": {"item": "q1", "is": 1},
        "text": "Forgot",
        "ask": "How many doses did you miss?",
    }
    return build_questionnaire(
        {**content, "flags": [stopped, OWN], "findings": [forgot]}, source=""
    )


def test_an_old_copy_gains_our_rules_and_keeps_its_threshold_and_own_flags():
    updated = with_current_rules(copy_without_ranks())
    answers, medicines = {"q1": 1, "q2": 1, "q6": 1}, [Medicine(name="warfarin")]
    flags = assess(updated, None, answers, language="en", medicines=medicines).flags
    assert [(flag.code, flag.rank) for flag in flags] == [
        ("stopped_medicine", 2),
        ("missed_high_risk_medicine", 2),
        ("own", 4),
    ]
    assert (thresholds(updated)["total"].limit, updated.findings) == (8, MEDS.findings)
    assert with_current_rules(updated) is updated


def test_a_copy_with_other_items_or_another_id_is_left_alone():
    old = copy_without_ranks()
    fewer = old.model_copy(update={"items": old.items[:-1]})
    for other in (fewer, old.model_copy(update={"id": "ours"})):
        assert with_current_rules(other) is other
