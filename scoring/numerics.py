"""The numerical methods behind item statistics, here so that an install needs no SciPy."""

import math
from collections.abc import Sequence
from operator import mul


def f_quantile(share: float, df_above: float, df_below: float) -> float:
    """The value below which this share of the F distribution lies."""
    low, high = 0.0, 1.0
    for _ in range(50):
        middle = (low + high) / 2
        if _beta_share(middle, df_above / 2, df_below / 2) < share:
            low = middle
        else:
            high = middle
    return df_below * low / (df_above * (1 - low))


def largest_eigenvalue(correlations: Sequence[Sequence[float]]) -> float:
    """By power iteration, from an uneven start that no real factor is at right angles to."""
    vector = [math.sqrt(index + 2) for index in range(len(correlations))]
    value = 0.0
    for _ in range(5000):
        vector = [sum(map(mul, row, vector)) for row in correlations]
        before, value = value, math.hypot(*vector)
        if abs(value - before) < 1e-12:
            break
        vector = [entry / value for entry in vector]
    return value


def _beta_share(x: float, a: float, b: float) -> float:
    """The regularised incomplete beta function, by its series of positive terms (DLMF 8.17.8)."""
    if x > (a + 1) / (a + b + 2):
        return 1 - _beta_share(1 - x, b, a)
    log_beta = math.lgamma(a) + math.lgamma(b) - math.lgamma(a + b)
    factor = math.exp(a * math.log(x) + b * math.log1p(-x) - log_beta) / a
    total = term = 1.0
    step = 0
    while term > 1e-15 * total:
        term *= x * (a + b + step) / (a + 1 + step)
        total += term
        step += 1
    return factor * total
