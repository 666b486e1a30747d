"""The share failed by each time, with no distribution assumed, and how far a fit lies from it."""

from dataclasses import dataclass

import numpy as np

from elastolife.models.life import Floats
from elastolife.models.lifetimes.fit import Fit
from elastolife.models.lifetimes.sample import Lifetimes

_MOST_ITERATIONS = 5000
_MOST_WORK = 20_000_000


@dataclass(frozen=True)
class Positions:
    """Points for a probability plot."""

    time_h: Floats
    share: Floats
    estimator: str
    """`kaplan_meier` or `turnbull`."""


def plotting_positions(sample: Lifetimes) -> Positions:
    """Each point stands halfway along and up its step; one before the first look, at that look."""
    if (sample.exact | ~sample.failed).all():
        time_h, share = kaplan_meier(sample.start_h, sample.failed * sample.count, sample.count)
        return Positions(time_h, share - np.diff(share, prepend=0.0) / 2, "kaplan_meier")
    start_h, end_h, mass = turnbull(sample)
    share = np.cumsum(mass) - np.where(start_h > 0, mass / 2, 0.0)
    shown = (mass > 0.02 / sample.specimens) & np.isfinite(end_h) & (share < 1 - 1e-3 / sample.specimens)
    start_h, end_h = start_h[shown], end_h[shown]
    return Positions(
        np.where(start_h > 0, np.sqrt(start_h) * np.sqrt(end_h), end_h), share[shown], "turnbull"
    )


def kaplan_meier(time: Floats, failures: Floats, count: Floats) -> tuple[Floats, Floats]:
    """The distinct failure times and the share failed by each."""
    distinct, place = np.unique(time, return_inverse=True)
    at_risk = np.cumsum(np.bincount(place, count)[::-1])[::-1]
    failed = np.bincount(place, failures)
    return distinct[failed > 0], (1 - np.cumprod(1 - failed / at_risk))[failed > 0]


def turnbull(sample: Lifetimes) -> tuple[Floats, Floats, Floats]:
    """The innermost intervals (start, end] and the share that fails in each, by self-consistency."""
    opens = np.where(sample.exact, np.nextafter(sample.start_h, 0), sample.start_h)
    starts, ends = np.unique(opens), np.unique(sample.end_h)
    latest_start = starts[np.searchsorted(starts, ends) - 1]
    innermost = latest_start >= np.append(-np.inf, ends[:-1])
    starts, ends = latest_start[innermost], ends[innermost]
    first, beyond = np.searchsorted(starts, opens), np.searchsorted(ends, sample.end_h, side="right")
    mass = np.full(len(ends), 1 / len(ends))
    for _ in range(min(_MOST_ITERATIONS, _MOST_WORK // len(opens) + 20)):
        below = np.append(0.0, np.cumsum(mass))
        weight = sample.count / (below[beyond] - below[first]) / sample.count.sum()
        claims = np.bincount(first, weight, len(ends) + 1) - np.bincount(beyond, weight, len(ends) + 1)
        mass, before = mass * np.cumsum(claims)[:-1], mass
        if np.abs(mass - before).max() < 1e-9:
            break
    return np.where(starts == np.nextafter(ends, 0), ends, starts), ends, mass


def anderson_darling(fit: Fit) -> float | None:
    """A² of the standardised residuals of all levels together; None with inspection intervals.

    The integral of n (F_n - F)² / (F (1 - F)) dF up to the last time observed, with F_n by
    Kaplan-Meier. n shrinks as survivors leave, so that a tail which few specimens reach counts for
    few. Without survivors this is the usual statistic.
    """
    sample, family = fit.sample, fit.distribution.family
    if (sample.failed & ~sample.exact).any():
        return None
    z, place = np.unique(fit.standardised(sample.stress, sample.start_h), return_inverse=True)
    at_risk = np.cumsum(np.bincount(place, sample.count)[::-1])[::-1]
    sound = np.cumprod(1 - np.bincount(place, sample.failed * sample.count) / at_risk)
    before = np.append(1.0, sound[:-1])
    with np.errstate(all="ignore"):
        log_cdf, log_survival = family.log_cdf(z), family.log_survival(z)
        # The area up to each z from the one before; F_n is 0 up to the first.
        area = (1 - before) ** 2 * np.diff(log_cdf, prepend=0.0) - np.diff(np.exp(log_cdf), prepend=0.0)
        area -= before**2 * np.diff(log_survival, prepend=0.0)
        if sound[-1] == 0:
            area[-1] -= log_cdf[-1] + np.exp(log_survival[-1])
        statistic = float(at_risk / before @ area)
    return statistic if np.isfinite(statistic) else None
