"""All that a running store holds, as commands that rebuild it. It never holds the store up.

Keys are copied a few at a time while turns go on, so that copy alone would be torn. Meanwhile
commit.lua appends every write to its shard's journal. The journals are then cut between commits
and played over the copy, which leaves each shard exactly as it stood at its cut.
"""

import os
import time
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import chain, islice

from bot.store import StoreUnavailable, keys
from bot.store.connection import Command, Connection
from flows.errors import Refused

# A killed backup leaves its journals to expire.
_JOURNAL_SECONDS = 120
_RENEW_EVERY_SECONDS = 10
_BATCH = 500
_JOURNALS = [keys.journal(shard) for shard in keys.SHARDS]
_PARKED = [keys.parked(shard) for shard in keys.SHARDS]
_FIRST_READ = {b"string": ("GET",), b"hash": ("HSCAN", 0), b"zset": ("ZSCAN", 0)}


class Snapshot:
    """`with Snapshot(connection) as snapshot:`, then iterate it once."""

    def __init__(self, connection: Connection) -> None:
        self._connection = connection
        self._token = os.urandom(16)
        self._renewed_at = time.monotonic()

    def __enter__(self) -> "Snapshot":
        for journal in _JOURNALS:
            self._connection.run("journal", (journal,), ("open", self._token, _JOURNAL_SECONDS))
        return self

    def __exit__(self, *_: object) -> None:
        with suppress(StoreUnavailable):
            for journal in _JOURNALS:
                self._connection.run("journal", (journal,), ("close", self._token))

    def __iter__(self) -> Iterator[Command]:
        # Parking is not journalled. Read before and after, a job is in its lane or parked.
        for batch in chain([_PARKED], self._connection.scan(keys.EVERYTHING), [_PARKED]):
            self._keep_journals()
            yield from self._copy([key for key in batch if keys.is_lasting(key)])
        cuts = self._connection.call_many(("LLEN", journal) for journal in _JOURNALS)
        for journal, cut in zip(_JOURNALS, cuts, strict=True):
            entries = self._entries(journal, cut)
            for length in entries:
                yield list(islice(entries, int(length)))
        self._renew_journals()

    def _copy(self, batch: Sequence[str]) -> Iterator[Command]:
        types = self._connection.call_many(("TYPE", key) for key in batch)
        present = [(key, kind) for key, kind in zip(batch, types, strict=True) if kind != b"none"]
        if strange := [key for key, kind in present if kind not in _FIRST_READ]:
            raise Refused(f"The store holds {strange[0]}, which this version cannot back up.")
        replies = self._connection.call_many(
            (_FIRST_READ[kind][0], key, *_FIRST_READ[kind][1:]) for key, kind in present
        )
        for (key, kind), reply in zip(present, replies, strict=True):
            if kind == b"string":
                if reply is not None:
                    yield ("SET", key, reply)
                continue
            while True:
                cursor, members = reply
                if members and kind == b"hash":
                    yield ("HSET", key, *chain.from_iterable(members.items()))
                elif members:
                    yield ("ZADD", key, *chain.from_iterable((s, name) for name, s in members))
                if not cursor:
                    break
                self._keep_journals()
                reply = self._connection.call(_FIRST_READ[kind][0], key, cursor, "COUNT", _BATCH)

    def _entries(self, journal: str, cut: int) -> Iterator[bytes]:
        for start in range(1, cut, _BATCH):
            entries = self._connection.call("LRANGE", journal, start, min(start + _BATCH, cut) - 1)
            self._renew(journal)
            self._keep_journals()
            yield from entries

    def _keep_journals(self) -> None:
        if time.monotonic() - self._renewed_at > _RENEW_EVERY_SECONDS:
            self._renew_journals()

    def _renew_journals(self) -> None:
        for journal in _JOURNALS:
            self._renew(journal)
        self._renewed_at = time.monotonic()

    def _renew(self, journal: str) -> None:
        if not self._connection.run("journal", (journal,), ("keep", self._token, _JOURNAL_SECONDS)):
            raise Refused("Another backup began, or this one stalled. Nothing was written.")
