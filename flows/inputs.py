"""What can happen to a conversation. Silence is an input too."""

from dataclasses import dataclass
from datetime import datetime

from flows.conversation import Status
from flows.reading import Screening
from scoring.conditions import Answer


@dataclass(frozen=True, slots=True)
class Invite:
    pass


@dataclass(frozen=True, slots=True)
class Reply:
    """A text from the patient's phone."""

    text: str
    pictures: int = 0
    # Only for a text that reached us late.
    sent_at: datetime | None = None
    # Saves reading it twice, for a caller that has screened it already.
    screening: Screening | None = None


@dataclass(frozen=True, slots=True)
class Nudge:
    pass


@dataclass(frozen=True, slots=True)
class Close:
    status: Status


@dataclass(frozen=True, slots=True)
class Identify:
    """The year of birth, typed into a form. It is checked also when the survey has begun."""

    text: str


@dataclass(frozen=True, slots=True)
class Choose:
    """An answer from a form; None skips. It counts only if `place` is still the open question."""

    place: str
    answer: Answer


@dataclass(frozen=True, slots=True)
class GoBack:
    """A form's Back button, pressed at `place`."""

    place: str


@dataclass(frozen=True, slots=True)
class SwitchLanguage:
    language: str


FormInput = Identify | Choose | GoBack | SwitchLanguage
Input = Invite | Reply | Nudge | Close | FormInput
