"""The change of the median between unaged and aged specimens, with Welch bounds.

    var(median) = c(n) s²,   change = aged − unaged,   fraction = change / |unaged|

c(n) is the variance of the median of n standard normal values. That of the fraction is by the delta
method.
"""

import math
from dataclasses import dataclass

import numpy as np

from elastolife.models.life import Floats
from elastolife.models.regression import t_quantile

_MEDIAN_VARIANCE = {1: 1.0, 2: 0.5, 3: 0.4487, 4: 0.2982, 5: 0.2868, 6: 0.2147}


def median_variance(count: int) -> float:
    """c(n)."""
    return _MEDIAN_VARIANCE.get(count) or 1 / (2 * (count | 1) / math.pi + 4 / math.pi - 1)


@dataclass(frozen=True)
class Median:
    value: float
    count: int
    """0 for a value that was given and not measured."""
    variance: float | None
    """Of the median. None for a single reading."""

    @classmethod
    def of(cls, readings: Floats) -> "Median":
        count = len(readings)
        if count == 1:
            return cls(float(readings[0]), 1, None)
        # Hardness is read to whole points, and three equal readings do not mean that there is no scatter.
        scatter = max(float(readings.var(ddof=1)), _last_digit(readings) ** 2 / 12)
        return cls(float(np.median(readings)), count, median_variance(count) * scatter)

    @classmethod
    def given(cls, value: float) -> "Median":
        return cls(value, 0, 0.0)


@dataclass(frozen=True)
class Estimate:
    value: float
    lower: float | None
    """One-sided, as is `upper`. None where a median rests on one reading."""
    upper: float | None


def change(unaged: Median, aged: Median, confidence: float) -> Estimate:
    return _bounded(aged.value - unaged.value, [(unaged, 1.0), (aged, 1.0)], confidence)


def change_fraction(unaged: Median, aged: Median, confidence: float) -> Estimate | None:
    """None for a property that starts at zero."""
    if not (size := abs(unaged.value)):
        return None
    terms = [(unaged, aged.value / size**2), (aged, 1 / size)]
    return _bounded((aged.value - unaged.value) / size, terms, confidence)


def level(aged: Median, confidence: float) -> Estimate:
    return _bounded(aged.value, [(aged, 1.0)], confidence)


def _bounded(value: float, terms: list[tuple[Median, float]], confidence: float) -> Estimate:
    """`terms` pairs each median with the derivative of the value by it."""
    if any(median.variance is None for median, _ in terms):
        return Estimate(value, None, None)
    parts = [(slope**2 * median.variance, median.count - 1) for median, slope in terms if median.variance]
    total = sum(variance for variance, _ in parts)
    df = 1 / sum((variance / total) ** 2 / own_df for variance, own_df in parts)
    reach = t_quantile(confidence, df) * math.sqrt(total)
    return Estimate(value, value - reach, value + reach)


def _last_digit(readings: Floats) -> float:
    """The step that the readings were rounded to: 1, 0.1, 0.01 and so on."""
    steps = (10.0**-places for places in range(12))
    return next(
        (step for step in steps if np.allclose(readings, np.round(readings / step) * step, 1e-12, 0)), 1e-12
    )
