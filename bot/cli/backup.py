"""`previsit backup`, `previsit restore` and `previsit key`"""

from pathlib import Path

import click

from bot.base.private_files import replacing
from bot.base.settings import Settings, load_settings
from bot.cli.store_access import connected
from bot.store.backup import back_up
from bot.store.data_folder import DataFolder
from bot.upkeep.key_rotation import rotate_keys
from bot.upkeep.restore import check_backup, restore_backup


@click.command()
@click.argument("file", type=click.Path(dir_okay=False, path_type=Path))
def backup(file: Path) -> None:
    """Write all that the store holds to FILE, encrypted. Previsit may keep running."""
    with connected(existing=True) as clinic:
        settings = clinic.settings
        if DataFolder(settings.data_dir).owns(file):
            raise click.UsageError(f"{file} belongs to the store. Choose another place.")
        with replacing(file) as target:
            back_up(clinic.store, target, clinic.now())
    click.echo(f"Backed up to {file}.")
    click.echo(f"Only {_key_of(settings)} opens it. Keep a copy of that, apart from the backup.")


@click.command()
@click.argument("file", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.option("--check", is_flag=True, help="Only check that FILE is whole and the key opens it.")
def restore(file: Path, check: bool) -> None:
    """Bring the backup FILE into an empty store. Start Previsit afterwards."""
    made_at = (check_backup if check else restore_backup)(load_settings(), file)
    outcome = "is whole, and the key opens it" if check else "is restored. Start Previsit"
    click.echo(f"The backup of {made_at:%Y-%m-%d %H:%M} UTC {outcome}.")


@click.group()
def key() -> None:
    """Change the keys that encrypt the store."""


@key.command()
def rotate() -> None:
    """Encrypt everything with a new key. Previsit may keep running.

    A generated secret key is replaced. To replace your own, first restart every process with the
    new one as PREVISIT_SECRET_KEY and the old one in PREVISIT_OLD_SECRET_KEYS.
    """
    with connected(existing=True) as clinic:
        resealed, settings = rotate_keys(clinic), clinic.settings
    click.echo(f"Encrypted {resealed:,} records again. Only {_key_of(settings)} opens the store.")
    click.echo("Keep a copy of that, and make a new backup. Earlier backups need their own key.")


def _key_of(settings: Settings) -> str:
    generated = DataFolder(settings.data_dir).key_file
    return "PREVISIT_SECRET_KEY" if settings.secret_key else f"the key in {generated}"
