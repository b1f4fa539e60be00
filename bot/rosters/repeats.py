"""Rows that speak of the same patient or visit: made to agree, or reported."""

from collections.abc import Callable
from datetime import datetime

from bot.rosters.medication_lists import distinct
from bot.rosters.people import name_key
from bot.rosters.records import Problem, RosterRow

_VisitKey = str | tuple[str, datetime | None]
_MOST_MEDICINES = 100  # keeps a file with one id on every row from taking quadratic time


class Repeats:
    def __init__(self, header_of: Callable[[str], str]) -> None:
        self._header_of = header_of
        self._patients: dict[str, RosterRow] = {}  # all that their rows say, together
        self._visits: dict[_VisitKey, tuple[int, int]] = {}  # the first row, and a hash of it
        self._patient_clashes: dict[str, tuple[str, str]] = {}  # the field, and the message
        self._visit_clashes: dict[_VisitKey, tuple[str, str]] = {}
        self.repeated_rows: set[int] = set()
        self.rows_denied_consent: set[int] = set()

    def add(self, row: RosterRow, *, is_good: bool) -> None:
        if row.patient:
            self._add_patient(row)
        if is_good:
            self._add_visit(row)

    def problems(self, row: RosterRow) -> list[Problem]:
        of_patient = self._patient_clashes.get(row.patient)
        if of_patient and of_patient[0] != "patient" and self._patients[row.patient].deceased:
            of_patient = None
        clashes = (of_patient, self._visit_clashes.get(_visit_key(row)))
        return [Problem(row.row, self._header_of(c[0]), c[1]) for c in clashes if c]

    def agreed(self, row: RosterRow) -> RosterRow:
        """Returns the row with its patient as all their rows give them, so none undoes another."""
        patient = self._patients.get(row.patient)
        return row if patient is None else _combined(row, patient)

    def _add_patient(self, row: RosterRow) -> None:
        known = self._patients.setdefault(row.patient, row)
        if known is row:
            return
        rows = f"Rows {known.row} and {row.row}"
        if difference := _other_person(known, row):
            self._patient_clashes[row.patient] = (
                "patient",
                f"{rows} have the same id but different {difference}. "
                "Give each person their own id, or make the rows agree.",
            )
        elif known.phone and row.phone and known.phone != row.phone:
            advice = f"{rows} give this patient different phone numbers. Keep the right one."
            self._patient_clashes.setdefault(row.patient, ("phone", advice))
        elif known.caregiver and row.caregiver and known.caregiver.phone != row.caregiver.phone:
            advice = f"{rows} give this patient different caregivers. Keep the right one."
            self._patient_clashes.setdefault(row.patient, ("caregiver_phone", advice))
        elif known.consent_source and row.consent_source and known.consent != row.consent:
            self.rows_denied_consent.add(known.row if known.consent else row.row)
        together = _combined(row, known)
        self._patients[row.patient] = together._replace(
            row=known.row,
            first_name=known.first_name or row.first_name,
        )

    def _add_visit(self, row: RosterRow) -> None:
        key, facts = _visit_key(row), hash((row.patient, row.starts_at, row.status))
        first_row, first_facts = self._visits.setdefault(key, (row.row, facts))
        rows = f"Rows {first_row} and {row.row}"
        if first_facts == facts:
            if first_row != row.row:
                self.repeated_rows.add(row.row)
        elif row.appointment:
            self._visit_clashes[key] = (
                "appointment",
                f"{rows} have the same visit id but a different patient, time or status. "
                "Keep the right one.",
            )
        else:
            advice = f"{rows} show one visit as both booked and cancelled. Keep the right one."
            self._visit_clashes[key] = ("status", advice)


def _visit_key(row: RosterRow) -> _VisitKey:
    return row.appointment or (row.patient, row.starts_at)


def _other_person(one: RosterRow, other: RosterRow) -> str | None:
    names = {name_key(row.first_name, row.last_name) for row in (one, other) if row.first_name}
    if len(names) > 1:
        return "names"
    if one.birth_date and other.birth_date and one.birth_date != other.birth_date:
        return "dates of birth"
    return None


def _combined(row: RosterRow, known: RosterRow) -> RosterRow:
    answers = [each.consent for each in (known, row) if each.consent_source]
    medications = known.medications
    if row.medications != medications:
        medications = distinct([*medications, *row.medications])[:_MOST_MEDICINES]
    deceased, source = known.deceased or row.deceased, known.consent_source or row.consent_source
    caregiver = known.caregiver or row.caregiver
    if caregiver and row.caregiver and row.caregiver.consent is not None:
        agreed = caregiver.consent is not False and row.caregiver.consent
        caregiver = caregiver._replace(consent=agreed)
    return row._replace(
        phone=known.phone or row.phone,
        preferred_name=known.preferred_name or row.preferred_name,
        deceased=deceased,
        caregiver=caregiver,
        consent=bool(answers) and all(answers) and not deceased,
        consent_source="file" if False in answers else None if deceased else source,
        birth_date=known.birth_date or row.birth_date,
        language=known.language or row.language,
        timezone=row.timezone or known.timezone,
        medications=medications,
    )
