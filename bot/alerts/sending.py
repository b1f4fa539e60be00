"""Sends a delivery. It is deleted only afterwards, so a crash can double it but never lose it."""

from bot.alerts.alerts import Alert
from bot.alerts.deliveries import Delivery, place_of
from bot.alerts.digest import digest_of
from bot.alerts.links import LIFETIME, Link, address_of
from bot.alerts.mail import MailFailed, send_mail
from bot.alerts.notices import (
    Letter,
    Notice,
    as_letter,
    as_text,
    notice_of_alert,
    notice_of_result,
)
from bot.alerts.replies import expect_reply
from bot.alerts.trouble import tell_staff
from bot.clinic.clinicians import Clinician
from bot.clinic.surveys import Survey
from bot.context import Clinic
from bot.texting.line_change import LineChange, change_line

# About half a minute. The tries go on after staff are told.
_URGENT_FAILURES_TO_TELL = 5


def mail_staff(clinic: Clinic, delivery_id: str) -> None:
    store = clinic.store
    delivery = store.get(Delivery, delivery_id)
    if delivery is None:
        return
    clinician = store.get(Clinician, delivery.clinician)
    if clinician and delivery.day:
        if digest := digest_of(clinic, clinician, delivery.day):
            _mail(clinic, delivery, digest.recipient, digest.letter)
            for held in digest.covers:
                store.delete(Delivery, held)
    elif clinician and (found := _notice(clinic, delivery)):
        _mail(clinic, delivery, clinician, as_letter(clinic, *found))
    store.delete(Delivery, delivery_id)


def text_staff(clinic: Clinic, delivery_id: str) -> None:
    """Puts the text on the clinician's line, which sees to it from there."""
    delivery = clinic.store.get(Delivery, delivery_id)
    if delivery is None:
        return
    clinician = clinic.store.get(Clinician, delivery.clinician)
    if clinician and clinician.phone and (found := _notice(clinic, delivery)):
        notice, link = found
        body, mark = as_text(clinic, notice, link), f"delivery:{delivery.id}"

        def write(change: LineChange) -> None:
            if change.mark is not None or change.line.opted_out:
                change.leave_unchanged()
                return
            message = change.write(body, "staff_urgent" if delivery.urgent else "staff")
            message.alert = delivery.alert
            message.window = None if delivery.urgent else clinic.settings.timezone
            expect_reply(change, delivery.clinician, message, notice.reference)
            change.transaction.mark(change.line, mark, str(message.number))

        change_line(clinic, clinician.phone, write, mark)
    clinic.store.delete(Delivery, delivery_id)


def _notice(clinic: Clinic, delivery: Delivery) -> tuple[Notice, str] | None:
    """With its link. None if it is no longer wanted."""
    by_text = delivery.channel == "text"
    full = not by_text and clinic.settings.email_detail == "full"
    alert = clinic.store.get(Alert, delivery.alert) if delivery.alert else None
    survey = clinic.store.get(Survey, delivery.survey) if delivery.survey else None
    start = clinic.now()
    if survey:
        notice = notice_of_result(clinic, survey, alert, full=full)
        subject, start = survey.id, max(start, survey.visit_at or start)
    elif alert and not delivery.survey and not _is_overtaken(delivery, alert):
        notice = notice_of_alert(clinic, alert, repeated=delivery.repeat > 0, full=full)
    else:
        return None
    place = place_of(delivery, alert) if alert else None
    if alert and place is not None:
        subject = alert.id
    return notice, address_of(clinic, Link(subject, by_text, start + LIFETIME, place))


def _is_overtaken(delivery: Delivery, alert: Alert) -> bool:
    """A mail server that comes back must not pour out every repeat."""
    return delivery.repeat > 0 and (alert.status != "open" or delivery.repeat + 1 < alert.calls)


def _mail(clinic: Clinic, delivery: Delivery, clinician: Clinician, letter: Letter) -> None:
    try:
        send_mail(
            clinic.settings,
            to=clinician.email or "",
            subject=letter.subject,
            text=letter.text,
            html=letter.html,
            message_id=f"previsit.{delivery.id}",
        )
    except MailFailed as fault:
        failures = delivery.failures + 1
        clinic.store.update(Delivery, delivery.id, lambda d: setattr(d, "failures", failures))
        if failures >= delivery.job.most_tries:
            advice = f"E-mail to {clinician.name} did not go. {fault} Mark this done to try again."
            tell_staff(clinic, advice)
        elif delivery.urgent and failures == _URGENT_FAILURES_TO_TELL:
            tell_staff(clinic, f"An urgent e-mail to {clinician.name} has not gone yet. {fault}")
        raise
