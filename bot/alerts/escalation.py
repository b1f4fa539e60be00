"""Tells staff of an alert, and of an urgent one again and again until someone takes it."""

from datetime import datetime, timedelta

from bot.alerts.events import queue_event
from bot.alerts.failed_notices import tell_of_nobody
from bot.alerts.notice_queue import QueuedNotice, queue_notice
from bot.alerts.recipients import by_email, by_every_channel, who_answers_for
from bot.alerts.result_reports import clinician_of
from bot.context import Clinic
from bot.records import jobs
from bot.records.alerts import Alert
from bot.records.clinicians import Channel, Clinician
from bot.records.lines import Line
from bot.records.patients import Patient
from bot.records.surveys import Survey
from bot.store.records import new_id
from bot.store.transaction import Transaction

_SHORTEST_WAIT = timedelta(seconds=2)
_LONGEST_WAIT = {"urgent": timedelta(minutes=5), "attention": timedelta(hours=1)}


def announce_alert(clinic: Clinic, alert_id: str) -> None:
    alert = clinic.store.get(Alert, alert_id)
    if alert is None:
        return
    seen = alert.calls, alert.patients, _is_to_go_out(alert)
    recipients = _recipients(clinic, alert) if _is_to_go_out(alert) else []
    if alert.status == "open" and not recipients and not alert.announced:
        what = "An urgent alert" if alert.severity == "urgent" else "An alert"
        tell_of_nobody(clinic, what, insist=True)

    def work(transaction: Transaction) -> None:
        alert = transaction.get(Alert, alert_id)
        if alert is None:
            return
        if not alert.announced:
            alert.announced = True
            transaction.put(alert)
            queue_event(clinic, transaction, "alert.raised", alert)
        if not _is_to_go_out(alert):
            return
        now = clinic.now()
        next_look: datetime | None
        if (alert.calls, alert.patients, True) != seen:
            # The recipients were chosen for the alert as it was.
            next_look = now
        elif alert.escalates_at and now < alert.escalates_at and not alert.has_news:
            next_look = alert.escalates_at
        elif recipients:
            _call(clinic, transaction, alert, recipients)
            next_look = alert.escalates_at
        elif alert.status != "open":
            next_look = None
        else:
            wait = max((now - alert.raised_at) / 2, _SHORTEST_WAIT)
            next_look = now + min(wait, _LONGEST_WAIT[alert.severity])
        transaction.schedule(jobs.ANNOUNCE_ALERT, alert, next_look)

    clinic.store.change(work)


def _is_to_go_out(alert: Alert) -> bool:
    """News goes out also if the alert was taken meanwhile, since whoever took it knew less."""
    is_repeated = alert.severity == "urgent" or not alert.calls
    return alert.has_news or (alert.status == "open" and is_repeated)


def _call(
    clinic: Clinic, transaction: Transaction, alert: Alert, recipients: list[tuple[str, Channel]]
) -> None:
    now, urgent = clinic.now(), alert.severity == "urgent"
    for clinician_id, channel in recipients:
        queued = QueuedNotice(
            id=new_id(alert.id),
            clinician=clinician_id,
            channel=channel,
            created_at=now,
            alert=alert.id,
            urgent=urgent,
            repeat=0 if alert.has_news else alert.calls,
        )
        queue_notice(transaction, queued)
    if alert.calls == 1:
        queue_event(clinic, transaction, "alert.escalated", alert)
    alert.calls, alert.has_news = alert.calls + 1, False
    if urgent:
        # Whole milliseconds, as the job's own time is.
        due = now + clinic.settings.escalate_after
        alert.escalates_at = due.replace(microsecond=due.microsecond // 1000 * 1000)
    transaction.put(alert)


def _recipients(clinic: Clinic, alert: Alert) -> list[tuple[str, Channel]]:
    # While sending is halted, a text about it would fail like the rest.
    ways = by_every_channel if alert.severity == "urgent" else by_email
    wanted = _clinicians_concerned(clinic, alert)
    if alert.calls or not wanted or _is_from_their_own_phone(clinic, alert, wanted):
        wanted.append(clinic.profile.on_call)
    found = (who_answers_for(clinic, clinician_id, ways) for clinician_id in wanted)
    clinicians = {clinician.id: clinician for clinician in found if clinician}
    return [(c.id, channel) for c in clinicians.values() for channel in ways(clinic, c)]


def _is_from_their_own_phone(clinic: Clinic, alert: Alert, wanted: list[str | None]) -> bool:
    clinicians = clinic.store.get_many(Clinician, list(filter(None, wanted))).values()
    return any(c.phone and clinic.store.ref(Line, c.phone) == alert.line for c in clinicians)


def _clinicians_concerned(clinic: Clinic, alert: Alert) -> list[str | None]:
    """On a shared phone, those of everyone who may have written."""
    survey = clinic.store.get(Survey, alert.survey) if alert.survey else None
    others = [id for id in alert.patients if not survey or id != survey.patient]
    theirs = [patient.clinician for patient in clinic.store.get_many(Patient, others).values()]
    return [clinician_of(clinic, survey), *theirs] if survey else theirs
