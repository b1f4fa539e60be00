from contextlib import suppress
from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from flows.assessing import assess
from flows.importers.formulas import NotCarried, holds, references, work_out
from flows.importers.redcap_logic import parse_logic
from tests.support.importing import asked, field, from_redcap, notes_on

GATES = [
    field("a"),
    field("b", "yesno"),
    field("c", "checkbox", "2, Two pills | 5, Five pills"),
    field("n", "text", validation="integer"),
]
SKIPPED = dict.fromkeys("abcn")


def gated(logic, *more):
    return from_redcap(*GATES, *more, field("last", logic=logic))


@pytest.mark.parametrize(
    ("logic", "shown", "hidden"),
    [
        ("[a] = '0'", {"a": 1}, {}),
        ("[b] = 0", {"b": 2}, {"b": 1}),
        ("[a] <> '1'", {}, {"a": 2}),
        ("[a] != ''", {"a": 1}, {}),
        ("[a] < 1", {"a": 1}, {}),
        ("[c(5)] = “1”", {"c": [1, 2]}, {"c": [1]}),
        ("[c(2)] = '0'", {}, {"c": [1]}),
        ("[a]=2 OR [b]=1 AND [n]>5", {"a": 3}, {"b": 1, "n": 5}),
        ("([a]=2 or [b]=1) and [n]>5", {"b": 1, "n": 6}, {"a": 3}),
        ("18 <= [n] # adults", {"n": 18}, {"n": 17}),
        ("[n] <> 3", {"n": 4}, {"n": 3}),
        ("[event-name][a] = 2", {"a": 3}, {"a": 2}),
        ("[a] + [b] >= 2", {"a": 2, "b": 1}, {"a": 3}),
        ("sum([a], [b]) >= 2", {"a": 3}, {"a": 2, "b": 2}),
    ],
)
def test_logic_keeps_its_meaning(logic, shown, hidden):
    report = gated(logic)
    assert not report.notes
    assert "last" in asked(report, **SKIPPED | shown)
    assert "last" not in asked(report, **SKIPPED | hidden)


@pytest.mark.parametrize(
    ("logic", "reason"),
    [
        ("[baseline_arm_1][a] = 1", "named event"),
        ("[event-name] = 'visit_1'", "only REDCap knows"),
        ("datediff([n], 'today', 'y') > 18", "datediff()"),
        ("[a] = 1 and [elsewhere] = 1", "elsewhere"),
        ("[last] = 1", "not asked before"),
        ("[a] = ", "cannot be read"),
        ("[n] * 2 > 4", "calculates"),
        ("[a] = 1 and [n] > 5 and [n] < 3", "never"),
        ("__import__('os')", "__import__()"),
        ("(" * 60 + "[a]=1" + ")" * 60, "nested more than 50"),
        ("[a]=1 or " * 3000 + "[a]=1", "longer than 20,000"),
    ],
    ids=lambda value: value[:30],
)
def test_other_logic_is_listed_and_the_item_is_always_asked(logic, reason):
    report = gated(logic)
    assert "always asked" in notes_on(report, "last")
    assert reason in notes_on(report, "last")
    assert report.questionnaire.item("last").when is None


def test_a_field_that_is_never_shown_is_left_out():
    report = gated("[a] = 9")
    assert "left out" in notes_on(report, "last")
    assert "last" not in report.questionnaire.items_by_id


def test_logic_can_test_a_calculated_sum():
    report = gated("[both] > 10", field("both", "calc", "[a] + [n]"))
    assert "last" in asked(report, **SKIPPED | {"a": 3, "n": 9})
    assert "last" not in asked(report, **SKIPPED | {"a": 2, "n": 9})


