"""Who is told: the clinician, their cover, or whoever is on call."""

from collections.abc import Callable, Iterable
from datetime import date
from zoneinfo import ZoneInfo

from bot.context import Clinic
from bot.records.clinicians import Channel, Clinician
from bot.records.lines import Line

# The channels by which a clinician could be told of one kind of thing.
Ways = Callable[[Clinic, Clinician], list[Channel]]

NOBODY_TO_PAGE = "Nobody on call can be paged"
PAGING_REMEDY = "Set PREVISIT_ON_CALL to the id of a clinician whose phone gets texts."


def today(clinic: Clinic) -> date:
    return clinic.now().astimezone(ZoneInfo(clinic.profile.timezone)).date()


def by_every_channel(clinic: Clinic, clinician: Clinician) -> list[Channel]:
    channels = by_email(clinic, clinician)
    if clinician.phone:
        line = clinic.store.get(Line, clinician.phone)
        if not (line and line.opted_out):
            channels.append("text")
    return channels


def by_email(clinic: Clinic, clinician: Clinician) -> list[Channel]:
    return ["email"] if clinician.email and clinic.settings.smtp_url else []


def as_chosen(clinic: Clinic, clinician: Clinician) -> list[Channel]:
    """E-mail stands in for texts that cannot be sent."""
    if "text" not in clinician.channels:
        return by_email(clinic, clinician)
    possible = by_every_channel(clinic, clinician)
    return [channel for channel in possible if channel in clinician.channels] or possible


def who_answers_for(clinic: Clinic, clinician_id: str | None, ways: Ways) -> Clinician | None:
    """The first that can be reached: whoever is in for them, for on-call, or one who is away."""
    away: list[Clinician] = []
    for start in (clinician_id, clinic.profile.on_call):
        for clinician in _chain_of_cover(clinic, start):
            if clinician.cover_on(today(clinic)):
                away.append(clinician)
            elif ways(clinic, clinician):
                return clinician
    return next((clinician for clinician in away if ways(clinic, clinician)), None)


def _chain_of_cover(clinic: Clinic, clinician_id: str | None) -> Iterable[Clinician]:
    passed = set()
    while clinician_id and clinician_id not in passed:
        passed.add(clinician_id)
        if clinician := clinic.store.get(Clinician, clinician_id):
            yield clinician
            clinician_id = clinician.cover_on(today(clinic))


def who_is_paged(clinic: Clinic) -> Clinician | None:
    """Whoever would get an urgent alert today that no other clinician takes."""
    return who_answers_for(clinic, None, by_every_channel)


def why_no_texts(clinic: Clinic, clinician: Clinician) -> str | None:
    if not clinician.phone:
        return "they have no phone number"
    line = clinic.store.get(Line, clinician.phone)
    if line and line.opted_out:
        return "their phone has opted out, until it texts START"
    # A page is still tried there, but nobody should count on it.
    return "texts to their phone do not arrive" if line and line.unreachable else None


def paging_fault(clinic: Clinic) -> str | None:
    """Why nobody on call can be paged, or None if somebody can."""
    if not clinic.profile.on_call:
        return "PREVISIT_ON_CALL is not set."
    clinician = who_is_paged(clinic) or clinic.store.get(Clinician, clinic.profile.on_call)
    if clinician is None:
        return "No clinician has the id in PREVISIT_ON_CALL."
    if by_email(clinic, clinician) or not (no_texts := why_no_texts(clinic, clinician)):
        return None
    no_mail = "there is no mail server" if clinician.email else "they have no e-mail address"
    return f"The clinician on call can get neither e-mail nor texts: {no_mail}, and {no_texts}."


def paging_warning(clinic: Clinic) -> str | None:
    """For whoever is about to have patients texted."""
    fault = paging_fault(clinic)
    return fault and f"{NOBODY_TO_PAGE}, so an urgent alert may reach no one. {fault}"


def on_call_warning(clinic: Clinic) -> str | None:
    fault = paging_fault(clinic)
    return fault and f"Warning: nobody is on call. {fault} {PAGING_REMEDY}"
