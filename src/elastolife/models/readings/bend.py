"""Whether the Arrhenius line of a fit through all readings bends toward a shorter life."""

import math
from dataclasses import replace

import numpy as np
from scipy.special import stdtr

from elastolife.models.readings.lack_of_fit import LinearisedFit
from elastolife.models.readings.precision import Precision, pooled
from elastolife.models.regression import Test


def with_bend(curves: LinearisedFit) -> LinearisedFit:
    """The fit with one more parameter: a term in (1/T)² that shortens life far from the ovens."""
    column = curves.by_log_time * curves.cells.inverse_temperature**2
    return replace(curves, design=np.column_stack([curves.design, column]))


def bend(curves: LinearisedFit) -> Test | None:
    """One-sided t test for a bend toward shorter life. It needs three ovens and a spare withdrawal."""
    cells = curves.cells
    if len(np.unique(cells.temperature_c[cells.aged])) < 3:
        return None
    bent = with_bend(curves)
    precision = Precision(cells, bent.design, bent.residual, bent.by_log_time)
    one_specimen_each = cells.effect == "specimen" and len(np.unique(cells.block[cells.aged])) <= 3
    if not precision.gives_bounds or one_specimen_each:
        return None
    variance = pooled(precision.variances(np.eye(bent.design.shape[1])[-1]))
    statistic = float(precision.step[-1]) / math.sqrt(variance.value or math.inf)
    return Test(statistic, variance.df, float(stdtr(variance.df, -statistic)))
