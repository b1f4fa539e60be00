"""What staff are asked when a number's opt-out, or word of a death, may not be the patient's."""

from datetime import datetime

from bot.records.patients import Doubt, Patient
from bot.records.tasks import TaskKind, add_task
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
    add_task(transaction, patient, "whose_opt_out", advice, now)


def doubt_death(transaction: Transaction, patient: Patient, phone: str, now: datetime) -> None:
    """Holds the patient's texts, and asks staff about an old text that spoke of a death."""
    patient.doubt("death", now)
    advice = (
        f"The number that ends in {phone[-4:]} was taken for a wrong one, but its text spoke of a "
        "death. Read it on the patient's page, and say whether they have died."
    )
    add_task(transaction, patient, "whose_death", advice, now)
