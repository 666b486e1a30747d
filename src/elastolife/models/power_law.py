"""ln y = c + n ln t + m/T, where y is the size of the change. After Chung et al. (2018)."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from elastolife.models.arrhenius import hours
from elastolife.models.life import Bounded, Floats, kelvin
from elastolife.models.regression import (
    Regression,
    Test,
    added_terms,
    bend,
    regress,
    t_quantile,
    with_constant,
)


@dataclass(frozen=True)
class PowerLaw:
    design: Floats
    ln_change: Floats
    fit: Regression
    ln_threshold: float

    @classmethod
    def through(cls, temperature_c: Floats, time_h: Floats, change: Floats, threshold: float) -> "PowerLaw":
        design = with_constant(np.log(time_h), 1 / kelvin(temperature_c))
        return cls(design, np.log(change), regress(design, np.log(change)), math.log(threshold))

    @property
    def slope_k(self) -> float:
        """B = -m/n."""
        return float(-self.fit.coefficients[2] / self.fit.coefficients[1])

    def change(self, temperature_c: float, time_h: Floats) -> Floats:
        constant, exponent, inverse = self.fit.coefficients
        return np.asarray(np.exp(constant + inverse / kelvin(temperature_c)) * time_h**exponent)

    def estimate_h(self, temperature_c: float) -> float:
        return hours(self._ln_life(temperature_c))

    def own_time_h(self, oven_c: float, rows: NDArray[np.bool_]) -> float:
        """The life in one oven by its own `rows`, with the exponent of all."""
        return hours(
            self._ln_life(oven_c) - float(self.fit.residuals[rows].mean() / self.fit.coefficients[1])
        )

    def life(self, temperature_c: float, confidence: float) -> Bounded:
        return self._crossings(temperature_c, confidence, own_variance=0.0)

    def single_lower_h(self, temperature_c: float, confidence: float) -> float | None:
        """The lower prediction bound for one new result."""
        return self._crossings(temperature_c, confidence, own_variance=1.0).lower_h

    def lack_of_fit(self) -> Test | None:
        """Whether the exponent changes as ageing goes on, or with temperature."""
        ln_time, inverse = (self.design[:, 1:] - self.design[:, 1:].mean(axis=0)).T
        bent = (self.ln_change - self.fit.residuals) ** 2
        # A bend in the Arrhenius line is another matter, with a test of its own.
        allowed = np.column_stack([self.design, inverse**2]) if len(np.unique(inverse)) > 2 else self.design
        both = added_terms(allowed, np.column_stack([bent, ln_time * inverse]), self.ln_change)
        return both or added_terms(allowed, ln_time * inverse, self.ln_change)

    def bend(self) -> Test | None:
        """Whether the cool ovens age faster than a straight Arrhenius line would have it."""
        return bend(self.design, self.design[:, 2], self.ln_change, +1)

    def _ln_life(self, temperature_c: float) -> float:
        constant, exponent, inverse = self.fit.coefficients
        return float((self.ln_threshold - constant - inverse / kelvin(temperature_c)) / exponent)

    def _crossings(self, temperature_c: float, confidence: float, own_variance: float) -> Bounded:
        """Fieller: the steps d from the estimate at which (n d)² = t² Var(mean at that time)."""
        centre = self._ln_life(temperature_c)
        if self.fit.deviation is None:
            return Bounded(hours(centre))
        scale = (t_quantile(confidence, self.fit.df) * self.fit.deviation) ** 2
        at_centre = np.array([1.0, centre, 1 / float(kelvin(temperature_c))]) @ self.fit.root
        per_step = self.fit.root[1]
        a = float(self.fit.coefficients[1] ** 2 - scale * per_step @ per_step)
        b = float(scale * at_centre @ per_step)
        c = float(scale * (own_variance + at_centre @ at_centre))
        if a <= 0:
            return Bounded(hours(centre), 0.0, math.inf)
        reach = math.sqrt(b * b + a * c)
        return Bounded(hours(centre), hours(centre + (b - reach) / a), hours(centre + (b + reach) / a))
