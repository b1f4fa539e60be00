"""Sends a queued notice. It is deleted only afterwards, so a crash cannot lose it."""

from bot.alerts.failed_notices import tell_staff
from bot.alerts.links import LIFETIME, Link, address_of
from bot.alerts.notice_queue import QueuedNotice, place_of
from bot.alerts.notices import (
    Letter,
    Notice,
    as_letter,
    as_text,
    notice_of_alert,
    notice_of_result,
)
from bot.channels.email import MailFailed, send_mail
from bot.context import Clinic
from bot.records.alerts import Alert
from bot.records.clinicians import Clinician
from bot.records.surveys import Survey
from bot.texting.line_change import LineChange, change_line
from bot.texting.staff_replies import expect_reply

# About half a minute. The tries go on after staff are told.
_URGENT_FAILURES_TO_TELL = 5


def mail_staff(clinic: Clinic, queued_id: str) -> None:
    """E-mails one summary or alert."""
    store = clinic.store
    queued = store.get(QueuedNotice, queued_id)
    if queued is None:
        return
    if queued.day:
        # Format 1 queued a digest under this job.
        store.change(lambda change: change.schedule(queued.job, queued, clinic.now()))
        return
    clinician = store.get(Clinician, queued.clinician)
    if clinician and (found := _notice(clinic, queued)):
        mail_letter(clinic, queued, clinician, as_letter(clinic, *found))
    store.delete(QueuedNotice, queued_id)


def text_staff(clinic: Clinic, queued_id: str) -> None:
    """Puts the text on the clinician's line, which sees to it from there."""
    queued = clinic.store.get(QueuedNotice, queued_id)
    if queued is None:
        return
    clinician = clinic.store.get(Clinician, queued.clinician)
    if clinician and clinician.phone and (found := _notice(clinic, queued)):
        notice, link = found
        put_text(clinic, queued, clinician.phone, as_text(clinic, notice, link), notice.reference)
    clinic.store.delete(QueuedNotice, queued_id)


def put_text(clinic: Clinic, queued: QueuedNotice, phone: str, body: str, reference: str) -> None:
    """Stores the text of a queued notice on a clinician's line, once however often it is called."""
    idempotency_key = f"delivery:{queued.sending_id}"

    def write(change: LineChange) -> None:
        if change.remembered is not None or change.line.opted_out:
            change.leave_unchanged()
            return
        message = change.write(body, "staff_urgent" if queued.urgent else "staff")
        message.alert = queued.alert
        message.window = None if queued.urgent else clinic.profile.timezone
        expect_reply(change, queued.clinician, message, reference)
        change.transaction.remember(change.line, idempotency_key, str(message.number))

    change_line(clinic, phone, write, idempotency_key)


def _notice(clinic: Clinic, queued: QueuedNotice) -> tuple[Notice, str] | None:
    """With its link. None if it is no longer wanted."""
    by_text = queued.channel == "text"
    full = not by_text and clinic.settings.email_detail == "full"
    alert = clinic.store.get(Alert, queued.alert) if queued.alert else None
    survey = clinic.store.get(Survey, queued.survey) if queued.survey else None
    start = clinic.now()
    if survey:
        notice = notice_of_result(clinic, survey, alert, full=full)
        subject, start = survey.id, max(start, survey.last_visit_at or start)
    elif alert and not queued.survey and not _is_overtaken(queued, alert):
        notice = notice_of_alert(clinic, alert, repeated=queued.repeat > 0, full=full)
    else:
        return None
    place = place_of(queued, alert) if alert else None
    if alert and place is not None:
        subject = alert.id
    return notice, address_of(clinic, Link(subject, by_text, start + LIFETIME, place))


def _is_overtaken(queued: QueuedNotice, alert: Alert) -> bool:
    """A mail server that comes back must not pour out every repeat."""
    return queued.repeat > 0 and (alert.status != "open" or queued.repeat + 1 < alert.calls)


def mail_letter(clinic: Clinic, queued: QueuedNotice, clinician: Clinician, letter: Letter) -> None:
    """Sends the e-mail of a queued notice, and tells staff if it keeps failing."""
    try:
        send_mail(
            clinic.settings,
            to=clinician.email or "",
            subject=letter.subject,
            text=letter.text,
            html=letter.html,
            message_id=f"previsit.{queued.sending_id}",
        )
    except MailFailed as fault:
        failures = queued.failures + 1
        clinic.store.update(QueuedNotice, queued.id, lambda d: setattr(d, "failures", failures))
        if failures >= queued.job.most_tries:
            advice = f"E-mail to {clinician.name} did not go. {fault} Mark this done to try again."
            tell_staff(clinic, advice)
        elif queued.urgent and failures == _URGENT_FAILURES_TO_TELL:
            tell_staff(clinic, f"An urgent e-mail to {clinician.name} has not gone yet. {fault}")
        raise
