"""One entry in the history of a patient's consent to texts."""

from datetime import datetime
from typing import Literal

from pydantic import BaseModel

ConsentEvent = Literal[
    "consented",
    "no_consent",
    "opted_out",
    "wrong_number",
    "opted_in",
    "not_their_opt_out",
    "deceased",
    "death_undone",
]


class ConsentChange(BaseModel):
    change: ConsentEvent
    at: datetime
    # Where it came from, for staff to read: "text", "roster", "API token booking"...
    source: str
