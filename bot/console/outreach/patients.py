"""The list of patients, and adding or changing one by hand."""

from flask import Response
from pydantic import BaseModel

from bot.base.errors import Invalid
from bot.clinic.registration import save_patient
from bot.console.forms import Form
from bot.console.outreach.options import clinician_options, language_options, zone_options
from bot.console.outreach.patient_fields import FIELDS, form_for, read_details
from bot.console.pages import COORDINATORS, found, go_to, page, paged
from bot.console.rendering import render
from bot.console.visitor import audit, current_user, flash
from bot.http.current_clinic import current_clinic
from bot.planning.plans import why_no_texts
from bot.records.contact import line_of, lines_of
from bot.records.fields import Id
from bot.records.lines import has_opted_out
from bot.records.patients import Patient


class _NewId(BaseModel):
    id: Id


@page("/patients", COORDINATORS)
def patients() -> Response:
    store, listed = current_clinic().store, paged(Patient)
    lines = lines_of(store, listed.items)
    if listed.items:
        audit("Saw the list of patients", [patient.id for patient in listed.items])
    return render(
        "outreach/patients.html",
        page=listed,
        total=store.count(Patient),
        reasons={p.id: why_no_texts(p, lines[p.id], None) for p in listed.items},
        clinicians=dict(clinician_options()),
    )


@page("/patients/new", COORDINATORS, "GET POST")
def add_patient() -> Response:
    form = form_for(None)
    if form.submitted:
        patient_id = None
        with form:
            patient_id = form.read(_NewId).id
            if current_clinic().store.has(Patient, patient_id):
                raise Invalid("id", "Another patient has this id. Search for it to see who.")
        if saved := _save(form, patient_id or "", None):
            return saved
    return _render(form, None)


@page("/patients/<ref>/edit", COORDINATORS, "GET POST")
def edit_patient(ref: str) -> Response:
    patient = found(Patient, ref)
    form = form_for(patient)
    if form.submitted and (saved := _save(form, patient.id, patient)):
        return saved
    audit("Saw the details", patient.id)
    return _render(form, patient)


def _save(form: Form, patient_id: str, before: Patient | None) -> Response | None:
    clinic = current_clinic()
    details = read_details(form, before)
    if details is None or form.errors:
        return None
    with form:
        patient = save_patient(clinic, patient_id, details, current_user().actor, via="staff")
        audit("Changed the details" if before else "Added the patient", patient.id)
        flash("Saved the details." if before else "Added the patient.")
        return go_to("show_patient", ref=clinic.store.ref_of(patient))
    if fault := form.errors.pop("caregiver.phone", None):
        form.errors["caregiver_phone"] = fault
    return None


def _render(form: Form, patient: Patient | None) -> Response:
    line = line_of(current_clinic().store, patient) if patient else None
    return render(
        "outreach/patient.html",
        form=form,
        patient=patient,
        fields=FIELDS,
        opted_out=patient and has_opted_out(patient, line),
        languages=language_options([patient.language] if patient else []),
        zones=zone_options(patient.timezone if patient else None),
        clinicians=clinician_options([patient.clinician] if patient else []),
    )
