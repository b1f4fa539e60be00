"""What one survey holds of one questionnaire, whichever parts of it were sent."""

from dataclasses import dataclass, field

from bot.records.surveys import Survey
from bot.research.selection import Selection
from flows.questionnaire import Questionnaire
from flows.script import Script
from scoring.conditions import Answer
from scoring.instrument import Interview
from scoring.results import Result


@dataclass
class Response:
    """An item that is neither in `answers` nor in `not_reached` was not to be asked."""

    questionnaire: Questionnaire
    answers: dict[str, Answer] = field(default_factory=dict)
    not_reached: set[str] = field(default_factory=set)
    results: list[Result] = field(default_factory=list)

    def score(self, scale_id: str) -> float | None:
        return next((r.scores[scale_id] for r in self.results if scale_id in r.scores), None)


def responses_in(survey: Survey, selection: Selection, script: Script) -> dict[str, Response]:
    """By questionnaire id."""
    results = {(r.questionnaire, r.part): r for r in survey.current_results(script)}
    responses: dict[str, Response] = {}
    for section in selection.sections_of(survey):
        questionnaire = script.questionnaire_of(section)
        response = responses.setdefault(questionnaire.id, Response(questionnaire))
        interview = Interview(questionnaire, section.part, section.answers)
        response.answers |= interview.answers
        response.not_reached |= interview.not_reached
        if result := results.get((section.questionnaire, section.part)):
            response.results.append(result)
    return responses
