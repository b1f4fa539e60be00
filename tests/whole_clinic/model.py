"""What the clinic should hold, kept from the actions taken and the texts that Twilio saw.

The rules here restate docs/campaigns.md and docs/conversations.md. They import nothing from the
product: a model that borrowed its rules could not show them wrong.
"""

from collections import defaultdict
from dataclasses import dataclass, field
from datetime import UTC, datetime, timedelta
from typing import NamedTuple
from zoneinfo import ZoneInfo

MINUTE, HOUR, DAY = timedelta(minutes=1), timedelta(hours=1), timedelta(days=1)
LONG_AGO = datetime(2000, 1, 1, tzinfo=UTC)

OPEN_HOURS = range(9, 20)
TIME_TO_ANSWER = 30 * MINUTE
NUDGE_AFTER = 4 * HOUR
EXPIRES_IN_SILENCE = DAY
OPEN_FOR = 3 * DAY
ROUND_LAPSES = 7 * DAY
QUIET_AFTER_DANGER = DAY


class Questionnaire(NamedTuple):
    items: tuple[str, ...]
    word_in_first_question: str


QUESTIONNAIRES = {
    "rand36:general_health": Questionnaire(("gh1", "gh2", "gh3", "gh4", "gh5"), "your health"),
    "rand36:mental_health": Questionnaire(("mh1", "mh2", "mh3", "mh4", "mh5"), "nervous"),
    "medication-review:recall": Questionnaire(("r1", "r2", "r3", "r4"), "careless"),
}


def later_on_their_clock(at, length, zone):
    """Adds a length of time. Whole days count on the clock of that zone."""
    return (at.astimezone(UTC if length % DAY else ZoneInfo(zone)) + length).astimezone(UTC)


@dataclass(eq=False)
class Patient:
    id: str
    name: str
    born: int
    phone: str
    zone: str
    clinician: str
    consent: bool
    # Brought from a former phone.
    opted_out: bool = False

    def in_window(self, at):
        return at.astimezone(ZoneInfo(self.zone)).hour in OPEN_HOURS


@dataclass(eq=False)
class Phone:
    stopped: bool = False
    heard_at: datetime = LONG_AGO
    danger_at: datetime = LONG_AGO
    # A survey sent by hand ends the quiet after danger.
    quiet_until: datetime = LONG_AGO
    texted_by_staff: bool = False


@dataclass(eq=False)
class Visit:
    id: str
    patient: Patient
    starts_at: datetime
    own_clinician: str | None
    booked: bool = True
    # For this booking, on the patient's present phone.
    reminded: bool = False
    # The patient can still answer that reminder.
    awaits_reply: bool = False
    # Each `booking` that was ever reminded of, or lost its reminder to a long outage.
    settled: set = field(default_factory=set)

    @property
    def clinician(self):
        return self.own_clinician or self.patient.clinician

    @property
    def booking(self):
        return self.patient.id, self.patient.phone, self.starts_at

    def ahead(self, length):
        return later_on_their_clock(self.starts_at, -length, self.patient.zone)

    def earliest(self, length):
        """When a text that is due this long before may go: the evening before, if need be."""
        ideal, last = self.ahead(length), self.starts_at - TIME_TO_ANSWER
        if length >= DAY or self.patient.in_window(ideal) or self.patient.in_window(last):
            return ideal
        while not self.patient.in_window(ideal):
            ideal -= TIME_TO_ANSWER
        return ideal - TIME_TO_ANSWER


@dataclass(eq=False)
class Campaign:
    id: str
    kind: str
    questionnaires: list
    cool_down: timedelta
    starts_at: datetime
    resumed_at: datetime
    starts_later: bool = False
    status: str = "active"
    clinicians: list = field(default_factory=list)
    # Ids, or None for all.
    patients: list | None = None
    survey_before: timedelta | None = None
    reminder_before: timedelta | None = None
    every: timedelta | None = None
    rounds: int = 1

    @property
    def active(self):
        return self.status == "active"

    def covers(self, patient, visit=None):
        if (self.kind == "previsit") != (visit is not None):
            return False
        if visit and not (visit.booked and visit.patient is patient):
            return False
        listed = self.patients is None or patient.id in self.patients
        return listed and (not self.clinicians or (visit or patient).clinician in self.clinicians)

    def round_start(self, number, patient):
        return later_on_their_clock(self.starts_at, (self.every or DAY) * number, patient.zone)

    def round_at(self, at, patient):
        """The number of the latest round that has begun, or None."""
        begun = (n for n in range(self.rounds) if self.round_start(n, patient) <= at)
        return max(begun, default=None)

    def round_lapses(self, number, patient):
        if self.kind == "once":
            return max(self.starts_at, self.resumed_at) + ROUND_LAPSES
        start = self.round_start(number, patient)
        return min(start + ROUND_LAPSES, self.round_start(number + 1, patient))


class Occasion(NamedTuple):
    """What a campaign sends one survey for: a visit, or a round."""

    campaign: Campaign
    patient: Patient
    visit: Visit | None = None
    round: int | None = None

    def __str__(self):
        what = self.visit.id if self.visit else f"round {self.round}"
        return f"{self.campaign.id}'s survey of {self.patient.id} for {what}"


@dataclass(eq=False)
class Survey:
    id: str
    reference: str
    patient: Patient
    phone: str
    questionnaires: list
    created_at: datetime
    # None if it was sent by hand.
    occasion: Occasion | None = None
    # When Twilio took its invitation.
    texted_at: datetime | None = None
    active_at: datetime | None = None
    # The time of its visit, when it was last open.
    visit_at: datetime | None = None
    ended: str | None = None

    nudges: int = 0
    wrong_years: int = 0
    begun: bool = False
    paused: bool = False
    answers: dict = field(default_factory=dict)

    may_repeat: bool = False
    # Its visit was taken from under it, so booking that again must send another.
    withdrawn: bool = False
    # Its time ran out with no worker there to close it, and then its visit moved.
    overdue: bool = False

    follows_visit: bool = True
    # One of these must have its summary.
    owed_to: set = field(default_factory=set)
    may_read: set = field(default_factory=set)
    mailed_to: set = field(default_factory=set)

    @property
    def campaign(self):
        return self.occasion and self.occasion.campaign

    @property
    def visit(self):
        return self.occasion and self.occasion.visit

    @property
    def completed(self):
        return self.ended == "completed"

    @property
    def covered(self):
        return self.campaign.covers(self.patient, self.visit)

    @property
    def clinician(self):
        return (self.visit or self.patient).clinician

    @property
    def items(self):
        return [item for name in self.questionnaires for item in QUESTIONNAIRES[name].items]

    @property
    def deadline(self):
        if self.visit:
            return self.visit.starts_at
        if self.campaign and self.campaign.every:
            next_round = self.campaign.round_start(self.occasion.round + 1, self.patient)
            return min(next_round, self.texted_at + OPEN_FOR)
        return self.texted_at + OPEN_FOR

    def owe_summary(self):
        self.owed_to = {self.clinician}
        self.may_read.add(self.clinician)


@dataclass(eq=False)
class StaffText:
    patient: Patient
    sent: bool = False
    # The patient lost their phone or consent while it waited, or Twilio refused it for too long.
    excused: bool = False


class Outage(NamedTuple):
    """A time in which Twilio answers every send with 429."""

    start: datetime = LONG_AGO
    end: datetime = LONG_AGO

    @property
    def outlasts_retries(self):
        return self.end - self.start > 30 * MINUTE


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
            survey.may_repeat |= bool(survey.visit) and not survey.completed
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
                survey.owe_summary()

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
