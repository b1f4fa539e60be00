"""Item analysis of a scale, in one pass over any number of interviews."""

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from scoring.instrument import Instrument, Interview
from scoring.numerics import f_quantile, largest_eigenvalue
from scoring.scales import Scale

STEADY_FROM = 30
_NO_VARIANCE = 1e-9


@dataclass(frozen=True)
class ItemStatistics:
    item: str
    mean: float | None
    item_total_correlation: float | None  # with the sum of the other items
    alpha_if_deleted: float | None


@dataclass(frozen=True)
class ScaleStatistics:
    """A figure is None where the data cannot give one: too few rows, or no variation."""

    scale: str
    title: str
    scored: int  # interviews with a score, which floor and ceiling are shares of
    complete: int  # those with every item, which all other figures come from
    alpha: float | None
    alpha_interval: tuple[float, float] | None  # 95%, by Feldt's method
    first_factor_share: float | None  # the first principal component of the correlations
    floor_share: float | None
    ceiling_share: float | None
    items: tuple[ItemStatistics, ...]

    @property
    def is_rough(self) -> bool:
        return self.complete < STEADY_FROM


def analyse(
    instrument: Instrument, part: str | None, interviews: Iterable[Interview]
) -> list[ScaleStatistics]:
    """For a stored result, pass `Interview(questionnaire, result.part, result.answers)`."""
    tallies = [_Tally(instrument, scale) for scale in instrument.scales_in(part)]
    for interview in interviews:
        for tally in tallies:
            tally.add(interview)
    return [tally.statistics() for tally in tallies]


class _Tally:
    def __init__(self, instrument: Instrument, scale: Scale) -> None:
        self._scale = scale
        self._range = instrument.range_of(scale)
        self._counts: Counter[str] = Counter()
        self._means = [0.0] * len(scale.items)
        self._products = [[0.0] * len(scale.items) for _ in scale.items]

    def add(self, interview: Interview) -> None:
        if (score := interview.score(self._scale)) is None:
            return
        self._counts["scored"] += 1
        if self._range:
            self._counts["floor"] += score <= self._range[0]
            self._counts["ceiling"] += score >= self._range[1]
        if all(id in interview.values for id in self._scale.items):
            self._add_complete(
                [self._scale.worth(interview.values[id]) for id in self._scale.items]
            )

    def statistics(self) -> ScaleStatistics:
        scored, complete = self._counts["scored"], self._counts["complete"]
        everything = range(len(self._means))
        alpha = self._alpha(everything)
        has_ends = scored and self._range
        return ScaleStatistics(
            scale=self._scale.id,
            title=self._scale.title,
            scored=scored,
            complete=complete,
            alpha=alpha,
            alpha_interval=None if alpha is None else _interval(alpha, complete, len(everything)),
            first_factor_share=self._first_factor_share(),
            floor_share=self._counts["floor"] / scored if has_ends else None,
            ceiling_share=self._counts["ceiling"] / scored if has_ends else None,
            items=tuple(map(self._item_statistics, everything)),
        )

    def _add_complete(self, values: Sequence[float]) -> None:
        """Welford's update of the means and of the sums of products of deviations."""
        self._counts["complete"] += 1
        count = self._counts["complete"]
        steps = [value - mean for value, mean in zip(values, self._means, strict=True)]
        self._means = [mean + step / count for mean, step in zip(self._means, steps, strict=True)]
        for row, step in zip(self._products, steps, strict=True):
            weight = step * (count - 1) / count
            row[:] = [product + weight * other for product, other in zip(row, steps, strict=True)]

    def _item_statistics(self, index: int) -> ItemStatistics:
        others = [other for other in range(len(self._means)) if other != index]
        return ItemStatistics(
            item=self._scale.items[index],
            mean=self._means[index] if self._counts["complete"] else None,
            item_total_correlation=self._correlation([index], others),
            alpha_if_deleted=self._alpha(others),
        )

    def _covariation(self, these: Sequence[int], those: Sequence[int]) -> float:
        return sum(self._products[one][other] for one in these for other in those)

    def _correlation(self, these: Sequence[int], those: Sequence[int]) -> float | None:
        spreads = self._covariation(these, these), self._covariation(those, those)
        if min(spreads) < _NO_VARIANCE:
            return None
        return self._covariation(these, those) / math.sqrt(math.prod(spreads))

    def _alpha(self, items: Sequence[int]) -> float | None:
        total = self._covariation(items, items)
        if len(items) < 2 or total < _NO_VARIANCE:
            return None
        own = sum(self._products[index][index] for index in items)
        return len(items) / (len(items) - 1) * (1 - own / total)

    def _first_factor_share(self) -> float | None:
        varying = [index for index, row in enumerate(self._products) if row[index] >= _NO_VARIANCE]
        if len(varying) < 2:
            return None
        matrix = [[self._correlation([a], [b]) or 0.0 for b in varying] for a in varying]
        return largest_eigenvalue(matrix) / len(varying)


def _interval(alpha: float, people: int, items: int) -> tuple[float, float]:
    freedom = people - 1, (people - 1) * (items - 1)
    low, high = (1 - (1 - alpha) * f_quantile(share, *freedom) for share in (0.975, 0.025))
    return low, high
