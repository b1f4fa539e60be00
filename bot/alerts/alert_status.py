"""Acknowledging and resolving alerts. Doing either twice changes nothing."""

from pydantic import BaseModel, Field

from bot.alerts.events import queue_event
from bot.base.errors import NotFound
from bot.context import Clinic
from bot.records.alerts import Alert, Handling
from bot.records.clinicians import Clinician
from bot.records.lines import Line
from bot.store.transaction import Transaction


class Note(BaseModel):
    note: str | None = Field(default=None, max_length=4000)


def acknowledge_alert(clinic: Clinic, alert_id: str, by: str, note: str | None = None) -> Alert:
    def work(transaction: Transaction) -> Alert:
        alert = _find(transaction, alert_id)
        if alert.status == "open":
            alert.status = "acknowledged"
            alert.acknowledged = Handling(by=by, at=clinic.now(), note=note)
            transaction.put(alert)
            queue_event(clinic, transaction, "alert.acknowledged", alert)
        return alert

    return clinic.store.change(work)


def resolve_alert(clinic: Clinic, alert_id: str, by: str, note: str | None = None) -> Alert:
    def work(transaction: Transaction) -> Alert:
        alert = _find(transaction, alert_id)
        if alert.status != "resolved":
            alert.status = "resolved"
            alert.resolved = Handling(by=by, at=clinic.now(), note=note)
            alert.acknowledged = alert.acknowledged or Handling(by=by, at=clinic.now())
            transaction.put(alert)
            queue_event(clinic, transaction, "alert.resolved", alert)
        return alert

    return clinic.store.change(work)


def record_acknowledgements(clinic: Clinic, line_ref: str) -> None:
    """Acknowledges the alerts that a clinician took by text, which live in other shards."""
    line = clinic.store.at(Line, line_ref)
    taken = {t.alert: t for t in line.staff_texts if t.alert and t.taken} if line else {}
    for alert in clinic.store.get_many(Alert, list(taken)).values():
        text = taken[alert.id]
        if alert.status == "open":
            clinician = clinic.store.get(Clinician, text.clinician)
            name = clinician.name if clinician else text.clinician
            acknowledge_alert(clinic, alert.id, f"{name} (by text)", text.note)


def _find(transaction: Transaction, alert_id: str) -> Alert:
    if alert := transaction.get(Alert, alert_id):
        return alert
    raise NotFound("There is no such alert.")
