"""The `previsit` command. A subcommand's module loads only when it runs, so start-up is quick."""

from importlib import import_module
from typing import Any

import click

from flows.errors import Refused

# Command: the module in this package that defines it under the same name, and what it does.
COMMANDS = {
    "run": ("serving", "Start the web server, the worker and the built-in store."),
    "web": ("serving", "Start the web server alone."),
    "worker": ("serving", "Start the worker alone."),
    "demo": ("demo", "Try Previsit on a sample clinic. Sends no real text."),
    "chat": ("chat", "Answer a questionnaire in the terminal."),
    "score": ("score", "Score a table of answers."),
    "stats": ("stats", "Item statistics for a questionnaire's scales."),
    "roster": ("roster", "Check or import the booking system's spreadsheet."),
    "campaign": ("campaign", "List campaigns, or preview what one would send."),
    "questionnaire": ("questionnaire", "List, check or import questionnaires."),
    "wording": ("wording", "Edit a questionnaire's texts as a spreadsheet."),
    "export": ("export", "Export results as CSV or xlsx, with a codebook."),
    "patient": ("patient", "Export or erase all that is held about one patient."),
    "backup": ("backup", "Write an encrypted backup, while Previsit runs."),
    "restore": ("backup", "Bring a backup into an empty store."),
    "key": ("backup", "Rotate the keys that encrypt the store."),
    "doctor": ("doctor", "Check the installation, and say how to mend it."),
    "jobs": ("doctor", "List or retry jobs that kept failing."),
    "ehr": ("ehr", "Exchange visits and results with the medical record."),
    "user": ("user", "Add, list, reset or disable the console's users."),
    "token": ("token", "Create, list or revoke API tokens."),
}


class LazyCommands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        command: click.Command = getattr(
            import_module(f"{__name__}.{COMMANDS[cmd_name][0]}"), cmd_name
        )
        return command

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        with formatter.section("Commands"):
            formatter.write_dl([(name, purpose) for name, (_, purpose) in COMMANDS.items()])

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except Refused as refusal:
            raise click.ClickException(str(refusal)) from None
        except BrokenPipeError:
            raise  # click ends quietly when the reader of a pipe has gone
        except OSError as error:
            where = f"{error.filename}: " if error.filename else ""
            raise click.ClickException(f"{where}{error.strerror or error}") from None


@click.group(cls=LazyCommands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="previsit")
def main() -> None:
    """Previsit texts patients a few questions before a visit, and tells their clinician
    what needs attention."""
