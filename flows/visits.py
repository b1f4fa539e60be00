"""Texts about a visit: its reminder, and the answers to C and R."""

from collections.abc import Sequence
from datetime import datetime

from flows.phrasebook import Phrasebook, first_that_fits, greeting_name


def visit_time(local: datetime, language: str, phrasebook: Phrasebook) -> str:
    """Such as "Tue Feb 9, 5:30 PM". `local` is already in the patient's zone."""
    return phrasebook.say(
        "visit_time",
        language,
        day=phrasebook.say("days", language).split()[local.weekday()],
        month=phrasebook.say("months", language).split()[local.month - 1],
        date=local.day,
        time=f"{local.hour % 12 or 12}:{local.minute:02} {'AM' if local.hour < 12 else 'PM'}",
    )


def reminder_text(
    first_name: str, local: datetime, language: str, phrasebook: Phrasebook, *, unfinished: bool
) -> str:
    when = visit_time(local, language, phrasebook)
    reminders = phrasebook.wordings("reminder", language, name=greeting_name(first_name), when=when)
    notes = phrasebook.wordings("reminder_unfinished", language) if unfinished else []
    both = [f"{reminder}\n{note}" for reminder in reminders for note in notes]
    return first_that_fits([*both, *reminders])


def which_visit_text(
    visits: Sequence[tuple[str, str, datetime]], language: str, phrasebook: Phrasebook
) -> str:
    """Each visit is the code to reply with, the first name and the local time."""
    options = (
        phrasebook.say(
            "which_visit_option",
            language,
            code=code,
            name=greeting_name(name),
            when=visit_time(local, language, phrasebook),
        )
        for code, name, local in visits
    )
    return "\n".join([phrasebook.say("which_visit", language), *options])
