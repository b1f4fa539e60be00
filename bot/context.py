"""What every operation is handed: the settings, the store and the clinic's own choices."""

from datetime import UTC, datetime
from functools import cached_property
from typing import TYPE_CHECKING

from bot.clinic.questionnaires.library import Library
from bot.settings import Settings
from bot.store.embedded import secret_keys, store_address
from bot.store.store import Store

if TYPE_CHECKING:
    from bot.texting.gateway import Gateway


class Clinic:
    def __init__(self, settings: Settings, store: Store) -> None:
        self.settings = settings
        self.store = store
        self.library = Library(settings, store)

    @cached_property
    def gateway(self) -> "Gateway":
        # Web processes answer with TwiML, and stay smaller without Twilio's client.
        from bot.texting.gateway import Gateway

        return Gateway(self.settings)

    @staticmethod
    def now() -> datetime:
        return datetime.now(UTC)

    def close(self) -> None:
        self.store.close()


def open_clinic(settings: Settings) -> Clinic:
    return Clinic(settings, Store(store_address(settings), lambda: secret_keys(settings)))
