"""`previsit doctor` and `previsit jobs`"""

import json
from dataclasses import asdict

import click

from bot.base.errors import NotFound
from bot.base.settings import load_settings
from bot.cli.store_access import connected
from bot.upkeep.checks import Check
from bot.upkeep.health import check_health, check_without_store, wrong_settings
from flows.errors import Refused

_COLOURS = {"ok": "green", "warning": "yellow", "fault": "red"}


@click.command()
@click.option("--quick", is_flag=True, help="Ask only the store, not Twilio or the mail server.")
@click.option("--json", "as_json", is_flag=True, help="Print JSON.")
def doctor(quick: bool, as_json: bool) -> None:
    """Check the installation and say how to mend it. Exits 1 on a fault."""
    checks = _examine(quick)
    if as_json:
        click.echo(json.dumps({"checks": [asdict(check) for check in checks]}, indent=2))
    else:
        for check in checks:
            state = click.style(f"{check.state:<8}", fg=_COLOURS[check.state])
            click.echo(f"{state}{check.name}: {check.detail}")
            if check.remedy:
                click.echo(f"{'':<8}{check.remedy}")
    if faults := [check.name for check in checks if check.state == "fault"]:
        raise Refused(f"To mend: {', '.join(faults)}.")


def _examine(quick: bool) -> list[Check]:
    try:
        settings = load_settings()
    except Refused as refusal:
        return [wrong_settings(refusal)]
    try:
        with connected(existing=True) as clinic:
            return check_health(clinic, quick=quick)
    except Refused as refusal:
        return check_without_store(settings, refusal, quick=quick)


@click.group()
def jobs() -> None:
    """List or retry the jobs that were parked because they kept failing."""


@jobs.command("list")
def list_parked() -> None:
    """List the parked jobs, latest first."""
    with connected(existing=True) as clinic:
        for job in clinic.store.jobs.parked():
            click.echo(f"{job.at:%Y-%m-%d %H:%M} UTC  {job.id}  {job.purpose}. {job.reason}")


@jobs.command()
@click.argument("id", required=False)
def retry(id: str | None) -> None:
    """Try the parked job ID again, or all of them."""
    with connected(existing=True) as clinic:
        queue = clinic.store.jobs
        ids = [id] if id else [job.id for job in queue.parked()]
        retried = sum(queue.unpark(job_id, clinic.now()) for job_id in ids)
    if id and not retried:
        raise NotFound("There is no such parked job.")
    click.echo(f"Jobs to be tried again: {retried}.")
