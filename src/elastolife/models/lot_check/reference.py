"""What the qualified study says of any one ageing: how far the property moves, and how sure that is.

The *advance* is the change from the unaged value, counted in the direction of ageing and in the property's
own unit. It comes from the study's degradation path.
"""

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy.special import chdtrc, chdtri

from elastolife.models.assured.ovens import oven_deviation
from elastolife.models.life import Floats, kelvin
from elastolife.models.paths.fit import PathFit
from elastolife.models.paths.path_life import PathLife
from elastolife.models.readings.precision import Variance
from elastolife.models.withdrawals import Withdrawals

_STEP = 1e-5
_CLEAR_OF_NOISE = 3.0
"""An oven has aged if it has moved by this many standard deviations of one reading."""


@dataclass(frozen=True)
class Scatter:
    """Variances of one reading at the value 1. They go with the value to the power of twice `power`."""

    power: int
    specimen: Variance
    withdrawal: Variance
    """Shared by the specimens that are taken out and read together."""

    def at(self, value: float) -> float:
        return float(abs(value) ** (2 * self.power))


@dataclass(frozen=True, eq=False)
class Reference:
    path: PathLife
    temperature_c: Floats
    """Of each aged reading, as are `time_h` and `value`."""
    time_h: Floats
    value: Floats
    oven_error_k: float

    @property
    def fit(self) -> PathFit:
        return self.path.fit

    @property
    def sign(self) -> int:
        return self.fit.surface.data.sign

    @property
    def start(self) -> float:
        return self.fit.initial_value

    def advance(self, oven_c: float, time_h: Floats) -> Floats:
        return np.asarray(self.sign * (self.fit.mean(oven_c, time_h) - self.start))

    def curve_variance(self, oven_c: float, time_h: float, *, relative: bool) -> float:
        """Of the fitted advance, by the delta method. If `relative`, of its share of the unaged value."""

        def advance_at(parameters: Floats) -> float:
            fit = replace(self.fit, maximum=replace(self.fit.maximum, parameters=parameters))
            change = float(fit.mean(oven_c, np.array([time_h]))[0]) - fit.initial_value
            return change * self.start / fit.initial_value if relative else change

        at = self.fit.maximum.parameters
        steps = _STEP * np.eye(len(at))[self.fit.surface.free]
        gradient = (np.array([advance_at(at + step) for step in steps]) - advance_at(at)) / _STEP
        return sum(part.value for part in self.path.precision.variances(gradient))

    @cached_property
    def _cells(self) -> Withdrawals:
        return Withdrawals.of(self.temperature_c, self.time_h, self.value)

    def covered_h(self, oven_c: float) -> tuple[float, float]:
        """The times in this oven that equal the least and the most aged of the withdrawals."""
        colder = 1 / kelvin(oven_c) - 1 / kelvin(self._cells.temperature_c)
        equal_h = self._cells.time_h * np.exp(self.fit.activation_temperature_k * colder)
        is_telling = np.isin(self._cells.temperature_c, self.ovens_c)
        return float(equal_h[is_telling].min()), float(equal_h[is_telling].max())

    @cached_property
    def _own_log_rates(self) -> dict[float, float]:
        """By oven, for those that have aged clear of the noise."""
        cells, rates = self._cells, {}
        noise = math.sqrt(
            float(np.mean((self.value - self._fitted(self.temperature_c, self.time_h, {})) ** 2))
        )
        for oven_c in np.unique(cells.temperature_c).tolist():
            if self.advance(oven_c, cells.at(oven_c)[0]).max() > _CLEAR_OF_NOISE * noise:
                rates[oven_c] = self.fit.own_log_rate(oven_c)
        return rates

    @property
    def ovens_c(self) -> list[float]:
        return [*self._own_log_rates]

    def _fitted(self, temperature_c: Floats, time_h: Floats, log_rates: dict[float, float]) -> Floats:
        fitted = np.empty(len(time_h))
        for oven_c in np.unique(temperature_c).tolist():
            here = temperature_c == oven_c
            fitted[here] = self.fit.mean(oven_c, time_h[here] * math.exp(log_rates.get(oven_c, 0.0)))
        return fitted

    @cached_property
    def _excess(self) -> float:
        """How many times the allowed variance the ovens show about the line, if that is beyond chance."""
        ovens_c, df = np.array(self.ovens_c), len(self.ovens_c) - 2
        if df < 1:
            return 1.0
        rates = np.array([*self._own_log_rates.values()])
        inverse = 1000 / kelvin(ovens_c)
        off_line = rates - np.polyval(np.polyfit(inverse, rates, 1), inverse)
        squares = float(np.sum((off_line / self._allowed(ovens_c, self.oven_error_k)) ** 2))
        return squares / df if chdtrc(df, squares) < 0.05 else 1.0

    def _allowed(self, oven_c: Floats | float, oven_error_k: float) -> Floats:
        return oven_deviation(self.fit.activation_temperature_k, oven_c, oven_error_k)

    def rate_deviation(self, oven_c: float, oven_error_k: float) -> float:
        """Of ln(rate): the error of the lot's oven, and that of the line through the qualified ovens."""
        ovens_c = np.array(self.ovens_c)
        inverse = 1 / kelvin(ovens_c)
        centred = inverse - inverse.mean()
        weights = 1 / len(ovens_c) + centred * (1 / kelvin(oven_c) - inverse.mean()) / (centred @ centred)
        line = float(self._allowed(ovens_c, self.oven_error_k) ** 2 @ weights**2)
        return math.sqrt(self._excess * (line + float(self._allowed(oven_c, oven_error_k)) ** 2))

    @cached_property
    def scatter(self) -> Scatter:
        """About each oven's own curve, so that the ovens' errors are not counted twice."""
        keys = np.unique(np.column_stack([self.temperature_c, self.time_h]), axis=0, return_inverse=True)[
            1
        ].ravel()
        count = np.bincount(keys)
        fitted = self._fitted(self.temperature_c, self.time_h, self._own_log_rates)
        residual = self.value - fitted
        power = _likelier_power(residual, fitted)
        residual = residual / np.abs(fitted) ** power
        means = np.bincount(keys, residual) / count
        df = max(len(count) - len(self.ovens_c) - max(len(self.fit.surface.free) - 3, 0), 1)
        of_means = float(means @ means) / df
        if (df_within := len(residual) - len(count)) < 1:
            # Single readings may be means of unknown numbers, so their scatter is counted as both kinds.
            return Scatter(power, Variance(of_means, df), Variance(of_means, df))
        within = float(np.sum((residual - means[keys]) ** 2)) / df_within
        # More specimens do not average this part out, and it is known only roughly. A test is likeliest to be
        # proposed where it came out too small, so its upper quartile is taken.
        shared = max(of_means * df / float(chdtri(df, 0.75)) - within * float(np.mean(1 / count)), 0.0)
        return Scatter(power, Variance(within, df_within), Variance(shared, df))


def _likelier_power(residual: Floats, fitted: Floats) -> int:
    """0 for a constant scatter and 1 for one in proportion to the value, by the normal likelihood."""
    if fitted.min() <= 0:
        return 0
    spreads = [np.mean(residual**2), np.mean((residual / fitted) ** 2) * np.exp(2 * np.mean(np.log(fitted)))]
    return int(spreads[1] < spreads[0])
