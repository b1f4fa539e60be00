"""A new data key, and sealing everything again with it, while turns go on."""

import os
from collections.abc import Iterator

from bot.store import keys
from bot.store.store import Store
from flows.errors import Refused

_MOST_PASSES = 10

# The key, the field if it is a hash, and the sealed value.
_Sealed = tuple[str, str | None, bytes]


def add_data_key(store: Store) -> None:
    """Also locks the keyring with the first secret key. Earlier data keys stay, to open with."""
    locked = store.connection.call("GET", keys.KEYRING)
    store.refresh_keys()
    keyring = store.sealer.keyring
    data_keys = {**keyring.data_keys, max(keyring.data_keys) + 1: os.urandom(32)}
    relocked = keyring.model_copy(update={"data_keys": data_keys}).lock(store.secret_keys[0])
    if not store.connection.run("reseal", (keys.KEYRING,), (locked, relocked)):
        raise Refused("Another rotation is under way. Let it end.")
    store.refresh_keys()
    store.expire_caches()


def reseal(store: Store) -> int:
    """Returns how many values it changed. A process may seal a last one with the old key."""
    sealer, resealed = store.sealer, 0
    for _ in range(_MOST_PASSES):
        stale = False
        for key, field, sealed in _sealed_values(store):
            if not sealer.is_current(sealed):
                stale, place = True, field or key
                values = (sealed, sealer.seal(sealer.open(sealed, place), place))
                resealed += store.connection.run(
                    "reseal", (key,), (*values, field) if field else values
                )
        if not stale:
            return resealed
    raise Refused("A process still writes with the old key. Restart it, then rotate again.")


def _sealed_values(store: Store) -> Iterator[_Sealed]:
    connection = store.connection
    for batch in connection.scan(keys.RECORDS):
        values = connection.call_many(("GET", key) for key in batch)
        yield from ((key, None, value) for key, value in zip(batch, values, strict=True) if value)
    for key in map(keys.parked, keys.SHARDS):
        for job, note in connection.call("HGETALL", key).items():
            yield key, job.decode(), note
