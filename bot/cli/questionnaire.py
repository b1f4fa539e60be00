"""`previsit questionnaire`: what the clinic can send."""

import json
from collections.abc import Callable
from pathlib import Path
from textwrap import indent
from typing import TYPE_CHECKING, Any

import click

from bot.base.plurals import counted

if TYPE_CHECKING:
    from flows.importers.report import Report


@click.group()
def questionnaire() -> None:
    """List, check, import or export questionnaires."""


def _reading_options(command: Callable[..., None]) -> Callable[..., None]:
    """The arguments of `read_questionnaire_file`."""
    for option in (
        click.option(
            "--urgent",
            metavar="ITEM[=N,N]",
            multiple=True,
            help='Raise an urgent alert at any answer to ITEM but its "no", or at options N.',
        ),
        click.option("--language", metavar="CODE", help="Of a REDCap or FHIR file. Default: en."),
        click.option("--form", metavar="NAME", help="One form of a dictionary or a FHIR Bundle."),
        click.option("--id", metavar="ID", help="The id to send it by. Default: from the file."),
        click.argument("path", metavar="FILE", type=click.Path(exists=True, path_type=Path)),
    ):
        command = option(command)
    return command


@questionnaire.command("list")
def list_() -> None:
    """Show each questionnaire's id, size, languages and parts."""
    from bot.base.settings import load_settings
    from bot.cli.store_access import connected, has_store
    from flows.catalog import builtin_ids, builtin_questionnaire

    if has_store(load_settings()):
        with connected() as clinic:
            found = [clinic.library.find(id) for id in clinic.library.ids()]
    else:
        found = [builtin_questionnaire(id) for id in builtin_ids()]
    width = max(len(one.id) for one in found)
    for one in found:
        facts = [counted(len(one.items), "item"), ", ".join(one.wordings)]
        facts += [f"parts: {', '.join(one.parts)}"] if one.parts else []
        click.echo(f"{one.id:{width}}  {one.title} ({'; '.join(facts)})")


@questionnaire.command()
@_reading_options
def check(**reading: Any) -> None:
    """Show what a file would send, or its faults. Changes nothing.

    FILE is Previsit's YAML, a REDCap data dictionary or a FHIR Questionnaire.
    """
    from bot.clinic.questionnaires.questionnaire_files import read_questionnaire_file

    report = read_questionnaire_file(**reading)
    _print_report(report)
    click.echo(f"\n{report.questionnaire.id} can be imported. Nothing was stored.")


@questionnaire.command("import")
@_reading_options
@click.option("--replace", is_flag=True, help="Replace a built-in one, or lose a flag or language.")
def import_(replace: bool, **reading: Any) -> None:
    """Add a questionnaire. Surveys under way keep the version that they began with.

    FILE is Previsit's YAML, a REDCap data dictionary or a FHIR Questionnaire.
    """
    from bot.access.audit import COMMAND_LINE, editor
    from bot.cli.store_access import connected
    from bot.clinic.questionnaires.questionnaire_files import (
        add_questionnaire,
        read_questionnaire_file,
    )

    report = read_questionnaire_file(**reading)
    id = report.questionnaire.id
    with connected() as clinic:
        by = editor(clinic, COMMAND_LINE, is_admin=True)
        before = add_questionnaire(clinic.library, report.questionnaire, replace=replace, by=by)
        if not before or before.version != report.questionnaire.version:
            by.audit(f"{'Replaced' if before else 'Added'} the questionnaire {id}")
    _print_report(report)
    if before and before.version != report.questionnaire.version:
        click.echo(f"\nThis replaces the earlier {id}, and its wording, in new surveys.")
    click.echo(f"\nImported {id}. Try it: previsit chat {id}")


@questionnaire.command()
@click.argument("id")
def export(id: str) -> None:
    """Print a questionnaire as YAML, to edit and import again."""
    from bot.cli.store_access import find_questionnaire
    from flows.catalog import dump_questionnaire

    click.echo(dump_questionnaire(find_questionnaire(id)).encode(), nl=False)


@questionnaire.command()
def schema() -> None:
    """Print the JSON Schema of Previsit's YAML, for an editor to check it with."""
    from flows.schema import questionnaire_schema

    click.echo(json.dumps(questionnaire_schema(), indent=2))


def _print_report(report: "Report") -> None:
    from bot.base.settings import load_settings

    found, price = report.questionnaire, load_settings().segment_price
    click.echo(f"{found.id}: {found.title} ({counted(len(found.items), 'item')})")
    for text in report.texts:
        click.echo(f"\n{text.item} ({text.language}, {counted(text.segments, 'segment')})")
        click.echo(indent(text.text, "    "))
    costs = [
        f"{language}: {counted(report.segments(language), 'segment')}, about "
        f"${report.segments(language) * price:.2f}"
        for language in found.wordings
    ]
    sections = {
        f"Cost of every question once, at ${price} a segment": costs,
        "Scales": [f"{one.id}: {one.method} of {', '.join(one.items)}" for one in found.scales],
        "Not carried over as it was": list(map(str, report.notes)),
        "Longer than two segments (shorten with `previsit wording`)": [
            f"{text.item} ({text.language}): {text.segments}" for text in report.long_texts
        ],
        "Urgent answers": [f"{id}: {answers}" for id, answers in report.urgent.items()],
        "About self-harm, with no urgent flag": [
            f"{id}: no answer alerts anyone at once. Import with --urgent {id}"
            for id in report.unflagged_self_harm
        ],
    }
    for heading, lines in sections.items():
        if lines:
            click.echo(f"\n{heading}:\n" + indent("\n".join(lines), "  "))
