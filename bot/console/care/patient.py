"""One patient, and one of their surveys."""

from datetime import UTC, datetime
from urllib.parse import parse_qsl, urlencode

from flask import Response, request

from bot.alerts.summary import summary_of, summary_text
from bot.alerts.summary.background import background_of
from bot.base.errors import NotFound
from bot.clinic.seen_results import mark_seen
from bot.console.care.summaries import summary_html
from bot.console.charts import trend_chart
from bot.console.pages import CLINICIANS, STAFF, found, go_to, link, page
from bot.console.rendering import render
from bot.console.visitor import audit, current_user, flash
from bot.http.browsers import see_other
from bot.http.current_clinic import current_clinic
from bot.records.consent import ConsentEvent
from bot.records.patients import Patient
from bot.records.surveys import Survey
from bot.records.transcripts import transcript_of
from bot.views.answer_sheets import answer_sheets
from bot.views.histories import MOST_SURVEYS, booked_visits, history_of
from bot.views.trends import trends_of

CONSENT_WORDS: dict[ConsentEvent, str] = {
    "consented": "Agreed to texts",
    "no_consent": "No consent to texts",
    "opted_out": "Opted out",
    "wrong_number": "Told us it is the wrong number",
    "opted_in": "Opted in again",
    "not_their_opt_out": "The opt-out was someone else's",
    "deceased": "Recorded as deceased",
    "death_undone": "The death was recorded by mistake",
}
_LATEST_TEXTS = 40


@page("/patients/<ref>", STAFF)
def show_patient(ref: str) -> Response:
    clinic, patient = current_clinic(), found(Patient, ref)
    history, texts = history_of(clinic, patient), transcript_of(clinic.store, patient)
    latest, background = history.latest_answered, background_of(clinic, patient.id)
    # With no answers, the latest survey still carries what they wrote and their open alerts.
    leading = latest or next(iter(history.surveys), None)
    audit("Saw the patient's page", patient.id)
    return render(
        "care/patient.html",
        patient=patient,
        history=history,
        consent_words=CONSENT_WORDS,
        to_cancel=booked_visits(clinic, patient) if patient.deceased else [],
        latest=latest,
        summary=leading and summary_html(leading, background),
        open_points=[] if leading else background.points(),
        sheets=answer_sheets(clinic, latest) if latest else [],
        charts=[trend_chart(trend) for trend in trends_of(clinic, history.surveys)],
        summaries=[(survey, summary_of(clinic, survey, background)) for survey in history.surveys],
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
    background = background_of(clinic, patient.id)
    audit("Saw a result", patient.id)
    return render(
        "care/result.html",
        patient=patient,
        survey=survey,
        summary=summary_html(survey, background),
        sheets=answer_sheets(clinic, survey),
        alerts=[alert for alert in background.alerts if alert.survey == survey.id],
    )


@page("/results/<id>/text", STAFF)
def result_as_text(id: str) -> Response:
    """The note that is filed in the chart, to copy."""
    survey = found(Survey, id)
    audit("Copied a result", survey.patient)
    return Response(summary_text(summary_of(current_clinic(), survey)), mimetype="text/plain")


@page("/results/<id>/seen", CLINICIANS, "POST")
def see_result(id: str) -> Response:
    survey = found(Survey, id)
    try:
        shown_at = datetime.fromisoformat(request.form.get("shown_at", "")).astimezone(UTC)
    except (ValueError, OverflowError):
        raise NotFound("Open the list again, and mark the result there.") from None
    mark_seen(current_clinic(), survey.id, current_user().actor, shown_at)
    audit("Marked a result as seen", survey.patient)
    if not summary_of(current_clinic(), found(Survey, id)).seen:
        flash("There is more in this result than the list showed. Read it, then mark it again.")
        return go_to("show_result", id=id)
    query = request.form.get("list", "")
    return see_other(f"{link('today')}?{urlencode(parse_qsl(query))}#result-{survey.id}")
