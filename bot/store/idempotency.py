"""Ages idempotency keys out: one pass stamps a key, and a later one sweeps it.

A key is written with no time. Its stamp is a second field of the same hash, which holds the time
at which a pass first saw the key and the value that it had then. So a stamp is never earlier than
its key, and a key that is written anew with another value gets a new stamp.
"""

from collections.abc import Iterator, Sequence
from datetime import datetime
from typing import NamedTuple

from bot.store import keys
from bot.store.connection import Connection
from bot.store.records import stamp

# The length of a key's field. That of its stamp is longer, and the link's is shorter.
KEY_BYTES = 8
_STAMP_SUFFIX = b"@"
_BATCH = 500


class Trim(NamedTuple):
    """The fields to write to one hash, and those to delete from it."""

    stamps: dict[bytes, bytes]
    swept: list[bytes]


def refs_with_keys(connection: Connection, cursor: str | None) -> tuple[list[str], str | None]:
    """Returns some references that have keys, deleted records' too, and the next cursor."""
    found, following = connection.scan_from(keys.IDEMPOTENCY, cursor)
    return [keys.ref_in(key) for key in found], following


def key_fields(connection: Connection, ref: str) -> Iterator[list[bytes]]:
    """Yields the fields of a record's keys in batches. A stamp that has lost its key counts."""
    cursor = None
    while cursor != 0:
        cursor, found = connection.call(
            "HSCAN", keys.idempotency(ref), cursor or 0, "COUNT", _BATCH
        )
        if fields := {field[:KEY_BYTES] for field in found if len(field) >= KEY_BYTES}:
            yield list(fields)


def plan_trim(
    connection: Connection, ref: str, fields: Sequence[bytes], now: datetime, cut_off: datetime
) -> Trim:
    """Works out which of these keys need a stamp, and which were stamped before `cut_off`."""
    stamp_fields = [field + _STAMP_SUFFIX for field in fields]
    found = connection.call("HMGET", keys.idempotency(ref), *fields, *stamp_fields)
    values, stamps = found[: len(fields)], found[len(fields) :]
    today, oldest_kept = stamp(now).encode(), stamp(cut_off).encode()
    trim = Trim({}, [])
    for field, stamp_field, value, noted in zip(fields, stamp_fields, values, stamps, strict=True):
        seen_at, _, seen_value = (noted or b"").partition(b":")
        if value is None:
            trim.swept.append(stamp_field)
        elif noted is None or seen_value != value:
            trim.stamps[stamp_field] = today + b":" + value
        elif seen_at < oldest_kept:
            trim.swept.extend((field, stamp_field))
    return trim
