"""Checks reminders, and word that a visit has changed."""

import re
from zoneinfo import ZoneInfo

from tests.whole_clinic.checks.rules import require
from tests.whole_clinic.model.records import Told
from tests.whole_clinic.model.terms import CLINIC_ZONE, HOUR, PART_OF_A_CHANGE, TIME_TO_ANSWER

_PART = re.compile(
    r"(?P<day>[A-Z][a-z]{2} [A-Z][a-z]{2} \d+), |(?P<time>\d+:\d\d [AP]M)"
    r"|(?P<setting>in person|by video|by phone)"
)
_LINE = re.compile(r"^(Cancelled|Was|Now|Booked|Still booked): (.*)$", re.MULTILINE)
_ONE_CANCELLED = re.compile(r" on (.*) is cancelled")
_SETTINGS = {"in person": "in_person", "by video": "video", "by phone": "phone"}


def _slots_in(words):
    """The day, time and setting of each visit. A setting holds for all the times before it."""
    slots, unset, day = [], [], None
    for part in _PART.finditer(words):
        if part["setting"]:
            slots += [(*when, _SETTINGS[part["setting"]]) for when in unset]
            unset = []
        elif part["time"]:
            unset.append((day, part["time"]))
        else:
            day = part["day"]
    return slots + [(*when, "in_person") for when in unset]


def _slot(booking, patient):
    """A visit as a text must give it: on the clinic's clock in person, and else the patient's."""
    zone = CLINIC_ZONE if booking.setting == "in_person" else patient.zone
    at = booking.starts_at.astimezone(ZoneInfo(zone))
    return f"{at:%a %b} {at.day}", f"{at.hour % 12 or 12}:{at:%M %p}", booking.setting


class VisitTextChecks:
    def __init__(self, model, seen):
        self.model, self.seen = model, seen

    def reminder(self, patient, body):
        model, visits = self.model, self._visits_in(body, patient)
        new = [visit for visit in visits if not model.was_reminded(visit)]
        require(new, "a booking gets one reminder", body)
        wanted = any(
            model.now >= visit.earliest(campaign.reminder_before)
            for visit in new
            for campaign in model.reminding(visit)
        )
        require(wanted, "an active campaign calls for each reminder", body)
        days = {_slot(visit, patient)[0] for visit in visits}
        for visit in model.visits_of(patient):
            has_time = visit.starts_at > model.now + TIME_TO_ANSWER
            if has_time and model.reminding(visit) and days == {_slot(visit, patient)[0]}:
                is_left = visit not in visits and not model.was_reminded(visit)
                require(not is_left, "one text covers a day's visits", visit.id, body)
        for visit in new:
            require(model.reminding(visit), "a campaign covers each visit in a reminder", body)
            self._note(visit, reminds=True)
        self._check_zone(patient, visits, body)
        self.seen["reminder"] += 1
        self.seen["reminder of several visits"] += len(visits) > 1

    def change(self, patient, body):
        lines = dict(_LINE.findall(body))
        if "Now" in lines and not lines.keys() & {"Was", "Cancelled"}:
            # The old time passed before a text could go, so the next reminder tells of the move.
            moved = self._visits_in(lines["Now"], patient)
            is_known = all(visit in patient.told for visit in moved)
            require(is_known, "only a visit that was told of has changed", body)
            self.reminder(patient, body)
            return
        if found := _ONE_CANCELLED.search(body):
            lines["Cancelled"] = found[1]
        cancelled = self._outdated_in(lines.get("Cancelled", ""), patient)
        was = self._outdated_in(lines.get("Was", ""), patient)
        moved, booked, _ = (
            self._visits_in(lines.get(line, ""), patient)
            for line in ("Now", "Booked", "Still booked")
        )
        require(cancelled or was, "word of a change holds one", body)
        require(set(was) == set(moved), "a move gives the old time and the new", body)
        is_off = not any(visit.booked and visit.patient is patient for visit in cancelled)
        require(is_off, "no visit that stands is called off", body)
        for visit in (*cancelled, *was):
            is_wanted = any(campaign.active for campaign in patient.told[visit].campaigns)
            require(is_wanted, "a pause holds word of a change", body)
        for visit in cancelled:
            del patient.told[visit]
        for visit in (*moved, *booked):
            self._note(visit, reminds=False)
        self.seen["told of a cancellation"] += bool(cancelled)
        self.seen["told of a move"] += bool(moved)

    def _visits_in(self, words, patient):
        coming = [v for v in self.model.visits_of(patient) if v.booked]
        by_slot = {_slot(v, patient): v for v in coming if v.starts_at > self.model.now}
        rule = "a text has the present time and setting of a booked visit of theirs"
        require(by_slot.keys() >= set(_slots_in(words)), rule, words, list(by_slot))
        return [by_slot[slot] for slot in _slots_in(words)]

    def _outdated_in(self, words, patient):
        told = patient.told.items()
        by_slot = {_slot(t, patient): visit for visit, t in told if not t.holds(patient, visit)}
        rule = "a change is told once, to a phone that knew of the visit"
        require(by_slot.keys() >= set(_slots_in(words)), rule, words, list(by_slot))
        return [by_slot[slot] for slot in _slots_in(words)]

    def _note(self, visit, *, reminds):
        model, patient = self.model, visit.patient
        campaigns, earlier = model.reminding(visit), patient.told.get(visit)
        # A night's wait for the window brings a reminder no nearer, but may bring its eve.
        soon = model.now + PART_OF_A_CHANGE + HOUR
        is_near = any(visit.earliest(campaign.reminder_before) <= soon for campaign in campaigns)
        if reminds or is_near or (earlier and earlier.starts_at == visit.starts_at):
            visit.settled.add(visit.booking)
        if earlier and not reminds:
            campaigns = [*campaigns, *earlier.campaigns]
        patient.told[visit] = Told(visit.starts_at, visit.setting, campaigns, reminds)

    def _check_zone(self, patient, visits, body):
        differs = patient.zone != CLINIC_ZONE
        in_person = any(visit.setting == "in_person" for visit in visits)
        is_named = bool(re.search(r"[AP]M [A-Z]{3}\b", body)), "(clinic time)" in body
        rule = "a reminder names its clock where two differ"
        require(is_named == (differs, differs and in_person), rule, patient.zone, body)
        for visit in visits:
            clock = "clinic's" if visit.setting == "in_person" else "patient's"
            self.seen[f"reminder on the {clock} clock"] += differs
