"""The only code that knows Redis. Kept light here: the supervisor imports this package."""

from flows.errors import Refused


class StoreUnavailable(Refused):
    """The store is unavailable, full or read-only. A write that was under way may have happened."""


class Unreadable(Refused):
    """Stored data cannot be opened: a wrong key, a newer format or damage."""
