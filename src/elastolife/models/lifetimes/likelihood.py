"""One log-likelihood for exact, right-, left- and interval-censored rows.

With z = tau * y - x . gamma, where tau = 1/sigma and gamma = beta/sigma, a row adds
ln(tau f(z)), ln S(z), ln F(z) or ln(F(z_end) - F(z_start)). Each is concave in
theta = (gamma, tau). The first axis of every array runs over a batch: many parameter values for
one sample, or many simulated samples.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from elastolife.models.life import Floats
from elastolife.models.lifetimes.distributions import Distribution, Family, Terms
from elastolife.models.lifetimes.newton import Derivatives
from elastolife.models.lifetimes.sample import Indices, Mask


def _exact(family: Family, z: Floats) -> Terms:
    return family.density(z)


def _survived(family: Family, z: Floats) -> Terms:
    value = family.log_survival(z)
    hazard, slope = family.hazard(z, value)
    return value, -hazard, -slope


def _failed_before(family: Family, z: Floats) -> Terms:
    value = family.log_cdf(z)
    ratio, bend = _density_over(family, z, value)
    return value, ratio, bend - ratio * ratio


def _density_over(family: Family, z: Floats, log_share: Floats) -> tuple[Floats, Floats]:
    """f(z)/P and f'(z)/P. Far in a tail both are 0, though f'/f overflows there."""
    log_density, slope, _ = family.density(np.minimum(z, 700.0))
    ratio = np.exp(log_density - log_share)
    return ratio, ratio * slope


@dataclass(frozen=True)
class _Rows:
    """Rows of one kind. z = theta @ design, with design of shape (batch, parameters, rows)."""

    terms: Callable[[Family, Floats], Terms] | None
    design: Floats
    count: Floats
    width: Floats
    """y_end - y_start, for intervals (which have no `terms`)."""

    def derivatives(self, family: Family, theta: Floats, members: Indices) -> Derivatives:
        design, count, width = self.design, self.count, self.width
        if len(members) < len(design):
            design, count, width = design[members], count[members], width[members]
        z = (theta[:, None, :] @ design)[:, 0]
        if self.terms is not None:
            return _summed(design, count, *self.terms(family, z))
        z_end = z + theta[:, -1:] * width
        value = family.log_between(z, z_end)
        at_start, bend_start = _density_over(family, z, value)
        at_end, bend_end = _density_over(family, z_end, value)
        slope = at_end - at_start
        total = _summed(design, count, value, slope, bend_end - bend_start - slope * slope)
        # tau also widens the interval.
        weight = count * width
        cross = (design @ (weight * (bend_end - at_end * slope))[:, :, None])[:, :, 0]
        total.gradient[:, -1] += (weight * at_end).sum(axis=1)
        total.information[:, -1, :] -= cross
        total.information[:, :, -1] -= cross
        total.information[:, -1, -1] -= (weight * width * (bend_end - at_end * at_end)).sum(axis=1)
        return total


def _summed(design: Floats, count: Floats, value: Floats, slope: Floats, bend: Floats) -> Derivatives:
    return Derivatives(
        (count * value).sum(axis=1),
        (design @ (count * slope)[:, :, None])[:, :, 0],
        (design * (-count * bend)[:, None, :]) @ design.transpose(0, 2, 1),
    )


class Likelihood:
    """Of rows (`low`, `high`] on the y scale, each (batch, rows), with predictors `x` (rows, columns)."""

    def __init__(self, distribution: Distribution, x: Floats, low: Floats, high: Floats, count: Floats):
        self.distribution = distribution
        self.size = len(x)
        self._x, self._low, self._high, self._count = x, low, high, count
        has_low, has_high, exact = np.isfinite(low), np.isfinite(high), low == high
        self._exact_count = (count * exact).sum(axis=1)
        kinds = (
            (_exact, exact, low),
            (_survived, has_low & ~has_high, low),
            (_failed_before, has_high & ~has_low, high),
            (None, has_low & has_high & ~exact, low),
        )
        self._kinds = [self._rows(terms, mask, y) for terms, mask, y in kinds if (mask & (count > 0)).any()]

    def _rows(self, terms: Callable[[Family, Floats], Terms] | None, mask: Mask, y: Floats) -> _Rows:
        """Where a row is of another kind in some samples of the batch, it stays there with no weight."""
        mask = mask & (self._count > 0)
        used = np.flatnonzero(mask.any(axis=0))
        mask = mask[:, used]
        y = np.where(mask, y[:, used], 0.0)
        design = np.empty((len(y), self._x.shape[1] + 1, len(used)))
        design[:, :-1] = -self._x[used].T * mask[:, None, :]
        design[:, -1] = y
        return _Rows(terms, design, self._count[:, used] * mask, np.where(mask, self._high[:, used], 1.0) - y)

    def __call__(self, theta: Floats, members: Indices) -> Derivatives:
        """At each row of `theta`, for those `members` of the batch. Not finite where tau <= 0."""
        tau = theta[:, -1]
        exact = self._exact_count if len(self._exact_count) == 1 else self._exact_count[members]
        value, gradient, information = self._kinds[0].derivatives(self.distribution.family, theta, members)
        for rows in self._kinds[1:]:
            more = rows.derivatives(self.distribution.family, theta, members)
            value += more.value
            gradient += more.gradient
            information += more.information
        value += exact * np.log(tau)
        gradient[:, -1] += exact / tau
        information[:, -1, -1] += exact / tau**2
        if self.distribution.fixed_sigma:
            gradient[:, -1] = information[:, -1, :] = information[:, :, -1] = 0.0
            information[:, -1, -1] = 1.0
        return Derivatives(value, gradient, information)

    def start(self) -> Floats:
        """Least squares on a typical y of each row, with a sigma that leaves no row far in a tail."""
        low = np.where(np.isfinite(self._low), self._low, self._high)
        y = (low + np.where(np.isfinite(self._high), self._high, low)) / 2
        weighted = self._x.T * self._count[:, None, :]
        normal = weighted @ self._x + 1e-9 * np.eye(self._x.shape[1])
        beta = np.linalg.solve(normal, weighted @ y[:, :, None])[:, :, 0]
        residual = (y - beta @ self._x.T) * (self._count > 0)
        spread = np.sqrt((self._count * residual**2).sum(axis=1) / self._count.sum(axis=1))
        sigma = np.maximum(spread, np.abs(residual).max(axis=1) / 5)
        sigma = np.where(sigma > 1e-6, sigma, 1.0)
        if self.distribution.fixed_sigma:
            sigma = np.ones_like(sigma)
        return np.asarray(np.column_stack([beta, np.ones_like(sigma)]) / sigma[:, None])
