"""Pages for what went wrong."""

from flask import Response, g
from werkzeug.exceptions import HTTPException

from bot.console.rendering import render
from bot.console.visitor import with_cookie
from bot.http.browsers import protect
from bot.store import StoreUnavailable, Unreadable

_EXPLANATIONS = {
    400: ("That did not go through", "The page was out of date. Go back, reload it and try again."),
    403: ("You cannot open this page", "Your role does not include it. An admin can change that."),
    404: ("Page not found", "If you typed or pasted the address, check that it is complete."),
    405: ("Page not found", "This address only works from a button in the console."),
    409: ("That cannot be done", ""),
    413: ("That is too large", "Nothing was saved. Go back and send a smaller file or less text."),
    500: ("Something went wrong", "Try again. If it goes on, tell whoever runs Previsit for you."),
    503: (
        "Previsit cannot reach its records",
        "Try again in a minute. If you were saving something, check whether it was saved.",
    ),
}


def error_page(status: int, detail: str = "") -> Response:
    if status >= 500:
        g.signed_in = None  # The menu and the banner need the store, which may be the cause.
    heading, advice = _EXPLANATIONS.get(status, _EXPLANATIONS[500 if status >= 500 else 400])
    try:
        response = render("error.html", heading=heading, detail=detail, advice=advice)
    except (StoreUnavailable, Unreadable):
        return error_page(503)
    response.status_code = status
    if status == 503:
        response.headers["Retry-After"] = "5"
    return response


def http_error_page(error: HTTPException) -> Response:
    """For errors that reach the application, such as an address that no page has."""
    return protect(with_cookie(error_page(error.code or 500)))
