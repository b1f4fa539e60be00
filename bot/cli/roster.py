"""`previsit roster`: the booking system's spreadsheet."""

import json
import sys
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from bot.base.plurals import counted

if TYPE_CHECKING:
    from bot.base.settings import Settings
    from bot.rosters import Roster
    from bot.rosters.dates import DateOrder

_PREVIEW_ROWS = 5


@click.group()
def roster() -> None:
    """Check or import the booking system's spreadsheet."""


def _reading_options(command: Callable[..., None]) -> Callable[..., None]:
    """The file and how to read it: the arguments of `_open`."""
    for option in (
        click.option(
            "--date-order",
            type=click.Choice(["day-first", "month-first"]),
            help="How to read 03/04/2027, whatever the file suggests.",
        ),
        click.option("--sheet", metavar="NAME", help="The workbook's sheet to read."),
        click.option(
            "--column",
            "columns",
            metavar="FIELD=HEADER",
            multiple=True,
            help='Which column holds a field, like phone="Contact 2". FIELD= uses none.',
        ),
        click.option(
            "--consent",
            is_flag=True,
            help="State that everyone agreed to texts, for a file with no consent column.",
        ),
        click.argument("file", type=click.Path(path_type=Path)),
    ):
        command = option(command)
    return command


@roster.command()
@_reading_options
@click.option("--json", "as_json", is_flag=True, help="Print every row and problem as JSON.")
def check(as_json: bool, **reading: Any) -> None:
    """Read a roster and report its problems. Changes nothing."""
    from bot.base.settings import load_settings

    opened = _open(load_settings(), **reading)
    problems = _print_json(opened) if as_json else _print_report(opened)
    if problems:
        raise click.ClickException(f"The roster has {counted(problems, 'problem')}.")


@roster.command("import")
@_reading_options
@click.option("--skip-problems", is_flag=True, help="Store the good rows of a file with problems.")
@click.option(
    "--cancel-absent", is_flag=True, help="Cancel coming visits on the file's days that it lacks."
)
@click.option("--dry-run", is_flag=True, help="Say what would change, and store nothing.")
@click.option("--json", "as_json", is_flag=True, help="Print the report as JSON.")
def import_(
    skip_problems: bool, cancel_absent: bool, dry_run: bool, as_json: bool, **reading: Any
) -> None:
    """Store a roster's patients and visits."""
    from rich.console import Console
    from rich.progress import Progress

    from bot.base.settings import load_settings
    from bot.cli.import_report import report_lines
    from bot.cli.store_access import connected
    from bot.rosters.importer import import_roster

    console = Console(stderr=True)
    with Progress(console=console, transient=True, disable=not console.is_terminal) as bar:
        task = bar.add_task("Reading", total=None)
        opened = _open(load_settings(), **reading)
        with connected() as clinic:
            report = import_roster(
                clinic,
                opened,
                _operator(),
                skip_problems=skip_problems,
                cancel_absent=cancel_absent,
                dry_run=dry_run,
                progress=lambda done: bar.update(
                    task, description="Importing", total=1, completed=done
                ),
            )
    if as_json:
        problems = [problem._asdict() for problem in report.problems]
        fields = report.model_dump(mode="json") | {"problems": problems, "notes": opened.notes}
        click.echo(json.dumps(fields))
    else:
        click.echo("\n".join(report_lines(report, opened.notes)))
    if report.problems and not (skip_problems and report.good_rows):
        way_out = ", or add --skip-problems to store the good rows" if report.good_rows else ""
        raise click.ClickException(
            f"The roster has {counted(report.problem_count, 'problem')}, so nothing was stored. "
            f"Mend the file{way_out}."
        )


def _operator() -> str:
    import getpass

    try:
        return f"{getpass.getuser()} at the command line"
    except (KeyError, OSError):
        return "someone at the command line"


def _open(
    settings: "Settings",
    file: Path,
    consent: bool,
    columns: tuple[str, ...],
    sheet: str | None,
    date_order: "DateOrder | None",
) -> "Roster":
    from bot.records.profile import Profile
    from bot.rosters import open_roster

    if not all("=" in column for column in columns):
        raise click.BadParameter("write FIELD=HEADER, like phone=Contact.", param_hint="--column")
    has_zone = "timezone" in settings.model_fields_set
    zone = Profile.from_settings(settings).timezone if has_zone else _machine_zone()
    opened = open_roster(
        file,
        country=settings.country,
        timezone=zone,
        matches={field.strip(): name for field, _, name in (c.partition("=") for c in columns)},
        consent=consent,
        sheet=sheet,
        date_order=date_order,
    )
    if not has_zone:
        opened.notes.append(f"PREVISIT_TIMEZONE is not set, so this computer's is used: {zone}.")
    return opened


def _machine_zone() -> str:
    from zoneinfo import ZoneInfo

    from tzlocal import get_localzone_name

    try:
        return ZoneInfo(get_localzone_name() or "UTC").key
    except (LookupError, ValueError):
        return "UTC"


def _print_json(opened: "Roster") -> int:
    """Rows are printed as they are read, so that a long roster takes no more memory."""
    from bot.rosters import Problem

    problems: list[Problem] = []
    separator = "\n"
    sys.stdout.write('{"rows": [')
    for found in opened:
        if isinstance(found, Problem):
            problems.append(found)
        else:
            sys.stdout.write(separator + json.dumps(found.as_json()))
            separator = ",\n"
    sys.stdout.write('\n], "problems": [')
    for index, problem in enumerate(problems):
        sys.stdout.write((",\n" if index else "\n") + json.dumps(problem._asdict()))
    columns, notes = json.dumps(opened.matches), json.dumps(opened.notes)
    sys.stdout.write(f'\n],\n"columns": {columns},\n"notes": {notes}}}\n')
    return len(problems)


def _print_report(opened: "Roster") -> int:
    from bot.rosters import FIELDS, Problem

    click.echo("Columns")
    for field, header in opened.matches.items():
        click.echo(f"  {FIELDS[field]}: {header}")
    problems: list[Problem] = []
    good = visits = without_consent = 0
    for found in opened:
        if isinstance(found, Problem):
            problems.append(found)
            continue
        good += 1
        visits += found.starts_at is not None
        without_consent += not found.consent
        if good == 1:
            click.echo("\nFirst rows")
        if good <= _PREVIEW_ROWS:
            name = f"{found.first_name} {found.last_name}".strip()
            visit = f", {found.starts_at:%d %b %Y %H:%M} {found.status}" if found.starts_at else ""
            facts = (
                found.preferred_name and f"called {found.preferred_name}",
                found.deceased and "has died",
                found.phone or "no phone",
                found.caregiver and f"caregiver {found.caregiver.name} {found.caregiver.phone}",
            )
            person = ", ".join([found.patient, name, *(fact for fact in facts if fact)])
            remote = f" by {found.setting}" if found.setting in ("video", "phone") else ""
            click.echo(f"  Row {found.row}: {person}{visit}{remote}")
    for title, lines in (("Notes", opened.notes), ("Problems", problems)):
        if lines:
            click.echo(f"\n{title}")
        for line in lines:
            click.echo(f"  {line}")
    click.echo(
        f"\n{counted(good, 'good row')}: {visits:,} with a visit, {without_consent:,} without "
        f"consent. {counted(len(problems), 'problem')}. Nothing was stored."
    )
    return len(problems)
