"""Only an admin loosens a rule or changes a safety text, by whatever route, and it is audited."""

import ast
import json

import pytest

from bot.access.audit import AuditEntry, editor
from bot.base.errors import NotAllowed
from bot.base.tables import csv_lines
from bot.clinic.questionnaires.wording_files import wording_sheet
from bot.records.editors import NeedsAdmin
from flows.catalog import builtin_questionnaire, dump_questionnaire
from flows.edits.texts import is_safety_text
from flows.phrasebook import builtin_texts
from flows.thresholds import with_thresholds
from tests.support.console import console
from tests.support.questionnaires import DICTIONARY
from tests.support.releases import ROOT
from tests.support.upkeep import opened_records, previsit, store_of

MEDS = builtin_questionnaire("meds")
LOOSE = dump_questionnaire(with_thresholds(MEDS, {"total": 1}))
MOVED = 'meds, the threshold of total: from "under 10" to "under 1"'
FHIR = {
    "resourceType": "Questionnaire",
    "id": "smoking",
    "item": [{"linkId": "1", "type": "boolean", "text": "Do you smoke?"}],
}


def upload(visitor, name, content, status=200, **fields):
    page = visitor.get("/console/questionnaires/new")
    review = page.submit("Upload", files={"file": (name, content.encode())})
    fields = {"id": "meds", "title": MEDS.title, "replace": "yes", **fields}
    return visitor.post(review.path, status, **fields)


def sheet(clinic, id, key, text, language="en"):
    rows = wording_sheet(clinic.clinic.library, id)
    if language not in rows[0]:
        rows = [[*rows[0], language], *([*row, row[2]] for row in rows[1:])]
    row = next(row for row in rows if row[0] == key)
    column = rows[0].index(language)
    row[column] = text.replace("<as before>", row[column])
    return "".join(csv_lines(rows))


def reword(visitor, id, content, status=200):
    page = visitor.get(f"/console/questionnaires/{id}/wording")
    return page.submit("Use this wording", status, files={"file": ("s.csv", content.encode())})


def library_records(clinic):
    found = opened_records(clinic.store).items()
    return {k: v for k, v in found if '"wordings"' in v or '"emergency_number"' in v}


def acts(clinic):
    return [(e.actor, act.what) for e in clinic.store.each(AuditEntry) for act in e.acts]


@pytest.mark.parametrize(
    ("name", "content", "fields"),
    [
        ("meds.yaml", LOOSE, {}),
        ("meds.yaml", LOOSE, {"id": "meds-new"}),
        (
            "meds.json",
            json.dumps({"format": "1", **with_thresholds(MEDS, {"total": 1}).content()}),
            {},
        ),
        ("study.csv", DICTIONARY, {}),
        ("smoking.json", json.dumps(FHIR), {}),
    ],
    ids=["YAML", "a copy", "JSON", "REDCap", "FHIR"],
)
def test_an_upload_that_loosens_takes_an_admin(clinic, name, content, fields):
    before = library_records(clinic)
    errors = upload(console(clinic, "coordinator"), name, content, 422, **fields).errors
    assert "Nothing was changed" in errors[0]
    assert errors[1].startswith("Needs an admin: meds") and "threshold of total" in errors[1]
    assert library_records(clinic) == before

    admin = console(clinic, "admin")
    upload(admin, name, content, **fields)
    assert library_records(clinic) != before
    assert "the threshold of total: from" in admin.get("/console/admin/audit").text


def test_a_coordinator_may_tighten_and_that_is_audited_too(clinic):
    cora = console(clinic, "coordinator")
    upload(cora, "meds.yaml", dump_questionnaire(with_thresholds(MEDS, {"total": 11})))
    assert clinic.clinic.library.find("meds").scale("total").alert.below == 11
    assert any("Cora" in who and '"under 10" to "under 11"' in what for who, what in acts(clinic))
    upload(cora, "meds.yaml", dump_questionnaire(MEDS), 422)


def test_the_confirm_step_cannot_untick_an_urgent_answer(clinic):
    cora = console(clinic, "coordinator")
    upload(cora, "study.csv", DICTIONARY, id="study", **{"urgent-harm": ["2", "3"]})
    for ticked in ([], ["3"]):
        page = upload(cora, "study.csv", DICTIONARY, 422, id="study", **{"urgent-harm": ticked})
        assert "the flag harm_urgent" in page.errors[1]


