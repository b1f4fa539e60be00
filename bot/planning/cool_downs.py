"""What a patient was asked lately, and when it may be asked again."""

from collections.abc import Iterable, Sequence
from datetime import datetime
from typing import NamedTuple

from bot.planning.patient_state import PatientState
from bot.records.campaigns import Campaign
from bot.records.surveys import Survey
from flows.conversation import Status


class Asked(NamedTuple):
    at: datetime
    questionnaires: Sequence[str]
    medicine: str | None
    campaign: str | None
    appointment: str | None


def asked_so_far(state: PatientState) -> list[Asked]:
    return [asked_by(s, state.now) for s in state.surveys.values() if _counts(s, state)]


def asked_by(survey: Survey, now: datetime) -> Asked:
    return Asked(
        survey.invited_at or now,
        [section.name for section in survey.conversation.sections],
        survey.conversation.subject,
        survey.campaign,
        survey.appointment,
    )


def free_from(campaign: Campaign, asked: Iterable[Asked]) -> dict[str, datetime]:
    """Returns when the cool-down ends, for each of the campaign's questionnaires that has one."""
    ends: dict[str, datetime] = {}
    for earlier in asked if campaign.cool_down else ():
        medicines = {name.casefold() for name in (campaign.medicine, earlier.medicine) if name}
        if len(medicines) > 1:
            continue
        end = earlier.at + campaign.cool_down
        for name in campaign.questionnaires:
            if any(_overlap(name, other) for other in earlier.questionnaires):
                ends[name] = max(end, ends.get(name, end))
    return ends


def is_superseded(survey: Survey, state: PatientState) -> bool:
    """Tells whether a survey leaves room for another.

    So it does if it never went, went to a former phone, or ended unfinished before its visit moved.
    """
    if survey.status is Status.COMPLETED:
        return False
    if survey.replaced or survey.was_never_sent or survey.expired_too_early:
        return True
    return survey.line != state.line_ref or (
        survey.status.has_ended
        and any(
            visit.id == survey.appointment and visit.starts_at != survey.visit_at
            for visit in state.visits
        )
    )


def _counts(survey: Survey, state: PatientState) -> bool:
    if is_superseded(survey, state):
        return False
    if survey.status.has_ended:
        return survey.status in (Status.COMPLETED, Status.EXPIRED)
    # It is about to be cancelled, with its visit.
    return not any(v.id == survey.appointment and v.status != "booked" for v in state.visits)


def _overlap(one: str, other: str) -> bool:
    """A whole instrument overlaps each of its parts."""
    return one == other or one == other.partition(":")[0] or other == one.partition(":")[0]
