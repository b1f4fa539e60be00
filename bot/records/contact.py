"""The one rule for whether a patient may be contacted, and where."""

from bot.records.appointments import Appointment
from bot.records.lines import SMS, Address, Line, has_opted_out
from bot.records.patients import Patient
from bot.records.reasons import Reason


def address_of(patient: Patient) -> Address:
    """Returns where the patient is reached, which names their line. It grants nothing."""
    return Address(SMS, patient.phone)


def reach(
    patient: Patient,
    line: Line | None,
    visit: Appointment | None = None,
    *,
    automatic: bool = False,
) -> Address | Reason:
    """Returns the address at which the patient may be contacted now, or the reason against.

    `line` is the one that would carry the text, if it exists, and `visit` what the text is about.
    Staff may try a number that has failed; an `automatic` text may not.
    """
    address = address_of(patient)
    if patient.erasing:
        return Reason.ERASED
    if line and line.id != address.line_id:
        return Reason.OTHER_PHONE
    if visit and (visit.status, visit.patient) != ("booked", patient.id):
        return Reason.CANCELLED
    if has_opted_out(patient, line):
        return Reason.OPTED_OUT
    if not patient.consent:
        return Reason.NO_CONSENT
    if patient.closed_in_ehr:
        return Reason.CLOSED_IN_EHR
    return Reason.UNREACHABLE if automatic and line and line.unreachable else address


def objection(outcome: Address | Reason) -> Reason | None:
    """Returns the reason that `reach` gave, if it gave one."""
    return outcome if isinstance(outcome, Reason) else None
