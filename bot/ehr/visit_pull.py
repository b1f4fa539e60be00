"""Brings the EHR's booked visits into Previsit, and follows those that move or are called off."""

from collections.abc import Iterator
from contextlib import closing, contextmanager
from datetime import datetime, timedelta

from pydantic import ValidationError

from bot.clinic.booking import put_appointment
from bot.context import Clinic
from bot.ehr import EhrError, Unusable, visits
from bot.ehr.charts import Charts
from bot.ehr.elements import FHIR_ID, Json, path_of, path_on, text
from bot.ehr.server import FhirServer
from bot.ehr.status import MOST_LISTED, Failure, Pull, Pulls, Skipped, change_pulls
from bot.planning.patient_state import active_campaigns
from bot.records.appointments import Appointment, AppointmentDetails
from bot.records.patients import Patient
from bot.store.records import stamp
from bot.store.transaction import Transaction

_INCLUDE = [("_include", "Appointment:patient"), ("_include", "Appointment:practitioner")]
# This many of the server's own errors in a row mean that it is down.
_MOST_FAILURES = 10


def pull(clinic: Clinic) -> Pull:
    """Reads the EHR's visits into the store.

    Raises `EhrError` if it could not finish. What it had read by then is kept.
    """
    report: Pull | None = None
    failure = "The pull stopped on an error in Previsit. The log has its place."

    def finish(pulls: Pulls, _: Transaction) -> None:
        pulls.running_since, pulls.last = None, report or pulls.last
        pulls.failure = None if report else Failure(at=clinic.now(), reason=failure)

    with closing(FhirServer(clinic.settings)) as server:
        change_pulls(clinic, lambda pulls, _: setattr(pulls, "running_since", clinic.now()))
        try:
            report = _Pull(clinic, server).run()
        except EhrError as error:
            failure = str(error)
            raise
        finally:
            change_pulls(clinic, finish)
    return report


