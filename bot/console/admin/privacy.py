"""Handing a patient their data, and erasing them."""

from flask import Response

from bot.base.errors import Invalid
from bot.console.forms import Form
from bot.console.pages import ADMINS, attachment, found, go_to, page
from bot.console.rendering import render
from bot.console.visitor import audit, flash
from bot.http.current_clinic import current_clinic
from bot.records.patients import Patient
from bot.upkeep.erasure import erase_patient
from bot.upkeep.patient_file import patient_file


@page("/patients/<ref>/export", ADMINS, "POST")
def export_patient(ref: str) -> Response:
    patient = found(Patient, ref)
    audit("Exported all of the patient's data", patient.id)
    content = patient_file(current_clinic(), patient.id).model_dump_json(indent=2)
    return attachment(content, "application/json", f"patient-{ref[:8]}.json")


@page("/patients/<ref>/erase", ADMINS, "GET POST")
def confirm_erasure(ref: str) -> Response:
    patient, form = found(Patient, ref), Form()
    if form.submitted:
        with form:
            if form["id"].casefold() != patient.id.casefold():
                raise Invalid("id", "This is not their id. Nothing was erased.")
            erase_patient(current_clinic(), patient.id)
            audit("Erased the patient", patient.id)
            flash("The patient is erased.")
            return go_to("patients")
    audit("Saw the patient's page", patient.id)
    return render("admin/erase.html", patient=patient, form=form)
