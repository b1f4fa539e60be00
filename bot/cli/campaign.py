"""`previsit campaign`."""

from collections import Counter
from zoneinfo import ZoneInfo

import click

from bot.alerts.recipients import paging_warning
from bot.cli.store_access import connected
from bot.clinic.campaign_changes import find_campaign
from bot.clinic.campaign_previews import PreviewRow, preview_campaign
from bot.context import Clinic
from bot.planning.funnels import funnel_of
from bot.records.campaigns import Campaign


@click.group()
def campaign() -> None:
    """List campaigns, or preview what one would send."""


@campaign.command("list")
def list_all() -> None:
    """List the campaigns, with what each has done so far."""
    with connected() as clinic:
        campaigns = sorted(clinic.store.each(Campaign), key=lambda found: found.id)
        for found in campaigns:
            funnel = funnel_of(clinic, found)
            status = "out of budget" if found.out_of_budget else found.status
            click.echo(
                f"{found.id}: {found.name} ({found.kind}, {status}). Invited {funnel.invited:,}, "
                f"completed {funnel.completed:,}. Segments {funnel.segments:,}, "
                f"cost {funnel.cost:,.2f}."
            )
        if any(found.status != "ended" for found in campaigns):
            _warn_of_paging(clinic)
    if not campaigns:
        click.echo("There are no campaigns yet. Add one in the console or through the API.")


@campaign.command()
@click.argument("campaign_id", metavar="ID")
def preview(campaign_id: str) -> None:
    """Show who would get what and when, and who is left out. Sends nothing."""
    sends: Counter[str] = Counter()
    with connected() as clinic:
        found, cursor = find_campaign(clinic, campaign_id), None
        while True:
            page = preview_campaign(clinic, found, campaign_id, cursor=cursor)
            for row in page.items:
                _print_row(row)
                sends.update(send.kind for send in row.sends)
            if not (cursor := page.next):
                break
        _warn_of_paging(clinic)
    budget = "no limit" if page.budget_left is None else f"{page.budget_left:,} segments left"
    click.echo(
        f"\nSurveys: {sends['survey']:,}. Reminders: {sends['reminder']:,}. Segments with replies: "
        f"{page.segments:,}. Cost: about {page.cost:,.2f}. Budget: {budget}. Nothing was sent."
    )


def _warn_of_paging(clinic: Clinic) -> None:
    if warning := paging_warning(clinic):
        click.echo(f"Warning: {warning}", err=True)


def _print_row(row: PreviewRow) -> None:
    zone, form = ZoneInfo(row.timezone), "%a %d %b %Y %H:%M %Z"
    visit = f", visit {row.starts_at.astimezone(zone):{form}}" if row.starts_at else ""
    click.echo(f"{row.name} ({row.patient}){visit}")
    for send in row.sends:
        what = " ".join([send.kind, *send.questionnaires])
        click.echo(f"  {send.at.astimezone(zone):{form}}  {what}, segments: {send.segments}")
    for left_out in row.left_out:
        click.echo(f"  No {left_out.kind}: {left_out.text}")
