"""What the clinic should hold, kept from the actions taken and the texts that Twilio saw.

The rules here restate docs/campaigns.md and docs/conversations.md. They import nothing from the
product: a model that borrowed its rules could not show them wrong.
"""

from collections import defaultdict
from datetime import timedelta
from zoneinfo import ZoneInfo

from tests.whole_clinic.model.corrections import Corrections
from tests.whole_clinic.model.merging import Merging
from tests.whole_clinic.model.people import Phone
from tests.whole_clinic.model.records import Occasion, Outage
from tests.whole_clinic.model.standing import Standing
from tests.whole_clinic.model.terms import CLINIC_ZONE, EXPIRES_IN_SILENCE, LONG_AGO


class Model(Standing, Corrections, Merging):
    def __init__(self, now):
        self._now = now
        self.patients, self.visits, self.campaigns, self.surveys = {}, {}, {}, {}
        self.phones = defaultdict(Phone)
        # By their words.
        self.staff_texts = {}
        # By patient, the details in the file that was last imported.
        self.roster = {}
        self.outage = Outage()
        # Phones with an invitation that Twilio has not taken yet.
        self.refused = set()

    @property
    def now(self):
        return self._now()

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

    def reminding(self, visit):
        """The active campaigns that call for a reminder of this visit."""
        active = (c for c in self.campaigns.values() if c.active and c.reminder_before)
        return [campaign for campaign in active if campaign.covers(visit.patient, visit)]

    def was_reminded(self, visit):
        told = visit.patient.told.get(visit)
        return bool(told) and told.was_reminder and told.holds(visit.patient, visit)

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

    def change_birth_year(self, patient):
        for survey in self.surveys_of(patient):
            survey.wrong_years = 0
            if not survey.begun:
                survey.to_proxy = patient.has_proxy
            survey.may_repeat |= survey.ended == "unverified"

    def change_clinician(self, patient, clinician):
        for survey in self.surveys_of(patient):
            survey.may_read.add(clinician)
            if survey.owed_to and not (survey.visit and survey.visit.own_clinician):
                survey.owed_to.add(clinician)

    def erase(self, patient):
        del self.patients[patient.id]
        self.drop_waiting_texts(patient)
        # A row would bring them back, as would one under an id that was merged into theirs.
        self.roster = {p: row for p, row in self.roster.items() if p.id in self.patients}
        self.visits = {v.id: v for v in self.visits.values() if v.patient is not patient}
        self.surveys = {s.id: s for s in self.surveys.values() if s.patient is not patient}
        for campaign in self.campaigns.values():
            if campaign.patients:
                campaign.patients = [other for other in campaign.patients if other != patient.id]
        for phone in patient.numbers:
            if not self.holders_of(phone):
                self.phones[phone].quiet_until = LONG_AGO

    def move_visit(self, visit, starts_at):
        for survey in self._surveys_about(visit):
            if survey.ended:
                survey.may_repeat |= not survey.completed
            else:
                survey.overdue = self.has_run_out(survey)
                survey.visit_at = starts_at
        visit.starts_at = starts_at
        self._follow(visit)

    def change_visit_clinician(self, visit, clinician):
        visit.own_clinician = clinician
        self._follow(visit)

    def withdraw_visit(self, visit):
        """Ends what belongs to a visit that is cancelled or goes to another patient."""
        for survey in self._surveys_about(visit):
            if not survey.ended and (heir := self._heir_of(survey)):
                survey.overdue = self.has_run_out(survey)
                survey.occasion, survey.visit_at = (
                    survey.occasion._replace(visit=heir),
                    heir.starts_at,
                )
                survey.may_read.add(heir.clinician)
                continue
            if not survey.ended:
                survey.ended, survey.withdrawn = "cancelled", not self.has_run_out(survey)
            survey.may_repeat, survey.follows_visit = True, False
            if survey.owed_to:
                survey.owed_to |= survey.may_read

    def _heir_of(self, survey):
        """The visit that takes over an open survey, when the survey's own is withdrawn."""
        patient, campaign, zone = survey.patient, survey.campaign, ZoneInfo(CLINIC_ZONE)
        served = [
            s.visit for s in self.surveys_of(patient) if s.completed and s.campaign is campaign
        ]
        heirs = (
            visit
            for visit in self.visits_of(patient)
            if visit.starts_at.astimezone(zone).date() == survey.visit_at.astimezone(zone).date()
            and visit.starts_at > self.now
            and visit not in (survey.visit, *served)
            and campaign.covers(patient, visit)
        )
        return min(heirs, key=lambda visit: visit.starts_at, default=None)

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

    def drop_waiting_texts(self, patient):
        for told in patient.told.values():
            told.awaits_reply = False
        for text in self.staff_texts.values():
            text.excused |= text.patient is patient
