"""Shows staff what could not be delivered, once for each cause."""

from datetime import timedelta

from bot.context import Clinic
from bot.records import jobs
from bot.records.tasks import Task
from bot.store.transaction import Transaction

_QUIET_WHEN_DONE = timedelta(days=1)
_LANES = (jobs.MAIL, jobs.URGENT_MAIL, jobs.WEBHOOKS)


def tell_staff(clinic: Clinic, advice: str, *, insist: bool = True) -> None:
    """Unless it must `insist`, it leaves alone a task that someone has just finished."""
    task_id, now = clinic.store.sealer.digest("trouble", advice, 8), clinic.now()

    def work(transaction: Transaction) -> None:
        task = transaction.get(Task, task_id)
        if task is None or (task.done_at and (insist or now - task.done_at > _QUIET_WHEN_DONE)):
            transaction.put(Task(id=task_id, kind="failed_notice", advice=advice, raised_at=now))

    clinic.store.change(work)


def tell_of_nobody(clinic: Clinic, what: str, *, insist: bool) -> None:
    remedy = (
        "Give the patient's clinician an e-mail address, or set PREVISIT_ON_CALL to a clinician "
        "who has one."
        if clinic.settings.smtp_url
        else "There is no mail server: set SMTP_URL."
    )
    advice = f"{what} has nobody to go to. Read it in the console. {remedy}"
    tell_staff(clinic, advice, insist=insist)


def retry_parked_notices(clinic: Clinic) -> None:
    for job in clinic.store.jobs.parked():
        if job.lane in _LANES:
            clinic.store.jobs.unpark(job.id, clinic.now())
