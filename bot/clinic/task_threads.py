"""The people and the texts behind a task."""

from itertools import islice
from typing import NamedTuple

from bot.clinic.patients import Patient, patients_on
from bot.clinic.tasks import Task
from bot.store.store import Store
from bot.texting.lines import Line
from bot.texting.messages import Message
from bot.texting.transcripts import messages_on

_TEXTS_BEFORE = 3
_MOST_TEXTS = 60


class TaskThread(NamedTuple):
    task: Task
    phone: str | None
    patients: list[Patient]
    # From a little before the task's first text.
    messages: list[Message]

    @property
    def latest(self) -> Message | None:
        """The last of the texts that the task is about."""
        return next((m for m in reversed(self.messages) if m.number in self.task.messages), None)

    @property
    def reachable(self) -> list[Patient]:
        """Those for whom a reply would arrive on this phone."""
        return [patient for patient in self.patients if patient.phone == self.phone]


def thread_of(store: Store, task: Task) -> TaskThread:
    patients = store.get_many(Patient, task.patients)
    line = store.at(Line, task.line) if task.line else None
    if line is None:
        return TaskThread(task, None, [*patients.values()], [])
    patients |= {patient.id: patient for patient in patients_on(store, line.id)}
    first = max(0, min(task.messages, default=line.message_count) - _TEXTS_BEFORE)
    messages = list(islice(messages_on(store, line, first), _MOST_TEXTS))
    return TaskThread(task, line.id, [*patients.values()], messages)
