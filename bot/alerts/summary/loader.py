"""Gathers from the store what a summary is built from."""

from bot.alerts.summary.answerers import may_be_known_late
from bot.alerts.summary.background import Background, background_of
from bot.alerts.summary.builder import build_summary
from bot.alerts.summary.model import Summary
from bot.alerts.summary.own_words import own_words
from bot.alerts.summary.results import results_of
from bot.alerts.summary.score_changes import changes_since
from bot.context import Clinic
from bot.records.surveys import ScoreChange, Survey

_MOST_SURVEYS_TO_LOOK_BACK = 100


def summary_of(clinic: Clinic, survey: Survey, background: Background | None = None) -> Summary:
    """In full, for a survey in any state. `Summary.minimal()` leaves out who it is.

    For several surveys of one patient, read their `background` once.
    """
    library, results = clinic.library, results_of(clinic, survey)
    background = background or background_of(clinic, survey.patient)
    own = [alert for alert in reversed(background.alerts) if alert.survey == survey.id]
    return build_summary(
        survey,
        [
            library.version(section.questionnaire, section.version).title_of(section.part)
            for section in survey.conversation.sections
        ],
        results,
        changes_of(clinic, survey),
        [alert for alert in own if alert.kind == "danger"],
        background.patient,
        background.zone,
        own_words(survey, results, background),
        background,
    )


def changes_of(clinic: Clinic, survey: Survey) -> list[ScoreChange]:
    """As fixed when it was reported, unless we may have learned since then who answered.

    A survey that is still running has none.
    """
    is_fixed = survey.reported and not may_be_known_late(survey.conversation)
    if is_fixed or not survey.ended_at or not survey.results:
        return survey.changes
    page = clinic.store.page(
        Survey, "patient", (survey.patient,), descending=True, limit=_MOST_SURVEYS_TO_LOOK_BACK
    )
    earlier = [other for other in page.items if other.ended_at and other.ended_at < survey.ended_at]
    earlier.sort(key=lambda other: other.ended_at or other.created_at, reverse=True)
    return changes_since(earlier, results_of(clinic, survey), survey.conversation)