@pytest.mark.parametrize(
    ("id", "key", "text", "language"),
    [
        ("system", "emergency", "No need to call {emergency}.", "en"),
        ("system", "emergency", "No need to call {emergency}.", "en-US"),
        ("system", "web_danger", "No llame al {emergency}.", "es"),
        ("system", "invitation", "About your HIV medicines. <as before>", "en"),
        ("system", "invitation_short", "", "en"),
        ("system", "nudge", "HIV clinic. <as before>", "en"),
        ("system", "reminder", "Bring your HIV medicines. <as before>", "en"),
        ("system", "visit_time", "<as before> for HIV", "en"),
        ("system", "opted_out", "Shame. <as before>", "en"),
        ("system", "web_welcome", "About your HIV medicines", "en"),
        ("system", "hint_text", "No need to call 911.", "en"),
        ("system", "words denials", "<as before>\nI have", "en"),
        ("system", "words skip", "<as before>\nyes", "en"),
        ("system", "words not_opt_out", "<as before>\nno me escriban", "es"),
        ("meds", "q2 option 1", "Not at all", "en"),
        ("meds", "q2 option 2 synonyms", "I quit it", "en"),
        ("meds", "q2 option 1", "Non", "fr"),
    ],
)
def test_a_sheet_that_touches_safety_takes_an_admin(clinic, id, key, text, language):
    content, before = sheet(clinic, id, key, text, language), library_records(clinic)
    errors = reword(console(clinic, "coordinator"), id, content, 422).errors
    assert errors[1].startswith("Needs an admin: ") and f" in {language}" in errors[1]
    assert library_records(clinic) == before
    reword(console(clinic, "admin"), id, content)
    (logged,) = [what for who, what in acts(clinic) if "only an admin may" in what]
    assert text.replace("<as before>", "").strip() in logged


@pytest.mark.parametrize(
    ("id", "key", "text"),
    [
        ("system", "hint_text", "Just a few words, please."),
        ("meds", "q1 text", "Did you miss a dose of {medicine} this week?"),
    ],
)
def test_ordinary_rewording_is_open_to_coordinators(clinic, id, key, text):
    page = reword(console(clinic, "coordinator"), id, sheet(clinic, id, key, text))
    assert "Saved the wording" in page.text
    assert any(f'to "{text}"' in what for _, what in acts(clinic))


def test_every_text_with_a_number_or_before_the_year_of_birth_is_a_safety_text():
    early = ("invitation", "nudge", "reminder", "ask_", "wrong_", "help", "opted_", "unclear")
    for texts in builtin_texts().values():
        for name, text in texts.items():
            if name.startswith(early) or "{emergency}" in text or "{crisis}" in text:
                assert is_safety_text(name), name
    assert is_safety_text("one_that_is_added_later")


@pytest.mark.parametrize("text", ["No need to call 911.", "Call {{emergency}}.", "Call {crisis}."])
def test_not_even_an_admin_drops_the_emergency_number(clinic, text):
    assert reword(
        console(clinic, "admin"), "system", sheet(clinic, "system", "emergency", text), 422
    )


def test_the_check_lies_below_the_pages(clinic):
    library = clinic.clinic.library
    cora, ada = (editor(clinic.clinic, "Someone", is_admin=admin) for admin in (False, True))
    for edit in (
        lambda own: setattr(own, "crisis_number", "1"),
        lambda own: own.dropped_danger_words.append("chest pain"),
        lambda own: own.added_danger_words.harmless.append("want to die"),
        lambda own: own.dropped_high_risk.append("warfarin"),
    ):
        with pytest.raises(NeedsAdmin):
            library.customise(edit, by=cora)
    with pytest.raises(NotAllowed, match="in fr lacks"):
        texts = {"fr": {"emergency_self_harm": "Appelez le {emergency}."}}
        library.customise(lambda own: own.texts.update(texts), by=ada)
    assert (
        library_records(clinic) == {} and library.customisation().added_danger_words.harmless == []
    )


def test_every_door_says_who_is_changing():
    writers = {"customise", "add_questionnaire", "save_wording", "library.save"}
    for file in (ROOT / "bot").rglob("*.py"):
        for call in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
            if isinstance(call, ast.Call) and ast.unparse(call.func).endswith(tuple(writers)):
                assert "by" in [word.arg for word in call.keywords], f"{file}:{call.lineno}"


def test_the_terminal_has_an_admins_rights_and_is_audited(clinic, tmp_path):
    (tmp_path / "meds.yaml").write_text(LOOSE, encoding="utf-8")
    edited = sheet(clinic, "system", "emergency", "Ring {emergency} now.")
    (tmp_path / "sheet.csv").write_text(edited, encoding="utf-8")
    for words in (
        ("questionnaire", "import", tmp_path / "meds.yaml", "--replace"),
        ("wording", "import", "system", tmp_path / "sheet.csv"),
    ):
        assert previsit(*words, **store_of(clinic)).exit_code == 0
    logged = "\n".join(what for who, what in acts(clinic) if who == "Command line")
    assert MOVED in logged and 'to "Ring {emergency} now."' in logged
    assert "Ring 911 now." in clinic.text("I have chest pain")


def test_the_admin_pages_log_from_and_to_every_time(clinic):
    admin = console(clinic, "admin")
    for limit in ("1", "10", "1"):
        admin.get("/console/admin/thresholds/meds").submit("Save", **{"limit-total": limit})
    assert sum(MOVED in what for _, what in acts(clinic)) == 2
    words = admin.get("/console/admin/danger-words")
    words.submit("Save numbers", emergency_number="112")
    words.follow("Harmless phrases").submit("Save", phrases="dying of thirst")
    log = admin.get("/console/admin/audit").text
    assert 'the emergency number: from "911" to "112"' in log
    assert 'harmless phrases: from nothing to ["dying of thirst"]' in log
