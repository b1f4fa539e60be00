"""Keeps a result with its visit, and shares it with visits that it spared a survey."""

from collections.abc import Sequence
from datetime import timedelta

from bot.planning.cool_downs import asked_by, free_from
from bot.planning.patient_state import PatientState
from bot.planning.plans import Step
from bot.records import jobs
from bot.records.reasons import Reason
from bot.records.surveys import SPEAKS_FOR, OtherVisit, Survey
from bot.texting.line_change import LineChange
from flows.conversation import Status

# A visit often goes to another clinician when the patient is already in the waiting room.
_VISIT_LASTS = timedelta(hours=12)


def follow_visits(change: LineChange, state: PatientState) -> None:
    """Gives each result its visit's time and clinician, who is told if new."""
    for survey in _results(change, state):
        visit = state.visit(survey.appointment)
        if visit and survey.visit_cancelled != (visit.status != "booked"):
            survey.visit_cancelled = not survey.visit_cancelled
            change.transaction.put(survey)
        if visit is None or survey.visit_cancelled:
            continue
        if visit.starts_at != survey.visit_at:
            survey.replaced |= survey.status is not Status.COMPLETED
            survey.visit_at = visit.starts_at
            change.transaction.put(survey)
        clinician = visit.clinician or state.patient.clinician
        if clinician not in (None, survey.clinician) and visit.starts_at + _VISIT_LASTS > state.now:
            _report_again(change, survey)
            survey.clinician = clinician


def share_results(change: LineChange, state: PatientState, steps: Sequence[Step]) -> None:
    """Notes on each result the coming visits whose own survey it holds back."""
    results = _results(change, state)
    shared: dict[str, dict[str, OtherVisit]] = {survey.id: {} for survey in results}
    for step in steps:
        visit = step.visit
        if step.reason is not Reason.COOL_DOWN or not visit or visit.starts_at <= state.now:
            continue
        for survey in results:
            asked = asked_by(survey, state.now)
            is_recent = visit.starts_at - asked.at <= SPEAKS_FOR
            ends = free_from(step.campaign, [asked]).values()
            if (
                is_recent
                and visit.id != asked.appointment
                and any(e > step.span.ideal for e in ends)
            ):
                shared[survey.id][visit.id] = OtherVisit(
                    appointment=visit.id,
                    starts_at=visit.starts_at,
                    clinician=visit.clinician or state.patient.clinician,
                )
    for survey in results:
        past = {o.appointment: o for o in survey.also_for if o.starts_at <= state.now}
        also_for = list((past | shared[survey.id]).values())
        if also_for != survey.also_for:
            _report_again(change, survey)
            survey.also_for = also_for


def _results(change: LineChange, state: PatientState) -> list[Survey]:
    if state.patient.erasing:
        return []
    return [s for s in state.surveys.values() if s.results and s.line == change.ref]


def _report_again(change: LineChange, survey: Survey) -> None:
    """Has the summary sent to whoever has not had it."""
    if survey.addressed and not survey.told and survey.clinician:
        # Format 1 did not say who was told.
        survey.told = [survey.clinician]
    survey.addressed = False
    change.transaction.put(survey)
    change.transaction.schedule(jobs.REPORT_SURVEY, survey, change.now)
