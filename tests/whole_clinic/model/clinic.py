"""What the clinic should hold, kept from the actions taken and the texts that Twilio saw.

The rules here restate docs/campaigns.md and docs/conversations.md. They import nothing from the
product: a model that borrowed its rules could not show them wrong.
"""

from collections import defaultdict
from datetime import timedelta

from tests.whole_clinic.model.records import Occasion, Outage, Phone
from tests.whole_clinic.model.terms import EXPIRES_IN_SILENCE, LONG_AGO


class Model:
    def __init__(self, now):
        self._now = now
        self.patients, self.visits, self.campaigns, self.surveys = {}, {}, {}, {}
        self.phones = defaultdict(Phone)
        # By their words.
        self.staff_texts = {}
        self.outage = Outage()
        # Phones with an invitation that Twilio has not taken yet.
        self.refused = set()

    @property
    def now(self):
        return self._now()

    def opted_out(self, patient):
        return patient.opted_out or self.phones[patient.phone].stopped

    def may_text(self, patient):
        return patient.consent and not self.opted_out(patient)

    def patients_on(self, phone):
        return [patient for patient in self.patients.values() if patient.phone == phone]

    def visits_of(self, patient):
        return [visit for visit in self.visits.values() if visit.patient is patient]

    def surveys_of(self, patient):
        return [survey for survey in self.surveys.values() if survey.patient is patient]

    def surveys_for(self, occasion):
        return [survey for survey in self.surveys.values() if survey.occasion == occasion]

    def unended(self):
        return [survey for survey in self.surveys.values() if not survey.ended]

    def open_on(self, phone):
        return next((s for s in self.unended() if s.phone == phone and s.texted_at), None)

    def occasions(self, at):
        """Each visit to come and each present round that an active campaign covers."""
        for campaign in filter(lambda campaign: campaign.active, self.campaigns.values()):
            for visit in self.visits.values():
                if visit.starts_at > at and campaign.covers(visit.patient, visit):
                    yield Occasion(campaign, visit.patient, visit)
            for patient in filter(campaign.covers, self.patients.values()):
                number = campaign.round_at(at, patient)
                if number is not None and at <= campaign.round_lapses(number, patient):
                    yield Occasion(campaign, patient, round=number)

    def _others_asking(self, occasion, name):
        for survey in self.surveys_of(occasion.patient):
            own = (survey.campaign, survey.visit) == (occasion.campaign, occasion.visit)
            if name in survey.questionnaires and not own and occasion.campaign.cool_down:
                yield survey

    def may_be_cooling(self, occasion, name, at):
        """Whether anything could count towards a cool-down. A round is judged at its start."""
        campaign = occasion.campaign
        if occasion.round is not None:
            at = campaign.round_start(occasion.round, occasion.patient)
        return any(
            not survey.ended or (survey.texted_at or survey.created_at) + campaign.cool_down > at
            for survey in self._others_asking(occasion, name)
        )

    def cooling_results(self, occasion, name, at):
        """The completed surveys that surely count towards a cool-down."""
        return [
            survey
            for survey in self._others_asking(occasion, name)
            if survey.completed and survey.created_at + occasion.campaign.cool_down > at
        ]

    def has_run_out(self, survey):
        silent = self.now >= survey.active_at + EXPIRES_IN_SILENCE
        # The days that it stays open count from the first try to send it.
        late = survey.texted_at - survey.created_at if survey.campaign else timedelta(0)
        return silent or survey.overdue or self.now >= survey.deadline - late

    def stop(self, phone):
        self.phones[phone].stopped = True
        for survey in self.unended():
            if survey.phone == phone:
                survey.ended = "opted_out"
        for patient in self.patients_on(phone):
            self._drop_waiting_texts(patient)

    def start(self, phone):
        self.phones[phone].stopped = False
        for patient in self.patients_on(phone):
            patient.opted_out = False

    def change_phone(self, patient, phone):
        patient.opted_out, patient.phone = self.opted_out(patient), phone
        self._interrupt(patient)
        for survey in self.surveys_of(patient):
            survey.may_repeat |= not survey.completed
        for visit in self.visits_of(patient):
            visit.reminded = False

    def change_consent(self, patient, consent):
        patient.consent = consent
        self._interrupt(patient)

    def change_birth_year(self, patient, year):
        patient.born = year
        for survey in self.surveys_of(patient):
            survey.wrong_years = 0
            survey.may_repeat |= survey.ended == "unverified"

    def change_clinician(self, patient, clinician):
        patient.clinician = clinician
        for survey in self.surveys_of(patient):
            survey.may_read.add(clinician)
            if survey.owed_to and not (survey.visit and survey.visit.own_clinician):
                survey.owed_to.add(clinician)

    def erase(self, patient):
        del self.patients[patient.id]
        self._drop_waiting_texts(patient)
        self.visits = {v.id: v for v in self.visits.values() if v.patient is not patient}
        self.surveys = {s.id: s for s in self.surveys.values() if s.patient is not patient}
        for campaign in self.campaigns.values():
            if campaign.patients:
                campaign.patients = [other for other in campaign.patients if other != patient.id]
        if not self.patients_on(patient.phone):
            self.phones[patient.phone].quiet_until = LONG_AGO

    def move_visit(self, visit, starts_at):
        for survey in self._surveys_about(visit):
            if survey.ended:
                survey.may_repeat |= not survey.completed
            else:
                survey.overdue = self.has_run_out(survey)
                survey.visit_at = starts_at
        visit.starts_at = starts_at
        visit.reminded = visit.awaits_reply = False
        self._follow(visit)

    def change_visit_clinician(self, visit, clinician):
        visit.own_clinician = clinician
        self._follow(visit)

    def withdraw_visit(self, visit):
        """Ends what belongs to a visit that is cancelled or goes to another patient."""
        for survey in self._surveys_about(visit):
            if not survey.ended:
                survey.ended, survey.withdrawn = "cancelled", not self.has_run_out(survey)
            survey.may_repeat, survey.follows_visit = True, False
            if survey.owed_to:
                survey.owed_to |= survey.may_read
        visit.reminded = visit.awaits_reply = False

    def _surveys_about(self, visit):
        return [survey for survey in self.surveys_of(visit.patient) if survey.visit is visit]

    def _follow(self, visit):
        for survey in self._surveys_about(visit):
            survey.may_read.add(visit.clinician)
            survey.may_repeat |= survey.ended == "cancelled"
            if survey.completed and survey.follows_visit:
                earlier = survey.owed_to
                survey.owe_summary()
                if visit.starts_at < self.now:
                    # Once the visit has begun, a new clinician need not be told.
                    survey.owed_to |= earlier

    def _interrupt(self, patient):
        for survey in self.surveys_of(patient):
            survey.ended = survey.ended or "cancelled"
            survey.may_repeat |= survey.ended == "cancelled"
        self._drop_waiting_texts(patient)

    def _drop_waiting_texts(self, patient):
        for visit in self.visits_of(patient):
            visit.awaits_reply = False
        for text in self.staff_texts.values():
            text.excused |= text.patient is patient
