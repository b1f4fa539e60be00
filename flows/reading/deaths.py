"""Finds word of a death, and tells whose it is."""

from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True, slots=True)
class DeathReport:
    whose: Literal["patient", "unsure", "relative"]
    name: str | None = None
    relation: Literal["spouse", "elder", "child", "other"] | None = None
    language: str = "en"
