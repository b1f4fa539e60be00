"""The model's own visits, campaigns and surveys."""

from dataclasses import dataclass, field
from datetime import datetime, timedelta
from typing import NamedTuple
from zoneinfo import ZoneInfo

from tests.whole_clinic.model.people import Patient
from tests.whole_clinic.model.terms import (
    CLINIC_ZONE,
    DAY,
    LONG_AGO,
    MINUTE,
    OPEN_FOR,
    QUESTIONNAIRES,
    ROUND_LAPSES,
    TIME_TO_ANSWER,
    later_on_their_clock,
)


@dataclass(eq=False)
class Visit:
    id: str
    patient: Patient
    starts_at: datetime
    own_clinician: str | None
    setting: str
    booked: bool = True
    # Each `booking` that was ever reminded of, or lost its reminder to a long outage.
    settled: set = field(default_factory=set)

    @property
    def clinician(self):
        return self.own_clinician or self.patient.clinician

    @property
    def booking(self):
        return self.patient.id, self.patient.phone, self.starts_at

    @property
    def day(self):
        zone = CLINIC_ZONE if self.setting == "in_person" else self.patient.zone
        return self.starts_at.astimezone(ZoneInfo(zone)).date()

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
class Told:
    """A visit as a text last gave it."""

    starts_at: datetime
    setting: str
    # One of these sent it.
    campaigns: list
    # False after word of a change, which a reminder may still follow.
    was_reminder: bool
    awaits_reply: bool = True
    # Twilio refused word of its change for too long.
    excused: bool = False

    def holds(self, patient, visit):
        is_theirs = visit.booked and visit.patient is patient
        return is_theirs and (visit.starts_at, visit.setting) == (self.starts_at, self.setting)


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
    # Another text has taken the place of its question.
    out_of_view: bool = False
    # Somebody has said that they answer for the patient.
    has_volunteer: bool = False
    # It was addressed to a caregiver or a parent, and goes on so while it stays on its phone.
    to_proxy: bool = False
    answered_by_proxy: bool = False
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
    def has_proxy(self):
        return self.has_volunteer or self.to_proxy

    @property
    def covered(self):
        return self.campaign.covers(self.patient, self.visit)

    @property
    def follows_edits(self):
        return bool(self.campaign) and not self.begun and self.covered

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
