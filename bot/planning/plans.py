"""Works out a patient's plan from their state alone, for the sender and for every forecast."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from datetime import date, datetime, timedelta

from bot.planning.agendas import Agenda
from bot.planning.cool_downs import Asked, asked_so_far, free_from, is_superseded
from bot.planning.patient_state import PatientState
from bot.planning.visit_changes import changes_to_tell, reminders_of
from bot.records.appointments import Appointment, VisitSurvey
from bot.records.campaigns import Campaign
from bot.records.contact import objection, reach
from bot.records.lines import Line, SendKind
from bot.records.patients import Patient
from bot.records.reasons import Reason
from bot.records.send_times import Span, before_visit, rounds_of, send_time
from bot.records.surveys import Survey
from flows.conversation import Status

# A reminder that would follow word of a change within this time is part of that text.
_ON_ITS_HEELS = timedelta(hours=12)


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
    # The day's other reminders, which this one's text covers.
    also: tuple["Step", ...] = ()
    # A reminder that is part of another text has that text's time here, and no `at`.
    shared_at: datetime | None = None
    # That other text tells of a change.
    with_change: bool = False


def plan(state: PatientState, rounds_until: datetime) -> list[Step]:
    """Returns every text called for, with rounds up to the first after `rounds_until`."""
    steps = _share_texts(state, [s for visit in state.visits for s in _reminders(state, visit)])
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
    """Returns what `reach` has against any text from a campaign."""
    return objection(reach(patient, line, visit, automatic=True))


def interruptions(visit: Appointment, patient: Patient) -> int:
    """Counts the changes that cancel a visit's survey without anybody asking for that."""
    return visit.withdrawals + len(patient.consent_history) + len(patient.former_phones)


def time_of_change(state: PatientState, steps: Iterable[Step]) -> datetime | None:
    """Returns when the patient is told that visits have changed, if any have."""
    shared = (step.shared_at for step in steps if step.with_change and step.shared_at)
    return min([*shared, *(at for _, at in changes_to_tell(state))], default=None)


def _share_texts(state: PatientState, steps: list[Step]) -> list[Step]:
    """Gives each day's reminders one text: the earliest of them, or word of a change."""
    days: dict[date, list[tuple[datetime, int]]] = {}
    for place, step in enumerate(steps):
        if step.visit and step.at and not step.on_line:
            days.setdefault(state.slot(step.visit).local.date(), []).append((step.at, place))
    change_at = time_of_change(state, ()) if days else None
    if change_at:
        pressing = (s.at for s in steps if s.at and not s.on_line and s.span.latest < change_at)
        change_at = min([change_at, *pressing])
    for day in days.values():
        at, first = min(day)
        with_change = change_at is not None and at <= change_at + _ON_ITS_HEELS
        others = [place for _, place in day if with_change or place != first]
        for place in others:
            shared_at = change_at if with_change else at
            steps[place] = replace(
                steps[place], at=None, shared_at=shared_at, with_change=with_change
            )
        if not with_change:
            steps[first] = replace(steps[first], also=tuple(steps[place] for place in others))
    return steps


def _reminders(state: PatientState, visit: Appointment) -> Iterator[Step]:
    """Yields each campaign's reminder. The one that comes first is the only one sent."""
    patient, line = state.patient, state.line
    steps = [
        Step("reminder", c, before_visit(visit.starts_at, c.reminder_before, state.zone), visit)
        for c in state.campaigns
        if c.reminder_before and c.covers_visit(visit, patient)
    ]
    reminders = (reminder for reminder in reminders_of(state) if reminder.reminds)
    booking = (visit.id, visit.starts_at)
    held = next((r for r in reminders if (r.appointment, r.starts_at) == booking), None)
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
    earlier = _surveys_for(state, visit, campaign)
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


def _surveys_for(state: PatientState, visit: Appointment, campaign: Campaign) -> list[VisitSurvey]:
    """Returns those noted on the visit, then those whose note is still on its way."""
    noted = [s for s in visit.surveys if (s.campaign, s.patient) == (campaign.id, state.patient.id)]
    made = (
        s for s in state.surveys.values() if (s.campaign, s.appointment) == (campaign.id, visit.id)
    )
    unnoted = [survey for survey in made if all(note.id != survey.id for note in noted)]
    unnoted.sort(key=lambda survey: (survey.created_at, not survey.status.has_ended))
    return [*noted, *map(note_of, unnoted)]


def note_of(survey: Survey) -> VisitSurvey:
    """Returns what a visit keeps of a campaign's survey."""
    return VisitSurvey(
        id=survey.id,
        campaign=survey.campaign or "",
        patient=survey.patient,
        interruptions=survey.interruptions,
    )


def last_round(agenda: Agenda, surveys: Iterable[Survey], campaign_id: str) -> datetime | None:
    """Returns the time of the latest round sent. A survey knows better than the agenda."""
    made = [s for s in surveys if s.campaign == campaign_id and s.round_at]
    times = [s.round_at for s in made if not (s.replaced or s.was_never_sent)]
    noted = agenda.rounds.get(campaign_id)
    if all(survey.round_at != noted for survey in made):
        times.append(noted)
    return max(filter(None, times), default=None)


def _round_surveys(state: PatientState, until: datetime) -> Iterator[Step]:
    reason = why_no_texts(state.patient, state.line, None)
    for campaign in state.campaigns:
        if not campaign.covers_patient(state.patient):
            continue
        last, every = last_round(state.agenda, state.surveys.values(), campaign.id), campaign.every
        for span, ends in rounds_of(campaign, state.zone, state.now):
            # The nearest round is the same one, when its hour or the patient's zone was changed.
            sent = last is not None and (every is None or span.ideal < last + every / 2)
            why = Reason.ALREADY_SENT if sent else reason
            yield Step("survey", campaign, span, closes_at=ends, reason=why)
            if span.ideal > until and not sent:
                break


def _timed_survey(state: PatientState, step: Step, asked: list[Asked]) -> Step:
    """Times a survey, less what is cooling down. A visit can wait for that; a round cannot."""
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
