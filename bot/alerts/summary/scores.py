"""A score with all that it takes to read it."""

from datetime import tzinfo
from typing import Literal

from bot.alerts.summary.parts import SummaryChange, SummaryScore
from bot.alerts.summary.points import WORSENING_RANK
from bot.alerts.summary.words import day, number
from bot.records.surveys import ScoreChange
from scoring.flags import Severity
from scoring.model import tidy
from scoring.readings import ScaleReading
from scoring.results import Result
from scoring.scales import Scale

_ASK_WHEN_WORSE = "What has changed since last time?"


def describe_score(
    reading: ScaleReading, result: Result, fixed: ScoreChange | None, zone: tzinfo
) -> SummaryScore:
    scale, alert, score = reading.scale, reading.scale.alert, reading.score
    change = _change(fixed, score, scale, zone) if fixed and score is not None else None
    severity: Severity | None = None
    past: Literal["low", "high"] | None = None
    ask, rank, advice = None, 5, reading.advice
    if change and change.is_real_worsening:
        severity, ask, rank = "attention", _ASK_WHEN_WORSE, WORSENING_RANK
    if alert and advice:
        severity, past, ask = alert.severity, "low" if alert.is_low else "high", advice.ask or ask
        rank = min(rank, advice.rank_for(severity))
    norm = f"{scale.norm.population} average {number(scale.norm.mean)}" if scale.norm else None
    return SummaryScore(
        questionnaire=result.questionnaire,
        scale=scale.id,
        title=scale.title,
        medicine=result.subject,
        score=score,
        range=reading.range,
        in_words=reading.in_words,
        category=reading.category,
        higher_is=scale.higher_is,
        threshold=alert.in_words if alert else None,
        limit=alert.limit if alert else None,
        norm=norm,
        guide=_guide(reading, norm),
        past_threshold=past,
        severity=severity,
        ours=scale.ours or bool(alert and alert.ours),
        change=change,
        ask=ask,
        rank=rank,
        crisis_line=bool(advice and advice.crisis_line),
    )


def _guide(reading: ScaleReading, norm: str | None) -> str:
    scale, alert = reading.scale, reading.scale.alert
    ours = "*" if scale.ours else ""
    parts = [
        reading.range and f"Range {number(reading.range[0])}-{number(reading.range[1])}{ours}",
        scale.higher_is and f"higher is {scale.higher_is}",
    ]
    span = ", ".join(filter(None, parts))
    # A fixed score, such as for no side effects, needs none of its items.
    short = 0 < reading.answered < len(scale.items)
    no_score = ", so there is only a possible range" if reading.possible else ""
    sentences = [
        short and f"{reading.answered} of {len(scale.items)} items answered{no_score}",
        span,
        alert and f"Alert {'at ' * alert.side.startswith('at_')}{alert.in_words}{'*' * alert.ours}",
        norm,
        reading.alerting and alert and alert.note and alert.note.rstrip("."),
    ]
    return " ".join(f"{s[0].upper()}{s[1:]}." for s in sentences if isinstance(s, str) and s)


def _change(fixed: ScoreChange, score: float, scale: Scale, zone: tzinfo) -> SummaryChange:
    since, difference = fixed.since.astimezone(zone), tidy(round(score - fixed.before, 6))
    was = f"{number(fixed.before)} on {day(since)}"
    moved = f"{'up' if difference > 0 else 'down'} {number(abs(difference))} from {was}"
    if fixed.caveat:
        words = f"Not comparable with {was}: {fixed.caveat}."
    elif not difference:
        words = f"Unchanged since {day(since)}."
    elif fixed.real:
        verdict = {"worse": "worsening", "better": "improvement", None: "change"}[fixed.direction]
        words = f"A real {verdict}: {moved}."
    else:
        doubt = ", which may be chance" if scale.noise else ""
        words = f"{moved[0].upper()}{moved[1:]}{doubt}."
    return SummaryChange(
        **fixed.model_dump(include={"before", "direction", "real", "caveat"}),
        since=since,
        difference=difference,
        in_words=words,
    )
