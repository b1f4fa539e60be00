"""Trims the idempotency keys that can no longer stop anything from happening twice."""

from collections.abc import Sequence
from datetime import UTC, datetime, timedelta
from functools import partial

from bot.context import Clinic
from bot.records.lines import Line
from bot.store.idempotency import key_fields, refs_with_keys
from bot.store.transaction import Transaction
from bot.texting.catch_up import CaughtUp

KEEP_KEYS_FOR = timedelta(days=30)
# A catch-up reads Twilio's list from a little before the last one, and Twilio has its own clock.
_BEFORE_CATCH_UP = timedelta(days=1)
_SWEEP_NOTHING = datetime.fromtimestamp(0, UTC)


def trim_keys(clinic: Clinic, cut_off: datetime, cursor: str | None) -> str | None:
    """Stamps and sweeps one batch of records' keys, and returns the next cursor."""
    store = clinic.store
    caught_up = store.get(CaughtUp, "replies")
    # The first catch-up reads every text since the installation.
    cut_off = min(cut_off, caught_up.until - _BEFORE_CATCH_UP) if caught_up else _SWEEP_NOTHING

    def trim(ref: str, fields: Sequence[bytes], transaction: Transaction) -> None:
        # Only a line's keys are ever written anew. Reading it makes such a write a conflict.
        transaction.at(Line, ref)
        transaction.trim_idempotency_keys(ref, fields, clinic.now(), cut_off)

    refs, following = refs_with_keys(store.connection, cursor)
    for ref in refs:
        for fields in key_fields(store.connection, ref):
            store.change(partial(trim, ref, fields))
    return following
