"""Sealed records: reading them, listing them, and changing them atomically."""

import random
import re
import time
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from itertools import chain
from typing import TypeVar

from bot.store import StoreUnavailable, Unreadable, keys
from bot.store.connection import Connection
from bot.store.counters import Counters
from bot.store.jobs import JobQueue
from bot.store.keyring import Keyring
from bot.store.layout import Layout
from bot.store.meters import Meters
from bot.store.records import Page, R, Record, is_ref, new_id
from bot.store.sealing import Sealer
from bot.store.transaction import Transaction
from flows.errors import Refused

T = TypeVar("T")

_CURSOR = re.compile(r"[0-9A-Za-z._~-]{1,200}")
_MOST_CONFLICTS = 60


class BadCursor(Refused):
    def __init__(self) -> None:
        super().__init__("This is not a cursor that this list gave out.")


class Store:
    def __init__(self, url: str, secret_keys: Sequence[str] | Callable[[], Sequence[str]]) -> None:
        """The first secret key locks a new store; any of them opens one.

        Give a function where a rotation can change them under a running process.
        """
        self.connection = Connection(url)
        self._secret_keys = secret_keys
        self.reread_secret_keys()
        self._locked_keyring: bytes | None = None
        self.sealer = Sealer(self._read_keyring)
        self._layout = Layout(self.sealer)
        self.jobs = JobQueue(self.connection, self.sealer)
        self.meters = Meters(self.connection, self.sealer)
        self.counters = Counters(self.connection)

    def reread_secret_keys(self) -> None:
        given = self._secret_keys
        self.secret_keys = tuple(given() if callable(given) else given)

    def close(self) -> None:
        self.counters.close()
        self.connection.close()

    def _read_keyring(self) -> Keyring:
        locked = self.connection.call("GET", keys.KEYRING)
        if locked is None:
            if self._locked_keyring is None:
                self._refuse_records_without_keyring()
                self._locked_keyring = Keyring.generate().lock(self.secret_keys[0])
            self.connection.call("SET", keys.KEYRING, self._locked_keyring, "NX")
            locked = self.connection.call("GET", keys.KEYRING)
        if self._locked_keyring not in (None, locked):
            self.reread_secret_keys()
        keyring = Keyring.unlock(locked, self.secret_keys)
        self._locked_keyring = locked
        return keyring

    def _refuse_records_without_keyring(self) -> None:
        # In this order, since a process that started beside this one writes its keyring first.
        holds_records = any(self.connection.scan(keys.RECORDS))
        if holds_records and not self.connection.call("EXISTS", keys.KEYRING):
            raise Unreadable(
                "The store holds records, but the keyring that opens them is gone. "
                "Nothing was changed. Restore a backup into an empty store."
            )

    def refresh_keys(self) -> None:
        """Follows a key rotation, and puts the keyring back into a store that came up empty."""
        if self.connection.call("GET", keys.KEYRING) != self._locked_keyring:
            before = self.sealer.keyring.hash_key
            if self._read_keyring().hash_key != before:
                self._locked_keyring = None
                raise Unreadable("The store now holds another installation. Restart Previsit.")
            self.sealer.reload()

    def ref(self, kind: type[Record], record_id: str) -> str:
        """What stands for a record in keys, jobs and our own URLs. It gives nothing away."""
        return self._layout.ref(kind, record_id)

    def ref_of(self, record: Record) -> str:
        return self._layout.ref(type(record), record.id)

    def get(self, kind: type[R], record_id: str) -> R | None:
        return self.at(kind, self.ref(kind, record_id))

    def has(self, kind: type[Record], record_id: str) -> bool:
        ref = self.ref(kind, record_id)
        return is_ref(ref) and bool(self.connection.call("EXISTS", keys.record(kind.KIND, ref)))

    def at(self, kind: type[R], ref: str) -> R | None:
        if not is_ref(ref):
            return None
        key = keys.record(kind.KIND, ref)
        return self._layout.open(kind, key, self.connection.call("GET", key))

    def get_many(self, kind: type[R], record_ids: Sequence[str]) -> dict[str, R]:
        """Those that exist, by id."""
        refs = [self.ref(kind, record_id) for record_id in dict.fromkeys(record_ids)]
        return {record.id: record for record in self._at_many(kind, refs)}

    def _at_many(self, kind: type[R], refs: Sequence[str]) -> list[R]:
        places = [keys.record(kind.KIND, ref) for ref in refs if is_ref(ref)]
        values = self.connection.call_many(("GET", key) for key in places)
        opened = (self._layout.open(kind, *pair) for pair in zip(places, values, strict=True))
        return [record for record in opened if record is not None]

    def change(self, work: Callable[[Transaction], T]) -> T:
        """Commits what `work` did, all or nothing, within one shard.

        If another process changed something that it read, `work` runs again from the start. So
        it must have no effect outside the transaction. An exception from it changes nothing.
        """
        for conflicts in range(_MOST_CONFLICTS):
            transaction = Transaction(self.connection, self._layout)
            outcome = work(transaction)
            if transaction.commit():
                return outcome
            time.sleep(random.uniform(0, min(0.05, 0.001 * conflicts)))
        raise StoreUnavailable("The store is too busy with this record. Try again.")

    def draft(self) -> Transaction:
        """A transaction that is never committed, to see what a change would make of a record."""
        return Transaction(self.connection, self._layout)

    def put(self, record: Record) -> None:
        """Creates or replaces."""
        self.change(lambda transaction: transaction.put(record))

    def update(self, kind: type[R], record_id: str, edit: Callable[[R], object]) -> R | None:
        """Edits a record in place, if it exists."""

        def work(transaction: Transaction) -> R | None:
            record = transaction.get(kind, record_id)
            if record is not None:
                edit(record)
                transaction.put(record)
            return record

        return self.change(work)

    def delete(self, kind: type[Record], record_id: str) -> bool:
        def work(transaction: Transaction) -> bool:
            record = transaction.get(kind, record_id)
            if record is not None:
                transaction.delete(record)
            return record is not None

        return self.change(work)

    def page(
        self,
        kind: type[R],
        index: str = "all",
        scope: tuple[str, ...] = (),
        *,
        since: str = "",
        before: str = "",
        descending: bool = False,
        cursor: str | None = None,
        limit: int = 100,
    ) -> Page[R]:
        """Records in the order of an index. `since` and `before` bound their `Listing.order`."""
        low, high = self._layout.span(scope, since, before)
        if cursor:
            if not _CURSOR.fullmatch(cursor) or not low[1:] <= cursor < high[1:]:
                raise BadCursor
            low, high = (low, f"({cursor}") if descending else (f"({cursor}", high)
        command, ends = (
            ("ZREVRANGEBYLEX", (high, low)) if descending else ("ZRANGEBYLEX", (low, high))
        )
        shards = self.connection.call_many(
            (command, keys.index(shard, kind.KIND, index), *ends, "LIMIT", 0, limit + 1)
            for shard in keys.SHARDS
        )
        found = sorted(chain.from_iterable(shards), reverse=descending)
        entries = [entry.decode() for entry in found[:limit]]
        items = self._at_many(kind, [self._layout.ref_in(entry) for entry in entries])
        return Page(items, entries[-1] if len(found) > limit else None)

    def each(
        self,
        kind: type[R],
        index: str = "all",
        scope: tuple[str, ...] = (),
        *,
        since: str = "",
        before: str = "",
        descending: bool = False,
    ) -> Iterator[R]:
        """A whole list, a page at a time."""
        cursor = None
        while True:
            page = self.page(
                kind, index, scope, since=since, before=before, descending=descending, cursor=cursor
            )
            yield from page.items
            if not (cursor := page.next):
                return

    def count(
        self,
        kind: type[Record],
        index: str = "all",
        scope: tuple[str, ...] = (),
        *,
        since: str = "",
        before: str = "",
    ) -> int:
        span = self._layout.span(scope, since, before)
        return sum(
            self.connection.call_many(
                ("ZLEXCOUNT", keys.index(shard, kind.KIND, index), *span) for shard in keys.SHARDS
            )
        )

    def tally(self, name: str) -> Counter[str]:
        total: Counter[str] = Counter()
        for fields in self.connection.call_many(
            ("HGETALL", self._layout.tally(shard, name)) for shard in keys.SHARDS
        ):
            total.update({field.decode(): int(count) for field, count in fields.items()})
        return total

    def cache_version(self) -> bytes:
        """Returns the value that `expire_caches` changes. `Transaction.open` reads it too."""
        return self.connection.call("GET", keys.cache_version(keys.SHARDS[0])) or b""

    def expire_caches(self) -> None:
        """Makes every process read again what it has cached."""
        cache_version = new_id()
        self.connection.call_many(
            ("SET", keys.cache_version(shard), cache_version) for shard in keys.SHARDS
        )
