"""All that Previsit holds about one patient, to hand to them."""

from collections.abc import Iterator
from datetime import datetime
from typing import Literal

from pydantic import BaseModel, Field

from bot.access.audit import AuditEntry
from bot.base.errors import NotAllowed, NotFound
from bot.context import Clinic
from bot.records.alerts import Alert
from bot.records.appointments import Appointment, AppointmentDetails, VisitWish
from bot.records.consent import ConsentChange
from bot.records.contact import every_line_of, line_of
from bot.records.lines import Line, consent_history, has_opted_out
from bot.records.patients import Doubt, Patient, PatientDetails, name_words, patients_on
from bot.records.surveys import Survey
from bot.records.tasks import Task
from bot.records.transcripts import concerns, messages_on
from bot.store.store import Store
from bot.views.answer_sheets import exchange
from flows.conversation import Status
from flows.proxies import AnsweredBy, Proxy
from flows.script import Script
from scoring.results import Result


class FiledDetails(PatientDetails):
    former_phones: list[str]
    merged_from: list[str] = Field(default_factory=list)


class FiledSource(BaseModel):
    fact: str = Field(description="A field of the details, or a former phone.")
    source: str
    at: datetime


class FiledVisit(AppointmentDetails):
    id: str
    reply: VisitWish | None


class FiledAnswer(BaseModel):
    item: str = Field(description="Such as meds.q3.")
    question: str
    answer: str | None = Field(description="In words. Null if skipped.")


class FiledSurvey(BaseModel):
    id: str
    status: Status
    clinician: str | None
    campaign: str | None
    appointment: str | None
    created_at: datetime
    invited_at: datetime | None
    ended_at: datetime | None
    answered_by: AnsweredBy = "patient"
    answerer: Proxy | None = None
    answers: list[FiledAnswer]
    results: list[Result]


class FiledText(BaseModel):
    direction: Literal["in", "out"]
    phone: str
    at: datetime
    body: str
    status: str
    pictures: int
    certain: bool = Field(description="False if it may be another person's on the same phone.")


class FiledAccess(BaseModel):
    at: datetime
    by: str
    what: str


class PatientFile(BaseModel):
    patient: str
    exported_at: datetime
    details: FiledDetails
    sources: list[FiledSource] = Field(default_factory=list)
    opted_out: bool
    in_doubt: dict[Doubt, datetime] = Field(
        default_factory=dict, description="What staff have yet to settle, and since when."
    )
    consent_history: list[ConsentChange]
    appointments: list[FiledVisit]
    surveys: list[FiledSurvey]
    messages: list[FiledText]
    alerts: list[Alert]
    tasks: list[Task]
    access: list[FiledAccess]


def patient_file(clinic: Clinic, patient_id: str) -> PatientFile:
    """It names no other patient."""
    store, scope, script = clinic.store, (patient_id,), clinic.library.script()
    patient = store.get(Patient, patient_id)
    if patient is None:
        raise NotFound("There is no such patient.")
    if patient.merged_into:
        raise NotAllowed("This record was merged into another. Export that one.")
    present = line_of(store, patient)
    theirs = {"patients": [patient_id]}
    origins = {field: patient.origin_of(field) for field in ("phone", "consent", *patient.origins)}
    return PatientFile(
        patient=patient_id,
        exported_at=clinic.now(),
        details=FiledDetails.model_validate(vars(patient)),
        sources=[
            FiledSource(fact=fact, source=origin.source, at=origin.at)
            for fact, origin in (origins | patient.retired).items()
            if origin
        ],
        opted_out=has_opted_out(patient, present),
        in_doubt=patient.doubts,
        consent_history=consent_history(patient, present),
        appointments=[
            FiledVisit.model_validate(vars(v)) for v in store.each(Appointment, "patient", scope)
        ],
        surveys=[_survey(survey, script) for survey in store.each(Survey, "patient", scope)],
        messages=[
            text for line in every_line_of(store, patient) for text in _texts(store, line, patient)
        ],
        alerts=[_alert(alert, patient_id) for alert in store.each(Alert, "patient", scope)],
        tasks=[task.model_copy(update=theirs) for task in store.each(Task, "patient", scope)],
        access=[
            FiledAccess(at=act.at, by=entry.actor, what=act.what)
            for record_id in (*patient.merged_from, patient_id)
            for entry in store.each(AuditEntry, "patient", (record_id,))
            for act in entry.acts
        ],
    )


def _texts(store: Store, line: Line, patient: Patient) -> Iterator[FiledText]:
    """Yields their texts, less any that we could not place and that names another patient."""
    others = [other for other in patients_on(store, line.phone) if other.id != patient.id]
    for message in messages_on(store, line):
        words = name_words(message.body) if message.patient is None else []
        if concerns(message, patient, line) and not any(p.is_named_in(words) for p in others):
            yield FiledText(
                **message.model_dump(include={"at", "body", "status", "pictures"}),
                direction=message.direction,
                phone=line.phone,
                certain=message.patient is not None,
            )


def _alert(alert: Alert, patient_id: str) -> Alert:
    former = [each for each in alert.former_patients if each == patient_id]
    return alert.model_copy(update={"patients": [patient_id], "former_patients": former})


def _survey(survey: Survey, script: Script) -> FiledSurvey:
    conversation, results, answers = survey.conversation, survey.current_results(script), []
    versions = {s.questionnaire: script.questionnaire_of(s) for s in conversation.sections}
    for result in results:
        questionnaire = versions[result.questionnaire]
        items = {item.id: item for item in questionnaire.items}
        for id in result.answers:
            said = exchange(questionnaire, result, items[id], result.language)
            answers.append(
                FiledAnswer(
                    item=f"{result.questionnaire}.{id}",
                    question=said.question,
                    answer=said.answer or None,
                )
            )
    made = {
        "status": survey.status,
        "answered_by": conversation.answered_by,
        "answerer": conversation.answerer,
        "answers": answers,
        "results": results,
    }
    return FiledSurvey.model_validate(vars(survey) | made)
