"""March 2027 in a clinic of three zones, with the clock change on the 14th.

What should be sent is worked out here from the booking system's own history, by stepping through
the clock, and compared with what reached the phones.
"""

import random
import re
from dataclasses import dataclass, field
from datetime import UTC, datetime, timedelta
from itertools import pairwise
from zoneinfo import ZoneInfo

from bot.rosters.importer import import_roster
from tests.support.campaigns import add_campaign, local, surveys
from tests.support.rosters import read_roster, write_roster

ZONES = {"202": "America/New_York", "602": "America/Phoenix", "213": "America/Los_Angeles"}
DAY, END = timedelta(days=1), local("04-01 06:00")
WEEKLY = {"kind": "recurring", "every": "1w", "rounds": 4, "local_time": "10:00"}


@dataclass
class Person:
    id: str
    phone: str
    zone: ZoneInfo
    habit: str
    # Each is (since, the visit's time, its status).
    bookings: list = field(default_factory=list)
    stopped_at: datetime = END
    texts_seen: int = 0

    def row(self):
        row = {
            "patient": self.id,
            "phone": self.phone,
            "timezone": self.zone.key,
            "consent": "no" if self.habit == "refuses" else "yes",
            "clinician": "lee",
            "starts_at": "",
        }
        if self.bookings:
            _, starts_at, status = self.bookings[-1]
            row.update(appointment=f"A{self.id}", starts_at=starts_at.isoformat(), status=status)
        return row

    def is_open(self, at):
        return 9 <= at.astimezone(self.zone).hour < 20

    def due(self, days_before):
        """For each booking that stood long enough: since when, the send's time, the visit's."""
        for (since, starts_at, status), (until, *_) in pairwise([*self.bookings, (END,)]):
            at = max(since, starts_at.astimezone(self.zone) - days_before * DAY).astimezone(UTC)
            while not self.is_open(at):
                at += timedelta(minutes=30)
            if status == "booked" and self.habit != "refuses" and at < min(until, self.stopped_at):
                yield since, at, starts_at


def some_time(chance, morning, most_days):
    day = morning.replace(hour=0) + chance.randint(2, most_days) * DAY
    return day + timedelta(hours=chance.choice([8, 10.5, 14, 17, 21.5]))


def change_bookings(chance, people, morning):
    for person in people:
        luck = chance.random()
        if not person.bookings:
            if luck < 0.12:
                person.bookings.append((morning, some_time(chance, morning, 12), "booked"))
        elif (starts_at := person.bookings[-1][1]) > morning:
            if luck < 0.05 and (new := some_time(chance, morning, 6)) != starts_at:
                person.bookings.append((morning, new, "booked"))
            elif luck > 0.98:
                person.bookings.append((morning, starts_at, "cancelled"))


def read_and_reply(clinic, person):
    texts = clinic.received(person.phone)
    if any("year" in text for text in texts[person.texts_seen :]):
        if person.habit == "stops":
            clinic.twilio.text(person.phone, "Please stop texting me")
            person.stopped_at = clinic.clinic.now()
        elif person.habit == "answers":
            for reply in ["1960", *"33333"]:
                clinic.twilio.text(person.phone, reply)
                clinic.twilio.settle()
    person.texts_seen = len(clinic.received(person.phone))


def expected_invitations(person, had):
    """A new booking brings a survey, unless one was open at the time or had been answered."""
    for since, at, _ in person.due(3):
        earlier = [s for s in had if datetime.fromisoformat(s["created_at"]) < since]
        if not any(
            s["status"] == "completed"
            or datetime.fromisoformat(s["ended_at"] or END.isoformat()) > since
            for s in earlier
        ):
            yield at


def visit_texts(person):
    """Each reminder and each word of a change: its time, and the first visit that it names."""
    reminders, told = {since: at for since, at, _ in person.due(1)}, None
    for since, starts_at, status in person.bookings:
        at, reminder = since.astimezone(UTC), reminders.get(since)
        while not person.is_open(at):
            at += timedelta(minutes=30)
        if told and at < min(told, person.stopped_at):
            yield at, told
            told = starts_at if status == "booked" else None
            reminder = reminder if reminder and reminder - at > DAY / 2 else None
        if reminder:
            yield reminder, (told := starts_at)


def minute(at):
    return at.astimezone(UTC).replace(second=0, microsecond=0)


def test_a_month_sends_every_text_once_and_in_hours(open_clinic_with, tmp_path):
    clinic, chance = open_clinic_with(min_reply_seconds=0), random.Random(14)
    habits = ["answers"] * 4 + ["ignores"] * 11 + ["stops"] * 3 + ["refuses"] * 2
    people = [
        Person(f"{area}{n}", f"+1{area}55501{n:02}", ZoneInfo(zone), chance.choice(habits))
        for area, zone in ZONES.items()
        for n in range(80)
    ]
    weekly = people[::20]
    visitors = [person for person in people if person not in weekly]
    asks = {"questionnaires": ["rand36:mental_health"]}
    clinic.add_clinician(phone=None)
    add_campaign(clinic, **asks)

    for day in range(1, 32):
        morning = local(f"03-{day:02} 06:00")
        clinic.wait_until(morning.astimezone(UTC))
        change_bookings(chance, visitors, morning)
        rows = [p.row() for p in people if not p.bookings or p.bookings[-1][1] > morning]
        roster = read_roster(write_roster(tmp_path / "schedule.csv", *rows))[0]
        assert import_roster(clinic.clinic, roster, "Pat").stored
        if day == 1:
            add_campaign(clinic, "weekly", **asks, **WEEKLY, patients=[p.id for p in weekly])
        clinic.wait_until(morning.replace(hour=18, minute=10).astimezone(UTC))
        for person in people:
            read_and_reply(clinic, person)
    clinic.wait_until(END.astimezone(UTC) - timedelta(minutes=1))

    for person in people:
        sent = [m for m in clinic.twilio.thread(person.phone) if m.direction == "outbound-api"]
        assert all(person.is_open(m.at) and m.at <= person.stopped_at for m in sent), person
        assert len({(m.body, minute(m.at)) for m in sent}) == len(sent), person

        shown = ((m, re.search(r"\w{3} \w{3} \d+, \d+:\d\d [AP]M", m.body)) for m in sent)
        assert [(minute(m.at), when[0]) for m, when in shown if when] == [
            (at, f"{starts_at:%a %b %-d, %-I:%M %p}") for at, starts_at in visit_texts(person)
        ], person

        if person in weekly:
            rounds = [local(f"03-{day:02} 10:00", person.zone.key) for day in (1, 8, 15, 22)]
            wanted = [at for at in rounds if at < person.stopped_at and person.habit != "refuses"]
        else:
            wanted = list(expected_invitations(person, surveys(clinic, person.id)))
        invitations = [m for m in sent if m.body == next(s.body for s in sent if "year" in s.body)]
        assert [minute(m.at) for m in invitations] == wanted, person

    funnel = clinic.get("campaigns/before/funnel")
    assert min(funnel[step] for step in ("completed", "opted_out", "expired")) > 15
    assert funnel["cancelled"] > 0
    assert sum(len(person.bookings) > 1 for person in people) > 50
    assert clinic.store.jobs.parked() == []
