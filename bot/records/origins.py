"""Where a fact about a patient came from, and whether a feed may overwrite it."""

from datetime import datetime
from typing import Literal

from pydantic import BaseModel, Field

from scoring.model import fingerprint

Via = Literal["staff", "api", "roster", "ehr", "text"]


class Origin(BaseModel):
    # For staff to read, as in the consent history.
    source: str
    via: Via
    at: datetime
    # For a correction: marks of the values that it replaced, and the feeds that still give those.
    replaced: list[str] = Field(default_factory=list)
    holds_against: list[Via] = Field(default_factory=list)
    # Those of them that the API had itself replaced, so that they are news if it gives them again.
    left_by_api: list[str] = Field(default_factory=list)

    def outweighs(self, value: object, via: Via) -> bool:
        """Tells whether this feed only repeats what was corrected."""
        mark = mark_of(value)
        is_news = via == "api" and mark in self.left_by_api
        return via in self.holds_against and mark in self.replaced and not is_news


def mark_of(value: object) -> str:
    """Returns a short hash of a field's value. The order of a list does not count."""
    parts = value if isinstance(value, list) else [value]
    # Without defaults, so that a field which a later release adds changes no mark.
    plain = (
        part.model_dump_json(exclude_defaults=True) if isinstance(part, BaseModel) else str(part)
        for part in parts
    )
    return fingerprint(sorted(plain))
