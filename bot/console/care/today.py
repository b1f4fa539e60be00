"""A day's visits, gravest first or by time."""

from datetime import date, timedelta

from flask import Response, request

from bot.base.errors import NotFound
from bot.console import wording
from bot.console.first_steps import first_steps
from bot.console.pages import ADMINS, CLINICIANS, ROWS_ON_A_PAGE, page
from bot.console.rendering import render
from bot.console.visitor import audit, current_user
from bot.http.current_clinic import current_clinic
from bot.records.clinicians import Clinician
from bot.views.day_list import next_day_with_visits
from bot.views.triage import triage


@page("", CLINICIANS)
def today() -> Response:
    clinic, day, own = current_clinic(), _chosen_day(), current_user().clinician
    clinicians = {clinician.id: clinician for clinician in clinic.store.each(Clinician)}
    covered = [one for one in clinicians.values() if own and one.cover_on(day) == own]
    mine = {own, *(one.id for one in covered)} if own and not request.args.get("everyone") else None
    first = max(0, request.args.get("skip", 0, type=int))
    rows = slice(first, first + ROWS_ON_A_PAGE)
    shown_at = clinic.now()
    by_time = request.args.get("order") == "time"
    listed = triage(clinic, day, mine, rows, request.args.get("stretch"), by_time=by_time)
    if listed.shown:
        audit("Saw a day's visits", (one.visit.patient.id for one in listed.shown))
    return render(
        "care/today.html",
        day=day,
        days_ahead=(day - wording.today()).days,
        one_day=timedelta(days=1),
        listed=listed,
        rows=rows,
        by_time=by_time,
        shown_at=shown_at,
        mine=mine,
        covered=covered,
        clinicians=clinicians,
        first_steps=first_steps(clinic.store) if current_user().role in ADMINS else [],
        next_busy_day=None if listed.shown else next_day_with_visits(clinic, day),
    )


def _chosen_day() -> date:
    if not (typed := request.args.get("day")):
        return wording.today()
    try:
        day = date.fromisoformat(typed)
    except ValueError:
        day = date.min
    if not 2000 <= day.year < 3000:
        raise NotFound("There is no such day.")
    return day
