"""What must hold for any reply, and for every label of every built-in questionnaire."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from flows.catalog import builtin_ids, builtin_questionnaire
from flows.reading import Question, Screening
from flows.rendering import question_for_reading
from tests.support.reading import BORN, OTHER_QUESTIONS, question_named, reader

PIECES = [
    *'0123456789 ,.-/?#()“”"\n~*½²٢',
    *(" no ", " not ", " yes ", " and ", " very ", " two ", " hundred ", " point ", " 19", "58"),
    *(" never ", " none ", " thanks ", " stop ", "Liked ", " chest pain ", " and a half", "👍"),
]
replies = st.text(max_size=60) | st.lists(st.sampled_from(PIECES), max_size=12).map("".join)
languages = st.sampled_from(["en", "es", "xx"])
ITEMS = [*OTHER_QUESTIONS, "meds.q1", "tsqm.q1", "rand36.pf1", "medication-review.b3"]


def is_valid(answer, question):
    positions = range(1, len(question.labels) + 1)
    if question.kind == "choice":
        return answer in positions
    if question.kind == "choices":
        alone = len(answer) == 1 or question.exclusive.isdisjoint(answer)
        return alone and answer and answer == sorted(set(answer) & set(positions))
    if question.kind == "number":
        fits = question.minimum <= answer <= question.maximum
        return fits and (isinstance(answer, int) or not question.whole)
    return answer.strip()


@settings(max_examples=1200)
@given(replies, st.sampled_from(ITEMS), languages)
def test_any_reply_is_read_without_error_and_only_as_a_valid_answer(text, item, language):
    question = question_named(item, language)
    found = reader().screen(text, language=language, first_name="Maria", question=question)
    assert not (found.automatic and (found.danger or found.opt_out))
    answer = reader().answer(text, question, language)
    assert answer is None or is_valid(answer, question)
    assert reader().birth_year(text, BORN, language) != "right" or len(text) >= 2
    reader().agrees(text, language)
    reader().visit_reply(text, language)


@settings(max_examples=150)
@given(st.lists(replies, min_size=1, max_size=5), replies, st.sampled_from(["choice", "choices"]))
def test_any_labels_can_be_answered_by_number(labels, text, kind):
    question = Question(kind, tuple(labels))
    answer = reader().answer(text, question, "en")
    assert answer is None or is_valid(answer, question)
    assert reader().answer(str(len(labels)), question, "en") in (len(labels), [len(labels)])


@given(st.text(st.characters(exclude_characters="“”"), max_size=200))
def test_a_reaction_is_silent_whatever_it_quotes(quoted):
    assert reader().screen(f"Liked “{quoted}”", language="en") == Screening(automatic=True)


def built_in_questions():
    questions = {}
    for name in builtin_ids():
        questionnaire = builtin_questionnaire(name)
        for language in questionnaire.wordings:
            for item in questionnaire.items:
                question = question_for_reading(questionnaire, item, language)
                case = pytest.param(question, language, id=f"{name}.{item.id}-{language}")
                questions.setdefault(question.labels, case)
    return [case for labels, case in questions.items() if labels]


@pytest.mark.parametrize(("question", "language"), built_in_questions())
def test_every_label_and_synonym_names_its_own_option(question, language):
    synonyms = question.synonyms or [()] * len(question.labels)
    for position, (label, others) in enumerate(zip(question.labels, synonyms, strict=True), 1):
        for text in (
            label,
            label.lower(),
            label.upper(),
            f"{position}) {label}",
            f"{label}, thanks",
            *others,
        ):
            assert reader().screen(text, language=language, question=question) == Screening(), text
            assert reader().answer(text, question, language) in (position, [position]), text


@pytest.mark.parametrize(("question", "language"), built_in_questions())
def test_no_slip_negation_or_wrong_number_gives_another_option(question, language):
    negation = {"en": "not", "es": "no es"}[language]
    for position, label in enumerate(question.labels, 1):
        own = (None, position, [position])
        for at in range(1, len(label) - 1):
            dropped = label[:at] + label[at + 1 :]
            doubled = label[:at] + label[at] + label[at:]
            swapped = label[:at] + label[at + 1] + label[at] + label[at + 2 :]
            for text in (dropped, doubled, swapped):
                assert reader().answer(text, question, language) in own, text
        # Spanish doubles its negatives: "no es nada" means "nada".
        if language == "en" or not label.startswith(("No", "Nada")):
            assert reader().answer(f"{negation} {label}", question, language) not in own[1:], label
        other = position % len(question.labels) + 1
        assert reader().answer(f"{other} {label}", question, language) is None, label
