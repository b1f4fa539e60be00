import shutil
from contextlib import suppress
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

import flows
from flows.catalog import (
    QuestionnaireError,
    builtin_ids,
    builtin_questionnaire,
    dump_questionnaire,
    load_questionnaire,
)
from flows.questionnaire import Questionnaire

BUILT_IN = Path(flows.__file__).parent / "questionnaires"
SLEEP = """\
format: 1
id: sleep
title: Sleep
items:
  - {id: rested, options: [1, 0]}
  - {id: hours, kind: number, minimum: 0, maximum: 24, when: {item: rested, is: 2}}
scales:
  - {id: total, title: Total, items: [rested], alert: {below: 1}}
flags:
  - {code: short, when: {item: hours, below: 4}, text: "Sleeps {answer} hours"}
wordings:
  en:
    items:
      rested: {text: "Do you wake rested?", labels: [Yes, No]}
      hours: {text: "How long do you sleep?"}
"""
WHEN = "{item: rested, is: 2}"
BOMB = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(40))


@pytest.fixture(scope="module")
def load(tmp_path_factory):
    file = tmp_path_factory.mktemp("catalog") / "sleep.yaml"

    def load(text):
        file.write_bytes(text if isinstance(text, bytes) else text.encode())
        return load_questionnaire(file)

    return load


@pytest.mark.parametrize("id", builtin_ids())
def test_a_builtin_passes_every_check_and_keeps_its_version_in_every_form(id, load):
    questionnaire = builtin_questionnaire(id)
    stored = Questionnaire.model_validate_json(questionnaire.model_dump_json(by_alias=True))
    for other in (
        load_questionnaire(BUILT_IN / id),
        load(dump_questionnaire(questionnaire)),
        stored,
    ):
        assert (other, other.version) == (questionnaire, questionnaire.version)
    assert "awaiting a clinic's review" in questionnaire.wording("es").note


def test_a_version_outlives_releases(load):
    # Stored surveys find their questionnaire by these, so a change to the model must keep them.
    sleep = load(SLEEP)
    assert (sleep.version, sleep.scoring_version, sleep.wording_id("en")) == (
        "d7024d2895",
        "285d2f135b",
        "en:11b09c09c1",
    )


def test_a_copy_does_not_keep_the_cached_version(load):
    sleep = load(SLEEP)
    assert sleep.version != sleep.model_copy(update={"title": "Rest"}).version


@pytest.mark.parametrize("labels", ["Yes, No", "True, False", "On, Off", "1.10, 01", "None, 1:30"])
def test_labels_stay_as_typed(load, labels):
    sleep = load(SLEEP.replace("Yes, No", labels))
    assert ", ".join(sleep.wording("en").items["rested"].labels) == labels


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_saved_on_windows_is_the_same(load, encoding):
    assert load(SLEEP.replace("\n", "\r\n").encode(encoding)).version == load(SLEEP).version


