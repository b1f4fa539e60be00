"""A roster's row laid over what is stored. What the file does not say stays as it is."""

from typing import Any

from bot.clinic.conflicts import EMPTY_CELL, NO_WORD, consent_origin, has_refused
from bot.clinic.registration import put_patient
from bot.context import Clinic
from bot.records.appointments import Appointment, AppointmentDetails
from bot.records.patients import Caregiver, Patient, PatientDetails
from bot.rosters.records import RosterRow, RowCaregiver
from bot.rosters.values import setting_in
from bot.store.transaction import Transaction

_STATED_IF_FILLED = (
    *("first_name", "last_name", "preferred_name", "phone"),
    *("birth_date", "language", "timezone", "clinician"),
)


def stated_by(
    row: RosterRow, before: Patient | None, columns: frozenset[str], has_consent_column: bool
) -> dict[str, Any]:
    """Returns the fields of the patient that this row speaks of."""
    stated = {name: value for name in _STATED_IF_FILLED if (value := getattr(row, name))}
    if "medications" in columns:
        stated["medications"] = list(row.medications)
    if row.deceased is not None:
        stated["deceased"] = row.deceased
    if row.caregiver:
        stated["caregiver"] = _caregiver(row.caregiver, before)
    if row.consent_source is None:
        if has_consent_column and before and _takes_back_its_yes(row, before):
            stated["consent"] = False
    elif not (before and overrules_statement(row, before)):
        stated["consent"] = row.consent
    return stated


def details_with(stated: dict[str, Any], before: Patient | None) -> PatientDetails:
    """Checks the stated fields, and fills in the others."""
    others = _fields(before, PatientDetails) or {"last_name": "", "consent": False}
    return PatientDetails(**others | stated)


def merged_patient(
    row: RosterRow, before: Patient | None, columns: frozenset[str], has_consent_column: bool
) -> PatientDetails:
    return details_with(stated_by(row, before, columns, has_consent_column), before)


def merged_visit(
    row: RosterRow, before: Appointment | None, columns: frozenset[str]
) -> AppointmentDetails:
    fields = _fields(before, AppointmentDetails)
    fields |= _given(row, "patient", "starts_at", "clinician", "type", "setting")
    if before and before.type and not row.setting and fields["type"] != before.type:
        # What only the old type said goes with it.
        fields["setting"] = "in_person" if setting_in(before.type) else before.setting
    if not before or "status" in columns or before.absent or before.starts_at != row.starts_at:
        fields["status"] = row.status
    return AppointmentDetails(**fields)


def overrules_statement(row: RosterRow, before: Patient) -> bool:
    """Says whether the patient's own no outweighs the consent stated for this row.

    A statement about a whole file does not undo one patient's recorded no.
    """
    return row.consent_source == "stated" and has_refused(before)


def consent_source(row: RosterRow, before: Patient | None, actor: str) -> str:
    """Returns the source under which the row's facts are recorded."""
    if row.consent_source == "stated":
        return f"stated by {actor}, for a roster"
    if row.consent_source is None and before is None:
        return f"{NO_WORD}, imported by {actor}" if row.deceased else NO_WORD
    return f"roster, imported by {actor}"


def put_row(
    clinic: Clinic,
    transaction: Transaction,
    row: RosterRow,
    before: Patient | None,
    stated: dict[str, Any],
    actor: str,
) -> Patient:
    """Saves what a row states of its patient."""
    # Most rows of a daily file. A no or a correction has more to note, even when nothing differs.
    is_plain = before and before.consent and not before.origins
    if (
        before
        and is_plain
        and all(getattr(before, name) == value for name, value in stated.items())
    ):
        return before
    source = consent_source(row, before, actor)
    if "consent" in stated and row.consent_source is None:
        source = f"{EMPTY_CELL}, imported by {actor}"
    details = details_with(stated, before)
    return put_patient(
        clinic, transaction, row.patient, details, source, via="roster", stated=stated
    )


def _takes_back_its_yes(row: RosterRow, before: Patient) -> bool:
    """An empty cell, such as a box no longer ticked, ends only a consent that a roster gave."""
    origin = consent_origin(before) if before.consent and not row.deceased else None
    return origin is not None and origin.via == "roster"


def _caregiver(given: RowCaregiver, before: Patient | None) -> Caregiver:
    theirs = Caregiver(**given._asdict() | {"consent": bool(given.consent)})
    ours, origin = (before.caregiver, before.origins.get("caregiver")) if before else (None, None)
    if ours is None or ours.phone != given.phone:
        return theirs
    filled = theirs.model_copy(update={"relationship": given.relationship or ours.relationship})
    if given.consent is None and not (origin and origin.via == "roster"):
        filled.consent = ours.consent
    # Filled in, a value that staff have corrected would pass for a new one.
    return theirs if filled != ours and origin and origin.outweighs(theirs, "roster") else filled


def _fields(
    before: Patient | Appointment | None, details: type[PatientDetails | AppointmentDetails]
) -> dict[str, Any]:
    return {name: getattr(before, name) for name in details.model_fields} if before else {}


def _given(row: RosterRow, *names: str) -> dict[str, Any]:
    return {name: value for name in names if (value := getattr(row, name)) is not None}
