"""Uploading a roster, matching its columns, seeing what it would do, and confirming it."""

from contextlib import suppress
from datetime import timedelta
from typing import TYPE_CHECKING

from flask import Response

from bot.base.errors import Invalid
from bot.console.forms import Form
from bot.console.outreach.files import keep_chosen_file
from bot.console.pages import COORDINATORS, found, go_to, page, paged
from bot.console.rendering import render
from bot.console.visitor import audit, current_user, flash
from bot.http.current_clinic import current_clinic
from bot.planning.costs import cost_of

if TYPE_CHECKING:
    from bot.rosters.uploads.records import RosterUpload

# Lower than the command line's, since the store holds an upload in its memory.
LARGEST_MEGABYTES = 50
_STALLED_AFTER = timedelta(minutes=2)


@page("/rosters", COORDINATORS, "GET POST", largest_body=LARGEST_MEGABYTES * 1024 * 1024)
def rosters() -> Response:
    from bot.rosters.uploads.records import RosterUpload
    from bot.rosters.uploads.steps import take_up_roster

    form = Form()
    if form.submitted:
        with form:
            upload = take_up_roster(current_clinic(), keep_chosen_file(), current_user().name)
            audit("Uploaded a roster")
            return go_to("show_roster", ref=upload.id)
    earlier = paged(RosterUpload, descending=True)
    return render("outreach/rosters.html", form=form, page=earlier, largest=LARGEST_MEGABYTES)


@page("/rosters/<ref>", COORDINATORS)
def show_roster(ref: str) -> Response:
    upload = _found(ref)
    if upload.stage in ("columns", "consent"):
        return go_to(f"roster_{upload.stage}", ref=ref)
    if upload.stage == "failed":
        return render("outreach/roster_failed.html", upload=upload)
    if upload.stage not in ("review", "imported"):
        return render("outreach/roster_waiting.html", upload=upload, stalled=_is_stalled(upload))
    forecast = upload.forecast
    shown = forecast.first_rows if forecast and upload.stage == "review" else []
    named = [*upload.report.conflicts, *upload.report.deaths] if upload.report else []
    seen = [row.patient for row in shown] + [one.patient for one in named]
    audit("Saw a roster", list(dict.fromkeys(seen)))
    return render(
        f"outreach/roster_{upload.stage}.html",
        form=Form({"absent": "keep"}),
        upload=upload,
        cost=cost_of(current_clinic(), forecast.segments if forecast else 0),
    )


@page("/rosters/<ref>/progress/<int:turn>", COORDINATORS, background=True)
def roster_progress(ref: str, turn: int) -> Response:
    from bot.rosters.uploads.records import RosterUpload

    upload = current_clinic().store.at(RosterUpload, ref)
    if upload is None or upload.turn != turn:
        return Response("<p data-reload>Done.</p>", mimetype="text/html")
    return render("outreach/roster_progress.html", upload=upload, stalled=_is_stalled(upload))


@page("/rosters/<ref>/columns", COORDINATORS, "GET POST")
def roster_columns(ref: str) -> Response:
    from bot.rosters import FIELDS
    from bot.rosters.uploads import steps

    clinic, upload = current_clinic(), _found(ref)
    if upload.stage not in steps.CHOOSING:
        return go_to("show_roster", ref=ref)
    chosen = {f"column{upload.headers.index(h)}": field for field, h in upload.matches.items()}
    form = Form(chosen | {"date_order": upload.date_order})
    sheet_form = Form({"sheet": upload.sheet}, name="sheet")
    if sheet_form.submitted:
        with sheet_form:
            steps.choose_sheet(clinic, ref, _turn(sheet_form), sheet_form["sheet"])
            return go_to("show_roster", ref=ref)
    if form.submitted:
        with form:
            order = next((o for o in steps.DATE_ORDERS if o == form["date_order"]), None)
            steps.match_columns(clinic, ref, _turn(form), _matches(form, upload), order)
            return go_to("show_roster", ref=ref)
    audit("Saw a roster")
    return render(
        "outreach/roster_columns.html",
        form=form,
        sheet_form=sheet_form,
        upload=upload,
        fields=list(FIELDS.items()),
    )


@page("/rosters/<ref>/consent", COORDINATORS, "GET POST")
def roster_consent(ref: str) -> Response:
    from bot.rosters.uploads.steps import state_consent

    upload, form = _found(ref), Form()
    if upload.stage not in ("consent", "review") or "consent" in upload.matches:
        return go_to("show_roster", ref=ref)
    if form.submitted:
        with form:
            if form["consent"] not in ("yes", "no"):
                raise Invalid("consent", "Choose yes or no.")
            stated_by = current_user().actor if form["consent"] == "yes" else None
            state_consent(current_clinic(), ref, _turn(form), stated_by)
            return go_to("show_roster", ref=ref)
    return render("outreach/roster_consent.html", form=form, upload=upload)


@page("/rosters/<ref>/confirm", COORDINATORS, "POST")
def confirm_roster_upload(ref: str) -> Response:
    from bot.rosters.uploads.steps import Overtaken, confirm_roster

    form, actor = Form(), current_user().actor
    # After a second press, the roster's own page says where it stands.
    with suppress(Overtaken):
        cancel = form["absent"] == "cancel"
        confirm_roster(current_clinic(), ref, _turn(form), actor, cancel_absent=cancel)
        audit("Imported a roster")
    return go_to("show_roster", ref=ref)


@page("/rosters/<ref>/discard", COORDINATORS, "POST")
def discard_roster(ref: str) -> Response:
    from bot.rosters.uploads.steps import abandon_roster

    abandon_roster(current_clinic(), ref)
    flash("Discarded the file.")
    return go_to("rosters")


def _found(ref: str) -> "RosterUpload":
    from bot.rosters.uploads.records import RosterUpload

    return found(RosterUpload, ref)


def _turn(form: Form) -> int:
    with suppress(ValueError):
        return int(form["turn"])
    return -1


def _matches(form: Form, upload: "RosterUpload") -> dict[str, str]:
    from bot.rosters import FIELDS

    matches: dict[str, str] = {}
    for at, header in enumerate(upload.headers):
        field = form[f"column{at}"]
        if field in matches:
            raise Invalid(f"column{at}", f"The column “{matches[field]}” holds this already.")
        if field in FIELDS:
            matches[field] = header
    return matches


def _is_stalled(upload: "RosterUpload") -> bool:
    return current_clinic().now() - upload.moved_at > _STALLED_AFTER
