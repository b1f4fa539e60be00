"""One record for each patient through which all their planning passes, one step at a time."""

from collections.abc import Iterable
from datetime import datetime
from typing import ClassVar

from pydantic import BaseModel, Field

from bot.context import Clinic
from bot.records import jobs
from bot.store.records import Listing, Record
from bot.store.transaction import Transaction


class Handover(BaseModel):
    """A survey that is decided on. Whoever finds it here finishes handing it to the line."""

    key: str
    campaign: str
    questionnaires: list[str]
    appointment: str | None = None
    round_at: datetime | None = None
    closes_at: datetime | None = None


class Agenda(Record):
    """Its id is the patient's."""

    KIND: ClassVar[str] = "agenda"
    COMPACT: ClassVar[bool] = True

    # Goes up with every step. A plan made at an earlier turn may be stale.
    turn: int = 0
    handover: Handover | None = None
    # By campaign, the time of the latest round that they were sent.
    rounds: dict[str, datetime] = Field(default_factory=dict)

    def listings(self) -> Iterable[Listing]:
        return ()


def next_turn(transaction: Transaction, patient_id: str) -> Agenda:
    agenda = transaction.get(Agenda, patient_id) or Agenda(id=patient_id)
    agenda.turn += 1
    transaction.put(agenda)
    return agenda


def plan_soon(clinic: Clinic, patient_id: str) -> None:
    clinic.store.change(
        lambda transaction: transaction.schedule(
            jobs.FOLLOW_AGENDA, next_turn(transaction, patient_id), clinic.now()
        )
    )
