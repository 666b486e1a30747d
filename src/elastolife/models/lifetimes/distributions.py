"""The life distributions: y = mu + sigma * e, where y is ln t (t itself for `normal`)."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy import special

from elastolife.models.life import Floats

Terms = tuple[Floats, Floats, Floats]
"""A logarithm with its first and second derivatives in the standardised time z."""

_LOG_ROOT_2_PI = 0.5 * float(np.log(2 * np.pi))


@dataclass(frozen=True)
class Family:
    """The distribution of e. Each has a log-concave density."""

    density: Callable[[Floats], Terms]
    log_survival: Callable[[Floats], Floats]
    hazard: Callable[[Floats, Floats], tuple[Floats, Floats]]
    """The hazard and its derivative, from z and the log survival."""
    quantile: Callable[[Floats], Floats]
    log_mean: Callable[[Floats], Floats]
    """ln E[exp(sigma e)], from sigma."""
    symmetric: bool

    def cdf(self, z: Floats) -> Floats:
        with np.errstate(over="ignore"):
            return -np.expm1(self.log_survival(z))

    def log_cdf(self, z: Floats) -> Floats:
        return self.log_survival(-z) if self.symmetric else np.log(self.cdf(z))

    def log_between(self, low: Floats, high: Floats) -> Floats:
        """ln P(low < e <= high), taken from the tail in which it loses no digits."""
        if self.symmetric:
            low, high = np.maximum(low, -high), np.maximum(high, -low)
        outer = self.log_survival(low)
        return outer + np.log(-np.expm1(self.log_survival(high) - outer))


def _extreme_density(z: Floats) -> Terms:
    grown = np.exp(z)
    return z - grown, 1 - grown, -grown


def _normal_hazard(z: Floats, log_survival: Floats) -> tuple[Floats, Floats]:
    hazard = np.exp(-0.5 * z * z - _LOG_ROOT_2_PI - log_survival)
    return hazard, hazard * (hazard - z)


def _logistic_density(z: Floats) -> Terms:
    slope = -np.tanh(z / 2)
    tail = np.exp(-np.abs(z))
    return -np.abs(z) - 2 * np.log1p(tail), slope, -2 * tail / (1 + tail) ** 2


def _logistic_hazard(z: Floats, log_survival: Floats) -> tuple[Floats, Floats]:
    hazard = -np.expm1(log_survival)
    return hazard, hazard * np.exp(log_survival)


def _logistic_log_mean(sigma: Floats) -> Floats:
    return np.where(sigma < 1, -np.log(np.sinc(np.minimum(sigma, 1 - 1e-12))), np.inf)


SMALLEST_EXTREME = Family(
    density=_extreme_density,
    log_survival=lambda z: -np.exp(z),
    hazard=lambda z, log_survival: (-log_survival, -log_survival),
    quantile=lambda share: np.log(-np.log1p(-share)),
    log_mean=lambda sigma: special.gammaln(1 + sigma),
    symmetric=False,
)
NORMAL = Family(
    density=lambda z: (-0.5 * z * z - _LOG_ROOT_2_PI, -z, np.full_like(z, -1.0)),
    log_survival=lambda z: special.log_ndtr(-z),
    hazard=_normal_hazard,
    quantile=special.ndtri,
    log_mean=lambda sigma: sigma**2 / 2,
    symmetric=True,
)
LOGISTIC = Family(
    density=_logistic_density,
    log_survival=lambda z: special.log_expit(-z),
    hazard=_logistic_hazard,
    quantile=special.logit,
    log_mean=_logistic_log_mean,
    symmetric=True,
)


@dataclass(frozen=True)
class Distribution:
    name: str
    family: Family
    logarithmic: bool = True
    """Stress scales time only on a logarithmic scale, so `auto` picks no other."""
    fixed_sigma: bool = False
    has_shape: bool = False
    """Whether engineers quote 1/sigma as its shape."""

    def to_y(self, time_h: Floats) -> Floats:
        if not self.logarithmic:
            return np.where(time_h > 0, time_h, -np.inf)
        with np.errstate(divide="ignore"):
            return np.log(time_h)

    def to_hours(self, y: Floats) -> Floats:
        with np.errstate(over="ignore"):
            return np.exp(y) if self.logarithmic else np.maximum(y, 0.0)


DISTRIBUTIONS = {
    entry.name: entry
    for entry in (
        Distribution("weibull", SMALLEST_EXTREME, has_shape=True),
        Distribution("lognormal", NORMAL),
        Distribution("loglogistic", LOGISTIC, has_shape=True),
        Distribution("exponential", SMALLEST_EXTREME, fixed_sigma=True, has_shape=True),
        Distribution("normal", NORMAL, logarithmic=False),
    )
}
