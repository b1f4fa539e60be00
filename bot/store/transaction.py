"""One atomic change within a shard: records, their indexes, tallies and jobs."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from itertools import chain
from typing import Generic, cast

from bot.store import keys
from bot.store.connection import Argument, Connection
from bot.store.idempotency import KEY_BYTES, plan_trim
from bot.store.jobs import JobKind
from bot.store.layout import Layout
from bot.store.records import Listing, R, Record, is_ref, milliseconds
from bot.store.sealing import HEADER_BYTES

_LINKED = "+"


@dataclass(slots=True)
class _Held:
    """A record as it was read, and what is to become of it."""

    ref: str
    kind: type[Record]
    record: Record | None = None
    revision: bytes = b""
    listings: frozenset[Listing] = frozenset()
    tallies: Mapping[tuple[str, str], int] = field(default_factory=dict)
    changed: bool = False


@dataclass(frozen=True, slots=True)
class Opened(Generic[R]):
    record: R | None
    remembered: str | None
    cache_version: bytes


class Transaction:
    """Made by `Store.change`. Reading a record twice gives the same object."""

    def __init__(self, connection: Connection, layout: Layout) -> None:
        self._connection = connection
        self._layout = layout
        self._held: dict[str, _Held] = {}
        # The same, for those that exist, since a turn asks for its survey many times.
        self._held_by_id: dict[tuple[type[Record], str], _Held] = {}
        self._writes: list[tuple[str, str, Sequence[Argument]]] = []
        self._shard = ""

    def ref_of(self, record: Record) -> str:
        return self._layout.ref(type(record), record.id)

    def get(self, kind: type[R], record_id: str) -> R | None:
        if held := self._held_by_id.get((kind, record_id)):
            return cast("R | None", held.record)
        return self.at(kind, self._layout.ref(kind, record_id))

    def at(self, kind: type[R], ref: str) -> R | None:
        if not is_ref(ref):
            return None
        key = keys.record(kind.KIND, ref)
        if key not in self._held:
            self._hold(kind, ref, self._connection.call("GET", key))
        return cast("R | None", self._held[key].record)

    def get_many(self, kind: type[R], record_ids: Sequence[str]) -> dict[str, R]:
        """Those that exist, by id, in one round trip. All must be in this shard."""
        if not record_ids:
            return {}
        refs = [self._layout.ref(kind, record_id) for record_id in record_ids]
        unread = {
            key: ref for ref in refs if (key := keys.record(kind.KIND, ref)) not in self._held
        }
        if unread:
            values = self._connection.call("MGET", *unread)
            for ref, sealed in zip(unread.values(), values, strict=True):
                self._hold(kind, ref, sealed)
        return {record.id: record for ref in refs if (record := self.at(kind, ref)) is not None}

    def open(
        self, kind: type[R], ref: str, *, linked: type[Record], idempotency_key: str = ""
    ) -> Opened[R]:
        """Reads in one round trip a record, its linked record and one idempotency key."""
        key = keys.record(kind.KIND, ref)
        sealed, remembered, cache_version, linked_ref, linked_sealed = self._connection.run(
            "open",
            (key, keys.idempotency(ref), keys.cache_version(ref[0])),
            (self._key_field(idempotency_key), _LINKED, keys.record(linked.KIND, ref)[: -len(ref)]),
        )
        self._hold(kind, ref, sealed)
        if linked_sealed:
            self._hold(linked, linked_ref.decode(), linked_sealed)
        return Opened(
            self.at(kind, ref), remembered.decode() if remembered else None, cache_version or b""
        )

    def link(self, record: Record, linked_ref: str | None) -> None:
        key = keys.idempotency(self._join(self.ref_of(record)))
        if linked_ref:
            self._writes.append(("HSET", key, (_LINKED, linked_ref)))
        else:
            self._writes.append(("HDEL", key, (_LINKED,)))

    def remember(self, record: Record, idempotency_key: str, value: str) -> None:
        """Notes that the record has handled this key. `value` is stored readable."""
        key = keys.idempotency(self._join(self.ref_of(record)))
        self._writes.append(("HSET", key, (self._key_field(idempotency_key), value)))

    def trim_idempotency_keys(
        self, ref: str, fields: Sequence[bytes], now: datetime, cut_off: datetime
    ) -> None:
        """Stamps those of these keys that are new, and deletes those stamped before `cut_off`."""
        key = keys.idempotency(self._join(ref))
        stamps, swept = plan_trim(self._connection, ref, fields, now, cut_off)
        if swept:
            self._writes.append(("HDEL", key, swept))
        if stamps:
            self._writes.append(("HSET", key, list(chain.from_iterable(stamps.items()))))

    def add(self, record: Record) -> None:
        """Stores a record with a fresh id, which saves reading first."""
        self._hold(type(record), self.ref_of(record), None)
        self.put(record)

    def put(self, record: Record) -> None:
        """Stores the record as it stands when the transaction commits."""
        self._change(record).record = record

    def delete(self, record: Record, *, keep_idempotency_keys: bool = False) -> None:
        self._change(record).record = None
        if not keep_idempotency_keys:
            self._writes.append(("DEL", keys.idempotency(self.ref_of(record)), ()))

    def schedule(self, job: JobKind, subject: Record, at: datetime | None) -> None:
        """A record has at most one job of a kind. This sets its time, or with None drops it."""
        ref = self._join(self.ref_of(subject))
        key, name = keys.jobs(ref[0], job.lane), f"{job.name}:{ref}"
        if at is None:
            self._writes.append(("ZREM", key, (name,)))
        else:
            self._writes.append(("ZADD", key, (milliseconds(at), name)))

    def count(self, tally: str, field: str, amount: int = 1) -> None:
        """Adds to a tally. Read a record first, which settles the shard. `field` is readable."""
        self._writes.append(("HINCRBY", self._layout.tally(self._shard, tally), (field, amount)))

    def commit(self) -> bool:
        """False, with nothing written, if something that was read has changed since."""
        values: list[tuple[str, str, Sequence[Argument]]] = []
        proof: tuple[int, bytes] = (0, b"")
        for position, (key, held) in enumerate(self._held.items(), 1):
            if not held.changed:
                continue
            if held.record is None:
                self._writes.append(("DEL", key, ()))
            else:
                sealed = self._layout.seal(held.record, key)
                values.append(("SET", key, (sealed,)))
                proof = (position, sealed[:HEADER_BYTES])
            self._follow(held)
        # Values go first: a full store refuses a script only at its first write.
        writes = values + self._writes
        if not writes:
            return True
        positions = {key: position for position, key in enumerate(self._held, 1)}
        arguments: list[Argument] = [*proof, len(self._held)]
        arguments += [held.revision for held in self._held.values()]
        for command, key, rest in writes:
            arguments += (command, positions.setdefault(key, len(positions) + 1), len(rest), *rest)
        return bool(self._connection.run("commit", list(positions), arguments))

    def _follow(self, held: _Held) -> None:
        """Brings indexes and tallies in step with a changed record."""
        listings = frozenset(held.record.listings() if held.record else ())
        for listing in listings ^ held.listings:
            key = keys.index(self._shard, held.kind.KIND, listing.name)
            entry = self._layout.entry(listing.scope, listing.order, held.ref)
            self._writes.append(
                ("ZADD", key, (0, entry)) if listing in listings else ("ZREM", key, (entry,))
            )
        if held.record and (tallies := held.record.tallies()) != held.tallies:
            for name in tallies.keys() | held.tallies.keys():
                if amount := tallies.get(name, 0) - held.tallies.get(name, 0):
                    self.count(*name, amount)

    def _change(self, record: Record) -> _Held:
        held = self._held_by_id.get((type(record), record.id))
        if held is None:
            ref = self.ref_of(record)
            self.at(type(record), ref)
            held = self._held[keys.record(record.KIND, ref)]
        held.changed = True
        return held

    def _hold(self, kind: type[Record], ref: str, sealed: bytes | None) -> None:
        key = keys.record(kind.KIND, self._join(ref))
        if key in self._held:
            return
        record = self._layout.open(kind, key, sealed)
        if sealed is None or record is None:
            self._held[key] = _Held(ref, kind)
        else:
            listings = frozenset(record.listings())
            self._held[key] = self._held_by_id[kind, record.id] = _Held(
                ref, kind, record, sealed[:HEADER_BYTES], listings, record.tallies()
            )

    def _join(self, ref: str) -> str:
        if self._shard and self._shard != ref[0]:
            raise ValueError("A transaction stays in one shard; use a job to reach another")
        self._shard = ref[0]
        return ref

    def _key_field(self, idempotency_key: str) -> bytes:
        return (
            bytes.fromhex(self._layout.digest("mark", idempotency_key, KEY_BYTES))
            if idempotency_key
            else b"-"
        )
