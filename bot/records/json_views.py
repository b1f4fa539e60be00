"""A survey and an alert as other programs see them, in the API and in events."""

from datetime import datetime

from pydantic import BaseModel, Field

from bot.records.alerts import Alert, AlertStatus, Handling, Notified, Severity
from bot.records.lines import Line
from bot.records.reasons import Reason
from bot.records.surveys import Survey
from bot.store.store import Store
from flows.conversation import Mode, Status
from flows.proxies import AnsweredBy
from flows.route import result_of
from flows.script import Script
from scoring.results import Result


class SurveyView(BaseModel):
    id: str
    reference: str
    patient: str
    questionnaires: list[str]
    mode: Mode
    language: str
    status: Status
    awaiting: str | None
    answered_by: AnsweredBy = "patient"
    paused: bool
    not_reached: bool
    not_sent: Reason | None = None
    partial: bool
    results: dict[str, Result]
    clinician: str | None
    campaign: str | None
    appointment: str | None
    created_at: datetime
    invited_at: datetime | None
    closes_at: datetime | None
    ended_at: datetime | None


def survey_view(survey: Survey, script: Script) -> SurveyView:
    conversation = survey.conversation
    results: dict[str, Result] = {}
    found = survey.current_results(script)
    if conversation.item:
        # Once it has begun, a caller finds every questionnaire there, answered or not.
        found = [
            *found,
            *(result_of(conversation, s, script) for s in conversation.sections if not s.answers),
        ]
    for result in found:
        earlier = results.get(result.questionnaire)
        results[result.questionnaire] = _joined(earlier, result) if earlier else result
    return SurveyView(
        **survey.model_dump(include=set(SurveyView.model_fields) - {"results"}),
        reference=survey.reference,
        questionnaires=[section.name for section in conversation.sections],
        mode=conversation.mode,
        language=conversation.language,
        status=survey.status,
        awaiting=conversation.awaiting,
        answered_by=conversation.answered_by,
        paused=conversation.paused and survey.status.is_open,
        partial=survey.is_partial,
        results=results,
    )


def _joined(first: Result, second: Result) -> Result:
    """Two parts of one instrument stand together under its id."""
    return first.model_copy(
        update={
            "part": f"{first.part},{second.part}",
            "answers": first.answers | second.answers,
            "scores": first.scores | second.scores,
            "flags": first.flags + second.flags,
            "medicines": first.medicines | second.medicines,
            "partial": first.partial or second.partial,
        }
    )


class AlertView(BaseModel):
    id: str
    reference: str
    kind: str
    patient: str | None
    patients: list[str]
    phone: str | None = Field(description="Only where we cannot tell which patient it was.")
    survey: str | None
    severity: Severity
    status: AlertStatus
    reasons: list[str]
    raised_at: datetime
    notified: list[Notified] = Field(description="Empty while nobody has been told.")
    acknowledged: Handling | None
    resolved: Handling | None


def view_of_alert(store: Store, alert: Alert) -> AlertView:
    is_unsure = not alert.patient or alert.former_patients
    line = store.at(Line, alert.line) if alert.line and is_unsure else None
    return AlertView(
        **alert.model_dump(include=set(AlertView.model_fields)),
        reference=alert.reference,
        patient=alert.patient,
        phone=line.phone if line else None,
    )
