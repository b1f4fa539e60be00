import csv
import io

from python_calamine import CalamineWorkbook

from bot.access.audit import AuditEntry
from bot.console.charts import histogram
from tests.support.alerts import MOOD, answer
from tests.support.console import console


def with_results(clinic, *scores):
    for score in scores:
        answer(clinic, MOOD[score], "rand36:mental_health")
    return console(clinic, "coordinator").get("/console/data")


def test_an_export_names_nobody_unless_asked_to_and_is_audited(clinic):
    page = with_results(clinic, 84)

    workbook = CalamineWorkbook.from_filelike(
        io.BytesIO(page.submit("the results").response.content)
    )
    assert workbook.sheet_names == ["Results", "Codebook"]
    header, row = workbook.get_sheet_by_name("Results").to_python()
    assert row[header.index("rand36.mental_health")] == 84 and "maria" not in row

    file = page.submit(
        "the results", people="identified", kind="csv", questionnaire="rand36"
    ).response
    [row] = csv.DictReader(io.StringIO(file.content.decode("utf-8-sig")))
    assert row["rand36.mental_health"] == "84" and "maria" in row.values()
    assert file.headers["Content-Disposition"] == "attachment; filename=results-2027-02-08.csv"
    assert file.headers["Cache-Control"] == "no-store" and "Content-Length" not in file.headers

    assert "record_id" in page.submit("the results", kind="redcap").response.text
    assert "very nervous" in page.submit("the codebook").response.text
    acts = {act.what for entry in clinic.store.each(AuditEntry) for act in entry.acts}
    assert "Exported de-identified results: all" in acts
    assert "Exported identified results: questionnaire rand36" in acts


def test_choices_that_give_no_file_say_why(clinic):
    page = with_results(clinic, 84)
    for fields, words in [
        ({"questionnaire": "meds"}, "No survey fits"),
        ({"first_day": "2027-02-09"}, "No survey fits"),
        ({"first_day": "2027-02-09", "last_day": "2027-02-01"}, "To: The last day is before"),
        ({"first_day": "soon"}, "From: Give a real date"),
        ({"campaign": "gone"}, "no campaign"),
    ]:
        assert words in page.submit("the results", 422, **fields).errors[0]


def test_statistics_show_each_item_and_the_spread_of_scores(clinic):
    page = with_results(clinic, 100, 84, 80, 40).follow("Statistics")
    shown = page.submit("Show", questionnaire="rand36")

    assert "4 surveys with a score" in shown.text and "rough" in shown.text
    assert "Ceiling 25%" in shown.text and "Floor 0%" in shown.text
    assert len(shown.rows) == 5 and shown.rows[0][1] == "75.00"
    assert (
        "1 scored 40+, 2 scored 80+, 1 scored 90+"
        in shown.html.select_one(".chart svg")["aria-label"]
    )
    assert "No scores yet" in page.submit("Show", questionnaire="rand36", language="es").text
    assert "Choose a questionnaire" in page.submit("Show", 422).errors[0]
    page.visitor.get("/console/data/statistics?questionnaire=meds&version=v0", status=422)


def test_a_histogram_loses_no_score():
    def counts(scores, span):
        return {bar.label: bar.count for bar in histogram(scores, span).bars if bar.count}

    assert counts([(0, 2), (12, 1)], (0, 12)) == {"0": 2, "12": 1}
    assert counts([(0, 1), (29.9, 1), (30, 2), (100, 3)], (0, 100)) == {
        "0+": 1,
        "20+": 1,
        "30+": 2,
        "90+": 3,
    }
    assert counts([(2.5, 4)], None) == {"2.5+": 4}
    assert counts([(-3, 1), (1, 1)], None) == {"-3": 1, "1": 1}
