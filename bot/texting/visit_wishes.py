"""Notes what a patient wants for a visit, and keeps staff's tasks true to it."""

from collections.abc import Callable, Iterable, Sequence
from datetime import timedelta

from bot.records import jobs
from bot.records.appointments import Appointment, VisitWish
from bot.records.messages import Message
from bot.records.patients import Patient
from bot.records.reminders import Reminder
from bot.records.tasks import Task, TaskKind
from bot.store.records import stamp
from bot.texting.line_change import LineChange

_KINDS: dict[VisitWish, TaskKind] = {
    "reschedule": "reschedule",
    "cancel_requested": "cancel_request",
}
_ADVICE = {
    "reschedule": "The patient asks for a new time. Phone them.",
    "cancel_requested": "The patient asks to cancel. Phone them: the visit stands until you do.",
    "confirmed": "Changed their mind: the patient has since confirmed this visit. Keep it booked.",
}
_UNPLACED = {
    "reschedule": "The patient asks for a new time, but we cannot tell which visit. Phone them.",
    "cancel_requested": "The patient asks to cancel, but we cannot tell which visit. Phone them.",
    "confirmed": "This phone asked to move or cancel, and has since confirmed. Read the texts.",
}
# No later reply to a reminder places or withdraws these, and their advice is what marks them.
_FOR_OTHER_TIME = {
    "reschedule": "The patient asks for a new time, perhaps for another visit. Read the texts.",
    "cancel_requested": "The patient asks to cancel, perhaps another visit. Read the texts.",
}
_CANCEL_WORD = "CANCEL stopped all texts, but may have meant the visit. Phone the patient."
_MOST_VISITS = 100
# "I can't make it" may be about a visit that has just begun, or was just missed.
_JUST_PAST = timedelta(days=1)


def note_wish(
    change: LineChange, heard: Message, reminders: Sequence[Reminder], wish: VisitWish
) -> None:
    """Sets the reply to these visits. Each that is to move or be cancelled has one open task."""
    for reminder in reminders:
        _set_reply(change, reminder, wish)
        tasks = _tasks_about(change, reminder)
        if wish == "confirmed":
            for task in tasks:
                _revise(change, task, heard, _ADVICE[wish])
            continue
        kind = _KINDS[wish]
        own = [task for task in tasks if task.kind != "cancel_word"] or unplaced_tasks(change)
        if kept := next(iter(own), None) or change.give_task(kind, "", heard, reminder.appointment):
            kept.kind, kept.appointment, reminder.task = kind, reminder.appointment, kept.id
            kept.patients = list(dict.fromkeys([reminder.patient, *_named_in(change, kept, heard)]))
            _revise(change, kept, heard, _ADVICE[wish])


def note_unplaced_wish(
    change: LineChange, heard: Message, patients: Iterable[str], wish: VisitWish
) -> None:
    """Tells staff of a wish for a visit that we cannot name, or of a confirmation after one."""
    if wish == "confirmed":
        for task in unplaced_tasks(change):
            _revise(change, task, heard, _UNPLACED[wish])
    elif raised := change.give_task(_KINDS[wish], "", heard):
        raised.patients = list(dict.fromkeys([*patients, *raised.patients]))
        is_for_other = raised.advice == _FOR_OTHER_TIME[wish]
        _revise(change, raised, heard, raised.advice if is_for_other else _UNPLACED[wish])


def note_wish_for_other_time(
    change: LineChange, heard: Message, patients: Iterable[str], wish: VisitWish
) -> None:
    """Tells staff of a wish to move or cancel a visit that may be none that we reminded of."""
    if raised := change.give_task(_KINDS[wish], "", heard):
        raised.patients = list(dict.fromkeys([*patients, *raised.patients]))
        _revise(change, raised, heard, _FOR_OTHER_TIME[wish])


def note_cancel_word(change: LineChange, heard: Message, meant: Sequence[Reminder]) -> None:
    visit_id = meant[0].appointment if len(meant) == 1 else None
    for reminder in meant:
        _set_reply(change, reminder, "cancel_requested")
        for earlier in _tasks_about(change, reminder):
            _revise(change, earlier, heard, _CANCEL_WORD)
    if task := change.give_task("cancel_word", _CANCEL_WORD, heard, visit_id):
        task.patients = list(dict.fromkeys([*(r.patient for r in meant), *task.patients]))
        change.transaction.put(task)


def unplaced_tasks(change: LineChange) -> list[Task]:
    tasks = _open(change, map(change.line.tasks.get, _KINDS.values()))
    return [t for t in tasks if t.appointment is None and t.advice not in _FOR_OTHER_TIME.values()]


def only_coming_visit(
    change: LineChange, patients: Sequence[Patient], fits: Callable[[Reminder], bool]
) -> Reminder | None:
    """Returns where to note a wish for the one visit that these patients have between them."""
    store, since = change.clinic.store, stamp(change.now - _JUST_PAST)
    called_off = {r.appointment for r in change.line.reminders if r.is_called_off}
    coming = [
        (patient, visit)
        for patient in patients
        for visit in store.page(
            Appointment, "patient", (patient.id,), since=since, limit=_MOST_VISITS
        ).items
        if visit.status == "booked" or visit.id in called_off
    ]
    if len(coming) != 1:
        return None
    ((patient, visit),) = coming
    reminder = Reminder.of(visit, patient, change.profile.timezone, change.now)
    if visit.starts_at <= change.now or visit.id in called_off or not fits(reminder):
        return None
    for known in change.line.reminders:
        if (known.appointment, known.patient) == (visit.id, patient.id):
            return known if known.starts_at == visit.starts_at else None
    reminder.told = "nothing"
    return change.line.add_reminder(reminder)


def _set_reply(change: LineChange, reminder: Reminder, wish: VisitWish) -> None:
    if reminder.reply is None:
        # Answering for five visits in turn is no loop.
        change.line.forget_idle_replies()
    reminder.reply, reminder.replied_at = wish, change.now
    change.transaction.schedule(jobs.RECORD_VISIT_REPLIES, change.line, change.now)


def _tasks_about(change: LineChange, reminder: Reminder) -> list[Task]:
    latest = map(change.line.tasks.get, (*_KINDS.values(), "cancel_word"))
    tasks = _open(change, [reminder.task, *latest])
    return [
        task
        for task in tasks
        if task.appointment == reminder.appointment and reminder.patient in task.patients
    ]


def _open(change: LineChange, ids: Iterable[str | None]) -> list[Task]:
    tasks = change.transaction.get_many(Task, list(dict.fromkeys(filter(None, ids))))
    return [task for task in tasks.values() if task.status == "open"]


def _named_in(change: LineChange, task: Task, heard: Message) -> list[str]:
    """Returns the others whom a task must still name: a text that it holds may be theirs."""
    texts = (change.message(number) for number in task.messages if number != heard.number)
    return [text.patient for text in texts if text and text.patient]


def _revise(change: LineChange, task: Task, heard: Message, advice: str) -> None:
    task.advice, heard.needs_attention = advice, True
    if heard.number not in task.messages:
        task.messages.append(heard.number)
    change.transaction.put(task)
