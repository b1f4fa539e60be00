"""Merging two records of one person: finding the other, comparing them, and confirming."""

from collections.abc import Iterator
from typing import NamedTuple

from flask import Response, request

from bot.base.errors import Invalid, NotAllowed
from bot.clinic.conflicts import FIELD_WORDS, has_refused
from bot.clinic.merged_details import caregiver_after
from bot.clinic.merging import merge_patients
from bot.console.forms import Form
from bot.console.outreach.options import clinician_options, language_name
from bot.console.pages import COORDINATORS, found, go_to, page
from bot.console.rendering import render
from bot.console.visitor import audit, current_user, flash
from bot.console.wording import full_date, phone
from bot.http.current_clinic import current_clinic
from bot.records.appointments import Appointment
from bot.records.contact import line_of
from bot.records.lines import person_opted_out
from bot.records.origins import mark_of
from bot.records.patients import Patient, PatientDetails, name_words
from bot.records.surveys import Survey
from bot.views.patient_search import MOST_FOUND, find_patients, likely_twins

_LONGEST = 200


class _Row(NamedTuple):
    label: str
    kept: str
    other: str
    after: str
    differs: bool = False


@page("/patients/<ref>/merge", COORDINATORS, "GET POST")
def find_twin(ref: str) -> Response:
    """As in the search, the address of the matches holds only their references."""
    clinic, patient, form = current_clinic(), found(Patient, ref), Form()
    store = clinic.store
    if form.submitted:
        with form:
            others = [p for p in find_patients(clinic, form["q"][:_LONGEST]) if p.id != patient.id]
            if not others:
                raise Invalid("q", "No other patient matches.")
            return go_to("find_twin", ref=ref, found="-".join(map(store.ref_of, others)))
    refs = [] if form.submitted else request.args.get("found", "").split("-")[:MOST_FOUND]
    matches = [p for one in refs if (p := store.at(Patient, one)) and not p.merged_into]
    twins = likely_twins(store, patient)
    audit("Looked for a second record", [p.id for p in (patient, *matches, *twins)])
    return render(
        "outreach/merge_search.html", form=form, patient=patient, matches=matches, twins=twins
    )


@page("/patients/<ref>/merge/<other_ref>", COORDINATORS, "GET POST")
def confirm_merge(ref: str, other_ref: str) -> Response:
    clinic, kept, other = current_clinic(), found(Patient, ref), found(Patient, other_ref)
    if kept.id == other.id:
        raise NotAllowed("Choose two different records.")
    form, warnings = Form(), list(_warnings(kept, other))
    shown = mark_of([(p.id, _as_text(p)) for p in (kept, other)])
    if form.submitted:
        with form:
            if form["shown"] != shown:
                raise Invalid("", "One of these records has just changed. Compare them again.")
            if not form["same"]:
                raise Invalid("same", "Tick this if you are sure. Nothing was merged.")
            merge_patients(clinic, kept.id, other.id, current_user().actor)
            audit("Merged two records", [kept.id, other.id])
            flash("Merged the two records. Merge them in your booking system too.")
            return go_to("show_patient", ref=ref)
    audit("Compared two records", [kept.id, other.id])
    return render(
        "outreach/merge.html",
        form=form,
        kept=kept,
        other=other,
        rows=list(_rows(kept, other)),
        warnings=warnings,
        shown=shown,
    )


def _warnings(kept: Patient, other: Patient) -> Iterator[str]:
    if not (kept.birth_date and other.birth_date):
        yield "A date of birth is missing, so they cannot be compared."
    elif kept.birth_date != other.birth_date:
        yield "The dates of birth differ."
    if sorted(name_words(kept.name)) != sorted(name_words(other.name)):
        yield "The names differ."
    if kept.deceased != other.deceased:
        yield "Only one is recorded as deceased. The merged record will be."


def _rows(kept: Patient, other: Patient) -> Iterator[_Row]:
    store, ours, theirs = current_clinic().store, _as_text(kept), _as_text(other)
    yield _Row("Id", kept.id, other.id, kept.id)
    for field in ours:
        differs, after = ours[field] != theirs[field], ours[field] or theirs[field]
        if field == "consent" and differs:
            after = "No consent" if has_refused(kept) or has_refused(other) else "Agreed"
        elif field == "caregiver" and after:
            merged = kept.model_copy(update={"caregiver": caregiver_after(kept, other)})
            after = _as_text(merged)[field] or "None"
        if after:
            label = FIELD_WORDS.get(field, field).capitalize()
            yield _Row(label, ours[field], theirs[field], after, differs)
    for label, kind in (("Visits", Appointment), ("Surveys", Survey)):
        counts = [store.count(kind, "patient", (p.id,)) for p in (kept, other)]
        yield _Row(label, str(counts[0]), str(counts[1]), str(sum(counts)))


def _as_text(patient: Patient) -> dict[str, str]:
    """Each detail in words, and empty where the other record would fill it."""
    texts = {name: str(getattr(patient, name) or "") for name in PatientDetails.model_fields}
    if caregiver := patient.caregiver:
        agreed = "agreed" if caregiver.consent else "no consent"
        parts = (caregiver.name, caregiver.relationship, phone(caregiver.phone), agreed)
        texts["caregiver"] = ", ".join(filter(None, parts))
    opted_out = person_opted_out(patient, line_of(current_clinic().store, patient))
    return texts | {
        "phone": phone(patient.phone) if patient.phone else "",
        "consent": "Agreed" if patient.consent else "No consent",
        "birth_date": full_date(patient.birth_date) if patient.birth_date else "",
        "language": language_name(patient.language),
        "clinician": dict(clinician_options()).get(texts["clinician"], texts["clinician"]),
        "medications": ", ".join(medicine.name for medicine in patient.medications),
        "deceased": "Deceased" * patient.deceased,
        "opt-out": "Opted out" * opted_out,
    }
