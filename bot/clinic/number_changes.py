"""What a patient takes along when their texts move to another number, and what stays behind."""

from functools import partial

from bot.records.contact import has_shown_itself, line_of
from bot.records.doubts import doubt_death, doubt_opt_out
from bot.records.lines import Line, consent_history, said_no
from bot.records.origins import Origin
from bot.records.patients import Patient
from bot.store.store import Store
from bot.store.transaction import Transaction
from flows.script import standard_reader


def follow_numbers(
    store: Store, transaction: Transaction, before: Patient, patient: Patient, origin: Origin
) -> None:
    """Notes the numbers that went out of use, and carries over an opt-out that is the patient's."""
    present = patient.present_phones
    if before.present_phones == present:
        return
    patient.former_phones = [phone for phone in before.phones if phone not in present]
    retired = before.retired | dict.fromkeys(before.present_phones, origin)
    patient.retired = {phone: at for phone, at in retired.items() if phone not in present}
    if before.texted_phone != patient.texted_phone:
        _carry_opt_out(store, transaction, before, patient, origin)


def _carry_opt_out(
    store: Store, transaction: Transaction, before: Patient, patient: Patient, origin: Origin
) -> None:
    line, now = line_of(store, before), origin.at
    patient.consent_history = consent_history(patient, line)
    # From now, so that no earlier START on the new number lifts it.
    patient.opted_out_at = now if said_no(before, line) else None
    if patient.opted_out_at is None:
        patient.settle("opt_out")
    if line and not patient.deceased and _took_a_death_for_a_wrong_number(line, before):
        doubt_death(transaction, patient, line.phone, now)
    if not (line and line.said_stop and _has_same_reader(before, patient)):
        return
    if has_shown_itself(store, line, before):
        patient.opted_out_at = now
        patient.settle("opt_out")
    elif patient.opted_out_at is None:
        doubt_opt_out(transaction, patient, line.phone, now)


def _took_a_death_for_a_wrong_number(line: Line, patient: Patient) -> bool:
    """Tells whether the line holds such a text, as one that format 1 wrote can."""
    if not line.opted_out or line.said_stop or line.tasks.keys() & {"death", "whose_death"}:
        return False
    screen = partial(standard_reader().screen, language=patient.language, first_name=patient.called)
    return any(screen(m.body).death for m in line.messages if m.direction == "in")


def _has_same_reader(before: Patient, patient: Patient) -> bool:
    """A caregiver's opt-out is their own, and binds neither the patient nor the next caregiver."""
    old, new = before.caregiver, patient.caregiver
    return old is None or (new is not None and bool(new.signs & old.signs))
