"""One patient, and one of their surveys."""

from flask import Response

from bot.alerts.summary import summary_of
from bot.console.care.summaries import summary_html
from bot.console.charts import trend_chart
from bot.console.pages import STAFF, found, page
from bot.console.rendering import render
from bot.console.visitor import audit
from bot.http.current_clinic import current_clinic
from bot.records.alerts import Alert
from bot.records.patients import Patient
from bot.records.surveys import Survey
from bot.records.transcripts import transcript_of
from bot.store.records import stamp
from bot.views.answer_sheets import answer_sheets
from bot.views.histories import MOST_SURVEYS, history_of
from bot.views.trends import trends_of

_LATEST_TEXTS = 40


@page("/patients/<ref>", STAFF)
def show_patient(ref: str) -> Response:
    clinic, patient = current_clinic(), found(Patient, ref)
    history, texts = history_of(clinic, patient), transcript_of(clinic.store, patient)
    latest = history.latest_answered
    audit("Saw the patient's page", patient.id)
    return render(
        "care/patient.html",
        patient=patient,
        history=history,
        latest=latest,
        summary=latest and summary_html(latest),
        sheets=answer_sheets(clinic, latest) if latest else [],
        charts=[trend_chart(trend) for trend in trends_of(clinic, history.surveys)],
        summaries=[(survey, summary_of(clinic, survey)) for survey in history.surveys],
        most_surveys=MOST_SURVEYS,
        texts=texts[-_LATEST_TEXTS:],
        text_count=len(texts),
    )


@page("/patients/<ref>/transcript", STAFF)
def show_transcript(ref: str) -> Response:
    patient = found(Patient, ref)
    audit("Read the texts", patient.id)
    texts = transcript_of(current_clinic().store, patient)
    return render("care/transcript.html", patient=patient, texts=texts)


@page("/results/<id>", STAFF)
def show_result(id: str) -> Response:
    clinic, survey = current_clinic(), found(Survey, id)
    patient = found(Patient, clinic.store.ref(Patient, survey.patient))
    since = clinic.store.page(Alert, "patient", (patient.id,), since=stamp(survey.created_at))
    audit("Saw a result", patient.id)
    return render(
        "care/result.html",
        patient=patient,
        survey=survey,
        summary=summary_html(survey),
        sheets=answer_sheets(clinic, survey),
        alerts=[alert for alert in since.items if alert.survey == survey.id],
    )
