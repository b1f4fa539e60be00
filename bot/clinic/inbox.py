"""Finishing a task."""

from bot.alerts.failed_notices import retry_parked_notices
from bot.base.errors import NotFound
from bot.context import Clinic
from bot.records.tasks import Task
from bot.store.transaction import Transaction
from bot.texting.line_change import LineChange, change_line_at


def finish_task(clinic: Clinic, task_id: str, by: str) -> Task:
    """Marks a task done. Its messages need no more attention, and its number is tried again."""

    def finish(transaction: Transaction) -> Task:
        task = transaction.get(Task, task_id)
        if task is None:
            raise NotFound("There is no such task.")
        if task.status == "open":
            task.status, task.done_by, task.done_at = "done", by, clinic.now()
            transaction.put(task)
        return task

    def finish_on_line(change: LineChange) -> Task:
        task = finish(change.transaction)
        for message in filter(None, map(change.message, task.messages)):
            message.needs_attention = False
        if task.kind == "failed_send":
            change.line.mark_reachable()
        elif task.kind == "loop":
            change.line.forget_idle_replies()
        return task

    found = clinic.store.get(Task, task_id)
    if found and found.kind == "failed_notice":
        retry_parked_notices(clinic)
    finished = change_line_at(clinic, found.line, finish_on_line) if found and found.line else None
    return finished or clinic.store.change(finish)
