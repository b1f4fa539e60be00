"""Which rounds a patient has been sent, kept for longer than their surveys may be."""

from collections.abc import Iterable
from datetime import datetime
from typing import ClassVar

from pydantic import BaseModel, Field

from bot.store.records import Listing, Record


class Handover(BaseModel):
    """A survey that was on its way to the line. Only stores of format 1 hold one."""

    key: str
    campaign: str
    questionnaires: list[str]
    appointment: str | None = None
    round_at: datetime | None = None
    closes_at: datetime | None = None


class Agenda(Record):
    """A patient's rounds so far. Its id is the patient's."""

    KIND: ClassVar[str] = "agenda"
    COMPACT: ClassVar[bool] = True

    # By campaign, the time of the latest round that they were sent.
    rounds: dict[str, datetime] = Field(default_factory=dict)
    # Only format 1 wrote these.
    turn: int = 0
    handover: Handover | None = None

    def listings(self) -> Iterable[Listing]:
        return ()
