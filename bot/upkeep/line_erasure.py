"""Takes a patient off a phone that others may share, or have had since."""

from functools import partial

from bot.clinic.inbox import patients_in_doubt
from bot.context import Clinic
from bot.planning.corrections import withdraw_patient
from bot.records.contact import line_ids
from bot.records.lines import Line
from bot.records.messages import PAGE_SIZE, TO_STAFF, Message, TranscriptPage, page_id
from bot.records.patients import Patient, name_words, patients_on
from bot.records.reasons import Reason
from bot.records.tasks import Task
from bot.records.transcripts import messages_numbered, messages_on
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
    others = [other for other in patients_on(store, phone) if other.id != patient.id]
    alone = not others
    shared_names = {word for other in others for word in name_words(other.last_name)}
    surname = {word for word in name_words(patient.last_name) if len(word) > 3} - shared_names

    def is_theirs(message: Message) -> bool:
        if message.patient or message.purpose in TO_STAFF:
            return message.patient == patient.id
        if not alone:
            # Such as the list of both their visits, or "This is Joe".
            words = name_words(message.body)
            is_named = patient.is_named_in(words) or not surname.isdisjoint(words)
            return is_named or message.writers == [patient.id]
        # On a former phone, an unread text may be from whoever has the number now.
        return phone in patient.present_phones or not message.needs_attention

    forget_messages(clinic, line, is_theirs)
    if shared := [m.number for m in messages_on(store, line) if patient.id in m.writers]:
        change_line_at(clinic, ref, partial(_leave_texts, patient.id, shared))
    for task in store.each(Task, "line", (ref,)):
        if task.kind in ("death", "whose_death") and _is_about_nothing(clinic, task):
            store.delete(Task, task.id)
    if alone and store.change(lambda transaction: close_line(clinic, transaction, ref)):
        for task in store.each(Task, "line", (ref,)):
            if not task.patients:
                store.delete(Task, task.id)


def _is_about_nothing(clinic: Clinic, task: Task) -> bool:
    """Tells whether its texts are gone, so that it would only cast doubt on the living."""
    line = clinic.store.at(Line, task.line) if task.line else None
    if line and messages_numbered(clinic.store, line, task.messages):
        return False
    return all(patient.erasing for patient in patients_in_doubt(clinic, task))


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
