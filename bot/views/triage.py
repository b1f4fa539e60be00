"""One day's visits, worst first, at a cost that does not grow with the day or the clinic.

Stored flags rank the visits. Only those that are shown get a summary.
"""

from collections import Counter, defaultdict
from collections.abc import Collection
from dataclasses import dataclass, field
from datetime import date, datetime
from typing import Literal, get_args

from bot.alerts.summary import Summary, summary_of
from bot.context import Clinic
from bot.records.alerts import Alert
from bot.records.appointments import Appointment
from bot.records.surveys import SPEAKS_FOR, Survey
from bot.store.records import stamp
from bot.views.alert_details import urgent_alerts
from bot.views.day_list import DayVisit, bounds_of, day_visits
from flows.conversation import Status
from flows.script import Script

# "unknown" stands before "none": silence is not good news.
Standing = Literal["urgent", "attention", "unknown", "none"]
_WORST_FIRST: tuple[Standing, ...] = get_args(Standing)

# A day with more than this is read a stretch at a time.
_MOST_RANKED = 1000
_MOST_READ, _AT_ONCE = 5000, 250
_MOST_ALERTS = 200


@dataclass
class RankedVisit:
    visit: DayVisit
    standing: Standing
    flags: int
    # The patient's unresolved alerts.
    alerts: list[Alert]
    summaries: list[Summary] = field(default_factory=list)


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
) -> Triage:
    """Everyone's without `clinicians`. The first stretch has the day's open alerts in it too."""
    start, end = bounds_of(clinic, day)
    booked, later = _stretch(clinic, start, end, clinicians, stretch)
    alerts = _unresolved(clinic, start, end)
    if later and not stretch:
        booked = list({v.id: v for v in booked + _alerted(clinic, alerts, start, end)}.values())
    by_patient = defaultdict(list)
    for alert in alerts:
        for patient in alert.patients:
            by_patient[patient].append(alert)
    script = clinic.library.script()
    ranked = [
        _rank(visit, by_patient[visit.patient.id], script)
        for visit in day_visits(clinic, booked)
        if clinicians is None or visit.clinician in clinicians
    ]
    shown = sorted(ranked, key=_order)[rows]
    for one in shown:
        _summarise(clinic, one)
    return Triage(sorted(shown, key=_order), Counter(one.standing for one in ranked), later)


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
    for status in ("open", "acknowledged"):
        alerts += clinic.store.page(
            Alert,
            "unresolved",
            ("attention", status),
            since=stamp(start - SPEAKS_FOR),
            before=stamp(end),
            descending=True,
            limit=_MOST_ALERTS,
        ).items
    return alerts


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


def _rank(visit: DayVisit, alerts: list[Alert], script: Script) -> RankedVisit:
    standings: list[Standing] = []
    flags = 0
    for survey in visit.surveys:
        results = survey.current_results(script)
        found: list[Standing] = [flag.severity for result in results for flag in result.flags]
        found += ["attention" for c in survey.changes if c.real and c.direction == "worse"]
        flags += len(found)
        scored = all(score is not None for result in results for score in result.scores.values())
        if found or results:
            standings += found or [
                "none" if scored and survey.status is Status.COMPLETED else "unknown"
            ]
    standings += [alert.severity for alert in alerts]
    return RankedVisit(visit, _worst(standings), flags, alerts)


def _summarise(clinic: Clinic, one: RankedVisit) -> None:
    """A summary knows more than stored flags do, so the visit's standing follows it."""
    one.summaries = [summary_of(clinic, survey) for survey in one.visit.surveys_to_show]
    one.standing = _worst(
        [*map(_standing_of, one.summaries), *(alert.severity for alert in one.alerts)]
    )
    one.flags = sum(
        len(s.flagged_scores) + len(s.leading_findings) + len(s.flagged_findings)
        for s in one.summaries
    )


def _standing_of(summary: Summary) -> Standing:
    if summary.level != "none":
        return summary.level
    scored = all(score.score is not None for score in summary.scores)
    return "none" if scored and summary.status is Status.COMPLETED else "unknown"


def _worst(standings: list[Standing]) -> Standing:
    return min(standings, key=_WORST_FIRST.index, default="unknown")


def _order(one: RankedVisit) -> tuple[int, int, datetime, str]:
    appointment = one.visit.appointment
    return _WORST_FIRST.index(one.standing), -one.flags, appointment.starts_at, appointment.id
