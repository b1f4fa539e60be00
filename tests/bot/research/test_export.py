import csv
import io
import json
import stat

import pytest

from bot.base.tables import read_table, sheet_names
from bot.records.patients import Patient
from bot.research.export import Export
from bot.research.selection import Selection
from bot.research.statistics import stored_statistics
from bot.texting.staff_requests import cancel_survey, queue_survey
from flows.catalog import build_questionnaire
from tests.support.alerts import DAUGHTER, MOOD, SUSAN
from tests.support.clinic import JOE
from tests.support.upkeep import answer, previsit, store_of

NO_SIDE_EFFECTS = [5, 6, 7, 2, 4, 5, 6, 3, 4, 7]


def sleep_diary(weights=(0, 1, 2)):
    items = [
        {"id": "status", "options": [{"value": w, "code": str(w - 1)} for w in weights]},
        {"id": "total", "options": [0, 1]},
        {"id": "aids", "kind": "choices", "options": [{"code": c} for c in ("A", "2", "-99")]},
        {
            "id": "pain",
            "kind": "number",
            "whole": True,
            "minimum": 0,
            "maximum": 2,
            "steps": [{"value": n, "code": str(n + 1)} for n in range(3)],
        },
        {"id": "note", "kind": "text"},
    ]
    words = {
        "status": {"text": "How do you sleep?", "labels": ["Well", "Fairly", "Badly"]},
        "total": {"text": "Do you nap?", "labels": ["Never", "Daily"]},
        "aids": {"text": "What helps?", "labels": ["Tea", "Music", "Reading"]},
        "pain": {"text": "How many times do you wake?"},
        "note": {"text": "Anything else?"},
    }
    scales = [{"id": "sum", "title": "Sleep", "items": ["status", "total"]}]
    return build_questionnaire(
        {"id": "sleep", "title": "Sleep", "items": items, "scales": scales}
        | {"wordings": {"en": {"items": words}}},
        source="sleep",
    )


@pytest.fixture
def run(clinic):
    return lambda *arguments: previsit(*arguments, **store_of(clinic))


@pytest.fixture
def sleep(clinic):
    clinic.clinic.library.save(sleep_diary())


def rows_of(result):
    assert result.exit_code == 0, result.output
    return list(csv.DictReader(io.StringIO(result.stdout)))


def assert_scores_read_back(run, path, name, scales):
    questionnaire = name.partition(":")[0]
    rows = rows_of(run("score", name, path))
    for scale in scales:
        exported = [row[f"{questionnaire}.{scale}"] for row in rows]
        assert any(exported)
        assert [row[scale] and float(row[scale]) for row in rows] == [
            cell and pytest.approx(float(cell)) for cell in exported
        ]


def test_skipped_not_asked_and_not_reached_stay_distinct(clinic, run):
    survey = answer(clinic, "tsqm", 5, "skip", 7, 2, 4)
    cancel_survey(clinic.clinic, survey)
    (row,) = rows_of(run("export"))
    cells = [row[f"tsqm.q{n}"] for n in (1, 2, 5, 9, 10)]
    assert cells == ["5", "skipped", "not asked", "4", "not reached"]
    assert (row["patient"], row["status"], row["tsqm.side_effects"]) == (
        "maria",
        "cancelled",
        "100",
    )
    assert row["tsqm.convenience"] == ""


@pytest.mark.parametrize("kind", ["csv", "xlsx"])
def test_score_reads_back_chained_questionnaires_and_parts(clinic, run, tmp_path, kind):
    answer(clinic, "meds tsqm", *[2] * 12, *NO_SIDE_EFFECTS)
    answer(clinic, "rand36:mental_health", 1, 2, "skip", 4, 6)
    answer(clinic, "rand36:general_health rand36:mental_health", *[2] * 5, 3, 3, 5)
    path = tmp_path / f"results.{kind}"
    assert run("export", "--output", path).exit_code == 0
    assert stat.S_IMODE(path.stat().st_mode) == 0o600
    assert sheet_names(path) == (["Results", "Codebook"] if kind == "xlsx" else [])
    assert_scores_read_back(run, path, "meds", ["total"])
    assert_scores_read_back(run, path, "tsqm", ["effectiveness", "side_effects", "convenience"])
    assert_scores_read_back(run, path, "rand36", ["mental_health", "general_health"])
    assert_scores_read_back(run, path, "rand36:mental_health", ["mental_health"])


