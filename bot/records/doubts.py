"""What staff are asked when a number's opt-out, or word of a death, may not be the patient's."""

from datetime import datetime

from bot.records.patients import Doubt, Patient
from bot.records.tasks import Task, TaskKind
from bot.store.records import new_id
from bot.store.transaction import Transaction

# Such a task is done by answering it.
DOUBT_OF: dict[TaskKind, Doubt] = {"whose_opt_out": "opt_out", "whose_death": "death"}


def doubt_opt_out(transaction: Transaction, patient: Patient, phone: str, now: datetime) -> None:
    """Holds the patient's texts, and asks staff whether that number's opt-out was theirs."""
    patient.opted_out_at = now
    patient.doubt("opt_out", now)
    advice = (
        f"The number that ends in {phone[-4:]} stopped our texts, but never gave this patient's "
        "year of birth, so it may be someone else's. Ask the patient whether they want texts. "
        "Nothing is sent until you answer."
    )
    task = Task(
        id=new_id(transaction.ref_of(patient)),
        kind="whose_opt_out",
        advice=advice,
        raised_at=now,
        patients=[patient.id],
    )
    transaction.add(task)
