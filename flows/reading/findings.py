"""What a reply may say of a death, and of who wrote it."""

from dataclasses import dataclass
from typing import Literal

Whose = Literal["patient", "unsure", "relative"]
Relation = Literal["spouse", "elder", "child", "other"]


@dataclass(frozen=True, slots=True)
class DeathReport:
    whose: Whose
    """"relative" means that the writer is plainly the one who was to come or answer."""
    name: str | None = None
    """Which of the given names died, exactly as it was given."""
    relation: Relation | None = None
    language: str = "en"


@dataclass(frozen=True, slots=True)
class Answerer:
    is_patient: bool = False
    """True for the way back: "this is Maria"."""
    relationship: str | None = None
    """What the writer is to the patient, as one English word."""
    rest: str = ""
    """The reply without the introduction, in its own characters."""
    language: str = "en"
