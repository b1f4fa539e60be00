"""What a clinician reads about one survey. The API serves it as it stands."""

from datetime import date, datetime
from typing import Literal, Self

from pydantic import BaseModel, Field

from bot.alerts.summary.words import clock, day, moment
from bot.base.plurals import counted
from flows.conversation import Status
from scoring.flags import Severity

Level = Literal["urgent", "attention", "none"]

_OUR_RULES = "* A local rule or threshold, not the questionnaire's own."


class Identity(BaseModel):
    id: str
    name: str
    birth_date: date | None
    phone: str

    @property
    def in_words(self) -> str:
        born = f", born {day(self.birth_date)}" if self.birth_date else ""
        return f"{self.name}{born}, id {self.id}, phone {self.phone}"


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
    comment: str | None = Field(default=None, description="The patient's own words.")

    @property
    def in_words(self) -> str:
        """With the medicine that it concerns, and the mark of a local rule."""
        unnamed = self.medicine and self.medicine not in self.text
        return f"{self.text}{f' ({self.medicine})' if unnamed else ''}{'*' * self.ours}"


class SummaryAnswer(BaseModel):
    question: str
    answer: str


class Summary(BaseModel):
    survey: str
    reference: str
    patient: Identity | None
    status: Status
    level: Level
    headline: str
    partial: bool
    progress: str | None = Field(description="Why there are only some results.")
    visit_at: datetime | None
    visit_cancelled: bool = False
    other_visits: list[datetime] = Field(default=[], description="Those that it also stands for.")
    ended_at: datetime | None
    questionnaires: list[str] = Field(description="Their titles.")
    scores: list[SummaryScore] = Field(description="Worst first.")
    findings: list[SummaryFinding] = Field(description="Worst first.")
    next_steps: list[str]
    answers: list[SummaryAnswer] = Field(description="Those that no score or finding covers.")
    withheld: int = Field(default=0, description="How many answers and comments were left out.")
    sources: list[str] = Field(description="Each answered questionnaire, with its credit.")
    alert: str | None

    @property
    def flagged_scores(self) -> list[SummaryScore]:
        return [score for score in self.scores if score.severity]

    @property
    def other_scores(self) -> list[SummaryScore]:
        return [score for score in self.scores if not score.severity]

    @property
    def leading_findings(self) -> list[SummaryFinding]:
        """Before any score: what is urgent, and words of danger even once they are dealt with."""
        return [f for f in self.findings if f.severity == "urgent" or f.questionnaire is None]

    @property
    def flagged_findings(self) -> list[SummaryFinding]:
        return [f for f in self.findings if f.severity == "attention" and f.questionnaire]

    @property
    def other_findings(self) -> list[SummaryFinding]:
        return [finding for finding in self.findings if not finding.severity]

    @property
    def other_findings_by_group(self) -> dict[str | None, list[SummaryFinding]]:
        groups: dict[str | None, list[SummaryFinding]] = {}
        for finding in self.other_findings:
            groups.setdefault(finding.group, []).append(finding)
        return groups

    @property
    def is_all_clear(self) -> bool:
        scored = bool(self.scores) and all(score.score is not None for score in self.scores)
        return self.level == "none" and self.status is Status.COMPLETED and scored

    @property
    def title(self) -> str:
        return f"{self.headline} (partial result)" if self.partial else self.headline

    @property
    def visits_in_words(self) -> str | None:
        own = None if self.visit_cancelled else self.visit_at
        visits = sorted(filter(None, {own, *self.other_visits}))
        if self.visit_at and not visits:
            return f"Cancelled visit of {moment(self.visit_at)}"
        times = [
            clock(at) if before and before.date() == at.date() else moment(at)
            for before, at in zip([None, *visits], visits, strict=False)
        ]
        return f"{'Visits' if times[1:] else 'Visit'} {' and '.join(times)}" if times else None

    @property
    def particulars(self) -> list[str]:
        ended = "Answered" if self.status is Status.COMPLETED else "Closed"
        parts = [
            self.visits_in_words,
            f"{ended} {day(self.ended_at)}" if self.ended_at else None,
            f"Ref {self.reference}",
        ]
        return list(filter(None, parts))

    @property
    def withheld_note(self) -> str | None:
        if not self.withheld:
            return None
        return f"{counted(self.withheld, 'more answer')} can be read in the console."

    @property
    def footnotes(self) -> list[str]:
        ours = any(s.ours for s in self.scores) or any(f.ours for f in self.findings)
        return [*([_OUR_RULES] if ours else []), *self.sources]

    def minimal(self) -> Self:
        """Without who the patient is or anything that they typed."""
        comments = sum(finding.comment is not None for finding in self.findings)
        return self.model_copy(
            update={
                "patient": None,
                "findings": [f.model_copy(update={"comment": None}) for f in self.findings],
                "answers": [],
                "withheld": self.withheld + comments + len(self.answers),
            }
        )
