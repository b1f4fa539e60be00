"""Notes on a line when a patient's plan next has something to send."""

from collections.abc import Iterator, Sequence
from datetime import datetime, timedelta

from bot.planning.patient_state import MOST_VISITS_AHEAD, PatientState
from bot.planning.plans import Step, time_of_change
from bot.records.lines import Line, PlannedText
from bot.records.reasons import Reason

_LOOK_AGAIN = timedelta(hours=1)


def note_plan(line: Line, state: PatientState, steps: Sequence[Step]) -> None:
    """Keeps only the next texts. Those after them are planned when these have gone."""
    before = [text for text in line.planned if text.patient == state.patient.id]
    texts = [
        _planned(state, step, step.at, before) for step in steps if step.at and not step.on_line
    ]
    texts.sort(key=lambda text: text.at)
    surveys = [text for text in texts if text.kind == "survey"]
    reminders = [text for text in texts if text.kind == "reminder"]
    due = sum(text.at <= state.now for text in reminders)
    # The first survey may wait for the phone up to its last minute, and others fall due meanwhile.
    kept = [*reminders[: due + 1], *(t for t in surveys if t.at <= (surveys[0].until or t.at))]
    if at := min(_times_to_review(state, steps), default=None):
        at = _whole_milliseconds(at)
        kept.append(
            PlannedText(patient=state.patient.id, kind="review", at=at, timezone=state.zone)
        )
    if at := time_of_change(state, steps):
        at = _whole_milliseconds(at) if at > state.now else at
        kept.append(
            PlannedText(patient=state.patient.id, kind="change", at=at, timezone=state.zone)
        )
    line.plan(state.patient.id, kept)


def is_for(text: PlannedText, step: Step) -> bool:
    """Tells whether a planned text stands for this step."""
    visit_id = step.visit.id if step.visit else None
    return (text.kind, text.campaign, text.appointment) == (step.kind, step.campaign.id, visit_id)


def _planned(
    state: PatientState, step: Step, at: datetime, before: Sequence[PlannedText]
) -> PlannedText:
    born = state.patient.birth_date
    until = _whole_milliseconds(max(at, state.window.last_open(step.span.latest, state.zone)))
    if at <= state.window.next_open(state.now, state.zone):
        # An overdue text keeps its place in the queue.
        at = min([at, *(text.at for text in before if is_for(text, step) and text.at <= state.now)])
    return PlannedText(
        patient=state.patient.id,
        kind=step.kind,
        at=_whole_milliseconds(at) if at > state.now else at,
        timezone=state.zone,
        campaign=step.campaign.id,
        appointment=step.visit.id if step.visit else None,
        until=until if step.kind == "survey" else None,
        birth_year=born.year if born and step.kind == "survey" else None,
    )


def _times_to_review(state: PatientState, steps: Sequence[Step]) -> Iterator[datetime]:
    """Yields the times at which the plan reaches further, though nothing is sent."""
    for step in steps:
        is_skipped = step.reason in (Reason.COOL_DOWN, Reason.TOO_LATE)
        if is_skipped and step.visit is None and step.span.ideal > state.now:
            yield step.span.ideal
    if state.campaigns and len(state.visits) >= MOST_VISITS_AHEAD:
        yield state.now + _LOOK_AGAIN


def _whole_milliseconds(at: datetime) -> datetime:
    """Rounds up, since jobs are timed to the millisecond and must not come early."""
    return at + timedelta(microseconds=-at.microsecond % 1000)
