"""One path fitted to every reading by maximum likelihood."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

import numpy as np

from elastolife.models.life import Floats, NotEstimable
from elastolife.models.paths.shapes import ShapeParameters
from elastolife.models.paths.surface import COEFFICIENTS, EXPONENT, OFFSET, SATURATION, SLOPE, START, Surface
from elastolife.models.readings.cells import INVERSE_TEMPERATURE_SCALE_K, CellMeans
from elastolife.models.readings.least_squares import Solution, minimise
from elastolife.models.readings.prepared import PreparedReadings
from elastolife.models.readings.sample import Limit
from elastolife.models.readings.variance import likeliest_ratio, log_likelihood


@dataclass(frozen=True)
class Maximum:
    parameters: Floats
    ratio: float
    """The random effect's variance over the error's."""
    variance: float
    """The error's, on the fitted scale."""
    log_likelihood: float
    converged: bool


@dataclass(frozen=True)
class PathFit:
    """The best that a path can do. It describes the readings only if it `has_maximum`."""

    surface: Surface
    maximum: Maximum

    @property
    def parameter_count(self) -> int:
        return len(self.surface.free) + (1 if self.surface.cells.effect == "none" else 2)

    @property
    def aic(self) -> float:
        return 2 * self.parameter_count - 2 * self.maximum.log_likelihood

    @property
    def has_maximum(self) -> bool:
        surface, parameters = self.surface, self.maximum.parameters
        lowest, highest = surface.bounds
        inside = (parameters > lowest) & (parameters < highest)
        inside[SATURATION] |= self.lost_plateau
        design = surface.linearise(parameters)[:, surface.free]
        strengths = np.linalg.svd(design, compute_uv=False)
        return bool(self.maximum.converged and inside[surface.free].all() and strengths[-1] > 1e-7)

    @property
    def lost_plateau(self) -> bool:
        """The readings show no sign of levelling off, so the path has become its limit, `drifting`."""
        return self.surface.path.has_plateau and bool(self.maximum.parameters[SATURATION] == 0)

    @property
    def correlation(self) -> float:
        return self.maximum.ratio / (1 + self.maximum.ratio)

    @property
    def exponent(self) -> float:
        return float(self.maximum.parameters[EXPONENT])

    @property
    def activation_temperature_k(self) -> float:
        return INVERSE_TEMPERATURE_SCALE_K * float(self.maximum.parameters[SLOPE]) / self.exponent

    @property
    def coefficients(self) -> Floats:
        """What one unit of each covariate adds to ln(life)."""
        return self.maximum.parameters[COEFFICIENTS] / self.exponent

    @property
    def without_covariates(self) -> PreparedReadings:
        """The readings, each at the time that would have aged it as much had its covariates been 0."""
        data, readings = self.surface.data, self.surface.data.readings
        if readings.covariates is None:
            return data
        time_h = readings.time_h * np.exp(-readings.covariates @ self.coefficients)
        return replace(data, readings=replace(readings, time_h=time_h, covariates=None))

    @property
    def initial_value(self) -> float:
        return self.surface.start_value(self.maximum.parameters)

    @property
    def limit_value(self) -> float:
        return self.surface.limit_value(self.maximum.parameters)

    @property
    def span(self) -> float | None:
        """From the start to the plateau, with its sign."""
        saturation = float(self.maximum.parameters[SATURATION])
        return self.surface.data.sign * self.surface.cells.scale.unit / saturation if saturation else None

    @property
    def intercept(self) -> float:
        """Of ln η = intercept + B/T, with η in hours."""
        surface, parameters = self.surface, self.maximum.parameters
        scale = surface.cells.scale
        factor = surface.path.printed_factor(surface.form(parameters), scale.unit)
        middle = scale.log_time_h + (float(parameters[OFFSET]) - math.log(factor)) / self.exponent
        return middle - self.activation_temperature_k * scale.inverse_k

    def mean(self, temperature_c: float, time_h: Floats) -> Floats:
        """The fitted curve in the property's unit: the median, for a lognormal path."""
        scale, parameters = self.surface.cells.scale, self.maximum.parameters
        shift = parameters[OFFSET] + parameters[SLOPE] * scale.centred_inverse_temperature(temperature_c)
        log_progress = self.exponent * (np.log(time_h) - scale.log_time_h) - shift
        return scale.value(self.surface.course(log_progress, parameters).mean)

    def own_log_rate(self, oven_c: float) -> float:
        """How much faster than the Arrhenius line one oven's readings run along the fitted shape."""
        surface, parameters = self.surface, self.maximum.parameters
        cells = surface.cells
        here = cells.aged & (cells.temperature_c == oven_c)
        log_progress, weight = surface.log_progress(parameters)[here], cells.root_count[here, None]

        def problem(log_rate: Floats) -> Floats:
            course = surface.course(log_progress + self.exponent * log_rate, parameters)
            return weight * np.column_stack(
                [self.exponent * course.by_progress, cells.mean[here] - course.mean]
            )

        return float(minimise(problem, np.zeros(1), np.array([-5.0]), np.array([5.0]), 1e-10).parameters[0])

    def to_limit(self, limit: Limit) -> "PathFit":
        return replace(self, surface=replace(self.surface, data=replace(self.surface.data, limit=limit)))


