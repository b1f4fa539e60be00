"""Patients and clinicians."""

from datetime import datetime

from pydantic import BaseModel, Field

from bot.api.operations import Call, Listed, Paging, find, operation, page_of
from bot.clinic.patient_status import record_opt_out
from bot.clinic.registration import save_clinician, save_patient
from bot.records.clinicians import Clinician, ClinicianDetails
from bot.records.consent import ConsentChange
from bot.records.contact import line_of, lines_of
from bot.records.lines import Line, consent_history, has_opted_out, opt_out_is_in_doubt
from bot.records.origins import Origin
from bot.records.patients import Patient, PatientDetails


class OriginView(BaseModel):
    source: str
    at: datetime


class FormerPhone(BaseModel):
    phone: str
    retired: OriginView | None = Field(description="What took it out of use, if that is known.")


class PatientView(PatientDetails):
    id: str
    opted_out: bool
    opt_out_in_doubt: bool = Field(
        default=False, description="Staff must say whether the opt-out was theirs."
    )
    death_in_doubt: bool = Field(
        default=False, description="Staff must say whether a reported death was theirs."
    )
    consent_history: list[ConsentChange]
    # Why the number cannot get texts.
    unreachable: str | None
    merged_into: str | None = Field(
        default=None, description="The id of the record that took this one in."
    )
    former_phones: list[FormerPhone] = Field(
        default_factory=list, description="Caregivers' too. The latest first."
    )
    origins: dict[str, OriginView | None] = Field(
        default_factory=dict, description="By field, where its value is from."
    )


def patient_view(patient: Patient, line: Line | None) -> PatientView:
    return PatientView(
        **{name: getattr(patient, name) for name in PatientDetails.model_fields},
        id=patient.id,
        opted_out=has_opted_out(patient, line),
        opt_out_in_doubt=opt_out_is_in_doubt(patient, line),
        death_in_doubt="death" in patient.doubts,
        consent_history=consent_history(patient, line),
        unreachable=line.unreachable if line else None,
        merged_into=patient.merged_into,
        former_phones=[
            FormerPhone(phone=phone, retired=_origin_view(patient.retired.get(phone)))
            for phone in patient.former_phones
        ],
        origins={
            name: _origin_view(patient.origin_of(name)) for name in PatientDetails.model_fields
        },
    )


def _origin_view(origin: Origin | ConsentChange | None) -> OriginView | None:
    return OriginView(source=origin.source, at=origin.at) if origin else None


@operation("PUT", "/patients/<id>")
def put_patient(call: Call, id: str, body: PatientDetails) -> PatientView:
    """Creates or replaces a patient. It never lifts an opt-out or clears `deceased`.

    Left out, `phone`, `preferred_name`, `deceased` and `caregiver` stay as they are. A new patient
    needs `phone`, which may be null.
    """
    patient = save_patient(call.clinic, id, body, call.actor)
    return patient_view(patient, line_of(call.clinic.store, patient))


@operation("POST", "/patients/<id>/opt-out", conflict="They are being erased.")
def record_an_opt_out(call: Call, id: str) -> PatientView:
    """Records a no that was given to staff. It holds on any number, and no feed lifts it."""
    patient = record_opt_out(call.clinic, id, call.actor)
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
