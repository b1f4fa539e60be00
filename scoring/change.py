"""Change between two results of one patient, and whether it is more than noise."""

from dataclasses import dataclass
from typing import Literal

from scoring.model import tidy
from scoring.results import Result
from scoring.scales import Scale


@dataclass(frozen=True)
class Change:
    before: float
    after: float
    direction: Literal["better", "worse"] | None  # None: no change, or a scale with no direction
    real: bool  # comparable, and beyond the scale's published noise
    caveat: str | None  # why the two scores cannot be compared

    @property
    def difference(self) -> float:
        return tidy(round(self.after - self.before, 6))

    @property
    def is_real_worsening(self) -> bool:
        return self.real and self.direction == "worse"


def why_not_comparable(earlier: Result, later: Result) -> str | None:
    """Words for a summary, or None if they are comparable. Thresholds do not matter."""
    if earlier.questionnaire != later.questionnaire:
        return "a different questionnaire"
    if earlier.scoring != later.scoring:
        return "scored by a different version"
    if earlier.language != later.language:
        return "asked in a different language"
    if earlier.wording != later.wording:
        return "asked in a different wording"
    if (earlier.subject or "").casefold() != (later.subject or "").casefold():
        return "about a different medicine"
    return None


def change_in(
    scale: Scale, earlier: Result, later: Result, caveat: str | None = None
) -> Change | None:
    """None unless both results have a score on this scale.

    Give a `caveat` that the results cannot know of, such as who answered.
    """
    before, after = earlier.scores.get(scale.id), later.scores.get(scale.id)
    if before is None or after is None:
        return None
    direction: Literal["better", "worse"] | None = None
    if scale.higher_is and after != before:
        direction = "better" if (after > before) == (scale.higher_is == "better") else "worse"
    caveat = caveat or why_not_comparable(earlier, later)
    beyond_noise = scale.noise is not None and round(abs(after - before), 6) > scale.noise
    return Change(before, after, direction, real=beyond_noise and not caveat, caveat=caveat)
