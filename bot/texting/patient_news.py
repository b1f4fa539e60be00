"""Carries a death or an opt-out that a text reported to the patient's own record."""

from collections.abc import Iterable
from datetime import timedelta
from functools import partial

from bot.context import Clinic
from bot.records import jobs
from bot.records.contact import has_shown_itself
from bot.records.doubts import doubt_opt_out
from bot.records.lines import Line, News, NewsKind
from bot.records.origins import Origin
from bot.records.patients import Patient
from bot.store.transaction import Transaction
from bot.texting.line_change import LineChange, change_line_at

# A number that was replaced this soon after our last text has not changed hands.
_STILL_THEIRS = timedelta(days=14)


def report_news(change: LineChange, patients: Iterable[str], kind: NewsKind) -> None:
    for patient in patients:
        change.line.add_news(News(patient=patient, kind=kind, at=change.now))
        change.transaction.schedule(jobs.RECORD_NEWS, change.line, change.now)


def pass_on_opt_out(change: LineChange) -> None:
    """Has a number's opt-out follow those whose texts go to another number, if it may be theirs."""
    store, line = change.clinic.store, change.line
    for patient in change.patients:
        if patient.texted_phone != line.phone:
            is_theirs = has_shown_itself(store, line, patient)
            report_news(change, [patient.id], "opted_out" if is_theirs else "may_have_opted_out")
    last = line.last_out()
    if last and change.now - last.at < _STILL_THEIRS and not change.patients:
        former = (p for p in change.former_patients if p.id == last.patient and not p.caregiver)
        theirs = [patient.id for patient in former if has_shown_itself(store, line, patient)]
        report_news(change, theirs, "opted_out")


def record_news(clinic: Clinic, line_ref: str) -> None:
    """Copies a line's news to its patients, who live in other shards."""
    line = clinic.store.at(Line, line_ref)
    if line is None or not line.news:
        return
    for news in line.news:
        clinic.store.change(partial(_record, clinic, news, line.phone))
    change_line_at(clinic, line_ref, lambda change: change.line.drop_news(line.news))


def _record(clinic: Clinic, news: News, phone: str, transaction: Transaction) -> None:
    patient = transaction.get(Patient, news.patient)
    if patient is None or patient.deceased:
        return
    match news.kind:
        case "died":
            patient.mark_deceased(Origin(source="text", via="text", at=news.at))
        case "may_have_died":
            patient.doubt("death", news.at)
        case "opted_out" if patient.opted_out_at != news.at:
            patient.opt_out(f"text, from the number that ends in {phone[-4:]}", news.at)
        case "may_have_opted_out" if patient.opted_out_at is None:
            doubt_opt_out(transaction, patient, phone, news.at)
        case "may_have_opted_out":
            # An earlier no may have been lifted by a START, which this one comes after.
            patient.opted_out_at = news.at
    transaction.put(patient)
    transaction.schedule(jobs.FOLLOW_PATIENT, patient, clinic.now())
