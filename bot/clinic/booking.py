"""Books, moves and cancels visits."""

from bot import jobs
from bot.clinic.appointments import Appointment, AppointmentDetails
from bot.clinic.patients import Patient
from bot.context import Clinic
from bot.errors import Invalid
from bot.store.transaction import Transaction


def save_appointment(clinic: Clinic, visit_id: str, details: AppointmentDetails) -> Appointment:
    if not clinic.store.has(Patient, details.patient):
        raise Invalid("patient", "There is no such patient. Add the patient first.")
    return clinic.store.change(
        lambda transaction: put_appointment(clinic, transaction, visit_id, details)
    )


def put_appointment(
    clinic: Clinic, transaction: Transaction, visit_id: str, details: AppointmentDetails
) -> Appointment:
    """For many visits in one commit. The patient must exist."""
    before = transaction.get(Appointment, visit_id)
    fields = {name: getattr(details, name) for name in AppointmentDetails.model_fields}
    visit = before.model_copy(update=fields) if before else Appointment(id=visit_id, **fields)
    if visit == before:
        return visit
    if before and (before.starts_at, before.patient) != (visit.starts_at, visit.patient):
        visit.reply = None
    transaction.put(visit)
    transaction.schedule(jobs.PLAN_VISIT, visit, clinic.now())
    return visit
