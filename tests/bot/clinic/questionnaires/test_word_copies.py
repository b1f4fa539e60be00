"""A clinic's copy of the word lists, stored by a release, beside the lists as they are now."""

import json

import pytest

from bot.base.tables import write_table
from bot.clinic.questionnaires.wording_files import read_wording_file, save_wording, wording_sheet
from bot.records.customisation_edits import customisation_edits
from bot.records.library import Customisation
from flows.reading import Question, Vocabulary, builtin_vocabularies
from flows.reading.word_copies import ALWAYS_OURS, up_to_date
from tests.support.releases import ROOT

RELEASES = sorted((ROOT / "tests" / "fixtures").glob("words-*.json"))


def released(file=ROOT / "tests" / "fixtures" / "words-9d6790d.json"):
    return json.loads(file.read_text(encoding="utf-8"))


def stored(lists):
    return Customisation.model_validate_json(json.dumps({"vocabularies": lists}))


@pytest.fixture
def old():
    lists = released()
    lists["en"]["skip"].append("leave blank")
    lists["en"]["stop_words"][0] += " / scram"
    lists["en"]["opt_out"].append("hold your horses")
    lists["en"]["not_opt_out"].append("stop the presses")
    return stored(lists)


def screen(own, text, **options):
    return own.reader().screen(text, language="en", first_name="Maria", **options)


def edit_sheet(clinic, folder, key, text):
    library = clinic.clinic.library
    rows = wording_sheet(library, "system")
    next(row for row in rows if row[0] == key)[rows[0].index("en")] = text
    write_table(file := folder / "sheet.csv", rows, kind="csv")
    rewording = read_wording_file(library, clinic.settings, "system", file)
    save_wording(library, rewording)
    return rewording


@pytest.mark.parametrize("file", RELEASES, ids=lambda file: file.stem)
def test_nothing_that_a_release_held_passes_for_the_clinics_own(file):
    """If this fails, add the row or phrase as it was to the language's retired_words.yaml."""
    for code, lists in released(file).items():
        now, ours = up_to_date(code, Vocabulary(**lists)), builtin_vocabularies()[code]
        for name in ALWAYS_OURS:
            assert getattr(now, name) == getattr(ours, name)
        # Any other new list would stay empty for a clinic with a copy.
        assert Vocabulary.model_fields.keys() - lists.keys() <= set(ALWAYS_OURS)


def test_an_old_copy_gets_new_rules_and_new_lists(old):
    assert screen(old, "spare me the surveys").opt_out == "request"
    assert screen(old, "how do I turn this off").opt_out == "request"
    assert screen(old, "this number is not for Maria").opt_out == "wrong_number"
    assert screen(old, "no tengo pensamientos de suicidio").danger == ()


def test_an_old_copy_keeps_what_the_clinic_added(old):
    assert screen(old, "scram").opt_out == screen(old, "hold your horses").opt_out == "request"
    assert screen(old, "stop the presses").opt_out is None
    assert screen(old, "leave blank").command == "skip"
    assert up_to_date("en", old.vocabularies["en"]).stop_words[-1] == "scram"


@pytest.mark.parametrize("language", ["en", "fr"])
def test_a_row_that_we_narrowed_no_longer_applies(language):
    own = stored({language: released()["en"]})
    for text in ("I waited but no one called", "I don't consent to the surgery"):
        assert screen(own, text, question=Question("text")).opt_out is None


def test_rewording_a_text_changes_no_words_of_an_old_copy(clinic, tmp_path, old):
    library = clinic.clinic.library
    library.customise(lambda own: own.vocabularies.update(old.vocabularies))
    assert edit_sheet(clinic, tmp_path, "thanks", "Thanks, {name}. Call {phone}.").warnings == []
    after = library.customisation()
    assert [edit.what for edit in customisation_edits(old, after)] == ["the text thanks in en"]
    assert screen(after, "scram").opt_out == "request"


def test_a_sheet_adds_to_our_opt_outs_and_is_told_that_it_removes_none(clinic, tmp_path):
    (warning,) = edit_sheet(clinic, tmp_path, "words opt_out", "hold your horses").warnings
    assert "words opt_out" in warning and "still apply" in warning
    own = clinic.clinic.library.customisation()
    for text in ("hold your horses", "spare me the surveys"):
        assert screen(own, text).opt_out == "request"
    edit_sheet(clinic, tmp_path, "words opt_out", "")
    assert clinic.clinic.library.customisation().vocabularies == {}
