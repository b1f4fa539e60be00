"""How a record becomes a key, a sealed value and index entries."""

from functools import lru_cache

from bot.store import keys
from bot.store.records import R, Record
from bot.store.sealing import Sealer


class Layout:
    """An index is a sorted set in text order, with entries `scope.scope.~order~reference`."""

    def __init__(self, sealer: Sealer) -> None:
        self.digest = lru_cache(maxsize=4096)(sealer.digest)
        self._sealer = sealer

    def ref(self, kind: type[Record], record_id: str) -> str:
        return record_id if kind.OWN_ID else self.digest(kind.KIND, record_id)

    def open(self, kind: type[R], key: str, sealed: bytes | None) -> R | None:
        return None if sealed is None else kind.model_validate_json(self._sealer.open(sealed, key))

    def seal(self, record: Record, key: str) -> bytes:
        content = record.__pydantic_serializer__.to_json(
            record, by_alias=True, exclude_defaults=record.COMPACT
        )
        return self._sealer.seal(content, key, compress=not record.is_busy())

    def entry(self, scope: tuple[str, ...], order: str, ref: str) -> str:
        return f"{self._scope(scope)}~{order}~{ref}"

    @staticmethod
    def ref_in(entry: str) -> str:
        return entry.rpartition("~")[2]

    def span(self, scope: tuple[str, ...], since: str, before: str) -> tuple[str, str]:
        prefix = self._scope(scope)
        low = f"[{prefix}~{since}" if since else f"[{prefix}"
        high = f"({prefix}~{before}" if before else f"({prefix}\x7f"
        return low, high

    def tally(self, shard: str, name: str) -> str:
        return keys.tally(shard, self.digest("tally", name))

    def _scope(self, scope: tuple[str, ...]) -> str:
        return "".join(f"{self.digest('scope', part, 8)}." for part in scope)
