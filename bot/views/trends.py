"""One patient's scores over time, a scale at a time."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import datetime

from bot.alerts.summary.answerers import who_answered, why_answerers_differ
from bot.alerts.summary.builder import distinct_titles
from bot.context import Clinic
from bot.records.surveys import Survey
from flows.assessing import scale_readings
from flows.conversation import Conversation
from scoring.change import why_not_comparable
from scoring.readings import ScaleReading
from scoring.results import Result


@dataclass(frozen=True)
class Point:
    at: datetime
    score: float
    reading: ScaleReading
    result: Result
    # Why it cannot be compared with the point before.
    caveat: str | None
    # None if the patient did.
    who_answered: str | None = None


@dataclass
class Trend:
    # Oldest first.
    points: list[Point] = field(default_factory=list)
    # The scale's title, with what tells it from a namesake.
    own_title: str | None = None

    @property
    def latest(self) -> Point:
        return self.points[-1]

    @property
    def title(self) -> str:
        title, medicine = (
            self.own_title or self.latest.reading.scale.title,
            self.latest.result.subject,
        )
        return f"{title} ({medicine})" if medicine else title


def trends_of(clinic: Clinic, surveys: Iterable[Survey]) -> list[Trend]:
    """Of those that have ended. Those now past their threshold come first, then the newest."""
    trends: dict[tuple[str, str, str], Trend] = {}
    sources: dict[str, str] = {}
    last_asked: dict[tuple[str, str, str], Conversation] = {}
    ended = [
        (survey.ended_at, survey.conversation, result)
        for survey in surveys
        if survey.ended_at
        for result in survey.results
    ]
    for at, conversation, result in sorted(ended, key=lambda one: one[0]):
        questionnaire = clinic.library.version(result.questionnaire, result.version)
        sources[questionnaire.id] = questionnaire.title
        for reading in scale_readings(questionnaire, result):
            if reading.score is None:
                continue
            name = (result.questionnaire, reading.scale.id, (result.subject or "").casefold())
            trend = trends.setdefault(name, Trend())
            caveat = None
            if trend.points:
                caveat = why_answerers_differ(last_asked[name], conversation)
                caveat = caveat or why_not_comparable(trend.latest.result, result)
            last_asked[name], who = conversation, who_answered(conversation)
            trend.points.append(Point(at, reading.score, reading, result, caveat, who))
    names = [
        (last.reading.scale.title, sources[last.result.questionnaire], last.reading.scale.id)
        for last in (trend.latest for trend in trends.values())
    ]
    for trend, title in zip(trends.values(), distinct_titles(names), strict=True):
        trend.own_title = title
    return sorted(
        trends.values(), key=lambda t: (t.latest.reading.alerting, t.latest.at), reverse=True
    )
