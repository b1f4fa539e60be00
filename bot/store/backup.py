"""Backing a running store up, and restoring it into an empty one."""

from collections.abc import Collection, Iterable
from datetime import datetime
from itertools import islice
from typing import BinaryIO, ClassVar

from bot.store import keys
from bot.store.backup_file import BackupReader, write_backup
from bot.store.connection import Command, Connection
from bot.store.keyring import RESTORING
from bot.store.layout import Layout
from bot.store.records import Listing, Record, new_id
from bot.store.sealing import Sealer
from bot.store.snapshot import Snapshot
from bot.store.store import Store
from flows.errors import Refused

_BATCH = 500


class Restoration(Record):
    """The time that the store knows nothing of."""

    KIND: ClassVar[str] = "restoration"

    id: str = "latest"
    backed_up_at: datetime
    restored_at: datetime

    def listings(self) -> Iterable[Listing]:
        return ()


def back_up(store: Store, file: BinaryIO, now: datetime) -> None:
    """If this raises, what it wrote is of no use."""
    locked = store.connection.call("GET", keys.KEYRING)
    store.refresh_keys()
    with Snapshot(store.connection) as snapshot:
        write_backup(file, snapshot, store.sealer.keyring, store.secret_keys[0], now)
    if store.connection.call("GET", keys.KEYRING) != locked:
        raise Refused("The key was rotated during the backup. Nothing was written: run it again.")


def refuse_unless_empty(connection: Connection, disposable: Collection[str]) -> None:
    """`disposable` are the kinds of record that Previsit writes by merely being started."""
    if connection.call("GET", keys.KEYRING) == RESTORING:
        return
    for batch in connection.scan(keys.RECORDS):
        if any(keys.kind_in(key) not in disposable for key in batch):
            raise Refused(
                "This store already holds a clinic, and nothing was changed. "
                "Restore into a new PREVISIT_DATA_DIR or an empty Redis."
            )


def restore(connection: Connection, backup: BackupReader, secret: str, now: datetime) -> None:
    """Replaces all that the store holds. No process can open it until the last write."""
    connection.call("SET", keys.KEYRING, RESTORING)
    for batch in connection.scan(keys.EVERYTHING):
        connection.call_many(("UNLINK", key) for key in batch if key != keys.KEYRING)
    commands = backup.commands()
    while writes := list(islice(commands, _BATCH)):
        connection.call_many(writes)
    connection.call_many(_last_writes(backup, now))
    connection.call("SET", keys.KEYRING, backup.keyring.lock(secret))


def _last_writes(backup: BackupReader, now: datetime) -> Iterable[Command]:
    layout, cache_version = Layout(Sealer(lambda: backup.keyring)), new_id()
    note = Restoration(backed_up_at=backup.made_at, restored_at=now)
    key = keys.record(note.KIND, layout.ref(Restoration, note.id))
    yield ("SET", key, layout.seal(note, key))
    yield from (("SET", keys.cache_version(shard), cache_version) for shard in keys.SHARDS)
