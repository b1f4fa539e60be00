"""The model's own patients, caregivers and phones."""

from collections import defaultdict
from dataclasses import dataclass, field
from datetime import datetime
from typing import NamedTuple
from zoneinfo import ZoneInfo

from tests.whole_clinic.model.terms import CHILDS_YEAR, LONG_AGO, OPEN_HOURS

# What staff, the API and a roster can say of a patient.
DETAILS = (
    *("first_name", "preferred_name", "born", "own_phone", "caregiver"),
    *("zone", "clinician", "consent", "dead"),
)


class Caregiver(NamedTuple):
    name: str
    phone: str
    consent: bool


@dataclass(eq=False)
class Patient:
    id: str
    first_name: str
    born: int
    own_phone: str | None
    zone: str
    clinician: str
    consent: bool
    preferred_name: str | None = None
    caregiver: Caregiver | None = None
    # The names and numbers of caregivers whom staff took off, which no program brings back.
    taken_off: set = field(default_factory=set)
    # Every number that was ever theirs or their caregiver's.
    numbers: set = field(default_factory=set)

    # Their own no, on any number.
    said_no: bool = False
    no_in_doubt: bool = False
    dead: bool = False
    death_in_doubt: bool = False
    # When a doubt last held their texts.
    held_at: datetime = LONG_AGO

    # The details that the API last gave.
    in_api: dict = field(default_factory=dict)
    # By detail, the source of its last change, and each value that it has had.
    changed_by: dict = field(default_factory=dict)
    earlier: dict = field(default_factory=lambda: defaultdict(list))
    # Those of `consent` and `dead` in which somebody took back a roster's word.
    overrules_roster: set = field(default_factory=set)

    # By visit, what their present phone was last told of it.
    told: dict = field(default_factory=dict)

    @property
    def name(self):
        """What texts call them."""
        return self.preferred_name or self.first_name

    @property
    def phone(self):
        """Where their texts go."""
        return self.caregiver.phone if self.caregiver else self.own_phone

    @property
    def details(self):
        return {detail: getattr(self, detail) for detail in DETAILS}

    @property
    def is_child(self):
        return self.born == CHILDS_YEAR

    @property
    def has_proxy(self):
        return bool(self.caregiver) or self.is_child

    @property
    def greeting(self):
        if self.caregiver:
            return f"Hi {self.caregiver.name},"
        return f"To {self.name}'s parent or guardian:" if self.is_child else f"Hi {self.name},"

    def in_window(self, at):
        return at.astimezone(ZoneInfo(self.zone)).hour in OPEN_HOURS


@dataclass(eq=False)
class Phone:
    stopped: bool = False
    # The patients whose year of birth it has given.
    gave_year_of: set = field(default_factory=set)
    # Whom our last text to it was surely for, and when it went.
    last_text: tuple = (None, LONG_AGO)
    heard_at: datetime = LONG_AGO
    # Of a reminder or a text from staff, either of which puts off a nudge.
    interrupted_at: datetime = LONG_AGO
    danger_at: datetime = LONG_AGO
    # The words of its last alert, and when staff took it.
    taken_at: dict = field(default_factory=dict)
    # A survey sent by hand ends the quiet after danger.
    quiet_until: datetime = LONG_AGO
    texted_by_staff: bool = False
    # Its texts since an hour of silence, or since an answer that moved a survey on.
    texts_in_a_row: int = 0
