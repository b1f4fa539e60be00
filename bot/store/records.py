"""What the store needs to know about a kind of record."""

import re
import secrets
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from datetime import datetime
from typing import ClassVar, Generic, NamedTuple, TypeVar

from pydantic import BaseModel

_REF = re.compile(r"[0-9a-f]{8,40}")


class Listing(NamedTuple):
    """One entry of a record in one of its kind's indexes."""

    name: str
    # What it is found by. Stored as keyed hashes; a search may give only the leading parts.
    scope: tuple[str, ...] = ()
    # What it is sorted by. Stored readable, so only ever a `stamp` or a rank.
    order: str = ""


class Record(BaseModel):
    """Stored records open in every later release: add fields with defaults, and change none."""

    KIND: ClassVar[str]
    # True where ids come from `new_id`. Any other id is hashed before it goes into a key.
    OWN_ID: ClassVar[bool] = False
    # Leaves out fields that hold their default. For records that are written on every turn.
    COMPACT: ClassVar[bool] = False

    id: str

    def listings(self) -> Iterable[Listing]:
        """The store keeps the indexes in step with this, in the same commit."""
        return (Listing("all"),)

    def is_busy(self) -> bool:
        """True while it is rewritten on every turn, when compressing it is not worth the time."""
        return False

    def tallies(self) -> Mapping[tuple[str, str], int]:
        """What this record adds to each (tally, field). Deleting it leaves the tallies alone."""
        return {}


R = TypeVar("R", bound=Record)


@dataclass(frozen=True)
class Page(Generic[R]):
    items: list[R]
    next: str | None


def new_id(beside: str | None = None) -> str:
    """A random id. With `beside`, in the shard of that reference, so both commit together."""
    made = secrets.token_hex(8)
    return beside[0] + made[1:] if beside else made


def is_ref(text: str) -> bool:
    return _REF.fullmatch(text) is not None


def stamp(at: datetime) -> str:
    """A time as text that sorts."""
    return f"{max(0, milliseconds(at)):012x}"


def milliseconds(at: datetime) -> int:
    if at.tzinfo is None:
        raise ValueError("A time needs its zone")
    return int(at.timestamp() * 1000)
