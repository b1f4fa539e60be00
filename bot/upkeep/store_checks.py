"""Whether the store will keep what it is given."""

from collections.abc import Sequence

from bot.store.servers import Server
from bot.upkeep.checks import Check

_NEARLY_FULL, _FULL = 0.8, 0.95
_MEGABYTE = 1024 * 1024


def persistence(servers: Sequence[Server]) -> Check:
    name, remedy = "Persistence", "Set `appendonly yes` and `appendfsync always` on the server."
    if any(server.last_write_failed for server in servers):
        return Check(name, "fault", "The store cannot write to its disk.", "Free some disk space.")
    if any(server.append_only is False for server in servers):
        detail = "The append-only file is off, so a restart loses answers and opt-outs."
        return Check(name, "fault", detail, remedy)
    if any(server.append_only is None or server.sync is None for server in servers):
        return Check(name, "warning", "The server does not say how it saves writes.", remedy)
    if any(server.sync != "always" for server in servers):
        return Check(name, "warning", "A power cut can lose the latest answers.", remedy)
    return Check(name, "ok", "Every write is synced to disk.")


def eviction(servers: Sequence[Server]) -> Check:
    name, remedy = "Eviction", "Set `maxmemory-policy noeviction` on the server."
    policies = {server.eviction for server in servers}
    if dropping := sorted(p for p in policies if p and p.startswith("allkeys")):
        return Check(name, "fault", f"When full, the store drops records ({dropping[0]}).", remedy)
    if any(server.evicted_keys for server in servers):
        detail = "The store has dropped keys since it started."
        return Check(name, "warning", detail, f"{remedy} Restore a backup if records are missing.")
    if policies != {"noeviction"}:
        return Check(name, "warning", "When full, the store may drop keys.", remedy)
    return Check(name, "ok", "The store never drops a record.")


def memory(servers: Sequence[Server]) -> Check:
    detail = f"{sum(server.used_bytes for server in servers) / _MEGABYTE:,.0f} MB in use"
    share = max((s.used_bytes / s.most_bytes for s in servers if s.most_bytes), default=None)
    if share is None:
        return Check("Memory", "ok", f"{detail}, with no limit set.")
    detail += f", {share:.0%} of the limit."
    if share < _NEARLY_FULL:
        return Check("Memory", "ok", detail)
    remedy = "Raise `maxmemory`, or set PREVISIT_KEEP_TRANSCRIPTS_FOR."
    return Check("Memory", "warning" if share < _FULL else "fault", detail, remedy)
