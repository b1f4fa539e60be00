"""Remembers how staff matched a file's columns, for the next file like it."""

from collections.abc import Iterable
from typing import ClassVar

from pydantic import BaseModel, Field

from bot.rosters.columns import CAREGIVER_FIELDS, DEATH_FIELDS, FIELDS
from bot.rosters.dates import DateOrder
from bot.store.records import Listing, Record
from bot.store.store import Store
from bot.store.transaction import Transaction

_ID = "clinic"
_MOST_KEPT = 20
_NOT_IN_FORMAT_1 = (*DEATH_FIELDS, *CAREGIVER_FIELDS, "preferred_name", "setting")


class Layout(BaseModel):
    # Hashed: in a file that lacks a header row, these are a patient's details.
    headers: list[str]
    # Field to hashed header.
    matches: dict[str, str]
    date_order: DateOrder | None = None
    # The fields that staff could choose from. Format 1 does not say.
    offered: list[str] = Field(default_factory=list)

    @property
    def not_offered(self) -> list[str]:
        return [f for f in FIELDS if f not in self.offered] if self.offered else [*_NOT_IN_FORMAT_1]


class Layouts(Record):
    KIND: ClassVar[str] = "roster-layouts"

    # The latest first.
    layouts: list[Layout] = Field(default_factory=list)

    def listings(self) -> Iterable[Listing]:
        return ()


class Recalled(BaseModel):
    matches: dict[str, str]
    date_order: DateOrder | None
    # The file has no column that staff have not seen.
    is_same: bool
    not_offered: list[str] = Field(default_factory=list)


def remember_layout(
    store: Store, headers: list[str], matches: dict[str, str], date_order: DateOrder | None
) -> None:
    layout = Layout(
        headers=sorted(_hashed(store, header) for header in headers),
        matches={field: _hashed(store, header) for field, header in matches.items()},
        date_order=date_order,
        offered=list(FIELDS),
    )

    def work(transaction: Transaction) -> None:
        known = transaction.get(Layouts, _ID) or Layouts(id=_ID)
        others = (other for other in known.layouts if other.headers != layout.headers)
        known.layouts = [layout, *others][:_MOST_KEPT]
        transaction.put(known)

    store.change(work)


def recall_layout(store: Store, headers: list[str]) -> Recalled | None:
    """Finds the saved layout that suits these headers.

    That of a file with the same columns, or else the latest whose matched ones are all here.
    """
    present = {_hashed(store, header): header for header in headers}
    known = store.get(Layouts, _ID) or Layouts(id=_ID)
    fitting = [
        Recalled(
            matches={field: present[header] for field, header in layout.matches.items()},
            date_order=layout.date_order,
            is_same=layout.headers == sorted(present),
            not_offered=layout.not_offered,
        )
        for layout in known.layouts
        if present.keys() >= set(layout.matches.values())
    ]
    return max(fitting, key=lambda recalled: recalled.is_same, default=None)


def _hashed(store: Store, header: str) -> str:
    return store.sealer.digest("roster-header", header, 8)
