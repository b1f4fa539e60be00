"""Where a roster's row and our record of the patient differ, in words for the coordinator."""

from collections.abc import Iterator
from datetime import datetime
from typing import Any

from pydantic import BaseModel, Field

from bot.clinic.conflicts import FIELD_WORDS, Conflict, conflicts_with, consent_origin
from bot.records.lines import Line, consent_history, has_opted_out, opt_out_is_in_doubt
from bot.records.patients import Caregiver, Patient
from bot.rosters.records import RosterRow
from bot.rosters.row_merge import overrules_statement

_LONGEST_VALUE = 300


class Named(BaseModel):
    row: int
    patient: str
    name: str


class Disagreement(Named):
    field: str
    in_file: str
    held: str
    source: str = Field(description="Who recorded what we hold.")
    at: datetime
    kept: bool = Field(description="False if the file's value replaces ours.")

    @property
    def subject(self) -> str:
        return FIELD_WORDS[self.field]


def with_record(
    row: RosterRow, before: Patient, stated: dict[str, Any], *, lists_caregivers: bool
) -> Iterator[Disagreement]:
    """Yields each value of the row that meets a no, a death or a correction."""
    conflicts = conflicts_with(before, stated, "roster")
    if overrules_statement(row, before) and (no := consent_origin(before)):
        conflicts.append(Conflict("consent", True, no.source, no.at))
    for conflict in conflicts:
        theirs = stated.get(conflict.field, row.consent)
        held = _shown(conflict.field, getattr(before, conflict.field))
        yield _told(row, before, conflict, _shown(conflict.field, theirs), held)
    if before.deceased and row.consent and "deceased" not in stated:
        death = before.origins.get("deceased") or before.consent_history[-1]
        conflict = Conflict("consent", True, death.source, death.at)
        yield _told(row, before, conflict, _shown("consent", True), _shown("deceased", True))
    came_by = before.origins.get("caregiver") if before.caregiver and not row.caregiver else None
    if lists_caregivers and came_by and came_by.via == "roster":
        conflict = Conflict("caregiver", True, came_by.source, came_by.at)
        yield _told(row, before, conflict, "None", _shown("caregiver", before.caregiver))


def with_opt_out(row: RosterRow, patient: Patient, line: Line | None) -> Disagreement | None:
    """Returns the opt-out that stands against the row's yes, or that its number put in doubt."""
    if patient.deceased or not has_opted_out(patient, line):
        return None
    noes = [c for c in consent_history(patient, line) if c.change in ("opted_out", "wrong_number")]
    # An erased patient's opt-out has lost its history.
    source, at = (noes[-1].source, noes[-1].at) if noes else ("the patient", patient.opted_out_at)
    field, theirs, held = "consent", _shown("consent", True), "Opted out"
    if opt_out_is_in_doubt(patient, line):
        field, theirs = "phone", _shown("phone", row.phone)
        held = "Their former number opted out. No texts until you answer in the inbox."
    elif not row.consent:
        return None
    elif line and line.opted_out and not line.said_stop:
        held = "This number said that it is the wrong one"
    return _told(row, patient, Conflict(field, True, source, at), theirs, held) if at else None


def _told(
    row: RosterRow, patient: Patient, conflict: Conflict, in_file: str, held: str
) -> Disagreement:
    who = {"row": row.row, "patient": patient.id, "name": patient.name}
    return Disagreement(**who | conflict._asdict(), in_file=in_file, held=held)


def _shown(field: str, value: Any) -> str:
    if field == "consent":
        return "Agreed to texts" if value else "No consent"
    if field == "deceased":
        return "Has died" if value else "Has not died"
    if isinstance(value, Caregiver):
        consent = "agreed to texts" if value.consent else "no consent"
        return ", ".join(filter(None, [value.name, value.relationship, value.phone, consent]))
    if isinstance(value, list):
        value = "; ".join(each.name + " (as needed)" * each.as_needed for each in value)
    text = str(value or "None")
    return text if len(text) <= _LONGEST_VALUE else f"{text[:_LONGEST_VALUE]}..."