def test_an_export_that_lost_an_items_column_is_not_scored(clinic, run, tmp_path):
    answer(clinic, "rand36:mental_health", 1, 2, 3, 4, 5)
    path = tmp_path / "results.csv"
    path.write_text(run("export").stdout.replace("rand36.mh2", "renamed"))
    assert "no column mh2" in run("score", "rand36", path).stderr


def test_each_row_is_scored_and_described_by_its_own_version(clinic, run, sleep, tmp_path):
    answer(clinic, "sleep", 3, 2, "1", 0, "fine")
    clinic.clinic.library.save(sleep_diary(weights=(0, 5, 10)))
    answer(clinic, "sleep", 3, 2, "1", 0, "fine")
    path, book = tmp_path / "results.csv", tmp_path / "book.csv"
    assert "scoring differs" in run("export", "-o", path, "--codebook", book).stderr
    rows = rows_of(run("score", "sleep", path))
    assert [row["sum"] for row in rows] == [row["sleep.sum"] for row in rows] == ["3", "11"]
    badly = [r.cells for r in read_table(book) if r.cells[5] == "Badly"]
    assert [(cells[1], cells[6]) for cells in badly] == [
        (rows[0]["sleep.version"], "2"),
        (rows[1]["sleep.version"], "10"),
    ]
    found = stored_statistics(clinic.clinic, Selection(questionnaire="sleep"))
    assert (found.distributions, found.left_out) == (
        {"sum": [(11, 1)]},
        {rows[0]["sleep.version"]: 1},
    )
    earlier = run("stats", "sleep", "--version", rows[0]["sleep.version"], "--json")
    assert json.loads(earlier.stdout)["scales"][0]["items"][0]["mean"] == 2
    assert "scores differently: 1" in run("stats", "sleep", path).stderr


def test_a_patients_words_are_neither_a_formula_nor_a_mark(clinic, run, sleep):
    answer(clinic, "sleep", 1, 1, "1 3", 2, "=HYPERLINK(A1)")
    answer(clinic, "sleep", 1, 1, "2", 2, "not reached")
    first, second = rows_of(run("export"))
    assert (first["sleep.aids"], first["sleep.note"]) == ("1;3", "'=HYPERLINK(A1)")
    assert second["sleep.note"] == '"not reached"'


def test_the_deidentified_form_keeps_only_stable_pseudonyms(clinic, run, sleep):
    clinic.add_patient("joe", phone=JOE)
    first = answer(clinic, "sleep meds", 1, 1, "1", 2, "I live on Elm Street", *[1] * 12)
    clinic.clock.shift(86_400 * 3)
    answer(clinic, "meds", 1)
    answer(clinic, "meds", 1, patient="joe", phone=JOE)
    result = run("export", "--deidentified")
    for private in (
        "maria",
        "zielinski",
        "elm",
        "metformin",
        "2027-",
        "lee,",
        first,
        first[:5] + "-",
    ):
        assert private not in result.stdout.lower()
    rows = rows_of(result)
    assert rows[0]["patient"] == rows[1]["patient"] != rows[2]["patient"]
    assert [row["day"] for row in rows] == ["0", "3", "0"]
    later = rows_of(run("export", "--deidentified", "--from", "2027-02-09"))
    assert later[0]["patient"] == rows[0]["patient"]
    assert "metformin" in run("export").stdout
    assert "Elm" not in run("export", "--deidentified", "--redcap").stdout


def test_the_redcap_form_has_the_sources_codes_and_a_column_a_checkbox(clinic, run, sleep):
    survey = answer(clinic, "sleep", 1, "skip", "1 3", 2, "fine")
    clinic.invite("sleep")
    assert rows_of(run("export", "--redcap")) == [
        {
            "record_id": clinic.survey(survey)["reference"],
            **{"status": "-1", "total": "", "aids___a": "1", "aids___2": "0", "aids____99": "1"},
            **{"pain": "3", "note": "fine", "answered_by": "patient", "changed_hands": "0"},
        }
    ]


