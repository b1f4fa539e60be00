"""Where things go in a chart: across in percent, so that it fits any width, and down in pixels."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import ceil, floor

from bot.alerts.summary.words import number
from bot.views.trends import Point, Trend
from scoring.items import Range

_HEIGHT = 110
_MARGIN = 5
# In percent of the width: what a score's label needs on a phone.
_ROOM_FOR_A_LABEL = 10
_MOST_SINGLE_BARS, _BINS = 25, 10


@dataclass(frozen=True)
class Dot:
    x: float
    y: float
    point: Point
    labelled: bool


@dataclass(frozen=True)
class TrendChart:
    trend: Trend
    low: float
    high: float
    dots: list[Dot]
    # The height of the latest threshold, if the scale has one.
    limit: float | None
    height: int = _HEIGHT


@dataclass(frozen=True)
class Bar:
    x: float
    width: float
    height: float
    label: str
    count: int
    labelled: bool


@dataclass(frozen=True)
class Histogram:
    bars: list[Bar]
    height: int = _HEIGHT


def trend_chart(trend: Trend) -> TrendChart:
    points, alert = trend.points, trend.latest.reading.scale.alert
    ends = [end for point in points for end in (point.score, *(point.reading.range or ()))]
    ends += [alert.limit] if alert else []
    low, high = min(ends), max(ends)
    first, last = points[0].at.timestamp(), points[-1].at.timestamp()

    def height_of(score: float) -> float:
        return round(_HEIGHT * (1 - _share(score, low, high)), 1)

    dots, last_label = [], float("inf")
    for point in reversed(points):
        x = round(_MARGIN + (100 - 2 * _MARGIN) * _share(point.at.timestamp(), first, last), 1)
        if labelled := last_label - x >= _ROOM_FOR_A_LABEL:
            last_label = x
        dots.append(Dot(x, height_of(point.score), point, labelled))
    return TrendChart(trend, low, high, dots[::-1], height_of(alert.limit) if alert else None)


def histogram(counts: Sequence[tuple[float, int]], span: Range | None) -> Histogram:
    """`counts` has each score with how often it occurs, lowest first. It must not be empty."""
    low, high = span or (counts[0][0], counts[-1][0])
    if high - low < _MOST_SINGLE_BARS and all(score == int(score) for score, _ in counts):
        by_score = dict(counts)
        bins = [(str(n), by_score.get(n, 0)) for n in range(floor(low), ceil(high) + 1)]
    else:
        totals, step = [0] * _BINS, (high - low) / _BINS
        for score, count in counts:
            totals[min(_BINS - 1, int(round(_BINS * _share(score, low, high), 6)))] += count
        bins = [(f"{number(low + n * step)}+", total) for n, total in enumerate(totals)]
    most, width = max(count for _, count in bins), 100 / len(bins)
    every = 1 if len(bins) <= 13 and bins[-1][0].isdigit() else 2
    bars = [
        Bar(
            round(n * width, 2),
            round(width, 2),
            round(_HEIGHT * count / most, 1),
            label,
            count,
            n % every == 0,
        )
        for n, (label, count) in enumerate(bins)
    ]
    return Histogram(bars)


def _share(value: float, low: float, high: float) -> float:
    return (value - low) / (high - low) if high > low else 0.5
