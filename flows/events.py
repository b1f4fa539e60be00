"""What the engine reports. It acts on none of it: that is the caller's job."""

from dataclasses import dataclass
from typing import Literal

from flows.conversation import Conversation, Status
from scoring.results import Flag

Purpose = Literal[
    "invitation",
    "question",
    "nudge",
    "thanks",
    "notice",
    "help",
    "emergency",
    "opt_out",
    "condolence",
]
OptOutWay = Literal["keyword", "request", "wrong_number"]


@dataclass(frozen=True, slots=True)
class Say:
    """A text for the patient. A turn has at most one, so that none can overtake another."""

    text: str
    purpose: Purpose


@dataclass(frozen=True, slots=True)
class Moved:
    """The survey is at another question. Robots never cause this for long."""


@dataclass(frozen=True, slots=True)
class Identified:
    """The year of birth was right."""


@dataclass(frozen=True, slots=True)
class Unread:
    """A person should read this reply."""


@dataclass(frozen=True, slots=True)
class OptedOut:
    way: OptOutWay


@dataclass(frozen=True, slots=True)
class Danger:
    kinds: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class UrgentAnswer:
    """An answer raised flags that cannot wait for the end of the survey."""

    flags: tuple[Flag, ...]


@dataclass(frozen=True, slots=True)
class Ended:
    status: Status


Event = Say | Moved | Identified | Unread | OptedOut | Danger | UrgentAnswer | Ended


@dataclass(frozen=True, slots=True)
class Turn:
    conversation: Conversation
    events: list[Event]

    @property
    def text(self) -> str | None:
        return next((event.text for event in self.events if isinstance(event, Say)), None)
