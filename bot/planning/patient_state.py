"""Reads from the store all that a patient's plan depends on."""

import time
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from weakref import WeakKeyDictionary

from bot.base.send_window import SendWindow
from bot.context import Clinic
from bot.planning.agendas import Agenda
from bot.records.appointments import Appointment
from bot.records.campaigns import Campaign
from bot.records.lines import Line
from bot.records.patients import Patient
from bot.records.surveys import Survey
from bot.store.records import stamp

MOST_VISITS_AHEAD = 100
# A survey is listed by when it was made, and may have waited before it was sent.
_WAIT_ON_A_LINE = timedelta(days=14)
# In case a process died between saving a campaign and announcing it.
_LONGEST_CACHED_SECONDS = 60

_active: WeakKeyDictionary[Clinic, tuple[bytes, float, list[Campaign]]] = WeakKeyDictionary()


@dataclass(frozen=True)
class PatientState:
    now: datetime
    window: SendWindow
    zone: str
    campaigns: Sequence[Campaign]
    patient: Patient
    agenda: Agenda
    line: Line | None
    line_ref: str
    # Soonest first.
    visits: Sequence[Appointment]
    # The recent ones and those of `visits`, by id.
    surveys: dict[str, Survey]


def active_campaigns(clinic: Clinic) -> list[Campaign]:
    """Shared between threads: not to be changed."""
    cache_version, cached = clinic.store.cache_version(), _active.get(clinic)
    if (
        not cached
        or cached[0] != cache_version
        or time.monotonic() - cached[1] > _LONGEST_CACHED_SECONDS
    ):
        campaigns = list(clinic.store.each(Campaign, "active"))
        cached = _active[clinic] = (cache_version, time.monotonic(), campaigns)
    return cached[2]


def load_state(
    clinic: Clinic,
    patient_id: str,
    *,
    campaigns: Sequence[Campaign] | None = None,
    visit: Appointment | None = None,
    unsaved: Patient | None = None,
) -> PatientState | None:
    """None if there is no such patient. `visit` is included even if it is past or far ahead."""
    store, now = clinic.store, clinic.now()
    # First, so that whatever changes after the other reads also moves its turn on.
    agenda = store.get(Agenda, patient_id) or Agenda(id=patient_id)
    patient = unsaved or store.get(Patient, patient_id)
    if patient is None:
        return None
    campaigns = active_campaigns(clinic) if campaigns is None else campaigns
    scope = (patient_id,)
    visits = store.page(Appointment, "patient", scope, since=stamp(now), limit=MOST_VISITS_AHEAD)
    by_id = {each.id: each for each in (*visits.items, *filter(None, [visit]))}
    line, surveys = store.get(Line, patient.phone), {}
    if line or patient.former_phones:
        cool_down = max((campaign.cool_down for campaign in campaigns), default=timedelta(0))
        since = stamp(now - cool_down - _WAIT_ON_A_LINE)
        surveys = {s.id: s for s in store.each(Survey, "patient", scope, since=since)}
        if older := [s for each in by_id.values() for s in each.survey_ids if s not in surveys]:
            surveys |= store.get_many(Survey, older)
    return PatientState(
        now=now,
        window=clinic.profile.send_window,
        zone=patient.timezone or clinic.profile.timezone,
        campaigns=campaigns,
        patient=patient,
        agenda=agenda,
        line=line,
        line_ref=store.ref(Line, patient.phone),
        visits=sorted(by_id.values(), key=lambda each: (each.starts_at, each.id)),
        surveys=surveys,
    )
