"""Questionnaires and results as FHIR R4, and how the exchange with the EHR stands."""

from typing import Any

from pydantic import BaseModel, Field, RootModel

from bot.api.operations import Call, find, operation
from bot.base.errors import NotAllowed, NotFound
from bot.ehr.status import EhrStatus, ehr_status
from bot.records.fields import Language
from bot.records.patients import Patient
from bot.records.surveys import Survey
from bot.store import Unreadable


class FhirResource(RootModel[dict[str, Any]]):
    """As FHIR R4 defines it."""


class InLanguage(BaseModel):
    language: Language = "en"


class InLanguageAndVersion(InLanguage):
    version: str | None = Field(default=None, description="One that a survey was asked in.")


@operation("GET", "/fhir/Questionnaire")
def list_fhir_questionnaires(call: Call, query: InLanguage) -> FhirResource:
    """A Bundle of them all."""
    wanted = InLanguageAndVersion(language=query.language)
    resources = [get_fhir_questionnaire(call, id, wanted).root for id in call.clinic.library.ids()]
    entries = [{"fullUrl": resource["url"], "resource": resource} for resource in resources]
    return FhirResource(
        {"resourceType": "Bundle", "type": "searchset", "total": len(entries), "entry": entries}
    )


@operation("GET", "/fhir/Questionnaire/<id>")
def get_fhir_questionnaire(call: Call, id: str, query: InLanguageAndVersion) -> FhirResource:
    from bot.ehr.questionnaires import Form

    library = call.clinic.library
    questionnaire = library.find(id.replace(".", "_"))
    if query.version not in (None, questionnaire.version):
        try:
            questionnaire = library.version(questionnaire.id, query.version or "")
        except Unreadable:
            raise NotFound("This questionnaire has no such version.") from None
    return FhirResource(Form(questionnaire, query.language, call.clinic.settings.url).resource())


@operation("GET", "/surveys/<id>/fhir", conflict="It has not ended with an answer.")
def get_survey_as_fhir(call: Call, id: str) -> FhirResource:
    """A Bundle of what is filed in the EHR."""
    from bot.ehr.results import bundle_of

    survey = find(call, Survey, id)
    if not survey.results:
        raise NotAllowed("This survey has no result. It gets one when it ends with an answer.")
    patient = call.clinic.store.get(Patient, survey.patient)
    subject: dict[str, Any]
    if patient and patient.ehr:
        subject = {"reference": patient.ehr.url}
    else:
        system = call.clinic.settings.fhir_patient_id_system
        subject = {"type": "Patient", "identifier": {"system": system, "value": survey.patient}}
    return FhirResource(bundle_of(call.clinic, survey, subject))


@operation("GET", "/ehr")
def get_ehr_status(call: Call) -> EhrStatus:
    return ehr_status(call.clinic)
