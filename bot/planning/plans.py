"""A patient's plan, from their state alone. The job, `planned` and the preview share it."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from datetime import datetime
from enum import StrEnum
from typing import Literal

from bot.planning.cool_downs import Asked, asked_so_far, free_from, is_superseded
from bot.planning.patient_state import PatientState
from bot.records.appointments import Appointment
from bot.records.campaigns import Campaign
from bot.records.lines import Line, has_opted_out
from bot.records.patients import Patient
from bot.records.send_times import Span, before_visit, rounds_of, send_time
from flows.conversation import Status

SendKind = Literal["survey", "reminder"]


class Reason(StrEnum):
    """Why no text is to come."""

    CANCELLED = "cancelled"
    OPTED_OUT = "opted_out"
    NO_CONSENT = "no_consent"
    CLOSED_IN_EHR = "closed_in_ehr"
    UNREACHABLE = "unreachable"
    NOT_COVERED = "not_covered"
    ALREADY_SENT = "already_sent"
    OTHER_CAMPAIGN = "other_campaign"
    COOL_DOWN = "cool_down"
    TOO_LATE = "too_late"
    BUDGET = "budget"

    @property
    def text(self) -> str:
        return _REASONS[self]


_REASONS = {
    Reason.CANCELLED: "The visit is cancelled",
    Reason.OPTED_OUT: "Opted out of texts",
    Reason.NO_CONSENT: "No consent to texts",
    Reason.CLOSED_IN_EHR: "Deceased, inactive or merged in the EHR",
    Reason.UNREACHABLE: "The number cannot get texts",
    Reason.NOT_COVERED: "Not covered by a campaign",
    Reason.ALREADY_SENT: "Already sent",
    Reason.OTHER_CAMPAIGN: "Another campaign sends the reminder",
    Reason.COOL_DOWN: "Asked the same questions recently",
    Reason.TOO_LATE: "No time was left within sending hours",
    Reason.BUDGET: "The campaign's budget ran out",
}


@dataclass(frozen=True)
class Step:
    """A text that a campaign calls for: with its time, or else the reason that it has none."""

    kind: SendKind
    campaign: Campaign
    span: Span
    visit: Appointment | None = None
    closes_at: datetime | None = None
    at: datetime | None = None
    reason: Reason | None = None
    questionnaires: list[str] = field(default_factory=list)
    # The line has it already, and sends it when it can.
    on_line: bool = False


def plan(state: PatientState, rounds_until: datetime) -> list[Step]:
    """Recurring campaigns are followed to their first round after `rounds_until`."""
    steps = [step for visit in state.visits for step in _reminders(state, visit)]
    asked = asked_so_far(state)
    wanted = [*_visit_surveys(state), *_round_surveys(state, rounds_until)]
    # In the order of sending, since each starts a cool-down for those after it.
    wanted.sort(key=lambda s: (max(s.span.ideal, state.now), s.span.latest, s.campaign.id))
    for step in wanted:
        if not step.reason and not step.on_line:
            step = _timed_survey(state, step, asked)
            if step.at:
                campaign, visit_id = step.campaign, step.visit.id if step.visit else None
                asked.append(
                    Asked(step.at, step.questionnaires, campaign.medicine, campaign.id, visit_id)
                )
        steps.append(step)
    return steps


def why_no_texts(patient: Patient, line: Line | None, visit: Appointment | None) -> Reason | None:
    if visit and visit.status != "booked":
        return Reason.CANCELLED
    if has_opted_out(patient, line):
        return Reason.OPTED_OUT
    if not patient.consent:
        return Reason.NO_CONSENT
    if patient.closed_in_ehr:
        return Reason.CLOSED_IN_EHR
    return Reason.UNREACHABLE if line and line.unreachable else None


def interruptions(visit: Appointment, patient: Patient) -> int:
    """Goes up with each change that cancels a visit's survey without anybody asking for that."""
    return visit.withdrawals + len(patient.consent_history) + len(patient.former_phones)


