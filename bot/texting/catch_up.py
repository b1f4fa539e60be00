"""Recovers texts whose webhook never reached us. Twilio does not deliver one again."""

from collections.abc import Iterable
from datetime import datetime, timedelta
from typing import ClassVar

from bot.channels.protocol import IncomingText
from bot.context import Clinic
from bot.store.records import Listing, Record
from bot.texting.inbound import receive

# Twilio's list can lag by a quarter of an hour. A text that was handled already changes nothing.
_OVERLAP = timedelta(minutes=20)
# The list gives whole seconds.
_WITHIN_THE_SECOND = timedelta(milliseconds=999)
_WEBHOOK_UNDER_WAY = timedelta(seconds=1)


class CaughtUp(Record):
    KIND: ClassVar[str] = "caught-up"

    id: str = "replies"
    until: datetime

    def listings(self) -> Iterable[Listing]:
        return ()


def catch_up(clinic: Clinic) -> None:
    store, started_at = clinic.store, clinic.now()
    installed_at = store.sealer.keyring.installed_at
    last = store.get(CaughtUp, "replies")
    since = max(installed_at, last.until - _OVERLAP) if last else installed_at
    for name, channel in clinic.channels.items():
        for text in channel.texts_received(since.replace(microsecond=0)):
            sent_at = text.at + _WITHIN_THE_SECOND
            if installed_at <= sent_at <= clinic.now() - _WEBHOOK_UNDER_WAY:
                details = (text.sid, text.phone, text.body, text.pictures)
                receive(clinic, IncomingText(*details, sent_at=sent_at, channel=name))
    store.put(CaughtUp(until=started_at))
