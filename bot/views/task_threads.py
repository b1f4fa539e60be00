"""The people and the texts behind a task."""

from itertools import islice
from typing import NamedTuple

from bot.records.alerts import Alert
from bot.records.lines import Line
from bot.records.messages import Message
from bot.records.patients import Patient, patients_on
from bot.records.tasks import Task
from bot.records.transcripts import messages_on
from bot.store.store import Store
from flows.reading.small_talk import has_own_words, may_be_urgent

_TEXTS_AROUND = 3
_LATEST_TEXTS = 4


class TaskThread(NamedTuple):
    task: Task
    phone: str | None
    patients: list[Patient]
    # Each of the task's texts with those around it, and the phone's latest.
    messages: list[Message]
    # What words of danger from this phone raised, until it is resolved.
    danger: Alert | None = None

    @property
    def latest(self) -> Message | None:
        """The last of the texts that the task is about."""
        return next((m for m in reversed(self.messages) if m.number in self.task.messages), None)

    @property
    def written(self) -> list[Message]:
        """The texts that came in, of those that the task is about."""
        own = set(self.task.messages)
        return [m for m in self.messages if m.number in own and m.direction == "in" and m.body]

    @property
    def lead(self) -> Message | None:
        """The text that matters most: words of danger, else the longest sentence."""
        alarming = self.danger.messages if self.danger else []

        def weight(text: Message) -> tuple[bool, bool, bool, int]:
            body = text.body
            return text.number in alarming, may_be_urgent(body), has_own_words(body), len(body)

        return max(self.written, key=weight, default=None)

    @property
    def concerned(self) -> list[Patient]:
        """Those whom the task is about. Anyone on the phone may have written an unread text."""
        if self.task.kind == "unread":
            return self.patients
        return [p for p in self.patients if p.id in self.task.patients] or self.patients

    @property
    def reachable(self) -> list[Patient]:
        """Those for whom a reply would arrive on this phone."""
        return [patient for patient in self.patients if patient.texted_phone == self.phone]


def thread_of(store: Store, task: Task) -> TaskThread:
    patients = store.get_many(Patient, task.patients)
    line = store.at(Line, task.line) if task.line else None
    if line is None:
        return TaskThread(task, None, [*patients.values()], [])
    patients |= {patient.id: patient for patient in patients_on(store, line.phone)}
    shown = {*range(line.message_count - _LATEST_TEXTS, line.message_count)}
    for number in task.messages:
        shown.update(range(number - _TEXTS_AROUND, number + _TEXTS_AROUND + 1))
    messages = [m for m in messages_on(store, line, max(0, min(shown))) if m.number in shown]
    alert = store.get(Alert, line.danger_alert) if line.danger_alert else None
    danger = alert if alert and alert.status != "resolved" else None
    return TaskThread(task, line.phone, [*patients.values()], messages, danger)


def urgent_sentences(store: Store, most: int) -> list[Task]:
    """Returns the oldest unread sentences of phones whose danger alert is not resolved."""
    alerts = store.each(Alert, "unresolved", ("urgent",))
    lines = {alert.line for alert in alerts if alert.kind == "danger"}
    tasks = store.each(Task, "sentences") if lines else ()
    return list(islice((task for task in tasks if task.line in lines), most))
