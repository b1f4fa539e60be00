"""Serves the declared pages under /console. No other route pays for sessions or CSRF."""

import logging
from functools import partial
from importlib import import_module

from flask import Blueprint, Response, make_response, request, send_from_directory
from werkzeug.exceptions import HTTPException

from bot.access.sessions import keep_alive
from bot.base.errors import NotFound
from bot.console.errors import error_page
from bot.console.navigation import home_of
from bot.console.pages import PAGES, ConsolePage, MergedAway, go_to
from bot.console.rendering import STATIC
from bot.console.visitor import PREFIX, flash, is_forged, signed_in, visitor, with_cookie
from bot.http.browsers import STATIC_LIFETIME, protect, see_other
from bot.http.current_clinic import current_clinic
from bot.records.patients import Patient
from bot.store import StoreUnavailable, Unreadable
from bot.store.store import BadCursor
from flows.errors import Refused

# The modules in this package that declare pages.
_MODULES = (
    "signing_in",
    "passwords",
    "account",
    "banner",
    "admin.users",
    "admin.clinicians",
    "admin.thresholds",
    "admin.answer_flags",
    "admin.danger_words",
    "admin.high_risk",
    "admin.tokens",
    "admin.audit_log",
    "outreach.patients",
    "outreach.patient_status",
    "outreach.merging",
    "outreach.visits",
    "outreach.contact_forms",
    "outreach.inbox",
    "outreach.rosters",
    "outreach.campaigns",
    "outreach.campaign_builder",
    "outreach.questionnaires",
    "outreach.questionnaire_upload",
    "outreach.wording_sheets",
    "admin.privacy",
    "admin.status",
    "care.today",
    "care.alerts",
    "care.patient",
    "care.search",
    "care.notifications",
    "data",
)

log = logging.getLogger(__name__)


def console_routes() -> Blueprint:
    routes = Blueprint("console", __name__)
    for module in _MODULES:
        import_module(f"bot.console.{module}")
    for page in PAGES:
        routes.add_url_rule(
            PREFIX + page.path,
            page.view.__name__,
            partial(_serve, page),
            methods=page.methods,
            strict_slashes=False,
        )
    routes.add_url_rule("/", "root", lambda: see_other(PREFIX))
    routes.add_url_rule(f"{PREFIX}/static/<name>", "static_file", _static_file)
    return routes


def _static_file(name: str) -> Response:
    return send_from_directory(STATIC, name, max_age=int(STATIC_LIFETIME.total_seconds()))


def _serve(page: ConsolePage, /, **parts: str) -> Response:
    try:
        response = _answer(page, parts)
    except StoreUnavailable:
        log.warning("the store is unavailable")
        response = error_page(503)
    except Unreadable as refusal:
        response = error_page(500, str(refusal))
    except (NotFound, BadCursor) as refusal:
        response = error_page(404, str(refusal))
    except Refused as refusal:
        response = error_page(409, str(refusal))
    except HTTPException as error:
        response = error_page(error.code or 500)
    return protect(with_cookie(response))


def _answer(page: ConsolePage, parts: dict[str, str]) -> Response:
    user, reading = visitor(), request.method in ("GET", "HEAD")
    if user is None and None not in page.roles:
        if page.background:
            return Response(status=401)
        wanted = request.full_path.rstrip("?") if reading and page.path else None
        return go_to("log_in", next=wanted)
    if user and user.role not in page.roles:
        return error_page(403) if page.path else see_other(home_of(user))
    if not reading:
        request.max_content_length = page.largest_body
        if is_forged():
            return error_page(400)
    if user and not page.background and (found := signed_in()):
        keep_alive(current_clinic(), found)
    try:
        return make_response(page.view(**parts))
    except MergedAway as merged:
        flash(f"That record was merged into this one.{'' if reading else ' Nothing was saved.'}")
        return go_to("show_patient", ref=current_clinic().store.ref(Patient, merged.kept))
