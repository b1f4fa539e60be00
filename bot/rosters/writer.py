"""Stores a roster's rows: a batch at a time, in one commit for each shard."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from typing import Literal

from bot.clinic.booking import put_appointment
from bot.clinic.registration import put_patient
from bot.context import Clinic
from bot.records.appointments import Appointment
from bot.records.patients import Patient
from bot.rosters.records import RosterRow
from bot.rosters.roster import Roster
from bot.rosters.row_merge import (
    consent_source,
    merged_patient,
    merged_visit,
    overrules_statement,
)
from bot.store.records import Record
from bot.store.transaction import Transaction

Change = Literal[
    "patients_added",
    "patients_changed",
    "patients_unchanged",
    "patients_without_consent",
    "refusals_kept",
    "visits_added",
    "visits_moved",
    "visits_cancelled",
    "visits_changed",
    "visits_unchanged",
    "absent_cancelled",
]
_Work = Callable[[Transaction, list[str]], Iterable[Change]]


class Storing:
    def __init__(self, clinic: Clinic, roster: Roster, actor: str, dry_run: bool) -> None:
        self._clinic, self._roster, self._actor, self._dry_run = clinic, roster, actor, dry_run
        self._patients_done: set[int] = set()
        self.changes: Counter[Change] = Counter()

    def patients(self, rows: Sequence[RosterRow]) -> None:
        """Stores each patient once.

        From a patient's first row, since their other visits may name other clinicians.
        """
        firsts = {}
        for row in rows:
            if hash(row.patient) not in self._patients_done:
                self._patients_done.add(hash(row.patient))
                firsts[row.patient] = row
        self._by_shard(Patient, firsts, partial(self._put_patients, firsts))

    def visits(self, rows: dict[str, RosterRow]) -> None:
        self._by_shard(Appointment, rows, partial(self._put_visits, rows))

    def cancel_absent(self, visit_ids: Sequence[str]) -> None:
        self._by_shard(Appointment, visit_ids, self._cancel)

    def _by_shard(self, kind: type[Record], ids: Iterable[str], work: _Work) -> None:
        store = self._clinic.store
        shards: defaultdict[str, list[str]] = defaultdict(list)
        for record_id in ids:
            shards[store.ref(kind, record_id)[0]].append(record_id)
        for together in shards.values():
            attempt = partial(_changes, work, together)
            self.changes.update(attempt(store.draft()) if self._dry_run else store.change(attempt))

    def _put_patients(
        self, rows: dict[str, RosterRow], transaction: Transaction, ids: list[str]
    ) -> Iterator[Change]:
        stored, roster = transaction.get_many(Patient, ids), self._roster
        for patient_id in ids:
            row, before = rows[patient_id], stored.get(patient_id)
            details = merged_patient(row, before, roster.optional_fields, roster.has_consent_column)
            source = consent_source(row, before, self._actor)
            patient = put_patient(self._clinic, transaction, patient_id, details, source)
            if not patient.consent:
                yield "patients_without_consent"
            if before is None:
                yield "patients_added"
                continue
            yield "patients_unchanged" if patient == before else "patients_changed"
            if overrules_statement(row, before):
                yield "refusals_kept"

    def _put_visits(
        self, rows: dict[str, RosterRow], transaction: Transaction, ids: list[str]
    ) -> Iterator[Change]:
        stored = transaction.get_many(Appointment, ids)
        for visit_id in ids:
            before = stored.get(visit_id)
            details = merged_visit(rows[visit_id], before, self._roster.optional_fields)
            visit = put_appointment(self._clinic, transaction, visit_id, details)
            yield _visit_change(before, visit)

    def _cancel(self, transaction: Transaction, ids: list[str]) -> Iterator[Change]:
        for visit in transaction.get_many(Appointment, ids).values():
            if visit.status == "booked":
                details = visit.model_copy(update={"status": "cancelled"})
                put_appointment(self._clinic, transaction, visit.id, details).absent = True
                yield "absent_cancelled"


def _changes(work: _Work, ids: list[str], transaction: Transaction) -> list[Change]:
    return list(work(transaction, ids))


def _visit_change(before: Appointment | None, visit: Appointment) -> Change:
    if before is None:
        return "visits_added"
    if (before.status, visit.status) == ("booked", "cancelled"):
        return "visits_cancelled"
    if before.starts_at != visit.starts_at:
        return "visits_moved"
    return "visits_unchanged" if visit == before else "visits_changed"
