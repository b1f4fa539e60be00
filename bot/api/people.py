"""Patients and clinicians."""

from bot.api.operations import Call, Listed, Paging, find, operation, page_of
from bot.clinic.registration import save_clinician, save_patient
from bot.records.clinicians import Clinician, ClinicianDetails
from bot.records.consent import ConsentChange
from bot.records.contact import line_of, lines_of
from bot.records.lines import Line, consent_history, has_opted_out
from bot.records.patients import Patient, PatientDetails


class PatientView(PatientDetails):
    id: str
    opted_out: bool
    consent_history: list[ConsentChange]
    # Why the number cannot get texts.
    unreachable: str | None


def patient_view(patient: Patient, line: Line | None) -> PatientView:
    return PatientView(
        **{name: getattr(patient, name) for name in PatientDetails.model_fields},
        id=patient.id,
        opted_out=has_opted_out(patient, line),
        consent_history=consent_history(patient, line),
        unreachable=line.unreachable if line else None,
    )


@operation("PUT", "/patients/<id>")
def put_patient(call: Call, id: str, body: PatientDetails) -> PatientView:
    """Creates or replaces a patient. It never lifts an opt-out."""
    patient = save_patient(call.clinic, id, body, call.actor)
    return patient_view(patient, line_of(call.clinic.store, patient))


@operation("GET", "/patients/<id>")
def get_patient(call: Call, id: str) -> PatientView:
    patient = find(call, Patient, id)
    return patient_view(patient, line_of(call.clinic.store, patient))


@operation("GET", "/patients")
def list_patients(call: Call, query: Paging) -> Listed[PatientView]:
    page = page_of(call, Patient, query)
    lines = lines_of(call.clinic.store, page.items)
    return Listed(items=[patient_view(p, lines[p.id]) for p in page.items], next=page.next)


@operation("PUT", "/clinicians/<id>")
def put_clinician(call: Call, id: str, body: ClinicianDetails) -> Clinician:
    return save_clinician(call.clinic, id, body)


@operation("GET", "/clinicians/<id>")
def get_clinician(call: Call, id: str) -> Clinician:
    return find(call, Clinician, id)


@operation("GET", "/clinicians")
def list_clinicians(call: Call, query: Paging) -> Listed[Clinician]:
    page = page_of(call, Clinician, query)
    return Listed(items=page.items, next=page.next)
