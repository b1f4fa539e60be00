"""Finds a patient, or what a short reference stands for."""

from flask import Response, request

from bot.alerts.references import find_reference
from bot.console.forms import Form
from bot.console.navigation import may_open
from bot.console.pages import STAFF, go_to, page
from bot.console.rendering import render
from bot.console.visitor import audit
from bot.http.current_clinic import current_clinic
from bot.records.alerts import Alert
from bot.records.patients import Patient
from bot.records.surveys import Survey
from bot.views.patient_search import MOST_FOUND, find_patients

_LONGEST = 200


@page("/search", STAFF, "GET POST")
def search() -> Response:
    """The address of the matches holds their references, so Back works and no name is in it."""
    store, form = current_clinic().store, Form()
    if form.submitted and (answer := _look_for(form["q"][:_LONGEST])):
        return answer
    refs = [] if form.submitted else request.args.get("found", "").split("-")[:MOST_FOUND]
    patients = [patient for ref in refs if (patient := store.at(Patient, ref))]
    if patients:
        audit("Found in a search", (patient.id for patient in patients))
    return render("care/search.html", form=form, patients=patients, most_found=MOST_FOUND)


def _look_for(typed: str) -> Response | None:
    clinic = current_clinic()
    patients = find_patients(clinic, typed)
    referred = None if patients else find_reference(clinic, typed)
    if isinstance(referred, Survey):
        return go_to("show_result", id=referred.id)
    if isinstance(referred, Alert):
        if may_open("show_alert"):
            return go_to("show_alert", id=referred.id)
        patients = list(clinic.store.get_many(Patient, referred.patients).values())
    refs = [clinic.store.ref_of(patient) for patient in patients]
    if len(refs) == 1:
        return go_to("show_patient", ref=refs[0])
    return go_to("search", found="-".join(refs)) if refs else None
