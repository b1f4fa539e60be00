import random

import pytest

from bot.cli.questionnaire_argument import version_named
from bot.research.answer_tables import AnswerTable
from flows.catalog import builtin_questionnaire
from scoring.instrument import Interview
from scoring.numerics import f_quantile, largest_eigenvalue
from scoring.statistics import analyse
from tests.support.questionnaires import numbered

RAND36 = builtin_questionnaire("rand36")


def assert_agrees_with_pingouin(interviews, part):
    import numpy
    import pandas
    import pingouin

    for found in analyse(RAND36, part, interviews):
        ids = list(RAND36.scale(found.scale).items)
        frame = pandas.DataFrame([one.values for one in interviews])[ids].dropna()
        alpha, interval = pingouin.cronbach_alpha(frame)
        assert found.complete == len(frame)
        assert found.alpha == pytest.approx(alpha)
        assert found.alpha_interval == pytest.approx(tuple(interval), abs=0.0005)
        first_factor = numpy.linalg.eigvalsh(frame.corr()).max() / len(ids)
        assert found.first_factor_share == pytest.approx(first_factor)
        for item in found.items:
            own, others = frame[item.item], frame.drop(columns=item.item)
            assert item.mean == pytest.approx(own.mean())
            assert item.item_total_correlation == pytest.approx(own.corr(others.sum(axis=1)))
            assert item.alpha_if_deleted == pytest.approx(pingouin.cronbach_alpha(others)[0])


def mental_health(*rows):
    return [Interview(RAND36, "mental_health", numbered("mh", *row)) for row in rows]


def test_real_interviews_agree_with_pingouin(cases):
    table = AnswerTable(
        RAND36, None, cases / "rand36.csv", zero_based=False, find_version=version_named
    )
    assert_agrees_with_pingouin([row.interview for row in table], None)


@pytest.mark.parametrize("people", [8, 200])
def test_random_interviews_agree_with_pingouin(people):
    chance = random.Random(people)
    rows = [[chance.randint(1, 6) for _ in range(5)] for _ in range(people)]
    assert_agrees_with_pingouin(mental_health(*rows, [1, 2, 3, None, 4]), "mental_health")


def test_floor_and_ceiling_are_shares_of_everyone_with_a_score():
    rows = mental_health([1, 1, 6, 1, 6], [6, 6, 1], [6, 6, 1, 6, 1], [3] * 5, [1])
    (found,) = analyse(RAND36, "mental_health", rows)
    assert (found.scored, found.complete) == (4, 3)
    assert (found.floor_share, found.ceiling_share) == (0.25, 0.5)


@pytest.mark.parametrize("people", [0, 1, 5])
def test_no_variation_gives_no_figures(people):
    (found,) = analyse(RAND36, "mental_health", mental_health(*[[2] * 5] * people))
    assert (found.alpha, found.alpha_interval, found.first_factor_share) == (None, None, None)
    assert {item.item_total_correlation for item in found.items} == {None}


@pytest.mark.parametrize("freedom", [(1, 1), (3, 12), (1500, 13_500), (1_000_000, 9_000_000)])
@pytest.mark.parametrize("share", [0.025, 0.975])
def test_f_quantile_agrees_with_scipy(share, freedom):
    from scipy.stats import f

    assert f_quantile(share, *freedom) == pytest.approx(f.ppf(share, *freedom))


def test_opposed_items_still_have_a_first_factor():
    assert largest_eigenvalue([[1, -0.8], [-0.8, 1]]) == pytest.approx(1.8)
