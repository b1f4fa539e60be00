"""Muting a number that is no patient's, so that it raises no alert or task."""

from datetime import timedelta

from bot.alerts.alert_status import acknowledge_alert
from bot.base.errors import NotAllowed, NotFound
from bot.context import Clinic
from bot.records.alerts import Alert
from bot.records.lines import Line
from bot.records.patients import patients_on
from bot.store.records import stamp
from bot.texting.line_change import LineChange, change_line_at

# Numbers change hands, and a forgotten mute would hide the next owner's danger.
MUTED_FOR = timedelta(days=30)


def mute_number(clinic: Clinic, line_ref: str, by: str) -> None:
    """Also acknowledges the number's open alert, which would go on paging."""

    def mute(change: LineChange) -> Line:
        if not change.is_a_strangers:
            raise NotAllowed("This number is a patient's or a clinician's, so it cannot be muted.")
        change.line.mute(change.now + MUTED_FOR)
        return change.line

    line = change_line_at(clinic, line_ref, mute)
    if line is None:
        raise NotFound("Nothing is kept of this number.")
    alert = clinic.store.get(Alert, line.danger_alert) if line.danger_alert else None
    # One that names a patient came while the number was theirs, and is for a clinician to take.
    if alert and not alert.patients:
        acknowledge_alert(clinic, alert.id, by, "Muted the number.")


def unmute_number(clinic: Clinic, line_ref: str) -> None:
    change_line_at(clinic, line_ref, lambda change: change.line.unmute())


def muted_lines(clinic: Clinic) -> list[Line]:
    """Returns those whose mute holds, the one that ends soonest first."""
    lines = clinic.store.each(Line, "muted", since=stamp(clinic.now()))
    return [line for line in lines if not patients_on(clinic.store, line.phone)]
