"""Deletes what is past its retention period: once a day, as a job that takes a batch at a time."""

from collections.abc import Callable, Iterable
from datetime import datetime, timedelta
from functools import cache, partial
from typing import ClassVar

from bot.base.settings import Settings
from bot.context import Clinic
from bot.ehr.status import Filing
from bot.records import jobs
from bot.records.alerts import Alert
from bot.records.lines import Line
from bot.records.messages import Message
from bot.records.patients import patients_on
from bot.records.surveys import Survey
from bot.records.tasks import Task
from bot.store.records import Listing, Record, stamp
from bot.store.transaction import Transaction
from bot.texting.message_removal import forget_messages
from bot.upkeep.idempotency_keys import KEEP_KEYS_FOR, trim_keys
from bot.upkeep.line_erasure import close_line

BATCH = 100


class Clearing(Record):
    """How far the present round has come."""

    KIND: ClassVar[str] = "clearing"

    id: str = "retention"
    stage: int = 0
    cursor: str | None = None

    def listings(self) -> Iterable[Listing]:
        return ()


def start_clearing(clinic: Clinic) -> None:
    def work(transaction: Transaction) -> None:
        clearing = transaction.get(Clearing, "retention") or Clearing()
        transaction.put(clearing)
        transaction.schedule(jobs.CLEAR_OLD, clearing, clinic.now())

    clinic.store.change(work)


def clear_old(clinic: Clinic, clearing_ref: str) -> None:
    seen = clinic.store.at(Clearing, clearing_ref)
    if seen is None:
        return
    stages = _stages(clinic.settings)
    period, clear = stages[seen.stage]
    cursor = clear(clinic, clinic.now() - period, seen.cursor) if period else None
    following = Clearing(stage=seen.stage + (cursor is None), cursor=cursor)

    def go_on(transaction: Transaction) -> None:
        if transaction.at(Clearing, clearing_ref) != seen:
            return
        if following.stage < len(stages):
            transaction.put(following)
            transaction.schedule(jobs.CLEAR_OLD, following, clinic.now())
        else:
            transaction.delete(seen)

    clinic.store.change(go_on)


# Takes the cut-off and a cursor, and returns the next cursor.
_Clear = Callable[[Clinic, datetime, str | None], str | None]


def _stages(settings: Settings) -> list[tuple[timedelta | None, _Clear]]:
    transcripts, results = settings.keep_transcripts_for, settings.keep_results_for
    # A round under way is stored by its place in this list, so a new stage goes last.
    return [
        (transcripts, _texts),
        (transcripts, _tasks),
        (results, _surveys),
        (results, _alerts),
        (transcripts, _strangers),
        (KEEP_KEYS_FOR if transcripts or results else None, trim_keys),
    ]


def _texts(clinic: Clinic, cut_off: datetime, cursor: str | None) -> str | None:
    store = clinic.store
    page = store.page(Line, cursor=cursor, limit=BATCH)
    alarms = {(alert.line, n) for alert in _unresolved_urgent(clinic) for n in alert.messages}
    in_use = _surveys_in_use(clinic)

    @cache
    def is_held(survey_id: str) -> bool:
        survey = store.get(Survey, survey_id)
        return survey is not None and in_use(survey)

    for line in page.items:

        def may_go(message: Message, ref: str = store.ref_of(line)) -> bool:
            return not (
                message.due_at
                or message.needs_attention
                or (ref, message.number) in alarms
                or (message.survey and is_held(message.survey))
            )

        forget_messages(clinic, line, may_go, cut_off)
    return page.next


def _tasks(clinic: Clinic, cut_off: datetime, cursor: str | None) -> str | None:
    store = clinic.store
    page = store.page(Task, "status", ("done",), before=stamp(cut_off), cursor=cursor, limit=BATCH)
    for task in page.items:
        store.delete(Task, task.id)
    return page.next


def _surveys(clinic: Clinic, cut_off: datetime, cursor: str | None) -> str | None:
    store, in_use = clinic.store, _surveys_in_use(clinic)
    page = store.page(Survey, before=stamp(cut_off), cursor=cursor, limit=BATCH)
    for survey in page.items:
        if survey.ended_at and survey.ended_at < cut_off and not in_use(survey):
            store.delete(Filing, survey.id)
            store.delete(Survey, survey.id)
    return page.next


def _alerts(clinic: Clinic, cut_off: datetime, cursor: str | None) -> str | None:
    store = clinic.store
    page = store.page(Alert, before=stamp(cut_off), cursor=cursor, limit=BATCH)
    for alert in page.items:
        if alert.status == "resolved" and not (alert.survey and store.has(Survey, alert.survey)):
            store.delete(Alert, alert.id)
    return page.next


def _strangers(clinic: Clinic, _cut_off: datetime, cursor: str | None) -> str | None:
    """Deletes the empty lines that no patient has, and that no task or alert needs."""
    store = clinic.store

    def close(ref: str, transaction: Transaction) -> None:
        line = transaction.at(Line, ref)
        if (
            line
            and not (line.opted_out or line.consent_history)
            and not patients_on(store, line.phone)
            and not store.count(Task, "line", (ref,))
            and not (line.danger_alert and store.has(Alert, line.danger_alert))
        ):
            close_line(clinic, transaction, ref)

    page = store.page(Line, cursor=cursor, limit=BATCH)
    for line in page.items:
        if all(message.is_gap for message in line.messages):
            store.change(partial(close, store.ref_of(line)))
    return page.next


def _unresolved_urgent(clinic: Clinic) -> Iterable[Alert]:
    return clinic.store.each(Alert, "unresolved", ("urgent",))


def _surveys_in_use(clinic: Clinic) -> Callable[[Survey], bool]:
    """Those that are open, whose visit is still to come, or whose alert is not resolved."""
    alarming = {alert.survey for alert in _unresolved_urgent(clinic)}

    def in_use(survey: Survey) -> bool:
        if survey.ended_at is None or survey.id in alarming:
            return True
        if survey.last_visit_at and survey.last_visit_at > clinic.now():
            return True
        alert = clinic.store.get(Alert, survey.alert) if survey.alert else None
        return alert is not None and alert.status != "resolved"

    return in_use
