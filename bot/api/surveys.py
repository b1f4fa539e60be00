"""Surveys and their results."""

from datetime import datetime

from pydantic import BaseModel, Field

from bot.api.operations import Call, Listed, PagingByPatient, find, operation, page_of
from bot.clinic.fields import Id, Name
from bot.clinic.patients import Patient
from bot.clinic.surveys import Survey
from bot.errors import Invalid
from bot.texting.queueing import cancel_survey, queue_survey
from flows.conversation import Mode, Status
from flows.route import result_of
from flows.script import Script
from scoring.results import Result


class SurveyRequest(BaseModel):
    patient: Id = Field(examples=["00417"])
    questionnaires: list[Id] = Field(
        min_length=1, max_length=20, examples=[["meds", "rand36:mental_health"]]
    )
    mode: Mode = "text"
    medicine: Name | None = Field(default=None, description="For a questionnaire about one.")


class SurveyView(BaseModel):
    id: str
    reference: str
    patient: str
    questionnaires: list[str]
    mode: Mode
    language: str
    status: Status
    awaiting: str | None
    paused: bool
    not_reached: bool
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


@operation(
    "POST", "/surveys", 201, idempotent_by_key=True, conflict="No consent, or they opted out."
)
def create_survey(call: Call, body: SurveyRequest) -> SurveyView:
    """Sent as soon as the send window allows, whatever the campaigns' limits."""
    patient = call.clinic.store.get(Patient, body.patient)
    if patient is None:
        raise Invalid("patient", "There is no such patient.")
    survey = queue_survey(
        call.clinic,
        patient,
        body.questionnaires,
        key=f"api:{call.idempotency_key}" if call.idempotency_key else "",
        mode=body.mode,
        medicine=body.medicine,
    )
    view = survey_view(survey, call.clinic.library.script())
    if (view.patient, view.questionnaires) != (body.patient, body.questionnaires):
        raise Invalid("Idempotency-Key", "This key was used for a different survey.")
    return view


@operation("GET", "/surveys/<id>")
def get_survey(call: Call, id: str) -> SurveyView:
    return survey_view(find(call, Survey, id), call.clinic.library.script())


@operation("POST", "/surveys/<id>/cancel")
def stop_survey(call: Call, id: str) -> SurveyView:
    """What was answered is kept and scored. A survey that has ended stays as it is."""
    return survey_view(cancel_survey(call.clinic, id), call.clinic.library.script())


@operation("GET", "/surveys")
def list_surveys(call: Call, query: PagingByPatient) -> Listed[SurveyView]:
    page, script = page_of(call, Survey, query), call.clinic.library.script()
    return Listed(items=[survey_view(survey, script) for survey in page.items], next=page.next)
