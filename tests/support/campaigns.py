"""Campaigns and visits on a `RunningClinic`."""

from datetime import datetime
from zoneinfo import ZoneInfo

from tests.support.clinic import MARIA

NEW_YORK = "America/New_York"


def local(text, zone=NEW_YORK):
    """ "02-15 10:00" in 2027."""
    return datetime.fromisoformat(f"2027-{text}").replace(tzinfo=ZoneInfo(zone))


def shown(at, zone=NEW_YORK):
    at = datetime.fromisoformat(at) if isinstance(at, str) else at
    return f"{at.astimezone(ZoneInfo(zone)):%m-%d %H:%M}"


def add_campaign(clinic, campaign="before", **fields):
    body = {"name": campaign, "kind": "previsit", "questionnaires": ["meds"], **fields}
    return clinic.api("PUT", f"campaigns/{campaign}", body)


def book(clinic, when, visit="v1", patient="maria", **fields):
    starts_at = local(when) if isinstance(when, str) else when
    body = {"patient": patient, "starts_at": starts_at.isoformat(), **fields}
    return clinic.api("PUT", f"appointments/{visit}", body)


def planned(clinic, visit="v1", zone=NEW_YORK):
    sends = clinic.get(f"appointments/{visit}")["planned"]
    return [(send["kind"], shown(send["at"], zone)) for send in sends]


def surveys(clinic, patient="maria"):
    return clinic.items(f"surveys?patient={patient}")


def invited(clinic, patient="maria", zone=NEW_YORK):
    return [shown(s["invited_at"], zone) for s in surveys(clinic, patient) if s["invited_at"]]


def reminders(clinic, phone=MARIA):
    return [text for text in clinic.received(phone) if " AM" in text or " PM" in text]


def answer_meds(clinic, phone=MARIA):
    clinic.text("1958", *[1] * 12, phone=phone)
