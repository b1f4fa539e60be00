"""A roster, opened: what its columns are, what was assumed, and its rows and problems."""

import marshal
import zlib
from collections.abc import Collection, Iterator
from datetime import date, datetime
from itertools import islice
from pathlib import Path
from zoneinfo import ZoneInfo

from bot.rosters.columns import FIELDS, Chosen, missing_fields
from bot.rosters.dates import DateOrder, DateReader
from bot.rosters.overview import Overview
from bot.rosters.records import Problem, RosterRow
from bot.rosters.repeats import Repeats
from bot.rosters.rows import FileRules, RowReading
from bot.rosters.table import RosterTable

NO_PHONE = "There is no phone number. Add the patient's mobile number."

_BATCH = 1_000
_SAMPLE_ROWS = 5
_OPTIONAL = "birth_date language timezone clinician medications appointment starts_at type status"


def open_roster(
    path: Path,
    *,
    country: str,
    timezone: str,
    matches: Chosen | None = None,
    consent: bool = False,
    sheet: str | None = None,
    date_order: DateOrder | None = None,
    today: date | None = None,
) -> "Roster":
    """Reads the file, once. Raises `Refused` if it is not a table or lacks a chosen column.

    `timezone` is the clinic's. `matches` are a person's choices, field to header (None for no
    column); other fields are found by name. `consent` states that everyone agreed to texts,
    and counts only in a file with no consent column.
    """
    table = RosterTable(path, sheet, matches or {})
    today = today or datetime.now(ZoneInfo(timezone)).date()
    return Roster(table, country, timezone, consent, date_order, today)


