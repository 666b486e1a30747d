"""How well the readings fix a quantity that depends on a fit's parameters.

The variances are restricted-likelihood ones and each has its own degrees of freedom: fifteen
withdrawals of five specimens tell of the curve no more than fifteen points do.

The specimen effect is a level that a specimen keeps. Real specimens also age at rates of their own,
and share the errors of the day on which they are read; left out, either makes repeated readings look
far better than they are. Both are estimated by moments and added.
"""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from elastolife.models.life import Floats
from elastolife.models.readings.cells import LEAST_SCATTER, CellMeans
from elastolife.models.readings.sample import numbered, sums
from elastolife.models.readings.variance import restricted_ratio


class Variance(NamedTuple):
    value: float
    df: float


def pooled(parts: list[Variance]) -> Variance:
    """A sum of variances, with Satterthwaite's degrees of freedom."""
    total = sum(part.value for part in parts)
    if total <= 0:
        return Variance(0.0, 1.0)
    return Variance(total, 1 / sum((part.value / total) ** 2 / max(part.df, 1.0) for part in parts))


@dataclass(frozen=True)
class Precision:
    """A linear mixed model about the fit."""

    cells: CellMeans
    design: Floats
    residual: Floats
    by_log_time: Floats
    """The mean's derivative by ln t at each point: what a faster specimen would add."""

    @cached_property
    def ratio(self) -> float:
        return restricted_ratio(self.cells, self.design, self.residual)

    @cached_property
    def _basis(self) -> tuple[Floats, Floats]:
        """An orthonormal basis of the whitened design, and the map from it to the parameters."""
        basis, triangle = np.linalg.qr(self.cells.whiten(self.design, self.ratio))
        return basis, np.linalg.pinv(triangle)

    @cached_property
    def _whitened(self) -> Floats:
        return self.cells.whiten(self.residual[:, None], self.ratio)[:, 0]

    @cached_property
    def _left_over(self) -> Floats:
        basis = self._basis[0]
        return np.asarray(self._whitened - basis @ (basis.T @ self._whitened))

    @property
    def step(self) -> Floats:
        """From the fit's parameters to the linear model's own estimates."""
        basis, to_parameters = self._basis
        return np.asarray(to_parameters @ (basis.T @ self._whitened))

    @cached_property
    def error(self) -> Variance:
        df = self.cells.readings - self.design.shape[1]
        return Variance(
            (float(self._left_over @ self._left_over) + self.cells.within_squares) / max(df, 1), df
        )

    @cached_property
    def covariance(self) -> Floats:
        return np.asarray(self.error.value * self._basis[1] @ self._basis[1].T)

    @property
    def gives_bounds(self) -> bool:
        """Not without spare withdrawals, nor with no scatter at all."""
        cells = self.cells
        independent = len(cells.mean) if cells.effect == "withdrawal" else cells.readings
        return (
            independent > self.design.shape[1]
            and self.error.value * (1 + self.ratio) > 100 * LEAST_SCATTER**2
        )

    def _between(self, whitened: Floats) -> float:
        """The part of the columns' sum of squares that lies between blocks."""
        totals = self.cells.block_sums(self.cells.root_count[:, None] * whitened)
        return float(np.sum(totals**2 / self.cells.block_size[:, None]))

    @cached_property
    def _df_between(self) -> float:
        return len(self.cells.block_size) - self._between(self._basis[0])

    def _in_strata(self, value: float, share_between: float) -> Variance:
        if self.cells.effect == "none":
            return Variance(value, self.error.df)
        between = Variance(value * share_between, self._df_between)
        return pooled([between, Variance(value - between.value, self.error.df - self._df_between)])

    @cached_property
    def scatter(self) -> Variance:
        """Of one reading about the curve: the random effect and the error together."""
        size = float(self.cells.block_size.mean())
        return self._in_strata(
            self.error.value * (1 + self.ratio), (1 / size + self.ratio) / (1 + self.ratio)
        )

    def variances(self, gradient: Floats) -> list[Variance]:
        """Of a quantity with this gradient: first under the model, then what the model leaves out."""
        basis, to_parameters = self._basis
        pull = basis @ (to_parameters.T @ gradient)
        size = float(pull @ pull)
        modelled = self._in_strata(self.error.value * size, self._between(pull[:, None]) / max(size, 1e-300))
        if self.cells.effect != "specimen":
            return [modelled]
        cells = self.cells
        by_rate = cells.block_sums(pull * self._whitened_rate)
        by_reading = cells.count * cells.whiten((pull / cells.root_count)[:, None], self.ratio)[:, 0]
        by_day = sums(cells.withdrawal, by_reading / cells.root_count)
        return [
            modelled,
            Variance(self.rate_scatter.value * float(by_rate @ by_rate), self.rate_scatter.df),
            Variance(self._day_scatter.value * float(by_day @ by_day), self._day_scatter.df),
        ]

    @cached_property
    def _whitened_rate(self) -> Floats:
        return self.cells.whiten(self.by_log_time[:, None], self.ratio)[:, 0]

    @cached_property
    def rate_scatter(self) -> Variance:
        """Of ln(rate) between specimens, from what a free rate for each would gain (Henderson's method 3)."""
        cells, rate, basis = self.cells, self._whitened_rate, self._basis[0]
        if cells.effect != "specimen":
            return Variance(0.0, 1.0)
        information = cells.block_sums(rate**2)
        columns = np.column_stack([basis, self._left_over])
        overlap = cells.block_sums(rate[:, None] * columns)
        apart = columns - rate[:, None] * (overlap / np.maximum(information, 1e-300)[:, None])[cells.block]
        left, rank = regress_out(apart[:, :-1], apart[:, -1])
        df = int(np.sum(information > 1e-12 * information.max())) + rank - basis.shape[1]
        if df < 1 or self.error.df <= df:
            return Variance(0.0, 1.0)
        gain = float(self._left_over @ self._left_over) - left
        noise = (left + cells.within_squares) / (self.error.df - df)
        used = overlap[:, :-1]
        trace = float(information.sum() - np.sum(used**2))
        trace_of_square = information @ (information - 2 * np.sum(used**2, axis=1)) + np.sum(
            (used.T @ used) ** 2
        )
        if trace <= 1e-6 * information.sum() or trace_of_square <= 0:
            return Variance(0.0, 1.0)
        effective_df = min(max(trace**2 / float(trace_of_square), 1.0), df)
        return Variance(max(gain - df * noise, 0.0) / trace, effective_df)

    @cached_property
    def _day_scatter(self) -> Variance:
        """Shared by the specimens read together: their means scatter more than they themselves do."""
        cells = self.cells
        day = numbered(cells.withdrawal)
        count = sums(day, cells.count)
        df, df_inside = len(count) - self.design.shape[1], cells.readings - len(count)
        if min(df, df_inside) < 1:
            return Variance(0.0, 1.0)
        between = float(np.sum(sums(day, cells.root_count * self._left_over) ** 2 / count))
        inside = (self.error.value * self.error.df - between) / df_inside
        return Variance(max(between / df - inside, 0.0) / float(count.mean()), df)

    @property
    def level_deviation(self) -> float:
        """The scatter's standard deviation, less the part of it that `rate_scatter` accounts for."""
        by_rate = self.rate_scatter.value * float(np.mean(self.by_log_time**2))
        return math.sqrt(max(self.scatter.value - by_rate, 0.0))


def regress_out(columns: Floats, residual: Floats) -> tuple[float, int]:
    """The sum of squares that columns of about unit length leave, and how many of them count."""
    basis, strengths, _ = np.linalg.svd(columns, full_matrices=False)
    basis = basis[:, strengths > 1e-7]
    return float(np.sum((residual - basis @ (basis.T @ residual)) ** 2)), basis.shape[1]
