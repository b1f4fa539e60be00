"""What stands open for a patient, whichever survey is read: their alerts and their own words."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import tzinfo
from typing import NamedTuple
from zoneinfo import ZoneInfo

from bot.alerts.summary.answerers import who_answered
from bot.alerts.summary.parts import OpenAlert, Written
from bot.alerts.summary.points import (
    ALWAYS_SHOWN,
    HIGH_RISK_RANK,
    WORDS_RANK,
    WORSENING_RANK,
    Point,
    alert_point,
    gravest_first,
    words_point,
)
from bot.alerts.summary.results import results_of
from bot.alerts.summary.writers import Doubt, doubt_of_alert, doubt_of_text
from bot.context import Clinic
from bot.records.alerts import Alert
from bot.records.lines import Line
from bot.records.messages import Message
from bot.records.patients import Patient
from bot.records.surveys import SPEAKS_FOR, ScoreChange, Survey
from bot.records.tasks import Task
from bot.records.transcripts import messages_numbered
from flows.assessing import Finding, findings
from flows.reading.small_talk import has_own_words
from flows.script import Script
from scoring.results import Result

_MOST_MESSAGES = 100
_READ_RANK = 5
_PICTURE = "(a picture, which Previsit does not keep)"


class Heard(NamedTuple):
    message: Message
    # Its task is still open.
    unread: bool
    # The reference of its line.
    line: str
    doubt: Doubt | None


class Flagged(NamedTuple):
    survey: Survey
    # Those that alert, gravest first.
    findings: list[Finding]

    @property
    def rank(self) -> int:
        return min([rank_of([], self.survey.changes), *(finding.rank for finding in self.findings)])

    def is_asked_again_by(self, later: Survey) -> bool:
        return _answered(self.survey) <= _answered(later)


def _answered(survey: Survey) -> set[tuple[str, str]]:
    """Leaves out free text, which may only be asked after a bad answer."""
    return {
        (section.questionnaire, item)
        for section in survey.conversation.sections
        for item, answer in section.answers.items()
        if answer is not None and not isinstance(answer, str)
    }


@dataclass(frozen=True)
class Background:
    patient: Patient | None
    # Latest first.
    alerts: list[Alert]
    # By the id of an alert: the result that raised it, while that may still stand.
    flagged: dict[str, Flagged]
    # By the id of an alert: why it may not be the patient's own word.
    doubts: dict[str, str]
    # Oldest first.
    heard: list[Heard]
    script: Script
    zone: tzinfo

    def points(self, *, with_words: bool = True) -> list[Point]:
        """Returns all of it, for a visit that has no survey."""
        wrote = [self.written(one, is_news=True) for one in self.heard if one.unread]
        wrote = wrote if with_words else [one.withheld() for one in wrote]
        return gravest_first([*map(alert_point, self.open_alerts(None)), *words_point(wrote)])

    def open_alerts(self, survey: Survey | None, said: Sequence[str] = ()) -> list[OpenAlert]:
        """Returns those that say more than this survey's findings, which are `said`."""
        found = []
        for alert in self.alerts:
            is_urgent, is_own = alert.severity == "urgent", survey and alert.survey == survey.id
            # An urgent answer's alert outlives the answer, if the patient goes back on it.
            if not self._stands(alert, survey) or (is_own and alert.kind != "answer"):
                continue
            whole = is_urgent and not is_own
            if reasons := [reason for reason in alert.reasons if whole or reason not in said]:
                found.append(self._describe(alert, reasons))
                said = [*said, *reasons]
        return found

    def written(self, heard: Heard, *, is_news: bool) -> Written:
        message = heard.message
        text = " ".join(filter(None, [message.body.strip(), _PICTURE * bool(message.pictures)]))
        rank = self.rank_of(text)
        return Written(
            text=text,
            at=message.at.astimezone(self.zone),
            about=heard.doubt.of_text if heard.doubt else None,
            writer=heard.doubt.writer if heard.doubt else "patient",
            rank=rank if is_news or rank == HIGH_RISK_RANK else _READ_RANK,
        )

    def rank_of(self, words: str) -> int:
        """Words that name a high-risk medicine may say that it has run out."""
        return HIGH_RISK_RANK if self.script.high_risk.class_of(words) else WORDS_RANK

    def _stands(self, alert: Alert, survey: Survey | None) -> bool:
        """One that is taken on stands while it is urgent, or the last word on its questions."""
        if alert.status != "acknowledged" or alert.severity == "urgent":
            return alert.status != "resolved"
        flagged = self.flagged.get(alert.id)
        return flagged is not None and not (survey and flagged.is_asked_again_by(survey))

    def _describe(self, alert: Alert, reasons: list[str]) -> OpenAlert:
        at, is_urgent = alert.raised_at.astimezone(self.zone), alert.severity == "urgent"
        flagged = self.flagged.get(alert.id)
        found = flagged.findings if flagged else []
        rank = flagged.rank if flagged else WORDS_RANK
        grave = {finding.text for finding in found if finding.rank <= ALWAYS_SHOWN}
        told = [reason for reason in reasons if is_urgent or reason in grave] or reasons[:1]
        more = f", and {len(reasons) - len(told)} more" if reasons[len(told) :] else ""
        first = min(found, key=lambda finding: not finding.crisis_line, default=None)
        when = f"{alert.status.capitalize()} alert of {at:%b} {at.day}"
        what = "; ".join(reason.rstrip(".") for reason in told) + more
        doubt = f" ({self.doubts[alert.id]})" if alert.id in self.doubts else ""
        return OpenAlert(
            id=alert.id,
            # A list may cut short any but an urgent one, and must not cut off the doubt.
            text=f"{when}: {what}{doubt}" if is_urgent else f"{when}{doubt}: {what}",
            severity=alert.severity if alert.status == "open" else "attention",
            rank=1 if is_urgent else rank,
            raised_at=at,
            ask=first.ask if first else None,
            crisis_line=bool(first and first.crisis_line),
        )


