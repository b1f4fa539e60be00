"""Marking a result as seen."""

from datetime import datetime

from bot.alerts.alert_status import acknowledge_alert
from bot.context import Clinic
from bot.records.alerts import Alert
from bot.records.surveys import Seen, Survey


def mark_seen(clinic: Clinic, survey_id: str, by: str, shown_at: datetime) -> None:
    """Marks it as it was when it was shown, and acknowledges the alert that it had raised by then.

    An urgent alert is taken on by itself.
    """
    seen = Seen(by=by, at=min(shown_at, clinic.now()))
    survey = clinic.store.update(Survey, survey_id, lambda survey: setattr(survey, "seen", seen))
    alert = clinic.store.get(Alert, survey.alert) if survey and survey.alert else None
    if alert and alert.raised_at <= seen.at:
        acknowledge_alert(clinic, alert.id, by)
