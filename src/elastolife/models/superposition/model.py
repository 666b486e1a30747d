"""The life that a master curve gives: where it crosses the limit, carried to another temperature."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy.special import fdtrc

from elastolife.models.life import OPEN_BEYOND, Bounded, Floats, NotEstimable
from elastolife.models.readings.cells import cell_means
from elastolife.models.readings.lack_of_fit import LinearisedFit
from elastolife.models.readings.prepared import PreparedReadings
from elastolife.models.readings.sample import Limit
from elastolife.models.readings.variance import restricted_ratio
from elastolife.models.regression import Test
from elastolife.models.superposition.master import REACH, Master, curves_overlap, free_shifts
from elastolife.models.superposition.resampling import Resamples, resample


@dataclass(frozen=True)
class Superposition:
    data: PreparedReadings
    master: Master
    resamples: Resamples | None = None

    @property
    def start(self) -> float:
        """The unaged value or, with none, the master curve's first."""
        known, master = self.data.observed_start, self.master
        first = master.cells.scale.value(master.spline.basis(master.spline.knots[:1]) @ master.parameters[2:])
        return float(first[0]) if known is None else known

    def limit_value(self, start_error: float = 0.0) -> float:
        return self.data.limit.level((self.data.observed_start or 0.0) + start_error)

    @cached_property
    def crossing(self) -> float:
        """ln(reduced time) at the limit, on the cells' centred scale."""
        level = np.array([self.limit_value() / self.master.cells.scale.unit])
        return float(self.master.spline.crossing(self.master.parameters[None, 2:], level, self.data.sign)[0])

    def estimate_h(self, temperature_c: float) -> float:
        log_life = self.crossing - self.log_acceleration(temperature_c) + self.master.cells.scale.log_time_h
        return math.exp(min(log_life, 700.0))

    def log_acceleration(self, temperature_c: float) -> float:
        """Relative to the law's middle temperature."""
        return float(self.master.law.log_acceleration(self.master.parameters, np.array([temperature_c]))[0])

    def life(self, temperature_c: float, confidence: float) -> Bounded:
        estimate_h = self.estimate_h(temperature_c)
        if self.resamples is None:
            return Bounded(estimate_h)
        lower_h, upper_h = (
            self._bound_h(self._crossings, temperature_c, p) for p in (1 - confidence, confidence)
        )
        return Bounded(estimate_h, min(lower_h, estimate_h), max(upper_h, estimate_h))

    def prediction_lower_h(self, temperature_c: float, confidence: float) -> float | None:
        """A time that one more specimen, aged at this temperature, outlasts at this confidence."""
        if self.resamples is None:
            return None
        return self._bound_h(self._cross(self.resamples.single), temperature_c, 1 - confidence)

    def mean(self, temperature_c: float, time_h: Floats) -> Floats:
        """The master curve at a temperature."""
        master, scale = self.master, self.master.cells.scale
        log_time = np.log(time_h) - scale.log_time_h + self.log_acceleration(temperature_c)
        return scale.value(master.spline.basis(log_time) @ master.parameters[2:])

    def own_log_rates(self, ovens_c: list[float]) -> dict[float, float]:
        """How much faster than the law each of these ovens runs when shifted freely; 0 on average."""
        if not ovens_c:
            return {}
        free = dict(zip(self.master.law.ovens_c.tolist(), free_shifts(self.master), strict=True))
        off_law = np.array([free[oven_c] - self.log_acceleration(oven_c) for oven_c in ovens_c])
        return dict(zip(ovens_c, (off_law - off_law.mean()).tolist(), strict=True))

    def median_to(self, limit: Limit) -> "Superposition":
        """The same master curve, asked for the time to another limit."""
        return _within_reach(replace(self, data=replace(self.data, limit=limit)))

    def span_h(self, temperature_c: float) -> tuple[float, float]:
        """The times at this temperature that the readings cover, or that lead to the limit."""
        knots = self.master.spline.knots
        shift = self.master.cells.scale.log_time_h - self.log_acceleration(temperature_c)
        return math.exp(min(knots[0], self.crossing) + shift), math.exp(max(knots[-1], self.crossing) + shift)

    @cached_property
    def _crossings(self) -> Floats:
        return self._cross(0.0)

    def _cross(self, reading_error: Floats | float) -> Floats:
        assert self.resamples is not None
        unit = self.master.cells.scale.unit
        by_start = (self.limit_value(1e-6 * unit) - self.limit_value()) / (1e-6 * unit)
        level = self.limit_value() / unit + by_start * self.resamples.start + reading_error
        return self.master.spline.crossing(self.resamples.parameters[:, 2:], level, self.data.sign)

    def _bound_h(self, crossings: Floats, temperature_c: float, share: float) -> float:
        assert self.resamples is not None
        shifts = self.master.law.log_acceleration(self.resamples.parameters, np.array([temperature_c]))[:, 0]
        log_life = float(np.quantile(crossings - shifts, share, method="nearest"))
        distance = log_life - self.crossing + self.log_acceleration(temperature_c)
        if abs(distance) > OPEN_BEYOND:
            return 0.0 if share < 0.5 else math.inf
        return self.estimate_h(temperature_c) * math.exp(distance)


