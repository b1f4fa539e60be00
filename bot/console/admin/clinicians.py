"""The people who get summaries and alerts, whether or not they sign in."""

from flask import Response
from pydantic import BaseModel

from bot.alerts.recipients import on_call_warning
from bot.base.errors import Invalid
from bot.clinic.registration import save_clinician
from bot.console.forms import Form
from bot.console.pages import ADMINS, found, go_to, page
from bot.console.rendering import render
from bot.console.visitor import audit, flash
from bot.console.wording import phone
from bot.http.current_clinic import current_clinic
from bot.records.clinicians import Clinician, ClinicianDetails
from bot.records.fields import Id

_CONTACT_FIELDS = ("name", "email", "phone")


class _NewId(BaseModel):
    id: Id


def all_clinicians() -> list[Clinician]:
    return sorted(current_clinic().store.each(Clinician), key=lambda one: one.name.casefold())


@page("/admin/clinicians", ADMINS)
def clinicians() -> Response:
    warning = on_call_warning(current_clinic())
    return render("admin/clinicians.html", clinicians=all_clinicians(), warning=warning)


@page("/admin/clinicians/new", ADMINS, "GET POST")
def new_clinician() -> Response:
    form = Form()
    if form.submitted:
        with form:
            clinician_id = form.read(_NewId).id
            if current_clinic().store.has(Clinician, clinician_id):
                raise Invalid("id", "Another clinician has this id.")
            return _save(form, clinician_id, {})
    return render("admin/clinician.html", form=form, clinician=None)


@page("/admin/clinicians/<ref>", ADMINS, "GET POST")
def edit_clinician(ref: str) -> Response:
    clinician = found(Clinician, ref)
    stored = clinician.model_dump(include={*ClinicianDetails.model_fields})
    form = Form(stored | {"phone": clinician.phone and phone(clinician.phone)})
    if form.submitted:
        with form:
            return _save(form, clinician.id, stored)
    return render("admin/clinician.html", form=form, clinician=clinician)


def _save(form: Form, clinician_id: str, stored: dict[str, object]) -> Response:
    kept = {name: value for name, value in stored.items() if name not in _CONTACT_FIELDS}
    saved = save_clinician(current_clinic(), clinician_id, form.read(ClinicianDetails, **kept))
    audit(f"{'Changed' if stored else 'Added'} the clinician {saved.name}")
    flash(f"Saved {saved.name}.")
    return go_to("clinicians")
