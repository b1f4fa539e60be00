"""Campaigns, their previews and their funnels."""

from collections.abc import Sequence

from pydantic import BaseModel, Field

from bot.alerts.recipients import paging_warning
from bot.api.operations import Call, Listed, Paging, find, operation, page_of
from bot.clinic.campaign_changes import copy_campaign, save_campaign, set_campaign_status
from bot.clinic.campaign_previews import Preview, preview_campaign
from bot.planning.funnels import Funnel, funnel_of
from bot.records.campaigns import Campaign, CampaignDetails
from bot.records.fields import Id


class CopyRequest(BaseModel):
    id: Id


class CampaignView(Campaign):
    warnings: list[str] = Field(description="What to mend while it is active. It runs regardless.")


def _views(call: Call, campaigns: Sequence[Campaign]) -> list[CampaignView]:
    is_active = [campaign.status == "active" for campaign in campaigns]
    warning = paging_warning(call.clinic) if any(is_active) else None
    return [
        CampaignView.model_construct(**dict(one), warnings=[warning] if warning and active else [])
        for one, active in zip(campaigns, is_active, strict=True)
    ]


def _view(call: Call, campaign: Campaign) -> CampaignView:
    return _views(call, [campaign])[0]


@operation("PUT", "/campaigns/<id>", conflict="The campaign has ended.")
def put_campaign(call: Call, id: str, body: CampaignDetails) -> CampaignView:
    """Creates or replaces a campaign. It is active unless `status` says otherwise."""
    return _view(call, save_campaign(call.clinic, id, body))


@operation("GET", "/campaigns/<id>")
def get_campaign(call: Call, id: str) -> CampaignView:
    return _view(call, find(call, Campaign, id))


@operation("GET", "/campaigns")
def list_campaigns(call: Call, query: Paging) -> Listed[CampaignView]:
    page = page_of(call, Campaign, query)
    return Listed(items=_views(call, page.items), next=page.next)


@operation("POST", "/campaigns/<id>/copy", 201, conflict="The new id is taken.")
def create_campaign_copy(call: Call, id: str, body: CopyRequest) -> CampaignView:
    """Makes a draft under the id in the body."""
    return _view(call, copy_campaign(call.clinic, id, body.id))


@operation("POST", "/campaigns/<id>/end")
def end_campaign(call: Call, id: str) -> CampaignView:
    """Ends a campaign for good, as `status: ended` does, and withdraws all that is unsent."""
    return _view(call, set_campaign_status(call.clinic, id, "ended"))


@operation("GET", "/campaigns/<id>/preview")
def preview_saved_campaign(call: Call, id: str, query: Paging) -> Preview:
    """Who would get what and when if it were active, and who is left out and why."""
    campaign = find(call, Campaign, id)
    return preview_campaign(call.clinic, campaign, id, cursor=query.cursor, limit=query.limit)


@operation("POST", "/campaign-previews")
def preview_unsaved_campaign(call: Call, body: CampaignDetails, query: Paging) -> Preview:
    """The same for a campaign that is not saved. Nothing is stored or sent."""
    return preview_campaign(call.clinic, body, cursor=query.cursor, limit=query.limit)


@operation("GET", "/campaigns/<id>/funnel")
def get_campaign_funnel(call: Call, id: str) -> Funnel:
    return funnel_of(call.clinic, find(call, Campaign, id))
