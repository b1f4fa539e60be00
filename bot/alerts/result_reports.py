"""What follows the end of a survey. A flagged result is one message: its summary."""

from datetime import timedelta

from bot.alerts.events import queue_event
from bot.alerts.failed_notices import tell_of_nobody
from bot.alerts.notice_queue import QueuedNotice, queue_notice
from bot.alerts.recipients import as_chosen, who_answers_for
from bot.alerts.summary import summary_of
from bot.alerts.summary.loader import changes_of
from bot.context import Clinic
from bot.records import jobs
from bot.records.alerts import Alert
from bot.records.clinicians import Clinician
from bot.records.patients import Patient
from bot.records.surveys import Survey
from bot.store.records import new_id
from bot.store.transaction import Transaction
from flows.conversation import Status

_SHORTEST_WAIT, _LONGEST_WAIT = timedelta(seconds=5), timedelta(hours=1)
# After this, a result with no open alert is old news, and stays in the console.
_WORTH_SENDING_FOR = timedelta(days=7)


def report_survey(clinic: Clinic, survey_id: str) -> None:
    survey = clinic.store.get(Survey, survey_id)
    if survey is None or survey.ended_at is None or survey.addressed:
        return
    if survey.results and not survey.reported and not _recipients(clinic, survey):
        tell_of_nobody(clinic, "A result", insist=False)

    def work(transaction: Transaction) -> None:
        current = transaction.get(Survey, survey_id)
        if current is None or current.addressed:
            return
        if not current.reported:
            _report(clinic, transaction, current)
        if not current.results:
            return
        recipients = _recipients(clinic, current)
        if not recipients:
            _wait_for_somebody(clinic, transaction, current)
            return
        current.addressed = True
        transaction.put(current)
        for clinician in recipients:
            if clinician.id not in current.told:
                _tell(clinic, transaction, current, clinician)

    clinic.store.change(work)


def _report(clinic: Clinic, transaction: Transaction, survey: Survey) -> None:
    """Happens once for each survey, in one commit."""
    survey.changes, survey.reported = changes_of(clinic, survey), True
    transaction.put(survey)
    if clinic.settings.fhir_url and survey.results:
        transaction.schedule(jobs.PUSH_RESULT, survey, clinic.now())
    completed = survey.status is Status.COMPLETED
    queue_event(clinic, transaction, "survey.completed" if completed else "survey.ended", survey)
    alert = transaction.get(Alert, survey.alert) if survey.alert else None
    if alert:
        queue_event(clinic, transaction, "alert.raised", alert)
    if any(change.is_real_worsening for change in survey.changes):
        _alert_worsening(clinic, transaction, survey, alert)


def _alert_worsening(
    clinic: Clinic, transaction: Transaction, survey: Survey, alert: Alert | None
) -> None:
    if alert is None or alert.status != "open":
        alert = Alert(
            id=new_id(survey.id),
            kind="result",
            severity="attention",
            reasons=[],
            raised_at=clinic.now(),
            patients=[survey.patient],
            survey=survey.id,
            line=survey.line,
        )
        survey.alert = alert.id
        queue_event(clinic, transaction, "alert.raised", alert)
    summary = summary_of(clinic, survey)
    alert.reasons = [
        f"{point.text}. {point.score.change.in_words}"
        if point.kind == "worsening" and point.score and point.score.change
        else point.text
        for point in summary.points
        if point.severity and point.kind in ("answer", "worsening", "score")
    ]
    transaction.put(alert)


def _recipients(clinic: Clinic, survey: Survey) -> list[Clinician]:
    """Returns whoever answers for the survey's own visit, and for each visit that shares it."""
    others = (visit.clinician for visit in survey.also_for if visit.clinician)
    named = dict.fromkeys([clinician_of(clinic, survey), *others])
    return list(filter(None, (who_answers_for(clinic, each, as_chosen) for each in named)))


def clinician_of(clinic: Clinic, survey: Survey) -> str | None:
    """Returns the survey's clinician, or else the one that the patient has now."""
    if survey.clinician and clinic.store.has(Clinician, survey.clinician):
        return survey.clinician
    patient = clinic.store.get(Patient, survey.patient)
    return patient.clinician if patient else None


def _tell(clinic: Clinic, transaction: Transaction, survey: Survey, clinician: Clinician) -> None:
    survey.told.append(clinician.id)
    at_once = clinician.notify == "all" or (
        clinician.notify != "digest" and (survey.alert or _needs_reading(clinic, survey))
    )
    for_digest = [None] if clinician.takes_digest else []
    for channel in as_chosen(clinic, clinician) if at_once else for_digest:
        queued = QueuedNotice(
            id=new_id(survey.id),
            clinician=clinician.id,
            channel=channel,
            created_at=clinic.now(),
            survey=survey.id,
            alert=survey.alert,
        )
        queue_notice(transaction, queued)


def _needs_reading(clinic: Clinic, survey: Survey) -> bool:
    """Tells whether a result with no alert holds something that only a person can judge."""
    summary = summary_of(clinic, survey)
    return bool(summary.flags or summary.has_words_to_read or summary.without_rules)


def _wait_for_somebody(clinic: Clinic, transaction: Transaction, survey: Survey) -> None:
    now = clinic.now()
    waited = now - (survey.ended_at or now)
    alert = transaction.get(Alert, survey.alert) if survey.alert else None
    if waited < _WORTH_SENDING_FOR or (alert and alert.status == "open"):
        wait = min(max(waited, _SHORTEST_WAIT), _LONGEST_WAIT)
        transaction.schedule(jobs.REPORT_SURVEY, survey, now + wait)
