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
    """An exact failure stands halfway up its step; an inspection at the share failed by then."""
    if (sample.exact | ~sample.failed).all():
        time_h, share = kaplan_meier(sample.start_h, sample.failed * sample.count, sample.count)
        return Positions(time_h, share - np.diff(share, prepend=0.0) / 2, "kaplan_meier")
    start_h, end_h, mass = turnbull(sample)
    share = np.cumsum(mass) - np.where(start_h == end_h, mass / 2, 0.0)
    shown = (mass > 1e-4 / sample.specimens) & np.isfinite(end_h) & (share < 1 - 1e-3 / sample.specimens)
    return Positions(end_h[shown], share[shown], "turnbull")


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

    n * integral of (F_n - F)² / (F (1 - F)) dF, with F_n by Kaplan-Meier, up to the last time
    observed. Without survivors this is the usual statistic.
    """
    sample, family = fit.sample, fit.distribution.family
    if (sample.failed & ~sample.exact).any():
        return None
    z = fit.standardised(sample.stress, sample.start_h)
    steps, share = kaplan_meier(z, sample.failed * sample.count, sample.count)
    edges = np.append(steps, z.max())
    with np.errstate(all="ignore"):
        log_cdf, log_survival = family.log_cdf(edges), family.log_survival(edges)
        before_first = -log_survival[0]
        between = share**2 * np.diff(log_cdf) - (1 - share) ** 2 * np.diff(log_survival)
        rest = -log_cdf[-1] - 1 if share[-1] > 1 - 1e-12 else -np.exp(log_cdf[-1])
        statistic = float(sample.count.sum() * (before_first + between.sum() + rest))
    return statistic if np.isfinite(statistic) else None
