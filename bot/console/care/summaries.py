"""The summary that e-mails carry, inside a page of the console."""

from functools import cache
from typing import Any, NamedTuple

from markupsafe import Markup

from bot.alerts.summary import summary_of
from bot.alerts.summary.background import Background, background_of
from bot.base.templates import templates_of
from bot.console.pages import ADMINS, CLINICIANS, link
from bot.console.visitor import current_user
from bot.http.current_clinic import current_clinic
from bot.records.surveys import Survey

_NEXT_FOR_AN_ALERT = {
    "open": "Take it on",
    "acknowledged": "Resolve it",
    "resolved": "See the alert",
}


class _Link(NamedTuple):
    address: str
    words: str


def summary_html(survey: Survey, background: Background | None = None) -> Markup:
    """Without who it is, which the page says above it."""
    clinic, role = current_clinic(), current_user().role
    background = background or background_of(clinic, survey.patient)
    summary = summary_of(clinic, survey, background).model_copy(update={"patient": None})
    links = {
        alert.id: _Link(link("show_alert", id=alert.id), _NEXT_FOR_AN_ALERT[alert.status])
        for alert in background.alerts
        if role in CLINICIANS
    }
    for name in summary.without_rules if role in ADMINS else ():
        links[name] = _Link(link("edit_thresholds", name=name), f"Set rules for {name}")
    return Markup(_macros().summary_body(summary, heading=2, links=links))


@cache
def _macros() -> Any:
    return templates_of("bot.alerts").get_template("summary.html").module
