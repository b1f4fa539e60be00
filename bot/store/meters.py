"""Short-lived counters that all processes share: throttles, heartbeats and the sending rate."""

from datetime import UTC, datetime, timedelta

from bot.store import keys
from bot.store.connection import Connection
from bot.store.records import milliseconds
from bot.store.sealing import Sealer


class Meters:
    """Names are hashed, so they may hold an e-mail address or the like."""

    def __init__(self, connection: Connection, sealer: Sealer) -> None:
        self._connection = connection
        self._sealer = sealer

    def hit(self, name: str, now: datetime, window: timedelta) -> int:
        """Counts one event, and returns how many the window holds. Its first event opens it."""
        arguments = (milliseconds(now), int(window.total_seconds() * 1000))
        hits: int = self._connection.run("hit", (self._key(name),), arguments)
        return hits

    def hits(self, name: str, now: datetime) -> int:
        """How many events the open window holds, without counting one."""
        until, hits = self._connection.call("HMGET", self._key(name), "until", "hits")
        return int(hits) if until and milliseconds(now) < float(until) else 0

    def reset(self, name: str) -> None:
        self._connection.call("DEL", self._key(name))

    def beat(self, name: str, now: datetime) -> None:
        self._connection.call("SET", self._key(name), milliseconds(now))

    def last_beat(self, name: str) -> datetime | None:
        value = self._connection.call("GET", self._key(name))
        return datetime.fromtimestamp(int(value) / 1000, UTC) if value else None

    def pace(self, segments: int, rate: float, now: datetime, *, jump_queue: bool = False) -> float:
        """Takes segments from the shared sending rate: 0 if taken, else the seconds to wait.

        `jump_queue` takes them regardless, and whatever waits its turn pays for them.
        """
        arguments = (milliseconds(now), segments * 1000 / rate, int(jump_queue))
        return float(self._connection.run("pace", (self._key("pace"),), arguments)) / 1000

    def _key(self, name: str) -> str:
        return keys.meter(self._sealer.digest("meter", name))
