"""Whether a covariate that the model leaves out, such as a medium or an operator, makes a difference.

A contrast is a vector with one entry a reading: an indicator of one group, or a measured quantity. It may
shift the level of the readings or scale their rate of ageing. No test here rests on the method of the plan.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from elastolife.models.life import Floats
from elastolife.models.readings.sample import Indices, Readings, first_of, means, numbered, sums
from elastolife.models.regression import t_tail

LEAST_SHARE = 0.05
"""A difference below this share of the ageing seen is of no account, however sure."""
LEAST_LOG_RATIO = 0.1
"""The same for a ratio of lives or rates."""
LEAST_SHARE_IN_EACH_OVEN = 0.2
_LEAST_LOG_RATIO_BETWEEN = 0.25
"""Between withdrawals the curve's own misfit can pass for a small ratio."""


@dataclass(frozen=True)
class Effect:
    p_value: float
    is_material: bool


def within_strata(
    x: Floats, y: Floats, stratum: Indices, weight: Floats | None = None, cluster: Indices | None = None
) -> tuple[float, float] | None:
    """The slope of y on x with an intercept for each stratum, and its two-sided p; None if there is no test.

    The variance is the larger of the classical and the HC2 estimate (MacKinnon and White 1985), since
    scatter often grows with ageing. `weight` is the number of units that an entry stands for. Entries of
    one `cluster` may share an error, which the cluster-robust estimate and its fewer degrees of freedom
    allow for.
    """
    weight = np.ones(len(y)) if weight is None else weight
    x_scale, y_scale = (float(np.abs(each).max()) or 1.0 for each in (x, y))
    x, y, size = x / x_scale, y / y_scale, sums(stratum, weight)
    dx, dy = (each - (sums(stratum, weight * each) / size)[stratum] for each in (x, y))
    spread, df = float(weight @ dx**2), float(weight.sum()) - len(size) - 1
    if df < 1 or spread <= 1e-12 * float(weight @ x**2):
        return None
    slope = float(weight @ (dx * dy)) / spread
    squares = (dy - slope * dx) ** 2
    leverage = np.minimum(1 / size[stratum] + dx**2 / spread, 0.99)
    robust = float(weight @ (dx**2 * squares / (1 - leverage))) / spread**2
    if cluster is not None and (clusters := int(cluster.max()) + 1) > 1:
        scores = sums(cluster, weight * dx * (dy - slope * dx))
        robust = max(robust, clusters / (clusters - 1) * float(scores @ scores) / spread**2)
        df = min(df, clusters - 1)
    variance = max(robust, float(weight @ squares) / df / spread, 1e-18)
    return slope * y_scale / x_scale, 2 * t_tail(abs(slope) / variance**0.5, df)


def effect_on_logs(x: Floats, log_life: Floats, stratum: Indices, count: Floats) -> Iterator[Effect]:
    """For lives or rates, among those at the same stress."""
    known = np.isfinite(x)
    if known.any() and (
        test := within_strata(x[known], log_life[known], numbered(stratum[known]), count[known])
    ):
        yield Effect(test[1], abs(test[0]) * _span(x[known]) >= LEAST_LOG_RATIO)


def effects_on_readings(x: Floats, readings: Readings, specimen: Indices | None) -> Iterator[Effect]:
    """Each test that the design allows. `specimen` numbers specimens that were measured repeatedly."""
    known = np.isfinite(x)
    if not (known & readings.aged).any():
        return
    ageing = amount_of_ageing(readings)[known]
    x, own = x[known], readings.only(known)
    withdrawal = own.withdrawals()
    specimen = None if specimen is None else numbered(specimen[known])
    least = LEAST_SHARE * _rms(ageing[own.aged]) / _span(x)
    for shape in (np.ones(len(x)), ageing):
        if specimen is not None and np.array_equal(x, x[first_of(specimen)][specimen]):
            test = _between_specimens(x, own, specimen, shape)
        else:
            test = within_strata(x * shape, own.value, withdrawal, cluster=specimen)
        if test:
            yield Effect(test[1], abs(test[0]) * _rms(shape[own.aged]) >= least)
    yield from _between_withdrawals(x, own, readings.value[~readings.aged], 2 * least)


def holds_in_each_oven(x: Floats, readings: Readings) -> bool:
    """Whether every oven shows a large difference the same way. Specimens that share a number would not."""
    ageing, shares = amount_of_ageing(readings), []
    for oven_c in readings.ovens_c:
        here = readings.aged & (readings.temperature_c == oven_c) & np.isfinite(x)
        if here.any() and (
            test := within_strata(x[here], readings.value[here], readings.only(here).withdrawals())
        ):
            shares.append(test[0] / max(float(ageing[here].mean()), 1e-300))
    return len(shares) > 1 and max(min(shares), -max(shares)) >= LEAST_SHARE_IN_EACH_OVEN


def amount_of_ageing(readings: Readings) -> Floats:
    """For each reading, how far its withdrawal's mean lies from the unaged one, or from the least aged."""
    withdrawal = readings.withdrawals()
    mean = means(withdrawal, readings.value)[withdrawal]
    if readings.aged.all():
        rises = (
            np.corrcoef(readings.time_h, mean)[0, 1] > 0 if np.ptp(mean) and np.ptp(readings.time_h) else True
        )
        start = float(mean.min() if rises else mean.max()) if np.ptp(mean) else 0.0
    else:
        start = float(readings.value[~readings.aged].mean())
    return np.asarray(np.abs(mean - start))


