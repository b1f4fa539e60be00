import pytest

from flows.assessing import assess
from flows.catalog import build_questionnaire, builtin_questionnaire
from flows.thresholds import with_thresholds
from scoring.change import change_in, why_not_comparable
from tests.support.questionnaires import BEST_MEDS, assessed, numbered

RAND36 = builtin_questionnaire("rand36")
WELL = numbered("pf", *[3] * 10)


def walking(score, language="en"):
    result = assessed("rand36:physical_functioning", WELL, language)
    return result.model_copy(update={"scores": {"physical_functioning": score}})


@pytest.mark.parametrize(
    ("after", "direction", "real"),
    [(50, None, False), (30, "worse", False), (25, "worse", True), (75, "better", True)],
)
def test_change_is_real_only_beyond_the_noise(after, direction, real):
    change = change_in(RAND36.scale("physical_functioning"), walking(50), walking(after))
    assert (change.difference, change.direction, change.real) == (after - 50, direction, real)
    assert change.is_real_worsening is (after == 25)


def test_a_missing_score_gives_no_change():
    assert change_in(RAND36.scale("physical_functioning"), walking(None), walking(5)) is None


def test_without_published_noise_no_change_is_called_real():
    worst = assessed("meds", numbered("q", 1, 1, 4, 1, 4, *[1] * 7))
    change = change_in(
        builtin_questionnaire("meds").scale("total"), assessed("meds", BEST_MEDS), worst
    )
    assert (change.difference, change.direction, change.real) == (-12, "worse", False)


def test_another_language_is_said_and_never_real():
    change = change_in(RAND36.scale("physical_functioning"), walking(100), walking(0, "es"))
    assert (change.caveat, change.real) == ("asked in a different language", False)


def test_another_medicine_is_not_comparable():
    results = [assessed("tsqm", {"q1": 1}, subject=name) for name in ("metformin", "insulin")]
    assert why_not_comparable(*results) == "about a different medicine"


def test_a_new_threshold_or_a_single_part_stays_comparable():
    later = assess(with_thresholds(RAND36, {"mental_health": 52}), None, WELL, language="en")
    assert later.version != RAND36.version
    assert why_not_comparable(walking(50), later) is None


@pytest.mark.parametrize(
    ("edit", "reason"),
    [
        (lambda c: c["items"][5]["options"][1].update(value=40), "scored by a different version"),
        (lambda c: c["scales"][1].update(min_answered=1), "scored by a different version"),
        (
            lambda c: c["wordings"]["en"]["items"]["pf1"].update(text="Can you run?"),
            "asked in a different wording",
        ),
        (lambda c: c["wordings"]["es"]["items"]["pf1"].update(text="¿Corre?"), None),
        (lambda c: c["wordings"]["en"]["items"]["pf1"].pop("synonyms"), None),
    ],
)
def test_which_edits_end_comparison(edit, reason):
    content = RAND36.content()
    edit(content)
    later = assess(build_questionnaire(content, source="edited"), None, WELL, language="en")
    assert why_not_comparable(walking(50), later) == reason