def fit_path(surface: Surface) -> PathFit:
    cells = surface.cells
    if cells.withdrawal.max() + 1 < len(surface.free) or len(np.unique(cells.time_h)) < 2:
        raise NotEstimable("too_few_points")
    if np.isnan(surface.bounds[0]).any():
        raise NotEstimable("unusable_values")
    start = min(
        _guesses(surface), key=lambda guess: float(cells.count @ surface.linearise(guess)[:, -1] ** 2)
    )
    return PathFit(surface, maximise(cells, surface.linearise, start, *surface.bounds))


def maximise(
    cells: CellMeans, linearise: Callable[[Floats], Floats], start: Floats, lowest: Floats, highest: Floats
) -> Maximum:
    """The mean and the variance ratio in turn, until neither gains."""
    solution, ratio, reached = Solution(start, math.inf, False), 0.0, -math.inf
    for _ in range(60):
        solution = at_ratio(cells, linearise, ratio, solution.parameters, lowest, highest)
        before, reached = reached, log_likelihood(cells, solution.squares, ratio)
        if reached - before < 1e-7:
            break
        better = likeliest_ratio(cells, linearise(solution.parameters)[:, -1])
        if better == ratio:
            break
        ratio = better
    variance = (solution.squares + cells.within_squares) / cells.readings
    return Maximum(solution.parameters, ratio, variance, reached, solution.converged)


def at_ratio(
    cells: CellMeans,
    linearise: Callable[[Floats], Floats],
    ratio: float,
    start: Floats,
    lowest: Floats,
    highest: Floats,
) -> Solution:
    """Generalised least squares."""
    return minimise(lambda trial: cells.whiten(linearise(trial), ratio), start, lowest, highest, 1e-10)


def _guesses(surface: Surface) -> Iterator[Floats]:
    """For a few starts and plateaus, turn the withdrawal means into w and fit a plane to that."""
    cells, sign = surface.cells, surface.data.sign
    lowest, highest = surface.bounds
    rows = np.flatnonzero(cells.aged)[:: 1 + len(cells.mean) // 200]
    mean, design = cells.mean[rows], np.column_stack([surface.progress_design, -cells.covariates])[rows]
    freshest, oldest = np.sort(sign * mean)[[0, -1]] * sign
    if START not in surface.free:
        starts = [lowest[START]]
    elif not cells.aged.all():
        starts = [cells.mean[~cells.aged].mean(), freshest - 0.02 * sign]
    else:
        starts = [freshest - sign * beyond * abs(oldest - freshest) for beyond in (0.02, 0.3)]
    for start in starts:
        saturation_at = surface.path.saturation_at
        at_oldest = saturation_at(oldest, ShapeParameters(start, 0.0, sign)) if saturation_at else 0.0
        for saturation in sorted({share * at_oldest for share in (0.3, 0.7, 0.97)}):
            form = ShapeParameters(start, saturation, sign)
            progress = np.array([surface.path.progress_at(value, form) for value in mean])
            log_progress = np.log(np.where(progress > 1e-3, progress, np.where(np.isnan(progress), 10, 1e-3)))
            weight = np.abs(surface.path.course(log_progress, form).by_progress) + 1e-9
            plane = np.linalg.lstsq(design * weight[:, None], log_progress * weight)[0]
            exponent = surface.path.exponent or min(max(plane[EXPONENT], 0.1), 3.0)
            rest = (log_progress - exponent * design[:, EXPONENT]) * weight
            offset, slope, *others = np.linalg.lstsq(np.delete(design, EXPONENT, 1) * weight[:, None], rest)[
                0
            ]
            yield np.clip([offset, slope, exponent, start, saturation, *others], lowest, highest)
