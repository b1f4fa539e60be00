import pytest
from hypothesis import given
from hypothesis import strategies as st

from flows.assessing import assess
from flows.catalog import QuestionnaireError
from flows.importers.redcap import import_redcap
from flows.importers.self_harm import with_urgent_flags
from tests.support.importing import field, from_redcap, notes_on, runs_to_its_end


def text_of(report, item):
    return next(text.text for text in report.texts if text.item == item)


def test_each_field_type():
    report = from_redcap(
        field("record_id", "text"),
        field("hello", "descriptive", label="<p>About your <b>sleep</b> &amp; rest</p>"),
        field("pick", "dropdown", "7, Well, mostly | x, <5 hours"),
        field("yes", "yesno"),
        field("true", "truefalse"),
        field("many", "checkbox", "1, Noise | 2, Pain | 9, None", tags="@NONEOFTHEABOVE=9"),
        field("hours", "text", validation="number_1dp", min="0", max="24", note="hours"),
        field("rested", "slider", "Not at all | | Fully"),
        field("more", "notes"),
    )
    items = report.questionnaire.items_by_id
    assert report.questionnaire.id == "sleep"
    assert list(items) == ["pick", "yes", "true", "many", "hours", "rested", "more"]
    assert text_of(report, "pick") == (
        "About your sleep & rest\n1/7 How is it?\n1 Well, mostly\n2 <5 hours"
    )
    assert [(one.code, one.value) for one in items["yes"].options] == [("1", 1), ("0", 0)]
    assert [one.exclusive for one in items["many"].options] == [False, False, True]
    assert "How is it? (hours)\nReply with a number from 0 to 24." in text_of(report, "hours")
    assert "0 = Not at all\n100 = Fully" in text_of(report, "rested")
    assert [note.item for note in report.notes] == ["record_id"]


@pytest.mark.parametrize(
    ("cells", "note", "is_asked"),
    [
        ({"tags": "@HIDDEN-SURVEY"}, "hidden", False),
        ({"tags": " @READONLY"}, "read-only", False),
        ({"tags": "@CALCTEXT('a')"}, "calculated", False),
        ({"identifier": "y"}, "identifier", False),
        ({"type": "file", "validation": "signature"}, "signature", False),
        ({"type": "sql"}, "database", False),
        ({"choices": ""}, "no options", False),
        ({"label": "Why? " * 400}, "longer than a text", False),
        ({"label": "Reply end to finish"}, "stops all texts", False),
        ({"type": "descriptive"}, "is not sent", False),
        ({"type": "text", "validation": "date_ymd"}, "not checked as date_ymd", True),
        ({"type": "text", "validation": "integer", "max": "[a]"}, "limit [a]", True),
        ({"tags": "@IF([a]=1, @HIDDEN, '')"}, "@IF", True),
        ({"label": "Why [a:label]?"}, "piped", True),
        ({"label": "<img src='x.png'> Which?"}, "picture", True),
        ({"label": "Did you QUIT?"}, "small letters", True),
        ({"choices": "1, Still smoke | 2, Quit"}, "would stop all texts", True),
        ({"choices": "1, Other | 2, other"}, "several options", True),
        ({"choices": "1, 2 | 2, 4 | 3, 8"}, "labels are numbers", True),
        ({"choices": "|".join(f"{n}, Land {n}" for n in range(200))}, "own words", True),
    ],
)
def test_nothing_changes_in_silence(cells, note, is_asked):
    report = from_redcap(field("a"), field("b", **cells))
    assert note in notes_on(report, "b")
    assert ("b" in report.questionnaire.items_by_id) == is_asked


@pytest.mark.parametrize(
    ("labels", "weight"),
    [
        ([*range(11)], 8),
        (["0 - No pain", *range(1, 10), "10 (worst)"], 8),
        (["No pain", *range(1, 10), "10"], 8),
        ([*range(11), "Don't know"], 8),
        ([*range(10, -1, -1)], 4),
    ],
)
def test_a_seven_means_seven_and_keeps_its_code(labels, weight):
    choices = "|".join(f"{code}, {label}" for code, label in enumerate(labels, 1))
    report = from_redcap(
        field("pain", choices=choices), field("a"), field("t", "calc", "[pain]+[a]")
    )
    item = report.questionnaire.item("pain")
    assert (item.kind, item.minimum, item.maximum) == ("number", 0, 10)
    assert item.step(7).code == str(weight)
    result = assess(report.questionnaire, None, {"pain": 7, "a": 1}, language="en")
    assert (result.answers["pain"], result.scores["t"]) == (7, weight)


@pytest.mark.parametrize("choices", ["0, 0 - Never | 1, 1. Often", "0, Never (0) | 1, Often (1)"])
def test_a_numbering_inside_worded_labels_gives_way_to_ours(choices):
    report = from_redcap(field("a", choices=choices))
    assert text_of(report, "a").endswith("1 Never\n2 Often")


