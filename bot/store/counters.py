"""Totals over all processes, for metrics. Counting waits for nothing: a timer saves the counts."""

import threading
from collections import Counter
from contextlib import suppress

from bot.store import StoreUnavailable, keys
from bot.store.connection import Connection

_SAVE_AFTER_SECONDS = 5
_KEY = keys.meter("counters")


class Counters:
    """Names are stored readable."""

    def __init__(self, connection: Connection) -> None:
        self._connection = connection
        self._unsaved: Counter[str] = Counter()
        self._lock = threading.Lock()
        self._timer: threading.Timer | None = None

    def add(self, name: str, amount: int = 1) -> None:
        with self._lock:
            self._unsaved[name] += amount
            # After a fork, the timer is no longer alive.
            if self._timer is None or not self._timer.is_alive():
                self._timer = threading.Timer(_SAVE_AFTER_SECONDS, self.save)
                self._timer.daemon = True
                self._timer.start()

    def totals(self) -> Counter[str]:
        """Other processes' counts are up to a few seconds behind."""
        self.save()
        saved = self._connection.call("HGETALL", _KEY)
        return Counter({name.decode(): int(total) for name, total in saved.items()})

    def save(self) -> None:
        """With the store unavailable, the counts wait for the next attempt."""
        with self._lock:
            unsaved, self._unsaved = self._unsaved, Counter()
            self._stop_timer()
        with suppress(StoreUnavailable):
            self._connection.call_many(("HINCRBY", _KEY, *pair) for pair in unsaved.items())
            return
        for name, amount in unsaved.items():
            self.add(name, amount)

    def close(self) -> None:
        self.save()
        with self._lock:
            self._stop_timer()

    def _stop_timer(self) -> None:
        if self._timer:
            self._timer.cancel()
            self._timer = None
