"""The things that a summary tells, as one list with the gravest first."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal, get_args

from bot.alerts.summary.parts import OpenAlert, SummaryFinding, SummaryScore, Writer, Written
from bot.base.plurals import counted
from scoring.flags import Severity

MOST_ASKS = 3
WORDS_RANK, WORSENING_RANK, HIGH_RISK_RANK = 3, 3, 2
# Nothing of this rank or graver is ever folded away.
ALWAYS_SHOWN = 2
_LONGEST_QUOTE = 140
# The doubt comes first, since a long line is cut at its end.
_BEFORE_A_QUOTE: dict[Writer, str] = {
    "patient": "Wrote",
    "caregiver": "A caregiver wrote",
    "unsure": "May be someone else's on this phone",
}
# By who wrote them all: a heading for the words, and what follows their count.
_WHOSE_WORDS: dict[Writer | None, tuple[str, str]] = {
    "patient": ("In the patient's own words", "in the patient's own words"),
    "caregiver": ("In a caregiver's words", "in a caregiver's words"),
    "unsure": ("May be someone else's on this phone", "that may be someone else's on this phone"),
    None: ("Not all may be the patient's own words", "from perhaps more than one person"),
}

# In their order within a rank.
Kind = Literal["danger", "answer", "words", "worsening", "score", "alert"]


@dataclass(frozen=True)
class Point:
    kind: Kind
    text: str
    rank: int
    # None: worth knowing, and no alert.
    severity: Severity | None
    ask: str | None = None
    ours: bool = False
    high_risk: bool = False
    crisis_line: bool = False
    score: SummaryScore | None = None
    alert: str | None = None

    @property
    def order(self) -> tuple[int, bool, bool, bool, int]:
        urgent, kind = self.severity == "urgent", get_args(Kind).index(self.kind)
        return self.rank, self.severity is None, not urgent, not self.high_risk, kind

    @property
    def marked(self) -> str:
        """Its text, with the mark of a local rule."""
        return self.text + "*" * self.ours


def finding_point(finding: SummaryFinding) -> Point:
    return Point(
        kind="answer" if finding.questionnaire else "danger",
        text=finding.with_medicine,
        rank=finding.rank,
        severity=finding.severity,
        ask=finding.ask,
        ours=finding.ours,
        high_risk=finding.high_risk,
        crisis_line=finding.crisis_line,
        alert=finding.alert,
    )


def score_point(score: SummaryScore) -> Point:
    worsened = bool(score.change and score.change.is_real_worsening)
    # A category, such as "inadequate", says it already.
    verdict = "" if score.category and score.past_threshold else f" ({score.verdict})"
    return Point(
        kind="worsening" if worsened else "score",
        text=f"{score.name}: {score.in_words}{verdict}",
        rank=score.rank,
        severity=score.severity,
        ask=score.ask,
        crisis_line=score.crisis_line,
        score=score,
    )


def alert_point(alert: OpenAlert) -> Point:
    kind: Kind = "danger" if alert.rank == 1 else "alert"
    return Point(
        kind,
        alert.text,
        alert.rank,
        alert.severity,
        alert.ask,
        crisis_line=alert.crisis_line,
        alert=alert.id,
    )


def words_point(wrote: Sequence[Written]) -> list[Point]:
    """Returns one point for all of them, which quotes the gravest unless it is withheld."""
    if not wrote:
        return []
    first = min(wrote, key=lambda one: (one.rank, -len(one.text)))
    text = f"{counted(len(wrote), 'message')} {_whose_words(wrote)[1]}, to read in the console"
    if quote := " ".join(first.text.split()):
        cut = quote if len(quote) <= _LONGEST_QUOTE else quote[: _LONGEST_QUOTE - 1] + "…"
        # A word or two mean nothing without their question.
        about = f" ({first.about})" if first.about and len(quote.split()) <= 2 else ""
        more = f" and {len(wrote) - 1} more" if wrote[1:] else ""
        text = f"{_BEFORE_A_QUOTE[first.writer]}: “{cut}”{about}{more}"
    severity: Severity | None = "attention" if first.rank <= WORDS_RANK else None
    return [Point("words", text, first.rank, severity, high_risk=first.rank == HIGH_RISK_RANK)]


def words_heading(wrote: Sequence[Written]) -> str:
    return _whose_words(wrote)[0]


def _whose_words(wrote: Sequence[Written]) -> tuple[str, str]:
    writers = {one.writer for one in wrote}
    return _WHOSE_WORDS[writers.pop() if len(writers) == 1 else None]


def gravest_first(points: Sequence[Point]) -> list[Point]:
    return sorted(points, key=lambda point: point.order)


def split_points(points: Sequence[Point]) -> tuple[list[Point], list[Point]]:
    """Returns those to show, with at most three different questions, and those to fold away."""
    first = points[:MOST_ASKS]
    crisis = next((point for point in points if point.crisis_line and point.ask), None)

    def is_shown(point: Point) -> bool:
        is_grave = point.rank <= ALWAYS_SHOWN or point.kind in ("words", "alert")
        return is_grave or point is crisis or point in first

    # The question about self-harm is never the one left out.
    wanted = (point.ask for point in (crisis, *filter(is_shown, points)) if point and point.ask)
    asks = list(dict.fromkeys(wanted))[:MOST_ASKS]
    shown = []
    for point in filter(is_shown, points):
        if point.ask in asks:
            asks.remove(point.ask)
            shown.append(point)
        else:
            shown.append(replace(point, ask=None))
    return shown, [replace(point, ask=None) for point in points if not is_shown(point)]
