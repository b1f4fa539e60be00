"""The one rule for whether a patient may be contacted, and where."""

from collections.abc import Sequence

from bot.records.appointments import Appointment
from bot.records.lines import CHANNELS, SMS, Address, Line, has_opted_out
from bot.records.patients import Patient
from bot.records.reasons import Reason
from bot.store.store import Store


def address_of(patient: Patient) -> Address:
    """Returns where the patient is reached, which names their line. It grants nothing."""
    return Address(SMS, patient.phone)


def line_of(store: Store, patient: Patient) -> Line | None:
    """Returns the line at the patient's present address, if it was ever used."""
    return store.get(Line, address_of(patient).line_id)


def lines_of(store: Store, patients: Sequence[Patient]) -> dict[str, Line | None]:
    """Returns the `line_of` each patient, by their id, in one round trip."""
    ids = {patient.id: address_of(patient).line_id for patient in patients}
    lines = store.get_many(Line, list(ids.values()))
    return {patient_id: lines.get(line_id) for patient_id, line_id in ids.items()}


def line_ids(phones: Sequence[str]) -> list[str]:
    """Returns the ids of all the lines that these numbers may have."""
    return [Address(channel, phone).line_id for phone in phones for channel in CHANNELS]


def every_line_of(store: Store, patient: Patient) -> list[Line]:
    """Returns the lines of all the patient's phones, the oldest phone's first."""
    return list(store.get_many(Line, line_ids(patient.phones[::-1])).values())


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
