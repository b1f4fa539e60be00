"""The API's released views, which take a clinic where today's take its store."""

from bot.context import Clinic
from bot.records.alerts import Alert
from bot.records.json_views import AlertView, view_of_alert


def alert_view(clinic: Clinic, alert: Alert) -> AlertView:
    """Returns the alert as the API shows it."""
    return view_of_alert(clinic.store, alert)
