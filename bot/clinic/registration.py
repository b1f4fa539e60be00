"""Creates or replaces patients and clinicians, for every entry point."""

from bot.base.errors import Invalid
from bot.base.phones import parse_phone
from bot.clinic.notification_choices import check_choices
from bot.context import Clinic
from bot.planning.planner import plan_patient
from bot.records import jobs
from bot.records.clinicians import Clinician, ClinicianDetails
from bot.records.consent import ConsentChange, ConsentEvent
from bot.records.contact import line_of
from bot.records.kept_opt_outs import take_back_opt_out
from bot.records.lines import consent_history, person_opted_out
from bot.records.patients import Patient, PatientDetails
from bot.store.transaction import Transaction
from flows.errors import Refused


def save_patient(clinic: Clinic, patient_id: str, details: PatientDetails, source: str) -> Patient:
    """Saves a patient, with `source` in the consent history. It never lifts an opt-out."""
    details = details.model_copy(update={"phone": checked_phone(clinic, details.phone)})
    if details.birth_date and not 1900 <= details.birth_date.year <= clinic.now().year:
        raise Invalid("birth_date", "Give a date of birth between 1900 and today.")
    if not all(0 < len(medicine.name.strip()) <= 200 for medicine in details.medications):
        raise Invalid("medications", "Name each medicine in 1 to 200 characters.")
    patient = clinic.store.change(
        lambda transaction: put_patient(clinic, transaction, patient_id, details, source)
    )
    # The job does the same, but may have a large import ahead of it.
    plan_patient(clinic, patient.id)
    return patient


def put_patient(
    clinic: Clinic, transaction: Transaction, patient_id: str, details: PatientDetails, source: str
) -> Patient:
    """Saves a patient within a commit that may hold many. The phone must be in E.164."""
    before = transaction.get(Patient, patient_id)
    fields = {name: getattr(details, name) for name in PatientDetails.model_fields}
    fields["language"] = details.language.replace("_", "-").partition("-")[0].lower()
    patient = before.model_copy(update=fields) if before else Patient(id=patient_id, **fields)
    if patient == before:
        return patient
    if before is None:
        take_back_opt_out(transaction, patient)
    elif before.phone != patient.phone:
        _carry_to_new_phone(clinic, before, patient)
    if before is None or before.consent != patient.consent:
        change: ConsentEvent = "consented" if patient.consent else "no_consent"
        entry = ConsentChange(change=change, at=clinic.now(), source=source)
        patient.consent_history = [*patient.consent_history, entry]
    transaction.put(patient)
    transaction.schedule(
        jobs.FOLLOW_PATIENT if before else jobs.PLAN_PATIENT, patient, clinic.now()
    )
    return patient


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


def checked_phone(clinic: Clinic, text: str) -> str:
    try:
        return parse_phone(text, clinic.settings.country)
    except Refused as refusal:
        raise Invalid("phone", str(refusal)) from None


def _carry_to_new_phone(clinic: Clinic, before: Patient, patient: Patient) -> None:
    line = line_of(clinic.store, before)
    patient.former_phones = [phone for phone in before.phones if phone != patient.phone]
    patient.consent_history = consent_history(before, line)
    patient.opted_out_at = clinic.now() if person_opted_out(before, line) else None