def test_each_row_of_a_matrix_has_its_stem():
    stem = "This week, how often:"
    report = from_redcap(field("a", heading=stem, matrix="m"), field("b", matrix="m"), field("c"))
    assert [text.text.startswith(stem) for text in report.texts] == [True, True, False]


def test_a_heading_reaches_a_patient_who_is_not_asked_its_first_question():
    report = from_redcap(
        field("a"), field("b", heading="Mood", logic="[a]=1"), field("c"), field("d")
    )
    assert [text.text.startswith("Mood") for text in report.texts] == [False, True, True, False]


def test_forms_are_parts_unless_one_is_chosen():
    fields = field("a"), field("b", form="mood"), field("c", form="pain", logic="[a] = 1")
    whole = from_redcap(*fields).questionnaire
    assert (whole.id, whole.parts, len(whole.items)) == ("study", ("sleep", "mood"), 3)
    assert list(from_redcap(*fields, form="Mood").questionnaire.items_by_id) == ["b"]
    with pytest.raises(QuestionnaireError, match="Its forms: sleep, mood, pain"):
        from_redcap(*fields, form="diet")


def test_the_headers_of_the_api():
    header = "field_name form_name field_type field_label select_choices_or_calculations"
    rows = [(1, header.split()), (2, ["a", "sleep", "radio", "Well?", "1, Yes | 2, No"])]
    report = import_redcap(rows, source="api.csv", language="en")
    assert text_of(report, "a") == "1/1 Well?\n1 Yes\n2 No"


@pytest.mark.parametrize(
    ("fields", "fault"),
    [
        ([field("a"), field("a")], "row 3: a is there twice"),
        ([field("a", "file")], "no question that can be asked"),
        ([field(f"a{n}") for n in range(2001)], "limit of 2,000 fields"),
    ],
)
def test_refusals(fields, fault):
    with pytest.raises(QuestionnaireError, match=fault):
        from_redcap(*fields)


@pytest.mark.parametrize(
    ("label", "found"),
    [
        ("Have you had thoughts of harming yourself?", True),
        ("I wished that I were dead", True),
        ("¿Ha pensado en hacerse daño?", True),
        ("Does it hurt when you dress yourself?", False),
    ],
)
def test_self_harm_is_pointed_out(label, found):
    assert from_redcap(field("a", label=label)).unflagged_self_harm == ["a"] * found


def test_urgent_answers_are_all_but_the_no_and_never_guessed():
    questionnaire = from_redcap(
        field("a", choices="3, Often | 2, Rarely | 1, Never"), field("b", choices="1, Up | 2, Down")
    ).questionnaire
    flags = with_urgent_flags(questionnaire, ["a", "b=2"]).flags
    assert [flag.when.is_ for flag in flags] == [(1, 2), (2,)]
    for entry, fault in (("b", "Say which"), ("b=3", "never be 3"), ("z", "no item z")):
        with pytest.raises(QuestionnaireError, match=fault):
            with_urgent_flags(questionnaire, [entry])


words = st.text(max_size=12) | st.sampled_from(["0", "1", "2", "STOP", "{x}", "[f0]", "<b>", "1 a"])
options = st.lists(st.tuples(words, words).map(",".join), max_size=4).map("|".join)
cells = st.fixed_dictionaries(
    {"type": st.sampled_from(["radio", "checkbox", "slider", "text", "descriptive", "calc"])},
    optional={
        "choices": options | st.just("[f0] + [f1]"),
        "logic": st.sampled_from(["[f0] > 0", "[f1(1)] = 1", "[f0] <> '' and [f2] = 2"]),
        "validation": st.just("integer"),
        **dict.fromkeys(("label", "heading", "min", "max", "matrix", "form"), words),
    },
)


@given(st.lists(cells, max_size=5))
def test_any_dictionary_runs_to_its_end_and_accounts_for_each_field(rows):
    report = from_redcap(field("first"), *(field(f"f{n}", **row) for n, row in enumerate(rows)))
    questionnaire = report.questionnaire
    assert runs_to_its_end(questionnaire)
    for n, row in enumerate(rows):
        kept = f"f{n}" in questionnaire.items_by_id | questionnaire.scales_by_id
        assert kept or notes_on(report, f"f{n}") or row["type"] == "descriptive"


@pytest.mark.parametrize(
    ("type", "written", "limits", "lost"),
    [
        ("text", ("0,5", "24"), (0.5, 24), []),
        ("text", ("0,5", "1,000"), (0.5, None), ["1,000"]),
        ("slider", ("[low]", "10"), (0, 10), ["[low]"]),
    ],
)
def test_each_limit_is_read_by_itself_or_listed(type, written, limits, lost):
    low, high = written
    report = from_redcap(field("dose", type, "", validation="number", min=low, max=high))
    item = report.questionnaire.items_by_id["dose"]
    assert (item.minimum, item.maximum) == limits
    assert [note.message for note in report.notes] == [f"asked without the limit {x}" for x in lost]
