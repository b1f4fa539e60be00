"""The page behind the link in a text or e-mail. It never says who the patient is."""

from flask import Blueprint, Response, redirect, request
from werkzeug.wrappers import Response as AnyResponse

from bot.alerts.alert_status import acknowledge_alert
from bot.alerts.links import Link, read_link
from bot.alerts.notices import STYLES, Notice, local, notice_of_alert, notice_of_result, render
from bot.alerts.summary.words import moment
from bot.context import Clinic
from bot.http.browsers import protect
from bot.http.current_clinic import current_clinic
from bot.records.alerts import Alert
from bot.records.clinicians import Clinician
from bot.records.surveys import Survey

LONGEST_NOTE = 2000
_LARGEST_FORM_BYTES = 50_000


def link_pages() -> Blueprint:
    pages = Blueprint("links", __name__, url_prefix="/r", static_folder=STYLES)
    pages.add_url_rule("/<token>", "show", _show)
    pages.add_url_rule("/<token>", "acknowledge", _acknowledge, methods=["POST"])
    pages.after_request(_keep_private)
    return pages


def _show(token: str) -> Response:
    clinic = current_clinic()
    link = read_link(clinic, token)
    notice = _notice(clinic, link) if link else None
    if link is None or notice is None:
        return _gone(clinic, link)
    handling = notice.alert and (notice.alert.resolved or notice.alert.acknowledged)
    page = render(
        clinic,
        "notice_page.html",
        title=notice.title,
        notice=notice,
        brief=link.by_text,
        handled_by=handling and f"{handling.by}, {moment(local(clinic, handling.at))}",
        longest_note=LONGEST_NOTE,
    )
    return Response(page)


def _acknowledge(token: str) -> AnyResponse:
    """Acknowledges the alert behind a link.

    The token is the proof: no cookie is involved, so there is no request to forge.
    """
    clinic = current_clinic()
    link = read_link(clinic, token)
    notice = _notice(clinic, link) if link else None
    if link is None or notice is None:
        return _gone(clinic, link)
    if notice.alert and link.place is not None:
        request.max_content_length = _LARGEST_FORM_BYTES
        note = request.form.get("note", "").strip()[:LONGEST_NOTE] or None
        clinician_id = notice.alert.notified[link.place].clinician
        clinician = clinic.store.get(Clinician, clinician_id)
        by = f"{clinician.name if clinician else clinician_id} (by link)"
        acknowledge_alert(clinic, notice.alert.id, by, note)
    return redirect(token, 303)


def _notice(clinic: Clinic, link: Link) -> Notice | None:
    if link.expires_at <= clinic.now():
        return None
    alert, survey_id = None, link.subject
    if link.place is not None:
        alert = clinic.store.get(Alert, link.subject)
        if alert is None or link.place >= len(alert.notified):
            return None
        if not alert.goes_with_summary:
            return notice_of_alert(clinic, alert)
        survey_id = alert.survey or ""
    survey = clinic.store.get(Survey, survey_id)
    return notice_of_result(clinic, survey, alert) if survey else None


def _gone(clinic: Clinic, link: Link | None) -> Response:
    title = "This link has expired" if link else "This link is not complete"
    page = render(clinic, "gone_page.html", title=title, console=f"{clinic.settings.url}/console")
    return Response(page, 410 if link else 404)


def _keep_private(response: Response) -> Response:
    protect(response).headers["Referrer-Policy"] = "no-referrer"
    return response
