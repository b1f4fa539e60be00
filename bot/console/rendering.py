"""Turns a template into a page."""

import re
from collections.abc import Collection, Sequence
from functools import cache
from pathlib import Path
from urllib.parse import urlencode

from flask import Response, request
from jinja2 import Environment
from markupsafe import Markup, escape

from bot.alerts.recipients import paging_fault
from bot.base.templates import templates_of, version_of
from bot.channels.sms.error_codes import remedy_for
from bot.console.forms import Form
from bot.console.navigation import home_of, may_open, menu_for
from bot.console.pages import link
from bot.console.visitor import PREFIX, csrf_token, take_flashes, visitor
from bot.console.wording import FILTERS
from bot.http.current_clinic import current_clinic
from bot.records.alerts import Alert

STATIC = Path(__file__).parent / "static"

_CELL = re.compile(r"<t[dh]\b")


def render(template: str, /, **values: object) -> Response:
    """The status is 422 if a form among the values has errors."""
    forms = [value for value in values.values() if isinstance(value, Form) and value.errors]
    clinic = current_clinic()
    shared = {
        "user": visitor(),
        "settings": clinic.settings,
        "profile": clinic.profile,
        "faulty_forms": forms,
    }
    html = _environment().get_template(template).render(shared | values)
    return Response(html, 422 if forms else 200, mimetype="text/html")


@cache
def _environment() -> Environment:
    environment = templates_of("bot.console")
    environment.filters.update(FILTERS, labelled=_labelled)
    environment.globals.update(
        request=request,
        link=link,
        static=_static,
        with_query=_with_query,
        ref=lambda record: current_clinic().store.ref_of(record),
        now=lambda: current_clinic().now(),
        csrf_token=csrf_token,
        take_flashes=take_flashes,
        menu_for=menu_for,
        home_of=home_of,
        may_open=may_open,
        why_undelivered=lambda code: remedy_for(code).explanation,
        paging_fault=lambda: paging_fault(current_clinic()),
        open_urgent_alerts=lambda: current_clinic().store.count(
            Alert, "unresolved", ("urgent", "open")
        ),
    )
    environment.globals["ui"] = environment.get_template("ui.html").module
    environment.globals["field"] = environment.get_template("fields.html").module
    return environment


def _static(name: str) -> str:
    return f"{PREFIX}/static/{name}?v={version_of(STATIC / name)}"


def _with_query(**changes: str | None) -> str:
    """This page's address, with parts of its query changed or, by None, dropped."""
    query = {name: value for name, value in (request.args.to_dict() | changes).items() if value}
    return f"{request.path}?{urlencode(query)}" if query else request.path


def _labelled(row: Markup, headings: Sequence[str], numbers: Collection[str]) -> Markup:
    """Gives each cell its column's heading, which a narrow screen shows beside it."""
    remaining = iter(headings)

    def label(cell: re.Match[str]) -> str:
        heading = next(remaining, "")
        return f'{cell[0]} data-label="{escape(heading)}"{" data-number" * (heading in numbers)}'

    return Markup(_CELL.sub(label, str(escape(row))))
