"""How long readings that hardly move stay inside a limit, by a straight line through their means.

After ICH Q1E, it is the time at which the one-sided confidence bound on the line meets the limit.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy.special import chdtri, ndtri

from elastolife.models.life import Floats, NotEstimable
from elastolife.models.regression import Regression, regress, t_quantile, with_constant

_STEPS = 2000


@dataclass(frozen=True)
class StraightTrend:
    line: Regression
    residuals: Floats
    """Of every reading."""

    @classmethod
    def through(cls, time_h: Floats, value: Floats) -> "StraightTrend":
        """Each withdrawal is one point, since its specimens may err together."""
        times_h, withdrawal = np.unique(time_h, return_inverse=True)
        if len(times_h) < 4:
            raise NotEstimable("too_few_points")
        line = regress(with_constant(times_h), np.bincount(withdrawal, value) / np.bincount(withdrawal))
        return cls(line, value - with_constant(time_h) @ line.coefficients)

    def mean(self, time_h: Floats) -> Floats:
        return np.asarray(with_constant(time_h) @ self.line.coefficients)

    def inside_h(
        self,
        limit: Callable[[float], float],
        sign: int,
        confidence: float,
        failed_share: float,
        most_h: float,
    ) -> float:
        """Up to `most_h`. `limit` takes the line's start, and `sign` is the direction that fails."""
        start = float(self.line.coefficients[0])
        nudge = 1e-6 * (abs(start) or 1.0)
        by_start = (limit(start + nudge) - limit(start)) / nudge
        time_h = np.linspace(0.0, most_h, _STEPS + 1)
        contrast = np.column_stack([np.full(len(time_h), 1 - by_start), time_h])
        error = (self.line.deviation or 0.0) * np.linalg.norm(contrast @ self.line.root, axis=1)
        allowance = t_quantile(confidence, self.line.df) * error + self._margin(confidence, failed_share)
        is_inside = sign * (limit(start) - self.mean(time_h)) >= allowance
        return most_h if is_inside.all() else float(time_h[max(int(np.argmin(is_inside)) - 1, 0)])

    def _margin(self, confidence: float, failed_share: float) -> float:
        """From the median to a low percentile, with the scatter at its own upper bound."""
        squares, df = float(self.residuals @ self.residuals), len(self.residuals) - 2
        return max(-float(ndtri(failed_share)), 0.0) * math.sqrt(squares / chdtri(df, confidence))


def last_lead(time_h: Floats, mean: Floats, sign: int) -> float:
    """How far the last mean lies ahead of the line through the others, where that is beyond chance at 1 %."""
    if len(time_h) < 4:
        return 0.0
    line, last = regress(with_constant(time_h[:-1]), mean[:-1]), with_constant(time_h)[-1]
    lead = sign * float(mean[-1] - last @ line.coefficients)
    chance = t_quantile(0.99, line.df) * (line.deviation or 0.0) * math.sqrt(1 + line.leverage(last))
    return lead if lead > chance else 0.0
