"""Released ways to have a line follow a change, which a review now does in one step."""

from dataclasses import replace

from bot.context import Clinic
from bot.planning.agendas import Agenda
from bot.planning.corrections import correct_line, withdraw_patient
from bot.planning.patient_state import load_state
from bot.records import jobs
from bot.records.appointments import Appointment
from bot.records.lines import Line
from bot.records.reasons import Reason
from bot.store.transaction import Transaction
from bot.texting.event_handlers import surveys_of
from bot.texting.line_change import LineChange, change_line_at


def next_turn(transaction: Transaction, patient_id: str) -> Agenda:
    """Returns the patient's agenda, with its turn moved on."""
    agenda = transaction.get(Agenda, patient_id) or Agenda(id=patient_id)
    agenda.turn += 1
    transaction.put(agenda)
    return agenda


def plan_soon(clinic: Clinic, patient_id: str) -> None:
    """Has a worker plan the patient."""
    clinic.store.change(
        lambda transaction: transaction.schedule(
            jobs.FOLLOW_AGENDA, next_turn(transaction, patient_id), clinic.now()
        )
    )


def follow_visit(clinic: Clinic, phone: str, appointment: Appointment) -> None:
    """Brings what is on a line in step with a visit that was moved or cancelled."""

    def work(change: LineChange) -> None:
        patients = {s.patient for s in surveys_of(change) if s.appointment == appointment.id}
        patients |= {r.patient for r in change.line.reminders if r.appointment == appointment.id}
        for patient_id in patients:
            if state := load_state(clinic, patient_id, change=change):
                visits = [visit for visit in state.visits if visit.id != appointment.id]
                visits += [appointment] if appointment.patient == patient_id else []
                correct_line(change, replace(state, visits=visits))

    change_line_at(clinic, clinic.store.ref(Line, phone), work)


def leave_line(clinic: Clinic, phone: str, patient_id: str) -> None:
    """Ends all that a line holds for a patient."""
    ref = clinic.store.ref(Line, phone)
    change_line_at(
        clinic, ref, lambda change: withdraw_patient(change, patient_id, Reason.NO_CONSENT)
    )
