"""Finds the question in a text, and holds it against a survey."""

import re

from tests.whole_clinic.checks.rules import require
from tests.whole_clinic.model.terms import (
    QUESTIONNAIRES,
)

_QUESTION = re.compile(r"\b(\d+)/(\d+) ")


def question_in(text):
    """The place of the question in a text and how many there are, or None."""
    found = _QUESTION.search(text)
    return found and (int(found[1]), int(found[2]))


def check_question(survey, text):
    """Requires that the text holds the survey's open question."""
    items, place = survey.items, len(survey.answers)
    rule = "the questions are those of the survey, in order"
    require(question_in(text) == (place + 1, len(items)), rule, survey.questionnaires, text)
    for questionnaire in QUESTIONNAIRES.values():
        if questionnaire.items[0] == items[place]:
            require(questionnaire.word_in_first_question in text, rule, items[place], text)
