"""One day's visits, gravest first, at a cost that does not grow with the day or the clinic.

Stored flags rank the visits. Only those that are shown get a summary.
"""

from collections import Counter, defaultdict
from collections.abc import Collection
from dataclasses import dataclass, field
from datetime import date, datetime
from typing import get_args

from bot.alerts.summary import Summary, summary_of
from bot.alerts.summary.background import background_of, rank_of
from bot.alerts.summary.model import Standing
from bot.alerts.summary.parts import SummaryScore
from bot.alerts.summary.points import WORDS_RANK, Point
from bot.context import Clinic
from bot.records.alerts import Alert
from bot.records.appointments import Appointment
from bot.records.surveys import SPEAKS_FOR, Survey
from bot.records.tasks import Task
from bot.store.records import stamp
from bot.views.alert_details import urgent_alerts
from bot.views.day_list import DayVisit, bounds_of, day_visits
from flows.conversation import Status
from flows.reading.small_talk import has_own_words
from flows.script import Script

__all__ = ["RankedVisit", "Standing", "Triage", "triage"]

_WORST_FIRST: tuple[Standing, ...] = get_args(Standing)

# A day with more than this is read a stretch at a time.
_MOST_RANKED = 1000
_MOST_READ, _AT_ONCE = 5000, 250
_MOST_ALERTS = _MOST_TASKS = 200
_EARLIER_ALERT_RANK = 4


@dataclass
class RankedVisit:
    visit: DayVisit
    standing: Standing
    flags: int
    # The patient's unresolved alerts.
    alerts: list[Alert]
    summaries: list[Summary] = field(default_factory=list)
    # Of the gravest thing, 1 first.
    rank: int = 5
    # What there is to raise, gravest first. Like the summaries, only for a visit that is shown.
    points: list[Point] = field(default_factory=list)

    @property
    def summary(self) -> Summary | None:
        """The one that the lead is from, or else the one that is least calm."""
        return min(
            reversed(self.summaries),
            key=lambda one: (_WORST_FIRST.index(one.standing), [p.order for p in one.points[:1]]),
            default=None,
        )

    @property
    def is_answered(self) -> bool:
        return any(survey.has_answers for survey in self.visit.surveys_to_show)

    @property
    def is_from_earlier(self) -> bool:
        """Its result is from a survey that was not sent for this visit."""
        return any(s.ended_at and s not in self.visit.surveys for s in self.visit.surveys_to_show)

    @property
    def trend(self) -> SummaryScore | None:
        """The score to show: one that has really worsened, or else the gravest."""
        scores = [s for s in self.summary.scores if s.score is not None] if self.summary else []
        worse = (score for score in scores if score.change and score.change.is_real_worsening)
        return next(worse, scores[0] if scores else None)


@dataclass(frozen=True)
class Triage:
    shown: list[RankedVisit]
    # Of all that were ranked.
    counts: Counter[Standing]
    # The cursor of the day's next stretch.
    later: str | None


def triage(
    clinic: Clinic,
    day: date,
    clinicians: Collection[str] | None,
    rows: slice,
    stretch: str | None = None,
    *,
    by_time: bool = False,
) -> Triage:
    """Everyone's without `clinicians`. The first stretch has the day's open alerts in it too."""
    start, end = bounds_of(clinic, day)
    booked, later = _stretch(clinic, start, end, clinicians, stretch)
    alerts = _unresolved(clinic, start, end)
    if later and not stretch and not by_time:
        booked = list({v.id: v for v in booked + _alerted(clinic, alerts, start, end)}.values())
    by_patient = defaultdict(list)
    for alert in alerts:
        for patient in alert.patients:
            by_patient[patient].append(alert)
    script, unread = clinic.library.script(), _with_unread_words(clinic)
    ranked = [
        _rank(visit, by_patient[visit.patient.id], visit.patient.id in unread, script)
        for visit in day_visits(clinic, booked)
        if clinicians is None or visit.clinician in clinicians
    ]
    order = _time if by_time else _priority
    shown = sorted(ranked, key=order)[rows]
    for one in shown:
        _summarise(clinic, one)
    return Triage(sorted(shown, key=order), Counter(one.standing for one in ranked), later)


