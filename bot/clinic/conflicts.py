"""What stands when a source says something other than what we hold about a patient."""

from collections.abc import Mapping
from datetime import datetime
from typing import Any, NamedTuple

from bot.records.origins import Origin, Via, mark_of
from bot.records.patients import Caregiver, Patient

FIELD_WORDS = {
    "first_name": "first name",
    "last_name": "last name",
    "preferred_name": "preferred name",
    "phone": "phone number",
    "consent": "consent",
    "birth_date": "date of birth",
    "language": "language",
    "timezone": "time zone",
    "clinician": "clinician",
    "medications": "medicines",
    "deceased": "record of death",
    "caregiver": "caregiver",
}
# A change by hand or by a program holds against the sources that may not have heard of it.
_HOLDS_AGAINST: dict[Via, list[Via]] = {"staff": ["api", "roster", "ehr"], "api": ["roster", "ehr"]}
_MOST_REPLACED = 5


class Conflict(NamedTuple):
    field: str
    # True if what we hold stands, False if the source's value replaces a correction.
    kept: bool
    # Who recorded what we hold, and when.
    source: str
    at: datetime


def conflicts_with(patient: Patient, given: Mapping[str, Any], via: Via) -> list[Conflict]:
    """Returns each of these values that meets a no, a death or a correction."""
    found = []
    for field, value in given.items():
        if value == getattr(patient, field) or (via == "staff" and field != "deceased"):
            continue
        origin = patient.origins.get(field)
        kept = _stands(patient, field, value, via)
        overturns = origin and origin.replaced and (via in origin.holds_against or value is False)
        if kept or (overturns and origin and origin.via != via):
            told = origin or patient.consent_history[-1]
            found.append(Conflict(field, kept, told.source, told.at))
    return found


def lay_over(before: Patient, given: Mapping[str, Any], origin: Origin) -> Patient:
    """Returns the patient with each of these values that may replace ours, and its origin."""
    changed = {field: value for field, value in given.items() if value != getattr(before, field)}
    if not (changed or before.origins):
        return before
    patient = before.model_copy(update={"origins": dict(before.origins)})
    for field, value in given.items():
        last = before.origins.get(field)
        if field not in changed:
            if last and origin.via in last.holds_against:
                # This source has caught up, so whatever it says next is news.
                others = [via for via in last.holds_against if via != origin.via]
                patient.origins[field] = last.model_copy(update={"holds_against": others})
        elif _stands(before, field, value, origin.via):
            continue
        elif field == "deceased":
            patient.mark_deceased(origin)
        else:
            setattr(patient, field, value)
            patient.origins[field] = _origin_of_change(before, field, origin)
    return patient


def _stands(patient: Patient, field: str, value: Any, via: Via) -> bool:
    if field == "deceased" and patient.deceased:
        return True
    if via == "staff":
        return False
    origin = patient.origins.get(field)
    if field == "consent" and told_staff_no(patient):
        return True
    if field == "caregiver" and origin and origin.via == "staff" and _lifts_no(patient, value):
        return True
    return origin is not None and origin.outweighs(value, via)


def _lifts_no(patient: Patient, given: Caregiver | None) -> bool:
    ours = patient.caregiver
    return bool(ours and given and given.phone == ours.phone and given.consent and not ours.consent)


def told_staff_no(patient: Patient) -> bool:
    if patient.consent:
        return False
    if origin := patient.origins.get("consent"):
        return origin.via == "staff"
    # Format 1 has only the source's words, where a member of staff goes by their e-mail address.
    sources = [c.source for c in patient.consent_history if c.change == "no_consent"]
    source = sources[-1] if sources else ""
    return "@" in source and not source.startswith(("roster", "stated by", "API token"))


def _origin_of_change(before: Patient, field: str, origin: Origin) -> Origin:
    last, against = before.origins.get(field), _HOLDS_AGAINST.get(origin.via, [])
    if field == "consent" and not before.consent:
        # A yes holds only against the very no that it answers. Any other no is news.
        against = ["roster"] if against and last and last.via == "roster" else []
    if origin.via not in _HOLDS_AGAINST:
        return origin
    marks = [*(last.replaced if last else ()), mark_of(getattr(before, field))]
    replaced = list(dict.fromkeys(marks))
    # The first is the one that a file is likeliest to repeat.
    del replaced[1:-_MOST_REPLACED]
    return origin.model_copy(update={"replaced": replaced, "holds_against": against})
