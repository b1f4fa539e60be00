"""Hands a patient's line what is due, and sets the time at which to look again."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from datetime import datetime, timedelta

from bot import jobs
from bot.clinic.appointments import Appointment, VisitSurvey
from bot.clinic.campaigns import Campaign
from bot.clinic.patients import Patient, patients_on
from bot.clinic.planning.agendas import Agenda, Handover, next_turn, plan_soon
from bot.clinic.planning.budgets import set_aside
from bot.clinic.planning.costs import survey_segments, survey_texts, visit_reminder
from bot.clinic.planning.plans import Reason, Step, interruptions, plan
from bot.clinic.planning.situations import (
    MOST_VISITS_AHEAD,
    Situation,
    active_campaigns,
    situation_of,
)
from bot.clinic.surveys import Survey
from bot.context import Clinic
from bot.errors import NotAllowed
from bot.store.records import new_id, stamp
from bot.store.transaction import Transaction
from bot.texting.lines import Line
from bot.texting.queueing import follow_visit, queue_reminder, queue_survey
from flows.segments import count_segments

# These can end with no change to the patient, the visit or a campaign.
_PASSING = (Reason.COOL_DOWN, Reason.UNREACHABLE)
_LOOK_AGAIN = timedelta(hours=1)


def plan_patient(clinic: Clinic, patient_id: str) -> None:
    """Safe to run twice, and in several workers at once."""
    if not active_campaigns(clinic):
        return
    reminded: set[str] = set()
    while situation := situation_of(clinic, patient_id):
        if situation.agenda.handover:
            _hand_over(clinic, situation, situation.agenda.handover)
            continue
        steps = plan(situation, situation.now)
        due = (step for step in steps if step.at and step.at <= situation.now and not step.on_line)
        step = next((s for s in due if _reminder_key(s) not in reminded), None)
        if step is None:
            _set_timer(clinic, situation, min(_times_to_look(situation, steps), default=None))
            return
        if step.kind == "survey":
            _decide(clinic, situation, step)
        elif _remind(clinic, situation, step):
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


def _remind(clinic: Clinic, situation: Situation, step: Step) -> bool:
    """False if the budget has no room, so that another campaign may send it."""
    patient, visit = situation.patient, step.visit
    assert visit
    segments = count_segments(visit_reminder(clinic, patient, situation.line, visit.starts_at))
    if not set_aside(clinic, step.campaign, _reminder_key(step), segments):
        return False
    with suppress(NotAllowed):
        queue_reminder(clinic, patient, visit, step.campaign.id)
    return True


def _decide(clinic: Clinic, situation: Situation, step: Step) -> None:
    """Only if nobody has planned since: two campaigns cannot both pass one cool-down."""
    open_until = situation.now + clinic.settings.survey_open_for
    handover = Handover(
        key=new_id(),
        campaign=step.campaign.id,
        questionnaires=step.questionnaires,
        appointment=step.visit.id if step.visit else None,
        round_at=None if step.visit else step.span.ideal,
        closes_at=min(step.closes_at, open_until) if step.closes_at else None,
    )

    def work(transaction: Transaction) -> None:
        agenda = transaction.get(Agenda, situation.patient.id)
        if (agenda.turn if agenda else 0) == situation.agenda.turn:
            next_turn(transaction, situation.patient.id).handover = handover

    clinic.store.change(work)


def _hand_over(clinic: Clinic, situation: Situation, handover: Handover) -> None:
    survey = _queue(clinic, situation, handover)
    if survey and survey.appointment:
        _note_on_visit(clinic, situation.patient, survey, handover)

    def work(transaction: Transaction) -> None:
        agenda = transaction.get(Agenda, situation.patient.id)
        if agenda and agenda.handover == handover:
            next_turn(transaction, agenda.id).handover = None
            if survey and handover.round_at:
                agenda.rounds[handover.campaign] = handover.round_at

    clinic.store.change(work)


def _queue(clinic: Clinic, situation: Situation, handover: Handover) -> Survey | None:
    store, patient, names = clinic.store, situation.patient, handover.questionnaires
    active = (c for c in situation.campaigns if c.id == handover.campaign)
    campaign = next(active, None) or store.get(Campaign, handover.campaign)
    visit = store.get(Appointment, handover.appointment) if handover.appointment else None
    if campaign is None or (handover.appointment and (not visit or visit.patient != patient.id)):
        return None
    segments = survey_segments(survey_texts(clinic, campaign, patient, situation.line, names))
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


def _times_to_look(situation: Situation, steps: Sequence[Step]) -> Iterator[datetime]:
    now = situation.now
    for step in steps:
        if step.at and not step.on_line:
            yield step.at if step.at > now else now + timedelta(seconds=1)
        elif step.reason in _PASSING:
            if step.span.ideal > now:
                yield step.span.ideal
            elif step.visit and step.span.latest > now:
                yield now + _LOOK_AGAIN
    if len(situation.visits) >= MOST_VISITS_AHEAD:
        yield now + _LOOK_AGAIN


def _set_timer(clinic: Clinic, situation: Situation, at: datetime | None) -> None:
    if at:
        # Jobs are timed to the millisecond, and this one must not come early.
        at += timedelta(microseconds=-at.microsecond % 1000)
    elif not situation.agenda.turn:
        return

    def work(transaction: Transaction) -> None:
        agenda = next_turn(transaction, situation.patient.id)
        is_stale = agenda.turn != situation.agenda.turn + 1
        transaction.schedule(jobs.FOLLOW_AGENDA, agenda, situation.now if is_stale else at)

    clinic.store.change(work)
