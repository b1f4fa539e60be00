"""`previsit wording`: texts as a spreadsheet."""

from pathlib import Path

import click

_FILE = click.Path(dir_okay=False, path_type=Path)


@click.group()
def wording() -> None:
    """Edit texts as a spreadsheet: a row a text, a column a language.

    ID is a questionnaire's id, or `system` for all other texts and the words of replies.
    """


@wording.command()
@click.argument("id")
@click.argument("file", type=_FILE, required=False)
@click.option("-o", "--output", type=_FILE, help="The same as FILE.")
def export(id: str, file: Path | None, output: Path | None) -> None:
    """Write the sheet to FILE (.csv or .xlsx), or print it as CSV."""
    from bot.base.tables import csv_lines, write_table

    target = output or file
    if target and target.suffix.lower() in (".xls", ".ods"):
        raise click.UsageError("Name a .csv or .xlsx file.")
    rows = _sheet(id)
    if target:
        write_table(target, rows, kind="xlsx" if target.suffix.lower() == ".xlsx" else "csv")
        click.echo(f"Edit {target}, then run: previsit wording import {id} {target}", err=True)
    else:
        click.echo("".join(csv_lines(rows)).encode(), nl=False)


@wording.command("import")
@click.argument("id")
@click.argument("file", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.option("--name", help="Names the changed wording, such as its licence, in each result.")
def import_(id: str, file: Path, name: str | None) -> None:
    """Use an edited sheet. Surveys under way keep the questions that they began with."""
    from bot.access.audit import COMMAND_LINE, editor
    from bot.cli.store_access import connected
    from bot.clinic.questionnaires.wording_files import read_wording_file, save_wording

    with connected() as clinic:
        rewording = read_wording_file(clinic.library, clinic.settings, id, file, name=name)
        by = editor(clinic, COMMAND_LINE, is_admin=True)
        save_wording(clinic.library, rewording, by=by)
        if rewording.changed:
            by.audit(f"Changed the wording of {id}")
    for warning in rewording.warnings:
        click.echo(warning)
    changed = ", ".join(rewording.changed)
    click.echo(f"Saved {id} in {changed}." if changed else f"The sheet changes nothing in {id}.")


def _sheet(id: str) -> list[list[str]]:
    from bot.base.settings import load_settings
    from bot.cli.store_access import connected, find_questionnaire, has_store
    from bot.clinic.questionnaires.questionnaire_files import SYSTEM
    from bot.clinic.questionnaires.wording_files import wording_sheet
    from flows.wording_sheets import questionnaires, system

    if id != SYSTEM:
        return questionnaires.sheet_of(find_questionnaire(id))
    if not has_store(load_settings()):
        return system.sheet_of(system.SystemWording({}, {}))
    with connected() as clinic:
        return wording_sheet(clinic.library, id)
