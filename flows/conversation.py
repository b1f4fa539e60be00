"""Where one patient stands in one survey."""

from datetime import date, datetime
from enum import StrEnum
from typing import Literal

from pydantic import BaseModel, Field

from flows.medicines import Medicine
from flows.proxies import AnsweredBy, Proxy
from scoring.conditions import Answer

IDENTITY = "identity"

Mode = Literal["text", "link"]


class Status(StrEnum):
    QUEUED = "queued"
    INVITED = "invited"
    IN_PROGRESS = "in_progress"
    COMPLETED = "completed"
    EXPIRED = "expired"
    CANCELLED = "cancelled"
    OPTED_OUT = "opted_out"
    UNDELIVERABLE = "undeliverable"
    UNVERIFIED = "unverified"

    @property
    def is_open(self) -> bool:
        """The patient has been invited and can still answer."""
        return self in (Status.INVITED, Status.IN_PROGRESS)

    @property
    def has_ended(self) -> bool:
        return self is not Status.QUEUED and not self.is_open


class Section(BaseModel):
    """One questionnaire of a survey, or one part of it, at the version it began with."""

    questionnaire: str
    version: str
    part: str | None = None
    answers: dict[str, Answer] = Field(default_factory=dict)

    @property
    def name(self) -> str:
        return f"{self.questionnaire}:{self.part}" if self.part else self.questionnaire


class Conversation(BaseModel):
    sections: list[Section]
    first_name: str
    birth_date: date | None = None
    language: str = "en"
    medicines: list[Medicine] = Field(default_factory=list)
    # The medicine that a questionnaire about one medicine names.
    subject: str | None = None
    mode: Mode = "text"
    link: str | None = None
    # Whom we speak to, if not the patient.
    proxy: Proxy | None = None
    # Who gave answers for the patient, and whether the patient may have given others.
    answerer: Proxy | None = None
    changed_hands: bool = False

    status: Status = Status.QUEUED
    # The open question. After the end, the one at which the patient left off.
    section: int = 0
    item: str | None = None
    # When the open question was first put, and when it was last put.
    opened_at: datetime | None = None
    asked_at: datetime | None = None
    # When either side last said something. Nudges and expiry count from here.
    active_at: datetime | None = None
    # False when a reply could be meant for something other than the open question.
    on_phone: bool = True
    paused: bool = False
    misses: int = 0
    wrong_years: int = 0
    nudges: int = 0
    # The place of the question in front of which the crisis line was given.
    crisis_line_at: str | None = None

    @property
    def place(self) -> str:
        return f"{self.sections[self.section].questionnaire}.{self.item}" if self.item else IDENTITY

    @property
    def awaiting(self) -> str | None:
        return self.place if self.status.is_open else None

    @property
    def answered_by(self) -> AnsweredBy:
        """A survey with even one answer from somebody else is not the patient's own."""
        return "caregiver" if self.answerer else "patient"

    def copy_to_change(self) -> "Conversation":
        """Much quicker than a deep copy, and as deep as the engine needs."""
        sections = [s.model_copy(update={"answers": dict(s.answers)}) for s in self.sections]
        return self.model_copy(update={"sections": sections})
