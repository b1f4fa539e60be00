"""Transcripts, and the tasks that come of them."""

from collections.abc import Iterator
from datetime import datetime
from itertools import islice
from typing import Literal

from pydantic import BaseModel

from bot.api.operations import Call, Listed, PagingByPatient, find, operation
from bot.base.errors import NotFound
from bot.clinic.inbox import finish_task
from bot.records.contact import every_line_of
from bot.records.lines import Line
from bot.records.messages import MESSAGE_ID, DeliveryStatus, Message, Purpose
from bot.records.patients import Patient
from bot.records.tasks import Task, TaskKind
from bot.records.transcripts import concerns, messages_on
from bot.store.store import BadCursor, Store


class MessageView(BaseModel):
    id: str
    direction: Literal["in", "out"]
    body: str
    at: datetime
    status: DeliveryStatus
    needs_attention: bool
    purpose: Purpose | None
    phone: str
    patient: str | None
    survey: str | None
    pictures: int
    error_code: int | None


class TaskView(BaseModel):
    id: str
    kind: TaskKind
    status: Literal["open", "done"]
    advice: str
    raised_at: datetime
    patients: list[str]
    appointment: str | None
    messages: list[str]
    done_by: str | None
    done_at: datetime | None


@operation("GET", "/messages")
def list_messages(call: Call, query: PagingByPatient) -> Listed[MessageView]:
    """Phone by phone, and oldest first for each."""
    found = list(islice(_messages(call.clinic.store, query), query.limit + 1))
    return Listed(items=found[: query.limit], next=found[-1].id if found[query.limit :] else None)


@operation("GET", "/messages/<id>")
def get_message(call: Call, id: str) -> MessageView:
    store, place = call.clinic.store, MESSAGE_ID.fullmatch(id)
    if place and (line := store.at(Line, place[1])):
        message = next(iter(messages_on(store, line, int(place[2]))), None)
        if message and message.number == int(place[2]):
            return _message_view(message, place[1], line)
    raise NotFound("There is no such message.")


@operation("GET", "/tasks")
def list_tasks(call: Call, query: PagingByPatient) -> Listed[TaskView]:
    """All of one patient's tasks, or else everyone's open ones."""
    index, scope = ("patient", query.patient) if query.patient else ("status", "open")
    page = call.clinic.store.page(Task, index, (scope,), cursor=query.cursor, limit=query.limit)
    return Listed(items=[_task_view(task) for task in page.items], next=page.next)


@operation("GET", "/tasks/<id>")
def get_task(call: Call, id: str) -> TaskView:
    return _task_view(find(call, Task, id))


@operation(
    "POST", "/tasks/<id>/finish", conflict="It asks a question that staff have not answered."
)
def finish(call: Call, id: str) -> TaskView:
    return _task_view(finish_task(call.clinic, id, call.actor))


def _messages(store: Store, query: PagingByPatient) -> Iterator[MessageView]:
    """The cursor is the id of the first message to give."""
    start = MESSAGE_ID.fullmatch(query.cursor or "")
    if query.cursor and not start:
        raise BadCursor
    patient = store.get(Patient, query.patient) if query.patient else None
    if query.patient:
        lines = every_line_of(store, patient) if patient else []
        refs = [store.ref_of(line) for line in lines]
        if start and start[1] not in refs:
            raise BadCursor
        remaining = iter(lines[refs.index(start[1]) if start else 0 :])
    else:
        # Lines are listed in no order of their own, so this bound falls on the reference.
        remaining = store.each(Line, since=f"~{start[1]}" if start else "")
    for line in remaining:
        ref = store.ref_of(line)
        for message in messages_on(store, line, int(start[2]) if start and start[1] == ref else 0):
            if patient is None or concerns(message, patient, line):
                yield _message_view(message, ref, line)


def _message_view(message: Message, line_ref: str, line: Line) -> MessageView:
    return MessageView(
        **message.model_dump(include=set(MessageView.model_fields)),
        id=f"{line_ref}.{message.number}",
        direction=message.direction,
        phone=line.phone,
    )


def _task_view(task: Task) -> TaskView:
    return TaskView(
        **task.model_dump(include=set(TaskView.model_fields) - {"messages"}),
        messages=[f"{task.line}.{number}" for number in task.messages],
    )
