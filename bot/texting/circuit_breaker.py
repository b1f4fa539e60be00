"""Holds all the texts that we start while Twilio refuses the account or the sender.

The halt lasts until someone resolves its alert.
"""

from collections.abc import Iterable
from typing import ClassVar

from bot.context import Clinic
from bot.records.alerts import Alert, raise_alert
from bot.store.records import Listing, Record, new_id
from bot.store.transaction import Transaction


class Halt(Record):
    KIND: ClassVar[str] = "halt"

    id: str = "sending"
    alert: str

    def listings(self) -> Iterable[Listing]:
        return ()


def halt_sending(clinic: Clinic, explanation: str) -> None:
    """Safe to repeat: there is one alert at a time."""

    def work(transaction: Transaction) -> None:
        halt = transaction.get(Halt, "sending")
        current = transaction.get(Alert, halt.alert) if halt else None
        if current and current.status != "resolved":
            return
        alert = Alert(
            id=new_id(clinic.store.ref(Halt, "sending")),
            kind="sending_halted",
            severity="attention",
            reasons=[f"All sending is halted. {explanation} Resolve this alert to send again."],
            raised_at=clinic.now(),
        )
        raise_alert(transaction, alert)
        transaction.put(Halt(alert=alert.id))

    clinic.store.change(work)


def halted_by(clinic: Clinic) -> Alert | None:
    halt = clinic.store.get(Halt, "sending")
    alert = clinic.store.get(Alert, halt.alert) if halt else None
    return alert if alert and alert.status != "resolved" else None
