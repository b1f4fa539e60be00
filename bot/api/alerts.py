"""Summaries and alerts for clinicians."""

from bot.alerts.alert_status import Note, acknowledge_alert, resolve_alert
from bot.alerts.summary import Summary, summary_of
from bot.api.operations import Call, Listed, PagingByPatient, find, operation, page_of
from bot.records.alerts import Alert
from bot.records.json_views import AlertView, view_of_alert
from bot.records.surveys import Survey


@operation("GET", "/surveys/<id>/summary")
def get_summary(call: Call, id: str) -> Summary:
    """What the clinician reads, with who it is about. A running survey gives what it has."""
    return summary_of(call.clinic, find(call, Survey, id))


@operation("GET", "/alerts")
def list_alerts(call: Call, query: PagingByPatient) -> Listed[AlertView]:
    page = page_of(call, Alert, query)
    return Listed(
        items=[view_of_alert(call.clinic.store, alert) for alert in page.items], next=page.next
    )


@operation("GET", "/alerts/<id>")
def get_alert(call: Call, id: str) -> AlertView:
    return view_of_alert(call.clinic.store, find(call, Alert, id))


@operation("POST", "/alerts/<id>/acknowledge")
def acknowledge(call: Call, id: str, body: Note) -> AlertView:
    """Someone has taken it on, so it escalates no further."""
    return view_of_alert(
        call.clinic.store, acknowledge_alert(call.clinic, id, call.actor, body.note)
    )


@operation("POST", "/alerts/<id>/resolve")
def resolve(call: Call, id: str, body: Note) -> AlertView:
    return view_of_alert(call.clinic.store, resolve_alert(call.clinic, id, call.actor, body.note))
