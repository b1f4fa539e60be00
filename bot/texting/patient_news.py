"""Carries a death or an opt-out that a text reported to the patient's own record."""

from collections.abc import Iterable
from functools import partial

from bot.context import Clinic
from bot.records import jobs
from bot.records.doubts import doubt_opt_out
from bot.records.lines import Line, News, NewsKind
from bot.records.origins import Origin
from bot.records.patients import Patient
from bot.store.transaction import Transaction
from bot.texting.line_change import LineChange, change_line_at


def report_news(change: LineChange, patients: Iterable[str], kind: NewsKind) -> None:
    for patient in patients:
        change.line.add_news(News(patient=patient, kind=kind, at=change.now))
        change.transaction.schedule(jobs.RECORD_NEWS, change.line, change.now)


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
        case "is_alive":
            patient.settle("death")
        case "opted_out" if patient.opted_out_at != news.at:
            patient.opt_out(f"text, from the number that ends in {phone[-4:]}", news.at)
        case "may_have_opted_out" if patient.opted_out_at is None:
            doubt_opt_out(transaction, patient, phone, news.at)
        case "may_have_opted_out":
            # An earlier no may have been lifted by a START, which this one comes after.
            patient.opted_out_at = news.at
    transaction.put(patient)
    transaction.schedule(jobs.FOLLOW_PATIENT, patient, clinic.now())
