"""A campaign's settings in plain words."""

from datetime import time, timedelta

from bot.console.outreach.options import clinician_options, titles_of
from bot.console.wording import count, when
from bot.records.campaigns import Campaign

UNITS = {
    "week": timedelta(weeks=1),
    "day": timedelta(days=1),
    "hour": timedelta(hours=1),
    "minute": timedelta(minutes=1),
    "second": timedelta(seconds=1),
}
KINDS = {
    "previsit": ("Before each visit", "A survey some days ahead, and a reminder of the visit."),
    "once": ("Once", "One survey to all your patients or to a list, at a time that you choose."),
    "recurring": ("Again and again", "The same survey every few days or weeks, to see change."),
}


def in_units(length: timedelta) -> tuple[int, str]:
    """In the largest unit that leaves a whole number."""
    unit = next((name for name, size in UNITS.items() if not length % size), "second")
    return (length // UNITS[unit], unit) if length else (0, "day")


def length_words(length: timedelta) -> str:
    return count(*in_units(length))


def timing_words(campaign: Campaign) -> str:
    if campaign.kind == "previsit":
        return f"{length_words(campaign.survey_before)} before each visit"
    start = campaign.starts_at or campaign.started_at
    if campaign.every is None:
        words = f"Once, on {when(start)}" if start else "Once, when you start it"
    else:
        every = length_words(campaign.every).removeprefix("1 ")
        words = f"Every {every}, {count(campaign.rounds or 1, 'time')}"
        words += f", from {when(start)}" if start else ""
    if campaign.local_time:
        hour = f"{time.fromisoformat(campaign.local_time):%I:%M %p}".lstrip("0").lower()
        words += f". It waits for {hour} on each patient's clock"
    return words


def campaign_facts(campaign: Campaign) -> list[tuple[str, str | None]]:
    names, before_visits = dict(clinician_options()), campaign.kind == "previsit"
    reminder, listed = campaign.reminder_before, campaign.patients
    whom = f"A list of {count(len(listed), 'patient')}" if isinstance(listed, list) else None
    reminder_words = f"{length_words(reminder)} before each visit" if reminder else "None"
    cool_down = campaign.cool_down and f"Not within {length_words(campaign.cool_down)}"
    return [
        ("Asks", "; ".join(titles_of(campaign.questionnaires))),
        ("About", campaign.medicine),
        ("Answered", "By text" if campaign.mode == "text" else "On a web page"),
        ("Sent", timing_words(campaign)),
        ("Reminder", reminder_words if before_visits else None),
        ("Patients", whom or ("Everyone with a visit" if before_visits else "Everyone")),
        ("Only for", ", ".join(names.get(id, id) for id in campaign.clinicians)),
        ("Only visits of type", ", ".join(campaign.visit_types)),
        ("Asked again", cool_down or "However soon"),
        ("Budget", "No limit" if campaign.budget is None else count(campaign.budget, "segment")),
    ]