class _Pull:
    def __init__(self, clinic: Clinic, server: FhirServer) -> None:
        self._clinic = clinic
        self._server = server
        self._now = clinic.now()
        self._horizon = self._now + clinic.settings.fhir_pull_ahead
        self._report = Pull(at=self._now)
        self._charts = Charts(clinic, server, self._skip)
        self._failures = 0
        # The coming visits that earlier pulls brought, by their paths in the EHR.
        self._known = {
            path: visit
            for visit in clinic.store.each(Appointment, since=stamp(self._now))
            if (path := path_on(server.base, visit.ehr_url))
        }

    def run(self) -> Pull:
        query = [
            ("status", "booked"),
            ("date", f"ge{self._now:%Y-%m-%dT%H:%M:%SZ}"),
            ("date", f"le{self._horizon:%Y-%m-%dT%H:%M:%SZ}"),
        ]
        listed = set()
        for page in self._server.pages("Appointment", query, _INCLUDE):
            self._charts.offer(page)
            for resource in page:
                path = path_of(resource)
                if path.startswith("Appointment/") and path not in listed:
                    listed.add(path)
                    with self._on_its_own(path):
                        self._take(path, resource)
        # Absence from a search proves nothing: the visit may have moved past the horizon.
        for path, visit in self._known.items():
            if path not in listed and visit.status == "booked":
                with self._on_its_own(path):
                    self._take(path, self._server.read(path) or {})
        self._look_in_daily()
        self._report.patients = self._charts.patient_count
        return self._report

    @contextmanager
    def _on_its_own(self, path: str) -> Iterator[None]:
        """Skips a record that has a fault, so that the rest go on."""
        try:
            yield
            self._failures = 0
        except Unusable as fault:
            self._skip(path, str(fault))
            self._cancel(path)
        except ValidationError as error:
            field = error.errors()[0]["loc"][0]
            self._skip(path, f"Previsit cannot store what it gives as {field}.")
        except EhrError as error:
            self._failures += (error.status or 0) >= 500
            if error.stops_everything or self._failures >= _MOST_FAILURES:
                raise
            self._skip(path, str(error))

    def _take(self, path: str, appointment: Json) -> None:
        base, known = self._server.base, self._known.get(path)
        if not visits.goes_ahead(appointment, base):
            if known and self._cancel(path):
                self._look_in_on(known.patient)
            return
        if not known and text(appointment, "status") != "booked":
            return
        starts_at = visits.start_of(appointment, self._clinic.profile.timezone)
        if not known and not self._now <= starts_at <= self._horizon:
            return
        if not FHIR_ID.fullmatch(path.partition("/")[2]):
            raise Unusable("It has no valid id.")
        clinician = self._charts.clinician(visits.practitioner_of(appointment, base))
        patient = self._charts.patient(visits.patient_of(appointment, base))
        if patient is None:
            self._cancel(path)
            return
        details = AppointmentDetails(
            patient=patient,
            starts_at=starts_at,
            clinician=clinician,
            type=visits.type_of(appointment),
        )
        if setting := visits.setting_of(appointment):
            details.setting = setting
        visit_id = known.id if known else self._id_for(path, patient, starts_at)
        self._clinic.store.change(lambda change: self._book(change, visit_id, path, details))
        self._report.visits += 1

    def _id_for(self, path: str, patient: str, starts_at: datetime) -> str:
        """Chooses our id for one of the EHR's visits.

        A visit that a roster brought first stays one visit, with one reminder.
        """
        since, before = stamp(starts_at), stamp(starts_at + timedelta(seconds=1))
        store, ehr_id = self._clinic.store, path.partition("/")[2]
        same = store.each(Appointment, "patient", (patient,), since=since, before=before)
        if twin := next((v for v in same if not v.ehr_url and v.status == "booked"), None):
            return twin.id
        holder = store.get(Appointment, ehr_id)
        taken = holder and holder.patient != patient and holder.ehr_url != self._server.url_of(path)
        return f"ehr-{ehr_id}" if taken else ehr_id

    def _book(
        self, transaction: Transaction, visit_id: str, path: str, details: AppointmentDetails
    ) -> None:
        if before := transaction.get(Appointment, visit_id):
            kept = {
                "clinician": details.clinician or before.clinician,
                "type": details.type or before.type,
            }
            if before.type and kept["type"] != before.type and visits.setting_among([before.type]):
                # What only the old type said goes with it.
                kept["setting"] = details.setting
            details = details.model_copy(update=kept)
        visit = put_appointment(self._clinic, transaction, visit_id, details)
        if visit.ehr_url != (url := self._server.url_of(path)):
            visit.ehr_url = url
            transaction.put(visit)

    def _cancel(self, path: str) -> bool:
        def work(transaction: Transaction) -> bool:
            visit = transaction.get(Appointment, self._known[path].id)
            if visit is None or visit.status == "cancelled":
                return False
            details = visit.model_copy(update={"status": "cancelled"})
            put_appointment(self._clinic, transaction, visit.id, details)
            return True

        cancelled = path in self._known and self._clinic.store.change(work)
        self._report.cancelled += cancelled
        return cancelled

    def _look_in_on(self, patient_id: str) -> None:
        """Reads a patient's chart again.

        A death is often recorded as the visits are cancelled, and no later pull would see it.
        """
        patient = self._clinic.store.get(Patient, patient_id)
        if patient and patient.ehr and (path := path_on(self._server.base, patient.ehr.url)):
            self._charts.patient(path)

    def _look_in_daily(self) -> None:
        """Reads again, once a day, the charts that no visit brings but that still matter.

        A campaign that needs no visit texts such people, and a closed record may report a death.
        """
        store = self._clinic.store
        last = (store.get(Pulls, "ehr") or Pulls()).last
        if last and last.at.date() == self._now.date():
            return
        campaigns = [c for c in active_campaigns(self._clinic) if c.kind != "previsit"]
        for patient in store.each(Patient):
            path = path_on(self._server.base, patient.ehr.url) if patient.ehr else None
            is_texted = patient.consent and any(c.covers_patient(patient) for c in campaigns)
            if path and (is_texted or (patient.closed_in_ehr and not patient.deceased)):
                with self._on_its_own(path):
                    self._charts.patient(path)

    def _skip(self, path: str, reason: str) -> None:
        self._report.skipped_count += 1
        if len(self._report.skipped) < MOST_LISTED:
            self._report.skipped.append(Skipped(record=path[:200], reason=reason))
