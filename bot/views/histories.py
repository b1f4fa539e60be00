"""What is known of one patient, gathered for their page."""

from dataclasses import dataclass, field

from bot.context import Clinic
from bot.planning.plans import why_no_texts
from bot.planning.visit_plans import PlannedSend, planned_for
from bot.records.alerts import Alert
from bot.records.appointments import Appointment
from bot.records.clinicians import Clinician
from bot.records.consent import ConsentChange
from bot.records.contact import line_of, objection, reach
from bot.records.lines import Line, consent_history, opt_out_is_in_doubt, said_no
from bot.records.patients import Doubt, Patient, patients_on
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
    # That of the number which gets their texts.
    line: Line | None = None
    staff_may_text: bool = True
    # Their own no, as against a number's STOP.
    said_no: bool = False
    questions: list[Doubt] = field(default_factory=list)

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
        line=line,
        why_no_texts=why_no_texts(patient, line, None),
        staff_may_text=objection(reach(patient, line)) is None,
        said_no=said_no(patient, line),
        questions=questions_about(patient, line),
        coming_visits=[(visit, planned_for(clinic, visit)) for visit in coming.items],
        past_visits=past.items,
        surveys=store.page(Survey, "patient", own, descending=True, limit=MOST_SURVEYS).items,
        alerts=store.page(Alert, "patient", own, descending=True).items,
        consent=consent_history(patient, line)[::-1],
    )


def questions_about(patient: Patient, line: Line | None) -> list[Doubt]:
    """Returns what staff must answer before the patient's texts go on."""
    asked: dict[Doubt, bool] = {
        "death": "death" in patient.doubts,
        "opt_out": opt_out_is_in_doubt(patient, line),
    }
    return [] if patient.deceased else [doubt for doubt, is_open in asked.items() if is_open]


def booked_visits(clinic: Clinic, patient: Patient) -> list[Appointment]:
    """Returns all their visits that are still to come, soonest first."""
    coming = clinic.store.each(Appointment, "patient", (patient.id,), since=stamp(clinic.now()))
    return [visit for visit in coming if visit.status == "booked"]
