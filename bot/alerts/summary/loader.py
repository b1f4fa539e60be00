"""Gathers from the store what a summary is built from."""

from zoneinfo import ZoneInfo

from bot.alerts.summary.builder import build_summary
from bot.alerts.summary.model import Summary
from bot.alerts.summary.score_changes import changes_since
from bot.context import Clinic
from bot.records.alerts import Alert
from bot.records.patients import Patient
from bot.records.surveys import ScoreChange, Survey
from bot.store.records import stamp
from flows.questionnaire import Questionnaire
from scoring.results import Result

_MOST_SURVEYS_TO_LOOK_BACK = 100


def summary_of(clinic: Clinic, survey: Survey) -> Summary:
    """In full, for a survey in any state. `Summary.minimal()` leaves out who it is."""
    library, store = clinic.library, clinic.store
    alerts = store.page(Alert, "patient", (survey.patient,), since=stamp(survey.created_at)).items
    return build_summary(
        survey,
        [
            library.version(section.questionnaire, section.version).title_of(section.part)
            for section in survey.conversation.sections
        ],
        _results(clinic, survey),
        changes_of(clinic, survey),
        [alert for alert in alerts if alert.kind == "danger" and alert.survey == survey.id],
        store.get(Patient, survey.patient),
        ZoneInfo(clinic.profile.timezone),
    )


def changes_of(clinic: Clinic, survey: Survey) -> list[ScoreChange]:
    """As fixed when it was reported. A survey that is still running has none."""
    if survey.reported or not survey.ended_at or not survey.results:
        return survey.changes
    page = clinic.store.page(
        Survey, "patient", (survey.patient,), descending=True, limit=_MOST_SURVEYS_TO_LOOK_BACK
    )
    earlier = [other for other in page.items if other.ended_at and other.ended_at < survey.ended_at]
    earlier.sort(key=lambda other: other.ended_at or other.created_at, reverse=True)
    return changes_since(earlier, _results(clinic, survey))


def _results(clinic: Clinic, survey: Survey) -> list[tuple[Questionnaire, Result]]:
    results = survey.results if survey.ended_at else survey.current_results(clinic.library.script())
    return [(clinic.library.version(r.questionnaire, r.version), r) for r in results]
