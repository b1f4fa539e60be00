"""Expected scores are worked out from each instrument's rules, not taken from our output."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from flows.assessing import assess, findings, next_steps, outcomes, scale_readings
from flows.catalog import QuestionnaireError, builtin_ids, builtin_questionnaire
from flows.medicines import Medicine
from flows.thresholds import thresholds, with_thresholds
from scoring.results import Result
from tests.support.questionnaires import BEST_MEDS, answers_to, assessed, numbered

MEDS = builtin_questionnaire("meds")
INHALER = Medicine(name="albuterol", as_needed=True)
METFORMIN, LISINOPRIL = Medicine(name="metformin"), Medicine(name="lisinopril")


def codes(result):
    return [flag.code for flag in result.flags]


@pytest.mark.parametrize(
    ("name", "answers", "score", "flags"),
    [
        ("meds", BEST_MEDS, 12, []),
        ("meds", BEST_MEDS | {"q1": 3, "q4": 3}, 10, []),
        ("meds", BEST_MEDS | {"q1": 1, "q3": 2, "q12": 1}, 9, ["total_low"]),
        ("meds", BEST_MEDS | {"q2": 1}, 11, ["stopped_medicine"]),
        ("tsqm:effectiveness", numbered("q", 4, 4, 4), 50, []),
        ("tsqm:effectiveness", numbered("q", 1, None, 4), 25, ["effectiveness_low"]),
        ("tsqm:effectiveness", numbered("q", 1, None, None), None, []),
        ("tsqm:side_effects", {"q4": 2, "q5": 1}, 100, []),
        ("tsqm:side_effects", numbered("q", 1, 2, 5, 5, start=4), 75, ["bothersome_side_effects"]),
        ("tsqm:convenience", numbered("q", 7, 7, 7, start=9), 100, []),
        ("tsqm:global_satisfaction", numbered("q", 5, None, 4, start=12), 70, []),
        ("rand36:general_health", numbered("gh", 1, 3, 2, 2, 5), 50, []),
        ("rand36:general_health", numbered("gh", 5, 1, 1), 33.333333, ["general_health_low"]),
        ("rand36:physical_functioning", numbered("pf", 1, 1, 2, 2, 3), 40, []),
        ("rand36:physical_functioning", numbered("pf", 1, 1, 1, 1), None, []),
        ("rand36:mental_health", numbered("mh", 4, 4, 3, 4, 3), 60, ["mental_health_low"]),
        ("rand36:mental_health", numbered("mh", 5, 4, 3, 4, 3), 64, []),
        ("medication-review:physical", numbered("p", 2, 2, 3, 1, 2), 35, ["physical_low"]),
        ("medication-review:mental", numbered("m", 3, 2, 6, 2, 6), 54, []),
        ("medication-review:recall", numbered("r", 1, 1, 3, 1), 87.5, ["stops_when_better"]),
        ("medication-review:recall", numbered("r", 3, 2, 2, 2), 68.75, ["recall_low"]),
        ("medication-review:problems", numbered("d", 1, 2, 3, 3, 2, 4), 3, ["very_hard_to_open"]),
    ],
)  # fmt: skip
def test_scores_and_flags(name, answers, score, flags):
    result = assessed(name, answers)
    assert (list(result.scores.values()), codes(result)) == ([score], flags)


def test_a_part_flags_only_itself():
    result = assessed("medication-review:beliefs", {"b1": 3, "b2": [1, 5], "b3": [6], "r4": 5})
    assert (result.scores, codes(result)) == ({}, ["feels_worsening", "medicines_worthless"])
    assert not result.partial
    assert "r4" not in result.answers


@pytest.mark.parametrize(
    ("changes", "words", "flags"),
    [
        ({"q1": None}, "11 to 12 of 12, adequate", []),
        ({"q1": None, "q6": 1, "q7": 1}, "9 to 10 of 12", []),
        ({"q1": None, "q6": 1, "q7": 1, "q8": 1}, "8 to 9 of 12, inadequate", ["total_low"]),
        (dict.fromkeys(BEST_MEDS), "too few answers to score", []),
    ],
)
def test_meds_with_items_missing_gives_a_range_and_no_total(changes, words, flags):
    result = assessed("meds", BEST_MEDS | changes)
    assert (result.scores, codes(result)) == ({"total": None}, flags)
    assert scale_readings(MEDS, result)[0].in_words == words


def test_every_meds_answer_that_scores_0_is_one_grouped_finding():
    for item in MEDS.items:
        for position, option in enumerate(item.options, 1):
            found = findings(MEDS, assessed("meds", BEST_MEDS | {item.id: position}))
            assert len(found) == 1 - option.value
            assert all(finding.group and finding.ask for finding in found)


def test_findings_come_worst_first_with_their_medicine():
    answers = BEST_MEDS | {"q1": 1, "q2": 1, "q3": 3}
    found = findings(MEDS, assessed("meds", answers, "es", medicines=[METFORMIN, LISINOPRIL]))
    stopped = "Stopped lisinopril in the past month without telling a doctor"
    assert [(finding.text, finding.severity, finding.medicine) for finding in found] == [
        (stopped, "attention", "lisinopril"),
        ("Forgets doses most of the time", "attention", None),
        ("Medicine self-management: 9 of 12, inadequate (alert: under 10)", "attention", None),
        ("Forgot metformin in the past week", None, "metformin"),
    ]  # fmt: skip
    assert next_steps(found) == ["Consider a medication review with a pharmacist."]


@pytest.mark.parametrize(
    ("medicines", "named"),
    [
        ([INHALER, METFORMIN, LISINOPRIL], {"q1": "metformin", "q2": "lisinopril"}),
        ([METFORMIN, METFORMIN, LISINOPRIL], {"q1": "metformin", "q2": "lisinopril"}),
        ([METFORMIN, INHALER], {"q1": "metformin", "q2": "metformin"}),
        ([INHALER], {}),
    ],
)  # fmt: skip
def test_meds_names_daily_medicines_only(medicines, named):
    assert assessed("meds", BEST_MEDS, medicines=medicines, subject="insulin").medicines == named


@pytest.mark.parametrize(("subject", "named"), [("insulin", "insulin"), (None, "metformin")])
def test_tsqm_is_about_the_subject_or_the_first_daily_medicine(subject, named):
    result = assessed("tsqm", {"q1": 1, "q2": 1}, medicines=[INHALER, METFORMIN], subject=subject)
    assert result.subject == named
    assert findings(builtin_questionnaire("tsqm"), result)[0].medicine == named


def test_a_comment_reaches_its_finding_and_never_a_flag():
    result = assessed("medication-review:problems", {"d1": 1, "d1_comment": "my arthritis"})
    (finding,) = findings(builtin_questionnaire("medication-review"), result)
    assert finding.comment == "my arthritis"
    assert "arthritis" not in result.flags[0].text


def test_skipped_not_asked_and_not_reached_stay_apart():
    result = assessed("tsqm", numbered("q", 5, None, 5, 2))
    found = outcomes(builtin_questionnaire("tsqm"), result)
    assert result.partial
    assert [found[id] for id in ("q1", "q2", "q5", "q9")] == [
        "answered", "skipped", "not asked", "not reached",
    ]  # fmt: skip


def test_a_changed_threshold_moves_the_alert_and_becomes_ours():
    stricter = with_thresholds(MEDS, {"total": 12})
    assert (thresholds(MEDS)["total"].ours, thresholds(stricter)["total"].ours) == (False, True)
    assert codes(assess(stricter, None, BEST_MEDS | {"q1": 1}, language="en")) == ["total_low"]
    assert with_thresholds(MEDS, {"total": 10.0}).version == MEDS.version


@pytest.mark.parametrize(
    ("limits", "words"),
    [
        ({"total": 13}, "always under 13"),
        ({"total": 0}, "never under 0"),
        ({"total": float("nan")}, "finite"),
        ({"sum": 3}, "no threshold for sum"),
    ],
)
def test_a_senseless_threshold_is_refused(limits, words):
    with pytest.raises(QuestionnaireError, match=words):
        with_thresholds(MEDS, limits)


@pytest.mark.parametrize("id", builtin_ids())
@settings(max_examples=30)
@given(data=st.data())
def test_any_answers_give_a_sound_result_that_survives_storage(id, data):
    questionnaire = builtin_questionnaire(id)
    part = data.draw(st.sampled_from([None, *questionnaire.parts]))
    result = assess(questionnaire, part, data.draw(answers_to(questionnaire)), language="en")
    assert Result.model_validate_json(result.model_dump_json()) == result
    assert codes(result) == [one.code for one in findings(questionnaire, result) if one.severity]
    for reading in scale_readings(questionnaire, result):
        assert reading.score == result.scores[reading.scale.id]
        assert reading.score is None or reading.range[0] <= reading.score <= reading.range[1]
