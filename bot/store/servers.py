"""How each of the store's servers is set up, as far as it will say."""

from dataclasses import dataclass

from bot.store import StoreUnavailable
from bot.store.connection import Connection


@dataclass(frozen=True)
class Server:
    """None where a managed service keeps it to itself."""

    append_only: bool | None
    sync: str | None
    last_write_failed: bool
    eviction: str | None
    evicted_keys: int
    used_bytes: int
    # 0 for no limit.
    most_bytes: int


def describe_servers(connection: Connection) -> list[Server]:
    reports = connection.call_on_each_server("INFO")
    try:
        replies = connection.call_on_each_server("CONFIG", "GET", "appendfsync")
        syncs = [reply[1].decode() if reply else None for reply in replies]
    except StoreUnavailable:
        syncs = [None] * len(reports)
    return [
        Server(
            append_only=bool(info["aof_enabled"]) if "aof_enabled" in info else None,
            sync=sync,
            last_write_failed=info.get("aof_last_write_status", "ok") != "ok",
            eviction=info.get("maxmemory_policy"),
            evicted_keys=info.get("evicted_keys", 0),
            used_bytes=info.get("used_memory", 0),
            most_bytes=info.get("maxmemory", 0),
        )
        for info, sync in zip(reports, syncs, strict=False)
    ]
