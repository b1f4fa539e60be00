"""Brings a backup into an empty store. Nothing is written until all of it is known to be sound."""

from contextlib import closing, suppress
from datetime import datetime
from pathlib import Path

from bot.base.settings import Settings
from bot.context import Clinic
from bot.ehr.status import Pulls
from bot.records import jobs
from bot.store import Unreadable, keys
from bot.store.backup import refuse_unless_empty, restore
from bot.store.backup_file import BackupReader
from bot.store.connection import Connection
from bot.store.data_folder import DataFolder
from bot.store.embedded import reachable_store, secret_keys
from bot.store.store import Store
from bot.texting.catch_up import CaughtUp
from bot.upkeep.liveness import is_beating
from bot.upkeep.retention import Clearing
from flows.errors import Refused

# What Previsit writes by merely being started.
_DISPOSABLE_KINDS = (CaughtUp.KIND, Clearing.KIND, Pulls.KIND)
_STILL_RUNNING = "Previsit is running on this store. Stop it, restore, then start it again."


def check_backup(settings: Settings, path: Path) -> datetime:
    """Verifies a whole backup, with no store, and returns when it was made."""
    with path.open("rb") as file:
        backup = BackupReader(file, _secrets(settings))
        backup.verify()
    return backup.made_at


def restore_backup(settings: Settings, path: Path) -> datetime:
    """Restores a backup into an empty store, and returns when it was made."""
    secrets = _secrets(settings)
    with path.open("rb") as file:
        backup = BackupReader(file, secrets)
        backup.verify()
        with reachable_store(settings) as url, closing(Connection(url)) as connection:
            refuse_unless_empty(connection, _DISPOSABLE_KINDS)
            if not settings.redis_url and DataFolder(settings.data_dir).is_locked("run"):
                raise Refused(_STILL_RUNNING)
            if connection.call("EXISTS", keys.KEYRING):
                with suppress(Unreadable), closing(Store(url, secrets)) as fresh:
                    if is_beating(fresh, jobs.HEARTBEAT, Clinic.now()):
                        raise Refused(_STILL_RUNNING)
            restore(connection, backup, secrets[0], Clinic.now())
    return backup.made_at


def _secrets(settings: Settings) -> list[str]:
    """Returns the secret keys that may open a backup.

    Never generates a key: a new one could not open the backup.
    """
    if not settings.secret_key and not DataFolder(settings.data_dir).key_file.exists():
        raise Refused(
            "Set PREVISIT_SECRET_KEY to the key that the backup was made with. A generated key "
            "is the content of secret.key in the old data folder."
        )
    return secret_keys(settings)
