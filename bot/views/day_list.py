"""One day's visits with their surveys, for the console's first page and the digest."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import date, datetime, time, timedelta
from functools import cached_property
from zoneinfo import ZoneInfo

from bot.alerts.summary.parts import DEATH_IN_WORDS, death_of, full_name
from bot.context import Clinic
from bot.planning.patient_state import paused_campaigns
from bot.planning.plans import why_no_texts
from bot.planning.visit_plans import steps_for
from bot.records.appointments import Appointment
from bot.records.contact import line_of
from bot.records.patients import Patient
from bot.records.reasons import Reason
from bot.records.surveys import SPEAKS_FOR, Survey
from bot.store.records import stamp


@dataclass
class DayVisit:
    appointment: Appointment
    patient: Patient
    # Oldest first. A moved visit can have an expired one, and then another.
    surveys: list[Survey]
    _clinic: Clinic = field(repr=False, compare=False)

    @property
    def clinician(self) -> str | None:
        return self.appointment.clinician or self.patient.clinician

    @property
    def name(self) -> str:
        return full_name(self.patient)

    @property
    def death(self) -> str | None:
        """Words for staff, if the patient's death is recorded or in doubt."""
        return DEATH_IN_WORDS[death] if (death := death_of(self.patient)) else None

    @cached_property
    def surveys_to_show(self) -> list[Survey]:
        """Its own with answers, or else a recent one: staff's, or one that spared it a survey."""
        if answered := [survey for survey in self.surveys if survey.has_answers]:
            return answered
        starts = self.appointment.starts_at
        recent = self._clinic.store.page(
            Survey,
            "patient",
            (self.patient.id,),
            since=stamp(starts - SPEAKS_FOR),
            before=stamp(starts),
            descending=True,
            limit=5,
        ).items
        return [s for s in recent if s.has_answers][:1] or self.surveys[-1:] or recent[:1]

    @cached_property
    def why_no_survey(self) -> str | None:
        """Words for staff; None if it has one. Reads the store, so ask only for rows you show."""
        if self.surveys:
            return None
        line = line_of(self._clinic.store, self.patient)
        if reason := why_no_texts(self.patient, line, self.appointment):
            return reason.text
        steps = [s for s in steps_for(self._clinic, self.appointment) if s.kind == "survey"]
        if any(step.at for step in steps):
            return "The survey is still to be sent"
        if reason := next((step.reason for step in steps if step.reason), None):
            return reason.text
        paused = paused_campaigns(self._clinic)
        is_held = any(each.covers_visit(self.appointment, self.patient) for each in paused)
        return (Reason.PAUSED if is_held else Reason.NOT_COVERED).text


def visits_on(clinic: Clinic, day: date) -> list[DayVisit]:
    """The booked visits of a day on the clinic's clock, soonest first."""
    since, before = map(stamp, bounds_of(clinic, day))
    return day_visits(clinic, clinic.store.each(Appointment, since=since, before=before))


def day_visits(clinic: Clinic, appointments: Iterable[Appointment]) -> list[DayVisit]:
    """Leaves out those that are cancelled."""
    store, visits = clinic.store, [visit for visit in appointments if visit.status == "booked"]
    patients = store.get_many(Patient, [visit.patient for visit in visits])
    surveys = store.get_many(Survey, [survey for visit in visits for survey in visit.survey_ids])
    return [
        DayVisit(v, patients[v.patient], [surveys[s] for s in v.survey_ids if s in surveys], clinic)
        for v in visits
        if v.patient in patients
    ]


def bounds_of(clinic: Clinic, day: date) -> tuple[datetime, datetime]:
    """Its first moment on the clinic's clock, and the next day's."""
    start = datetime.combine(day, time(), ZoneInfo(clinic.profile.timezone))
    return start, start + timedelta(days=1)


def next_day_with_visits(clinic: Clinic, after: date) -> date | None:
    _, end = bounds_of(clinic, after)
    coming = clinic.store.page(Appointment, since=stamp(end)).items
    days = (v.starts_at.astimezone(end.tzinfo).date() for v in coming if v.status == "booked")
    return next(days, None)
