"""The patients and clinicians that one pull meets, each read and stored once."""

from collections.abc import Callable
from zoneinfo import ZoneInfo

from bot.clinic.registration import kept_ids, save_clinician
from bot.context import Clinic
from bot.ehr import EhrError, Unusable, people
from bot.ehr.elements import Json, child, children, path_of, target_of, text
from bot.ehr.patient_merge import Chart, merge_patient, stand_down
from bot.ehr.prescriptions import Prescriptions
from bot.ehr.server import FhirServer
from bot.records.clinicians import Clinician, ClinicianDetails
from flows.medicines import Medicine


class Charts:
    def __init__(
        self, clinic: Clinic, server: FhirServer, skip: Callable[[str, str], None]
    ) -> None:
        self._clinic = clinic
        self._server = server
        self._skip = skip
        self._today = clinic.now().astimezone(ZoneInfo(clinic.profile.timezone)).date()
        self._prescriptions = Prescriptions(server, self._today, skip)
        self._included: dict[str, Json] = {}
        self._kept_ids = kept_ids(clinic.store)
        # Our ids by the EHR's paths. None where the record was of no use.
        self._patients: dict[str, str | None] = {}
        self._clinicians: dict[str, str | None] = {}

    @property
    def patient_count(self) -> int:
        return sum(map(bool, self._patients.values()))

    def offer(self, page: list[Json]) -> None:
        """What a search included need not be read again."""
        self._included = {path_of(resource): resource for resource in page}

    def patient(self, path: str) -> str | None:
        """Our id for the patient, who is now up to date. None if the record is of no use."""
        if path not in self._patients:
            try:
                self._patients[path] = self._take_patient(path)
            except Unusable as fault:
                self._patients[path] = None
                self._skip(path, str(fault))
        return self._patients[path]

    def clinician(self, reference: Json) -> str | None:
        """Our id for a practitioner, who is added by name if they are new."""
        path = target_of(reference, self._server.base)
        if path and path not in self._clinicians:
            self._clinicians[path] = self._take_clinician(path, text(reference, "display"))
        return self._clinicians[path] if path else None

    def _take_patient(self, path: str) -> str:
        clinic, resource = self._clinic, self._included.get(path) or self._server.read(path)
        if resource is None:
            raise Unusable("An appointment refers to this record, but the EHR does not have it.")
        chart = Chart(self._server.url_of(path), resource, self._today)
        patient_id = chart.patient_id(clinic.settings.fhir_patient_id_system)
        if reason := people.why_not_to_text(resource):
            stand_down(clinic, patient_id, chart, reason)
            raise Unusable(reason)
        medicines, doctor = self._medicines(path), self._own_doctor(resource)
        patient = merge_patient(clinic, patient_id, chart, medicines, doctor)
        phones = people.phones(resource, clinic.settings.country, self._today)
        if patient.phone in phones.retired and patient.phone not in phones.usable:
            self._skip(path, "The EHR marks the number that Previsit texts as old. Check it.")
        if not patient.texted_phone and not phones.usable:
            self._skip(path, f"Taken without a phone, so not texted. {phones.fault}")
        return self._kept_ids.get(patient_id, patient_id)

    def _medicines(self, path: str) -> list[Medicine] | None:
        try:
            return self._prescriptions.of(path)
        except EhrError as error:
            if error.stops_everything:
                raise
            self._skip(path, f"The medicines were left as they were. {error}")
            return None

    def _own_doctor(self, patient: Json) -> str | None:
        """Only one whom we know: a patient's doctor may work elsewhere."""
        for reference in children(patient, "generalPractitioner"):
            kind, _, found = (target_of(reference, self._server.base) or "").partition("/")
            if kind == "Practitioner" and self._clinic.store.has(Clinician, found):
                return found
        return None

    def _take_clinician(self, path: str, display: str) -> str | None:
        kind, _, clinician_id = path.partition("/")
        if kind == "PractitionerRole":
            holder = child(self._read_if_allowed(path), "practitioner")
            is_person = (target_of(holder, self._server.base) or "").startswith("Practitioner/")
            return self.clinician(holder) if is_person else None
        clinician = self._clinic.store.get(Clinician, clinician_id)
        if clinician is None:
            name = people.title_and_name(self._read_if_allowed(path), self._today)
            details = ClinicianDetails(name=name or display[:200] or clinician_id)
            clinician = save_clinician(self._clinic, clinician_id, details)
        if not clinician.email and not clinician.phone:
            self._skip(path, "This clinician gets no summaries. Add an e-mail address in Previsit.")
        return clinician_id

    def _read_if_allowed(self, path: str) -> Json:
        return self._included.get(path) or self._server.read_if_allowed(path)
