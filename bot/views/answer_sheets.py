"""Every question of a survey in the wording that was asked, with what became of it."""

from dataclasses import dataclass

from bot.context import Clinic
from bot.records.surveys import Survey
from flows.assessing import Outcome, answer_in_words, outcomes
from flows.questionnaire import Item, Questionnaire
from flows.rendering import question_words
from scoring.results import Result


@dataclass(frozen=True)
class Exchange:
    question: str
    answer: str


@dataclass(frozen=True)
class SheetLine:
    outcome: Outcome
    asked: Exchange
    # Only where it was asked in another language.
    english: Exchange | None


@dataclass(frozen=True)
class AnswerSheet:
    title: str
    language: str
    # Without the questions that an earlier answer ruled out.
    lines: list[SheetLine]


def answer_sheets(clinic: Clinic, survey: Survey) -> list[AnswerSheet]:
    """One for each questionnaire that has an answer."""
    library = clinic.library
    return [
        _sheet(library.version(result.questionnaire, result.version), result)
        for result in survey.current_results(library.script())
    ]


def exchange(questionnaire: Questionnaire, result: Result, item: Item, language: str) -> Exchange:
    """One question and its answer, in words."""
    medicine = result.medicines.get(item.id)
    _, question = question_words(questionnaire, item, language, 0, medicine)
    return Exchange(
        question.replace("{medicine}", medicine or "their medicine"),
        answer_in_words(questionnaire, item.id, result.answers.get(item.id), language),
    )


def _sheet(questionnaire: Questionnaire, result: Result) -> AnswerSheet:
    became = outcomes(questionnaire, result)
    translated = questionnaire.language_for("en") != result.language
    lines = [
        SheetLine(
            became[item.id],
            exchange(questionnaire, result, item, result.language),
            exchange(questionnaire, result, item, "en") if translated else None,
        )
        for item in questionnaire.items
        if became[item.id] != "not asked"
    ]
    return AnswerSheet(questionnaire.title_of(result.part), result.language, lines)