def _stretch(
    clinic: Clinic,
    start: datetime,
    end: datetime,
    clinicians: Collection[str] | None,
    cursor: str | None,
) -> tuple[list[Appointment], str | None]:
    booked: list[Appointment] = []
    for _ in range(_MOST_READ // _AT_ONCE):
        page = clinic.store.page(
            Appointment, since=stamp(start), before=stamp(end), cursor=cursor, limit=_AT_ONCE
        )
        # One without a clinician is its patient's clinician's, who is not known yet.
        booked += (
            visit
            for visit in page.items
            if clinicians is None or visit.clinician is None or visit.clinician in clinicians
        )
        if not (cursor := page.next) or len(booked) >= _MOST_RANKED:
            break
    return booked, cursor


def _unresolved(clinic: Clinic, start: datetime, end: datetime) -> list[Alert]:
    alerts = [alert for alert in urgent_alerts(clinic) if alert.raised_at < end]
    recent = clinic.store.page(
        Alert,
        "unresolved",
        ("attention", "open"),
        since=stamp(start - SPEAKS_FOR),
        before=stamp(end),
        descending=True,
        limit=_MOST_ALERTS,
    )
    return alerts + recent.items


def _with_unread_words(clinic: Clinic) -> set[str]:
    tasks = clinic.store.page(Task, "status", ("open",), descending=True, limit=_MOST_TASKS).items
    return {patient for task in tasks if task.kind == "unread" for patient in task.patients}


def _alerted(
    clinic: Clinic, alerts: list[Alert], start: datetime, end: datetime
) -> list[Appointment]:
    store, since, before = clinic.store, stamp(start), stamp(end)
    surveys = store.get_many(Survey, [alert.survey for alert in alerts if alert.survey])
    ids = [survey.appointment for survey in surveys.values() if survey.appointment]
    visits = [v for v in store.get_many(Appointment, ids).values() if start <= v.starts_at < end]
    for patient in {id for alert in alerts if alert.severity == "urgent" for id in alert.patients}:
        visits += store.page(Appointment, "patient", (patient,), since=since, before=before).items
    return visits


def _rank(visit: DayVisit, alerts: list[Alert], unread: bool, script: Script) -> RankedVisit:
    standings: list[Standing] = [alert.severity for alert in alerts]
    ranks = [1 if alert.severity == "urgent" else _EARLIER_ALERT_RANK for alert in alerts]
    flags = 0
    for survey in visit.surveys:
        results = survey.current_results(script)
        found: list[Standing] = [flag.severity for result in results for flag in result.flags]
        found += ["attention" for change in survey.changes if change.is_real_worsening]
        flags += len(found)
        ranks.append(rank_of(results, survey.changes))
        answers = [answer for result in results for answer in result.answers.values()]
        unread |= any(isinstance(answer, str) and has_own_words(answer) for answer in answers)
        scored = all(score is not None for result in results for score in result.scores.values())
        if found or results:
            standings += found or [
                "none" if scored and survey.status is Status.COMPLETED else "unknown"
            ]
    if visit.death:
        standings.append("unknown")
    if unread:
        standings.append("attention")
        ranks.append(WORDS_RANK)
    return RankedVisit(visit, _worst(standings), flags, alerts, rank=min(ranks, default=5))


def _summarise(clinic: Clinic, one: RankedVisit) -> None:
    """A summary knows more than stored flags do, so the visit's standing follows it."""
    background = background_of(clinic, one.visit.patient.id)
    one.summaries = [summary_of(clinic, each, background) for each in one.visit.surveys_to_show]
    one.points = one.summary.points if one.summary else background.points()
    standings: list[Standing] = [summary.standing for summary in one.summaries]
    standings += [point.severity for point in one.points if point.severity]
    # One that is taken on stays on top until it is resolved.
    standings += ["urgent" for alert in one.alerts if alert.severity == "urgent"]
    one.standing = _worst(standings)
    one.rank = one.points[0].rank if one.points else 5
    one.flags = sum(summary.flags for summary in one.summaries)


def _worst(standings: list[Standing]) -> Standing:
    return min(standings, key=_WORST_FIRST.index, default="unknown")


def _priority(one: RankedVisit) -> tuple[object, ...]:
    """Goes by the gravest thing alone, never by how many there are."""
    lead = [point.order for point in one.points[:1]]
    return _WORST_FIRST.index(one.standing), one.rank, not lead, lead, *_time(one)


def _time(one: RankedVisit) -> tuple[object, ...]:
    return one.visit.appointment.starts_at, one.visit.appointment.id
