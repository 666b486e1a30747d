"""The life in one oven by its own specimens, with no law of temperature."""

import numpy as np

from elastolife.models.life import NotEstimable
from elastolife.models.lifetimes.fit import fit_distribution
from elastolife.models.lifetimes.model import LifeDistribution


def own_life_h(model: LifeDistribution, oven_c: float) -> float | None:
    """The model's life there, moved by how far the oven's failures lie off the law.

    They are compared in the middle of the failures, where both fits are surest. None under a second stress,
    or where the oven's specimens cannot fix a distribution.
    """
    fit = model.fit
    if fit.sample.stress.shape[1] != 1:
        return None
    oven = fit.sample.take(fit.sample.stress[:, 0] == oven_c)
    try:
        alone = fit_distribution(oven, fit.distribution, ())
    except NotEstimable:
        return None
    level, middle = np.array([[oven_c]]), oven.failures / oven.specimens / 2
    own_h, fitted_h = (float(each.quantile_h(level, middle)[0]) for each in (alone, fit))
    return model.estimate_h(oven_c) * own_h / fitted_h if min(own_h, fitted_h) > 0 else None
