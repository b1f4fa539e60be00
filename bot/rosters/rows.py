"""One row's cells as a patient and a visit."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from datetime import date, datetime, time
from typing import Literal, TypeVar

from bot.base.languages import read_language
from bot.base.phones import parse_phone
from bot.base.tables.words import is_blank, one_line
from bot.rosters.columns import DEATH_FIELDS
from bot.rosters.dates import DateReader, split_date
from bot.rosters.header_names import ZONE_IN_HEADER
from bot.rosters.medication_lists import read_medications
from bot.rosters.people import DEATH_IN_A_NAME, derived_id, read_id, read_name, split_name
from bot.rosters.records import Problem, RosterRow, RowCaregiver
from bot.rosters.times import Clock, moment, read_clock
from bot.rosters.values import (
    read_consent,
    read_death,
    read_patient_status,
    read_setting,
    read_status,
    read_tick,
    says_dead,
    setting_in,
)
from bot.rosters.zones import read_zone
from flows.errors import Refused
from flows.visits import Setting

_Value = TypeVar("_Value")
_NAMES = ("name", "first_name", "last_name")


def has_phone(text: str) -> bool:
    return not is_blank(text) and bool(text.strip("0-() "))


@dataclass(frozen=True)
class FileRules:
    """What holds for every row of one file."""

    headers: Mapping[str, str]  # by field
    dates: DateReader
    country: str
    clinic_zone: str
    stated_consent: bool
    cross_means_yes: bool

    def header_of(self, field: str) -> str:
        return self.headers.get(field) or self.headers.get("name") or field


class RowReading:
    """One row as it was read, with its problems.

    A row that has problems still tells what it can, for comparing with other rows.
    """

    def __init__(self, number: int, cells: Mapping[str, str], rules: FileRules) -> None:
        self._number, self._cells, self._rules = number, cells, rules
        self.problems: list[Problem] = []
        deceased = self._deceased()
        if deceased:
            # So that the name, and an id made from it, stay those of the living patient.
            names = {f: DEATH_IN_A_NAME.sub("", cells[f]).strip() for f in _NAMES if f in cells}
            self._cells = {**cells, **names}
        first_name, last_name = self._names()
        phone, caregiver = self._phone(), self._caregiver()
        birth_date = self._optional("birth_date", self._birth_date)
        zone = self._optional("timezone", read_zone)
        has_visit = any(
            not is_blank(cells.get(f, "")) for f in ("starts_at", "time", "appointment")
        )
        consent, consent_source = self._consent()
        if deceased:
            # A death is no refusal, and no number is needed to record it.
            consent, consent_source = False, None if consent else consent_source
            numbers = [rules.headers.get(f) for f in ("phone", "other_phone", "caregiver_phone")]
            self.problems = [p for p in self.problems if p.column not in numbers]
        kind = self._optional("type", one_line) if has_visit else None
        self.row = RosterRow(
            row=number,
            patient=self._patient(
                first_name,
                last_name,
                str(birth_date or phone or (caregiver.phone if caregiver else "")),
            ),
            first_name=first_name,
            last_name=last_name,
            phone=phone,
            consent=consent,
            consent_source=consent_source,
            birth_date=birth_date,
            language=self._optional("language", read_language),
            timezone=zone,
            clinician=self._optional("clinician", one_line),
            medications=self._optional("medications", read_medications) or (),
            appointment=self._optional("appointment", read_id),
            starts_at=self._starts_at(zone or rules.clinic_zone) if has_visit else None,
            type=kind,
            status=self._status() if has_visit else None,
            preferred_name=self._optional("preferred_name", read_name),
            deceased=deceased,
            caregiver=caregiver,
            setting=self._setting(kind) if has_visit else None,
        )

    def _report(self, field: str, message: str) -> None:
        self.problems.append(Problem(self._number, self._rules.header_of(field), message))

    def _read(self, field: str, read: Callable[[str], _Value]) -> _Value | None:
        text = self._cells.get(field)
        try:
            return read(text) if text else None
        except Refused as refusal:
            self._report(field, str(refusal))
            return None

    def _optional(self, field: str, read: Callable[[str], _Value]) -> _Value | None:
        text = self._cells.get(field)
        return self._read(field, read) if text and not is_blank(text) else None

    def _patient(self, first_name: str, last_name: str, birth_date_or_phone: str) -> str:
        if "patient" not in self._cells:
            if not (birth_date_or_phone or self.problems):
                self._report(
                    "phone",
                    "There is no phone number, id or date of birth to tell this patient from "
                    "another of the same name. Add one.",
                )
            return derived_id(first_name, last_name, birth_date_or_phone)
        if is_blank(self._cells["patient"]):
            self._report("patient", "There is no patient id. Add it.")
        return self._optional("patient", read_id) or ""

    def _names(self) -> tuple[str, str]:
        # Placeholders are not looked for here: Null, Nan and Na are people's names.
        first = self._read("first_name", read_name)
        surnames = (
            self._read("last_name", read_name),
            self._optional("second_last_name", read_name),
        )
        last = " ".join(filter(None, surnames))
        if "name" in self._cells:
            given, family = self._read("name", split_name) or ("", "")
            # Beside a column of surnames, "Name" or "Nombre" may hold the first names alone.
            if last and not family.casefold().endswith(last.casefold()):
                given = f"{given} {family}".strip()
            first, last = first or given, last or family
        if not first and not self.problems:
            self._report("first_name", "There is no first name. Add it.")
        return first or "", last

    def _phone(self) -> str:
        for field in ("phone", "other_phone"):
            if has_phone(self._cells.get(field, "")):
                return self._read(field, lambda text: parse_phone(text, self._rules.country)) or ""
        return ""

    def _deceased(self) -> bool | None:
        cells, today = self._cells, self._rules.dates.today
        names = cells.get("name", "") + cells.get("first_name", "") + cells.get("last_name", "")
        if says_dead(cells.get("status", "")) or DEATH_IN_A_NAME.search(names):
            return True
        if cells.keys().isdisjoint(DEATH_FIELDS):
            return None
        return bool(
            self._read("deceased", lambda text: read_death(text, today))
            or self._read("death_date", lambda text: read_death(text, today))
            or self._read("patient_status", read_patient_status)
        )

    def _caregiver(self) -> RowCaregiver | None:
        if "caregiver_phone" not in self._cells or not has_phone(self._cells["caregiver_phone"]):
            return None
        phone = self._read("caregiver_phone", lambda text: parse_phone(text, self._rules.country))
        name = self._optional("caregiver_name", read_name)
        if is_blank(self._cells["caregiver_name"]):
            self._report("caregiver_name", "The caregiver has a phone but no name. Add it.")
        if not (name and phone):
            return None
        return RowCaregiver(
            name=" ".join(split_name(name)).strip() if "," in name else name,
            phone=phone,
            relationship=self._optional("caregiver_relationship", one_line),
            consent=self._read("caregiver_consent", read_consent),
        )

    def _setting(self, kind: str | None) -> Setting | None:
        header = self._rules.headers.get("setting", "")
        if stated := self._optional("setting", lambda text: read_setting(text, header)):
            return stated
        # "Office visit" is also the billing name of one by video.
        implied = setting_in(kind) if kind else None
        return None if implied == "in_person" else implied

    def _birth_date(self, text: str) -> date | None:
        return self._rules.dates.birth_date(text) if text.strip("0-/: ") else None

    def _consent(self) -> tuple[bool, Literal["file", "stated"] | None]:
        if self._read("opt_out", read_tick):
            return False, "file"
        if "consent" not in self._cells:
            return (True, "stated") if self._rules.stated_consent else (False, None)
        if self._rules.cross_means_yes and self._cells["consent"] in ("x", "X"):
            return True, "file"
        agreed = self._read("consent", read_consent)
        return (False, None) if agreed is None else (agreed, "file")

    def _status(self) -> Literal["booked", "cancelled"]:
        if self._read("cancelled", read_tick):
            return "cancelled"
        return self._read("status", read_status) or "booked"

    def _starts_at(self, zone: str) -> datetime | None:
        field = "starts_at"
        try:
            if is_blank(self._cells[field]):
                raise Refused("The visit has no date. Add it.")
            day, rest = self._rules.dates.visit_day(self._cells[field])
            clock = read_clock(rest)
            if clock and clock.time == time() and (not clock.zone or "time" in self._cells):
                clock = None  # how a database writes a date that has no time
            if "time" in self._cells:
                field = "time"
                clock = self._separate_clock(day, clock)
            if clock is None:
                raise Refused("The visit has a date but no time. Add the time.")
            if not clock.zone and (named := ZONE_IN_HEADER.search(self._rules.headers[field])):
                clock = clock._replace(zone=named[1].lower())
            return moment(day, clock, zone)
        except Refused as refusal:
            self._report(field, str(refusal))
            return None

    def _separate_clock(self, day: date, beside_date: Clock | None) -> Clock | None:
        text = self._cells["time"]
        if is_blank(text):
            return beside_date
        # A time with no date of its own is often exported on the spreadsheet's day zero.
        if written := split_date(text):
            is_day_zero = written.year in ("1899", "1900", "1904", "1970")
            if not is_day_zero and written.on(self._rules.dates.order) != day:
                raise Refused("The date here is not the one in the date column. Correct one.")
            text = written.rest
        clock = read_clock(text)
        if clock and beside_date and clock.time != beside_date.time:
            raise Refused("The time here is not the one in the date column. Correct one.")
        return beside_date if beside_date and beside_date.zone else clock or beside_date
