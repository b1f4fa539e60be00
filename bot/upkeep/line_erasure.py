"""Takes a patient off a phone that others may share, or have had since."""

from functools import partial

from bot.context import Clinic
from bot.planning.corrections import withdraw_patient
from bot.records.contact import line_ids
from bot.records.lines import Line
from bot.records.messages import PAGE_SIZE, TO_STAFF, Message, TranscriptPage, page_id
from bot.records.patients import Patient, name_words, patients_on
from bot.records.reasons import Reason
from bot.records.tasks import Task
from bot.records.transcripts import messages_on
from bot.store.transaction import Transaction
from bot.texting.line_change import LineChange, change_line_at
from bot.texting.message_removal import forget_messages


def erase_from_line(clinic: Clinic, phone: str, patient: Patient) -> None:
    """Erases a patient from a number's line on each channel."""
    for line_id in line_ids([phone]):
        _erase(clinic, clinic.store.ref(Line, line_id), phone, patient)


def _erase(clinic: Clinic, ref: str, phone: str, patient: Patient) -> None:
    store = clinic.store
    line = change_line_at(clinic, ref, lambda change: _step_off(change, patient.id))
    if line is None:
        return
    alone = all(other.id == patient.id for other in patients_on(store, phone))

    def is_theirs(message: Message) -> bool:
        if message.patient or message.purpose in TO_STAFF:
            return message.patient == patient.id
        if not alone:
            # Such as the list of both their visits, or "This is Joe".
            is_left_to_nobody = message.writers == [patient.id]
            return is_left_to_nobody or patient.is_named_in(name_words(message.body))
        # On a former phone, an unread text may be from whoever has the number now.
        return phone in patient.present_phones or not message.needs_attention

    forget_messages(clinic, line, is_theirs)
    if shared := [m.number for m in messages_on(store, line) if patient.id in m.writers]:
        change_line_at(clinic, ref, partial(_leave_texts, patient.id, shared))
    if alone and store.change(lambda transaction: close_line(clinic, transaction, ref)):
        for task in store.each(Task, "line", (ref,)):
            if not task.patients:
                store.delete(Task, task.id)


def _step_off(change: LineChange, patient_id: str) -> Line:
    line = change.line
    withdraw_patient(change, patient_id, Reason.ERASED)
    line.forget_patient(patient_id)
    change.withdraw(message for message in line.messages if message.patient == patient_id)
    return line


def _leave_texts(patient_id: str, numbers: list[int], change: LineChange) -> None:
    """Leaves with the others, and still as unsure, the texts that may be theirs."""
    for message in filter(None, map(change.message, numbers)):
        message.writers = [other for other in message.writers if other != patient_id]


def close_line(clinic: Clinic, transaction: Transaction, ref: str) -> bool:
    """Deletes an empty line, all but the number of an opt-out. False if it is not empty."""
    line = transaction.at(Line, ref)
    if line is None or line.survey or line.waiting or line.planned or line.reminders:
        return False
    if line.staff_texts or any(messages_on(clinic.store, line)):
        return False
    pages = [page_id(ref, number) for number in range(0, line.filed, PAGE_SIZE)]
    for page in transaction.get_many(TranscriptPage, pages).values():
        transaction.delete(page)
    if line.opted_out:
        kept = line.consent_history[-1:]
        transaction.put(Line(id=line.id, opted_out=True, consent_history=kept, filed=line.filed))
    else:
        # Without those keys, Twilio's list would bring the latest texts straight back.
        transaction.delete(line, keep_idempotency_keys=True)
    return True
