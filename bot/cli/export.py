"""`previsit export`"""

import sys
from collections.abc import Callable
from datetime import datetime
from pathlib import Path
from typing import Literal, TypeVar

import click

F = TypeVar("F", bound=Callable[..., None])

_DAY = click.DateTime(["%Y-%m-%d"])
_FILE = click.Path(dir_okay=False, path_type=Path)


def selection_options(command: F) -> F:
    for option in (
        click.option("--to", "last", type=_DAY, help="The last day of surveys to take."),
        click.option("--from", "first", type=_DAY, help="The first day of surveys to take."),
        click.option("--campaign", metavar="ID", help="Only this campaign's surveys."),
    ):
        command = option(command)
    return command


@click.command()
@click.option("--output", "-o", type=_FILE, help="A .csv or .xlsx file. Default: print CSV.")
@click.option("--questionnaire", metavar="ID", help="Only this questionnaire, or ID:PART.")
@selection_options
@click.option("--codebook", type=_FILE, help="Also write the codebook to this .csv or .xlsx file.")
@click.option("--deidentified", is_flag=True, help="Pseudonyms; no free text, medicines or dates.")
@click.option("--redcap", is_flag=True, help="The field names and codes that REDCap imports.")
def export(
    output: Path | None,
    questionnaire: str | None,
    campaign: str | None,
    first: datetime | None,
    last: datetime | None,
    codebook: Path | None,
    deidentified: bool,
    redcap: bool,
) -> None:
    """Export results, one row a survey. A workbook includes the codebook."""
    from bot.base.private_files import replacing
    from bot.base.tables import csv_lines, write_table
    from bot.cli.store_access import connected
    from bot.research.export import Export
    from bot.research.selection import Selection

    kinds = {path: _kind_of(path) for path in (output, codebook) if path}
    if output and codebook and output.resolve() == codebook.resolve():
        raise click.UsageError("Give the codebook a file of its own.")
    days = (first.date() if first else None, last.date() if last else None)
    with connected(existing=True) as clinic:
        selection = Selection(campaign, questionnaire, *days)
        table = Export(clinic, selection, deidentified=deidentified, redcap=redcap)
        if codebook:
            with replacing(codebook) as file:
                write_table(file, table.codebook(), kind=kinds[codebook])
        if output:
            with replacing(output) as file:
                table.write(file, kinds[output])
        else:
            lines = csv_lines(table.rows())
            sys.stdout.buffer.writelines(line.encode(errors="replace") for line in lines)
    for note in table.notes:
        click.echo(note, err=True)


def _kind_of(path: Path) -> Literal["csv", "xlsx"]:
    if path.suffix.lower() not in (".csv", ".xlsx"):
        raise click.UsageError(f"{path}: end the file's name in .csv or .xlsx.")
    return "xlsx" if path.suffix.lower() == ".xlsx" else "csv"
