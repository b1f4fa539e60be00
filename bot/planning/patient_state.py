"""Reads from the store all that a patient's plan depends on."""

import time
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from weakref import WeakKeyDictionary

from bot.base.send_window import SendWindow
from bot.context import Clinic
from bot.planning.agendas import Agenda
from bot.records.appointments import Appointment
from bot.records.campaigns import Campaign
from bot.records.contact import address_of, line_of
from bot.records.lines import Line
from bot.records.patients import Patient
from bot.records.surveys import Survey
from bot.store.records import stamp
from bot.texting.event_handlers import surveys_of
from bot.texting.line_change import LineChange
from flows.visits import Slot, slot_of

MOST_VISITS_AHEAD = 100
# A survey is listed by when it was made, and may have waited before it was sent.
_WAIT_ON_A_LINE = timedelta(days=14)
# In case a process died between saving a campaign and announcing it.
_LONGEST_CACHED_SECONDS = 60

_cached: WeakKeyDictionary[Clinic, tuple[bytes, float, list[Campaign]]] = WeakKeyDictionary()


@dataclass(frozen=True)
class PatientState:
    now: datetime
    window: SendWindow
    # The patient's.
    zone: str
    campaigns: Sequence[Campaign]
    patient: Patient
    agenda: Agenda
    line: Line | None
    line_ref: str | None
    # Soonest first.
    visits: Sequence[Appointment]
    # The recent ones and those of `visits`, by id.
    surveys: dict[str, Survey]
    # The patient's, for a released caller that gives none.
    clinic_zone: str = ""

    def __post_init__(self) -> None:
        object.__setattr__(self, "clinic_zone", self.clinic_zone or self.zone)

    def visit(self, visit_id: str | None) -> Appointment | None:
        return next((visit for visit in self.visits if visit.id == visit_id), None)

    def slot(self, visit: Appointment) -> Slot:
        return slot_of(visit.starts_at, visit.setting, self.zone, self.clinic_zone)

    def campaign(self, campaign_id: str | None) -> Campaign | None:
        return next((each for each in self.campaigns if each.id == campaign_id), None)


def active_campaigns(clinic: Clinic, change: LineChange | None = None) -> list[Campaign]:
    """Returns the active campaigns, which threads share and must not change.

    A `change` has just read the cache's version, and saves a round trip.
    """
    campaigns = _live_campaigns(clinic, change.cache_version if change else None)
    return [campaign for campaign in campaigns if campaign.status == "active"]


def paused_campaigns(clinic: Clinic) -> list[Campaign]:
    return [campaign for campaign in _live_campaigns(clinic) if campaign.status == "paused"]


def _live_campaigns(clinic: Clinic, cache_version: bytes | None = None) -> list[Campaign]:
    cache_version, cached = cache_version or clinic.store.cache_version(), _cached.get(clinic)
    if (
        not cached
        or cached[0] != cache_version
        or time.monotonic() - cached[1] > _LONGEST_CACHED_SECONDS
    ):
        campaigns = [c for c in clinic.store.each(Campaign) if c.status in ("active", "paused")]
        cached = _cached[clinic] = (cache_version, time.monotonic(), campaigns)
    return cached[2]


def load_state(
    clinic: Clinic,
    patient_id: str,
    *,
    campaigns: Sequence[Campaign] | None = None,
    visit: Appointment | None = None,
    unsaved: Patient | None = None,
    change: LineChange | None = None,
) -> PatientState | None:
    """Reads a patient's state, or returns None if there is no such patient.

    `visit` is included even if it is past or far ahead. With a `change`, its line and that line's
    surveys are the change's own objects, and every visit that they name is included.
    """
    store, now = clinic.store, change.now if change else clinic.now()
    patient = unsaved or store.get(Patient, patient_id)
    if patient is None:
        return None
    campaigns = active_campaigns(clinic, change) if campaigns is None else campaigns
    address, scope = address_of(patient), (patient_id,)
    line = change.line if change and change.line.address == address else line_of(store, patient)
    coming = store.page(Appointment, "patient", scope, since=stamp(now), limit=MOST_VISITS_AHEAD)
    visits = {each.id: each for each in (*coming.items, *filter(None, [visit]))}
    surveys = {}
    if len(patient.phones) > bool(address) or (line and (line.message_count or line.waiting)):
        cool_down = max((campaign.cool_down for campaign in campaigns), default=timedelta(0))
        since = stamp(now - cool_down - _WAIT_ON_A_LINE)
        surveys = {s.id: s for s in store.each(Survey, "patient", scope, since=since)}
    if change:
        surveys |= {s.id: s for s in surveys_of(change) if s.patient == patient_id}
        if named := _visits_named(change.line, patient_id, surveys.values()) - visits.keys():
            found = store.get_many(Appointment, list(named)).values()
            visits |= {each.id: each for each in found if each.patient == patient_id}
    if older := [s for each in visits.values() for s in each.survey_ids if s not in surveys]:
        surveys |= store.get_many(Survey, older)
    if change:
        on_line = [survey.id for survey in surveys.values() if survey.line == change.ref]
        surveys |= change.transaction.get_many(Survey, on_line)
    is_on_rounds = any(each.kind != "previsit" for each in campaigns) or any(
        survey.campaign and not survey.appointment for survey in surveys.values()
    )
    return PatientState(
        now=now,
        window=clinic.profile.send_window,
        zone=patient.timezone or clinic.profile.timezone,
        clinic_zone=clinic.profile.timezone,
        campaigns=campaigns,
        patient=patient,
        agenda=(store.get(Agenda, patient_id) if is_on_rounds else None) or Agenda(id=patient_id),
        line=line,
        line_ref=store.ref(Line, address.line_id) if address else None,
        visits=sorted(visits.values(), key=lambda each: (each.starts_at, each.id)),
        surveys=surveys,
    )


def _visits_named(line: Line, patient_id: str, surveys: Iterable[Survey]) -> set[str]:
    named = [
        *(survey.appointment for survey in surveys),
        *(text.appointment for text in line.planned if text.patient == patient_id),
        *(reminder.appointment for reminder in line.reminders if reminder.patient == patient_id),
    ]
    return set(filter(None, named))
