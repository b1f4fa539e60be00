"""What a new clinic has to do before its first survey goes out."""

from typing import NamedTuple

from bot.access.users import User
from bot.records.campaigns import Campaign
from bot.records.clinicians import Clinician
from bot.records.patients import Patient
from bot.records.surveys import Survey
from bot.store.store import Store


class Step(NamedTuple):
    # The name of the page's function.
    view: str
    title: str
    why: str
    done: bool


def first_steps(store: Store) -> list[Step]:
    """Empty once all are done, or a survey has been made in some other way."""
    if store.count(Survey):
        return []
    steps = [
        Step(
            "clinicians",
            "Add your clinicians",
            "Summaries and alerts go to them. Do this before you upload a roster.",
            store.count(Clinician) > 0,
        ),
        Step(
            "users",
            "Add your colleagues",
            "Each gets a link to choose a password for this console.",
            store.count(User) > 1,
        ),
        Step(
            "rosters",
            "Upload a roster",
            "The spreadsheet of patients and visits from your booking system.",
            store.count(Patient) > 0,
        ),
        Step(
            "campaigns",
            "Start a campaign",
            "It says what to ask, and when. You can try it before anything is sent.",
            any(campaign.started_at for campaign in store.each(Campaign)),
        ),
    ]
    return [] if all(step.done for step in steps) else steps
