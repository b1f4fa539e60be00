"""A roster's row laid over what is stored. What the file does not say stays as it is."""

from typing import Any

from bot.records.appointments import Appointment, AppointmentDetails
from bot.records.patients import Patient, PatientDetails
from bot.rosters.records import RosterRow

# The consent history's source where nobody has said either way.
_NOT_STATED = "roster with no word on consent"


def merged_patient(
    row: RosterRow, before: Patient | None, columns: frozenset[str], has_consent_column: bool
) -> PatientDetails:
    fields = _fields(before, PatientDetails)
    fields.update(first_name=row.first_name, phone=row.phone)
    fields["last_name"] = row.last_name or fields.get("last_name", "")
    fields |= _given(row, "birth_date", "language", "timezone", "clinician")
    if "medications" in columns:
        fields["medications"] = list(row.medications)
    is_silent = row.consent_source is None and not has_consent_column
    if before is None or not (is_silent or overrules_statement(row, before)):
        fields["consent"] = row.consent
    return PatientDetails(**fields)


def merged_visit(
    row: RosterRow, before: Appointment | None, columns: frozenset[str]
) -> AppointmentDetails:
    fields = _fields(before, AppointmentDetails)
    fields |= _given(row, "patient", "starts_at", "clinician", "type")
    if not before or "status" in columns or before.absent or before.starts_at != row.starts_at:
        fields["status"] = row.status
    return AppointmentDetails(**fields)


def overrules_statement(row: RosterRow, before: Patient) -> bool:
    """Says whether the patient's own no outweighs the consent stated for this row.

    A statement about a whole file does not undo one patient's recorded no.
    """
    answers = [c for c in before.consent_history if c.change in ("consented", "no_consent")]
    said_no = not before.consent and bool(answers) and answers[-1].source != _NOT_STATED
    return row.consent_source == "stated" and said_no


def consent_source(row: RosterRow, before: Patient | None, actor: str) -> str:
    if row.consent_source == "stated":
        return f"stated by {actor}, for a roster"
    return f"roster, imported by {actor}" if row.consent_source or before else _NOT_STATED


def _fields(
    before: Patient | Appointment | None, details: type[PatientDetails | AppointmentDetails]
) -> dict[str, Any]:
    return {name: getattr(before, name) for name in details.model_fields} if before else {}


def _given(row: RosterRow, *names: str) -> dict[str, Any]:
    return {name: value for name in names if (value := getattr(row, name)) is not None}
