"""The outcome of one health check."""

from dataclasses import dataclass
from typing import Literal

State = Literal["ok", "warning", "fault"]


@dataclass(frozen=True)
class Check:
    name: str
    state: State
    # What was found. It holds no secret and nothing about a patient.
    detail: str
    # How to mend it. Empty when all is well.
    remedy: str = ""
