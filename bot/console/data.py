"""Results for research: an export, and item statistics."""

from collections.abc import Iterable, Sequence
from contextlib import ExitStack
from datetime import date
from tempfile import TemporaryFile
from typing import TYPE_CHECKING, Literal

from flask import Response, request
from pydantic import BaseModel
from werkzeug.wsgi import FileWrapper

from bot.console.charts import histogram
from bot.console.forms import Form
from bot.console.outreach.options import languages_of
from bot.console.pages import COORDINATORS, attachment, page
from bot.console.rendering import render
from bot.console.visitor import audit, flash
from bot.console.wording import today
from bot.http.current_clinic import current_clinic
from bot.records.campaigns import Campaign
from bot.research.selection import Selection
from flows.errors import Refused

if TYPE_CHECKING:
    from bot.research.export import Export

_WORKBOOK = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


class _Surveys(BaseModel):
    campaign: str | None = None
    questionnaire: str | None = None
    first_day: date | None = None
    last_day: date | None = None


class _File(BaseModel):
    people: Literal["deidentified", "identified"]
    kind: Literal["xlsx", "csv", "redcap"]
    codebook: bool = False


@page("/data", COORDINATORS, "GET POST")
def export_results() -> Response:
    form = Form({"people": "deidentified", "kind": "xlsx"})
    if form.submitted:
        with form:
            return _download(_selection(form), form.read(_File))
    return render("data/export.html", form=form, **_choices())


@page("/data/statistics", COORDINATORS)
def statistics() -> Response:
    from bot.research.statistics import stored_statistics

    form, figures = Form(request.args.to_dict()), None
    if request.args:
        with form:
            figures = stored_statistics(
                current_clinic(),
                _selection(form),
                version=form["version"] or None,
                language=form["language"] or None,
            )
    return render(
        "data/statistics.html", form=form, figures=figures, histogram=histogram, **_choices()
    )


def _selection(form: Form) -> Selection:
    return Selection(**form.read(_Surveys).model_dump())


def _choices() -> dict[str, object]:
    clinic = current_clinic()
    questionnaires = [clinic.library.find(id) for id in clinic.library.ids()]
    return {
        "campaigns": sorted(
            ((c.id, c.name) for c in clinic.store.each(Campaign)), key=lambda c: c[1]
        ),
        "questionnaires": [(one.id, one.title) for one in questionnaires],
        "languages": languages_of(clinic.library.ids()).items(),
    }


def _download(selection: Selection, file: _File) -> Response:
    from bot.research.export import Export

    clinic, hidden = current_clinic(), file.people == "deidentified"
    export = Export(clinic, selection, deidentified=hidden, redcap=file.kind == "redcap")
    if not any(selection.surveys(clinic)):
        raise Refused("No survey fits these choices. Widen the dates, or choose another campaign.")
    if file.codebook:
        return _csv(export.codebook(), "codebook")
    chosen = [
        f"{name.replace('_', ' ')} {value}" for name, value in vars(selection).items() if value
    ]
    audit(f"Exported {'de-' * hidden}identified results: {', '.join(chosen) or 'all'}")
    for note in export.notes:
        flash(f"About your download: {note}")
    name = "results-deidentified" if hidden else "results"
    return _workbook(export, name) if file.kind == "xlsx" else _csv(export.rows(), name)


def _csv(rows: Iterable[Sequence[object]], name: str) -> Response:
    from bot.base.tables import csv_bytes

    return attachment(csv_bytes(rows), "text/csv", f"{name}-{today()}.csv")


def _workbook(export: "Export", name: str) -> Response:
    """A workbook cannot be sent before it is whole, so it waits in a file that has no name."""
    with ExitStack() as on_failure:
        file = on_failure.enter_context(TemporaryFile())
        export.write(file, "xlsx")
        file.seek(0)
        on_failure.pop_all()
    return attachment(FileWrapper(file), _WORKBOOK, f"{name}-{today()}.xlsx")
