"""One phone number, with all that must change together when a text comes or goes."""

from datetime import datetime
from typing import ClassVar

from pydantic import BaseModel, Field

from bot.records.appointments import VisitWish
from bot.records.consent import ConsentChange
from bot.records.messages import Message
from bot.records.patients import Patient
from bot.store.records import Record

SMS = "sms"


class Waiting(BaseModel):
    """A survey that is not invited yet."""

    survey: str
    patient: str
    timezone: str
    not_before: datetime
    closes_at: datetime | None = None
    campaign: str | None = None


class Reminder(BaseModel):
    appointment: str
    patient: str
    first_name: str
    language: str
    timezone: str
    starts_at: datetime
    not_before: datetime
    campaign: str | None = None
    sent_at: datetime | None = None
    # Tells it from other reminders on this line, as in "C2".
    code: int = 0
    reply: VisitWish | None = None
    replied_at: datetime | None = None


class StaffText(BaseModel):
    """What we texted to a clinician on this phone, so that their reply can be placed."""

    clinician: str
    reference: str
    alert: str | None = None
    # When it last went, and the numbers of its latest messages.
    at: datetime
    messages: list[int] = Field(default_factory=list)
    # They acknowledged it, in these words.
    taken: bool = False
    note: str | None = None


class Line(Record):
    """Its id is the phone number."""

    KIND: ClassVar[str] = "line"
    COMPACT: ClassVar[bool] = True

    opted_out: bool = False
    consent_history: list[ConsentChange] = Field(default_factory=list)
    # Why the number cannot get texts. Any text from it clears this.
    unreachable: str | None = None

    # The one open survey.
    survey: str | None = None
    waiting: list[Waiting] = Field(default_factory=list)
    # No invitation goes before this.
    quiet_until: datetime | None = None
    last_survey_expired: bool = False
    # The language that each patient last asked for by text.
    languages: dict[str, str] = Field(default_factory=dict)

    reminders: list[Reminder] = Field(default_factory=list)
    # Set while we have asked which visit was meant.
    unplaced_wish: VisitWish | None = None

    # The latest messages. The first `filed` of the line are in transcript pages.
    messages: list[Message] = Field(default_factory=list)
    filed: int = 0
    # The texts that we started in the last day, as (patient, time).
    started: list[tuple[str, datetime]] = Field(default_factory=list)
    # Replies in a row that advanced nothing, and the time of the last.
    idle_replies: int = 0
    idle_at: datetime | None = None

    # The latest task of each kind and the latest danger alert, so that neither piles up.
    tasks: dict[str, str] = Field(default_factory=dict)
    danger_alert: str | None = None

    staff_texts: list[StaffText] = Field(default_factory=list)

    @property
    def message_count(self) -> int:
        return self.filed + len(self.messages)

    def is_busy(self) -> bool:
        return self.survey is not None

    def last_out(self) -> Message | None:
        sent = (m for m in reversed(self.messages) if m.purpose and m.status != "cancelled")
        return next(sent, None)

    def opted_in_since(self, since: datetime) -> bool:
        return any(c.change == "opted_in" and c.at > since for c in self.consent_history)


def has_opted_out(patient: Patient, line: Line | None) -> bool:
    """`line` is that of the patient's present phone, if it was ever used."""
    if line and line.opted_out:
        return True
    since = patient.opted_out_at
    return since is not None and not (line and line.opted_in_since(since))


def person_opted_out(patient: Patient, line: Line | None) -> bool:
    """An opt-out follows the person. "Wrong number" was somebody else's, and stays behind."""
    wrong_number = line and line.opted_out and line.consent_history[-1].change == "wrong_number"
    return has_opted_out(patient, None if wrong_number else line)


def why_not_to_text(patient: Patient, line: Line | None) -> str | None:
    if has_opted_out(patient, line):
        return "This patient opted out. Only their own START brings texts back."
    if not patient.consent or patient.erasing:
        return "This patient has given no consent to texts."
    if patient.closed_in_ehr:
        return "The EHR marks this patient as deceased, inactive or merged into another record."
    return None


def consent_history(patient: Patient, line: Line | None) -> list[ConsentChange]:
    """Oldest first."""
    texted = line.consent_history if line else []
    known = [change for change in texted if change not in patient.consent_history]
    return sorted([*patient.consent_history, *known], key=lambda change: change.at)
