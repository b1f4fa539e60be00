"""The button that mutes or unmutes a stranger's number, on an alert's page and on a task's."""

from flask import request

from bot.base.errors import NotFound
from bot.clinic.muting import MUTED_FOR, mute_number, unmute_number
from bot.console.visitor import audit, current_user, flash
from bot.http.current_clinic import current_clinic
from bot.records.lines import Line
from bot.records.patients import patients_on


def is_muted(line_ref: str | None) -> bool | None:
    """None for a number that cannot be muted."""
    store = current_clinic().store
    line = store.at(Line, line_ref) if line_ref else None
    if line is None or line.staff_texts or patients_on(store, line.phone):
        return None
    return line.is_muted(current_clinic().now())


def press_mute(line_ref: str | None, source: str) -> None:
    """`source` names the alert or task in the audit log, which holds no phone number."""
    if line_ref is None:
        raise NotFound("No number belongs to this.")
    if request.form.get("muted") == "yes":
        mute_number(current_clinic(), line_ref, current_user().actor)
        audit(f"Muted the number of {source}")
        flash(f"Muted. This number raises no alerts or tasks for {MUTED_FOR.days} days.")
    else:
        unmute_number(current_clinic(), line_ref)
        audit(f"Unmuted the number of {source}")
        flash("Unmuted.")