def test_choosing_by_campaign_questionnaire_and_the_clinics_days(clinic, run):
    maria = clinic.store.get(Patient, "maria")
    clinic.clock.shift(13 * 3600)  # 23:00 on the 8th in New York, and the 9th in UTC
    queue_survey(clinic.clinic, maria, ["meds"], campaign="winter")
    clinic.clock.shift(2 * 3600)
    queue_survey(clinic.clinic, maria, ["rand36:mental_health", "tsqm"])

    def campaigns(*options):
        return [row["campaign"] for row in rows_of(run("export", *options))]

    assert campaigns("--to", "2027-02-08") == campaigns("--campaign", "winter") == ["winter"]
    assert campaigns("--from", "2027-02-09") == campaigns("--questionnaire", "tsqm") == [""]
    assert campaigns("--questionnaire", "rand36:general_health") == []
    assert "meds.q1" not in run("export", "--questionnaire", "tsqm").stdout
    for wrong in (["--campaign", "wintr"], ["--questionnaire", "med"], ["-o", "results.pdf"]):
        result = run("export", *wrong)
        assert result.exit_code
        assert wrong[1] in result.stderr


def test_a_survey_of_a_new_questionnaire_cannot_break_an_export_under_way(clinic):
    answer(clinic, "meds", 1)
    export = Export(clinic.clinic, Selection())
    clinic.invite("tsqm")
    assert len(list(export.rows())) == 2


def test_stored_statistics_equal_those_of_the_export(clinic, run, tmp_path):
    for replies in ([6, 6, 1, 6, 1], [1, 2, 6, 1, 5], [3, 3, 4, 2, 4], [3, 3, 4, "skip", "skip"]):
        answer(clinic, "rand36:mental_health", *replies)
    run("export", "-o", path := tmp_path / "results.csv")
    stored = json.loads(run("stats", "rand36:mental_health", "--json").stdout)
    assert stored == json.loads(run("stats", "rand36:mental_health", path, "--json").stdout)
    assert (stored["scales"][0]["scored"], stored["scales"][0]["complete"]) == (4, 3)
    assert "0 scored" in run("stats", "rand36:mental_health", "--language", "es").stdout


def test_the_wrong_data_folder_is_not_an_empty_clinic(tmp_path):
    result = previsit("export", PREVISIT_DATA_DIR=str(tmp_path / "none"))
    assert result.exit_code == 1
    assert "never run" in result.stderr
    assert not (tmp_path / "none").exists()


def test_every_export_and_the_statistics_say_who_answered(clinic, run, tmp_path):
    name = "rand36:mental_health"
    answer(clinic, name, *MOOD[84])
    clinic.add_patient(caregiver=DAUGHTER, preferred_name="Mia")
    clinic.invite(name)
    clinic.text(1958, *MOOD[40], phone=SUSAN)
    clinic.invite(name)

    named = rows_of(run("export"))
    assert [row["answered_by"] for row in named] == ["patient", "caregiver", ""]
    assert [row["answerer"] for row in named] == ["", "Susan Lee (daughter)", ""]
    assert list(named[0])[13:15] == ["language", "rand36.version"]
    for options in (["--deidentified"], ["--redcap"], ["--redcap", "--deidentified"]):
        result = run("export", *options, "--codebook", tmp_path / "codebook.csv")
        assert rows_of(result)[1]["answered_by"] == "caregiver"
        assert not any(word in result.stdout for word in ("Susan", "daughter", "Mia"))
        assert "answered_by" in (tmp_path / "codebook.csv").read_text()

    run("export", "--output", tmp_path / "all.csv")
    selection = Selection(questionnaire=name)
    [note] = stored_statistics(clinic.clinic, selection).notes
    assert "1 of 2" in note and note in run("stats", name, tmp_path / "all.csv").stderr
    assert note in run("stats", name).stderr
    assert "1 scored" in run("stats", name, "--answered-by", "patient").stdout
    own = stored_statistics(clinic.clinic, selection, answered_by="patient")
    assert (own.surveys, own.notes) == (1, [])
