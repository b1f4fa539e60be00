"""Whom a campaign may concern, a page at a time."""

from typing import NamedTuple

from bot.context import Clinic
from bot.records.appointments import Appointment
from bot.records.campaigns import Campaign
from bot.records.patients import Patient
from bot.store.records import stamp
from bot.store.store import BadCursor


class Audience(NamedTuple):
    # Each a patient's id and, for a previsit campaign, a visit.
    members: list[tuple[str, Appointment | None]]
    next: str | None


def audience_page(clinic: Clinic, campaign: Campaign, cursor: str | None, limit: int) -> Audience:
    """Before the campaign's filters: coming visits, the listed patients, or all patients."""
    if campaign.kind == "previsit":
        # The cursor's own visit may have begun by now.
        since = "" if cursor else stamp(clinic.now())
        visits = clinic.store.page(Appointment, since=since, cursor=cursor, limit=limit)
        return Audience([(visit.patient, visit) for visit in visits.items], visits.next)
    if not isinstance(campaign.patients, list):
        patients = clinic.store.page(Patient, cursor=cursor, limit=limit)
        return Audience([(patient.id, None) for patient in patients.items], patients.next)
    start = whole_number(cursor or "0")
    end = start + limit
    return Audience(
        [(patient_id, None) for patient_id in campaign.patients[start:end]],
        str(end) if end < len(campaign.patients) else None,
    )


def audience_size(clinic: Clinic, campaign: Campaign) -> int:
    if campaign.kind == "previsit":
        return clinic.store.count(Appointment, since=stamp(clinic.now()))
    listed = campaign.patients
    return len(listed) if isinstance(listed, list) else clinic.store.count(Patient)


def whole_number(part_of_cursor: str) -> int:
    if not (part_of_cursor.isascii() and part_of_cursor.isdigit() and len(part_of_cursor) < 16):
        raise BadCursor
    return int(part_of_cursor)
