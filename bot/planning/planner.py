"""Reviews a line against its patients, visits and campaigns as they are now."""

from typing import NamedTuple

from bot.context import Clinic
from bot.planning.agendas import Agenda
from bot.planning.campaign_surveys import record_missed
from bot.planning.corrections import correct_line, withdraw_patient
from bot.planning.patient_state import PatientState, active_campaigns, load_state
from bot.planning.planned_texts import note_plan
from bot.planning.plans import Step, plan
from bot.planning.result_sharing import follow_visits, share_results
from bot.records import jobs
from bot.records.contact import address_of, line_ids
from bot.records.lines import Line
from bot.records.patients import Patient
from bot.records.reasons import Reason
from bot.texting.event_handlers import close_overdue, heed_other_spelling
from bot.texting.line_change import LineChange, change_line, change_line_at


class Review(NamedTuple):
    state: PatientState
    steps: list[Step]


def review(change: LineChange, patient_id: str) -> Review | None:
    """Brings a line in step with one patient, and returns their plan if it is their line.

    It sends nothing. The sender calls it in the change that sends, so no text goes on old facts.
    """
    state = load_state(change.clinic, patient_id, change=change)
    if state is None:
        withdraw_patient(change, patient_id, Reason.ERASED)
        change.line.plan(patient_id, [])
        return None
    heed_other_spelling(change)
    correct_line(change, state)
    close_overdue(change, change.now)
    follow_visits(change, state)
    steps = plan(state, state.now)
    share_results(change, state, steps)
    if state.line is not change.line:
        change.line.plan(patient_id, [])
        return None
    record_missed(change, state, steps)
    note_plan(change.line, state, steps)
    return Review(state, steps)


def plan_patient(clinic: Clinic, patient_id: str) -> None:
    """Reviews each line that a patient has had. Safe to run twice, and in several workers."""
    patient = clinic.store.get(Patient, patient_id)
    if patient is None:
        return
    if patient.merged_into:
        clinic.store.change(lambda work: work.schedule(jobs.MERGE_PATIENT, patient, clinic.now()))
        return

    def work(change: LineChange) -> None:
        if not change.line.is_blank or active_campaigns(clinic, change):
            review(change, patient_id)

    line_id = address.line_id if (address := address_of(patient)) else None
    for other in line_ids(patient.phones):
        if other != line_id:
            change_line_at(clinic, clinic.store.ref(Line, other), work)
    if line_id:
        change_line(clinic, line_id, work)


def plan_changed_patient(clinic: Clinic, patient_ref: str) -> None:
    if patient := clinic.store.at(Patient, patient_ref):
        plan_patient(clinic, patient.id)


def plan_new_patient(clinic: Clinic, patient_ref: str) -> None:
    """Plans a new patient's rounds. Each of their visits brings a job of its own."""
    if any(campaign.kind != "previsit" for campaign in active_campaigns(clinic)):
        plan_changed_patient(clinic, patient_ref)


def follow_agenda(clinic: Clinic, agenda_ref: str) -> None:
    if agenda := clinic.store.at(Agenda, agenda_ref):
        plan_patient(clinic, agenda.id)


def plan_line(clinic: Clinic, line_ref: str) -> None:
    """Reviews everyone who has this phone, or has something planned on it."""

    def work(change: LineChange) -> None:
        planned = [text.patient for text in change.line.planned]
        if not planned and not active_campaigns(clinic, change):
            change.leave_unchanged()
            return
        for patient_id in dict.fromkeys([*planned, *(each.id for each in change.patients)]):
            review(change, patient_id)

    change_line_at(clinic, line_ref, work)
