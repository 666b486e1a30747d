"""Tests of a fitted path: is there ageing, and does heat drive it?"""

import math

import numpy as np
from scipy.special import fdtrc

from elastolife.models.life import Floats
from elastolife.models.paths.fit import PathFit, maximise
from elastolife.models.paths.path_life import PathLife
from elastolife.models.paths.surface import SLOPE
from elastolife.models.readings.lack_of_fit import LinearisedFit
from elastolife.models.regression import Test


def trend(fit: PathFit) -> Test:
    """Likelihood ratio against a constant."""
    cells = fit.surface.cells

    def constant(level: Floats) -> Floats:
        return np.column_stack([np.ones(len(cells.mean)), cells.mean - level])

    flat = maximise(cells, constant, cells.mean[:1], np.array([-np.inf]), np.array([np.inf]))
    return _likelihood_ratio(fit, flat.log_likelihood, len(fit.surface.free) - 1)


def temperature_effect(fit: PathFit) -> Test:
    """Likelihood ratio against the same path at one rate in every oven."""
    surface = fit.surface
    lowest, highest = (bounds.copy() for bounds in surface.bounds)
    lowest[SLOPE] = highest[SLOPE] = 0.0
    level = maximise(surface.cells, surface.linearise, fit.maximum.parameters, lowest, highest)
    return _likelihood_ratio(fit, level.log_likelihood, 1)


def _likelihood_ratio(fit: PathFit, simpler: float, df: int) -> Test:
    """The p-value is that of the F ratio to which the statistic is equivalent in a linear model.

    Chi-square would find a trend too often among a dozen withdrawals.
    """
    cells = fit.surface.cells
    statistic = max(2 * (fit.maximum.log_likelihood - simpler), 0.0)
    points = len(cells.mean) if cells.effect == "withdrawal" else cells.readings
    df_left = max(points - len(fit.surface.free), 1)
    f_ratio = math.expm1(min(statistic / points, 200.0)) * df_left / df
    return Test(statistic, df, float(fdtrc(df, df_left, f_ratio)))


def linearised(life: PathLife) -> LinearisedFit:
    precision, fit = life.precision, life.fit
    log_time = fit.surface.log_progress(fit.maximum.parameters) / fit.exponent
    return LinearisedFit(
        precision.cells,
        precision.ratio,
        precision.design,
        precision.residual,
        precision.by_log_time,
        log_time,
    )
