"""How far a campaign's surveys got, and what it has cost. Read from tallies, at any size."""

from pydantic import BaseModel, Field

from bot.context import Clinic
from bot.planning.budgets import budget_left, spent_segments
from bot.planning.costs import cost_of
from bot.records.campaigns import Campaign
from bot.records.surveys import campaign_tally

_LEFT_AT = "left_at:"


class DropOut(BaseModel):
    place: str = Field(description='"identity", or a question such as "meds.q3".')
    surveys: int


class Funnel(BaseModel):
    planned: int = Field(description="Surveys sent, or missed. The preview has those to come.")
    invited: int
    delivered: int
    started: int
    completed: int
    opted_out: int
    not_reached: int
    under_way: int
    expired: int
    not_sent: int = Field(default=0, description="Those of `expired` that never had their turn.")
    cancelled: int
    unverified: int
    drop_outs: list[DropOut] = Field(description="Where most people left comes first.")
    segments: int = Field(description="Sent and received.")
    cost: float
    budget_left: int | None
    out_of_budget: bool


def funnel_of(clinic: Clinic, campaign: Campaign) -> Funnel:
    tally = clinic.store.tally(campaign_tally(campaign.id))
    return Funnel(
        planned=tally["surveys"],
        invited=tally["invited"],
        delivered=tally["delivered"],
        started=tally["started"],
        completed=tally["status:completed"],
        opted_out=tally["status:opted_out"],
        not_reached=tally["status:undeliverable"],
        under_way=sum(tally[f"status:{name}"] for name in ("queued", "invited", "in_progress")),
        expired=tally["status:expired"],
        not_sent=tally["not_sent"],
        cancelled=tally["status:cancelled"],
        unverified=tally["status:unverified"],
        drop_outs=[
            DropOut(place=name.removeprefix(_LEFT_AT), surveys=count)
            for name, count in sorted(tally.items(), key=lambda entry: (-entry[1], entry[0]))
            if name.startswith(_LEFT_AT) and count
        ],
        segments=spent_segments(tally),
        cost=cost_of(clinic, spent_segments(tally)),
        budget_left=budget_left(clinic, campaign),
        out_of_budget=campaign.out_of_budget,
    )
