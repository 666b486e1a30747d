"""The fitted life distribution as the assessment sees it: chosen, and set at its service levels."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from scipy import special

from elastolife.models.life import Bounded, Floats, NotEstimable
from elastolife.models.lifetimes.bounds import mean_bounds_h, quantile_bounds_h, standardised_bounds
from elastolife.models.lifetimes.distributions import DISTRIBUTIONS
from elastolife.models.lifetimes.fit import Fit, fit_distribution
from elastolife.models.lifetimes.laws import Stress
from elastolife.models.lifetimes.prediction import prediction_lower_h
from elastolife.models.lifetimes.sample import Lifetimes

AUTO = "auto"
RIVAL_AIC = 4.0
"""Under `auto`, a distribution this close to the best AIC has a say in the bounds."""

Candidates = Mapping[str, Fit | NotEstimable]
Band = tuple[Floats, Floats, Floats]
"""Estimates, lower bounds and upper bounds."""


def fit_candidates(sample: Lifetimes, stresses: Sequence[Stress]) -> Candidates:
    """Every distribution's fit, or its reason for having none."""
    candidates: dict[str, Fit | NotEstimable] = {}
    for name, distribution in DISTRIBUTIONS.items():
        try:
            candidates[name] = fit_distribution(sample, distribution, stresses)
        except NotEstimable as refusal:
            candidates[name] = refusal
    return candidates


def choose(candidates: Candidates, distribution: str) -> tuple[Fit, ...]:
    """The fit that gives the estimate, then its rivals for the bounds. Raises NotEstimable."""
    names = [distribution]
    if distribution == AUTO:
        names = [name for name, entry in DISTRIBUTIONS.items() if entry.logarithmic]
    fits = [fit for name in names if isinstance(fit := candidates[name], Fit)]
    # The exponential assumes its scatter, so it must not win merely because the data cannot show any.
    if not fits or (distribution == AUTO and all(fit.distribution.fixed_sigma for fit in fits)):
        raise next(refusal for name in names if isinstance(refusal := candidates[name], NotEstimable))
    fits.sort(key=lambda fit: round(fit.aic, 6))
    return tuple(fit for fit in fits if fit.aic <= fits[0].aic + RIVAL_AIC)


@dataclass(frozen=True, eq=False)
class LifeDistribution:
    """A LifeModel. Stresses other than temperature stay at their `service` levels."""

    fits: tuple[Fit, ...]
    bounds: str
    share: float
    """The percentile: 0.1 for B10."""
    service: tuple[float, ...]

    @property
    def fit(self) -> Fit:
        return self.fits[0]

    @property
    def harmless_stress(self) -> int | None:
        """The first stress that does not shorten life as it rises."""
        return next((column for column, slope in enumerate(self.fit.theta[1:-1]) if slope <= 1e-7), None)

    def levels_at(self, temperature_c: float) -> Floats:
        if not self.fit.coordinates.stresses:
            return np.array([self.service])
        pairs = zip(self.fit.coordinates.stresses, self.service, strict=True)
        return np.array([[temperature_c if stress.is_temperature else level for stress, level in pairs]])

    def estimate_h(self, temperature_c: float) -> float:
        return float(self.fit.quantile_h(self.levels_at(temperature_c), self.share)[0])

    def life(self, temperature_c: float, confidence: float) -> Bounded:
        band = self.quantiles_h(self.levels_at(temperature_c), np.array([self.share]), confidence)
        return Bounded(*(float(values[0]) for values in band))

    def quantiles_h(self, levels: Floats, shares: Floats, confidence: float) -> Band:
        """Either `levels` or `shares` has one row, or both have as many."""
        size = max(len(levels), len(shares))
        levels, shares = np.broadcast_to(levels, (size, levels.shape[1])), np.broadcast_to(shares, size)
        both_levels, both_shares = np.tile(levels, (2, 1)), np.tile(shares, 2)
        return self.fit.quantile_h(levels, shares), *self._widest(
            lambda fit, deviate: quantile_bounds_h(fit, self.bounds, both_levels, both_shares, deviate),
            size,
            confidence,
        )

    def mean_life(self, levels: Floats, confidence: float) -> Bounded:
        estimate_h = mean_bounds_h(self.fit, "wald", levels, np.zeros(1))
        lower_h, upper_h = self._widest(
            lambda fit, deviate: mean_bounds_h(fit, self.bounds, levels, deviate), 1, confidence
        )
        return Bounded(float(estimate_h[0]), float(lower_h[0]), float(upper_h[0]))

    def reliability(self, levels: Floats, time_h: Floats, confidence: float) -> Band:
        """The share still sound at each time. It is exactly 1 at time 0."""
        later = time_h > 0
        times_h = time_h[later]

        def bounds(fit: Fit, deviate: Floats) -> Floats:
            z = standardised_bounds(fit, self.bounds, levels, np.tile(times_h, 2), -deviate)
            return 1 - fit.distribution.family.cdf(z)

        band = np.ones((3, len(time_h)))
        band[0, later] = 1 - self.fit.distribution.family.cdf(self.fit.standardised(levels, times_h))
        band[1:, later] = self._widest(bounds, len(times_h), confidence)
        return band[0], band[1], band[2]

    def prediction_lower_h(self, temperature_c: float, confidence: float) -> float:
        """The time that one more specimen outlasts with probability `confidence`."""
        levels = self.levels_at(temperature_c)
        return min(prediction_lower_h(fit, self.bounds, levels, confidence) for fit in self.fits)

    def _widest(
        self, bounds: Callable[[Fit, Floats], Floats], size: int, confidence: float
    ) -> tuple[Floats, Floats]:
        deviate = np.repeat([-1.0, 1.0], size) * special.ndtri(confidence)
        found = np.array([bounds(fit, deviate) for fit in self.fits])
        return found[:, :size].min(axis=0), found[:, size:].max(axis=0)
