"""Profile bounds on a life: the lives at which the best fit is just significantly worse."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from elastolife.models.life import OPEN_BEYOND, Floats
from elastolife.models.paths.fit import at_ratio
from elastolife.models.paths.surface import EXPONENT, OFFSET, SATURATION, SLOPE, START, Surface
from elastolife.models.readings.least_squares import Solution, minimise
from elastolife.models.readings.precision import Precision


@dataclass(frozen=True)
class Profile:
    """The weighted sum of squares along ln(life), at the restricted-likelihood variances."""

    surface: Surface
    precision: Precision
    likeliest: Floats
    margin: float

    @cached_property
    def centre(self) -> Solution:
        surface = self.surface
        return at_ratio(
            surface.cells, surface.linearise, self.precision.ratio, self.likeliest, *surface.bounds
        )

    def gradient(self, inverse_temperature: float) -> Floats:
        """Of ln(life), by the free parameters."""
        surface, parameters = self.surface, self.likeliest
        crossing = surface.crossing(parameters, self.margin)
        gradient = surface.crossing_gradient(parameters, self.margin, crossing)
        gradient[:START] = (
            1.0,
            inverse_temperature,
            -surface.log_life(parameters, inverse_temperature, self.margin),
        )
        return np.asarray(gradient[surface.free] / parameters[EXPONENT])

    def bound(self, inverse_temperature: float, t_value: float, side: int) -> float:
        """ln(life) below (side -1) or above (+1) the estimate at which the profile t reaches `t_value`."""
        if side > 0 and self._t_of_never < t_value:
            return math.inf
        surface, best = self.surface, self.centre.parameters
        if not math.isfinite(surface.crossing(best, self.margin)):
            best = self.likeliest
        middle, gradient = (
            surface.log_life(best, inverse_temperature, self.margin),
            self.gradient(inverse_temperature),
        )
        drift = np.zeros(len(best))
        drift[surface.free] = self.precision.covariance @ gradient
        variance = float(drift[surface.free] @ gradient)
        drift *= side / variance
        inside, t_inside, outside, t_outside = 0.0, 0.0, math.inf, math.inf
        distance = min(t_value * math.sqrt(variance), 1.0)
        for _ in range(40):
            solution = self._held_at(
                middle + side * distance, inverse_temperature, best + drift * (distance - inside), best
            )
            t_here = self._t(solution)
            if abs(t_here - t_value) < 2e-3 * t_value:
                return middle + side * distance * t_value / t_here
            if t_here < t_value:
                drift = (solution.parameters - best) / (distance - inside)
                rise = max((t_here - t_inside) / (distance - inside), 1e-9)
                inside, t_inside, best = distance, t_here, solution.parameters
                distance += min((t_value - t_here) / rise, 1 + distance)
            else:
                outside, t_outside = distance, t_here
            if inside > OPEN_BEYOND or outside - inside < 1e-4 * inside:
                break
            if distance >= outside:
                share = (t_value - t_inside) / (t_outside - t_inside)
                distance = inside + (outside - inside) * min(max(share, 0.1), 0.99)
        return middle + side * outside

    def _t(self, solution: Solution) -> float:
        return math.sqrt(max(solution.squares - self.centre.squares, 0.0) / self.precision.error.value)

    def _held_at(
        self, log_life: float, inverse_temperature: float, guess: Floats, fallback: Floats
    ) -> Solution:
        """The best fit with this life, which fixes the offset once the other parameters are chosen."""
        surface, ratio = self.surface, self.precision.ratio

        def problem(trial: Floats) -> Floats | None:
            crossing = surface.crossing(trial, self.margin)
            if not math.isfinite(crossing):
                return None
            parameters = trial.copy()
            parameters[OFFSET] = trial[EXPONENT] * log_life - crossing - trial[SLOPE] * inverse_temperature
            offset_by = -surface.crossing_gradient(trial, self.margin, crossing)
            offset_by[SLOPE], offset_by[EXPONENT] = -inverse_temperature, log_life
            columns = surface.linearise(parameters)
            columns[:, :-1] += columns[:, OFFSET, None] * offset_by
            return surface.cells.whiten(columns, ratio)

        lowest, highest = (bounds.copy() for bounds in surface.bounds)
        lowest[OFFSET] = highest[OFFSET] = 0.0
        solution = minimise(problem, guess, lowest, highest, 1e-5, steps=60)
        if solution.converged:
            return solution
        return min(
            solution, minimise(problem, fallback, lowest, highest, 1e-5, 60), key=lambda one: one.squares
        )

    @cached_property
    def _t_of_never(self) -> float:
        return self.t_of_plateau(reaching=False) if self.surface.path.has_plateau else math.inf

    def t_of_plateau(self, *, reaching: bool) -> float:
        """The profile t of the best fit whose plateau lies beyond the limit, or short of it."""
        surface, best = self.surface, self.centre.parameters
        level = surface.cells.scale.fitted(surface.limit_value(best))
        lowest, highest = (bounds.copy() for bounds in surface.bounds)
        assert surface.path.saturation_at is not None
        at_limit = surface.path.saturation_at(level - surface.data.sign * self.margin, surface.form(best))
        (highest if reaching else lowest)[SATURATION] = min(at_limit, highest[SATURATION])
        return self._t(
            at_ratio(surface.cells, surface.linearise, self.precision.ratio, best, lowest, highest)
        )
