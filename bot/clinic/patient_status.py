"""Records a patient's no or death, and staff's answers where either was in doubt."""

from collections.abc import Callable

from bot.base.errors import NotAllowed, NotFound
from bot.clinic.inbox import finish_answered_tasks
from bot.clinic.merging import kept_record
from bot.context import Clinic
from bot.planning.planner import plan_patient
from bot.records import jobs
from bot.records.contact import every_line_of, line_of
from bot.records.lines import said_no
from bot.records.origins import Origin
from bot.records.patients import Patient
from bot.store.transaction import Transaction
from bot.texting.line_change import change_line
from bot.texting.patient_news import record_news


def record_opt_out(clinic: Clinic, patient_id: str, source: str) -> Patient:
    """Records a no that was given to staff. It holds on any number, and no feed lifts it."""

    def record(patient: Patient) -> None:
        if "opt_out" in patient.doubts or not said_no(patient, line_of(clinic.store, patient)):
            patient.opt_out(source, clinic.now())

    return _change(clinic, patient_id, source, record)


def lift_opt_out(clinic: Clinic, patient_id: str, source: str) -> Patient:
    """Records that the patient wants texts. A number that said stop stays silenced."""

    def lift(patient: Patient) -> None:
        if patient.opted_out_at:
            patient.lift_opt_out(source, clinic.now())

    return _change(clinic, patient_id, source, lift)


def record_death(clinic: Clinic, patient_id: str, source: str) -> Patient:
    def record(patient: Patient) -> None:
        if not patient.deceased:
            patient.mark_deceased(Origin(source=source, via="staff", at=clinic.now()))

    return _change(clinic, patient_id, source, record)


def dismiss_death(clinic: Clinic, patient_id: str, source: str) -> Patient:
    """Records that a text about a death was not about this patient."""
    return _change(clinic, patient_id, source, lambda patient: patient.settle("death"))


def undo_death(clinic: Clinic, patient_id: str, source: str) -> Patient:
    """Takes back a death that was recorded by mistake. Only an admin may ask for it."""

    def undo(patient: Patient) -> None:
        if patient.deceased:
            patient.undo_death(source, clinic.now())

    return _change(clinic, patient_id, source, undo)


def try_number_again(clinic: Clinic, patient: Patient) -> None:
    """Lets automatic texts go again to a number that failed or was marked as a landline."""
    if line := line_of(clinic.store, patient):
        change_line(clinic, line.id, lambda change: change.line.mark_reachable())


def _change(
    clinic: Clinic, patient_id: str, source: str, change: Callable[[Patient], None]
) -> Patient:
    def work(transaction: Transaction) -> Patient:
        patient = transaction.get(Patient, patient_id)
        if patient is None:
            raise NotFound("There is no such patient.")
        if patient.erasing:
            raise NotAllowed("This patient is being erased.")
        change(patient)
        transaction.put(patient)
        transaction.schedule(jobs.FOLLOW_PATIENT, patient, clinic.now())
        return patient

    named = clinic.store.get(Patient, patient_id)
    # A no that is given under a merged record's id must still reach the person.
    if found := named and kept_record(clinic.store, named):
        patient_id = found.id
        # What a text has just reported would otherwise land on top of staff's word.
        for line in every_line_of(clinic.store, found):
            if line.news_of(patient_id):
                record_news(clinic, clinic.store.ref_of(line))
    patient = clinic.store.change(work)
    plan_patient(clinic, patient.id)
    finish_answered_tasks(clinic, patient.id, source)
    return patient
