"""Refuses notification choices that could never be met."""

from bot.base.errors import Invalid
from bot.records.clinicians import Clinician
from bot.store.store import Store


def check_choices(store: Store, clinician: Clinician) -> None:
    if "text" in clinician.channels and not clinician.phone:
        raise Invalid("channels", "Give a phone number to get results by text.")
    if clinician.takes_digest and not clinician.email:
        raise Invalid("notify", "Give an e-mail address to get the morning digest.")
    if away := clinician.away:
        if away.last_day < away.first_day:
            raise Invalid("away.last_day", "The last day away cannot come before the first.")
        if away.cover == clinician.id:
            raise Invalid("away.cover", "Name someone else as cover.")
        cover = store.get(Clinician, away.cover)
        if cover is None:
            raise Invalid("away.cover", "There is no such clinician.")
        if not cover.email and not cover.phone:
            raise Invalid("away.cover", f"{cover.name} has no e-mail address or phone number.")
        if _leads_back(store, clinician):
            raise Invalid("away.cover", f"{cover.name} is away then too, and relies on this cover.")


def _leads_back(store: Store, clinician: Clinician) -> bool:
    """Whether, on some day, the chain of cover ends where it began."""
    assert clinician.away is not None
    away, passed = clinician.away, set()
    first, last = away.first_day, away.last_day
    while away.cover != clinician.id:
        cover = store.get(Clinician, away.cover)
        if cover is None or cover.away is None or cover.id in passed:
            return False
        passed.add(cover.id)
        away = cover.away
        first, last = max(first, away.first_day), min(last, away.last_day)
    return first <= last
