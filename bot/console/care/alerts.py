"""Alerts: the list, and taking one on."""

from collections.abc import Sequence

from flask import Response, request

from bot.alerts.alert_status import Note, acknowledge_alert, resolve_alert
from bot.console.care.summaries import summary_html
from bot.console.forms import Form
from bot.console.muting import is_muted, press_mute
from bot.console.pages import CLINICIANS, found, go_to, page, paged
from bot.console.rendering import render
from bot.console.visitor import audit, current_user, flash
from bot.http.current_clinic import current_clinic
from bot.records.alerts import Alert
from bot.records.tasks import Task
from bot.store.records import stamp
from bot.texting.circuit_breaker import halted_by
from bot.views.alert_details import details_of, texts_of, urgent_alerts


@page("/alerts", CLINICIANS)
def alerts() -> Response:
    """What is urgent stays on top, whichever list is under it."""
    clinic, view = current_clinic(), request.args.get("view")
    if view == "all":
        listed = paged(Alert, descending=True)
    else:
        view = "acknowledged" if view == "acknowledged" else "open"
        listed = paged(Alert, "unresolved", ("attention", view), descending=True)
    loaded, pressing = stamp(clinic.now()), _pressing()
    on_top = {alert.id for alert in pressing}
    others = [alert for alert in listed.items if alert.id not in on_top]
    _audit_seen(pressing + others)
    return render(
        "care/alerts.html",
        pressing=details_of(clinic, pressing),
        others=details_of(clinic, others),
        listed=listed,
        view=view,
        loaded=loaded,
        unread=clinic.store.count(Task, "sentences"),
        counts={
            status: clinic.store.count(Alert, "unresolved", ("attention", status))
            for status in ("open", "acknowledged")
        },
    )


@page("/alerts/pressing", CLINICIANS, background=True)
def pressing_alerts() -> Response:
    pressing, loaded = _pressing(), request.args.get("loaded", "")
    _audit_seen([alert for alert in pressing if stamp(alert.raised_at) >= loaded])
    return render("care/pressing_alerts.html", pressing=details_of(current_clinic(), pressing))


@page("/alerts/<id>", CLINICIANS, "GET POST")
def show_alert(id: str) -> Response:
    clinic, alert, form = current_clinic(), found(Alert, id), Form()
    if form.submitted and form["last_text"] not in ("", _last_text(alert)):
        form.errors["note"] = "They have written again since you opened this. Read it first."
    elif form.submitted:
        with form:
            handle = _resolve if form["step"] == "resolve" else _acknowledge
            if done := handle(alert, form.read(Note).note):
                return done
            alert = found(Alert, id)
            form.errors["note"] = "Someone else got there first, so this note was not saved."
    [details] = details_of(clinic, [alert])
    survey = details.survey
    audit("Saw an alert", alert.patients)
    return render(
        "care/alert.html",
        details=details,
        texts=texts_of(clinic, alert),
        last_text=_last_text(alert),
        muted=is_muted(alert.line),
        form=form,
        survey=survey,
        summary=summary_html(survey) if survey and survey.has_answers else None,
    )


@page("/alerts/<id>/mute", CLINICIANS, "POST")
def mute_from_alert(id: str) -> Response:
    alert = found(Alert, id)
    press_mute(alert.line, f"alert {alert.reference}")
    return go_to("show_alert", id=alert.id)


def _last_text(alert: Alert) -> str:
    return str(max(alert.messages, default=""))


def _acknowledge(alert: Alert, note: str | None) -> Response | None:
    """None if the note was not saved, so that the page can give it back."""
    actor = current_user().actor
    taken = acknowledge_alert(current_clinic(), alert.id, actor, note).acknowledged
    if taken and (taken.by, taken.note) == (actor, note):
        audit("Acknowledged an alert", alert.patients)
        flash("Acknowledged. Resolve it once it is dealt with.")
    elif note:
        return None
    return go_to("show_alert", id=alert.id)


def _resolve(alert: Alert, note: str | None) -> Response | None:
    actor = current_user().actor
    ended = resolve_alert(current_clinic(), alert.id, actor, note).resolved
    if ended and (ended.by, ended.note) == (actor, note):
        audit("Resolved an alert", alert.patients)
        flash(f"Resolved alert {alert.reference}.")
        return go_to("alerts")
    return None if note else go_to("show_alert", id=alert.id)


def _pressing() -> list[Alert]:
    halt = halted_by(current_clinic())
    return [*urgent_alerts(current_clinic()), *([halt] if halt else [])]


def _audit_seen(alerts: Sequence[Alert]) -> None:
    if patients := [patient for alert in alerts for patient in alert.patients]:
        audit("Saw the list of alerts", patients)
