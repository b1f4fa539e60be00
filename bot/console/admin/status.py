"""Whether the installation is well, and how to mend it."""

from flask import Response, request

from bot.console.pages import ADMINS, ROWS_ON_A_PAGE, go_to, page
from bot.console.rendering import render
from bot.console.visitor import audit, flash
from bot.console.wording import count
from bot.http.current_clinic import current_clinic
from bot.texting.circuit_breaker import halted_by

_WORST_FIRST = ("fault", "warning", "ok")


@page("/admin/status", ADMINS)
def status() -> Response:
    from bot.ehr.status import ehr_status
    from bot.upkeep.health import check_health

    clinic = current_clinic()
    parked = clinic.store.jobs.parked()
    return render(
        "admin/status.html",
        checks=sorted(check_health(clinic), key=lambda check: _WORST_FIRST.index(check.state)),
        halt=halted_by(clinic),
        ehr=ehr_status(clinic),
        parked=parked[:ROWS_ON_A_PAGE],
        parked_count=len(parked),
    )


@page("/admin/status/retry", ADMINS, "POST")
def retry_jobs() -> Response:
    """The one that the form names, or all."""
    clinic, job = current_clinic(), request.form.get("job")
    ids = [job] if job else [parked.id for parked in clinic.store.jobs.parked()]
    retried = count(sum(clinic.store.jobs.unpark(id, clinic.now()) for id in ids), "job")
    audit("Retried parked jobs")
    flash(f"{retried} will be tried again.")
    return go_to("status")
