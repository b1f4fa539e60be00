"""`previsit score`"""

import shutil
import sys
from decimal import Decimal
from itertools import chain
from pathlib import Path
from tempfile import SpooledTemporaryFile

import click

from bot.base.tables import csv_lines
from bot.cli.questionnaire_argument import questionnaire_named, version_named
from bot.research.answer_tables import AnswerTable

zero_based_option = click.option(
    "--zero-based", is_flag=True, help="The file numbers each item's options from 0."
)


@click.command()
@click.argument("questionnaire")
@click.argument("file", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@zero_based_option
def score(questionnaire: str, file: Path, zero_based: bool) -> None:
    """Score a table with one column an item, and print CSV.

    QUESTIONNAIRE is an id (rand36), one part (rand36:mental_health) or a YAML file. A cell holds
    an option's number or label, or is blank.
    """
    table = AnswerTable(
        *questionnaire_named(questionnaire), file, zero_based=zero_based, find_version=version_named
    )
    header = [*table.other_columns, *(scale.id for scale in table.scales)]
    rows = (
        [*row.other_cells, *(_printed(row.score(scale.id)) for scale in table.scales)]
        for row in table
    )
    # Nothing is printed until every row is known to be sound.
    with SpooledTemporaryFile(max_size=32_000_000) as held:
        for line in csv_lines(chain([header], rows)):
            held.write(line.encode(errors="replace"))
        held.seek(0)
        shutil.copyfileobj(held, sys.stdout.buffer)
    for note in table.notes:
        click.echo(note, err=True)


def _printed(score: float | None) -> Decimal | int | None:
    if score is None or isinstance(score, int):
        return score
    whole, _, decimals = f"{score:.6f}".partition(".")
    return Decimal(f"{whole}.{decimals.rstrip('0'):0<2}")
