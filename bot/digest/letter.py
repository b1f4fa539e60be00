"""The morning digest: today's patients, and the results that waited for it."""

from collections.abc import Iterator, Sequence
from datetime import date
from functools import cache
from typing import NamedTuple, get_args

from bot.alerts.notice_queue import QueuedNotice
from bot.alerts.notices import Letter, local, render_mail
from bot.alerts.recipients import as_chosen, by_email, today, who_answers_for
from bot.alerts.summary import summary_of
from bot.alerts.summary.background import background_of
from bot.alerts.summary.model import Standing
from bot.alerts.summary.plain import summary_in_brief
from bot.alerts.summary.words import clock
from bot.context import Clinic
from bot.records.clinicians import Clinician
from bot.records.surveys import Survey
from bot.views.day_list import DayVisit, visits_on

_WORST_FIRST = get_args(Standing)
_LAST = (6,)


class Entry(NamedTuple):
    level: str
    label: str
    headline: str
    points: str = ""
    link: str | None = None
    # Sorts entries of one level: see `Point.order`.
    order: tuple[int, ...] = _LAST


class Digest(NamedTuple):
    recipient: Clinician
    letter: Letter
    # The ids of the queued notices that waited for it.
    covers: list[str]


def digest_of(clinic: Clinic, clinician: Clinician, day: date) -> Digest | None:
    """Builds a clinician's digest for a day.

    None if there is nothing to say. A late one leaves out visits that are past.
    """
    held = list(clinic.store.each(QueuedNotice, "digest", (clinician.id,)))
    surveys = clinic.store.get_many(Survey, [d.survey for d in held if d.survey])
    visits = []
    if clinician.takes_digest and day == today(clinic):
        for entry, shown in _visits(clinic, clinician, day):
            visits.append(entry)
            surveys.pop(shown, None)
    others = [_result(clinic, survey, None) for survey in surveys.values()]
    if not visits and not others:
        for orphan in held:
            clinic.store.delete(QueuedNotice, orphan.id)
        return None
    recipient = who_answers_for(clinic, clinician.id, by_email) or clinician
    return Digest(recipient, _letter(clinic, day, visits, others), [d.id for d in held])


def _visits(clinic: Clinic, clinician: Clinician, day: date) -> Iterator[tuple[Entry, str]]:
    """Yields their own visits and those that they cover, each with the id of its survey."""

    @cache
    def is_theirs(owner: str | None) -> bool:
        answering = who_answers_for(clinic, owner, as_chosen)
        return answering is not None and answering.id == clinician.id

    for visit in visits_on(clinic, day):
        if not is_theirs(visit.clinician):
            continue
        time = clock(local(clinic, visit.appointment.starts_at))
        for survey in visit.surveys_to_show:
            asked = local(clinic, survey.invited_at or survey.created_at)
            earlier = f"{time} (survey of {asked:%b} {asked.day})"
            when = time if survey in visit.surveys else earlier
            yield _result(clinic, survey, when, [s.alert for s in visit.surveys_to_show]), survey.id
        if not visit.surveys_to_show:
            named = clinic.settings.email_detail == "full"
            label = f"{time}, {visit.name}" if named else time
            yield _no_survey(clinic, visit, label), ""


def _no_survey(clinic: Clinic, visit: DayVisit, label: str) -> Entry:
    points = background_of(clinic, visit.patient.id).points(with_words=False)
    told = [
        *(point.text for point in points),
        None if visit.patient.deceased else visit.why_no_survey,
    ]
    entry = Entry("unknown", label, visit.death or "No survey", "; ".join(filter(None, told)))
    return (
        entry._replace(level=points[0].severity or "unknown", order=points[0].order)
        if points
        else entry
    )


def _result(
    clinic: Clinic, survey: Survey, time: str | None, listed: Sequence[str | None] = ()
) -> Entry:
    """`listed` holds the alerts of results that have an entry of their own."""
    whole = summary_of(clinic, survey)
    whole.open_alerts = [alert for alert in whole.open_alerts if alert.id not in listed]
    summary = whole if clinic.settings.email_detail == "full" else whole.minimal()
    when = time or summary.visits_in_words
    label = [
        when,
        summary.patient.full_name if summary.patient else None,
        f"Ref {summary.reference}",
    ]
    answered = summary.partial or bool(survey.results)
    return Entry(
        level=summary.standing,
        label=", ".join(filter(None, label)),
        headline=summary.title,
        points=" ".join([*summary.cautions, "; ".join(summary_in_brief(summary))]).strip(),
        link=f"{clinic.settings.url}/console/results/{survey.id}"
        if answered or summary.points
        else None,
        order=next((point.order for point in summary.points), _LAST),
    )


def _letter(clinic: Clinic, day: date, visits: list[Entry], others: list[Entry]) -> Letter:
    flagged = sum(entry.level in ("urgent", "attention") for entry in visits + others)
    unknown = sum(entry.level == "unknown" for entry in visits + others)
    news = f"{flagged or 'none'} flagged" if flagged or not unknown else f"{unknown} to check"
    heading = f"{day:%A, %b} {day.day}: {news} of {len(visits + others)}"
    sections = {
        title: sorted(entries, key=lambda entry: (_WORST_FIRST.index(entry.level), entry.order))
        for title, entries in (("Today's visits", visits), ("Other new results", others))
        if entries
    }
    console = f"{clinic.settings.url}/console"
    lines = [heading]
    for title, entries in sections.items():
        lines += ["", title]
        for entry in entries:
            parts = (f"- {entry.label}: {entry.headline}", entry.points, entry.link)
            lines.append("\n  ".join(filter(None, parts)))
    lines += ["", f"See who they are (sign in): {console}", "", clinic.profile.name, ""]
    subject = f"Morning digest | {heading}"
    html = render_mail(
        clinic, "digest", subject, heading=heading, sections=sections, console=console
    )
    return Letter(subject, "\n".join(lines), html)
