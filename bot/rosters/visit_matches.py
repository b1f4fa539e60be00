"""Which stored visit each row means, and which stored visits the file lacks."""

import hashlib
from collections import Counter
from collections.abc import Sequence
from datetime import date, datetime, time, timedelta
from itertools import count
from zoneinfo import ZoneInfo

from bot.clinic.registration import kept_ids
from bot.context import Clinic
from bot.records.appointments import Appointment
from bot.rosters.records import RosterRow
from bot.store.records import milliseconds, stamp


class VisitMatching:
    """Matches a roster's rows with the stored visits.

    `add` every row, then `compare`. Rows are held as hashes, so a long file stays small.
    """

    def __init__(self, clinic: Clinic, columns: frozenset[str]) -> None:
        self._clinic, self._columns = clinic, columns
        self._zone = ZoneInfo(clinic.profile.timezone)
        self._kept_ids = kept_ids(clinic.store)
        self._named: set[int] = set()
        # Of rows with no visit id, by patient and time: what a move leaves as it was.
        self._unnamed: dict[int, int | None] = {}
        self._stored_ids: dict[int, str] = {}
        self.first_day: date | None = None
        self.last_day: date | None = None
        # The ids of coming visits on the file's days that it does not have.
        self.absent: list[str] = []
        # How many of those have one new row beside them that could be the same visit.
        self.maybe_moved = 0

    def add(self, row: RosterRow) -> None:
        row = self._of_kept_record(row)
        if row.starts_at is None:
            return
        day = row.starts_at.astimezone(self._zone).date()
        self.first_day = min(day, self.first_day or day)
        self.last_day = max(day, self.last_day or day)
        if row.appointment:
            self._named.add(hash(row.appointment))
        else:
            is_coming = row.status == "booked" and row.starts_at > self._clinic.now()
            sort = self._sort(row) if is_coming else None
            self._unnamed[_slot(row.patient, row.starts_at)] = sort

    def compare(self, *, file_is_complete: bool) -> None:
        """Works out which stored visits were moved, and which are absent from the file.

        Only a complete file shows that a visit has left its old time, and so was moved.
        """
        absent = self._read_stored()
        new = {slot: sort for slot, sort in self._unnamed.items() if slot not in self._stored_ids}
        arrivals, departures = Counter(new.values()), Counter(absent.values())
        moved = {sort: slot for slot, sort in new.items() if arrivals[sort] == 1}
        for visit_id, sort in absent.items():
            is_move = sort in moved and departures[sort] == 1
            if is_move and file_is_complete:
                self._stored_ids[moved[sort]] = visit_id
            else:
                self.absent.append(visit_id)
                self.maybe_moved += is_move

    def ids_for(self, rows: Sequence[RosterRow]) -> dict[str, RosterRow]:
        """Returns the rows that have a visit, by its id."""
        found, new = {}, {}
        for row in map(self._of_kept_record, rows):
            if row.starts_at is None:
                continue
            if known := row.appointment or self._stored_ids.get(_slot(row.patient, row.starts_at)):
                found[known] = row
            else:
                new[_derived_id(row.patient, row.starts_at)] = row
        store = self._clinic.store
        for taken, visit in store.get_many(Appointment, list(new)).items():
            # A visit keeps its id when it moves, and a new one can then take its old time.
            if (visit.patient, visit.starts_at) != (new[taken].patient, new[taken].starts_at):
                others = (f"{taken}-{number}" for number in count(2))
                new[next(o for o in others if not store.has(Appointment, o))] = new.pop(taken)
        return found | new

    def kept_id(self, patient: str) -> str:
        """Returns the id under which a patient's visits are booked: another, after a merge."""
        return self._kept_ids.get(patient, patient)

    def _of_kept_record(self, row: RosterRow) -> RosterRow:
        kept = self._kept_ids.get(row.patient)
        return row._replace(patient=kept) if kept else row

    def _read_stored(self) -> dict[str, int]:
        absent: dict[str, int] = {}
        if self.first_day is None or self.last_day is None:
            return absent
        since, before = (
            stamp(datetime.combine(day, time(), self._zone))
            for day in (self.first_day, self.last_day + timedelta(days=1))
        )
        for visit in self._clinic.store.each(Appointment, since=since, before=before):
            if hash(visit.id) in self._named:
                continue
            slot = _slot(self.kept_id(visit.patient), visit.starts_at)
            is_booked = visit.status == "booked"
            if slot in self._unnamed:
                if is_booked or slot not in self._stored_ids:
                    self._stored_ids[slot] = visit.id
            elif is_booked and visit.starts_at > self._clinic.now():
                absent[visit.id] = self._sort(visit)
        return absent

    def _sort(self, visit: RosterRow | Appointment) -> int:
        given = (getattr(visit, name) for name in ("clinician", "type") if name in self._columns)
        return hash((self.kept_id(visit.patient), *given))


def _slot(patient: str, starts_at: datetime) -> int:
    return hash((patient, milliseconds(starts_at)))


def _derived_id(patient: str, starts_at: datetime) -> str:
    return f"v-{hashlib.sha256(f'{patient}|{stamp(starts_at)}'.encode()).hexdigest()[:16]}"
