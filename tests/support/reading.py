"""Reads a reply as a conversation does, and names the outcome as the tables of replies do."""

from datetime import date
from functools import cache

from flows.catalog import builtin_questionnaire
from flows.reading import Question, Reader, builtin_danger_words, builtin_vocabularies
from flows.rendering import question_for_reading

BORN = date(1958, 3, 14)


def _choice(labels):
    return Question("choice", tuple(labels.split("|")))


# Questions of the kinds that clinics import.
OTHER_QUESTIONS = {
    "phq": _choice("Not at all|Several days|More than half the days|Nearly every day"),
    "likert": _choice("Strongly disagree|Disagree|Neither agree nor disagree|Agree|Strongly agree"),
    "vhi": _choice("Never|Almost never|Sometimes|Almost always|Always"),
    "truth": _choice("True|False"),
    "days": _choice("0 days|1-2 days|3-4 days|5 or more days"),
    "level": _choice("Bajo|Medio|Alto"),
    "where": _choice("Head|Back|Legs"),
    "weight": Question("number", minimum=50, maximum=700, text="What is your weight in pounds?"),
    "pain": Question("number", minimum=0, maximum=10, whole=True, text="Rate your pain, 0 to 10."),
    "sleep": Question("number", minimum=0, maximum=24, text="How many hours do you sleep a night?"),
    "steps": Question("number", minimum=0, maximum=50_000, whole=True, text="Steps a day?"),
    "comment": Question("text", text="Which medicines, and why?"),
}


@cache
def reader():
    return Reader(builtin_vocabularies(), builtin_danger_words())


@cache
def question_named(item, language):
    if item in OTHER_QUESTIONS:
        return OTHER_QUESTIONS[item]
    questionnaire_id, item_id = item.split(".")
    questionnaire = builtin_questionnaire(questionnaire_id)
    return question_for_reading(questionnaire, questionnaire.item(item_id), language)


def outcome(item, language, reply):
    question = None if item == "identity" else question_named(item, language)
    found = reader().screen(reply, language=language, first_name="Maria", question=question)
    if found.danger:
        return "urgent"
    if found.opt_out:
        return "stop"
    if found.automatic:
        return "ignore"
    if found.command or found.switch_to:
        return found.command or found.switch_to
    if question is None:
        verdict = reader().birth_year(reply, BORN, language)
        return {"right": "open", "unclear": "ask"}.get(verdict, verdict)
    answer = reader().answer(reply, question, language)
    if isinstance(answer, list):
        return ",".join(map(str, answer))
    return "ask" if answer is None else "text" if isinstance(answer, str) else str(answer)


def table_rows(text):
    """Rows of "item language outcome: reply | reply", where \\n stands for a line break."""
    for line in text.splitlines():
        if line and not line.startswith("#"):
            heading, replies = line.split(": ", 1)
            item, language, expected = heading.split()
            for reply in replies.split(" | "):
                yield item, language, reply.replace("\\n", "\n"), expected
