"""The maximum-likelihood fit of one distribution under the stress laws, or the reason there is none."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from elastolife.models.life import Floats, NotEstimable
from elastolife.models.lifetimes.distributions import Distribution
from elastolife.models.lifetimes.laws import Stress, terms_and_offset
from elastolife.models.lifetimes.likelihood import Likelihood
from elastolife.models.lifetimes.newton import Optimum, maximise
from elastolife.models.lifetimes.sample import Lifetimes

_FLAT = 300.0
"""A standard error this many times its parameter's size marks a likelihood that only levels off.

Where there is no maximum, Newton's method stops with standard errors of 10,000 and more.
"""


@dataclass(frozen=True)
class Coordinates:
    """Centred and scaled coordinates, in which ovens 5 K apart are as easy as any others."""

    distribution: Distribution
    stresses: Sequence[Stress]
    term_centre: Floats
    term_spread: Floats
    y_centre: float
    y_spread: float

    @classmethod
    def around(
        cls, sample: Lifetimes, distribution: Distribution, stresses: Sequence[Stress]
    ) -> "Coordinates":
        terms, offset = terms_and_offset(stresses, sample.stress)
        y = distribution.to_y(np.where(sample.failed, sample.end_h, sample.start_h))
        if distribution.logarithmic:
            centre, spread = float((y - offset).mean()), 1.0
        else:
            centre, spread = float(y.mean()), float(y.std() or y.mean())
        return cls(distribution, stresses, terms.mean(axis=0), terms.std(axis=0), centre, spread)

    def predictors(self, levels: Floats) -> tuple[Floats, Floats]:
        """For rows of stress levels: x with a leading 1, and the origin of y."""
        terms, offset = terms_and_offset(self.stresses, levels)
        x = np.column_stack([np.ones(len(levels)), (terms - self.term_centre) / self.term_spread])
        return x, self.y_centre + offset * self.distribution.logarithmic

    def to_y(self, time_h: Floats, origin: Floats) -> Floats:
        return (self.distribution.to_y(time_h) - origin) / self.y_spread

    def to_hours(self, y: Floats, origin: Floats) -> Floats:
        return self.distribution.to_hours(origin + y * self.y_spread)


@dataclass(frozen=True, eq=False)
class Fit:
    """`theta` is (beta/sigma, 1/sigma) in `coordinates`."""

    sample: Lifetimes
    coordinates: Coordinates
    likelihood: Likelihood
    theta: Floats
    information: Floats
    covariance: Floats
    peak: float
    """The maximum of `likelihood`."""
    log_likelihood: float
    """With densities of t in hours, so that all distributions compare."""

    @property
    def distribution(self) -> Distribution:
        return self.coordinates.distribution

    @property
    def parameter_count(self) -> int:
        return len(self.theta) - self.distribution.fixed_sigma

    @property
    def aic(self) -> float:
        return 2 * self.parameter_count - 2 * self.log_likelihood

    @property
    def sigma(self) -> float:
        return float(self.coordinates.y_spread / self.theta[-1])

    @property
    def sigma_error(self) -> float:
        return float(self.sigma * np.sqrt(self.covariance[-1, -1]) / self.theta[-1])

    @cached_property
    def stops(self) -> tuple[Floats, Floats, Floats]:
        """For each level: x, the y at which it was stopped (infinite with no survivor), and its specimens."""
        sample = self.sample
        last_h = np.zeros(len(sample.levels))
        np.maximum.at(last_h, sample.level, np.where(sample.failed, sample.end_h, sample.start_h))
        last_h[np.bincount(sample.level, ~sample.failed) == 0] = np.inf
        x, origin = self.coordinates.predictors(sample.levels)
        return (
            x,
            self.coordinates.to_y(last_h, origin),
            np.bincount(sample.level, sample.count).astype(np.float64),
        )

    def coefficients(self) -> tuple[Floats, Floats]:
        """The intercept and each law's coefficient in the user's units, and their standard errors."""
        coordinates, beta = self.coordinates, self.theta[:-1] / self.theta[-1]
        unscale = np.diag(np.append(1.0, 1 / coordinates.term_spread))
        unscale[0, 1:] = -coordinates.term_centre / coordinates.term_spread
        unscale *= coordinates.y_spread
        values = unscale @ beta
        values[0] += coordinates.y_centre
        slopes = unscale @ np.column_stack([np.eye(len(beta)), -beta]) / self.theta[-1]
        return values, np.sqrt(np.diag(slopes @ self.covariance @ slopes.T))

    def standardised(self, levels: Floats, time_h: Floats) -> Floats:
        """z = (y - mu)/sigma."""
        x, origin = self.coordinates.predictors(levels)
        return np.asarray(self.theta[-1] * self.coordinates.to_y(time_h, origin) - x @ self.theta[:-1])

    def time_at_h(self, levels: Floats, z: Floats) -> Floats:
        """The inverse of `standardised`."""
        x, origin = self.coordinates.predictors(levels)
        return self.coordinates.to_hours((x @ self.theta[:-1] + z) / self.theta[-1], origin)

    def quantile_h(self, levels: Floats, share: float | Floats) -> Floats:
        """The time by which `share` of the specimens have failed."""
        return self.time_at_h(levels, self.distribution.family.quantile(np.asarray(share)))


def fit_distribution(sample: Lifetimes, distribution: Distribution, stresses: Sequence[Stress]) -> Fit:
    """With no `stresses`, all rows share one location. Raises NotEstimable."""
    _check_design(sample, distribution, stresses)
    coordinates = Coordinates.around(sample, distribution, stresses)
    x, origin = coordinates.predictors(sample.stress)
    if np.linalg.eigvalsh(x.T @ x)[0] < 1e-9 * len(x):
        raise NotEstimable("stresses_confounded")
    low, high = coordinates.to_y(sample.start_h, origin), coordinates.to_y(sample.end_h, origin)
    likelihood = Likelihood(distribution, x, low[None], high[None], sample.count[None])
    optimum = maximise(likelihood, likelihood.start())
    covariance = covariance_at(optimum)
    if covariance is None:
        one_level = len(stresses) and not np.ptp(sample.stress[sample.failed], axis=0).all()
        raise NotEstimable("failures_at_one_level" if one_level else "no_maximum")
    if distribution.fixed_sigma:
        covariance[-1, -1] = 0.0
    peak, exact = float(optimum.derivatives.value[0]), sample.exact
    log_stretch = np.log(sample.end_h[exact]) if distribution.logarithmic else np.log(coordinates.y_spread)
    log_likelihood = peak - float((sample.count[exact] * log_stretch).sum())
    information = optimum.derivatives.information[0]
    return Fit(
        sample, coordinates, likelihood, optimum.point[0], information, covariance, peak, log_likelihood
    )


def covariance_at(optimum: Optimum) -> Floats | None:
    """Of the first member of the batch; None if it is not at a true maximum."""
    theta, information = optimum.point[0], optimum.derivatives.information[0]
    if not optimum.converged[0] or not 1e-6 < theta[-1] < 1e6:
        return None
    size = max(1.0, float(np.abs(theta).max()))
    if np.linalg.eigvalsh(information)[0] * (_FLAT * size) ** 2 < 1:
        return None
    return np.asarray(np.linalg.inv(information), dtype=np.float64)


def _check_design(sample: Lifetimes, distribution: Distribution, stresses: Sequence[Stress]) -> None:
    if not sample.failures:
        raise NotEstimable("no_failures")
    if stresses and not all(np.ptp(column) for column in sample.stress.T):
        raise NotEstimable("one_level")
    if not (sample.start_h > 0).any():
        raise NotEstimable("all_failed_before_first_look")
    if sample.failures < len(stresses) + 2 - distribution.fixed_sigma:
        raise NotEstimable("too_few_failures")
