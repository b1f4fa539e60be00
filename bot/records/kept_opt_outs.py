"""The no or the death of erased patients, which come back into force if they are imported again."""

from collections.abc import Iterable
from datetime import datetime
from typing import ClassVar

from pydantic import Field

from bot.records.origins import Origin
from bot.records.patients import Patient
from bot.store.records import Listing, Record
from bot.store.transaction import Transaction


class KeptOptOuts(Record):
    """One for each shard, so that a commit of many new patients reads it once."""

    KIND: ClassVar[str] = "kept-opt-outs"
    OWN_ID: ClassVar[bool] = True

    # By the patient's reference, which is a keyed hash of their id.
    erased_at: dict[str, datetime] = Field(default_factory=dict)
    # Those of them who had died.
    died: list[str] = Field(default_factory=list)

    def listings(self) -> Iterable[Listing]:
        return ()


def keep_opt_out(transaction: Transaction, patient: Patient, now: datetime) -> None:
    kept = _kept_beside(transaction, patient)
    kept.erased_at[transaction.ref_of(patient)] = now
    if patient.deceased:
        kept.died.append(transaction.ref_of(patient))
    transaction.put(kept)


def take_back_opt_out(transaction: Transaction, patient: Patient) -> None:
    kept = _kept_beside(transaction, patient)
    ref = transaction.ref_of(patient)
    if at := kept.erased_at.pop(ref, None):
        patient.opted_out_at = at
        if ref in kept.died:
            kept.died.remove(ref)
            patient.mark_deceased(Origin(source="their erased record", via="staff", at=at))
        transaction.put(kept)


def _kept_beside(transaction: Transaction, patient: Patient) -> KeptOptOuts:
    id = transaction.ref_of(patient)[0] * 8
    return transaction.get(KeptOptOuts, id) or KeptOptOuts(id=id)
