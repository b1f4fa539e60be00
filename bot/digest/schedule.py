"""Queues each clinician's digest at their hour, and sends it."""

from collections.abc import Iterable
from datetime import date
from typing import ClassVar

from bot.alerts.notice_queue import QueuedNotice, queue_notice
from bot.alerts.notice_sender import mail_letter
from bot.alerts.recipients import today
from bot.context import Clinic
from bot.digest.letter import digest_of
from bot.records import jobs
from bot.records.clinicians import Clinician
from bot.store.records import Listing, Record, new_id
from bot.store.transaction import Transaction


class LastDigest(Record):
    """The day of a clinician's latest digest. Its id is their reference, for one shard."""

    KIND: ClassVar[str] = "last-digest"
    OWN_ID: ClassVar[bool] = True

    day: date

    def listings(self) -> Iterable[Listing]:
        return ()


def start_digest(clinic: Clinic, clinician_ref: str) -> None:
    def work(transaction: Transaction) -> None:
        clinician = transaction.at(Clinician, clinician_ref)
        if clinician is None:
            return
        now, day, zone = clinic.now(), today(clinic), clinic.profile.timezone
        last = transaction.get(LastDigest, clinician_ref)
        due = clinician.digest_time(day, zone) <= now and not (last and last.day >= day)
        # One who has given up the digest gets a last one, with what was waiting for it.
        if due or not clinician.takes_digest:
            transaction.put(LastDigest(id=clinician_ref, day=day))
            queued = QueuedNotice(
                id=new_id(clinician_ref),
                clinician=clinician.id,
                channel="email",
                created_at=now,
                day=day,
            )
            queue_notice(transaction, queued)
        if clinician.takes_digest:
            transaction.schedule(jobs.START_DIGEST, clinician, clinician.next_digest(now, zone))

    clinic.store.change(work)


def send_digest(clinic: Clinic, queued_id: str) -> None:
    store = clinic.store
    queued = store.get(QueuedNotice, queued_id)
    if queued is None or queued.day is None:
        return
    clinician = store.get(Clinician, queued.clinician)
    if clinician and (digest := digest_of(clinic, clinician, queued.day)):
        mail_letter(clinic, queued, digest.recipient, digest.letter)
        for held in digest.covers:
            store.delete(QueuedNotice, held)
    store.delete(QueuedNotice, queued_id)
