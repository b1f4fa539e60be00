"""Hands a patient's line what is due, and sets the time at which to look again."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from datetime import datetime, timedelta

from bot.base.errors import NotAllowed
from bot.context import Clinic
from bot.planning.agendas import Agenda, Handover, next_turn, plan_soon
from bot.planning.budgets import set_aside
from bot.planning.costs import survey_segments, survey_texts, visit_reminder
from bot.planning.patient_state import (
    MOST_VISITS_AHEAD,
    PatientState,
    active_campaigns,
    load_state,
)
from bot.planning.plans import Reason, Step, interruptions, plan
from bot.records import jobs
from bot.records.appointments import Appointment, VisitSurvey
from bot.records.campaigns import Campaign
from bot.records.lines import Line
from bot.records.patients import Patient, patients_on
from bot.records.surveys import Survey
from bot.store.records import new_id, stamp
from bot.store.transaction import Transaction
from bot.texting.staff_requests import follow_visit, queue_reminder, queue_survey
from flows.segments import count_segments

# These can end with no change to the patient, the visit or a campaign.
_PASSING = (Reason.COOL_DOWN, Reason.UNREACHABLE)
_LOOK_AGAIN = timedelta(hours=1)


def plan_patient(clinic: Clinic, patient_id: str) -> None:
    """Safe to run twice, and in several workers at once."""
    if not active_campaigns(clinic):
        return
    reminded: set[str] = set()
    while state := load_state(clinic, patient_id):
        if state.agenda.handover:
            _hand_over(clinic, state, state.agenda.handover)
            continue
        steps = plan(state, state.now)
        due = (step for step in steps if step.at and step.at <= state.now and not step.on_line)
        step = next((s for s in due if _reminder_key(s) not in reminded), None)
        if step is None:
            _set_timer(clinic, state, min(_times_to_look(state, steps), default=None))
            return
        if step.kind == "survey":
            _decide(clinic, state, step)
        elif _remind(clinic, state, step):
            reminded.add(_reminder_key(step))


def follow_agenda(clinic: Clinic, agenda_ref: str) -> None:
    if agenda := clinic.store.at(Agenda, agenda_ref):
        plan_patient(clinic, agenda.id)


def plan_changed_patient(clinic: Clinic, patient_ref: str) -> None:
    if patient := clinic.store.at(Patient, patient_ref):
        plan_patient(clinic, patient.id)


def plan_line(clinic: Clinic, line_ref: str) -> None:
    if line := clinic.store.at(Line, line_ref):
        for patient in patients_on(clinic.store, line.id):
            plan_soon(clinic, patient.id)


def _reminder_key(step: Step) -> str:
    visit = step.visit
    if visit is None or step.kind != "reminder":
        return ""
    return f"{stamp(visit.starts_at)}:{visit.withdrawals}:{visit.id}"


def _remind(clinic: Clinic, state: PatientState, step: Step) -> bool:
    """False if the budget has no room, so that another campaign may send it."""
    patient, visit = state.patient, step.visit
    assert visit
    segments = count_segments(visit_reminder(clinic, patient, state.line, visit.starts_at))
    if not set_aside(clinic, step.campaign, _reminder_key(step), segments):
        return False
    with suppress(NotAllowed):
        queue_reminder(clinic, patient, visit, step.campaign.id)
    return True


def _decide(clinic: Clinic, state: PatientState, step: Step) -> None:
    """Only if nobody has planned since: two campaigns cannot both pass one cool-down."""
    open_until = state.now + clinic.settings.survey_open_for
    handover = Handover(
        key=new_id(),
        campaign=step.campaign.id,
        questionnaires=step.questionnaires,
        appointment=step.visit.id if step.visit else None,
        round_at=None if step.visit else step.span.ideal,
        closes_at=min(step.closes_at, open_until) if step.closes_at else None,
    )

    def work(transaction: Transaction) -> None:
        agenda = transaction.get(Agenda, state.patient.id)
        if (agenda.turn if agenda else 0) == state.agenda.turn:
            next_turn(transaction, state.patient.id).handover = handover

    clinic.store.change(work)


def _hand_over(clinic: Clinic, state: PatientState, handover: Handover) -> None:
    survey = _queue(clinic, state, handover)
    if survey and survey.appointment:
        _note_on_visit(clinic, state.patient, survey, handover)

    def work(transaction: Transaction) -> None:
        agenda = transaction.get(Agenda, state.patient.id)
        if agenda and agenda.handover == handover:
            next_turn(transaction, agenda.id).handover = None
            if survey and handover.round_at:
                agenda.rounds[handover.campaign] = handover.round_at

    clinic.store.change(work)


def _queue(clinic: Clinic, state: PatientState, handover: Handover) -> Survey | None:
    store, patient, names = clinic.store, state.patient, handover.questionnaires
    active = (c for c in state.campaigns if c.id == handover.campaign)
    campaign = next(active, None) or store.get(Campaign, handover.campaign)
    visit = store.get(Appointment, handover.appointment) if handover.appointment else None
    if campaign is None or (handover.appointment and (not visit or visit.patient != patient.id)):
        return None
    segments = survey_segments(survey_texts(clinic, campaign, patient, state.line, names))
    if not set_aside(clinic, campaign, handover.key, segments):
        return None
    try:
        return queue_survey(
            clinic,
            patient,
            names,
            key=f"campaign:{handover.key}",
            mode=campaign.mode,
            medicine=campaign.medicine,
            campaign=campaign.id,
            appointment=visit,
            closes_at=handover.closes_at,
            reserved_segments=segments,
        )
    except NotAllowed:
        return None


def _note_on_visit(clinic: Clinic, patient: Patient, survey: Survey, handover: Handover) -> None:
    def note(visit: Appointment) -> None:
        if all(noted.id != survey.id for noted in visit.surveys):
            # A change that overtook the hand-over counts as coming after it.
            overtaken = (visit.status, visit.patient) != ("booked", patient.id)
            visit.surveys.append(
                VisitSurvey(
                    id=survey.id,
                    campaign=handover.campaign,
                    patient=patient.id,
                    interruptions=interruptions(visit, patient) - overtaken,
                )
            )

    visit = clinic.store.update(Appointment, handover.appointment or "", note)
    booking = ("booked", patient.id, survey.visit_at)
    if visit and (visit.status, visit.patient, visit.starts_at) != booking:
        follow_visit(clinic, patient.phone, visit)


def _times_to_look(state: PatientState, steps: Sequence[Step]) -> Iterator[datetime]:
    now = state.now
    for step in steps:
        if step.at and not step.on_line:
            yield step.at if step.at > now else now + timedelta(seconds=1)
        elif step.reason in _PASSING:
            if step.span.ideal > now:
                yield step.span.ideal
            elif step.visit and step.span.latest > now:
                yield now + _LOOK_AGAIN
    if len(state.visits) >= MOST_VISITS_AHEAD:
        yield now + _LOOK_AGAIN


def _set_timer(clinic: Clinic, state: PatientState, at: datetime | None) -> None:
    if at:
        # Jobs are timed to the millisecond, and this one must not come early.
        at += timedelta(microseconds=-at.microsecond % 1000)
    elif not state.agenda.turn:
        return

    def work(transaction: Transaction) -> None:
        agenda = next_turn(transaction, state.patient.id)
        is_stale = agenda.turn != state.agenda.turn + 1
        transaction.schedule(jobs.FOLLOW_AGENDA, agenda, state.now if is_stale else at)

    clinic.store.change(work)
