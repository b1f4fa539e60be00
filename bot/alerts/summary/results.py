"""A survey's results, each with the rules to read it by."""

from collections.abc import Sequence

from bot.context import Clinic
from bot.records.surveys import Survey
from flows.assessing import high_risk_among
from flows.questionnaire import Questionnaire
from flows.rule_updates import with_current_rules
from scoring.results import Result

Results = Sequence[tuple[Questionnaire, Result]]


def results_of(clinic: Clinic, survey: Survey) -> Results:
    """Brings one from before rules had ranks up to date."""
    library, asked = clinic.library, survey.conversation
    results = survey.results if survey.ended_at else survey.current_results(library.script())
    if any(result.high_risk is None for result in results):
        risky = high_risk_among(asked.medicines, asked.subject, library.script().high_risk)
        results = [result.model_copy(update={"high_risk": risky}) for result in results]
    return [(with_current_rules(library.version(r.questionnaire, r.version)), r) for r in results]
