"""A score as a clinician reads it: with its range, category and threshold."""

from dataclasses import dataclass

from scoring.flags import Advice
from scoring.instrument import Interview
from scoring.items import Range
from scoring.model import tidy
from scoring.scales import Scale


@dataclass(frozen=True)
class ScaleReading:
    scale: Scale  # title, higher_is, alert, norm and noise are here
    score: float | None
    range: Range | None
    possible: Range | None  # with no score: where it would lie, whatever was left out
    category: str | None  # of the score, or of both ends of the possible range
    alerting: bool
    answered: int  # how many of the scale's items
    severe: bool = False

    @property
    def advice(self) -> Advice | None:
        """What goes with its alert, if it raises one."""
        alert = self.scale.alert
        if not (alert and self.alerting):
            return None
        if not (alert.severe and self.severe):
            return alert
        return Advice(
            ours=alert.ours,
            ask=alert.severe.ask or alert.ask,
            next_step=alert.severe.next_step or alert.next_step,
            rank=min(each.rank_for(alert.severity) for each in (alert, alert.severe)),
            crisis_line=alert.severe.crisis_line or alert.crisis_line,
        )

    @property
    def in_words(self) -> str:
        """Such as "7 of 12, inadequate" or "8 to 10 of 12"."""
        ends = (self.score,) if self.score is not None else self.possible
        if not ends:
            return "too few answers to score"
        words = " to ".join(str(tidy(round(end, 1))) for end in ends)
        if self.range:
            words += f" of {self.range[1]}"
        return f"{words}, {self.category}" if self.category else words


def read_scale(interview: Interview, scale: Scale) -> ScaleReading:
    score = interview.score(scale)
    possible = interview.possible_range(scale) if score is None else None
    ends = (score,) if score is not None else possible or ()
    categories = {scale.category(end) for end in ends}
    alert = scale.alert
    alerting = bool(ends and alert and all(map(alert.includes, ends)))
    return ScaleReading(
        scale=scale,
        score=score,
        range=interview.instrument.range_of(scale),
        possible=possible,
        category=categories.pop() if len(categories) == 1 else None,
        alerting=alerting,
        answered=sum(id in interview.values for id in scale.items),
        severe=bool(alerting and alert and alert.severe and all(map(alert.severe.includes, ends))),
    )
