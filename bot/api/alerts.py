"""Summaries and alerts for clinicians."""

from datetime import datetime

from pydantic import BaseModel, Field

from bot.alerts.alerts import Alert, AlertStatus, Handling, Notified, Severity
from bot.alerts.handling import Note, acknowledge_alert, resolve_alert
from bot.alerts.summary import Summary, summary_of
from bot.api.operations import Call, Listed, PagingByPatient, find, operation, page_of
from bot.clinic.surveys import Survey
from bot.context import Clinic
from bot.texting.lines import Line


class AlertView(BaseModel):
    id: str
    reference: str
    kind: str
    patient: str | None
    patients: list[str]
    phone: str | None = Field(description="Only where we cannot tell which patient it was.")
    survey: str | None
    severity: Severity
    status: AlertStatus
    reasons: list[str]
    raised_at: datetime
    notified: list[Notified] = Field(description="Empty while nobody has been told.")
    acknowledged: Handling | None
    resolved: Handling | None


def alert_view(clinic: Clinic, alert: Alert) -> AlertView:
    line = clinic.store.at(Line, alert.line) if alert.line and not alert.patient else None
    return AlertView(
        **alert.model_dump(include=set(AlertView.model_fields)),
        reference=alert.reference,
        patient=alert.patient,
        phone=line.id if line else None,
    )


@operation("GET", "/surveys/<id>/summary")
def get_summary(call: Call, id: str) -> Summary:
    """What the clinician reads, with who it is about. A running survey gives what it has."""
    return summary_of(call.clinic, find(call, Survey, id))


@operation("GET", "/alerts")
def list_alerts(call: Call, query: PagingByPatient) -> Listed[AlertView]:
    page = page_of(call, Alert, query)
    return Listed(items=[alert_view(call.clinic, alert) for alert in page.items], next=page.next)


@operation("GET", "/alerts/<id>")
def get_alert(call: Call, id: str) -> AlertView:
    return alert_view(call.clinic, find(call, Alert, id))


@operation("POST", "/alerts/<id>/acknowledge")
def acknowledge(call: Call, id: str, body: Note) -> AlertView:
    """Someone has taken it on, so it escalates no further."""
    return alert_view(call.clinic, acknowledge_alert(call.clinic, id, call.actor, body.note))


@operation("POST", "/alerts/<id>/resolve")
def resolve(call: Call, id: str, body: Note) -> AlertView:
    return alert_view(call.clinic, resolve_alert(call.clinic, id, call.actor, body.note))
