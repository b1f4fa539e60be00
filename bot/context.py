"""What every operation is handed: the settings, the store, the clinic's choices and channels."""

from collections.abc import Mapping
from datetime import UTC, datetime

from bot.base.settings import Settings
from bot.channels.protocol import Channel
from bot.channels.sms.gateway import Gateway
from bot.records.library import Library
from bot.records.lines import SMS, Line
from bot.records.profile import Profile
from bot.store.embedded import secret_keys, store_address
from bot.store.store import Store


class Clinic:
    def __init__(
        self, settings: Settings, store: Store, channels: Mapping[str, Channel] | None = None
    ) -> None:
        """`channels` are added to the built-in ones by name, or take their place."""
        self.settings = settings
        self.store = store
        self.library = Library(settings, store)
        self.channels: dict[str, Channel] = {SMS: Gateway(settings), **(channels or {})}

    @property
    def profile(self) -> Profile:
        """The clinic's name, phone, zone, send window and who is on call."""
        return self.library.profile

    def channel_of(self, line: Line) -> Channel:
        return self.channels[line.address.channel]

    @staticmethod
    def now() -> datetime:
        return datetime.now(UTC)

    def close(self) -> None:
        self.store.close()


def open_clinic(settings: Settings) -> Clinic:
    """Connects to the store that the settings name."""
    return Clinic(settings, Store(store_address(settings), lambda: secret_keys(settings)))
