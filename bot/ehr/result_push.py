"""Files a survey's result in the patient's chart, once."""

from contextlib import closing

from bot.context import Clinic
from bot.ehr import EhrError, Unusable
from bot.ehr.elements import FHIR_ID, Json, identifiers, path_of, path_on
from bot.ehr.people import is_same_person, is_superseded
from bot.ehr.results import entries_of
from bot.ehr.server import FhirServer, token
from bot.ehr.status import LAST_PUSH, Failure, Filing
from bot.records.patients import Patient
from bot.records.surveys import Survey


def push(clinic: Clinic, survey_id: str) -> None:
    """Files a survey's result in the EHR.

    Safe to repeat. A failure is kept for staff to see, and raised.
    """
    store = clinic.store
    survey = store.get(Survey, survey_id)
    patient = store.get(Patient, survey.patient) if survey else None
    if survey and patient and survey.results:
        filing = store.get(Filing, survey_id) or Filing(id=survey_id)
        try:
            with closing(FhirServer(clinic.settings)) as server:
                _file(clinic, server, survey, _chart_of(clinic, server, patient), filing)
        except (EhrError, Unusable) as error:
            filing.failure = Failure(at=clinic.now(), reason=str(error))
            store.put(filing)
            raise
        store.meters.beat(LAST_PUSH, clinic.now())
    store.delete(Filing, survey_id)


def push_unfiled(clinic: Clinic) -> int:
    """Tries every result that failed before, and returns how many went through."""
    filed = 0
    for survey_id in [filing.id for filing in clinic.store.each(Filing, "failed")]:
        try:
            push(clinic, survey_id)
            filed += 1
        except (EhrError, Unusable) as error:
            if isinstance(error, EhrError) and error.stops_everything:
                raise
    return filed


def _file(clinic: Clinic, server: FhirServer, survey: Survey, chart: str, filing: Filing) -> None:
    """Writes each of a survey's resources that is not filed yet.

    A server that refuses one type of resource still gets the others.
    """
    written, refusals = filing.written, []
    for entry in entries_of(clinic, survey, {"reference": chart}):
        if written.get(entry.identifier, "").startswith(server.url_of("")):
            continue
        sources = [path_on(server.base, written.get(source)) for source in entry.sources]
        try:
            path = server.create_once(entry.linked([*filter(None, sources)]))
        except EhrError as error:
            if error.stops_everything or (error.status or 0) >= 500:
                raise
            refusals.append(error)
        else:
            written[entry.identifier] = server.url_of(path)
            clinic.store.put(filing)
    if refusals:
        raise refusals[0]


def _chart_of(clinic: Clinic, server: FhirServer, patient: Patient) -> str:
    if patient.ehr and (path := path_on(server.base, patient.ehr.url)):
        return path
    found = [one for one in _candidates(clinic, server, patient.id) if not is_superseded(one)]
    matching = {path_of(one) for one in found if is_same_person(patient, one)}
    if len(matching) == 1:
        return matching.pop()
    if matching:
        raise Unusable("Several records in the EHR have this patient's id. Merge them there.")
    if found:
        raise Unusable(
            "The EHR's record with this patient's id has another name or date of birth. "
            "Correct whichever is wrong."
        )
    raise Unusable(
        "The EHR has no record with this patient's id. Check the id, and FHIR_PATIENT_ID_SYSTEM."
    )


def _candidates(clinic: Clinic, server: FhirServer, patient_id: str) -> list[Json]:
    """Finds the records that hold our id for the patient. Nobody is searched for by name."""
    system, today = clinic.settings.fhir_patient_id_system, clinic.now().date()
    direct = None
    if not system and FHIR_ID.fullmatch(patient_id):
        direct = server.read(f"Patient/{patient_id}")
    try:
        listed = server.search("Patient", [("identifier", token(system, patient_id))])
    except EhrError as error:
        if error.stops_everything or not direct:
            raise
        listed = []
    holders = [one for one in listed if patient_id in identifiers(one, system, today)]
    return [direct, *holders] if direct else holders
