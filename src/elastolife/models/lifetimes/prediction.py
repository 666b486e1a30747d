"""A lower prediction bound on the life of one more specimen.

The chance that it fails by t is F(z(t)) averaged over what the data leave uncertain about z(t),
whose confidence bounds at every level are that uncertainty. For lognormal lives with no censoring
this is Student's prediction bound.
"""

import numpy as np
from scipy import special

from elastolife.models.life import Floats
from elastolife.models.lifetimes.bounds import quantile_bounds_h, standardised_bounds
from elastolife.models.lifetimes.fit import Fit

_KNOTS = np.array([-4.0, -2.5, -1.2, 1.2, 1.8, 2.5, 3.2, 4.0])
_DEVIATES = np.linspace(-4.0, 4.0, 401)
_WEIGHTS = np.exp(-(_DEVIATES**2) / 2) / np.exp(-(_DEVIATES**2) / 2).sum()


def prediction_lower_h(fit: Fit, kind: str, levels: Floats, confidence: float) -> float:
    risk = 1 - confidence
    # Half the risk on the scatter and half on the fit gives a time that is certainly early enough.
    early_h = quantile_bounds_h(fit, kind, levels, risk / 2, special.ndtri(np.array([risk / 2])))[0]
    late_h = fit.quantile_h(levels, 0.75)[0]
    if late_h <= 0:
        return 0.0
    times_h = np.geomspace(max(early_h, late_h * 1e-12), late_h, 16)
    z = standardised_bounds(fit, kind, levels, np.repeat(times_h, len(_KNOTS)), np.tile(_KNOTS, len(times_h)))
    curves = np.clip(z, -700, 700).reshape(len(times_h), len(_KNOTS))
    chance = np.array(
        [_WEIGHTS @ fit.distribution.family.cdf(np.interp(_DEVIATES, _KNOTS, c)) for c in curves]
    )
    probits = special.ndtri(np.clip(np.maximum.accumulate(chance), 1e-300, 1 - 1e-16))
    return float(np.exp(np.interp(special.ndtri(risk), probits, np.log(times_h), left=-np.inf)))
