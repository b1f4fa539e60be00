"""Texts about visits: their times, their reminder, and word of a change."""

from collections import Counter
from collections.abc import Mapping, Sequence
from datetime import datetime
from itertools import groupby
from typing import Literal, NamedTuple
from zoneinfo import ZoneInfo

from flows.phrasebook import (
    FALLBACK_LANGUAGE,
    MOST_SEGMENTS,
    Phrasebook,
    first_that_fits,
    greeting_name,
)
from flows.proxies import Proxy, wordings_for
from flows.segments import count_segments

Setting = Literal["in_person", "video", "phone"]
# The lines of a text about changes. Each is the text `change_` and its name.
ChangeLine = Literal["cancelled", "missing", "was", "now", "booked", "stays"]


class Slot(NamedTuple):
    """A visit as a text gives it."""

    local: datetime
    setting: Setting = "in_person"
    # The patient's clock and the clinic's differ, so the text says which this is.
    names_zone: bool = False


def slot_of(starts_at: datetime, setting: Setting, patient_zone: str, clinic_zone: str) -> Slot:
    """Puts a visit on the clinic's clock if it is in person, and else on the patient's."""
    theirs, ours = (starts_at.astimezone(ZoneInfo(zone)) for zone in (patient_zone, clinic_zone))
    local = ours if setting == "in_person" else theirs
    return Slot(local, setting, theirs.utcoffset() != ours.utcoffset())


def visit_time(
    local: datetime | Sequence[Slot], language: str, phrasebook: Phrasebook, *, how: bool = False
) -> str:
    """Such as "Tue Feb 9, 9:00 AM and 5:30 PM". With `how`, it says even "in person"."""
    slots = sorted(_slots(local))
    how = how or any(slot.setting != "in_person" for slot in slots)
    return "; ".join(
        phrasebook.say(
            "visit_time",
            language,
            day=phrasebook.say("days", language).split()[day.weekday()],
            month=phrasebook.say("months", language).split()[day.month - 1],
            date=day.day,
            time=_times(list(of_day), language, phrasebook, how=how),
        )
        for day, of_day in groupby(slots, lambda slot: slot.local.date())
    )


def reminder_text(
    first_name: str,
    local: datetime | Sequence[Slot],
    language: str,
    phrasebook: Phrasebook,
    *,
    unfinished: bool,
    proxy: Proxy | None = None,
) -> str:
    """Reminds of one visit, or of all those of a day."""
    slots = _slots(local)
    when = visit_time(slots, language, phrasebook)
    text = "reminder" if slots[0].setting == "in_person" else "reminder_remote"
    text = "reminder_several" if len(slots) > 1 else text
    if _has_only_the_plain_reminder(phrasebook, language):
        text, proxy = "reminder", None
    full, plain = (
        wordings_for(phrasebook, each, language, first_name, proxy, when=when, count=len(slots))
        for each in (text, "reminder")
    )
    reminders = [full[0], plain[-1]]
    notes = phrasebook.wordings("reminder_unfinished", language) if unfinished else []
    both = [f"{reminder}\n{note}" for reminder in reminders for note in notes]
    return first_that_fits([*both, *reminders])


def change_text(
    first_name: str,
    changes: Mapping[ChangeLine, Sequence[Slot]],
    language: str,
    phrasebook: Phrasebook,
    proxy: Proxy | None,
) -> str:
    """Tells of visits that were moved or cancelled, and of those that the patient has now."""
    how = any(slot.setting != "in_person" for slots in changes.values() for slot in slots)
    whens = {
        line: visit_time(slots, language, phrasebook, how=how)
        for line, slots in changes.items()
        if slots
    }
    lines = [phrasebook.say(f"change_{line}", language, when=when) for line, when in whens.items()]
    visits = sum(len(slots) for line, slots in changes.items() if line != "was")

    def wordings(text: str, when: str = "") -> list[str]:
        return wordings_for(phrasebook, text, language, first_name, proxy, when=when)

    closings = wordings("change_confirm" if whens.keys() & {"now", "booked"} else "change_call")
    if visits == 1 and "missing" in whens:
        texts = [wordings("visit_missing", whens["missing"])]
    elif visits == 1 and "cancelled" in whens:
        texts = [[*wordings("visit_cancelled", whens["cancelled"]), end] for end in closings]
    else:
        opening = wordings("visits_changed" if visits > 1 else "visit_changed")[0]
        texts = [[opening, *lines, end] for end in closings]
    texts.append([wordings("visit_changed")[-1], *lines, closings[-1]])
    # If none fits, the clearest of the cheapest.
    joined = ("\n".join(text) for text in texts)
    return min(joined, key=lambda text: max(count_segments(text), MOST_SEGMENTS))


def which_visit_text(
    visits: Sequence[tuple[str, str, datetime | Sequence[Slot]]],
    language: str,
    phrasebook: Phrasebook,
    question: str = "which_visit",
) -> str:
    """Each option is the code to reply with, the patient's name and the time."""
    options = [
        phrasebook.say(
            "which_visit_option",
            language,
            code=code,
            name=greeting_name(name),
            when=visit_time(local, language, phrasebook),
        )
        for code, name, local in visits
    ]
    if len(visits) > 1:
        options.append(phrasebook.say("which_all" if len(visits) > 2 else "which_both", language))
    return "\n".join([phrasebook.say(question, language), *options])


def _slots(local: datetime | Sequence[Slot]) -> Sequence[Slot]:
    return [Slot(local)] if isinstance(local, datetime) else local


def _times(slots: Sequence[Slot], language: str, phrasebook: Phrasebook, *, how: bool) -> str:
    """Lists a day's times. What holds for all of them is said once, at the end."""
    times, counts = [], Counter(slots)
    is_mixed = len({slot.setting for slot in slots}) > 1
    for place, (slot, count) in enumerate(counts.items(), 1):
        local = slot.local
        time = f"{local.hour % 12 or 12}:{local.minute:02} {'AM' if local.hour < 12 else 'PM'}"
        if is_mixed or place == len(counts):
            if slot.names_zone:
                zone = local.tzname() or ""
                time += f" {zone}" if zone.isalpha() else f" UTC{zone}"
            if slot.names_zone and slot.setting == "in_person":
                time = phrasebook.say("time_of_clinic", language, time=time)
            if how:
                time = phrasebook.say(f"time_{slot.setting}", language, time=time)
        if count > 1:
            time = phrasebook.say("time_shared", language, time=time, count=count)
        times.append(time)
    if len(times) == 1:
        return times[0]
    return phrasebook.say("time_list", language, times=", ".join(times[:-1]), time=times[-1])


def _has_only_the_plain_reminder(phrasebook: Phrasebook, language: str) -> bool:
    """Tells a language that a clinic added without the other forms, which would be in English."""

    def is_english(text: str) -> bool:
        own, english = (
            phrasebook.say(text, each, name="", when="", count=0)
            for each in (language, FALLBACK_LANGUAGE)
        )
        return own == english

    return is_english("reminder_several") and not is_english("reminder")