def _reminders(state: PatientState, visit: Appointment) -> Iterator[Step]:
    """Of several campaigns, the one whose reminder comes first sends the only one."""
    patient, line = state.patient, state.line
    steps = [
        Step("reminder", c, before_visit(visit.starts_at, c.reminder_before, state.zone), visit)
        for c in state.campaigns
        if c.reminder_before and c.covers_visit(visit, patient)
    ]
    booking = (visit.id, patient.id, visit.starts_at)
    reminders = line.reminders if line else []
    held = next((r for r in reminders if (r.appointment, r.patient, r.starts_at) == booking), None)
    taken = False
    for step in sorted(steps, key=lambda step: (step.span.ideal, step.campaign.id)):
        if reason := why_no_texts(patient, line, visit):
            yield replace(step, reason=reason)
        elif taken or (held and held.campaign != step.campaign.id):
            yield replace(step, reason=Reason.OTHER_CAMPAIGN)
        elif held:
            sent = replace(step, reason=Reason.ALREADY_SENT)
            yield sent if held.sent_at else _waiting_on_line(state, step, visit)
        else:
            step = _timed(state, step, state.now)
            taken = step.at is not None
            yield step


def _visit_surveys(state: PatientState) -> Iterator[Step]:
    for visit in state.visits:
        for campaign in state.campaigns:
            if campaign.covers_visit(visit, state.patient):
                yield _visit_survey(state, visit, campaign)


def _visit_survey(state: PatientState, visit: Appointment, campaign: Campaign) -> Step:
    patient = state.patient
    span = before_visit(visit.starts_at, campaign.survey_before, state.zone)
    step = Step("survey", campaign, span, visit)
    if reason := why_no_texts(patient, state.line, visit):
        return replace(step, reason=reason)
    earlier = [s for s in visit.surveys if (s.campaign, s.patient) == (campaign.id, patient.id)]
    if not earlier:
        return step
    if survey := state.surveys.get(earlier[-1].id):
        interrupted = earlier[-1].interruptions != interruptions(visit, patient)
        if is_superseded(survey, state) or (survey.status is Status.CANCELLED and interrupted):
            return step
        if survey.status is Status.QUEUED:
            names = [section.name for section in survey.conversation.sections]
            return _waiting_on_line(state, replace(step, questionnaires=names), visit)
    return replace(step, reason=Reason.ALREADY_SENT)


def _round_surveys(state: PatientState, until: datetime) -> Iterator[Step]:
    reason = why_no_texts(state.patient, state.line, None)
    for campaign in state.campaigns:
        if not campaign.covers_patient(state.patient):
            continue
        last, every = state.agenda.rounds.get(campaign.id), campaign.every
        for span, ends in rounds_of(campaign, state.zone, state.now):
            # The nearest round is the same one, when its hour or the patient's zone was changed.
            sent = last is not None and (every is None or span.ideal < last + every / 2)
            why = Reason.ALREADY_SENT if sent else reason
            yield Step("survey", campaign, span, closes_at=ends, reason=why)
            if span.ideal > until and not sent:
                break


def _timed_survey(state: PatientState, step: Step, asked: list[Asked]) -> Step:
    """Questionnaires that are cooling down are left out. A visit can wait for one; a round not."""
    campaign, visit, names = step.campaign, step.visit, step.campaign.questionnaires
    own = (campaign.id, visit.id if visit else None)
    ends = free_from(campaign, (a for a in asked if (a.campaign, a.appointment) != own))
    first_free = min(ends.values()) if len(ends) == len(names) else None
    if first_free and first_free > (step.span.latest if visit else step.span.ideal):
        return replace(step, reason=Reason.COOL_DOWN)
    step = _timed(state, step, max(state.now, first_free or state.now))
    if step.at is None:
        held_up = step.reason is Reason.TOO_LATE and first_free and first_free > step.span.ideal
        return replace(step, reason=Reason.COOL_DOWN) if held_up else step
    judged_at = step.at if visit else step.span.ideal
    return replace(step, questionnaires=[n for n in names if ends.get(n, judged_at) <= judged_at])


def _timed(state: PatientState, step: Step, earliest: datetime) -> Step:
    if step.campaign.out_of_budget:
        return replace(step, reason=Reason.BUDGET)
    at = send_time(step.span, earliest, state.window, state.zone)
    return replace(step, at=at, reason=None if at else Reason.TOO_LATE)


def _waiting_on_line(state: PatientState, step: Step, visit: Appointment) -> Step:
    at = state.window.next_open(state.now, state.zone)
    if at >= visit.starts_at:
        return replace(step, reason=Reason.TOO_LATE)
    return replace(step, at=at, on_line=True)
