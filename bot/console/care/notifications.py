"""A clinician's own choices: what they are sent, and who covers for them."""

from flask import Response

from bot.base.errors import Invalid
from bot.clinic.registration import save_clinician
from bot.console.admin.clinicians import all_clinicians
from bot.console.forms import Form
from bot.console.pages import CLINICIANS, found, go_to, page
from bot.console.rendering import render
from bot.console.visitor import audit, current_user, flash
from bot.console.wording import phone, today
from bot.http.current_clinic import current_clinic
from bot.records.clinicians import Away, Clinician, ClinicianDetails


@page("/notifications", CLINICIANS, "GET POST")
def notifications() -> Response:
    everyone = {clinician.id: clinician for clinician in all_clinicians()}
    own = everyone.pop(current_user().clinician or "", None)
    if own is None:
        return render("care/no_clinician.html")
    away = _coming_absence(own)
    choices = Form(own.model_dump() | {"phone": own.phone and phone(own.phone)}, name="choices")
    cover = Form(away.model_dump() if away else None, name="cover")
    if choices.submitted:
        with choices:
            return _save(own, _read_choices(choices, own), "Your choices are saved.")
    if cover.submitted:
        with cover:
            return _save(
                own, own.model_copy(update={"away": _read_absence(cover)}), "Your cover is saved."
            )
        cover.errors = {name.removeprefix("away."): fault for name, fault in cover.errors.items()}
    return render(
        "care/notifications.html",
        own=own,
        away=away,
        others={id: clinician.name for id, clinician in everyone.items()},
        covered=[c for c in everyone.values() if (a := _coming_absence(c)) and a.cover == own.id],
        choices=choices,
        cover=cover,
    )


@page("/notifications/end-cover", CLINICIANS, "POST")
def end_cover() -> Response:
    own = found(Clinician, current_clinic().store.ref(Clinician, current_user().clinician or ""))
    return _save(own, own.model_copy(update={"away": None}), "Your results and alerts come to you.")


def _coming_absence(clinician: Clinician) -> Away | None:
    return clinician.away if clinician.away and clinician.away.last_day >= today() else None


def _read_choices(form: Form, own: Clinician) -> ClinicianDetails:
    if not form.all("channels"):
        raise Invalid("channels", "Choose e-mail, text or both.")
    if "email" in form.all("channels") and not form["email"]:
        raise Invalid("email", "Give an address to get results by e-mail.")
    return form.read(
        ClinicianDetails, name=own.name, channels=form.all("channels"), away=_coming_absence(own)
    )


def _read_absence(form: Form) -> Away:
    away = form.read(Away)
    if away.last_day < today():
        raise Invalid("last_day", "This day is past.")
    return away


def _save(own: Clinician, details: ClinicianDetails, done: str) -> Response:
    save_clinician(current_clinic(), own.id, details)
    audit(f"Changed the notifications or cover of {own.name}")
    flash(done)
    return go_to("notifications")
