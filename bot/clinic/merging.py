"""Merges two records of one person. Every step is safe to repeat."""

from collections.abc import Callable
from functools import partial
from typing import TypeVar

from bot.base.errors import Invalid, NotAllowed, NotFound
from bot.clinic.merged_details import marks_of, pass_on, take_in
from bot.context import Clinic
from bot.planning.agendas import Agenda
from bot.planning.planner import plan_patient
from bot.records import jobs
from bot.records.alerts import Alert
from bot.records.appointments import Appointment
from bot.records.campaigns import Campaign
from bot.records.contact import every_line_of
from bot.records.origins import Origin
from bot.records.patients import Patient
from bot.records.surveys import Survey
from bot.records.tasks import Task
from bot.records.transcripts import messages_on
from bot.store.store import Store
from bot.store.transaction import Transaction
from bot.texting.line_change import LineChange, change_line_at

Theirs = TypeVar("Theirs", Alert, Appointment, Survey, Task)


def merge_patients(clinic: Clinic, kept_id: str, other_id: str, source: str) -> Patient:
    """Gives the kept record all that the other has. If this process dies, a worker finishes it."""
    store = clinic.store
    if kept_id == other_id:
        raise Invalid("other", "Choose two different records.")
    _check(store.get(Patient, kept_id))

    def begin(transaction: Transaction) -> Patient:
        other = _check(transaction.get(Patient, other_id))
        other.merged_into, other.passed_on = kept_id, marks_of(other)
        other.origins["merged_into"] = Origin(source=source, via="staff", at=clinic.now())
        transaction.put(other)
        transaction.schedule(jobs.MERGE_PATIENT, other, clinic.now() + clinic.settings.lease)
        return other

    finish_merging(clinic, store.ref_of(store.change(begin)))
    kept = store.get(Patient, kept_id)
    assert kept
    return kept


def finish_merging(clinic: Clinic, other_ref: str) -> None:
    """Moves what is filed under a merged record, also when a feed has added to it since."""
    store = clinic.store
    other = store.at(Patient, other_ref)
    kept = kept_record(store, other) if other else None
    if other is None or kept is None or kept.id == other.id or kept.erasing:
        return
    old, new = other.id, kept.id

    def give_details(transaction: Transaction) -> None:
        if (current := transaction.get(Patient, new)) is None:
            return
        if old not in current.merged_from:
            take_in(clinic, transaction, current, other)
        pass_on(clinic, transaction, new, other)

    store.change(give_details)
    _move_each(store, Appointment, old, partial(_move_visit, old, new))
    for line in every_line_of(store, other):
        theirs = [m.number for m in messages_on(store, line) if old in (m.patient, *m.writers)]
        change_line_at(clinic, store.ref_of(line), partial(_move_on_line, old, new, theirs))
    _move_each(store, Survey, old, lambda survey: setattr(survey, "patient", new))
    _move_each(store, Alert, old, partial(_move_alert, old, new))
    _move_each(store, Task, old, partial(_move_among, old, new))
    _move_rounds(store, old, new)
    for campaign in store.each(Campaign):
        if isinstance(campaign.patients, list) and old in campaign.patients:
            store.update(Campaign, campaign.id, partial(_move_among, old, new))
            store.expire_caches()
    for earlier in store.each(Patient, "merged_into", (old,)):
        store.update(Patient, earlier.id, lambda stub: setattr(stub, "merged_into", new))
    store.update(Patient, old, lambda stub: setattr(stub, "passed_on", marks_of(other)))
    plan_patient(clinic, new)


def kept_record(store: Store, patient: Patient) -> Patient | None:
    """Returns the record that stands for this one, which is itself unless it was merged."""
    found: Patient | None = patient
    seen = set()
    while found and found.merged_into and found.id not in seen:
        seen.add(found.id)
        found = store.get(Patient, found.merged_into)
    return found


def _check(patient: Patient | None) -> Patient:
    if patient is None:
        raise NotFound("There is no such patient.")
    if patient.erasing or patient.merged_into:
        raise NotAllowed("One of these records is being erased, or has been merged already.")
    return patient


def _move_each(store: Store, kind: type[Theirs], old: str, move: Callable[[Theirs], None]) -> None:
    for record in list(store.each(kind, "patient", (old,))):
        store.update(kind, record.id, move)


def _renamed(ids: list[str], old: str, new: str) -> list[str]:
    return list(dict.fromkeys(new if each == old else each for each in ids))


def _move_visit(old: str, new: str, visit: Appointment) -> None:
    visit.patient = new if visit.patient == old else visit.patient
    for note in visit.surveys:
        note.patient = new if note.patient == old else note.patient


def _move_among(old: str, new: str, record: Alert | Task | Campaign) -> None:
    if isinstance(record.patients, list):
        record.patients = _renamed(record.patients, old, new)


def _move_alert(old: str, new: str, alert: Alert) -> None:
    _move_among(old, new, alert)
    alert.former_patients = _renamed(alert.former_patients, old, new)


def _move_on_line(old: str, new: str, numbers: list[int], change: LineChange) -> None:
    for message in filter(None, map(change.message, numbers)):
        message.patient = new if message.patient == old else message.patient
        message.writers = _renamed(message.writers, old, new)
    if (survey := change.survey) and survey.patient == old:
        survey.patient = new
        change.transaction.put(survey)
    change.line.rename_patient(old, new)


def _move_rounds(store: Store, old: str, new: str) -> None:
    """Keeps a round that either record was sent from going again."""
    theirs = store.get(Agenda, old)

    def work(transaction: Transaction) -> None:
        agenda = transaction.get(Agenda, new) or Agenda(id=new)
        for campaign, at in theirs.rounds.items() if theirs else ():
            agenda.rounds[campaign] = max(at, agenda.rounds.get(campaign, at))
        transaction.put(agenda)

    if theirs:
        store.change(work)
        store.delete(Agenda, old)
