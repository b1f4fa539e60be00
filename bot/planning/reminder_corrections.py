"""Brings a line's reminders in step with the visits of now."""

from collections.abc import Callable

from bot.planning.patient_state import PatientState
from bot.planning.visit_changes import (
    is_outdated,
    may_tell_of_change,
    reminders_of,
    too_late_to_tell,
)
from bot.records import jobs
from bot.records.messages import Message
from bot.records.reminders import Reminder
from bot.texting.line_change import LineChange

_NOT_ARRIVED = ("pending", "cancelled", "undelivered", "failed")
_PHONE_THEM = (
    "This visit changed after its reminder, too late for a text within sending hours. "
    "Phone the patient, unless they know."
)


def correct_reminders(
    change: LineChange, state: PatientState, is_wanted: Callable[[Reminder], bool]
) -> None:
    """Takes back what is wrong and has not arrived, and marks what has, to be put right."""
    line = change.line
    texts = [
        message
        for message in line.messages
        if message.due_at and (message.patient, message.purpose) == (state.patient.id, "reminder")
    ]
    pending = [message for message in texts if message.status == "pending"]
    started = {m.number: [r.sent_at for r in line.told_in(m) if r.sent_at] for m in pending}
    for reminder in reminders_of(state):
        if is_outdated(state, reminder):
            is_void = not _has_arrived(change, reminder, pending)
        elif not (reminder.is_waiting or any(map(reminder.is_told_in, pending))):
            is_void = False
        elif reminder.told == "reminder" and not reminder.early:
            is_void = bool(line.unreachable) or not is_wanted(reminder)
        else:
            is_void = not may_tell_of_change(state, reminder)
        if is_void:
            line.take_back(reminder)
    for reminder in reminders_of(state):
        _follow_visit(change, state, reminder)
    _tell_staff_if_too_late(change, state)
    for message in texts:
        if not line.told_in(message):
            change.withdraw([message])
            for at in started.get(message.number, ()):
                line.forget_start(state.patient.id, at)


def _tell_staff_if_too_late(change: LineChange, state: PatientState) -> None:
    """Has a patient phoned who would come as reminded, since no text can reach them in time."""
    for reminder in too_late_to_tell(state):
        if not reminder.left_to_staff and reminder.reply in (None, "confirmed"):
            reminder.left_to_staff = True
            if task := change.give_task("untold_change", _PHONE_THEM, None, reminder.appointment):
                task.patients = [state.patient.id]


def _has_arrived(change: LineChange, reminder: Reminder, pending: list[Message]) -> bool:
    """Counts a text that is on its way, since the patient may have read it."""
    if reminder.sent_at is None or any(map(reminder.is_told_in, pending)):
        return False
    message = None if reminder.message is None else change.message(reminder.message)
    return message is None or message.status not in _NOT_ARRIVED


def _follow_visit(change: LineChange, state: PatientState, reminder: Reminder) -> None:
    if reminder.is_waiting:
        reminder.timezone = state.zone
    if reminder.stands and is_outdated(state, reminder):
        _follow_rebooking(state, reminder)
    if not is_outdated(state, reminder):
        if reminder.outdated_at and reminder.reply == "confirmed":
            # The change that was undone had cleared it.
            change.transaction.schedule(jobs.RECORD_VISIT_REPLIES, change.line, change.now)
        elif reminder.outdated_at:
            reminder.reply = reminder.replied_at = None
        reminder.outdated_at = None
    elif reminder.stands:
        reminder.outdated_at = reminder.outdated_at or change.now
    else:
        change.line.drop_reminders(lambda other: other is reminder)


def _follow_rebooking(state: PatientState, reminder: Reminder) -> None:
    """Lets a reminder stand for a visit that was cancelled and booked again under another id."""
    old = state.visit(reminder.appointment)
    if old and old.status == "booked":
        return
    known = {other.appointment for other in reminders_of(state)}
    same = ("booked", reminder.starts_at, reminder.setting)
    for visit in state.visits:
        if visit.id not in known and (visit.status, visit.starts_at, visit.setting) == same:
            reminder.appointment = visit.id
            reminder.outdated_at = reminder.outdated_at or state.now
            return
