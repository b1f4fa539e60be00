"""What can happen to a conversation. Silence is an input too."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, datetime

from flows.conversation import Mode, Section, Status
from flows.medicines import Medicine
from flows.proxies import Proxy
from flows.reading import Answerer, Screening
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


@dataclass(frozen=True, slots=True)
class Amend:
    """The patient's record as it is now. Once invited, only the name and birth date can change."""

    first_name: str
    birth_date: date | None
    language: str
    medicines: Sequence[Medicine]
    proxy: Proxy | None = None


@dataclass(frozen=True, slots=True)
class SwapQuestions:
    """Other questionnaires, for a survey that has not begun."""

    sections: Sequence[Section]
    subject: str | None


@dataclass(frozen=True, slots=True)
class Uninvite:
    """The invitation never arrived, so the survey can still change, and be invited again."""

    mode: Mode


@dataclass(frozen=True, slots=True)
class QuestionSent:
    """The open question leaves only now, so its waits count from here."""


@dataclass(frozen=True, slots=True)
class OutOfView:
    """The next reply could be meant for something other than the open question."""

    # Another text has just gone, and a nudge on its heels would make the reply unclear again.
    puts_off_nudge: bool = False


@dataclass(frozen=True, slots=True)
class AskAgain:
    """Puts the open question once more, after the first of `leads` that fits."""

    leads: Sequence[str]
    # It answers a sentence that nobody has read, so the numbers for help come first.
    with_numbers: bool = False


@dataclass(frozen=True, slots=True)
class Pause:
    """Words of danger came by a way that the engine does not read."""


@dataclass(frozen=True, slots=True)
class AnsweredFor:
    """Word of who answered, which came only after the end."""

    answerer: Answerer


FormInput = Identify | Choose | GoBack | SwitchLanguage
Notice = (
    Amend | SwapQuestions | Uninvite | QuestionSent | OutOfView | AskAgain | Pause | AnsweredFor
)
Input = Invite | Reply | Nudge | Close | FormInput | Notice
