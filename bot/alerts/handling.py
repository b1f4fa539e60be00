"""Acknowledging and resolving alerts. Doing either twice changes nothing."""

from pydantic import BaseModel, Field

from bot.alerts.alerts import Alert, Handling
from bot.alerts.events import queue_event
from bot.context import Clinic
from bot.errors import NotFound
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


def _find(transaction: Transaction, alert_id: str) -> Alert:
    if alert := transaction.get(Alert, alert_id):
        return alert
    raise NotFound("There is no such alert.")
