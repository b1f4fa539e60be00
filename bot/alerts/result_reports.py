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
from bot.records.clinicians import Channel, Clinician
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
    clinician = _clinician_for(clinic, survey) if survey.results else None
    channels = as_chosen(clinic, clinician) if clinician else []
    if survey.results and not clinician and not survey.reported:
        tell_of_nobody(clinic, "A result", insist=False)

    def work(transaction: Transaction) -> None:
        current = transaction.get(Survey, survey_id)
        if current is None or current.addressed:
            return
        if not current.reported:
            _report(clinic, transaction, current)
        if clinician:
            _address(clinic, transaction, current, clinician, channels)
        elif current.results:
            _wait_for_somebody(clinic, transaction, current)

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
    if any(change.real and change.direction == "worse" for change in survey.changes):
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
    alert.reasons += [
        f"{score.name}: {score.in_words}. {score.change.in_words}"
        for score in summary_of(clinic, survey).scores
        if score.change and score.change.is_real_worsening
    ]
    transaction.put(alert)


def _clinician_for(clinic: Clinic, survey: Survey) -> Clinician | None:
    return who_answers_for(clinic, clinician_of(clinic, survey), as_chosen)


def clinician_of(clinic: Clinic, survey: Survey) -> str | None:
    """The patient may have been given a clinician since the survey was sent."""
    if survey.clinician and clinic.store.has(Clinician, survey.clinician):
        return survey.clinician
    patient = clinic.store.get(Patient, survey.patient)
    return patient.clinician if patient else None


def _address(
    clinic: Clinic,
    transaction: Transaction,
    survey: Survey,
    clinician: Clinician,
    channels: list[Channel],
) -> None:
    survey.addressed = True
    transaction.put(survey)
    at_once = clinician.notify == "all" or (survey.alert and clinician.notify != "digest")
    for_digest = [None] if clinician.takes_digest else []
    for channel in channels if at_once else for_digest:
        queued = QueuedNotice(
            id=new_id(survey.id),
            clinician=clinician.id,
            channel=channel,
            created_at=clinic.now(),
            survey=survey.id,
            alert=survey.alert,
        )
        queue_notice(transaction, queued)


def _wait_for_somebody(clinic: Clinic, transaction: Transaction, survey: Survey) -> None:
    now = clinic.now()
    waited = now - (survey.ended_at or now)
    alert = transaction.get(Alert, survey.alert) if survey.alert else None
    if waited < _WORTH_SENDING_FOR or (alert and alert.status == "open"):
        wait = min(max(waited, _SHORTEST_WAIT), _LONGEST_WAIT)
        transaction.schedule(jobs.REPORT_SURVEY, survey, now + wait)
