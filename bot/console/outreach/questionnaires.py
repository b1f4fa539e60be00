"""What the clinic can ask: each questionnaire's texts and cost, and a try in the simulator."""

from typing import TYPE_CHECKING

from flask import Response

from bot.console.outreach.options import chosen_language, language_name
from bot.console.outreach.simulator import simulator
from bot.console.pages import COORDINATORS, page
from bot.console.rendering import render
from bot.http.current_clinic import current_clinic
from bot.planning.costs import cost_of
from flows.phrasebook import MOST_SEGMENTS

if TYPE_CHECKING:
    from flows.importers.report import Report


@page("/questionnaires", COORDINATORS)
def questionnaires() -> Response:
    library = current_clinic().library
    found = [library.find(id) for id in library.ids()]
    return render("outreach/questionnaires.html", found=found, language_name=language_name)


@page("/questionnaires/<id>/texts", COORDINATORS)
def show_questionnaire(id: str) -> Response:
    from flows.importers.report import Report

    report = Report(current_clinic().library.find(id))
    return render("outreach/questionnaire_texts.html", **report_values(report))


@page("/questionnaires/<id>/try", COORDINATORS, "GET POST")
def try_questionnaire(id: str) -> Response:
    questionnaire = current_clinic().library.find(id)
    return render("outreach/questionnaire_try.html", questionnaire=questionnaire, **simulator([id]))


def report_values(report: "Report") -> dict[str, object]:
    """For outreach/questionnaire_report.html."""
    languages = {code: language_name(code) for code in report.questionnaire.wordings}
    language = chosen_language(languages)
    texts = [text for text in report.texts if text.language == language]
    return {
        "questionnaire": report.questionnaire,
        "report": report,
        "languages": languages,
        "language": language,
        "texts": texts,
        "most_segments": MOST_SEGMENTS,
        # Replies are billed too.
        "cost": cost_of(current_clinic(), report.segments(language) + len(texts)),
    }
