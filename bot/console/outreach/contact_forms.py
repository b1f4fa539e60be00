"""Sending one patient a survey, or a text in staff's own words."""

from flask import Response
from pydantic import BaseModel

from bot.console.forms import Form
from bot.console.outreach.options import chosen_questionnaires, questionnaire_options
from bot.console.pages import COORDINATORS, found, go_to, page
from bot.console.rendering import render
from bot.console.visitor import audit, current_user, flash
from bot.console.wording import when
from bot.http.current_clinic import current_clinic
from bot.records.fields import Name
from bot.records.patients import Patient
from bot.records.transcripts import transcript_of
from bot.store.records import new_id
from bot.texting.staff_requests import queue_survey, text_patient
from bot.views.text_outlook import Outlook, outlook_for
from flows.conversation import Mode

_LATEST_TEXTS = 8


class _Manner(BaseModel):
    mode: Mode = "text"
    medicine: Name | None = None


@page("/patients/<ref>/survey", COORDINATORS, "GET POST")
def send_survey(ref: str) -> Response:
    clinic, patient = current_clinic(), found(Patient, ref)
    form, outlook = Form({"mode": "text", "key": new_id()}), outlook_for(clinic, patient)
    if form.submitted:
        with form:
            manner = form.read(_Manner)
            queue_survey(
                clinic,
                patient,
                chosen_questionnaires(form),
                key=f"console:{form['key'] or new_id()}",
                mode=manner.mode,
                medicine=manner.medicine,
            )
            audit("Sent a survey", patient.id)
            flash(f"The survey {when_it_goes(outlook, is_survey=True)}.")
            return go_to("show_patient", ref=ref)
    audit("Saw the details", patient.id)
    return render(
        "outreach/send_survey.html",
        form=form,
        patient=patient,
        outlook=outlook,
        goes=when_it_goes(outlook, is_survey=True),
        questionnaires=questionnaire_options(),
    )


@page("/patients/<ref>/text", COORDINATORS, "GET POST")
def text_patient_page(ref: str) -> Response:
    clinic, patient, form = current_clinic(), found(Patient, ref), Form()
    if form.submitted:
        with form:
            send_text(patient, form["body"])
            return go_to("text_patient_page", ref=ref)
    audit("Saw the texts", patient.id)
    outlook = outlook_for(clinic, patient)
    return render(
        "outreach/text_patient.html",
        form=form,
        patient=patient,
        outlook=outlook,
        goes=when_it_goes(outlook),
        messages=transcript_of(clinic.store, patient)[-_LATEST_TEXTS:],
    )


def send_text(patient: Patient, body: str) -> None:
    clinic = current_clinic()
    text_patient(clinic, patient, body, current_user().name)
    audit("Sent a text", patient.id)
    flash(f"Your text {when_it_goes(outlook_for(clinic, patient))}.")


def when_it_goes(outlook: Outlook, *, is_survey: bool = False) -> str:
    """Says when a text will go, as the end of a sentence that begins "The text"."""
    if outlook.halted:
        return "will wait, because all sending is halted"
    if is_survey and outlook.survey_is_open:
        return "will go once the survey that is open on this phone has ended"
    if outlook.waits_until:
        return f"will go on {when(outlook.waits_until)}, when the patient's sending hours begin"
    return "will go at once"
