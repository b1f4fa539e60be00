"""`previsit stats`"""

import json
from collections.abc import Iterator, Sequence
from dataclasses import asdict
from datetime import datetime
from pathlib import Path

import click

from bot.cli.export import selection_options
from bot.cli.questionnaire_argument import questionnaire_named, version_named
from bot.cli.score import zero_based_option
from bot.research.answer_tables import AnswerTable
from flows.proxies import AnsweredBy
from flows.questionnaire import Questionnaire
from scoring.instrument import Interview
from scoring.statistics import STEADY_FROM, ScaleStatistics, analyse

_LEFT_OUT = "Surveys left out, as their version scores differently"


@click.command()
@click.argument("id")
@click.argument(
    "file", type=click.Path(exists=True, dir_okay=False, path_type=Path), required=False
)
@zero_based_option
@selection_options
@click.option("--language", help="Only surveys that were asked in this language.")
@click.option("--answered-by", type=click.Choice(["patient", "caregiver"]), help="Only these.")
@click.option("--version", help="Analyse an earlier version that scored differently.")
@click.option("--json", "as_json", is_flag=True, help="Print JSON, unrounded.")
def stats(
    id: str,
    file: Path | None,
    zero_based: bool,
    campaign: str | None,
    first: datetime | None,
    last: datetime | None,
    language: str | None,
    version: str | None,
    as_json: bool,
    answered_by: AnsweredBy | None = None,
) -> None:
    """Item statistics for each scale of a questionnaire, from the stored results or FILE.

    ID and FILE are as for `previsit score`.
    """
    if file:
        if campaign or first or last or language or version or answered_by:
            raise click.UsageError("A FILE is analysed whole. Choose its rows when you export it.")
        questionnaire, part = questionnaire_named(id)
        scales = analyse(questionnaire, part, _from_file(questionnaire, part, file, zero_based))
    else:
        from bot.cli.store_access import connected
        from bot.research.selection import Selection
        from bot.research.statistics import stored_statistics

        days = (first.date() if first else None, last.date() if last else None)
        with connected(existing=True) as clinic:
            selection = Selection(campaign, id, *days)
            found = stored_statistics(
                clinic, selection, version=version, language=language, answered_by=answered_by
            )
        scales = found.scales
        for other, count in found.left_out.items():
            click.echo(f"{_LEFT_OUT}: {count}. See them with --version {other}.", err=True)
        for note in found.notes:
            click.echo(note, err=True)
    if as_json:
        click.echo(json.dumps({"scales": [asdict(scale) for scale in scales]}, indent=2))
    else:
        click.echo("\n\n".join("\n".join(_report(scale)) for scale in scales))


def _from_file(
    questionnaire: Questionnaire, part: str | None, file: Path, zero_based: bool
) -> Iterator[Interview]:
    table = AnswerTable(
        questionnaire, part, file, zero_based=zero_based, find_version=version_named
    )
    left_out = 0
    for row in table:
        if row.interview.instrument is questionnaire:
            yield row.interview
        else:
            left_out += 1
    for note in [*table.notes, *([f"{_LEFT_OUT}: {left_out}."] if left_out else [])]:
        click.echo(note, err=True)


def _report(scale: ScaleStatistics) -> Iterator[str]:
    yield f"{scale.title} ({scale.scale}): {scale.scored} scored, {scale.complete} with every item"
    if not scale.scored:
        return
    if scale.is_rough:
        yield f"With fewer than {STEADY_FROM} complete answers, these figures are rough."
    interval = " to ".join(map(_figure, scale.alpha_interval or ()))
    yield f"Cronbach's alpha {_figure(scale.alpha)}" + (interval and f" (95% interval {interval})")
    yield f"First factor: {_figure(scale.first_factor_share, '.1%')} of the variance"
    floor, ceiling = _figure(scale.floor_share, ".1%"), _figure(scale.ceiling_share, ".1%")
    yield f"At the floor: {floor}. At the ceiling: {ceiling}."
    width = max(4, *(len(item.item) for item in scale.items))

    def line(name: str, cells: Sequence[str]) -> str:
        return f"  {name:<{width}}  {cells[0]:>8}  {cells[1]:>12}  {cells[2]:>16}"

    yield line("Item", ("Mean", "Item-total r", "Alpha without it"))
    for item in scale.items:
        figures = (item.mean, item.item_total_correlation, item.alpha_if_deleted)
        yield line(item.item, [_figure(figure) for figure in figures])


def _figure(value: float | None, form: str = ".3f") -> str:
    return "-" if value is None else format(value, form)
