"""Whether lots differ along one path: in rate, in activation energy or in the value that they start from."""

import numpy as np
from scipy.special import fdtrc

from elastolife.models.life import Floats
from elastolife.models.paths.fit import PathFit
from elastolife.models.paths.surface import OFFSET, SLOPE, START
from elastolife.models.readings.precision import Precision, pooled
from elastolife.models.regression import Test, independent_columns


def lots_differ(fit: PathFit, others: int) -> Test | None:
    """A Wald F test, with the variances that the bounds use. None if nothing is left to measure the scatter.

    The last `others` covariates of `fit` each mark one lot, so that every lot has its own rate already.
    """
    surface, parameters = fit.surface, fit.maximum.parameters
    columns, marks = surface.linearise(parameters), surface.cells.covariates[:, -others:]
    design = columns[:, surface.free]
    further = [columns[:, [index]] * marks for index in (SLOPE, START) if index in surface.free]
    added = independent_columns(design, np.column_stack([np.empty((len(design), 0)), *further]))
    precision = Precision(
        surface.cells, np.column_stack([design, added]), columns[:, -1], -fit.exponent * columns[:, OFFSET]
    )
    if not precision.gives_bounds:
        return None
    count = others + added.shape[1]
    tested = np.eye(design.shape[1] + added.shape[1])[-count:]
    differences = tested @ precision.step + np.append(parameters[-others:], np.zeros(added.shape[1]))

    def variance(gradient: Floats) -> float:
        return sum(part.value for part in precision.variances(gradient))

    covariance = np.array([[(variance(a + b) - variance(a - b)) / 4 for a in tested] for b in tested])
    statistic = float(differences @ np.linalg.lstsq(covariance, differences)[0]) / count
    df_left = float(np.mean([pooled(precision.variances(each)).df for each in tested]))
    return Test(statistic, count, float(fdtrc(count, df_left, max(statistic, 0.0))))
