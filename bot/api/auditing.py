"""Puts API calls into the audit log: every change, and every reading of a patient's data."""

from collections.abc import Iterator

from pydantic import BaseModel

from bot.access.audit import record_act
from bot.api.operations import Call, Listed, Operation
from bot.records.patients import PatientDetails


def audit_call(call: Call, operation: Operation, *exchanged: object) -> None:
    """`exchanged` is what was asked and what was answered."""
    patients = [patient for part in exchanged for patient in _patients_in(part)]
    if patients or operation.method != "GET":
        what = operation.handler.__name__.replace("_", " ").capitalize()
        record_act(call.clinic, call.actor, what, patients)


def _patients_in(part: object) -> Iterator[str]:
    if isinstance(part, Listed):
        for item in part.items:
            yield from _patients_in(item)
    elif isinstance(part, BaseModel):
        fields = vars(part)
        own = fields.get("id" if isinstance(part, PatientDetails) else "patient")
        several = fields.get("patients")
        ids = [own, *(several if isinstance(several, list) else ())]
        yield from (id for id in ids if isinstance(id, str))
