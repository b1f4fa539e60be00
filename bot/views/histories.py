"""What is known of one patient, gathered for their page."""

from dataclasses import dataclass

from bot.context import Clinic
from bot.planning.plans import why_no_texts
from bot.planning.visit_plans import PlannedSend, planned_for
from bot.records.alerts import Alert
from bot.records.appointments import Appointment
from bot.records.clinicians import Clinician
from bot.records.consent import ConsentChange
from bot.records.contact import line_of
from bot.records.lines import consent_history
from bot.records.patients import Patient, patients_on
from bot.records.reasons import Reason
from bot.records.surveys import Survey
from bot.store.records import stamp

MOST_SURVEYS = 100
_MOST_VISITS_EACH_WAY = 10


@dataclass(frozen=True)
class History:
    clinician: Clinician | None
    # The others on their phone.
    sharers: list[Patient]
    why_no_texts: Reason | None
    # Soonest first, each with the texts that are still to go.
    coming_visits: list[tuple[Appointment, list[PlannedSend]]]
    # The rest are latest first.
    past_visits: list[Appointment]
    surveys: list[Survey]
    alerts: list[Alert]
    consent: list[ConsentChange]

    @property
    def latest_answered(self) -> Survey | None:
        return next((survey for survey in self.surveys if survey.has_answers), None)


def history_of(clinic: Clinic, patient: Patient) -> History:
    store, now, own = clinic.store, stamp(clinic.now()), (patient.id,)
    line = line_of(store, patient)
    coming = store.page(Appointment, "patient", own, since=now, limit=_MOST_VISITS_EACH_WAY)
    past = store.page(
        Appointment, "patient", own, before=now, descending=True, limit=_MOST_VISITS_EACH_WAY
    )
    on_phones = {p.id: p for phone in patient.present_phones for p in patients_on(store, phone)}
    return History(
        clinician=store.get(Clinician, patient.clinician) if patient.clinician else None,
        sharers=[other for other in on_phones.values() if other.id != patient.id],
        why_no_texts=why_no_texts(patient, line, None),
        coming_visits=[(visit, planned_for(clinic, visit)) for visit in coming.items],
        past_visits=past.items,
        surveys=store.page(Survey, "patient", own, descending=True, limit=MOST_SURVEYS).items,
        alerts=store.page(Alert, "patient", own, descending=True).items,
        consent=consent_history(patient, line)[::-1],
    )
