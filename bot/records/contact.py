"""The one rule for whether a patient may be contacted, and where."""

from collections.abc import Sequence

from bot.records.appointments import Appointment
from bot.records.lines import CHANNELS, SMS, Address, Line, has_opted_out, opt_out_is_in_doubt
from bot.records.patients import Patient
from bot.records.reasons import Reason
from bot.records.surveys import Survey
from bot.store.store import Store


def address_of(patient: Patient) -> Address | None:
    """Returns where the patient is reached, which names their line. It grants nothing."""
    return Address(SMS, phone) if (phone := patient.texted_phone) else None


def line_of(store: Store, patient: Patient) -> Line | None:
    """Returns the line at the patient's present address, if it was ever used."""
    return store.get(Line, address.line_id) if (address := address_of(patient)) else None


def lines_of(store: Store, patients: Sequence[Patient]) -> dict[str, Line | None]:
    """Returns the `line_of` each patient, by their id, in one round trip."""
    ids = {patient.id: at.line_id for patient in patients if (at := address_of(patient))}
    lines = store.get_many(Line, list(ids.values()))
    return {patient.id: lines.get(ids.get(patient.id, "")) for patient in patients}


def line_ids(phones: Sequence[str]) -> list[str]:
    """Returns the ids of all the lines that these numbers may have."""
    return [Address(channel, phone).line_id for phone in phones for channel in CHANNELS]


def every_line_of(store: Store, patient: Patient) -> list[Line]:
    """Returns the lines of all the patient's phones, the oldest phone's first."""
    return list(store.get_many(Line, line_ids(patient.phones[::-1])).values())


def has_shown_itself(store: Store, line: Line, patient: Patient) -> bool:
    """Tells whether this phone ever gave the patient's year of birth."""
    if patient.id in line.identified:
        return True
    # A line of format 1 does not say, but its surveys do.
    ref, surveys = store.ref_of(line), store.each(Survey, "patient", (patient.id,))
    return any(s.line == ref and s.conversation.birth_date and s.conversation.item for s in surveys)


def former_patients_of(store: Store, line: Line) -> list[Patient]:
    """Returns those whose own or caregiver's number this once was."""
    listed = store.page(Patient, "former_phone", (line.phone,)).items
    # Format 1 did not list former numbers.
    texted = store.get_many(Patient, list({m.patient for m in line.messages if m.patient}))
    found = {patient.id: patient for patient in (*listed, *texted.values())}
    return [p for p in found.values() if line.phone in p.former_phones and not p.merged_into]


def reach(
    patient: Patient,
    line: Line | None,
    visit: Appointment | None = None,
    *,
    automatic: bool = False,
) -> Address | Reason:
    """Returns the address at which the patient may be contacted now, or the reason against.

    `line` is the one that would carry the text, if it exists, and `visit` what the text is about.
    Staff may try a number that has failed, or ask after a death; an `automatic` text may not.
    """
    address = address_of(patient)
    news = line.news_of(patient.id) if line else ()
    if patient.erasing:
        return Reason.ERASED
    if patient.deceased or "died" in news:
        return Reason.DECEASED
    if patient.merged_into:
        return Reason.MERGED
    if line and (address is None or line.id != address.line_id):
        return Reason.OTHER_PHONE
    if visit and (visit.status, visit.patient) != ("booked", patient.id):
        return Reason.CANCELLED
    if has_opted_out(patient, line):
        return Reason.OPT_OUT_IN_DOUBT if opt_out_is_in_doubt(patient, line) else Reason.OPTED_OUT
    if address is None:
        return Reason.NO_PHONE
    if not patient.consent:
        return Reason.NO_CONSENT
    if patient.caregiver and not patient.caregiver.consent:
        return Reason.NO_CAREGIVER_CONSENT
    if patient.closed_in_ehr:
        return Reason.CLOSED_IN_EHR
    if automatic and ("death" in patient.doubts or "may_have_died" in news):
        return Reason.DEATH_IN_DOUBT
    return Reason.UNREACHABLE if automatic and line and line.unreachable else address


def objection(outcome: Address | Reason) -> Reason | None:
    """Returns the reason that `reach` gave, if it gave one."""
    return outcome if isinstance(outcome, Reason) else None
