"""Creates or replaces patients and clinicians, for every entry point."""

from collections.abc import Collection
from typing import Any

from bot.base.errors import Invalid
from bot.base.phones import parse_phone
from bot.clinic.conflicts import FIELD_WORDS, conflicts_with, consent_origin, lay_over
from bot.clinic.notification_choices import check_choices
from bot.clinic.number_changes import follow_numbers
from bot.context import Clinic
from bot.planning.planner import plan_patient
from bot.records import jobs
from bot.records.clinicians import Clinician, ClinicianDetails
from bot.records.kept_opt_outs import take_back_opt_out
from bot.records.origins import Origin, Via
from bot.records.patients import Patient, PatientDetails
from bot.records.tasks import add_task
from bot.store.store import Store
from bot.store.transaction import Transaction
from flows.errors import Refused

# A program that does not know these fields cannot undo them.
_KEPT_IF_ABSENT = frozenset({"phone", "preferred_name", "deceased", "caregiver"})
# A roster's review names its own conflicts.
HAVE_NO_REVIEW = ("api", "ehr")


def save_patient(
    clinic: Clinic, patient_id: str, details: PatientDetails, source: str, *, via: Via = "api"
) -> Patient:
    """Checks the details and saves them as `put_patient` does. It never lifts an opt-out."""
    if "phone" not in details.model_fields_set and not clinic.store.has(Patient, patient_id):
        raise Invalid("phone", "Give a phone number, or null if the patient has none.")
    if details.phone is not None:
        details = details.model_copy(update={"phone": checked_phone(clinic, details.phone)})
    if caregiver := details.caregiver:
        phone = checked_phone(clinic, caregiver.phone, "caregiver.phone")
        caregiver = caregiver.model_copy(update={"phone": phone})
        details = details.model_copy(update={"caregiver": caregiver})
    if details.birth_date and not 1900 <= details.birth_date.year <= clinic.now().year:
        raise Invalid("birth_date", "Give a date of birth between 1900 and today.")
    if not all(0 < len(medicine.name.strip()) <= 200 for medicine in details.medications):
        raise Invalid("medications", "Name each medicine in 1 to 200 characters.")
    patient = clinic.store.change(
        lambda transaction: put_patient(clinic, transaction, patient_id, details, source, via=via)
    )
    # The job does the same, but may have a large import ahead of it.
    plan_patient(clinic, patient.id)
    return patient


def put_patient(
    clinic: Clinic,
    transaction: Transaction,
    patient_id: str,
    details: PatientDetails,
    source: str,
    *,
    via: Via = "api",
    stated: Collection[str] | None = None,
) -> Patient:
    """Saves a patient within a commit that may hold many. The phones must be in E.164.

    Only the `stated` fields change, and of those none that `conflicts_with` keeps.
    """
    before, given = transaction.get(Patient, patient_id), given_values(details, stated)
    origin = Origin(source=source, via=via, at=clinic.now())
    if before is None:
        patient = _new_patient(transaction, patient_id, details, given, origin)
    else:
        patient = lay_over(before, given, origin)
        if patient == before:
            return before
        follow_numbers(clinic.store, transaction, before, patient, origin)
        if before.consent != patient.consent:
            patient.note("consented" if patient.consent else "no_consent", source, origin.at)
        if via in HAVE_NO_REVIEW:
            tell_of_conflicts(transaction, before, given, origin)
    transaction.put(patient)
    transaction.schedule(jobs.FOLLOW_PATIENT if before else jobs.PLAN_PATIENT, patient, origin.at)
    return patient


def given_values(details: PatientDetails, stated: Collection[str] | None = None) -> dict[str, Any]:
    """Returns the `stated` fields as they are stored. By default, all but newer ones left out."""
    if stated is None:
        stated = PatientDetails.model_fields.keys() - (_KEPT_IF_ABSENT - details.model_fields_set)
    given = {name: getattr(details, name) for name in PatientDetails.model_fields if name in stated}
    if "language" in given:
        given["language"] = details.language.replace("_", "-").partition("-")[0].lower()
    return given


def kept_ids(store: Store) -> dict[str, str]:
    """Returns, for the id of each merged record, that of the record which is in use."""
    kept = {p.id: p.merged_into for p in store.each(Patient, "merged_into") if p.merged_into}
    for old in kept:
        passed = {old}
        while kept[old] in kept and kept[old] not in passed:
            passed.add(kept[old])
            kept[old] = kept[kept[old]]
    return kept


def _new_patient(
    transaction: Transaction,
    patient_id: str,
    details: PatientDetails,
    given: dict[str, Any],
    origin: Origin,
) -> Patient:
    fields = given_values(details, PatientDetails.model_fields) | {"deceased": False}
    patient = Patient(id=patient_id, **fields)
    patient.note("consented" if patient.consent else "no_consent", origin.source, origin.at)
    if given.get("consent") is False:
        patient.origins["consent"] = origin
    if patient.caregiver:
        patient.origins["caregiver"] = origin
        if origin.via == "staff":
            patient.note_staffs_caregiver(None, origin)
    take_back_opt_out(transaction, patient)
    if details.deceased:
        patient.mark_deceased(origin)
    return patient


def tell_of_conflicts(
    transaction: Transaction, before: Patient, given: dict[str, Any], origin: Origin
) -> None:
    """Gives staff a task if these values replace a correction of theirs."""
    held = before.origins | {"consent": consent_origin(before)}
    lost = [
        FIELD_WORDS[conflict.field]
        for conflict in conflicts_with(before, given, origin.via)
        if not conflict.kept and (ours := held[conflict.field]) and ours.via == "staff"
    ]
    if lost:
        advice = (
            f"{origin.source} has replaced what staff had corrected: {', '.join(lost)}. "
            "Check which is right."
        )
        add_task(transaction, before, "conflict", advice, origin.at)


def save_clinician(clinic: Clinic, clinician_id: str, details: ClinicianDetails) -> Clinician:
    fields = {name: getattr(details, name) for name in ClinicianDetails.model_fields}
    fields["phone"] = checked_phone(clinic, details.phone) if details.phone else None
    fields["channels"] = sorted(set(details.channels))
    clinician = Clinician(id=clinician_id, **fields)
    check_choices(clinic.store, clinician)

    def work(transaction: Transaction) -> None:
        before = transaction.get(Clinician, clinician_id)
        planned = before and before.takes_digest and before.digest_at == clinician.digest_at
        if clinician.takes_digest and not planned:
            at = clinician.next_digest(clinic.now(), clinic.profile.timezone)
            transaction.schedule(jobs.START_DIGEST, clinician, at)
        transaction.put(clinician)

    clinic.store.change(work)
    return clinician


def checked_phone(clinic: Clinic, text: str, field: str = "phone") -> str:
    try:
        return parse_phone(text, clinic.settings.country)
    except Refused as refusal:
        raise Invalid(field, str(refusal)) from None
