import json

import pytest

from bot.base.tables import csv_lines, read_table
from tests.support.console import console
from tests.support.questionnaires import DICTIONARY


@pytest.fixture
def cora(clinic):
    return console(clinic, "coordinator")


def upload(cora, name, content):
    form = cora.get("/console/questionnaires").follow("Add a questionnaire")
    return form.submit("Upload", files={"file": (name, content.encode())})


def test_one_form_of_a_dictionary_is_checked_saved_and_tried(clinic, cora):
    review = upload(cora, "study.csv", DICTIONARY).submit("Read this form", part="mood")
    assert "photo : left out" in review.text
    assert "sleep" not in review.all(".thread")[0]
    assert "mood" not in clinic.clinic.library.ids()
    ticked = review.html.select("[name=urgent-harm][checked]")
    assert [box["value"] for box in ticked] == ["2", "3"]

    assert review.submit("Save the questionnaire", 422, title="").errors == ["Title: Fill this in."]
    page = review.submit("Save the questionnaire", title="Mood check")
    assert page.heading == "Mood check"
    for reply in ("1958", "1", "2"):
        page = page.submit("Send", reply=reply)
    assert "This would raise an urgent alert." in page.text


def test_unticked_a_question_about_self_harm_keeps_its_warning(cora):
    review = upload(cora, "study.csv", DICTIONARY)
    assert "--" not in review.text
    saved = review.submit("Save the questionnaire", **{"urgent-harm": []})
    assert "alerts nobody at once" in saved.follow("Texts").text


def test_replacing_a_questionnaire_takes_a_tick(clinic):
    library = clinic.clinic.library
    review = upload(console(clinic, "admin"), "study.csv", DICTIONARY)
    assert review.submit("Save the questionnaire", 422, id="no spaces").errors
    assert "--" not in review.submit("Save the questionnaire", 422, id="system").errors[0]
    asked = review.submit("Save the questionnaire", 422, id="meds")
    assert len(library.find("meds").items) == 12
    asked.submit("Save the questionnaire", replace="yes")
    assert len(library.find("meds").items) == 3


def test_a_bundle_asks_which_of_its_questionnaires(cora):
    item = {"linkId": "1", "type": "boolean", "text": "Do you smoke?"}
    entries = [
        {"resource": {"resourceType": "Questionnaire", "id": id, "item": [item]}}
        for id in ("smoking", "vaping")
    ]
    page = upload(cora, "all.json", json.dumps({"resourceType": "Bundle", "entry": entries}))
    assert "smoking, vaping" in page.text
    assert "Do you smoke?" in page.submit("Read this form", part="vaping").text


def test_a_broken_file_says_where(cora):
    assert "line 1: not valid JSON" in upload(cora, "q.json", "{oops").text


@pytest.mark.parametrize(("id", "old"), [("meds", "ever forget a"), ("system", "Your answers go")])
def test_a_wording_sheet_goes_out_and_comes_back(clinic, cora, tmp_path, id, old):
    page = cora.get(f"/console/questionnaires/{id}/wording")
    (tmp_path / "sheet.xlsx").write_bytes(page.follow("Download for Excel").response.content)
    sheet = "".join(csv_lines(row.cells for row in read_table(tmp_path / "sheet.xlsx")))

    def send(text, status=200):
        return page.submit("Use this wording", status, files={"file": ("sheet.csv", text.encode())})

    assert "changes nothing" in send(sheet).text
    assert send(sheet.replace(old, "{nonsense}"), 422).errors[0].startswith("Row")
    assert "Saved the wording in English" in send(sheet.replace(old, "zebra")).text
    clinic.invite()
    clinic.text("1958", *[1] * 12)
    assert "zebra" in " ".join(clinic.received())
