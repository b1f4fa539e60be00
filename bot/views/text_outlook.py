"""What would become of a text to a patient, if staff asked for one now."""

from datetime import datetime
from typing import NamedTuple

from bot.context import Clinic
from bot.records.contact import line_of, objection, reach
from bot.records.patients import Patient
from bot.texting.circuit_breaker import halted_by


class Outlook(NamedTuple):
    # Why it cannot go at all.
    refusal: str | None
    # When their sending hours begin. None while those are open.
    waits_until: datetime | None
    halted: bool
    # Why the last text did not arrive.
    unreachable: str | None
    survey_is_open: bool


def outlook_for(clinic: Clinic, patient: Patient) -> Outlook:
    line, now = line_of(clinic.store, patient), clinic.now()
    zone = patient.timezone or clinic.profile.timezone
    opens = clinic.profile.send_window.next_open(now, zone)
    reason = objection(reach(patient, line))
    return Outlook(
        refusal=reason.refusal if reason else None,
        waits_until=opens if opens > now else None,
        halted=halted_by(clinic) is not None,
        unreachable=line.unreachable if line else None,
        survey_is_open=bool(line and line.survey),
    )