def superpose(data: PreparedReadings, master: Master) -> Superposition:
    """With no assumed shape, a life exists only where the readings all but reach the limit."""
    start, limit = data.observed_start, data.limit
    if limit.kind != "level" and start is None:
        raise NotEstimable("no_initial_value")
    if limit.kind == "fraction" and start == 0:
        raise NotEstimable("fraction_of_zero")
    model = Superposition(data, master)
    if start is not None and data.sign * (model.limit_value() - start) <= 0:
        raise NotEstimable("starts_beyond_limit")
    if not curves_overlap(master):
        raise NotEstimable("no_overlap")
    return replace(_within_reach(model), resamples=resample(master, data))


def _within_reach(model: Superposition) -> Superposition:
    if model.crossing > model.master.spline.knots[-1] + REACH:
        raise NotEstimable("master_curve_stops_short")
    if model.crossing < model.master.spline.knots[0] - REACH:
        raise NotEstimable("limit_before_first_withdrawal")
    return model


def master_trend(master: Master) -> Test:
    """F test of the master curve against a constant, on the aged withdrawal means."""
    weight = master.root_weight**2
    flat = float(weight @ (master.observed - np.average(master.observed, weights=weight)) ** 2)
    df = len(master.free) - 1
    statistic = max(flat - master.squares, 0.0) / df / max(master.squares / master.df, 1e-20)
    return Test(statistic, df, float(fdtrc(df, master.df, statistic)))


def linearised_master(data: PreparedReadings, master: Master) -> LinearisedFit:
    """The fit at the cell means, for the tests of fit. The unaged mean is a parameter of its own."""
    cells = cell_means(data, lognormal=False) if data.effect == "specimen" else master.cells
    log_time = master.log_reduced_time(master.parameters)
    columns = master.columns / master.root_weight[:, None]
    slope = master.spline.slopes(log_time) @ master.parameters[2:]
    at_withdrawals = np.zeros((len(master.cells.mean), len(master.free) + 3))
    at_withdrawals[master.cells.aged] = np.column_stack([columns[:, [*master.free, -1]], slope, log_time])
    at_points = at_withdrawals[cells.withdrawal]
    design = at_points[:, :-3] if cells.aged.all() else np.column_stack([at_points[:, :-3], ~cells.aged])
    residual = at_points[:, -3] + cells.mean - master.cells.mean[cells.withdrawal]
    ratio = restricted_ratio(cells, design, residual) if data.effect == "specimen" else master.ratio
    return LinearisedFit(cells, ratio, design, residual, at_points[:, -2], at_points[:, -1])
