"""Tests of a fitted path: is there ageing, does heat drive it, and does the Arrhenius line bend?"""

import math
from dataclasses import replace

import numpy as np
from scipy.special import fdtrc, stdtr

from elastolife.models.life import Floats
from elastolife.models.paths.fit import PathFit, maximise
from elastolife.models.paths.lack_of_fit import Curves
from elastolife.models.paths.path_life import PathLife
from elastolife.models.paths.precision import Precision, pooled
from elastolife.models.paths.surface import SLOPE, START
from elastolife.models.regression import Test


def trend(fit: PathFit) -> Test:
    """Likelihood ratio against a constant."""
    layout = fit.surface.layout

    def constant(level: Floats) -> Floats:
        return np.column_stack([np.ones(len(layout.mean)), layout.mean - level])

    flat = maximise(layout, constant, layout.mean[:1], np.array([-np.inf]), np.array([np.inf]))
    return _likelihood_ratio(fit, flat.log_likelihood, len(fit.surface.free) - 1)


def temperature_effect(fit: PathFit) -> Test:
    """Likelihood ratio against the same path at one rate in every oven."""
    surface = fit.surface
    lowest, highest = (bounds.copy() for bounds in surface.bounds)
    lowest[SLOPE] = highest[SLOPE] = 0.0
    level = maximise(surface.layout, surface.linearise, fit.maximum.parameters, lowest, highest)
    return _likelihood_ratio(fit, level.log_likelihood, 1)


def _likelihood_ratio(fit: PathFit, simpler: float, df: int) -> Test:
    """The p-value is that of the F ratio to which the statistic is equivalent in a linear model.

    Chi-square would find a trend too often among a dozen withdrawals.
    """
    layout = fit.surface.layout
    statistic = max(2 * (fit.maximum.log_likelihood - simpler), 0.0)
    points = len(layout.mean) if layout.effect == "withdrawal" else layout.readings
    df_left = max(points - len(fit.surface.free), 1)
    f_ratio = math.expm1(min(statistic / points, 200.0)) * df_left / df
    return Test(statistic, df, float(fdtrc(df, df_left, f_ratio)))


def curves_of(life: PathLife) -> Curves:
    precision, fit = life.precision, life.fit
    log_time = fit.surface.progress_design @ fit.maximum.parameters[:START] / fit.exponent
    return Curves(
        precision.layout,
        precision.ratio,
        precision.design,
        precision.residual,
        precision.by_log_time,
        log_time,
    )


def with_bend(curves: Curves) -> Curves:
    """The fit with one more parameter: a term in (1/T)² that shortens life far from the ovens."""
    column = curves.by_log_time * curves.layout.coldness**2
    return replace(curves, design=np.column_stack([curves.design, column]))


def bend(curves: Curves) -> Test | None:
    """One-sided t test for a bend toward shorter life. It needs three ovens and a spare withdrawal."""
    layout = curves.layout
    if len(np.unique(layout.temperature_c[layout.aged])) < 3:
        return None
    bent = with_bend(curves)
    precision = Precision(layout, bent.design, bent.residual, bent.by_log_time)
    one_specimen_each = layout.effect == "specimen" and len(np.unique(layout.block[layout.aged])) <= 3
    if not precision.gives_bounds or one_specimen_each:
        return None
    variance = pooled(precision.variances(np.eye(bent.design.shape[1])[-1]))
    statistic = float(precision.step[-1]) / math.sqrt(variance.value or math.inf)
    return Test(statistic, variance.df, float(stdtr(variance.df, -statistic)))
