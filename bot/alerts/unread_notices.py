"""Tells staff how many texts have waited too long. Each person has one such notice at a time."""

from collections.abc import Sequence
from datetime import datetime, timedelta
from typing import NamedTuple

from bot.alerts.failed_notices import tell_of_nobody
from bot.alerts.notice_queue import QueuedNotice, queue_notice
from bot.alerts.notice_sender import mail_letter, put_text
from bot.alerts.notices import Letter, render_mail
from bot.alerts.recipients import as_chosen, by_every_channel, who_answers_for
from bot.base.durations import format_duration
from bot.channels.email import MailFailed
from bot.context import Clinic
from bot.records import jobs
from bot.records.clinicians import Channel, Clinician
from bot.records.patients import Patient
from bot.records.tasks import Task
from bot.store.transaction import Transaction
from flows.segments import straighten

# A notice waits this long for tasks that fall due together, and this long after the one before.
_GATHER_FOR = timedelta(seconds=20)
_GAP = timedelta(minutes=15)
# About half a minute.
_FAILED_MAILS_BEFORE_A_TEXT = 4


class Recipient(NamedTuple):
    # A clinician's id, or the name of a user who has an `address`.
    who: str
    channel: Channel
    address: str | None = None


def tell_of_unread(clinic: Clinic, task_id: str, inbox_staff: Sequence[Recipient]) -> None:
    """Adds a task that is overdue to the next notice of its clinicians and of `inbox_staff`."""
    task, now = clinic.store.get(Task, task_id), clinic.now()
    if task is None or task.status != "open" or task.overdue_at is None:
        return
    recipients = _recipients(clinic, task, inbox_staff)
    for recipient in recipients:
        _add(clinic, recipient, [task.id])
    if not recipients:
        tell_of_nobody(clinic, "A text that waits to be read", insist=False)

    def work(transaction: Transaction) -> None:
        if (current := transaction.get(Task, task_id)) is None:
            return
        if recipients:
            current.overdue_at, current.told_at = None, now
            current.told_to = sorted({_person_key(clinic, r.who, r.address) for r in recipients})
            transaction.put(current)
        else:
            transaction.schedule(jobs.TELL_OF_UNREAD, current, now + _GAP)

    clinic.store.change(work)


def send_unread_notice(clinic: Clinic, queued_id: str) -> None:
    store = clinic.store
    queued = store.get(QueuedNotice, queued_id)
    if queued is None:
        return
    waiting = [t.id for t in store.get_many(Task, queued.tasks).values() if t.status == "open"]
    if waiting:
        _send(clinic, queued, waiting)
        store.meters.beat(_meter(queued_id), clinic.now())

    def forget(transaction: Transaction) -> None:
        current = transaction.get(QueuedNotice, queued_id)
        if current is None or current.created_at != queued.created_at:
            return
        if since := [task for task in current.tasks if task not in queued.tasks]:
            current.tasks, current.failures = since, 0
            current.created_at = _next_time(clinic, queued_id)
            transaction.put(current)
            transaction.schedule(current.job, current, current.created_at)
        else:
            transaction.delete(current)

    store.change(forget)


def _recipients(clinic: Clinic, task: Task, inbox_staff: Sequence[Recipient]) -> list[Recipient]:
    patients = clinic.store.get_many(Patient, task.patients).values()
    wanted = [patient.clinician for patient in patients] or [None]
    found = (who_answers_for(clinic, clinician_id, _ways) for clinician_id in wanted)
    clinicians = {clinician.id: clinician for clinician in found if clinician}
    users = list(inbox_staff) if clinic.settings.smtp_url else []
    if not clinicians and not users:
        # Better a clinician whose patient it is not than nobody.
        anybody = next((c for c in clinic.store.each(Clinician) if _ways(clinic, c)), None)
        clinicians = {anybody.id: anybody} if anybody else {}
    told = [Recipient(c.id, channel) for c in clinicians.values() for channel in _ways(clinic, c)]
    mailed = {(clinicians[r.who].email or "").lower() for r in told if r.channel == "email"}
    return told + [user for user in users if (user.address or "").lower() not in mailed]


def _ways(clinic: Clinic, clinician: Clinician) -> list[Channel]:
    return as_chosen(clinic, clinician) or by_every_channel(clinic, clinician)


def _add(clinic: Clinic, recipient: Recipient, tasks: Sequence[str]) -> None:
    queued_id = clinic.store.sealer.digest("unread notice", repr(tuple(recipient)), 8)

    def work(transaction: Transaction) -> None:
        if queued := transaction.get(QueuedNotice, queued_id):
            queued.tasks = list(dict.fromkeys([*queued.tasks, *tasks]))
            if queued.failures >= queued.job.most_tries:
                # Its job is parked, and would keep every later task from them too.
                queued.failures = 0
                transaction.schedule(queued.job, queued, clinic.now())
            transaction.put(queued)
            return
        queued = QueuedNotice(
            id=queued_id,
            clinician=recipient.who,
            channel=recipient.channel,
            address=recipient.address,
            created_at=_next_time(clinic, queued_id),
            tasks=list(tasks),
        )
        queue_notice(transaction, queued)

    clinic.store.change(work)


def _next_time(clinic: Clinic, queued_id: str) -> datetime:
    allowed = clinic.settings.unread_after
    soonest = clinic.now() + min(_GATHER_FOR, allowed / 10)
    last = clinic.store.meters.last_beat(_meter(queued_id))
    return max(soonest, last + min(_GAP, allowed)) if last else soonest


def _person_key(clinic: Clinic, who: str, address: str | None) -> str:
    return clinic.store.sealer.digest("told of unread", address or who, 8)


def _meter(queued_id: str) -> str:
    return f"unread notice {queued_id}"


def _send(clinic: Clinic, queued: QueuedNotice, tasks: Sequence[str]) -> None:
    person = _person(clinic, queued)
    if person is None:
        return
    told = clinic.store.count(
        Task, "told", (_person_key(clinic, queued.clinician, queued.address),)
    )
    name, count = clinic.profile.name, max(told, len(tasks))
    title = "1 text waits" if count == 1 else f"{count:,} texts wait"
    title += " to be read"
    words = f"Unread for over {format_duration(clinic.settings.unread_after)}, and may be urgent."
    link = f"{clinic.settings.url}/console/{'inbox' if queued.address else 'unread'}"
    if queued.channel == "text":
        if person.phone:
            put_text(
                clinic, queued, person.phone, straighten(f"{name}: {title}. {words} {link}"), ""
            )
        return
    html = render_mail(clinic, "unread", title, words=words, link=link)
    letter = Letter(title, f"{title}. {words}\n\nRead (sign in): {link}\n\n{name}\n", html)
    try:
        mail_letter(clinic, queued, person, letter)
    except MailFailed:
        is_time = queued.failures == _FAILED_MAILS_BEFORE_A_TEXT
        if is_time and person.phone and "text" not in person.channels:
            _add(clinic, Recipient(person.id, "text"), tasks)
        raise


def _person(clinic: Clinic, queued: QueuedNotice) -> Clinician | None:
    if queued.address:
        return Clinician.model_construct(id="", name=queued.clinician, email=queued.address)
    return clinic.store.get(Clinician, queued.clinician)
