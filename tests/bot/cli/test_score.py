import csv
import io
import json

import pytest
from click.testing import CliRunner
from hypothesis import given
from hypothesis import strategies as st

from bot.cli import main
from bot.research.answer_tables.cells import CellReader
from flows.catalog import builtin_questionnaire, dump_questionnaire
from tests.support.questionnaires import questionnaire_of

MENTAL = "rand36:mental_health"
HEADER = "id,mh1,mh2,mh3,mh4,mh5\n"
MIXED = questionnaire_of(
    [
        {"id": "pick", "options": [{"value": n, "code": str(n)} for n in range(3)]},
        {"id": "many", "kind": "choices", "options": [1, 2, {"value": 0, "exclusive": True}]},
        {"id": "dose", "kind": "number", "minimum": -5},
    ],
    scales=[{"id": "total", "title": "Total", "items": ["pick", "many", "dose"]}],
)


@pytest.fixture
def run(tmp_path):
    def run(name, table, *options, command="score"):
        file = tmp_path / "answers.csv"
        file.write_text(table, encoding="utf-8")
        return CliRunner().invoke(
            main, [command, name, str(file), *options], catch_exceptions=False
        )

    return run


@pytest.mark.parametrize(("id", "count"), [("rand36", 1772), ("tsqm", 327)])
def test_agrees_with_every_expected_score(cases, run, id, count):
    rows = list(csv.DictReader(io.StringIO(run(id, (cases / f"{id}.csv").read_text()).stdout)))
    assert len(rows) == count
    for row in rows:
        for scale in builtin_questionnaire(id).scales:
            found, expected = row[scale.id], row[f"expected_{scale.id}"]
            assert found == expected or float(found) == pytest.approx(float(expected), abs=1e-5)


def test_prints_the_other_columns_then_the_scales(run):
    table = "id,mh1,mh2,note,mh3,mh4,mh5\n007,6,6,=1+1,1,6,1\nb,1,2,,6,,\nc,1,,Peña,,,1\n"
    expected = "id,note,mental_health\n007,'=1+1,100\nb,,6.666667\nc,Peña,\n"
    assert run(MENTAL, table).stdout == expected


@pytest.mark.parametrize(
    ("table", "options"),
    [
        (HEADER + "a,6,5,2,,\n", []),
        (HEADER + "a,5,4,1,,\n", ["--zero-based"]),
        (HEADER + "a,6.0,05, 2E+00 ,NA,\n", []),
        (HEADER + "a,NONE OF THE TIME,Pocas veces,2 - Most of the time,,\n", []),
        (HEADER + "a,6,5,2,skipped,not reached\n", []),
        (HEADER + "a,6,5,2,Not asked,\n", []),
        ("Mood, May\n\nid;MH 1;Mh_2;rand36.mh3;mh4;mh5\na;6;5;2;;\n", []),
    ],
)
def test_every_way_to_write_the_same_answers(run, table, options):
    assert run(MENTAL, table, *options).stdout == "id,mental_health\na,86.666667\n"


@pytest.mark.parametrize(
    "cell", ["0", "7", "-1", "2.5", "nan", "often", "1 None of the time", "1;2"]
)
def test_an_impossible_value_is_an_error_and_nothing_is_scored(run, cell):
    result = run(MENTAL, f"{HEADER}a,1,1,1,1,1\n\nb,1,{cell},1,1,1\n")
    assert (result.exit_code, result.stdout) == (1, "")
    assert f'row 4, column mh2: "{cell}" is impossible' in result.stderr


@pytest.mark.parametrize(
    ("name", "table", "message"),
    [
        (MENTAL, "id,mh1,mh2,mh3,mh4,mh55\na,1,1,1,1,1\n", "no column mh5"),
        (MENTAL, "mh1,mh2,mh3,mh4,mh5,MH1\n1,1,1,1,1,1\n", "two columns for mh1"),
        (MENTAL, "name,age\nAda,61\n", "one column an item, such as mh1"),
        (MENTAL, "gh1,gh2\n1,1\n", "no columns for mental_health"),
        (MENTAL, HEADER + "a,1,1,1,1,1,1\n", "row 2: more cells"),
        (MENTAL, HEADER + "a,9,9,9,9,9\n" * 100, "There may be more."),
        ("tsqm", "q5,q6,q7,q8\n1,1,1,1\n", "no column q4"),
        ("rand36:mood", HEADER, "no part 'mood'"),
        ("medication-review:beliefs", "b1,b2\n1,1\n", "no scales"),
        ("missing.yaml", HEADER, "missing.yaml: No such file"),
    ],
    ids=lambda text: text[:25],
)
def test_a_table_that_cannot_be_trusted_is_refused(run, name, table, message):
    result = run(name, table)
    assert (result.exit_code, result.stdout) == (1, "")
    assert message in result.stderr


def test_tsqm_takes_0_for_no_and_says_what_it_left_out(run):
    result = run("tsqm", "id,q4,q5,q6,q7,q8\na,0,,,,\nb,2,1,,,\nc,1,2,3,3,2\n")
    assert result.stdout.splitlines()[1:] == ["a,,100,,", "b,,100,,", "c,,37.50,,"]
    assert "no columns for convenience" in result.stderr
    assert "row 3, column q5" in result.stderr


def test_scores_a_questionnaire_given_as_a_file(run, tmp_path):
    file = tmp_path / "mixed.yaml"
    file.write_text(dump_questionnaire(MIXED))
    table = 'id,pick,many,dose\na,3,"1,2","0,5"\nb,A,A; B,-4.5\n'
    assert run(str(file), table).stdout == "id,total\na,5.50\nb,-1.50\n"


@pytest.mark.parametrize(
    ("id", "cell"), [("pick", "0"), ("many", "1,3"), ("many", "1,0"), ("dose", "1,234")]
)
def test_a_cell_with_two_readings_or_none_is_not_guessed(id, cell):
    with pytest.raises(ValueError, match=r"label|number"):
        CellReader(MIXED, MIXED.item(id), zero_based=False).read(cell)


@given(st.sampled_from(MIXED.items), st.text("0123AB,;.-e ²٢", max_size=6) | st.text())
def test_any_cell_is_an_answer_a_blank_or_an_explained_error(item, cell):
    try:
        answer = CellReader(MIXED, item, zero_based=False).read(cell)
    except ValueError as error:
        assert "label" in str(error) or "a number" in str(error)
    else:
        assert answer is None or item.accepts(answer)


def test_stats_reads_the_same_tables(run):
    table = HEADER + "a,6,6,1,6,1\nb,1,1,6,1,6\nc,3,3,4,3,4\nd,3,3,4,,\n"
    text = run(MENTAL, table, command="stats").stdout
    assert "4 scored, 3 with every item" in text
    assert "Cronbach's alpha 1.000" in text
    assert "At the floor: 25.0%" in text
    (scale,) = json.loads(run(MENTAL, table, "--json", command="stats").stdout)["scales"]
    assert scale["items"][0]["mean"] == pytest.approx(140 / 3)
    assert run(MENTAL, table + "e,9,,,,\n", command="stats").exit_code == 1