class Roster:
    """An opened roster.

    Iterating gives the good rows and the problems in the file's order, any number of times.
    """

    def __init__(
        self,
        table: RosterTable,
        country: str,
        timezone: str,
        consent: bool,
        date_order: DateOrder | None,
        today: date,
    ) -> None:
        self.sheet = table.sheet
        self.headers = table.headers
        self.matches = {field: table.headers[at] for field, at in table.columns.items()}
        self.missing = missing_fields(table.columns)
        self.sample = [row.cells[: len(self.headers)] for row in table.sample[:_SAMPLE_ROWS]]
        self.has_consent_column = "consent" in self.matches
        # An import must leave alone the optional fields that are not in here.
        self.optional_fields = frozenset(_OPTIONAL.split()).intersection(
            "status" if field == "cancelled" else field for field in self.matches
        )
        self._header_row = table.header.number
        self._overview = overview = Overview()
        self._batches = self._keep(table)
        self.row_count = overview.rows

        order, mixed, date_note = overview.dates.settle(country, " ".join(self.matches.values()))
        if date_order:
            order, mixed, date_note = date_order, False, None
        dates = DateReader(order, mixed, today)
        self._rules = FileRules(
            self.matches, dates, country, timezone, consent, overview.cross_means_yes
        )
        self._repeats = Repeats(self._rules.header_of)
        if not self.missing and overview.has_repeats:
            self._compare_repeats()
        self.notes = list(self._notes(table, date_note))

    def __iter__(self) -> Iterator[RosterRow | Problem]:
        return self.read()

    def read(self, *, needs_phones: bool = True) -> Iterator[RosterRow | Problem]:
        """Yields the good rows and the problems.

        With `needs_phones`, a living patient with no phone and no caregiver is a problem.
        """
        for field in self.missing:
            yield Problem(
                self._header_row,
                field,
                f'There is no column for "{FIELDS[field]}". Name one {field}, or choose which '
                f"it is. The columns are: {', '.join(self.headers[:40])}.",
            )
        for number, cells, overflows in () if self.missing else self._kept():
            if overflows:
                yield Problem(
                    number,
                    self.headers[-1],
                    "The row has more cells than the header, so they may be in the wrong columns. "
                    "Put quotes around a value that holds the separator, or name the last column.",
                )
                continue
            reading = RowReading(number, cells, self._rules)
            row = self._repeats.agreed(reading.row)
            problems = reading.problems + self._repeats.problems(row)
            if needs_phones and not (row.phone or row.caregiver or row.deceased):
                problems += self._lack_of_phone(number, problems)
            if problems and reading.row.deceased:
                unrecorded = " The death in this row is not recorded until then."
                problems[0] = problems[0]._replace(message=problems[0].message + unrecorded)
            if problems:
                yield from problems
            elif number not in self._repeats.repeated_rows:
                yield row

    def _lack_of_phone(self, number: int, others: list[Problem]) -> list[Problem]:
        headers = [self.matches.get(field) for field in ("phone", "other_phone", "caregiver_phone")]
        if any(problem.column in headers for problem in others):
            return []
        return [Problem(number, self.matches["phone"], NO_PHONE)]

    def _keep(self, table: RosterTable) -> list[bytes]:
        """Holds the matched cells compressed. Reading the file again would be slower, and could
        meet a newer export."""
        width, places = len(self.headers), list(table.columns.values())
        rows, batches = table.rows(), []
        while batch := [
            (number, [cells[at] for at in places], not table.is_workbook and any(cells[width:]))
            for number, cells in islice(rows, _BATCH)
        ]:
            for number, cells, _ in batch:
                self._overview.add(number, dict(zip(self.matches, cells, strict=True)))
            batches.append(zlib.compress(marshal.dumps(batch), 1))
        return batches

    def _kept(self) -> Iterator[tuple[int, dict[str, str], bool]]:
        for batch in self._batches:
            for number, cells, overflows in marshal.loads(zlib.decompress(batch)):
                yield number, dict(zip(self.matches, cells, strict=True)), overflows

    def _compare_repeats(self) -> None:
        for number, cells, overflows in self._kept():
            if not overflows and self._overview.may_repeat(cells):
                reading = RowReading(number, cells, self._rules)
                self._repeats.add(reading.row, is_good=not reading.problems)

    def _notes(self, table: RosterTable, date_note: str | None) -> Iterator[str]:
        if table.other_rosters:
            others = ", ".join(table.other_rosters)
            yield f'Only the sheet "{self.sheet}" is read. These look like rosters too: {others}.'
        if self.missing:
            return
        if not self.row_count:
            yield "The file has a header but no rows."
        yield from self._consent_notes()
        if "patient" not in self.matches:
            yield (
                "There is no patient id column, so ids are made from the name and the date of "
                "birth (or else the phone). Correcting one of those later makes a new patient."
            )
        if date_note:
            yield date_note
        if "starts_at" not in self.matches:
            yield "There is no visit date column, so this is a list of patients with no visits."
        elif self._overview.rows_without_zone:
            yield f"A visit time with no zone of its own is read in {self._rules.clinic_zone}."
        for rows, what in (
            (self._overview.other_phone_rows, "No mobile number, so the other phone is used"),
            (self._overview.caregivers_without_phone, "A caregiver with no phone is not taken"),
            (self._repeats.repeated_rows, "Counted once, as a repeat of an earlier row"),
            (table.passed_over, "Passed over as a heading, a total or a footer"),
        ):
            if rows:
                yield f"{what}: {_listed(rows)}."
        if unused := [header for header in self.headers if header not in self.matches.values()]:
            yield f"Columns that are not used: {', '.join(unused)}."

    def _consent_notes(self) -> Iterator[str]:
        stated = self._rules.stated_consent
        if self.has_consent_column and stated:
            yield f'The column "{self.matches["consent"]}" decides consent, not your statement.'
        elif stated:
            yield "There is no consent column. You have stated that these patients agreed to texts."
        elif not self.has_consent_column:
            yield "There is no consent column. Nobody is texted until you state that they agreed."
        if rows := self._repeats.rows_denied_consent:
            yield f"Consent is taken as no, as another row of the patient says: {_listed(rows)}."


def _listed(rows: Collection[int]) -> str:
    first = ", ".join(map(str, sorted(rows)[:10]))
    more = f" and {len(rows) - 10:,} more" if len(rows) > 10 else ""
    return f"row{'s' * (len(rows) > 1)} {first}{more}"
