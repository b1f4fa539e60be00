"""Questions to read replies to: the built-in ones, and the kinds that clinics import."""

from datetime import date
from functools import cache

from flows.catalog import builtin_questionnaire
from flows.rendering import question_for_reading
from flows.script import standard_reader
from tests.support.questionnaires import questionnaire_of

BORN = date(1958, 3, 14)


def _choice(labels):
    labels = labels.split("|")
    return {"options": len(labels)}, {"text": "How is it?", "labels": labels}


def _number(text, minimum, maximum, whole=False):
    item = {"kind": "number", "minimum": minimum, "maximum": maximum, "whole": whole}
    return item, {"text": text}


# Each is an item and its wording.
OTHER_QUESTIONS = {
    "phq": _choice("Not at all|Several days|More than half the days|Nearly every day"),
    "likert": _choice("Strongly disagree|Disagree|Neither agree nor disagree|Agree|Strongly agree"),
    "vhi": _choice("Never|Almost never|Sometimes|Almost always|Always"),
    "truth": _choice("True|False"),
    "days": _choice("0 days|1-2 days|3-4 days|5 or more days"),
    "level": _choice("Bajo|Medio|Alto"),
    "where": _choice("Head|Back|Legs"),
    "weight": _number("What is your weight in pounds?", 50, 700),
    "pain": _number("Rate your pain, 0 to 10.", 0, 10, whole=True),
    "sleep": _number("How many hours do you sleep a night?", 0, 24),
    "steps": _number("Steps a day?", 0, 50_000, whole=True),
    "comment": ({"kind": "text"}, {"text": "Which medicines, and why?"}),
}


def reader():
    return standard_reader()


@cache
def find_item(name):
    """The questionnaire and the item for a name such as "meds.q3" or "pain"."""
    if name in OTHER_QUESTIONS:
        item, words = OTHER_QUESTIONS[name]
        # Replies are read in the wording's language, so each language needs a wording.
        wordings = {language: {"items": {name: words}} for language in ("en", "es")}
        questionnaire = questionnaire_of([{"id": name, **item}], wordings=wordings)
        return questionnaire, questionnaire.item(name)
    questionnaire_id, item_id = name.split(".")
    questionnaire = builtin_questionnaire(questionnaire_id)
    return questionnaire, questionnaire.item(item_id)


@cache
def question_named(name, language):
    return question_for_reading(*find_item(name), language)
