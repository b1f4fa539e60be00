"""The parts of a summary: who it is, scores, findings, their own words and open alerts."""

from datetime import date, datetime
from typing import Literal

from pydantic import BaseModel, Field

from bot.alerts.summary.words import day, moment
from bot.records.patients import Caregiver, Patient
from scoring.flags import Severity

_RANK = "1 is the gravest, and 5 the least."

Writer = Literal["patient", "caregiver", "unsure"]
Death = Literal["recorded", "in_doubt"]

DEATH_IN_WORDS: dict[Death, str] = {"recorded": "Deceased", "in_doubt": "May have died"}
DEATH_IN_DOUBT = "A text reported a death, and staff have yet to say whose"


def death_of(patient: Patient) -> Death | None:
    if patient.deceased:
        return "recorded"
    return "in_doubt" if "death" in patient.doubts else None


def full_name(patient: Patient) -> str:
    """Returns the legal name, with the preferred one beside it."""
    return _with_preferred(patient.name, patient.preferred_name)


def _with_preferred(name: str, preferred: str | None) -> str:
    is_news = preferred and not f"{name} ".casefold().startswith(f"{preferred} ".casefold())
    return f"{name} (goes by {preferred})" if is_news else name


class Identity(BaseModel):
    id: str
    name: str
    birth_date: date | None
    phone: str | None
    preferred_name: str | None = None
    caregiver: Caregiver | None = None
    deceased: bool = False

    @property
    def full_name(self) -> str:
        return _with_preferred(self.name, self.preferred_name)

    @property
    def in_words(self) -> str:
        born = f", born {day(self.birth_date)}" if self.birth_date else ""
        who = f"{self.full_name}{born}, id {self.id}"
        if self.deceased:
            return f"{who}, deceased"
        who += f", phone {self.phone}" if self.phone else ", no phone"
        if caregiver := self.caregiver:
            relationship = caregiver.relationship or "caregiver"
            return f"{who}. Call {caregiver.name} ({relationship}) at {caregiver.phone}"
        return who


class SummaryChange(BaseModel):
    since: datetime
    before: int | float
    difference: int | float
    direction: Literal["better", "worse"] | None
    real: bool = Field(description="Comparable, and beyond the scale's noise.")
    caveat: str | None = Field(description="Why the two scores cannot be compared.")
    in_words: str

    @property
    def is_real_worsening(self) -> bool:
        return self.real and self.direction == "worse"


class SummaryScore(BaseModel):
    questionnaire: str
    scale: str
    title: str
    medicine: str | None
    score: int | float | None
    range: tuple[int | float, int | float] | None
    in_words: str = Field(examples=["9 of 12, inadequate"])
    category: str | None
    higher_is: Literal["better", "worse"] | None
    threshold: str | None = Field(examples=["under 10"])
    limit: int | float | None
    norm: str | None
    guide: str = Field(description="The range, direction, threshold and norm in one line.")
    past_threshold: Literal["low", "high"] | None
    severity: Severity | None = Field(description="Set past the threshold or on a real worsening.")
    ours: bool = Field(description="The scale or its threshold is not the instrument's own.")
    change: SummaryChange | None
    ask: str | None
    rank: int = Field(default=4, description=_RANK)
    crisis_line: bool = False

    @property
    def name(self) -> str:
        return f"{self.title} ({self.medicine})" if self.medicine else self.title

    @property
    def verdict(self) -> str | None:
        """Why it needs attention, in a word."""
        return self.past_threshold or ("worse" if self.severity else None)


class SummaryFinding(BaseModel):
    questionnaire: str | None = Field(description="Null for words of danger.")
    text: str
    severity: Severity | None = Field(description="Null: worth knowing, and no alert.")
    ours: bool = False
    group: str | None = None
    medicine: str | None = None
    ask: str | None = None
    comment: str | None = Field(default=None, description="The words of whoever answered.")
    rank: int = Field(default=4, description=_RANK)
    high_risk: bool = Field(default=False, description="It names a high-risk medicine.")
    crisis_line: bool = False
    alert: str | None = Field(default=None, description="The alert for words of danger.")

    @property
    def with_medicine(self) -> str:
        unnamed = self.medicine and self.medicine not in self.text
        return f"{self.text} ({self.medicine})" if unnamed else self.text

    @property
    def in_words(self) -> str:
        """With the medicine that it concerns, and the mark of a local rule."""
        return self.with_medicine + "*" * self.ours


class SummaryAnswer(BaseModel):
    question: str
    answer: str

    @property
    def in_words(self) -> str:
        return f"{self.question} {self.answer}"


class Written(BaseModel):
    text: str = Field(description="Empty where it is withheld.")
    at: datetime
    about: str | None = Field(default=None, description="Its question, or a doubt of who wrote.")
    rank: int = Field(default=3, description=_RANK)
    writer: Writer = Field(default="patient", description="`unsure`: it may be someone else's.")

    @property
    def context(self) -> str:
        return ". ".join(filter(None, [moment(self.at), self.about]))

    def withheld(self) -> "Written":
        return Written(text="", at=self.at, rank=self.rank, writer=self.writer)


class OpenAlert(BaseModel):
    id: str
    text: str
    severity: Severity
    rank: int = Field(description=_RANK)
    raised_at: datetime
    ask: str | None = None
    crisis_line: bool = False
