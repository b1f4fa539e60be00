"""The scores at which a questionnaire raises an alert."""

import math
from dataclasses import dataclass

from flask import Response

from bot.base.errors import Invalid
from bot.console.forms import Form
from bot.console.pages import ADMINS, go_to, page
from bot.console.rendering import render
from bot.console.visitor import audit, flash
from bot.http.current_clinic import current_clinic
from flows.catalog import builtin_ids, builtin_questionnaire
from flows.questionnaire import Questionnaire
from flows.thresholds import thresholds, with_thresholds
from scoring.flags import Threshold
from scoring.items import Range


@dataclass(frozen=True)
class _Row:
    scale: str
    title: str
    range: Range | None
    threshold: Threshold
    shipped: Threshold | None


@page("/admin/thresholds", ADMINS)
def alert_thresholds() -> Response:
    library = current_clinic().library
    listed = [(one, rows) for one in map(library.find, library.ids()) if (rows := _rows(one))]
    return render("admin/thresholds.html", questionnaires=listed)


@page("/admin/thresholds/<name>", ADMINS, "GET POST")
def edit_thresholds(name: str) -> Response:
    library = current_clinic().library
    questionnaire = library.find(name)
    rows = _rows(questionnaire)
    form = Form({f"limit-{row.scale}": f"{row.threshold.limit:.15g}" for row in rows})
    if form.submitted:
        limits = {}
        for row in rows:
            with form:
                limits[row.scale] = _read_limit(form, row)
        if not form.errors:
            with form:
                library.save(with_thresholds(questionnaire, limits))
                for row in rows:
                    if (limit := limits[row.scale]) != (before := row.threshold.limit):
                        audit(f"Changed the threshold of {name} {row.scale}: {before} to {limit}")
                flash("Saved. Surveys that are already sent keep the thresholds they began with.")
                return go_to("alert_thresholds")
    return render("admin/threshold.html", form=form, questionnaire=questionnaire, rows=rows)


def _rows(questionnaire: Questionnaire) -> list[_Row]:
    is_ours = questionnaire.id in builtin_ids()
    shipped = thresholds(builtin_questionnaire(questionnaire.id)) if is_ours else {}
    return [
        _Row(s.id, s.title, questionnaire.range_of(s), s.alert, shipped.get(s.id))
        for s in questionnaire.scales
        if s.alert
    ]


def _read_limit(form: Form, row: _Row) -> float:
    field = f"limit-{row.scale}"
    try:
        limit = float(form[field].replace(",", "."))
    except ValueError:
        limit = math.nan
    if not math.isfinite(limit):
        raise Invalid(field, "Give a number.")
    if row.range and not row.range[0] <= limit <= row.range[1]:
        raise Invalid(field, f"Give a number from {row.range[0]:g} to {row.range[1]:g}.")
    return int(limit) if limit.is_integer() else limit
