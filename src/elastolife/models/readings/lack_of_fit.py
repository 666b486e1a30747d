"""Fitted curves against the withdrawal means, allowing for a withdrawal effect.

Specimens that are withdrawn together err together, so the scatter among them is no yardstick for how
far their mean may lie from the curve. The yardstick is the scatter of the means about curves that
are free to take another shape, and another rate and shape in each oven. The test asks whether that
freedom explains more than its share: it finds a systematic misfit and lets a random one pass.
"""

from dataclasses import dataclass

import numpy as np
from scipy.special import fdtrc, stdtr

from elastolife.models.life import Floats
from elastolife.models.readings.cells import CellMeans
from elastolife.models.readings.precision import regress_out
from elastolife.models.readings.sample import numbered, sums
from elastolife.models.regression import Test

LEAST_DF = 3
LOG_TOLERANCE = 0.02
"""Of the change seen. A rig resolves departures far too small to matter to a life."""


@dataclass(frozen=True)
class LinearisedFit:
    """Any fit, linearised at the cell means."""

    cells: CellMeans
    ratio: float
    design: Floats
    residual: Floats
    by_log_time: Floats
    log_reduced_time: Floats
    """ln t, shifted to one temperature. Its value at an unaged point is not used."""


def lack_of_fit(curves: LinearisedFit, *, free_shape: bool = True, logged: bool = False) -> Test | None:
    """An F test, or None with too few withdrawals. `free_shape` is off for a curve that has no set shape."""
    cells = curves.cells
    allowed, freedoms = _freedoms(curves, free_shape)
    residual = _at_withdrawals(curves, curves.residual[:, None])[:, 0]
    columns = _unit_length(_at_withdrawals(curves, allowed))
    before, rank_before = after, rank = regress_out(columns, residual)
    for freedom in freedoms:
        wider = np.column_stack([columns, _unit_length(_at_withdrawals(curves, freedom))])
        squares, wider_rank = regress_out(wider, residual)
        if len(residual) - wider_rank >= LEAST_DF:
            columns, after, rank = wider, squares, wider_rank
    if rank == rank_before:
        return None
    df, df_left = rank - rank_before, len(residual) - rank
    yardstick = max(after / df_left, _scatter_inside(curves, residual))
    if logged:
        # Each specimen counts as one reading, however many windows it has.
        tolerance = LOG_TOLERANCE * float(np.ptp(cells.mean))
        yardstick = max(yardstick, tolerance**2) * float(cells.block_size.mean())
    statistic = max(before - after, 0.0) / df / yardstick
    return Test(statistic, df, float(fdtrc(df, df_left, statistic)))


def withdrawal_effect(curves: LinearisedFit) -> Test | None:
    """The classical test of the withdrawal means against the scatter within withdrawals."""
    residual = _at_withdrawals(curves, curves.residual[:, None])[:, 0]
    df, df_inside = len(residual) - curves.design.shape[1], curves.cells.readings - len(residual)
    if min(df, df_inside) < 1:
        return None
    statistic = float(residual @ residual) / df / _scatter_inside(curves, residual)
    return Test(statistic, df, float(fdtrc(df, df_inside, statistic)))


def stray_withdrawal(curves: LinearisedFit) -> int | None:
    """The withdrawal whose mean lies far off the curve through the others, at 1 % for the whole test."""
    basis = np.linalg.qr(_at_withdrawals(curves, curves.design))[0]
    residual = _at_withdrawals(curves, curves.residual[:, None])[:, 0]
    floor, df = _scatter_inside(curves, residual), len(residual) - basis.shape[1] - 1
    if df < LEAST_DF or curves.cells.effect == "specimen":
        return None
    residual = residual - basis @ (basis.T @ residual)
    own = residual**2 / np.maximum(1 - np.sum(basis**2, axis=1), 0.02)
    worst = int(own.argmax())
    t_value = np.sqrt(own[worst] / max((residual @ residual - own[worst]) / df, floor))
    return worst if 2 * len(residual) * stdtr(df, -t_value) < 0.01 else None


def _freedoms(curves: LinearisedFit, free_shape: bool) -> tuple[Floats, list[Floats]]:
    """The columns that the fit may use, and those to be tested, the most telling first."""
    cells, aged = curves.cells, curves.cells.aged
    condition = numbered(cells.temperature_c, *cells.covariates.T)
    ovens = (condition[:, None] == np.unique(condition[aged])) & aged[:, None]
    log_time = np.where(aged, curves.log_reduced_time - curves.log_reduced_time[aged].max(), 0.0)
    progress = aged * np.exp(0.3 * log_time)
    shape = [np.column_stack([progress, progress**2])] if free_shape else []
    rates = ovens * curves.by_log_time[:, None]
    if cells.effect == "specimen":
        # An oven's few specimens have levels and rates of their own, for which the bounds allow.
        return np.column_stack([curves.design, ovens, rates]), shape or [rates * log_time[:, None]]
    return curves.design, [*shape, rates, rates * log_time[:, None]]


def _at_withdrawals(curves: LinearisedFit, columns: Floats) -> Floats:
    cells = curves.cells
    totals = sums(cells.withdrawal, cells.root_count[:, None] * cells.whiten(columns, curves.ratio))
    return np.asarray(totals / np.sqrt(sums(cells.withdrawal, cells.count))[:, None])


def _scatter_inside(curves: LinearisedFit, at_withdrawals: Floats) -> float:
    """The least variance that a whitened withdrawal mean can have."""
    cells = curves.cells
    whitened = cells.whiten(curves.residual[:, None], curves.ratio)[:, 0]
    between_points = max(float(whitened @ whitened - at_withdrawals @ at_withdrawals), 0.0)
    variance = (between_points + cells.within_squares) / max(cells.readings - len(at_withdrawals), 1)
    if cells.effect == "specimen":
        return variance
    return variance / (1 + float(cells.block_size.mean()) * curves.ratio)


def _unit_length(columns: Floats) -> Floats:
    return np.asarray(columns / np.maximum(np.linalg.norm(columns, axis=0), 1e-12))
