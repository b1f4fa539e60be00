"""Marking a result as seen."""

from bot.alerts.alert_status import acknowledge_alert
from bot.context import Clinic
from bot.records.surveys import Seen, Survey


def mark_seen(clinic: Clinic, survey_id: str, by: str) -> None:
    """Also acknowledges the alert that its flags raised. An urgent alert is taken on by itself."""
    seen = Seen(by=by, at=clinic.now())
    survey = clinic.store.update(Survey, survey_id, lambda survey: setattr(survey, "seen", seen))
    if survey and survey.alert:
        acknowledge_alert(clinic, survey.alert, by)
