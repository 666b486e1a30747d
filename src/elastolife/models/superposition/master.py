"""The master curve and its shift law, fitted together to the withdrawal means by least squares."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from elastolife.models.life import Floats, NotEstimable
from elastolife.models.readings.cells import CellMeans, cell_means
from elastolife.models.readings.least_squares import minimise
from elastolife.models.readings.prepared import PreparedReadings
from elastolife.models.superposition.shifts import ShiftLaw
from elastolife.models.superposition.spline import Spline

MOST_KNOTS = 9
REACH = math.log(1.5)
"""In ln t: how far the master curve is carried over a gap between ovens, or beyond its readings."""
_TRIAL_SLOPES_K = np.arange(-6000.0, 36001.0, 1500.0)


@dataclass(frozen=True)
class Master:
    """`parameters` are the law's two, then the spline's. Values are on the cells' fitted scale."""

    cells: CellMeans
    law: ShiftLaw
    spline: Spline
    parameters: Floats
    ratio: float = 0.0
    """The withdrawal effect's variance over the error's, which sets the means' weights."""

    @cached_property
    def temperature_c(self) -> Floats:
        return self.cells.temperature_c[self.cells.aged]

    @cached_property
    def observed(self) -> Floats:
        return self.cells.mean[self.cells.aged]

    @cached_property
    def root_weights(self) -> Floats:
        """Of every withdrawal, the unaged one too."""
        return self.cells.whiten(np.ones((len(self.cells.mean), 1)), self.ratio)[:, 0]

    @cached_property
    def root_weight(self) -> Floats:
        return self.root_weights[self.cells.aged]

    @property
    def free(self) -> list[int]:
        return [*range(self.law.size), *range(2, len(self.parameters))]

    @property
    def df(self) -> int:
        return len(self.observed) - len(self.free)

    def log_reduced_time(self, parameters: Floats) -> Floats:
        return self.cells.log_time[self.cells.aged] + self.law.log_acceleration(
            parameters, self.temperature_c
        )

    def linearise(self, parameters: Floats, observed: Floats) -> Floats:
        """Weighted [derivatives | residual] at the aged withdrawals, for one fit or a stack of them."""
        log_time, coefficients = self.log_reduced_time(parameters), parameters[..., 2:, None]
        basis = self.spline.basis(log_time)
        by_shift = (self.spline.slopes(log_time) @ coefficients) * self.law.derivatives(
            parameters, self.temperature_c
        )
        columns = np.concatenate([by_shift, basis, observed[..., None] - basis @ coefficients], axis=-1)
        return np.asarray(columns * self.root_weight[:, None])

    @cached_property
    def columns(self) -> Floats:
        return self.linearise(self.parameters, self.observed)

    @property
    def squares(self) -> float:
        return float(self.columns[:, -1] @ self.columns[:, -1])

    @property
    def pure_variance(self) -> float:
        """Of the readings within a withdrawal; 0 if there is one in each."""
        spare = self.cells.readings - len(self.cells.mean)
        return self.cells.within_squares / spare if spare else 0.0


def fit_master(data: PreparedReadings, shift: str = "arrhenius") -> Master:
    """The spline has as many knots as the withdrawals can pay for, by small-sample AIC."""
    by_withdrawal = replace(data, readings=replace(data.readings, specimen=None), effect="withdrawal")
    cells, law = cell_means(by_withdrawal, lognormal=False), ShiftLaw(shift, data.readings.ovens_c)
    withdrawals = int(cells.aged.sum())
    if len(law.ovens_c) <= law.size:
        raise NotEstimable("too_few_for_wlf")
    if withdrawals < max(law.size + 4, 2 * len(law.ovens_c)) or len(np.unique(cells.time_h[cells.aged])) < 2:
        raise NotEstimable("too_few_points")
    blank = Master(cells, law, Spline(np.zeros(3)), np.zeros(5))
    rough = min((_shifted(blank, law.arrhenius(slope_k), 3) for slope_k in _TRIAL_SLOPES_K), key=_aic)
    rough = _refined(rough)
    sizes = _sizes(withdrawals)
    master = min((_refined(_shifted(rough, rough.parameters[:2], size)) for size in sizes), key=_aic)
    if master.pure_variance and np.ptp(cells.count):
        excess = master.squares / master.df / master.pure_variance - 1
        master = replace(master, ratio=max(excess, 0.0) / float(cells.count.mean()))
    return _refined(_shifted(master, master.parameters[:2], len(master.spline.knots)))


def _sizes(withdrawals: int) -> range:
    """Three knots are all but an assumed shape, and serve only where the withdrawals are few."""
    most = min(max(withdrawals // 3, 3), MOST_KNOTS)
    return range(min(most, 4), most + 1)


def curves_overlap(master: Master) -> bool:
    """Curves that share no values can be slid anywhere. Each parameter of the law needs a pair that do."""
    log_time = master.log_reduced_time(master.parameters)
    spans = sorted(
        (own.min(), own.max()) for own in (log_time[master.temperature_c == t] for t in master.law.ovens_c)
    )
    starts, ends = np.array(spans).T
    return bool(np.sum(starts[1:] - np.maximum.accumulate(ends)[:-1] <= REACH) >= master.law.size)


def free_shifts(master: Master) -> Floats:
    """Each oven's ln(acceleration) when it alone decides where its curve lies on the master curve."""
    master = _shifted(master, master.parameters[:2], _sizes(len(master.observed))[-1])
    ovens = master.temperature_c[:, None] == master.law.ovens_c
    log_time = master.log_reduced_time(master.parameters)
    count = ovens.shape[1]

    def problem(trial: Floats) -> Floats:
        moved, coefficients = log_time + ovens @ trial[:count], trial[count:]
        basis, slope = master.spline.basis(moved), master.spline.slopes(moved) @ coefficients
        columns = np.column_stack([ovens * slope[:, None], basis, master.observed - basis @ coefficients])
        return np.asarray(columns * master.root_weight[:, None])

    start = np.concatenate([np.zeros(count), master.parameters[2:]])
    reach = np.concatenate([np.full(count, 3.0), np.full(len(start) - count, np.inf)])
    reach[count // 2] = 0.0
    moves = minimise(problem, start, -reach, reach, 1e-10).parameters[:count]
    return np.asarray(master.law.log_acceleration(master.parameters, master.law.ovens_c) + moves)


def _shifted(master: Master, shift: Floats, size: int) -> Master:
    """The best spline of this size for a given shift."""
    log_time = master.log_reduced_time(shift)
    spline = Spline.spanning(log_time, size)
    weight = master.root_weight
    coefficients = np.linalg.lstsq(spline.basis(log_time) * weight[:, None], master.observed * weight)[0]
    return replace(master, spline=spline, parameters=np.concatenate([shift, coefficients]))


def _refined(master: Master) -> Master:
    unbounded = np.full(len(master.spline.knots), np.inf)
    least, most = master.law.bounds
    lowest, highest = np.concatenate([least, -unbounded]), np.concatenate([most, unbounded])
    solution = minimise(
        lambda trial: master.linearise(trial, master.observed), master.parameters, lowest, highest, 1e-10
    )
    return replace(master, parameters=solution.parameters)


def _aic(master: Master) -> float:
    points, size = len(master.observed), len(master.free) + 1
    return points * math.log(master.squares + 1e-20) + 2 * size * points / max(points - size - 1, 0.5)
