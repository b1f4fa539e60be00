import csv
import io
import json
import re
from pathlib import Path

import jsonschema
import pytest
import yaml
from click.testing import CliRunner

from bot.base.tables import write_table
from bot.cli import main
from bot.clinic.questionnaires.questionnaire_files import add_questionnaire, read_questionnaire_file
from flows.assessing import assess
from flows.catalog import QuestionnaireError, builtin_questionnaire, dump_questionnaire
from tests.support.importing import dictionary, field, runs_to_its_end

ROOT = Path(__file__).parents[3]
MOOD = dictionary(
    field("low", label="Señora, how often do you feel low?"),
    field("harm", label="How often do you think of hurting yourself?", logic="[low] > 0"),
    field("pain", choices="|".join(f"{n}, {n}" for n in range(11))),
    field("total", "calc", "[low] + [harm] + [pain]"),
)


@pytest.fixture
def run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    environment = {"PREVISIT_DATA_DIR": str(tmp_path / "data"), "REDIS_URL": None}
    return lambda *words: CliRunner().invoke(main, list(map(str, words)), env=environment)


@pytest.fixture
def mood(tmp_path):
    write_table(tmp_path / "mood.csv", MOOD, kind="csv")
    return tmp_path / "mood.csv"


def test_looking_creates_no_store(run, mood, tmp_path):
    assert "rand36" in run("questionnaire", "list").output
    assert "q1 option 1" in run("wording", "export", "meds").output
    assert "words skip" in run("wording", "export", "system").output
    report = run("questionnaire", "check", mood).output
    assert "low (en, 1 segment)\n    1/3 Señora" in report
    assert "en: 3 segments, about $0.04" in report
    assert "--urgent harm" in report
    assert not (tmp_path / "data").exists()


def test_an_import_can_be_listed_scored_reworded_and_exported_at_once(run, mood, tmp_path):
    assert "Imported mood" in run("questionnaire", "import", mood, "--id", "mood").output
    assert "mood" in run("questionnaire", "list").output
    (tmp_path / "answers.csv").write_text("low,harm,pain\nOften,Never,7\n")
    assert run("score", "mood", "answers.csv").stdout == "total\n9\n"
    run("wording", "export", "mood", "--output", "sheet.xlsx")
    assert "changes nothing" in run("wording", "import", "mood", "sheet.xlsx").output
    (tmp_path / "mood.yaml").write_text(run("questionnaire", "export", "mood").stdout)
    exported = read_questionnaire_file(tmp_path / "mood.yaml").questionnaire
    assert exported.version == read_questionnaire_file(mood, id="mood").questionnaire.version


def test_an_urgent_answer_to_an_import_breaks_off_and_alerts(clinic, mood):
    add_questionnaire(
        clinic.clinic.library, read_questionnaire_file(mood, urgent=["harm"]).questionnaire
    )
    clinic.invite("sleep")
    assert "988" in clinic.text("1958", "3", "sometimes")
    clinic.work()
    assert [alert["severity"] for alert in clinic.items("alerts")] == ["urgent"]


def test_nothing_is_replaced_in_silence(clinic, mood):
    def add(replace=False, **reading):
        questionnaire = read_questionnaire_file(mood, **reading).questionnaire
        return add_questionnaire(clinic.clinic.library, questionnaire, replace=replace)

    add(urgent=["harm"])
    for id, fault in (("meds", "built-in"), ("sleep", "lose its flag"), ("system", "reserved")):
        with pytest.raises(QuestionnaireError, match=fault):
            add(id=id)
    assert clinic.clinic.library.find("meds") == builtin_questionnaire("meds")
    assert add(id="meds", replace=True) == builtin_questionnaire("meds")


def test_a_dictionary_reads_the_same_however_it_was_saved(mood, tmp_path):
    text = io.StringIO()
    csv.writer(text, delimiter=";").writerows([["Our study"], [], *MOOD, []])
    (tmp_path / "legacy.txt").write_text(text.getvalue(), encoding="cp1252")
    (tmp_path / "wide.csv").write_text(text.getvalue(), encoding="utf-16")
    (tmp_path / "api").write_text(
        json.dumps([dict(zip(MOOD[0], row, strict=True)) for row in MOOD[1:]])
    )
    write_table(tmp_path / "book.xlsx", MOOD, kind="xlsx")
    for name in ("legacy.txt", "wide.csv", "api", "book.xlsx"):
        assert read_questionnaire_file(tmp_path / name) == read_questionnaire_file(mood)


@pytest.mark.parametrize(
    ("name", "content", "fault"),
    [
        ("a.json", '{"resourceType": "Patient"}', "is a FHIR Patient"),
        ("a.json", '{\n"resourceType": ', "line 2: not valid JSON"),
        ("a.json", "[" * 100_000, "nested too deeply"),
        ("a.json", " " * 10_000_001, "limit of 10 MB"),
        ("a.xml", '<Questionnaire xmlns="http://hl7.org/fhir">', "Save it as JSON"),
        ("a.csv", "name,phone\nMaria,202-555-0141\n", "not a REDCap data dictionary"),
        ("a.txt", "format: 1\nid: a\nitems: [{id: q1, kind: date}]", "a.txt: item q1, kind"),
    ],
    ids=lambda value: value[:20],
)
def test_a_faulty_file_is_refused_with_its_cause(run, tmp_path, name, content, fault):
    (tmp_path / name).write_text(content)
    result = run("questionnaire", "check", name)
    assert result.exit_code == 1
    assert fault in result.stderr


def test_outside_files_run_to_their_end(cases):
    resources = [f for f in (cases / "fhir").iterdir() if b'"Questionnaire"' in f.read_bytes()[:60]]
    assert resources
    for file in (*(cases / "redcap").iterdir(), *resources):
        assert runs_to_its_end(read_questionnaire_file(file).questionnaire), file.name


def manual_example():
    return re.search(r"```yaml\n(.*?)```", (ROOT / "docs/questionnaires.md").read_text(), re.S)[1]


def test_the_manuals_example(tmp_path):
    (tmp_path / "sleep.yaml").write_text(manual_example())
    report = read_questionnaire_file(tmp_path / "sleep.yaml")
    assert runs_to_its_end(report.questionnaire)
    assert not report.long_texts
    answers = {"trouble": 3, "causes": [1], "early": 3, "hours": 5, "drowsy": 1}
    result = assess(report.questionnaire, None, answers, language="en")
    assert result.scores == {"total": 4}
    assert {flag.code for flag in result.flags} == {"total_high", "drowsy_driving"}


def test_the_published_schema_is_current_and_fits_our_files(run):
    schema = json.loads((ROOT / "docs/questionnaire.schema.json").read_text())
    assert schema == json.loads(run("questionnaire", "schema").stdout), (
        "Run: previsit questionnaire schema > docs/questionnaire.schema.json"
    )
    validator = jsonschema.Draft202012Validator(schema)
    for structure in ROOT.glob("flows/questionnaires/*/questionnaire.yaml"):
        files = {file.stem: yaml.safe_load(file.read_text()) for file in structure.parent.iterdir()}
        validator.validate(files["questionnaire"])
        validator.validate({**files.pop("questionnaire"), "wordings": files})
    validator.validate(yaml.safe_load(dump_questionnaire(builtin_questionnaire("meds"))))
    validator.validate(yaml.safe_load(manual_example()))
    assert not validator.is_valid(yaml.safe_load(manual_example().replace("kind:", "type:")))