def _between_specimens(
    x: Floats, readings: Readings, specimen: Indices, shape: Floats
) -> tuple[float, float] | None:
    """Each specimen counts once: as the multiple of `shape` by which it lies off its withdrawals' means."""
    withdrawal = readings.withdrawals()
    shape = np.where(readings.aged, shape, 0.0)
    size = sums(specimen, shape**2)
    if not (has_aged := size > 0).any():
        return None
    off = (
        sums(specimen, shape * (readings.value - means(withdrawal, readings.value)[withdrawal]))[has_aged]
        / size[has_aged]
    )
    oven_c = np.zeros(len(size))
    oven_c[specimen[readings.aged]] = readings.temperature_c[readings.aged]
    return within_strata(x[first_of(specimen)][has_aged], off, numbered(oven_c[has_aged]))


def _between_withdrawals(x: Floats, readings: Readings, unaged: Floats, least: float) -> Iterator[Effect]:
    """For groups withdrawn at different times: t tests on the withdrawals' means about a common curve."""
    aged = readings.only(readings.aged)
    x, withdrawal, oven = x[readings.aged], aged.withdrawals(), numbered(aged.temperature_c)
    mean_x = means(withdrawal, x)
    between = mean_x[withdrawal] - means(oven, x)[oven]
    if float(between @ between) <= float(np.sum((x - mean_x[withdrawal]) ** 2)) + 1e-12:
        return
    first = first_of(withdrawal)
    curve = _Curve(
        oven[first], np.log(aged.time_h[first]), means(withdrawal, aged.value), mean_x - mean_x.mean(), unaged
    )
    if curve.df < 2 or not np.ptp(curve.y):
        return
    plain = curve.fit(None, curve.start())
    for term in ("rate", "level"):
        squares, values = curve.fit(term, plain[1])
        # The plain fit may have stopped at a local minimum, which would pass for an effect.
        gained = min(plain[0], curve.fit(None, values)[0]) - squares
        p_value = 2 * t_tail((max(gained, 0.0) / max(squares / curve.df, 1e-18)) ** 0.5, curve.df)
        size = abs(float(values[3]))
        is_material = (
            size * _span(x) >= _LEAST_LOG_RATIO_BETWEEN if term == "rate" else size * curve.scale >= least
        )
        yield Effect(p_value, is_material)


@dataclass(frozen=True)
class _Curve:
    """y = y0 + (1 - exp(-k u)) / k with u = (t / τ)^β and a τ for each oven. It can saturate or speed up."""

    oven: Indices
    log_time: Floats
    y: Floats
    x: Floats
    unaged: Floats

    @property
    def df(self) -> int:
        return len(self.y) + bool(len(self.unaged)) - (4 + int(self.oven.max()) + 1)

    @property
    def scale(self) -> float:
        return float(np.ptp(np.append(self.y, self.unaged)))

    def _scaled(self) -> tuple[Floats, Floats]:
        """The means, and the unaged one if there is one, turned so that they rise from about 0 to 1."""
        later = self.log_time - means(self.oven, self.log_time)[self.oven]
        sign = 1.0 if float(later @ self.y) >= 0 else -1.0
        unaged = self.unaged.mean(keepdims=True) if len(self.unaged) else self.unaged
        lowest = float(np.append(sign * self.y, sign * unaged).min())
        return (sign * self.y - lowest) / self.scale, (sign * unaged - lowest) / self.scale

    def start(self) -> Floats:
        """y0, k, ln β, the covariate's coefficient, and each oven's ln τ."""
        rise = np.maximum(self._scaled()[0], 0.05)
        return np.array([0.0, 0.3, 0.0, 0.0, *means(self.oven, self.log_time - np.log(rise))])

    def fit(self, term: str | None, start: Floats) -> tuple[float, Floats]:
        """The least sum of squares and its parameters. `term` is where the covariate acts, if at all."""
        from scipy.optimize import least_squares

        y, unaged = self._scaled()

        def residuals(values: Floats) -> Floats:
            origin, k, log_power, slope = values[:4]
            log_age = self.log_time - values[4:][self.oven] + (term == "rate") * slope * self.x
            age = np.exp(np.clip(np.exp(np.clip(log_power, -3, 2)) * log_age, -50, 20))
            rise = -np.expm1(np.minimum(-k * age, 20)) / k if abs(k) > 1e-9 else age
            return np.append(origin + rise + (term == "level") * slope * self.x - y, origin - unaged)

        found = least_squares(residuals, start, method="lm", max_nfev=60 * len(start), ftol=1e-5, xtol=1e-5)
        return 2 * float(found.cost), found.x


def _span(x: Floats) -> float:
    """The step from one group to the other, or two standard deviations of a measured quantity."""
    return float(np.ptp(x) if len(np.unique(x)) <= 2 else 2 * x.std()) or 1.0


def _rms(values: Floats) -> float:
    return float(np.sqrt(np.mean(values**2)))
