"""Writes the texts that we start about visits, and notes on the line what each has told."""

from collections.abc import Sequence

from bot.planning.patient_state import PatientState
from bot.planning.plans import Step
from bot.planning.visit_changes import changes_to_tell, is_outdated, reminders_of
from bot.records.messages import Message
from bot.records.reminders import Reminder
from bot.records.tasks import Task
from bot.texting.line_change import LineChange
from bot.texting.timetable import gap_between_texts
from flows.visits import ChangeLine, Slot, change_text, reminder_text


def write_reminder(change: LineChange, state: PatientState, steps: Sequence[Step]) -> Message:
    """Writes one text for these steps, which are of one day."""
    return _write(change, state, _add_reminders(change, state, steps))


def write_queued(change: LineChange, state: PatientState, reminder: Reminder) -> Message:
    """Writes one text for a reminder that waits on the line, and the others of its day."""
    zone = change.profile.timezone
    waiting = (other for other in reminders_of(state) if other.is_waiting)
    return _write(change, state, [r for r in waiting if r.day(zone) == reminder.day(zone)])


def write_changes(change: LineChange, state: PatientState, steps: Sequence[Step]) -> Message:
    """Writes one text for all that has changed, and for the reminders that would soon follow."""
    outdated = [reminder for reminder, _ in changes_to_tell(state)]
    riding = {s.visit.id: s for s in steps if s.visit and s.with_change}
    told = []
    for old in outdated:
        visit = state.visit(old.appointment)
        if visit is None or visit.status != "booked":
            new = old.model_copy(update={"reply": None, "replied_at": None, "outdated_at": None})
            new.told = "absence" if visit and visit.absent else "cancellation"
        else:
            step = riding.pop(visit.id, None)
            campaign_id = step.campaign.id if step else old.campaign
            new = Reminder.of(visit, state.patient, state.clinic_zone, change.now, campaign_id)
            new.told = "change"
            new.early = step is None and (old.early or old.starts_at != visit.starts_at)
        told.append(change.line.add_reminder(new))
    told += _add_reminders(change, state, list(riding.values()))
    if all(reminder.is_called_off for reminder in told):
        # A visit is often moved by cancelling it and booking another.
        for booked in _add_reminders(change, state, _next_untold(state, steps)):
            booked.early = True
            told.append(booked)
    return _write(change, state, told)


def put_in_words(change: LineChange, state: PatientState, message: Message) -> None:
    """Gives a text about visits its body, from what it is to tell and the patient as they are."""
    patient, told = state.patient, change.line.told_in(message)
    language, zone = change.line.language_of(patient), change.profile.timezone
    others = _others_of_the_day(state, told)
    for reminder in (*told, *others):
        reminder.first_name, reminder.language = patient.called, language
        reminder.timezone = state.zone
    message.appointment = told[0].appointment
    phrasebook, proxy, survey = change.script.phrasebook, patient.proxy(change.now), change.survey
    moved = _moved_untold(change, told)
    if not moved and all(reminder.told == "reminder" for reminder in told):
        slots = [reminder.slot(zone) for reminder in (*told, *others)]
        is_open = bool(survey and survey.patient == patient.id and not survey.conversation.paused)
        message.body = reminder_text(
            patient.called, slots, language, phrasebook, unfinished=is_open, proxy=proxy
        )
        return
    changes: dict[ChangeLine, list[Slot]] = {
        "cancelled": [r.slot(zone) for r in told if r.told == "cancellation"],
        "missing": [r.slot(zone) for r in told if r.told == "absence"],
        "was": [r.before.slot(zone) for r in told if r.told == "change" and r.before],
        "now": [r.slot(zone) for r in told if r.told == "change" or r in moved],
        "booked": [r.slot(zone) for r in told if r.told == "reminder" and r not in moved],
        "stays": [r.slot(zone) for r in others],
    }
    message.body = change_text(patient.called, changes, language, phrasebook, proxy)


def _moved_untold(change: LineChange, told: Sequence[Reminder]) -> list[Reminder]:
    """Returns those for a visit whose old time passed before a text could tell of its move."""
    task_id = change.line.tasks.get("untold_change")
    task = change.transaction.get(Task, task_id) if task_id else None
    return [
        reminder
        for reminder in told
        if task and (task.appointment, task.patients) == (reminder.appointment, [reminder.patient])
        if reminder.told == "reminder" and reminder.before is None
    ]


def _add_reminders(
    change: LineChange, state: PatientState, steps: Sequence[Step]
) -> list[Reminder]:
    patient, zone = state.patient, state.clinic_zone
    new = (Reminder.of(s.visit, patient, zone, change.now, s.campaign.id) for s in steps if s.visit)
    return [change.line.add_reminder(reminder) for reminder in new]


def _next_untold(state: PatientState, steps: Sequence[Step]) -> list[Step]:
    """Returns the reminders of the next day with visits that the patient was not told of."""
    known = {reminder.appointment for reminder in reminders_of(state) if reminder.stands}
    for step in steps:
        if step.kind == "reminder" and step.at and not step.on_line:
            day = (step, *step.also)
            if untold := [each for each in day if each.visit and each.visit.id not in known]:
                return untold
    return []


def _others_of_the_day(state: PatientState, told: Sequence[Reminder]) -> list[Reminder]:
    """Returns the visits to name again, so that nobody takes them for moved or cancelled."""
    was = (reminder.before for reminder in told if reminder.told == "change" and reminder.before)
    days = {reminder.day(state.clinic_zone) for reminder in (*told, *was)}
    return [
        reminder
        for reminder in reminders_of(state)
        if reminder.stands and reminder not in told and reminder.day(state.clinic_zone) in days
        if not is_outdated(state, reminder)
    ]


def _write(change: LineChange, state: PatientState, told: list[Reminder]) -> Message:
    line = change.line
    # A reminder that waits for another try need not follow a text that names its visits.
    named = _others_of_the_day(state, told)
    for waiting in line.messages:
        held = line.told_in(waiting) if waiting.status == "pending" else []
        if held and all(r.told == "reminder" and r in named for r in held):
            change.withdraw([waiting])
            line.forget_start(state.patient.id, held[0].sent_at or change.now)
            told = [*told, *held]
    message = change.write("", "reminder")
    message.patient, message.campaign = state.patient.id, told[0].campaign
    quiet_until = change.now + gap_between_texts(change.script)
    for reminder in sorted(told, key=lambda reminder: reminder.starts_at):
        reminder.message = message.number
        line.note_reminder_sent(reminder, change.now, quiet_until)
    put_in_words(change, state, message)
    return message
