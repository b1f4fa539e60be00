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
from bot.records.origins import Origin
from bot.records.patients import EhrLink, Patient, PatientDetails
from bot.records.tasks import add_task
from bot.store.transaction import Transaction
from flows.medicines import Medicine
from scoring.model import fingerprint

_LONGEST_ID = 200
_DIED = (
    "The EHR says that this patient has died. All texts have stopped, also to a caregiver. Tell "
    "their clinician, and cancel any visits left in the booking system. If it is a mistake, "
    "correct the EHR and ask an admin to undo it."
)
_ALIVE_AFTER_ALL = (
    "The EHR no longer says that this patient has died. Find out which is right. Texts stay "
    "stopped unless an admin undoes the death."
)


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
    usual_name, last_name = people.names(chart.resource, chart.today)
    first_name, preferred_name = people.first_names(chart.resource, chart.today)
    phones = people.phones(chart.resource, clinic.settings.country, chart.today)
    theirs = {
        "first_name": first_name,
        "last_name": last_name,
        "preferred_name": preferred_name,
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
            stated = _news(before, given, seen)
            is_theirs_no_better = before.phone in phones.usable or not phones.has_mobile
            if before.phone and "phone" not in seen and is_theirs_no_better:
                stated.pop("phone", None)
            # Format 1 took the usual name for the first, so a correction was of that one.
            is_corrected = before.first_name not in (usual_name, first_name)
            if is_corrected and seen.get("first_name") == _mark(usual_name):
                stated.pop("first_name", None)
            # What came from the EHR goes when the EHR drops it.
            if medicines == [] and seen.pop("medications", "") == _mark(before.medications):
                stated["medications"] = []
            if not preferred_name and seen.pop("preferred_name", "") == _mark(
                before.preferred_name
            ):
                stated["preferred_name"] = None
            if seen.pop("deceased", "") and before.deceased:
                add_task(transaction, before, "ehr", _ALIVE_AFTER_ALL, clinic.now())
            fields = {field: getattr(before, field) for field in PatientDetails.model_fields}
        elif not (first_name and last_name):
            raise Unusable("It needs a current first and last name.")
        else:
            stated, fields = given, {"consent": False}
        details = PatientDetails(**fields | stated)
        patient = put_patient(
            clinic, transaction, patient_id, details, "EHR", via="ehr", stated=stated
        )
        link = EhrLink(url=chart.url, seen=seen | {f: _mark(v) for f, v in given.items()})
        if patient.closed_in_ehr:
            transaction.schedule(jobs.FOLLOW_PATIENT, patient, clinic.now())
        if patient.ehr != link:
            patient.ehr = link
            transaction.put(patient)
        return patient

    return clinic.store.change(work)


def stand_down(clinic: Clinic, patient_id: str, chart: Chart, reason: str) -> None:
    """Ends the patient's surveys, holds back all new ones and records a death.

    Staff are told once, and a death that an admin has undone is not recorded again.
    """
    death = {"deceased": _mark(True)} if people.has_died(chart.resource) else {}

    def work(transaction: Transaction) -> Patient | None:
        patient = transaction.get(Patient, patient_id)
        if patient is None or not chart.is_of(patient):
            return None
        link = patient.ehr or EhrLink(url=chart.url)
        # The link may lead to the record that replaced this one.
        if link.url != chart.url:
            return None
        closed = link.model_copy(update={"closed": True, "seen": link.seen | death})
        if closed == link:
            return patient
        if death and not patient.deceased:
            patient.mark_deceased(Origin(source="EHR", via="ehr", at=clinic.now()))
            add_task(transaction, patient, "ehr", _DIED, clinic.now())
        elif patient.consent and not (link.closed or patient.deceased or patient.merged_into):
            advice = f"{reason} Texts have stopped. Withdraw their consent, or correct the EHR."
            add_task(transaction, patient, "ehr", advice, clinic.now())
        patient.ehr = closed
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


def _news(before: Patient, given: dict[str, Any], seen: dict[str, str]) -> dict[str, Any]:
    """Returns what the EHR has changed, what fills a gap, and what agrees with ours.

    A mere repeat is left out, or each pull would undo a roster's value.
    """

    def is_a_gap(field: str) -> bool:
        origin = before.origins.get(field)
        return not getattr(before, field) and not (origin and origin.via == "staff")

    return {
        field: value
        for field, value in given.items()
        if seen.get(field) != _mark(value) or value == getattr(before, field) or is_a_gap(field)
    }


def _mark(value: object) -> str:
    if isinstance(value, list):
        return fingerprint(sorted((medicine.name, medicine.as_needed) for medicine in value))
    return fingerprint(str(value))
