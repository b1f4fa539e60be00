"""Surveys and their results."""

from pydantic import BaseModel, Field

from bot.api.operations import Call, Listed, PagingByPatient, find, operation, page_of
from bot.base.errors import Invalid
from bot.records.fields import Id, Name
from bot.records.json_views import SurveyView, survey_view
from bot.records.patients import Patient
from bot.records.surveys import Survey
from bot.texting.staff_requests import cancel_survey, queue_survey
from flows.conversation import Mode


class SurveyRequest(BaseModel):
    patient: Id = Field(examples=["00417"])
    questionnaires: list[Id] = Field(
        min_length=1, max_length=20, examples=[["meds", "rand36:mental_health"]]
    )
    mode: Mode = "text"
    medicine: Name | None = Field(default=None, description="For a questionnaire about one.")


@operation(
    "POST",
    "/surveys",
    201,
    idempotent_by_key=True,
    conflict="They have no phone, gave no consent, opted out, died or were merged.",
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
