"""The clinic's own settings. All code reads them here, wherever they are kept."""

from dataclasses import dataclass
from typing import Self

from bot.base.send_window import SendWindow
from bot.base.settings import Settings


@dataclass(frozen=True, slots=True)
class Profile:
    name: str
    phone: str
    timezone: str
    send_window: SendWindow
    # The id of the clinician who gets escalations, and alerts that have no clinician.
    on_call: str | None

    @classmethod
    def from_settings(cls, settings: Settings) -> Self:
        """Takes the values that the environment gives. With a store, use `Clinic.profile`."""
        return cls(
            name=settings.clinic_name,
            phone=settings.clinic_phone,
            timezone=settings.timezone,
            send_window=settings.send_window,
            on_call=settings.on_call,
        )
