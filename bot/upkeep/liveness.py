"""Telling a running worker from one that was stopped a moment ago."""

import time
from datetime import datetime, timedelta

from bot.store.store import Store

# Workers beat at least every five seconds.
_RECENT = timedelta(seconds=15)
_WATCH_SECONDS = 7


def key_meter(secret: str) -> str:
    """Beats while a worker runs with this as its PREVISIT_SECRET_KEY. Meters' names are hashed."""
    return f"key:{secret}"


def is_beating(store: Store, meter: str, now: datetime) -> bool:
    beat = store.meters.last_beat(meter)
    if beat is None or now - beat > _RECENT:
        return False
    deadline = time.monotonic() + _WATCH_SECONDS
    while time.monotonic() < deadline:
        time.sleep(0.05)
        if store.meters.last_beat(meter) != beat:
            return True
    return False