@pytest.mark.parametrize(
    ("formula", "answers", "score"),
    [
        ("[a] + [b] + [n]", {"a": 3, "b": 1, "n": 4}, 7),
        ("[a] + [b]", {"a": 3}, None),
        ("sum([a], [b])", {"a": 3}, 2),
        ("(2 - [a]) + [b]", {"a": 1, "b": 2}, 2),
        ("[a] - [b]", {"a": 1, "b": 1}, -1),
        ("([a] + [b]) * 4", {"a": 2, "b": 1}, 8),
        ("round(([a] + [b]) / 2, 1)", {"a": 3, "b": 1}, 1.5),
        ("mean([a], [b])", {"a": 3}, 2),
        ("mean([a], if([b]=1, 1, 0))", {"a": 3}, None),
        ("[c(2)] + 3 * [c(5)] + [a]", {"c": [1, 2], "a": 2}, 5),
        ("sum(if([a]='0', 5, if([a]='1', 7, 0)), [b])", {"a": 2, "b": 1}, 8),
        ("if([a]<>'' and [b]<>'', sum([a], [b]), '')", {"a": 3}, None),
        ("if([a]='' or [b]='', '', sum([a], [b]))", {"a": 3, "b": 1}, 3),
    ],
)
def test_sums_score_as_in_redcap(formula, answers, score):
    questionnaire = from_redcap(*GATES, field("total", "calc", formula)).questionnaire
    assert assess(questionnaire, None, SKIPPED | answers, language="en").scores == {"total": score}


@pytest.mark.parametrize(
    "formula",
    ["[a] * [b]", "[a] + [b] + 1", "[n] * 2 + [a]", "[a] + [gone]", "[total] + [a]", "[n]^2", ""],
)
def test_other_calculations_are_listed(formula):
    report = from_redcap(*GATES, field("total", "calc", formula))
    assert not report.questionnaire.scales
    assert "not calculated" in notes_on(report, "total")


def test_a_fixed_divisor_stays_when_an_item_is_not_asked():
    report = from_redcap(
        field("a"), field("b", logic="[a]=0"), field("m", "calc", "sum([a],[b])/2")
    )
    assert assess(report.questionnaire, None, {"a": 3}, language="en").scores == {"m": 1}


def test_logic_cannot_read_a_code_or_a_date_from_own_words():
    lands = field("land", choices="|".join(f"{n}, Land {n}" for n in range(200)))
    day = field("day", "text", validation="date_ymd")
    for logic in ("[land] = 7", "[day] = '2027-02-08'"):
        assert "always asked" in notes_on(gated(logic, lands, day), "last")
    assert not notes_on(gated("[day] <> ''", day), "last")


def test_a_second_sum_cannot_change_the_weights_of_the_first():
    sums = field("raw", "calc", "[a] + [b]"), field("percent", "calc", "[raw] * 4")
    report = from_redcap(*GATES, *sums)
    assert [option.value for option in report.questionnaire.item("a").options] == [0, 1, 2]
    assert "other weights" in notes_on(report, "percent")


comparisons = st.builds(
    "{} {} {}".format,
    st.sampled_from(["[a]", "[b]", "[c(2)]", "[c(5)]", "[n]", "[a] + [b]", "sum([a], [c(2)])"]),
    st.sampled_from(["=", "<>", "<", "<=", ">", ">="]),
    st.sampled_from(["0", "'1'", '"2"', "''"]),
)
logics = st.recursive(
    comparisons,
    lambda inner: st.builds(
        str.format, st.sampled_from(["{} and {}", "{} or {}", "({}) and ({})"]), inner, inner
    ),
    max_leaves=4,
)


@settings(max_examples=80)
@given(logics)
def test_a_carried_condition_agrees_with_its_source_on_every_answer(logic):
    report, formula = gated(logic), parse_logic(logic)
    always = "always asked" in notes_on(report, "last")
    for a, b, c, n in product([None, 1, 2, 3], [None, 1, 2], [None, [1], [1, 2]], [None, 0, 2]):
        stored = {"a": a - 1 if a else "", "b": 2 - b if b else "", "n": "" if n is None else n}
        stored |= {"2": int(1 in (c or ())), "5": int(2 in (c or ()))}
        values = {one: stored[one.code or one.field] for one in references(formula)}
        expected = always or holds(work_out(formula, values))
        assert ("last" in asked(report, a=a, b=b, c=c, n=n)) == expected


PIECES = [*"()[],'\"=<>+-*/!#1 ", "[a]", "[c(2)]", "[n]", " and ", " or ", "if(", "sum(", "round("]


@settings(max_examples=200)
@given(st.text(max_size=20) | st.lists(st.sampled_from(PIECES), max_size=12).map("".join))
def test_any_text_is_carried_or_listed(text):
    with suppress(NotCarried):
        parse_logic(text)
    report = gated(text, field("total", "calc", text))
    assert report.questionnaire.scales or notes_on(report, "total")
