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
_MOST_REPLACED = 12
# A PUT that leaves one of these out empties it, which is no correction.
_EMPTIED_IF_ABSENT = ("birth_date", "timezone", "clinician", "medications")
# How the source begins where a roster leaves a patient without consent, yet states no refusal.
NO_WORD = "roster with no word on consent"
EMPTY_CELL = "roster with an empty consent cell"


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
        origin = consent_origin(patient) if field == "consent" else patient.origins.get(field)
        if field == "caregiver" and value:
            origin = patient.bar_on(value) or origin
        kept = _stands(patient, field, value, via)
        if kept or (origin and _overturns(origin, value, via)):
            told = origin or patient.consent_history[-1]
            found.append(Conflict(field, kept, told.source, told.at))
    return found


def consent_origin(patient: Patient) -> Origin | None:
    """Returns who last gave or withheld consent."""
    if origin := patient.origins.get("consent"):
        return origin
    # A first yes, and all of format 1, have only the source's words.
    for told in reversed(patient.consent_history):
        if told.change in ("consented", "no_consent"):
            return Origin(source=told.source, via=_via_of(told.source), at=told.at)
    return None


def has_refused(patient: Patient) -> bool:
    """Tells a recorded no from a consent that nobody has spoken of."""
    origin = None if patient.consent else consent_origin(patient)
    return origin is not None and origin.via != "ehr" and not origin.source.startswith(NO_WORD)


def lay_over(before: Patient, given: Mapping[str, Any], origin: Origin) -> Patient:
    """Returns the patient with each of these values that may replace ours, and its origin."""
    changed = {field: value for field, value in given.items() if value != getattr(before, field)}
    # Noted though it changes no value, so that no statement about a whole file undoes it.
    is_first_no = (
        given.get("consent") is False
        and origin.via == "roster"
        and not (before.consent or _says_so(consent_origin(before)))
    )
    if not (changed or before.origins or is_first_no):
        return before
    patient = before.model_copy(update={"origins": dict(before.origins)})
    if is_first_no:
        patient.origins["consent"] = origin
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
            patient.origins[field] = _origin_of_change(before, field, value, origin)
            if (field, origin.via) == ("caregiver", "staff"):
                patient.note_staffs_caregiver(before.caregiver, origin)
    return patient


def _stands(patient: Patient, field: str, value: Any, via: Via) -> bool:
    if field == "deceased" and patient.deceased:
        return True
    if via == "staff":
        return False
    origin = patient.origins.get(field)
    if field == "consent" and told_staff_no(patient):
        return True
    if field == "caregiver" and value and _is_barred(patient, value):
        return True
    return origin is not None and origin.outweighs(value, via)


def _overturns(ours: Origin, value: Any, via: Via) -> bool:
    """Tells whether a value that replaces ours undoes what a person or a program put right."""
    if ours.via == via:
        return False
    if value is False:
        return ours.via == "staff" or bool(ours.replaced)
    return via in ours.holds_against


def _is_barred(patient: Patient, given: Caregiver) -> bool:
    """Tells whether it lifts a caregiver's no, or brings back one whom staff took off."""
    ours = patient.caregiver
    is_ours = bool(ours and ours.signs & given.signs)
    return patient.bar_on(given) is not None and (given.consent or not is_ours)


def told_staff_no(patient: Patient) -> bool:
    origin = None if patient.consent else consent_origin(patient)
    return origin is not None and origin.via == "staff"


def _says_so(no: Origin | None) -> bool:
    """Tells whether a lack of consent was stated, and not merely left unsaid."""
    return no is not None and no.via != "ehr" and not no.source.startswith((NO_WORD, EMPTY_CELL))


def _via_of(source: str) -> Via:
    if source.startswith(("roster", "stated by")):
        return "roster"
    if source == "EHR":
        return "ehr"
    # A member of staff goes by their e-mail address.
    return "staff" if "@" in source and not source.startswith("API token") else "api"


def _origin_of_change(before: Patient, field: str, value: Any, origin: Origin) -> Origin:
    may_be_left_out = origin.via == "api" and field in _EMPTIED_IF_ABSENT and not value
    if origin.via not in _HOLDS_AGAINST or may_be_left_out:
        return origin
    against = _HOLDS_AGAINST[origin.via]
    if field == "consent" and not before.consent:
        # A yes holds only against the very no that it answers. Any other no is news.
        no = consent_origin(before)
        is_a_files = no and no.via == "roster" and _says_so(no)
        against = ["roster"] if is_a_files else []
    holds: dict[str, Any] = {"replaced": replaced_marks(before, field), "holds_against": against}
    if last := before.origins.get(field):
        left = last.replaced if last.via == "api" else last.left_by_api
        current = mark_of(getattr(before, field))
        holds["left_by_api"] = [mark for mark in left if mark != current]
    return origin.model_copy(update=holds)


def replaced_marks(before: Patient, field: str) -> list[str]:
    """Returns the marks of the values that a change to this field leaves behind."""
    last, value = before.origins.get(field), getattr(before, field)
    replaced = list(dict.fromkeys([*(last.replaced if last else ()), mark_of(value)]))
    # The first is the one that a file is likeliest to repeat.
    del replaced[1:-_MOST_REPLACED]
    return replaced
