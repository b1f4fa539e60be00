"""Finishing a task."""

from bot.alerts.failed_notices import retry_parked_notices
from bot.base.errors import NotAllowed, NotFound
from bot.context import Clinic
from bot.records.contact import line_of
from bot.records.doubts import DOUBT_OF
from bot.records.lines import Line, opt_out_is_in_doubt
from bot.records.patients import Patient
from bot.records.tasks import Task
from bot.store.transaction import Transaction
from bot.texting.line_change import LineChange, change_line_at

_LANDLINE = "Staff marked this number as a landline."
_OF_A_DEATH = ("death", "whose_death")


def finish_task(clinic: Clinic, task_id: str, by: str, *, is_landline: bool = False) -> Task:
    """Marks a task done, so that its messages need no more attention.

    A number that failed is tried again, unless it `is_landline`.
    """

    def finish(transaction: Transaction, finished_id: str = task_id) -> Task:
        task = transaction.get(Task, finished_id)
        if task is None:
            raise NotFound("There is no such task.")
        if task.status == "open":
            task.status, task.done_by, task.done_at = "done", by, clinic.now()
            transaction.put(task)
        return task

    def finish_on_line(change: LineChange) -> Task:
        before = change.transaction.get(Task, task_id)
        was_open = before is not None and before.status == "open"
        task = finish(change.transaction)
        for message in filter(None, map(change.message, task.messages)):
            message.needs_attention = False
        unread_id = change.line.tasks.get("unread") if task.kind in _OF_A_DEATH else None
        unread = change.transaction.get(Task, unread_id) if unread_id else None
        if unread and set(unread.messages) <= set(task.messages):
            # Whoever finished this one has read those same texts.
            finish(change.transaction, unread.id)
        if is_landline:
            change.line.mark_unreachable(_LANDLINE)
            change.plan_soon()
        # A repeat must not undo what was learnt of the number since.
        elif task.kind == "failed_send" and was_open:
            change.line.mark_reachable()
        elif task.kind == "loop":
            change.line.forget_idle_replies()
        return task

    found = clinic.store.get(Task, task_id)
    if found and is_landline and not (found.kind == "failed_send" and found.line):
        raise NotAllowed("This task is not about a number that failed.")
    if found and found.status == "open" and patients_in_doubt(clinic, found):
        raise NotAllowed(
            "This task asks a question, and texts are held until it is answered. "
            "Answer it in the console's inbox first."
        )
    if found and found.kind == "failed_notice":
        retry_parked_notices(clinic)
    finished = change_line_at(clinic, found.line, finish_on_line) if found and found.line else None
    return finished or clinic.store.change(finish)


def patients_in_doubt(clinic: Clinic, task: Task) -> list[Patient]:
    """Returns those for whom the task's question has no answer yet."""
    if (doubt := DOUBT_OF.get(task.kind)) is None:
        return []
    store = clinic.store
    # The line first: its news moves from there to the patients.
    line = store.at(Line, task.line) if task.line else None
    living = [p for p in store.get_many(Patient, task.patients).values() if not p.deceased]
    if doubt == "opt_out":
        return [p for p in living if opt_out_is_in_doubt(p, line_of(store, p))]
    return [
        p for p in living if doubt in p.doubts or (line and "may_have_died" in line.news_of(p.id))
    ]


def finish_answered_tasks(clinic: Clinic, patient_id: str, by: str) -> None:
    """Finishes the patient's tasks that only asked a question, which now has its answer."""
    for task in clinic.store.each(Task, "patient", (patient_id,)):
        # One that holds a text may be open for its words too.
        is_question = task.kind in DOUBT_OF and not task.messages
        if is_question and task.status == "open" and not patients_in_doubt(clinic, task):
            finish_task(clinic, task.id, by)
