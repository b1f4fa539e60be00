"""Imports a roster. The command line and the console both come through here."""

from collections.abc import Callable, Iterator
from datetime import date
from itertools import islice

from pydantic import BaseModel, Field, ValidationError

from bot.base.errors import NotAllowed
from bot.context import Clinic
from bot.records.clinicians import Clinician
from bot.rosters.clinician_names import ClinicianNames
from bot.rosters.disagreements import Disagreement, Named
from bot.rosters.records import Problem, RosterRow
from bot.rosters.roster import Roster
from bot.rosters.row_merge import merged_patient, merged_visit
from bot.rosters.visit_matches import VisitMatching
from bot.rosters.writer import Storing

BATCH = 1_000
MOST_PROBLEMS_KEPT = 1_000

# Is told how much of the work is done, from 0 to 1.
Progress = Callable[[float], None]
_SHARE_OF_CHECKING = 0.2


class ImportReport(BaseModel):
    """What changed or, if it was not `stored`, what would have."""

    stored: bool
    good_rows: int
    problem_count: int
    problems: list[Problem] = Field(description="The first thousand.")
    # Names that fit no clinician or several, with how many rows have each.
    unknown_clinicians: dict[str, int]

    patients_added: int = 0
    patients_changed: int = 0
    patients_unchanged: int = 0
    patients_without_consent: int = 0
    # Patients whose recorded no stands against the stated consent.
    refusals_kept: int = 0
    # Living patients with no number of their own and no caregiver.
    patients_without_phone: int = 0
    caregivers_without_consent: int = 0
    deaths_recorded: int = 0
    deaths: list[Named] = Field(default_factory=list, description="The first 200.")
    # Where the file meets a no, a death or a correction: ours stands, or the file's replaces it.
    conflicts_kept: int = 0
    conflicts_replaced: int = 0
    conflicts: list[Disagreement] = Field(default_factory=list, description="200 of each.")

    visits_added: int = 0
    visits_moved: int = 0
    visits_cancelled: int = 0
    visits_changed: int = 0
    visits_unchanged: int = 0

    # Coming visits from `first_day` to `last_day` that are booked but not in the good rows.
    first_day: date | None
    last_day: date | None
    absent_kept: int
    absent_maybe_moved: int
    absent_cancelled: int = 0


def import_roster(
    clinic: Clinic,
    roster: Roster,
    actor: str,
    *,
    skip_problems: bool = False,
    cancel_absent: bool = False,
    dry_run: bool = False,
    needs_phones: bool = True,
    progress: Progress = lambda done: None,
) -> ImportReport:
    """Stores a roster's patients and visits, and reports what changed.

    A file with problems is stored only with `skip_problems`. With that, or without
    `needs_phones`, a row with no phone is no problem. `actor` is who imports it.

    If it is cut short, importing the file again finishes the work.
    """
    names = ClinicianNames(clinic.store.each(Clinician))
    matching = VisitMatching(clinic, roster.optional_fields)
    problems: list[Problem] = []
    bad_rows: set[int] = set()
    good_rows = problem_count = 0
    needs_phones = needs_phones and not skip_problems
    for found in roster.read(needs_phones=needs_phones):
        if isinstance(found, RosterRow):
            names.count(found.clinician)
            found = _storable(found._replace(clinician=names.id_for(found.clinician)), roster)
        if isinstance(found, Problem):
            problem_count += 1
            bad_rows.add(found.row)
            problems += [found] if len(problems) < MOST_PROBLEMS_KEPT else []
            continue
        matching.add(found)
        good_rows += 1
        if good_rows % BATCH == 0:
            progress(_SHARE_OF_CHECKING * good_rows / roster.row_count)
    if problems and skip_problems and cancel_absent:
        raise NotAllowed(
            "Absent visits cannot be cancelled while rows are skipped, because a skipped row may "
            "be one of them. Mend the rows, or import without cancelling."
        )
    cancel_absent = cancel_absent and not problems
    stored = not dry_run and (not problems or (skip_problems and good_rows > 0))
    matching.compare(file_is_complete=cancel_absent)

    storing, done = Storing(clinic, roster, actor, dry_run=not stored), 0
    rows = _good_rows(roster, names, bad_rows)
    while batch := list(islice(rows, BATCH)):
        storing.patients(batch)
        storing.visits(matching.ids_for(batch))
        done += len(batch)
        progress(1 - (1 - _SHARE_OF_CHECKING) * (1 - done / good_rows))
    for start in range(0, len(matching.absent) if cancel_absent else 0, BATCH):
        storing.cancel_absent(matching.absent[start : start + BATCH])
    progress(1)
    return ImportReport(
        stored=stored,
        good_rows=good_rows,
        problem_count=problem_count,
        problems=problems,
        unknown_clinicians=names.unknown,
        first_day=matching.first_day,
        last_day=matching.last_day,
        absent_kept=0 if cancel_absent else len(matching.absent),
        absent_maybe_moved=matching.maybe_moved,
        conflicts=storing.conflicts,
        deaths=storing.deaths,
        **{str(change): number for change, number in storing.changes.items()},
    )


def _good_rows(roster: Roster, names: ClinicianNames, bad_rows: set[int]) -> Iterator[RosterRow]:
    for row in roster.read(needs_phones=False):
        if isinstance(row, RosterRow) and row.row not in bad_rows:
            yield row._replace(clinician=names.id_for(row.clinician))


def _storable(row: RosterRow, roster: Roster) -> RosterRow | Problem:
    """Finds what a record would refuse, such as an overlong cell, before anything is stored."""
    try:
        merged_patient(row, None, roster.optional_fields, roster.has_consent_column)
        if row.starts_at:
            merged_visit(row, None, roster.optional_fields)
    except ValidationError as error:
        fault = error.errors(include_input=False)[0]
        field = str(fault["loc"][0])
        cause = fault["msg"].removeprefix("Value error, ")
        return Problem(row.row, roster.matches.get(field, field), f"This cannot be kept: {cause}.")
    return row
