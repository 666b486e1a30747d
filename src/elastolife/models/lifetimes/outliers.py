"""Times that lie far from the rest, as a mistyped one does.

A wild time drags the fit towards itself, so each suspect is judged by a fit made without it. The
Weibull forgives early times and the lognormal late ones: a time is named when both reject it, or
when one nearly does and it stands tenfold apart from every other time at its level.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import special

from elastolife.models.life import Floats, NotEstimable
from elastolife.models.lifetimes.distributions import DISTRIBUTIONS
from elastolife.models.lifetimes.fit import Fit, fit_distribution
from elastolife.models.lifetimes.laws import Stress
from elastolife.models.lifetimes.sample import Lifetimes

_RISK = 0.01
"""Shared among all the specimens and both tails."""
_APART = 10.0
_MOST_SUSPECTS = 3


@dataclass(frozen=True)
class Outlier:
    row: int
    time_h: float
    expected_h: float
    """The median at its level, from the other rows."""


def find_outliers(sample: Lifetimes, stresses: Sequence[Stress]) -> list[Outlier]:
    """Suspects are set aside one after another, so that one cannot hide the next."""
    rows = np.arange(len(sample.count))
    suspects: list[Outlier] = []
    named = 0
    try:
        lognormal = fit_distribution(sample, DISTRIBUTIONS["lognormal"], stresses)
        for _ in range(_MOST_SUSPECTS):
            rest = sample.take(rows)
            z, time_h = _shortfall(lognormal, rest)
            # A large share of the specimens is the data, not an exception to it.
            distance = np.abs(z) * (rest.count <= max(1.0, 0.1 * sample.specimens))
            if not distance.any():
                break
            worst = int(np.argmax(distance))
            row, rows = rows[worst : worst + 1], np.delete(rows, worst)
            suspect, others = sample.take(row), sample.take(rows)
            lognormal, weibull = (
                fit_distribution(others, DISTRIBUTIONS[name], stresses) for name in ("lognormal", "weibull")
            )
            expected_h = float(lognormal.quantile_h(suspect.stress, 0.5)[0])
            suspects.append(Outlier(int(row[0]), float(time_h[worst]), expected_h))
            limit = _RISK / (2 * sample.specimens)
            tails = _tail(lognormal, suspect), _tail(weibull, suspect)
            apart = _stands_apart(suspect, float(time_h[worst]), others)
            if max(tails) < limit or (apart and min(tails) < _APART * limit):
                named = len(suspects)
    except NotEstimable:
        pass  # The rest are too few to judge another suspect by.
    return suspects[:named]


def _shortfall(fit: Fit, rows: Lifetimes) -> tuple[Floats, Floats]:
    """z at the point of each row nearest the centre of the fit, and the time there."""
    time_h = np.clip(fit.time_at_h(rows.stress, np.zeros(1)), rows.start_h, rows.end_h)
    return fit.standardised(rows.stress, time_h).round(9), time_h


def _tail(fit: Fit, suspect: Lifetimes) -> float:
    """The chance of a time as far out, allowing for the error of the fit as Student's t does."""
    failures = fit.sample.failures
    df = failures - (len(fit.theta) - 1)
    z, _ = _shortfall(fit, suspect)
    x = fit.coordinates.predictors(suspect.stress)[0][0]
    leverage = x @ np.linalg.solve(fit.information[:-1, :-1], x)
    z = z * np.sqrt(df / failures / (1 + leverage))
    family = fit.distribution.family
    with np.errstate(all="ignore"):
        deviate = special.ndtri_exp(np.minimum(family.log_cdf(z), family.log_survival(z)))
    return float(special.stdtr(df, deviate[0]))


def _stands_apart(suspect: Lifetimes, time_h: float, others: Lifetimes) -> bool:
    beside = others.take((others.stress == suspect.stress).all(axis=1))
    times_h = np.where(beside.failed, beside.end_h, beside.start_h)
    return bool(len(times_h)) and bool(np.abs(np.log(times_h / time_h)).min() > np.log(_APART))
