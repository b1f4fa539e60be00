"""Books, moves and cancels visits."""

from bot.base.errors import Invalid
from bot.context import Clinic
from bot.planning.planner import plan_patient
from bot.records import jobs
from bot.records.appointments import Appointment, AppointmentDetails
from bot.records.patients import Patient
from bot.store.transaction import Transaction


def save_appointment(clinic: Clinic, visit_id: str, details: AppointmentDetails) -> Appointment:
    if not clinic.store.has(Patient, details.patient):
        raise Invalid("patient", "There is no such patient. Add the patient first.")
    visit = clinic.store.change(
        lambda transaction: put_appointment(clinic, transaction, visit_id, details)
    )
    # The job does the same, but may have a large import ahead of it.
    _plan_patients(clinic, visit)
    return visit


def put_appointment(
    clinic: Clinic, transaction: Transaction, visit_id: str, details: AppointmentDetails
) -> Appointment:
    """Saves a visit within a commit that may hold many. The patient must exist."""
    before = transaction.get(Appointment, visit_id)
    fields = {name: getattr(details, name) for name in AppointmentDetails.model_fields}
    if "setting" not in details.model_fields_set:
        # A program or feed that knows of no settings must not undo one.
        del fields["setting"]
    visit = before.model_copy(update=fields) if before else Appointment(id=visit_id, **fields)
    if before:
        if visit == before and visit.starts_at.utcoffset() == before.starts_at.utcoffset():
            return before
        _note_changes(before, visit)
    transaction.put(visit)
    if before or visit.starts_at > clinic.now():
        transaction.schedule(jobs.PLAN_VISIT, visit, clinic.now())
    return visit


def plan_visit(clinic: Clinic, visit_ref: str) -> None:
    visit = clinic.store.at(Appointment, visit_ref)
    if visit is None:
        return
    _plan_patients(clinic, visit)

    def forget(stored: Appointment) -> None:
        stored.former_patients = [
            p for p in stored.former_patients if p not in visit.former_patients
        ]

    if visit.former_patients:
        clinic.store.update(Appointment, visit.id, forget)


def _note_changes(before: Appointment, visit: Appointment) -> None:
    other_patient = before.patient != visit.patient
    cancelled = (before.status, visit.status) == ("booked", "cancelled")
    if other_patient:
        visit.former_patients = [*before.former_patients, before.patient]
    if other_patient or cancelled:
        visit.withdrawals += 1
    if before.status != visit.status:
        visit.absent = False
    rebooked = (before.status, visit.status) == ("cancelled", "booked")
    moved = (before.starts_at, before.setting) != (visit.starts_at, visit.setting)
    if other_patient or rebooked or moved:
        visit.reply = None


def _plan_patients(clinic: Clinic, visit: Appointment) -> None:
    for patient_id in dict.fromkeys([*visit.former_patients, visit.patient]):
        plan_patient(clinic, patient_id)
