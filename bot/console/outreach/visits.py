"""Booking, moving or cancelling one visit by hand."""

from flask import Response
from pydantic import BaseModel

from bot.base.errors import Invalid
from bot.clinic.booking import save_appointment
from bot.console.forms import Form
from bot.console.outreach.moments import moment_fields, read_moment
from bot.console.outreach.options import clinician_options
from bot.console.pages import COORDINATORS, found, go_to, page
from bot.console.rendering import render
from bot.console.visitor import audit, flash
from bot.console.wording import when
from bot.http.current_clinic import current_clinic
from bot.planning.visit_plans import planned_for
from bot.records.appointments import Appointment, AppointmentDetails
from bot.records.fields import Id
from bot.records.patients import Patient
from bot.store.records import new_id


class _NewId(BaseModel):
    id: Id


@page("/patients/<ref>/visits/new", COORDINATORS, "GET POST")
def add_visit(ref: str) -> Response:
    store, patient = current_clinic().store, found(Patient, ref)
    # The key stands in for an id, so that pressing twice books once.
    form = Form({"clinician": patient.clinician, "setting": "in_person", "key": new_id()})
    if form.submitted:
        with form:
            if form["id"] and store.has(Appointment, form["id"]):
                raise Invalid("id", "Another visit has this id.")
            visit_id = _NewId(id=form["id"] or f"by-hand-{form['key'] or new_id()}").id
            return _save(form, patient, visit_id, None)
    return _render(form, patient, None)


@page("/patients/visits/<ref>", COORDINATORS, "GET POST")
def edit_visit(ref: str) -> Response:
    visit = found(Appointment, ref)
    patient = found(Patient, current_clinic().store.ref(Patient, visit.patient))
    form = Form(visit.model_dump() | moment_fields(visit.starts_at, _zone_of(patient)))
    if form.submitted:
        with form:
            return _save(form, patient, visit.id, visit)
    return _render(form, patient, visit)


def _zone_of(patient: Patient) -> str:
    return patient.timezone or current_clinic().profile.timezone


def _save(form: Form, patient: Patient, visit_id: str, before: Appointment | None) -> Response:
    clinic, was_at = current_clinic(), before.starts_at if before else None
    starts_at = read_moment(form, _zone_of(patient), was_at)
    if starts_at != was_at and starts_at < clinic.now():
        raise Invalid("day", "This day and time have passed.")
    details = form.read(AppointmentDetails, patient=patient.id, starts_at=starts_at)
    visit = save_appointment(clinic, visit_id, details)
    audit("Changed a visit" if before else "Added a visit", patient.id)
    sends = [f"a {send.kind} on {when(send.at)}" for send in planned_for(clinic, visit)]
    to_come = f"They will get {' and '.join(sends)}." if sends else "No texts are planned for it."
    flash(f"{'Saved the visit' if visit.status == 'booked' else 'Cancelled the visit'}. {to_come}")
    return go_to("show_patient", ref=clinic.store.ref_of(patient))


def _render(form: Form, patient: Patient, visit: Appointment | None) -> Response:
    audit("Saw the details", patient.id)
    return render(
        "outreach/visit.html",
        form=form,
        patient=patient,
        visit=visit,
        zone=_zone_of(patient),
        clinicians=clinician_options([patient.clinician, visit.clinician if visit else None]),
    )
