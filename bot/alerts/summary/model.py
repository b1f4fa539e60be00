"""What a clinician reads about one survey. The API serves it as it stands."""

from dataclasses import replace
from datetime import datetime
from typing import Literal, Self

from pydantic import BaseModel, Field, computed_field

from bot.alerts.summary.answerers import answered_in_words, unnamed
from bot.alerts.summary.parts import (
    DEATH_IN_DOUBT,
    Death,
    Identity,
    OpenAlert,
    SummaryAnswer,
    SummaryChange,
    SummaryFinding,
    SummaryScore,
    Written,
)
from bot.alerts.summary.points import (
    Point,
    alert_point,
    finding_point,
    gravest_first,
    score_point,
    split_points,
    words_heading,
    words_point,
)
from bot.alerts.summary.words import clock, day, moment
from bot.base.plurals import counted
from bot.records.surveys import Seen
from flows.conversation import Status
from flows.proxies import AnsweredBy, Proxy

__all__ = [
    "Identity",
    "Level",
    "Summary",
    "SummaryAnswer",
    "SummaryChange",
    "SummaryFinding",
    "SummaryScore",
]

Level = Literal["urgent", "attention", "none"]
# "unknown" stands before "none": silence is not good news.
Standing = Literal["urgent", "attention", "unknown", "none"]

CALM = "Nothing flagged"
NO_RULES = "No rules set"
_OUR_RULES = "* A local rule or threshold, not the questionnaire's own."


class Summary(BaseModel):
    survey: str
    reference: str
    patient: Identity | None
    status: Status
    level: Level = Field(description="`none` is not good news unless `all_clear` is true.")
    headline: str
    partial: bool
    progress: str | None = Field(description="Why there are only some results.")
    visit_at: datetime | None
    visit_cancelled: bool = False
    other_visits: list[datetime] = Field(default=[], description="Those that it also stands for.")
    ended_at: datetime | None
    questionnaires: list[str] = Field(description="Their titles.")
    scores: list[SummaryScore] = Field(description="Gravest first.")
    findings: list[SummaryFinding] = Field(description="Gravest first.")
    next_steps: list[str]
    answers: list[SummaryAnswer] = Field(description="Free text, and those that no rule judged.")
    withheld: int = Field(default=0, description="How many answers were left out.")
    sources: list[str] = Field(description="Each answered questionnaire, with its credit.")
    alert: str | None
    wrote: list[Written] = Field(default=[], description="What they typed that is no option.")
    open_alerts: list[OpenAlert] = Field(
        default=[], description="The patient's other alerts that stand."
    )
    seen: Seen | None = Field(default=None, description="Null again once there is more to see.")
    unjudged: int = Field(default=0, description="How many answers no rule or threshold judged.")
    without_rules: list[str] = Field(default=[], description="Questionnaires that lack a rule.")
    answered_by: AnsweredBy = "patient"
    answerer: Proxy | None = Field(default=None, description="Who answered, if not the patient.")
    changed_hands: bool = Field(default=False, description="The patient may have answered some.")
    death: Death | None = Field(default=None, description="The patient's, if one was reported.")

    @computed_field(description="Null if only the patient did, or nobody.")  # type: ignore[prop-decorator]
    @property
    def who_answered(self) -> str | None:
        return answered_in_words(self.answerer, self.changed_hands)

    @computed_field(description="The gravest finding, in one line.")  # type: ignore[prop-decorator]
    @property
    def lead(self) -> str | None:
        return next((" ".join(point.text.split()) for point in self.points), None)

    @computed_field(description="At most three things to ask.")  # type: ignore[prop-decorator]
    @property
    def asks(self) -> list[str]:
        return [point.ask for point in self.shown_and_folded[0] if point.ask]

    @computed_field(description="Every answer was judged, and nothing is unread or open.")  # type: ignore[prop-decorator]
    @property
    def all_clear(self) -> bool:
        return self.is_all_clear

    @property
    def points(self) -> list[Point]:
        return gravest_first(
            [
                *map(finding_point, self.findings),
                *map(score_point, self.flagged_scores),
                *map(alert_point, self.open_alerts),
                *words_point(self.wrote),
            ]
        )

    @property
    def shown_and_folded(self) -> tuple[list[Point], list[Point]]:
        if self.death == "recorded":
            return split_points([replace(point, ask=None) for point in self.points])
        return split_points(self.points)

    @property
    def cautions(self) -> list[str]:
        """What changes how all the rest is read."""
        notes = [DEATH_IN_DOUBT if self.death == "in_doubt" else None, self.who_answered]
        return [f"{note}." for note in notes if note]

    @property
    def words_heading(self) -> str:
        return words_heading(self.wrote)

    @property
    def folded_in_words(self) -> str:
        """Names what is folded away, so that nobody takes it for small print."""
        shown, folded = self.shown_and_folded
        flags = sum(bool(point.severity) for point in folded)
        parts = [
            flags and counted(flags, "more flag"),
            len(folded) - flags and counted(len(folded) - flags, "lesser finding"),
            self.next_steps and "next steps",
            shown and self.judged_scores and "other scores",
            "sources",
        ]
        words = ", ".join(part for part in parts if isinstance(part, str))
        return words[0].upper() + words[1:]

    @property
    def flags(self) -> int:
        """How many the survey itself has raised."""
        return len(self.flagged_scores) + sum(bool(f.severity) for f in self.findings)

    @property
    def has_words_to_read(self) -> bool:
        return any(point.severity for point in words_point(self.wrote))

    @property
    def shows_words(self) -> bool:
        return any(written.text for written in self.wrote)

    @property
    def standing(self) -> Standing:
        return "unknown" if self.level == "none" and not self.is_all_clear else self.level

    @property
    def unjudged_scores(self) -> list[SummaryScore]:
        lacking = (s for s in self.other_scores if s.questionnaire in self.without_rules)
        return [score for score in lacking if score.threshold is None]

    @property
    def judged_scores(self) -> list[SummaryScore]:
        return [score for score in self.other_scores if score not in self.unjudged_scores]

    @property
    def other_answers(self) -> list[SummaryAnswer]:
        """Those that `wrote` does not hold."""
        typed = {written.text for written in self.wrote}
        return [answer for answer in self.answers if answer.answer.strip() not in typed]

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
        return self.headline == CALM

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
        ours = any(s.ours for s in self.scores) or any(p.ours for p in self.shown_and_folded[1])
        return [*([_OUR_RULES] if ours else []), *self.sources]

    def without_words(self) -> Self:
        """Returns it with a count in place of what the patient typed, for e-mail and texts."""
        return self.model_copy(
            update={
                "findings": [f.model_copy(update={"comment": None}) for f in self.findings],
                "answers": self.other_answers,
                "wrote": [written.withheld() for written in self.wrote],
            }
        )

    def minimal(self) -> Self:
        """Without who the patient or their caregiver is, or anything that was typed."""
        withheld = self.withheld + len(self.other_answers)
        update: dict[str, object] = {"patient": None, "answers": [], "withheld": withheld}
        update["answerer"] = unnamed(self.answerer)
        return self.without_words().model_copy(update=update)
