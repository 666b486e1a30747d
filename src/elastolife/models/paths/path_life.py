"""The life that one fitted path gives, at any percentile, with its bounds.

B10 is the time by which a tenth of the specimens read beyond the limit. The uncertainty of the curve
comes from its profile; that of each variance is added to it in quadrature on ln(life), each at its
own degrees of freedom (the method of variance estimates recovery).
"""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.special import chdtri, ndtri, stdtrit

from elastolife.models.life import OPEN_BEYOND, ZERO_C_IN_K, Bounded, Floats
from elastolife.models.paths.fit import PathFit
from elastolife.models.paths.profile import Profile
from elastolife.models.paths.surface import COEFFICIENTS, EXPONENT, OFFSET, SATURATION, SLOPE, START
from elastolife.models.readings.cells import INVERSE_TEMPERATURE_SCALE_K
from elastolife.models.readings.precision import Precision


@dataclass(frozen=True)
class PathLife:
    fit: PathFit
    failed_share: float = 0.5

    @cached_property
    def precision(self) -> Precision:
        surface = self.fit.surface
        columns = surface.linearise(self.fit.maximum.parameters)
        by_log_time = -self.fit.exponent * columns[:, OFFSET]
        return Precision(surface.cells, columns[:, surface.free], columns[:, -1], by_log_time)

    @cached_property
    def _z(self) -> float:
        return -float(ndtri(self.failed_share))

    @cached_property
    def _deviations(self) -> tuple[float, float]:
        """Between specimens: of the reading, on the fitted scale, and of ln(rate)."""
        if not self._z:
            return 0.0, 0.0
        return self.precision.level_deviation, math.sqrt(self.precision.rate_scatter.value)

    @cached_property
    def _profile(self) -> Profile:
        margin = self._z * self._deviations[0]
        return Profile(self.fit.surface, self.precision, self.fit.maximum.parameters, margin)

    def _head_start(self, level: float, rate: float = 0.0) -> float:
        """How much sooner in ln t a specimen fails that is worse by `level` and faster by `rate`."""
        surface, parameters = self.fit.surface, self.fit.maximum.parameters
        by_level = (surface.crossing(parameters) - surface.crossing(parameters, level)) / self.fit.exponent
        return math.copysign(math.hypot(by_level, rate), by_level or rate)

    @cached_property
    def _percentile_shift(self) -> float:
        level, rate = self._deviations
        if not self._z:
            return 0.0
        maximum = self.fit.maximum
        likeliest = level * math.sqrt(maximum.variance * (1 + maximum.ratio) / self.precision.scatter.value)
        return self._head_start(self._z * likeliest, self._z * rate)

    @cached_property
    def _log_life_h(self) -> float:
        """At the cells' middle temperature."""
        surface = self.fit.surface
        median = surface.log_life(self.fit.maximum.parameters, 0.0) + surface.cells.scale.log_time_h
        return median - self._percentile_shift if math.isfinite(median) else median

    @property
    def obstacle(self) -> str | None:
        """Why there is no life, if there is none."""
        if math.isfinite(self._log_life_h):
            return None
        return "levels_off" if self._log_life_h > 0 else "starts_beyond_limit"

    def surely_levels_off(self) -> bool:
        """The readings rule out a plateau beyond the limit, at 99.9 %."""
        if not (self.fit.surface.path.has_plateau and self.precision.gives_bounds):
            return False
        df = self.precision.variances(np.equal(self.fit.surface.free, SATURATION).astype(float))[0].df
        return self._profile.t_of_plateau(reaching=True) > float(stdtrit(df, 0.999))

    def estimate_h(self, temperature_c: float) -> float:
        inverse_k = 1 / (temperature_c + ZERO_C_IN_K) - self.fit.surface.cells.scale.inverse_k
        return math.exp(
            min(max(self._log_life_h + self.fit.activation_temperature_k * inverse_k, -300.0), 300.0)
        )

    def life(self, temperature_c: float, confidence: float) -> Bounded:
        lower_h, upper_h = (self.bound_h(temperature_c, confidence, side) for side in (-1, 1))
        return Bounded(self.estimate_h(temperature_c), lower_h, upper_h)

    def bound_h(self, temperature_c: float, confidence: float, side: int) -> float | None:
        """The lower (side -1) or the upper (+1) bound."""
        if not self.precision.gives_bounds:
            return None
        surface, profile, parameters = self.fit.surface, self._profile, self.fit.maximum.parameters
        inverse_temperature = float(surface.cells.scale.centred_inverse_temperature(temperature_c))
        middle = surface.log_life(parameters, inverse_temperature, profile.margin)
        if not math.isfinite(middle):
            return 0.0 if side < 0 else math.inf
        modelled, *left_out = self.precision.variances(profile.gradient(inverse_temperature))
        end = profile.bound(inverse_temperature, float(stdtrit(modelled.df, confidence)), side)
        widths = [max(side * (end - middle), 0.0), *self._percentile_widths(confidence, side)]
        widths += [float(stdtrit(max(part.df, 1), confidence)) * math.sqrt(part.value) for part in left_out]
        level, rate = (self._z * deviation for deviation in self._deviations)
        centre = (
            middle + self._head_start(level) - self._head_start(level, rate) + surface.cells.scale.log_time_h
        )
        width = math.hypot(*widths)
        if width > OPEN_BEYOND:
            return 0.0 if side < 0 else math.inf
        bound_h = math.exp(min(centre + side * width, 300.0))
        return (min if side < 0 else max)(bound_h, self.estimate_h(temperature_c))

    def _percentile_widths(self, confidence: float, side: int) -> list[float]:
        """How far the percentile moves when each standard deviation is at its own bound."""
        if not self._z:
            return []
        level, rate = (self._z * deviation for deviation in self._deviations)
        tail = confidence if side * self._z < 0 else 1 - confidence
        level_by, rate_by = (
            math.sqrt(part.df / chdtri(part.df, tail))
            for part in (self.precision.scatter, self.precision.rate_scatter)
        )
        moved = self._head_start(level * level_by, rate), self._head_start(level, rate * rate_by)
        return [abs(shift - self._head_start(level, rate)) for shift in moved]

    def prediction_lower_h(self, temperature_c: float, confidence: float) -> float | None:
        """A time that one more specimen, aged at this temperature, outlasts at this confidence."""
        median = PathLife(self.fit) if self._z else self
        lower_h, precision = median.bound_h(temperature_c, confidence, -1), self.precision
        if not lower_h:
            return lower_h
        level = float(stdtrit(precision.scatter.df, confidence)) * precision.level_deviation
        rate = float(stdtrit(precision.rate_scatter.df, confidence)) * math.sqrt(precision.rate_scatter.value)
        estimate_h = median.estimate_h(temperature_c)
        return estimate_h * math.exp(
            -math.hypot(math.log(estimate_h / lower_h), self._head_start(level, rate))
        )

    def standard_errors(self) -> dict[str, float]:
        """Of B, γ, the initial value and the first covariate's coefficient, where they were fitted."""
        fit, surface = self.fit, self.fit.surface
        parameters = fit.maximum.parameters
        unit = np.eye(len(parameters))

        def over_exponent(index: int) -> Floats:
            return np.asarray(
                (unit[index] - parameters[index] / fit.exponent * unit[EXPONENT]) / fit.exponent
            )

        by_start = fit.initial_value if surface.path.lognormal else surface.cells.scale.unit
        gradients: dict[str, tuple[int, Floats]] = {
            "slope_k": (SLOPE, INVERSE_TEMPERATURE_SCALE_K * over_exponent(SLOPE)),
            "exponent": (EXPONENT, unit[EXPONENT]),
            "initial": (START, by_start * unit[START]),
        }
        if len(fit.coefficients):
            gradients["coefficient"] = COEFFICIENTS.start, over_exponent(COEFFICIENTS.start)
        return {
            name: math.sqrt(sum(part.value for part in self.precision.variances(gradient[surface.free])))
            for name, (index, gradient) in gradients.items()
            if index in surface.free and self.precision.gives_bounds
        }
