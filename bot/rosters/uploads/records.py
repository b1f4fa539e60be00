"""Where one uploaded roster stands."""

from collections.abc import Iterable
from datetime import datetime
from typing import ClassVar, Literal

from pydantic import BaseModel, Field

from bot.rosters.dates import DateOrder
from bot.rosters.importer import ImportReport
from bot.rosters.uploads.forecast import Forecast
from bot.store.records import Listing, Record, stamp

Stage = Literal[
    "reading", "columns", "consent", "checking", "review", "importing", "imported", "failed"
]
# The stages that wait for a worker. The others wait for a person, or are the end.
WORKING: tuple[Stage, ...] = ("reading", "checking", "importing")


class Column(BaseModel):
    header: str
    samples: list[str]


class RosterUpload(Record):
    """One uploaded roster's progress. Its id is its `Upload`'s."""

    KIND: ClassVar[str] = "roster-upload"
    OWN_ID: ClassVar[bool] = True

    name: str
    uploaded_by: str
    uploaded_at: datetime

    stage: Stage = "reading"
    # Goes up with each stage, so that neither a stale page nor a stale job acts on a later one.
    turn: int = 0
    progress: float = 0
    moved_at: datetime
    failure: str | None = None

    sheets: list[str] = Field(default_factory=list)
    sheet: str | None = None
    columns: list[Column] = Field(default_factory=list)
    # Field to header.
    matches: dict[str, str] = Field(default_factory=dict)
    date_order: DateOrder | None = None
    consent_stated_by: str | None = None

    notes: list[str] = Field(default_factory=list)
    report: ImportReport | None = None
    forecast: Forecast | None = None

    confirmed_by: str | None = None
    cancel_absent: bool = False
    # A worker stopped partway, so the report counts what the first try stored as unchanged.
    resumed: bool = False

    @property
    def headers(self) -> list[str]:
        return [column.header for column in self.columns]

    def move_to(self, stage: Stage, now: datetime) -> None:
        self.stage, self.progress, self.moved_at = stage, 0, now
        self.turn += 1

    def listings(self) -> Iterable[Listing]:
        return (Listing("all", (), stamp(self.uploaded_at)),)