def background_of(clinic: Clinic, patient_id: str) -> Background:
    store, own = clinic.store, (patient_id,)
    alerts = store.page(Alert, "patient", own, descending=True).items
    tasks = store.page(Task, "patient", own, descending=True).items
    patient, unread = store.get(Patient, patient_id), [t for t in tasks if t.kind == "unread"]
    heard = _heard(clinic, patient, unread) if patient else ()
    telling = (a for a in alerts if a.kind == "danger" or a.status != "resolved")
    surveys = store.get_many(Survey, [alert.survey for alert in telling if alert.survey])
    return Background(
        patient=patient,
        alerts=alerts,
        flagged=_flagged(clinic, alerts, surveys),
        doubts=dict(_doubts(clinic, patient, alerts, surveys)) if patient else {},
        heard=sorted(heard, key=lambda one: (one.message.at, one.message.number)),
        script=clinic.library.script(),
        zone=ZoneInfo(clinic.profile.timezone),
    )


def _doubts(
    clinic: Clinic, patient: Patient, alerts: Sequence[Alert], surveys: Mapping[str, Survey]
) -> Iterator[tuple[str, str]]:
    for alert in alerts:
        survey = surveys.get(alert.survey or "")
        if doubt := doubt_of_alert(clinic.store, patient, alert, survey):
            yield alert.id, doubt.of_alert
        elif survey and (who := who_answered(survey.conversation, named=False)):
            yield alert.id, who[0].lower() + who[1:]


def _flagged(
    clinic: Clinic, alerts: Sequence[Alert], surveys: Mapping[str, Survey]
) -> dict[str, Flagged]:
    since = clinic.now() - SPEAKS_FOR
    raised_by = {
        alert.id: alert.survey or ""
        for alert in alerts
        if alert.goes_with_summary
        and (alert.status == "open" or (alert.status == "acknowledged" and alert.raised_at > since))
    }

    def flagged(survey: Survey) -> Flagged:
        found = (f for pair in results_of(clinic, survey) for f in findings(*pair) if f.severity)
        return Flagged(survey, sorted(found, key=lambda finding: finding.order))

    return {id: flagged(surveys[survey]) for id, survey in raised_by.items() if survey in surveys}


def rank_of(results: Iterable[Result], changes: Iterable[ScoreChange]) -> int:
    """Returns the rank of the gravest thing that is stored with a survey."""
    ranks = [flag.rank for result in results for flag in result.flags]
    ranks += [WORSENING_RANK for change in changes if change.is_real_worsening]
    return min(ranks, default=_READ_RANK)


def _heard(clinic: Clinic, patient: Patient, tasks: Iterable[Task]) -> Iterator[Heard]:
    by_line: dict[str, dict[int, Task]] = defaultdict(dict)
    # Where there are too many, those that are read give way.
    for task in sorted(tasks, key=lambda task: task.status != "open"):
        if task.line and (task.status == "open" or len(by_line[task.line]) < _MOST_MESSAGES):
            by_line[task.line] = dict.fromkeys(task.messages, task) | by_line[task.line]
    for ref, wanted in by_line.items():
        line = clinic.store.at(Line, ref)
        if line is None:
            continue
        kept = messages_numbered(clinic.store, line, wanted)
        messages = [message for message in kept if _may_be_words_of(patient, message)]
        surveys = clinic.store.get_many(Survey, [m.survey for m in messages if m.survey])
        for message in messages:
            task, survey = wanted[message.number], surveys.get(message.survey or "")
            doubt = doubt_of_text(patient, line, message, survey, shared=len(task.patients) > 1)
            yield Heard(message, task.status == "open", ref, doubt)


def _may_be_words_of(patient: Patient, message: Message) -> bool:
    writers = message.writers or [message.patient or patient.id]
    has_words = message.pictures or has_own_words(message.body)
    return message.direction == "in" and patient.id in writers and bool(has_words)
