"""Erases a patient. Every step is safe to repeat, and the patient's own record goes last."""

from collections.abc import Callable
from functools import partial
from typing import TypeVar

from bot.base.errors import NotAllowed, NotFound
from bot.clinic.conflicts import told_staff_no
from bot.context import Clinic
from bot.ehr.status import Filing
from bot.planning.agendas import Agenda
from bot.records import jobs
from bot.records.alerts import Alert
from bot.records.appointments import Appointment
from bot.records.campaigns import Campaign
from bot.records.contact import line_of
from bot.records.kept_opt_outs import keep_opt_out
from bot.records.lines import person_opted_out
from bot.records.patients import Patient
from bot.records.surveys import Survey
from bot.records.tasks import Task
from bot.store.transaction import Transaction
from bot.upkeep.line_erasure import erase_from_line

Shared = TypeVar("Shared", Alert, Task)

_MAY_BE_ANOTHERS = "It came from a shared phone, and may be about someone who has been erased"


def erase_patient(clinic: Clinic, patient_id: str) -> None:
    """Erases a patient and their data. If this process dies on the way, a worker finishes it."""
    store = clinic.store

    def begin(transaction: Transaction) -> Patient:
        patient = transaction.get(Patient, patient_id)
        if patient is None:
            raise NotFound("There is no such patient.")
        if patient.merged_into:
            raise NotAllowed("This record was merged into another. Erase that one.")
        alerts = () if patient.erasing else store.each(Alert, "patient", (patient_id,))
        if any((alert.severity, alert.status) == ("urgent", "open") for alert in alerts):
            raise NotAllowed("Nobody has taken this patient's urgent alert. Acknowledge it first.")
        if not patient.erasing and told_staff_no(patient):
            patient.opted_out_at = clinic.now()
        patient.erasing, patient.consent = True, False
        transaction.put(patient)
        transaction.schedule(jobs.ERASE_PATIENT, patient, clinic.now() + clinic.settings.lease)
        return patient

    finish_erasing(clinic, store.ref_of(store.change(begin)))


def finish_erasing(clinic: Clinic, patient_ref: str) -> None:
    store = clinic.store
    patient = store.at(Patient, patient_ref)
    if patient is None or not patient.erasing:
        return
    scope = (patient.id,)
    for phone in patient.phones:
        erase_from_line(clinic, phone, patient)
    for survey in store.each(Survey, "patient", scope):
        if survey.appointment:
            store.update(Appointment, survey.appointment, partial(_leave_visit, patient.id))
        store.delete(Filing, survey.id)
        store.delete(Survey, survey.id)
    for visit in store.each(Appointment, "patient", scope):
        store.delete(Appointment, visit.id)
    _leave_shared(clinic, Alert, patient.id, partial(_leave_alert, patient.id))
    _leave_shared(clinic, Task, patient.id, lambda task: None)
    for campaign in store.each(Campaign):
        if isinstance(campaign.patients, list) and patient.id in campaign.patients:
            store.update(Campaign, campaign.id, partial(_leave_campaign, patient.id))
    store.delete(Agenda, patient.id)

    stays_out = patient.deceased or person_opted_out(patient, line_of(store, patient))

    def end(record_id: str, transaction: Transaction) -> None:
        current = transaction.get(Patient, record_id)
        if current and (current.erasing or current.merged_into):
            if stays_out or current.deceased:
                current.deceased |= patient.deceased
                keep_opt_out(transaction, current, clinic.now())
            transaction.schedule(jobs.ERASE_PATIENT, current, None)
            transaction.delete(current)

    for record in (*store.each(Patient, "merged_into", scope), patient):
        store.change(partial(end, record.id))


def _leave_shared(
    clinic: Clinic, kind: type[Shared], patient_id: str, if_kept: Callable[[Shared], None]
) -> None:
    """Takes the patient off records of this kind, and deletes those that were theirs alone.

    What may be about someone else on the same phone stays, as theirs.
    """

    def work(record_id: str, transaction: Transaction) -> None:
        record = transaction.get(kind, record_id)
        if record is None or patient_id not in record.patients:
            return
        record.patients = [other for other in record.patients if other != patient_id]
        if record.patients:
            if_kept(record)
            transaction.put(record)
        else:
            transaction.delete(record)

    for found in clinic.store.each(kind, "patient", (patient_id,)):
        clinic.store.change(partial(work, found.id))


def _leave_alert(patient_id: str, alert: Alert) -> None:
    if patient_id in alert.former_patients:
        alert.former_patients.remove(patient_id)
    else:
        alert.reasons.append(_MAY_BE_ANOTHERS)


def _leave_visit(patient_id: str, visit: Appointment) -> None:
    """Takes the patient off a visit, which may have gone to another patient since."""
    visit.surveys = [survey for survey in visit.surveys if survey.patient != patient_id]
    visit.former_patients = [other for other in visit.former_patients if other != patient_id]


def _leave_campaign(patient_id: str, campaign: Campaign) -> None:
    if isinstance(campaign.patients, list):
        campaign.patients = [other for other in campaign.patients if other != patient_id]
