"""Brings one patient of the EHR into the clinic's own records."""

from dataclasses import dataclass
from datetime import date
from typing import Any

from bot.clinic.registration import put_patient
from bot.context import Clinic
from bot.ehr import Unusable, people
from bot.ehr.elements import Json, identifiers, text
from bot.planning.planner import plan_patient
from bot.records import jobs
from bot.records.patients import EhrLink, Patient, PatientDetails
from bot.records.tasks import Task
from bot.store.records import new_id
from bot.store.transaction import Transaction
from flows.medicines import Medicine
from scoring.model import fingerprint

_LONGEST_ID = 200


@dataclass(frozen=True)
class Chart:
    """A Patient resource and its address."""

    url: str
    resource: Json
    today: date

    def patient_id(self, system: str | None) -> str:
        if not system:
            return text(self.resource, "id")
        found = identifiers(self.resource, system, self.today)
        if len(found) != 1 or len(found[0]) > _LONGEST_ID:
            raise Unusable("It needs exactly one current identifier in FHIR_PATIENT_ID_SYSTEM.")
        return found[0]

    def is_of(self, patient: Patient) -> bool:
        linked = patient.ehr is not None and patient.ehr.url == self.url
        return linked or people.is_same_person(patient, self.resource)


def merge_patient(
    clinic: Clinic,
    patient_id: str,
    chart: Chart,
    medicines: list[Medicine] | None,
    clinician: str | None,
) -> Patient:
    """Creates or updates a patient from their chart.

    `medicines` is None where they could not be read. Consent is never touched.
    """
    first_name, last_name = people.names(chart.resource, chart.today)
    phones = people.phones(chart.resource, clinic.settings.country, chart.today)
    theirs = {
        "first_name": first_name,
        "last_name": last_name,
        "phone": next(iter(phones.usable), None),
        "birth_date": people.birth_date(chart.resource, chart.today),
        "language": people.language(chart.resource),
        "clinician": clinician,
        "medications": medicines,
    }
    given = {field: value for field, value in theirs.items() if value}

    def work(transaction: Transaction) -> Patient:
        before = transaction.get(Patient, patient_id)
        seen = _checked_history(before, chart)
        if before:
            fields = _merged(before, given, seen)
            if "phone" not in seen and (before.phone in phones.usable or not phones.has_mobile):
                fields["phone"] = before.phone
            # Medicines that came from the EHR go when it stops the last of them.
            if medicines == [] and seen.pop("medications", "") == _mark(before.medications):
                fields["medications"] = []
        elif not (first_name and last_name):
            raise Unusable("It needs a current first and last name.")
        elif not phones.usable:
            raise Unusable(phones.fault)
        else:
            fields = {**given, "consent": False}
        patient = put_patient(clinic, transaction, patient_id, PatientDetails(**fields), "EHR")
        link = EhrLink(url=chart.url, seen=seen | {f: _mark(v) for f, v in given.items()})
        if patient.closed_in_ehr:
            transaction.schedule(jobs.FOLLOW_PATIENT, patient, clinic.now())
        if patient.ehr != link:
            patient.ehr = link
            transaction.put(patient)
        return patient

    return clinic.store.change(work)


def stand_down(clinic: Clinic, patient_id: str, chart: Chart, reason: str) -> None:
    """Ends the patient's surveys and holds back all new ones. Staff are told once."""

    def work(transaction: Transaction) -> Patient | None:
        patient = transaction.get(Patient, patient_id)
        if patient is None or not chart.is_of(patient):
            return None
        link = patient.ehr or EhrLink(url=chart.url)
        # The link may lead to the record that replaced this one.
        if link.url != chart.url:
            return None
        if patient.consent and not link.closed:
            task = Task(
                id=new_id(transaction.ref_of(patient)),
                kind="ehr",
                advice=f"{reason} Texts have stopped. Withdraw their consent, or correct the EHR.",
                raised_at=clinic.now(),
                patients=[patient.id],
            )
            transaction.add(task)
        if not link.closed:
            patient.ehr = link.model_copy(update={"closed": True})
            transaction.put(patient)
            transaction.schedule(jobs.FOLLOW_PATIENT, patient, clinic.now())
        return patient

    if patient := clinic.store.change(work):
        plan_patient(clinic, patient.id)


def _checked_history(before: Patient | None, chart: Chart) -> dict[str, str]:
    if before and not chart.is_of(before):
        raise Unusable(
            "Previsit already has a patient with this id, but with another name or date of "
            "birth. Correct whichever is wrong, or check FHIR_PATIENT_ID_SYSTEM."
        )
    return dict(before.ehr.seen) if before and before.ehr else {}


def _merged(before: Patient, given: dict[str, Any], seen: dict[str, str]) -> dict[str, Any]:
    """Merges the EHR's fields with ours.

    What staff corrected here stands until the EHR itself changes that field.
    """
    fields = {field: getattr(before, field) for field in PatientDetails.model_fields}
    news = {f: value for f, value in given.items() if not fields[f] or seen.get(f) != _mark(value)}
    return fields | news


def _mark(value: object) -> str:
    if isinstance(value, list):
        return fingerprint(sorted((medicine.name, medicine.as_needed) for medicine in value))
    return fingerprint(str(value))
