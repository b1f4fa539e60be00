"""Who saw or changed which patient."""

from flask import Response, request

from bot.access.audit import AuditEntry
from bot.console.forms import Form
from bot.console.pages import ADMINS, found, go_to, page, paged
from bot.console.rendering import render
from bot.console.visitor import audit
from bot.http.current_clinic import current_clinic
from bot.records.patients import Patient
from bot.views.patient_search import find_patients

_NAMED_IN_A_ROW = 3


@page("/admin/audit", ADMINS, "GET POST")
def audit_log() -> Response:
    store, form = current_clinic().store, Form()
    matches = find_patients(current_clinic(), form["patient"]) if form.submitted else []
    if len(matches) == 1:
        return go_to("audit_log", patient=store.ref_of(matches[0]))
    if form.submitted and not matches:
        form.errors["patient"] = "No patient has this name, phone or id."
    patient = found(Patient, ref) if (ref := request.args.get("patient")) else None
    audit("Saw the audit log", patient.id if patient else None)
    index, scope = ("patient", (patient.id,)) if patient else ("all", ())
    entries = paged(AuditEntry, index, scope, descending=True)
    named = [id for entry in entries.items for id in entry.patients[:_NAMED_IN_A_ROW]]
    return render(
        "admin/audit.html",
        form=form,
        matches=matches,
        patient=patient,
        entries=entries,
        patients=store.get_many(Patient, named),
        most_named=_NAMED_IN_A_ROW,
    )
