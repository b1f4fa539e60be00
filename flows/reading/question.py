"""What the reader needs to know about the question that is open."""

from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True, slots=True)
class Question:
    """One question in one language. Positions count from 1, as the patient sees them."""

    kind: Literal["choice", "choices", "text", "number"]
    labels: tuple[str, ...] = ()
    synonyms: tuple[tuple[str, ...], ...] = ()
    """Other ways to say each option, in the order of the labels."""
    exclusive: frozenset[int] = frozenset()
    """Positions that cannot be chosen together with any other."""
    minimum: float | None = None
    maximum: float | None = None
    whole: bool = False
    text: str = ""
