"""The summary that e-mails carry, inside a page of the console."""

from functools import cache
from typing import Any

from markupsafe import Markup

from bot.alerts.summary import summary_of
from bot.base.templates import templates_of
from bot.http.current_clinic import current_clinic
from bot.records.surveys import Survey


def summary_html(survey: Survey) -> Markup:
    """Without who it is, which the page says above it."""
    summary = summary_of(current_clinic(), survey).model_copy(update={"patient": None})
    return Markup(_macros().summary_body(summary, heading=2))


@cache
def _macros() -> Any:
    return templates_of("bot.alerts").get_template("summary.html").module
