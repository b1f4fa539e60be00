"""Checks what is asked: the question in a text, and the questionnaires of a survey."""

import re

from tests.whole_clinic.checks.rules import require
from tests.whole_clinic.model.terms import QUESTIONNAIRES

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


def check_questionnaires(model, occasion, names, since):
    """Requires the campaign's present questionnaires, less any that may have been cooling down."""
    wanted = occasion.campaign.questionnaires
    left_out = [name for name in wanted if name not in names]
    require(
        names == [name for name in wanted if name in names]
        and all(model.may_be_cooling(occasion, name, since) for name in left_out),
        "a survey asks its campaign's present questionnaires",
        f"{occasion} asks {names}, not {wanted}",
    )


def check_cool_down(model, occasion, names):
    """Requires that none of these questionnaires was answered within the cool-down."""
    cooling = [name for name in names if model.cooling_results(occasion, name, model.now)]
    require(not cooling, "nothing is asked again within the cool-down", occasion, cooling)
