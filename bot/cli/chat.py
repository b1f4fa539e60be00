"""`previsit chat`"""

import sys
from dataclasses import replace
from datetime import UTC, date, datetime, timedelta

import click

from bot.base.settings import load_settings
from bot.cli.questionnaire_argument import questionnaire_named
from bot.cli.store_access import connected, has_store
from bot.records.profile import Profile
from bot.store import StoreUnavailable
from flows.assessing import findings, scale_readings
from flows.catalog import builtin_ids
from flows.conversation import Conversation, Status
from flows.engine import step
from flows.errors import Refused
from flows.events import Danger, Turn, UrgentAnswer
from flows.inputs import Invite, Reply
from flows.medicines import Medicine
from flows.questionnaire import Questionnaire
from flows.route import result_of, sections_for
from flows.script import Script, standard_script


@click.command()
@click.argument("questionnaires", metavar="QUESTIONNAIRE...", nargs=-1, required=True)
@click.option("--language", default="en", show_default=True, help="Such as en or es.")
@click.option("--name", default="Maria", show_default=True, help="The patient's first name.")
@click.option("--born", type=click.IntRange(1900, 2100), help="Ask for this year of birth first.")
@click.option("--medicine", "medicines", multiple=True, help="A daily medicine. Repeat for more.")
def chat(
    questionnaires: tuple[str, ...],
    language: str,
    name: str,
    born: int | None,
    medicines: tuple[str, ...],
) -> None:
    """Answer as a patient would, then see the scores. Nothing is sent or stored.

    QUESTIONNAIRE is an id (meds), one part (rand36:mental_health) or a YAML file.
    """
    named = [questionnaire_named(questionnaire) for questionnaire in questionnaires]
    chosen = {questionnaire.id: questionnaire for questionnaire, _ in named}
    script = _script(chosen, {name.partition(":")[0] for name in questionnaires})
    languages = {
        *script.phrasebook.languages,
        *(code for q in chosen.values() for code in q.wordings),
    }
    if language not in languages:
        raise Refused(
            f"There is no wording in '{language}'. Choose: {', '.join(sorted(languages))}."
        )
    conversation = Conversation(
        sections=sections_for(
            [f"{q.id}:{part}" if part else q.id for q, part in named], chosen.__getitem__
        ),
        first_name=name,
        birth_date=date(born, 1, 1) if born else None,
        language=language,
        medicines=[Medicine(name=medicine) for medicine in medicines],
    )
    conversation = _show(step(conversation, Invite(), datetime.now(UTC), script))
    while conversation.status.is_open and (reply := _read_reply()) is not None:
        conversation = _show(step(conversation, Reply(reply), datetime.now(UTC), script))
    _show_scores(conversation, script)


def _script(chosen: dict[str, Questionnaire], asked_for: set[str]) -> Script:
    """Puts the clinic's own wording into `chosen` if its store is at hand, and works without."""
    settings = load_settings()
    profile = Profile.from_settings(settings)
    script = standard_script([], profile.name, profile.phone)
    if has_store(settings):
        try:
            with connected() as clinic:
                script = clinic.library.script()
                chosen |= {id: clinic.library.find(id) for id in asked_for & set(builtin_ids())}
        except StoreUnavailable:
            click.echo("The store is unavailable, so this is the wording that we ship.", err=True)
    return replace(
        script,
        questionnaire_of=lambda section: chosen[section.questionnaire],
        min_reply=timedelta(),
    )


def _read_reply() -> str | None:
    click.echo("> ", nl=False)
    line = sys.stdin.buffer.readline().decode(errors="replace")
    if not sys.stdin.isatty():
        click.echo(line.rstrip("\r\n"))
    return line.rstrip("\r\n") if line else None


def _show(turn: Turn) -> Conversation:
    if turn.text:
        click.secho(f"\n{turn.text}\n", bold=True)
    if any(isinstance(event, Danger | UrgentAnswer) for event in turn.events):
        click.secho("[In a real survey, this raises an urgent alert.]\n", fg="red")
    return turn.conversation


def _show_scores(conversation: Conversation, script: Script) -> None:
    if conversation.status is not Status.COMPLETED:
        click.echo("\nThe survey ended early, so these results are partial.")
    for section in conversation.sections:
        questionnaire = script.questionnaire_of(section)
        result = result_of(conversation, section, script)
        click.secho(questionnaire.title_of(section.part), bold=True)
        for reading in scale_readings(questionnaire, result):
            click.echo(f"  {reading.scale.id}: {reading.in_words}")
        for finding in findings(questionnaire, result):
            click.echo(f"  {'Alert' if finding.severity else 'Note'}: {finding.text}")