@pytest.mark.parametrize(
    ("sound", "faulty", "message"),
    [
        ("format: 1", "format: 2", "reads format 1 only"),
        ("format: 1", "", "it needs `format: 1`"),
        ("title: Sleep", "title: Sleep\ntitle: Rest", "line 4: title is given twice"),
        ("title: Sleep", "", "title: missing"),
        ("id: sleep", "id: a:b", "id: not a valid name"),
        ("kind: number", "knd: number", "item hours, knd: unknown key"),
        ("kind: number", "kind: slider", "item hours, kind: "),
        ("id: hours", "id: rested", "item rested: two items have this id"),
        ("id: total", "id: hours", "scale hours: an item or another scale has this id"),
        ("code: short", "code: total_low", "flag total_low: another flag"),
        ("[1, 0]", "[1, high]", "item rested, options 2 value: must be a number"),
        ("[1, 0]", "[1, 0, 2]", "item rested, labels: 2 labels for 3 options"),
        ("[1, 0]", "2", "scale total: rested has no values"),
        ("[1, 0]", "[1, {value: 0, exclusive: true}]", "item rested: only an item of kind choices"),
        ("[1, 0]", "[{value: 1, code: a}, {value: 0, code: a}]", "two options have the code a"),
        ("[1, 0]", "[1, 0], when: {item: hours, above: 1}", "hours, which is not asked before"),
        ("[1, 0]", "[1, 0], when: {scale: total, is: 1}", "rested, which is not asked before"),
        ("[1, 0]", "[1, 0], minimum: 1", "item rested: only a number item"),
        ("[1, 0]", "[1, 0], medicine: subject", "item rested, text: {medicine} is missing"),
        ("minimum: 0", "minimum: 30", "item hours: its minimum is above its maximum"),
        ("minimum: 0", "part: night", "rested, which is not in its part, night"),
        (WHEN, "{item: tired, is: 2}", "item hours, when: there is no item tired"),
        (WHEN, "{item: rested, is: [2, 3]}", "item hours, when: rested can never be 3"),
        (WHEN, "{item: rested, is: No}", "rested can never be No"),
        (WHEN, "{value_of: rested, above: 1}", "rested can never be above 1"),
        (WHEN, "{scale: total, below: 0}", "total can never be below 0"),
        (WHEN, f"{{all: [{WHEN}, {{not: {WHEN}}}]}}", "the tests of rested can never all hold"),
        (WHEN, "{item: rested}", "item hours, when: a condition takes one test"),
        (WHEN, "rested == 2", "item hours, when: must hold keys and values"),
        ("below: 4", "above: 24", "flag short, when: hours can never be above 24"),
        ("items: [rested]", "items: [tired]", "scale total: there is no item tired"),
        ("items: [rested]", "items: [rested, rested]", "rested is listed twice"),
        ("items: [rested]", "items: [rested], min_answered: 2", "min_answered is 2"),
        ("below: 1", "below: 50", "scale total: it runs from 0 to 1, so it is always under 50"),
        ("{answer}", "{name}", "flag short: {name} is not a placeholder"),
        ("wake rested", "take {drug}", "wording en, item rested, text: {drug} is not a place"),
        ("Yes, No", "Yes, Cancel", "item rested, labels 2: Cancel is a reply that stops all texts"),
        ("Yes, No", "Yes, yes", "yes stands for both option 1 and option 2"),
        ("No]", "No], synonyms: [[], [quit]]", "synonyms 2: quit is a reply that stops"),
        ("No]", "No], synonyms: [[ok]]", "synonyms: 1 lists for 2 options"),
        ("you sleep?", "you sleep? Reply END to finish.", "item hours, text: it offers END"),
        ("      hours:", "      minutes:", "wording en, item hours: it has no text"),
        ("  en:", "  English:", "wording English: not a language code"),
        ("items: [rested]", "items: [rested", "not valid YAML"),
        ("title: Sleep", "title: &a [*a]", "*a is used before it is defined"),
        ("title: Sleep", "title: " + "[" * 50, "nested more than 40 deep"),
        ("title: Sleep", BOMB, "more than 200,000 values"),
        ("title: Sleep", "#" * 2_000_001, "larger than 2 MB"),
        ("title: Sleep", "title: Sleep\n---", "a second document"),
        (SLEEP, "", "not a questionnaire"),
    ],
    ids=lambda text: text[:30],
)  # fmt: skip
def test_a_fault_is_refused_with_its_file_and_place(load, sound, faulty, message):
    with pytest.raises(QuestionnaireError, match=r"sleep\.yaml: ") as refusal:
        load(SLEEP.replace(sound, faulty))
    assert message in str(refusal.value)


def test_a_legacy_encoding_is_refused_rather_than_garbled(load):
    with pytest.raises(QuestionnaireError, match="line 3: not UTF-8"):
        load(SLEEP.replace("Sleep", "Sueño").encode("cp1252"))


def test_a_fault_in_a_folder_names_the_languages_file(tmp_path):
    folder = shutil.copytree(BUILT_IN / "meds", tmp_path / "meds")
    spanish = folder / "es.yaml"
    spanish.write_bytes(spanish.read_bytes().replace(b"{medicine}", b"{medicina}"))
    with pytest.raises(QuestionnaireError, match=r"es\.yaml: wording es, item q1"):
        load_questionnaire(folder)


@given(st.integers(0, len(SLEEP)), st.integers(0, 12), st.text("{}[]:,-&*!?' \n01a~²e", max_size=5))
def test_a_damaged_file_is_refused_or_loads_and_dumps(load, start, length, insert):
    with suppress(QuestionnaireError):
        damaged = load(SLEEP[:start] + insert + SLEEP[start + length :])
        assert Questionnaire.model_validate_json(damaged.model_dump_json()) == damaged
