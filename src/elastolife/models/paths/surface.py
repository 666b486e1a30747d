"""A path over time and temperature, as a function of its parameters.

    w = γ ln t − offset − slope · inverse_temperature − Σ coefficient · covariate

is linear in all of them but the start and the plateau, which keeps the likelihood close to a paraboloid
even when the readings barely move. A parameter that the path lacks, or that is known, has equal bounds, as
the slope has in a study of one oven.
"""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from elastolife.models.life import Floats
from elastolife.models.paths.shapes import MeanAndSlopes, Path, ShapeParameters
from elastolife.models.readings.cells import CellMeans
from elastolife.models.readings.prepared import PreparedReadings

OFFSET, SLOPE, EXPONENT, START, SATURATION = range(5)
COEFFICIENTS = slice(5, None)
_UNAGED_PROGRESS = -300.0
_MOST_PROGRESS = 40.0


@dataclass(frozen=True)
class Surface:
    data: PreparedReadings
    cells: CellMeans
    path: Path

    @cached_property
    def bounds(self) -> tuple[Floats, Floats]:
        """Far outside anything physical: a fit that ends on one has no maximum."""
        known, mean = self.data.known_start, self.cells.mean
        if not self.path.has_start:
            start = (0.0, 0.0)
        elif known is not None:
            start = (self.cells.scale.fitted(known),) * 2
        else:
            start = (mean.min() - 10, mean.max() + 10)
        exponent = (self.path.exponent,) * 2 if self.path.exponent else (0.01, 20.0)
        saturation = (0.0, 1e3 if self.path.has_plateau else 0.0)
        slope = (-50.0, 50.0) if len(self.data.readings.ovens_c) > 1 else (0.0, 0.0)
        coefficients = [(-50.0, 50.0)] * self.cells.covariates.shape[1]
        lowest, highest = np.array([(-100.0, 100.0), slope, exponent, start, saturation, *coefficients]).T
        return lowest, highest

    @cached_property
    def free(self) -> list[int]:
        return [index for index, (low, high) in enumerate(zip(*self.bounds, strict=True)) if low < high]

    @cached_property
    def progress_design(self) -> Floats:
        return np.column_stack([-1.0 * self.cells.aged, -self.cells.inverse_temperature, self.cells.log_time])

    def form(self, parameters: Floats) -> ShapeParameters:
        return ShapeParameters(float(parameters[START]), float(parameters[SATURATION]), self.data.sign)

    def log_progress(self, parameters: Floats) -> Floats:
        """w at each point."""
        progress = self.progress_design @ parameters[:START]
        if len(parameters) > COEFFICIENTS.start:
            progress -= self.cells.covariates @ parameters[COEFFICIENTS]
        return np.where(self.cells.aged, progress, _UNAGED_PROGRESS)

    def course(self, log_progress: Floats, parameters: Floats) -> MeanAndSlopes:
        return self.path.course(np.minimum(log_progress, _MOST_PROGRESS), self.form(parameters))

    def linearise(self, parameters: Floats) -> Floats:
        """At each point, the mean's derivative by each parameter and then the residual."""
        course = self.course(self.log_progress(parameters), parameters)
        columns = np.empty((len(course.mean), len(parameters) + 1))
        columns[:, :START] = course.by_progress[:, None] * self.progress_design
        columns[:, START] = course.by_start
        columns[:, SATURATION] = course.by_saturation
        if len(parameters) > COEFFICIENTS.start:
            columns[:, COEFFICIENTS.start : -1] = -course.by_progress[:, None] * self.cells.covariates
        columns[:, -1] = self.cells.mean - course.mean
        return columns

    def start_value(self, parameters: Floats) -> float:
        """The initial value in the property's unit. The power path has none of its own."""
        if self.path.has_start:
            return float(self.cells.scale.value(parameters[START]))
        return self.data.observed_start or 0.0

    def limit_value(self, parameters: Floats) -> float:
        return self.data.limit.level(self.start_value(parameters))

    def crossing(self, parameters: Floats, margin: float = 0.0) -> float:
        """w where the mean is `margin` short of the limit: -inf if it starts there, +inf if it never is."""
        sign, form = self.data.sign, self.form(parameters)
        level = self.cells.scale.fitted(self.limit_value(parameters)) - sign * margin
        if self.path.has_start and sign * (level - form.start) <= 0:
            return -math.inf
        progress = self.path.progress_at(level, form)
        return math.log(progress) if progress > 0 else math.inf

    def crossing_gradient(self, parameters: Floats, margin: float, crossing: float) -> Floats:
        """By every parameter, from mean(w, parameters) = limit(parameters) − margin."""
        course = self.course(np.asarray(crossing), parameters)
        scale, nudged = self.cells.scale, parameters.copy()
        nudged[START] += 1e-6
        limit_by_start = (
            scale.fitted(self.limit_value(nudged)) - scale.fitted(self.limit_value(parameters))
        ) / 1e-6
        by_progress = float(course.by_progress) or 1e-30
        by_start, by_saturation = limit_by_start - float(course.by_start), -float(course.by_saturation)
        gradient = np.zeros(len(parameters))
        gradient[START], gradient[SATURATION] = by_start / by_progress, by_saturation / by_progress
        return gradient

    def log_life(self, parameters: Floats, inverse_temperature: float, margin: float = 0.0) -> float:
        """On the cells' centred time scale, where every covariate is 0."""
        reached = (
            self.crossing(parameters, margin) + parameters[OFFSET] + parameters[SLOPE] * inverse_temperature
        )
        return float(reached / parameters[EXPONENT])
