"""The Arrhenius line, ln t = a + B/T (t in hours, T in kelvin), fitted or with its slope given."""

import math
from dataclasses import dataclass

import numpy as np

from elastolife.models.life import Bounded, Floats, NotEstimable, kelvin
from elastolife.models.regression import Regression, Test, bend, regress, t_quantile, with_constant


def hours(ln_h: float) -> float:
    """exp, kept inside what a float holds."""
    return math.exp(min(max(ln_h, -700.0), 700.0))


def _design(temperature_c: float | Floats) -> Floats:
    return with_constant(np.atleast_1d(1 / kelvin(temperature_c)))


@dataclass(frozen=True)
class ArrheniusLine:
    """Least squares on one point an oven. Bounds are Student's t on the line, n - 2 degrees of freedom."""

    temperature_c: Floats
    ln_time: Floats
    fit: Regression

    @classmethod
    def through(cls, temperature_c: Floats, ln_time: Floats) -> "ArrheniusLine":
        if len(temperature_c) < 2:
            raise NotEstimable("one_temperature")
        return cls(temperature_c, ln_time, regress(_design(temperature_c), ln_time))

    @property
    def intercept(self) -> float:
        return float(self.fit.coefficients[0])

    @property
    def slope_k(self) -> float:
        return float(self.fit.coefficients[1])

    def estimate_h(self, temperature_c: float) -> float:
        return hours(self.intercept + self.slope_k / float(kelvin(temperature_c)))

    def life(self, temperature_c: float, confidence: float) -> Bounded:
        return self._bounded(temperature_c, confidence, own_variance=0.0)

    def single_lower_h(self, temperature_c: float, confidence: float) -> float | None:
        """The lower prediction bound for one new result."""
        return self._bounded(temperature_c, confidence, own_variance=1.0).lower_h

    def bend(self) -> Test | None:
        """Whether the points curve toward a shorter life at the cool end."""
        return bend(_design(self.temperature_c), 1 / kelvin(self.temperature_c), self.ln_time, -1)

    def _bounded(self, temperature_c: float, confidence: float, own_variance: float) -> Bounded:
        x = _design(temperature_c)[0]
        centre = float(x @ self.fit.coefficients)
        if self.fit.deviation is None:
            return Bounded(hours(centre))
        error = self.fit.deviation * math.sqrt(own_variance + self.fit.leverage(x))
        reach = t_quantile(confidence, self.fit.df) * error
        return Bounded(hours(centre), hours(centre - reach), hours(centre + reach))


@dataclass(frozen=True)
class GivenSlope:
    """ln t = a + B/T + c T. B is given, or c = -ln(Q10)/10; only a is fitted, and there are no bounds."""

    slope_k: float = 0.0
    per_kelvin: float = 0.0
    intercept: float = 0.0

    @classmethod
    def of_q10(cls, q10: float) -> "GivenSlope":
        return cls(per_kelvin=-math.log(q10) / 10)

    def through(self, temperature_c: Floats, ln_time: Floats) -> "GivenSlope":
        return GivenSlope(self.slope_k, self.per_kelvin, float(np.mean(ln_time - self.shape(temperature_c))))

    def estimate_h(self, temperature_c: float) -> float:
        return hours(self.intercept + float(self.shape(temperature_c)))

    def life(self, temperature_c: float, confidence: float) -> Bounded:
        return Bounded(self.estimate_h(temperature_c))

    def acceleration(self, oven_c: float, service_c: float) -> float:
        return hours(float(self.shape(service_c) - self.shape(oven_c)))

    def local_slope_k(self, temperature_c: float | Floats) -> Floats:
        """The slope on an Arrhenius plot at a temperature. Under a Q10 it grows with temperature."""
        return self.slope_k - self.per_kelvin * kelvin(temperature_c) ** 2

    def shape(self, temperature_c: float | Floats) -> Floats:
        """ln t, less the intercept."""
        return self.slope_k / kelvin(temperature_c) + self.per_kelvin * kelvin(temperature_c)


def common_slope_k(groups: list[tuple[Floats, Floats]]) -> float:
    """The slope of parallel lines through groups of (temperatures, ln times)."""
    spread = product = 0.0
    for temperature_c, ln_time in groups:
        if len(temperature_c) > 1:
            x = 1 / kelvin(temperature_c)
            spread += float(np.sum((x - x.mean()) ** 2))
            product += float((x - x.mean()) @ ln_time)
    if spread == 0:
        raise NotEstimable("one_temperature")
    return product / spread
