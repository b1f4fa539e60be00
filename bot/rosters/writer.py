"""Stores a roster's rows: a batch at a time, in one commit for each shard."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from operator import attrgetter
from typing import Literal, NamedTuple, TypeVar
from zoneinfo import ZoneInfo

from bot.clinic.booking import put_appointment
from bot.context import Clinic
from bot.records.appointments import Appointment
from bot.records.contact import lines_of
from bot.records.patients import Patient, PatientDetails
from bot.rosters.disagreements import Disagreement, Named, with_opt_out, with_record
from bot.rosters.records import RosterRow
from bot.rosters.roster import Roster
from bot.rosters.row_merge import merged_visit, overrules_statement, put_row, stated_by
from bot.store.records import Record
from bot.store.transaction import Transaction

Change = Literal[
    "patients_added",
    "patients_changed",
    "patients_unchanged",
    "patients_without_consent",
    "patients_without_phone",
    "caregivers_without_consent",
    "deaths_recorded",
    "refusals_kept",
    "conflicts_kept",
    "conflicts_replaced",
    "visits_added",
    "visits_moved",
    "visits_cancelled",
    "visits_changed",
    "visits_unchanged",
    "absent_cancelled",
]
_T = TypeVar("_T")
_Work = Callable[[Transaction, list[str]], Iterable[_T]]

MOST_NAMED = 200
_details_of = attrgetter(*PatientDetails.model_fields)


class _Saved(NamedTuple):
    row: RosterRow
    before: Patient | None
    patient: Patient
    conflicts: list[Disagreement]


class Storing:
    def __init__(self, clinic: Clinic, roster: Roster, actor: str, dry_run: bool) -> None:
        self._clinic, self._roster, self._actor, self._dry_run = clinic, roster, actor, dry_run
        self._patients_done: set[int] = set()
        self.changes: Counter[Change] = Counter()
        self.conflicts: list[Disagreement] = []
        self.deaths: list[Named] = []

    def patients(self, rows: Sequence[RosterRow]) -> None:
        """Stores each patient once.

        From a patient's first row, since their other visits may name other clinicians.
        """
        firsts = {}
        for row in rows:
            if hash(row.patient) not in self._patients_done:
                self._patients_done.add(hash(row.patient))
                firsts[row.patient] = row
        saved = self._by_shard(Patient, firsts, partial(self._put_patients, firsts))
        known = [one.patient for one in saved if one.before and one.row.consent]
        lines = lines_of(self._clinic.store, known)
        for row, before, patient, conflicts in sorted(saved, key=lambda one: one.row.row):
            self.changes.update(_patient_changes(row, before, patient))
            if opt_out := with_opt_out(row, patient, lines.get(patient.id)):
                conflicts.append(opt_out)
            for conflict in conflicts:
                self._name(conflict)
            if _is_new_death(before, patient) and len(self.deaths) < MOST_NAMED:
                self.deaths.append(Named(row=row.row, patient=patient.id, name=patient.name))

    def visits(self, rows: dict[str, RosterRow]) -> None:
        self.changes.update(self._by_shard(Appointment, rows, partial(self._put_visits, rows)))

    def cancel_absent(self, visit_ids: Sequence[str]) -> None:
        self.changes.update(self._by_shard(Appointment, visit_ids, self._cancel))

    def _name(self, conflict: Disagreement) -> None:
        """Bounds each outcome apart, so that standing opt-outs crowd out no lost correction."""
        outcome: Change = "conflicts_kept" if conflict.kept else "conflicts_replaced"
        self.changes[outcome] += 1
        if self.changes[outcome] <= MOST_NAMED:
            conflict.at = conflict.at.astimezone(ZoneInfo(self._clinic.profile.timezone))
            self.conflicts.append(conflict)

    def _by_shard(self, kind: type[Record], ids: Iterable[str], work: _Work[_T]) -> list[_T]:
        store = self._clinic.store
        done: list[_T] = []
        shards: defaultdict[str, list[str]] = defaultdict(list)
        for record_id in ids:
            shards[store.ref(kind, record_id)[0]].append(record_id)
        for together in shards.values():
            attempt = partial(_outcomes, work, together)
            done += attempt(store.draft()) if self._dry_run else store.change(attempt)
        return done

    def _put_patients(
        self, rows: dict[str, RosterRow], transaction: Transaction, ids: list[str]
    ) -> Iterator[_Saved]:
        stored, roster = transaction.get_many(Patient, ids), self._roster
        lists_caregivers = "caregiver_phone" in roster.matches
        for patient_id in ids:
            row, before = rows[patient_id], stored.get(patient_id)
            stated = stated_by(row, before, roster.optional_fields, roster.has_consent_column)
            patient = put_row(self._clinic, transaction, row, before, stated, self._actor)
            met = (
                with_record(row, before, stated, lists_caregivers=lists_caregivers)
                if before
                else ()
            )
            yield _Saved(row, before, patient, list(met))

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


def _outcomes(work: _Work[_T], ids: list[str], transaction: Transaction) -> list[_T]:
    return list(work(transaction, ids))


def _patient_changes(row: RosterRow, before: Patient | None, patient: Patient) -> Iterator[Change]:
    if before is None:
        yield "patients_added"
    elif patient is before or _details_of(patient) == _details_of(before):
        yield "patients_unchanged"
    else:
        yield "patients_changed"
    if before and overrules_statement(row, before):
        yield "refusals_kept"
    if _is_new_death(before, patient):
        yield "deaths_recorded"
    if not patient.consent:
        yield "patients_without_consent"
    if patient.deceased:
        return
    if not patient.texted_phone:
        yield "patients_without_phone"
    if patient.caregiver and not patient.caregiver.consent:
        yield "caregivers_without_consent"


def _is_new_death(before: Patient | None, patient: Patient) -> bool:
    return patient.deceased and not (before and before.deceased)


def _visit_change(before: Appointment | None, visit: Appointment) -> Change:
    if before is None:
        return "visits_added"
    if (before.status, visit.status) == ("booked", "cancelled"):
        return "visits_cancelled"
    if before.starts_at != visit.starts_at:
        return "visits_moved"
    return "visits_unchanged" if visit == before else "visits_changed"
