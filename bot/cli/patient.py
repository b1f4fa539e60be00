"""`previsit patient`"""

import sys
from pathlib import Path

import click

from bot.access.audit import COMMAND_LINE, record_act
from bot.base.private_files import replacing
from bot.cli.store_access import connected
from bot.records.patients import Patient
from bot.upkeep.erasure import erase_patient
from bot.upkeep.patient_file import patient_file


@click.group()
def patient() -> None:
    """Export or erase all that Previsit holds about one patient."""


@patient.command()
@click.argument("id")
@click.option("--output", "-o", type=click.Path(dir_okay=False, path_type=Path), help="A file.")
def export(id: str, output: Path | None) -> None:
    """Print the data of the patient ID as JSON."""
    with connected(existing=True) as clinic:
        content = f"{patient_file(clinic, id).model_dump_json(indent=2)}\n".encode()
        record_act(clinic, COMMAND_LINE, "Exported the patient", [id])
    if output:
        with replacing(output) as file:
            file.write(content)
    else:
        sys.stdout.buffer.write(content)


@patient.command()
@click.argument("id")
@click.option("--yes", is_flag=True, help="Do not ask first.")
def erase(id: str, yes: bool) -> None:
    """Erase the patient ID, with their visits, surveys, texts and alerts."""
    with connected(existing=True) as clinic:
        if not yes and (found := clinic.store.get(Patient, id)):
            click.confirm(f"Erase {found.name} for good?", abort=True, err=True)
        erase_patient(clinic, id)
        record_act(clinic, COMMAND_LINE, "Erased the patient", [id])
    click.echo("Erased. An opt-out stays in force. Earlier backups still hold their data.")
