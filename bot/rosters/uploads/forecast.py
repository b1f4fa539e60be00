"""What the active campaigns would send once a roster was imported. It stores nothing."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from dataclasses import replace
from datetime import datetime
from itertools import islice

from pydantic import BaseModel, Field, ValidationError

from bot.clinic.booking import put_appointment
from bot.context import Clinic
from bot.planning.costs import reminder_segments, survey_segments, survey_texts
from bot.planning.patient_state import PatientState, active_campaigns, load_state
from bot.planning.plans import Step, plan, why_no_texts
from bot.records.appointments import Appointment
from bot.records.clinicians import Clinician
from bot.records.lines import SendKind
from bot.records.patients import Patient
from bot.records.reasons import Reason
from bot.rosters import Roster, RosterRow
from bot.rosters.clinician_names import ClinicianNames
from bot.rosters.row_merge import merged_visit, put_row, stated_by
from bot.rosters.visit_matches import VisitMatching

# Each row costs several reads, so a longer file is judged by its beginning.
MOST_ROWS = 2_000
_MOST_SHOWN = 50


class ForecastRow(BaseModel):
    row: int
    patient: str
    name: str
    starts_at: datetime | None
    sends: list[tuple[SendKind, datetime]]
    left_out: list[str]


class Forecast(BaseModel):
    campaigns: list[str]
    rows: int = 0
    first_rows: list[ForecastRow] = Field(default_factory=list)
    surveys: int = 0
    reminders: int = 0
    segments: int = 0
    # The rows that get no text at all, by reason.
    left_out: dict[str, int] = Field(default_factory=dict)


def forecast_of(clinic: Clinic, roster: Roster, bad_rows: Collection[int]) -> Forecast:
    forecast = Forecast(campaigns=[campaign.name for campaign in active_campaigns(clinic)])
    prices: dict[tuple[str, ...], int] = {}
    shown = []
    for row, state, visit, steps in _plans(clinic, roster, bad_rows):
        sends = sorted((at, step.kind) for step in steps if (at := step.at or step.shared_at))
        reasons = dict.fromkeys(step.reason.text for step in steps if step.reason)
        if not steps:
            reasons[_why_nothing(state, visit).text] = None
        forecast.rows += 1
        forecast.surveys += sum(kind == "survey" for _, kind in sends)
        forecast.reminders += sum(step.kind == "reminder" for step in steps if step.at)
        forecast.segments += sum(_segments(clinic, state, s, prices) for s in steps if s.at)
        for reason in [] if sends else list(reasons)[:1]:
            forecast.left_out[reason] = forecast.left_out.get(reason, 0) + 1
        shown.append(
            ForecastRow(
                row=row.row,
                patient=row.patient,
                name=state.patient.name,
                starts_at=row.starts_at,
                sends=[(kind, at) for at, kind in sends],
                left_out=list(reasons),
            )
        )
    forecast.first_rows = sorted(shown, key=lambda one: one.row)[:_MOST_SHOWN]
    return forecast


def _plans(
    clinic: Clinic, roster: Roster, bad_rows: Collection[int]
) -> Iterator[tuple[RosterRow, PatientState, Appointment | None, list[Step]]]:
    names = ClinicianNames(clinic.store.each(Clinician))
    found = roster.read(needs_phones=False)
    good = (row for row in found if isinstance(row, RosterRow) and row.row not in bad_rows)
    rows = [row._replace(clinician=names.id_for(row.clinician)) for row in islice(good, MOST_ROWS)]
    matching, by_patient = VisitMatching(clinic, roster.optional_fields), defaultdict(list)
    for row in rows:
        matching.add(row)
        by_patient[matching.kept_id(row.patient)].append(row)
    matching.compare(file_is_complete=False)
    visit_ids = {row.row: visit_id for visit_id, row in matching.ids_for(rows).items()}
    for patient_id, own in by_patient.items():
        try:
            patient = _patient_after(clinic, roster, own[0]._replace(patient=patient_id))
            visits = {
                row.row: _visit_after(
                    clinic, roster, row._replace(patient=patient_id), visit_ids[row.row]
                )
                for row in own
                if row.row in visit_ids
            }
        except ValidationError:
            # A bad row beyond those that the report lists.
            continue
        state = load_state(clinic, patient.id, unsaved=patient)
        assert state is not None
        by_id = {visit.id: visit for visit in (*state.visits, *visits.values())}
        coming = (visit for visit in by_id.values() if visit.starts_at > state.now)
        state = replace(state, visits=sorted(coming, key=lambda v: (v.starts_at, v.id)))
        steps = plan(state, state.now)
        rounds = [step for step in steps if step.visit is None]
        for row in own:
            visit = visits.get(row.row)
            its = [step for step in steps if visit and step.visit is visit]
            # A round goes with the patient's first row. Why it is not sent matters only alone.
            its += [step for step in rounds if (row is own[0] if step.at else not its)]
            yield row, state, visit, its


def _patient_after(clinic: Clinic, roster: Roster, row: RosterRow) -> Patient:
    draft = clinic.store.draft()
    before = draft.get(Patient, row.patient)
    stated = stated_by(row, before, roster.optional_fields, roster.has_consent_column)
    return put_row(clinic, draft, row, before, stated, "the forecast")


def _visit_after(clinic: Clinic, roster: Roster, row: RosterRow, visit_id: str) -> Appointment:
    draft = clinic.store.draft()
    details = merged_visit(row, draft.get(Appointment, visit_id), roster.optional_fields)
    return put_appointment(clinic, draft, visit_id, details)


def _why_nothing(state: PatientState, visit: Appointment | None) -> Reason:
    has_begun = visit and visit.starts_at <= state.now
    reason = why_no_texts(state.patient, state.line, visit)
    return reason or (Reason.TOO_LATE if has_begun else Reason.NOT_COVERED)


def _segments(
    clinic: Clinic, state: PatientState, step: Step, prices: dict[tuple[str, ...], int]
) -> int:
    """Counts the segments that a step would cost.

    A survey is rehearsed once a language, since names change its length but little.
    """
    patient, line = state.patient, state.line
    if step.visit and step.kind == "reminder":
        return reminder_segments(clinic, state, step)
    key = (step.campaign.id, patient.language, *step.questionnaires)
    if key not in prices:
        texts = survey_texts(clinic, step.campaign, patient, line, step.questionnaires)
        prices[key] = survey_segments(texts)
    return prices[key]
