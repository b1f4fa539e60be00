"""Finds what has changed since a patient was told of their visits, and when to tell them."""

from datetime import datetime, timedelta

from bot.planning.patient_state import PatientState
from bot.records.contact import objection, reach
from bot.records.reminders import Reminder
from bot.records.send_times import TIME_TO_ANSWER, Span, send_time

# Time to mend a slip, or to book the visit that takes a cancelled one's place.
_SETTLES_IN = timedelta(minutes=5)
_MINUTE = timedelta(minutes=1)


def reminders_of(state: PatientState) -> list[Reminder]:
    reminders = state.line.reminders if state.line else []
    return [reminder for reminder in reminders if reminder.patient == state.patient.id]


def is_outdated(state: PatientState, reminder: Reminder) -> bool:
    """Tells whether a visit is no longer as the line has it."""
    visit = state.visit(reminder.appointment)
    if visit is None or visit.status != "booked":
        return not reminder.is_called_off
    booking = (visit.starts_at, visit.setting)
    return reminder.is_called_off or booking != (reminder.starts_at, reminder.setting)


def may_tell_of_change(state: PatientState, reminder: Reminder) -> bool:
    """A pause holds these texts too, since it is how staff stop a faulty import's."""
    if objection(reach(state.patient, state.line, automatic=True)):
        return False
    return reminder.campaign is None or state.campaign(reminder.campaign) is not None


def changes_to_tell(state: PatientState) -> list[tuple[Reminder, datetime]]:
    """Returns each outdated reminder that can still be put right, with the time for that."""
    return [(reminder, at) for reminder, at in _changes(state) if at]


def too_late_to_tell(state: PatientState) -> list[Reminder]:
    """Returns the outdated reminders whose time is to come, but before a text can be of use."""

    def is_late(reminder: Reminder, at: datetime | None) -> bool:
        if at is None or state.window.is_open(state.now, state.zone):
            return at is None
        # By the time that the window opens, they would be on their way.
        return at > _earlier_time(state, reminder) - TIME_TO_ANSWER

    return [r for r, at in _changes(state) if r.starts_at > state.now and is_late(r, at)]


def _changes(state: PatientState) -> list[tuple[Reminder, datetime | None]]:
    return [
        (reminder, _time_to_tell(state, reminder))
        for reminder in reminders_of(state)
        if reminder.stands and is_outdated(state, reminder) and may_tell_of_change(state, reminder)
    ]


def _earlier_time(state: PatientState, reminder: Reminder) -> datetime:
    """Returns the visit's time as it was told or as it is now, whichever comes first."""
    visit = state.visit(reminder.appointment)
    if visit and visit.status == "booked":
        return min(reminder.starts_at, visit.starts_at)
    return reminder.starts_at


def _time_to_tell(state: PatientState, reminder: Reminder) -> datetime | None:
    starts_at = _earlier_time(state, reminder)
    ideal = min((reminder.outdated_at or state.now) + _SETTLES_IN, starts_at - TIME_TO_ANSWER)
    if closes := state.window.closes(state.now, state.zone):
        # Better at once than a night later.
        ideal = ideal if ideal + _MINUTE < closes else state.now
    return send_time(Span(ideal, starts_at - _MINUTE), state.now, state.window, state.zone)
