"""`previsit ehr`."""

import json
from datetime import datetime
from zoneinfo import ZoneInfo

import click

from bot.base.settings import load_settings
from bot.cli.store_access import connected
from bot.context import Clinic
from bot.ehr.status import ehr_status
from flows.errors import Refused


@click.group()
def ehr() -> None:
    """Exchange visits and results with the medical record."""


@ehr.command()
def sync() -> None:
    """Pull the coming visits now, and try again each result that could not be filed."""
    from bot.ehr.result_push import push_unfiled
    from bot.ehr.visit_pull import pull

    _require_server()
    with connected() as clinic:
        try:
            pull(clinic)
        finally:
            # An EHR may take results although it shows no appointments.
            if filed := push_unfiled(clinic):
                click.echo(f"Results filed: {filed}")
        _show_status(clinic)


@ehr.command()
def status() -> None:
    """Show the last pull and push, and what was skipped or not filed."""
    _require_server()
    with connected() as clinic:
        _show_status(clinic)


@ehr.command("public-key")
def public_key() -> None:
    """Print the public half of FHIR_PRIVATE_KEY as a JWK set, to register at the EHR."""
    from bot.ehr.smart import SigningKey

    click.echo(json.dumps(SigningKey(load_settings()).key_set(), indent=2))


def _require_server() -> None:
    if not load_settings().fhir_url:
        raise Refused("FHIR_URL is not set: give the base address of a FHIR R4 server.")


def _show_status(clinic: Clinic) -> None:
    def when(at: datetime | None) -> str:
        zone = ZoneInfo(clinic.profile.timezone)
        return f"{at.astimezone(zone):%Y-%m-%d %H:%M}" if at else "never"

    state = ehr_status(clinic)
    click.echo(f"Last pull: {when(state.last_pull.at if state.last_pull else None)}")
    if pulled := state.last_pull:
        click.echo(
            f"Visits: {pulled.visits}. Patients: {pulled.patients}. "
            f"Cancelled: {pulled.cancelled}. To look at: {pulled.skipped_count}."
        )
        for skipped in pulled.skipped:
            click.echo(f"  {skipped.record}: {skipped.reason}")
    click.echo(f"Last result filed: {when(state.last_push)}. Not filed: {state.unfiled_count}.")
    for unfiled in state.unfiled:
        click.echo(f"  Survey {unfiled.survey}: {unfiled.reason}")
    if state.last_error:
        click.echo(f"Last error, {when(state.last_error.at)}: {state.last_error.reason}")
