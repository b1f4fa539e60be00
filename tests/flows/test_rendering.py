import pytest

from flows.catalog import build_questionnaire, builtin_ids, builtin_questionnaire
from flows.rendering import question_for_reading, question_text
from flows.segments import count_segments, encoding_of
from tests.support.questionnaires import questionnaire_of, sketch


def text_of(questionnaire, id, language="en", position=1, medicine=None, introduce=True):
    item, total = questionnaire.item(id), len(questionnaire.items)
    return question_text(
        questionnaire, item, language,
        position=position, total=total, medicine=medicine, introduce=introduce,
    )  # fmt: skip


def texts_of(id, language, medicine):
    questionnaire = builtin_questionnaire(id)
    numbered = enumerate(questionnaire.items, 1)
    return [text_of(questionnaire, item.id, language, n, medicine) for n, item in numbered]


def test_a_question_shows_progress_medicine_and_numbered_options():
    assert texts_of("meds", "en", "metformin")[0] == (
        "1/12 In the past week, did you ever forget a dose of metformin?\n1 Yes\n2 No\n3 Don't know"
    )
    assert "any of your daily medicines" in texts_of("meds", "en", None)[1]


@pytest.mark.parametrize("medicine", [None, "m" * 30, "losartán " + "m" * 21, "Xarelto®"])
@pytest.mark.parametrize("language", ["en", "es"])
@pytest.mark.parametrize("id", builtin_ids())
def test_no_text_passes_two_segments(id, language, medicine):
    for text in texts_of(id, language, medicine):
        assert count_segments(text) <= 2, text
        assert "{" not in text


@pytest.mark.parametrize("id", builtin_ids())
def test_english_stays_in_gsm7(id):
    assert {encoding_of(text) for text in texts_of(id, "en", "St John’s wort")} == {"GSM-7"}


@pytest.mark.parametrize(
    ("id", "english", "spanish"),
    [("meds", 12, 14), ("tsqm", 27, 28), ("rand36", 25, 23), ("medication-review", 31, 35)],
)
def test_segment_counts_are_those_in_the_docs(id, english, spanish):
    costs = [sum(map(count_segments, texts_of(id, code, "metformin"))) for code in ("en", "es")]
    assert costs == [english, spanish]


def test_a_medicine_keeps_its_accent_where_it_fits():
    assert "losartán" in texts_of("meds", "es", "losartán")[0]


def test_an_intro_is_said_once():
    content = sketch([{"id": "a", "options": 2}, {"id": "b", "options": 2}])
    content["wordings"]["en"]["intro"] = "Welcome."
    content["wordings"]["en"]["items"]["b"]["intro"] = "Now sleep."
    questionnaire = build_questionnaire(content, source="sketch")
    assert text_of(questionnaire, "a").startswith("Welcome.\n1/2 ")
    assert text_of(questionnaire, "b", position=2).startswith("Now sleep.\n2/2 ")
    assert text_of(questionnaire, "a", introduce=False).startswith("1/2 ")


@pytest.mark.parametrize(
    ("item", "prompt"),
    [
        ({"kind": "choices", "options": 2}, "Reply with all that apply, like 1,2."),
        ({"kind": "text"}, "Reply in your own words, or SKIP."),
        ({"kind": "number"}, "Reply with a number."),
        ({"kind": "number", "minimum": 0}, "Reply with a number, 0 or more."),
        ({"kind": "number", "maximum": 9.5}, "Reply with a number, 9.5 or less."),
        ({"kind": "number", "minimum": 0, "maximum": 10}, "Reply with a number from 0 to 10."),
    ],
)
def test_other_kinds_say_how_to_answer_in_the_language_of_the_question(item, prompt):
    assert text_of(questionnaire_of([{"id": "a", **item}]), "a", "es").endswith("\n" + prompt)


def test_a_wording_can_give_its_own_prompt():
    content = sketch([{"id": "a", "kind": "text"}])
    content["wordings"] = {"fr": content["wordings"]["en"] | {"prompts": {"text": "Vos mots."}}}
    assert text_of(build_questionnaire(content, source="sketch"), "a").endswith("\nVos mots.")


def test_the_reader_gets_labels_and_exclusive_options():
    review = builtin_questionnaire("medication-review")
    question = question_for_reading(review, review.item("b3"), "es-MX")
    assert (question.kind, question.exclusive) == ("choices", {6})
    assert question.labels[5] == "Nada de esto"
