"""What a campaign would send from now on, saved or not. It sends and reserves nothing."""

from datetime import datetime
from functools import cache

from pydantic import BaseModel, Field

from bot.clinic.campaign_changes import check_campaign, revised
from bot.context import Clinic
from bot.planning.audiences import audience_page, audience_size, whole_number
from bot.planning.budgets import budget_left
from bot.planning.costs import cost_of, reminder_segments, survey_segments, survey_texts
from bot.planning.patient_state import PatientState, active_campaigns, load_state
from bot.planning.plans import Step, plan
from bot.records.appointments import Appointment
from bot.records.campaigns import Campaign, CampaignDetails
from bot.records.lines import SendKind
from bot.records.reasons import Reason

# No saved campaign has this id, and it sorts after theirs as a newcomer should.
_UNSAVED = "\U0010ffff"


class PreviewSend(BaseModel):
    kind: SendKind
    at: datetime
    questionnaires: list[str]
    segments: int


class LeftOut(BaseModel):
    kind: SendKind
    reason: Reason
    text: str


class PreviewRow(BaseModel):
    patient: str
    name: str
    timezone: str
    appointment: str | None
    starts_at: datetime | None
    sends: list[PreviewSend] = Field(default_factory=list)
    left_out: list[LeftOut] = Field(default_factory=list)
    phone_busy: bool = Field(default=False, description="The survey waits for one that is open.")


class Preview(BaseModel):
    items: list[PreviewRow]
    next: str | None
    total: int = Field(description="The rows on all pages.")
    segments: int = Field(description="Of this page and those before it, replies included.")
    cost: float
    budget_left: int | None = Field(description="Before any of these sends.")


def preview_campaign(
    clinic: Clinic,
    details: CampaignDetails,
    campaign_id: str | None = None,
    *,
    cursor: str | None = None,
    limit: int = 100,
) -> Preview:
    """As if it were saved under `campaign_id` and active, beside the other active campaigns."""
    saved = clinic.store.get(Campaign, campaign_id) if campaign_id else None
    check_campaign(clinic, details, saved)
    active = details.model_copy(update={"status": "active"})
    campaign = revised(clinic, campaign_id or _UNSAVED, active, saved)
    campaigns = [*(c for c in active_campaigns(clinic) if c.id != campaign.id), campaign]
    # The cursor carries the running total, since the budget runs out across pages.
    so_far, _, place = (cursor or "0_").partition("_")
    purse = _Purse(budget_left(clinic, campaign), whole_number(so_far))
    page, rows = audience_page(clinic, campaign, place or None, limit), []
    for patient_id, visit in page.members:
        if state := load_state(clinic, patient_id, campaigns=campaigns, visit=visit):
            rows.append(_row(clinic, state, campaign, visit, purse))
    return Preview(
        items=rows,
        next=f"{purse.spent}_{page.next}" if page.next else None,
        total=audience_size(clinic, campaign),
        segments=purse.spent,
        cost=cost_of(clinic, purse.spent),
        budget_left=purse.budget,
    )


class _Purse:
    def __init__(self, budget: int | None, spent: int) -> None:
        self.budget, self.spent = budget, spent
        self._ran_out = False

    def pay(self, segments: int) -> bool:
        self._ran_out |= self.budget is not None and self.spent + segments > self.budget
        self.spent += 0 if self._ran_out else segments
        return not self._ran_out


def _row(
    clinic: Clinic,
    state: PatientState,
    campaign: Campaign,
    visit: Appointment | None,
    purse: _Purse,
) -> PreviewRow:
    patient, line = state.patient, state.line
    row = PreviewRow(
        patient=patient.id,
        name=patient.name,
        timezone=state.zone,
        appointment=visit.id if visit else None,
        starts_at=visit.starts_at if visit else None,
    )

    @cache
    def segments_of(*names: str) -> int:
        return survey_segments(survey_texts(clinic, campaign, patient, line, names))

    steps = _own_steps(state, campaign, visit)
    reasons: list[tuple[SendKind, Reason]] = [] if steps else [("survey", Reason.NOT_COVERED)]
    for step in steps:
        if step.shared_at:
            # The visit that leads its text pays for it.
            send = PreviewSend(kind=step.kind, at=step.shared_at, questionnaires=[], segments=0)
            row.sends.append(send)
            continue
        if step.at is None:
            reasons.append((step.kind, step.reason or Reason.TOO_LATE))
            continue
        names = step.questionnaires
        is_reminder = step.kind == "reminder"
        segments = reminder_segments(clinic, state, step) if is_reminder else segments_of(*names)
        if step.on_line or purse.pay(segments):
            row.sends.append(
                PreviewSend(kind=step.kind, at=step.at, questionnaires=names, segments=segments)
            )
        else:
            reasons.append((step.kind, Reason.BUDGET))
    opens = state.window.next_open(state.now, state.zone)
    is_due = any(send.kind == "survey" and send.at <= opens for send in row.sends)
    row.phone_busy = bool(is_due and line and line.survey)
    row.left_out = [LeftOut(kind=k, reason=why, text=why.text) for k, why in dict.fromkeys(reasons)]
    return row


def _own_steps(state: PatientState, campaign: Campaign, visit: Appointment | None) -> list[Step]:
    until = visit.starts_at if visit else datetime.max.replace(tzinfo=state.now.tzinfo)
    steps = (s for s in plan(state, until) if s.campaign is campaign and s.visit is visit)
    return sorted(steps, key=lambda step: step.span.ideal)
