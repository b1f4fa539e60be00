"""Serves the form at /s/<token>. Opening a link changes nothing, since phones preview links.

Its addresses are relative, so that it also works where PREVISIT_URL has a path.
"""

import hmac
import logging
from urllib.parse import urlsplit

from flask import Blueprint, Response, request, send_file
from werkzeug.exceptions import HTTPException

from bot.context import Clinic
from bot.http.browsers import (
    STATIC_LIFETIME,
    comes_from_another_site,
    protect,
    see_other,
    set_cookie,
)
from bot.http.current_clinic import current_clinic
from bot.records.surveys import SURVEY_ID_LENGTH, Survey
from bot.store import StoreUnavailable
from bot.texting.staff_requests import link_token
from bot.webform.form_posts import Outcome, Press, take_press
from bot.webform.screens import STYLE_SHEET, Screens, problem_page

COOKIE = "previsit_form"
_LARGEST_FORM_BYTES = 100_000
# What a messaging app may take into a link from the sentence around it.
_PUNCTUATION = ".,;:!)"

log = logging.getLogger(__name__)


def form_routes() -> Blueprint:
    routes = Blueprint("form", __name__, url_prefix="/s")

    @routes.get("/form.css")
    def style_sheet() -> Response:
        return send_file(STYLE_SHEET, max_age=int(STATIC_LIFETIME.total_seconds()))

    @routes.route("/<token>", methods=["GET", "POST"])
    def form(token: str) -> Response:
        clinic = current_clinic()
        try:
            return protect(_answer(clinic, token))
        except StoreUnavailable:
            log.warning("the store is unavailable")
            return protect(problem_page(clinic, "web_trouble", 503))
        except HTTPException as error:
            return protect(problem_page(clinic, "web_trouble", error.code or 400))

    return routes


def _answer(clinic: Clinic, token: str) -> Response:
    tidy = token.rstrip(_PUNCTUATION).lower()
    survey_id = tidy[:SURVEY_ID_LENGTH]
    survey = (
        clinic.store.get(Survey, survey_id) if _same(tidy, link_token(clinic, survey_id)) else None
    )
    if survey is None:
        return problem_page(clinic, "web_unknown", 404)
    if tidy != token:
        return see_other(tidy)
    proof = clinic.store.sealer.digest("form cookie", survey.id, 16)
    is_known = _same(request.cookies.get(COOKIE, ""), proof)
    if request.method != "POST":
        return Screens(clinic, survey, is_known=is_known, unread="kept" in request.args).current()
    if comes_from_another_site():
        return see_other(token)

    press = _press()
    outcome = take_press(clinic, survey, press, is_known=is_known)
    if outcome.identified:
        # If the cookie does not come back with this address, the page says that it is needed.
        response = see_other(_next_page(token, outcome))
        set_cookie(response, COOKIE, proof, urlsplit(clinic.settings.url).path + request.path)
        return response
    if not outcome.emergency and not outcome.error:
        return see_other(_next_page(token, outcome))
    survey = clinic.store.get(Survey, survey.id) or survey
    screens = Screens(clinic, survey, is_known=is_known, unread=outcome.unread)
    if outcome.emergency:
        return screens.emergency(outcome.emergency)
    return screens.current(outcome.error, press.values)


def _next_page(token: str, outcome: Outcome) -> str:
    notes = {"known": outcome.identified, "stale": outcome.out_of_date, "kept": outcome.unread}
    query = "&".join(name for name, holds in notes.items() if holds)
    return f"{token}?{query}" if query else token


def _press() -> Press:
    request.max_content_length = _LARGEST_FORM_BYTES
    form = request.form
    return Press(
        button=form.get("button", "next"),
        place=form.get("place", ""),
        values=form.getlist("answer"),
        wrong_years=form.get("wrong_years"),
        language=form.get("language"),
    )


def _same(given: str, expected: str) -> bool:
    return hmac.compare_digest(given.encode(), expected.encode())
