"""Likelihood-ratio tests across the stress levels: one shape for all, the stress law, and its bend."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy import special

from elastolife.models.life import Floats
from elastolife.models.lifetimes.distributions import Distribution
from elastolife.models.lifetimes.fit import Fit, covariance_at
from elastolife.models.lifetimes.likelihood import Likelihood
from elastolife.models.lifetimes.newton import Optimum, maximise
from elastolife.models.lifetimes.replicates import Batch, draw, inspection_schemes
from elastolife.models.lifetimes.sample import Indices, Mask
from elastolife.models.random_stream import RandomStream

BLOCKING_P = 0.01
COULD_BLOCK_P = 0.05
"""Where only blocking matters, a p-value that chi-square puts above this need not be simulated."""
MOST_LEVELS = 30
"""With more levels than this the stress is in effect continuous, and the levels are not compared."""
MANY_FAILURES = 150
"""From here on, large-sample theory is good enough."""
_CHI_SQUARE_FROM_ROWS = 500
_SEED = 11346
_ROUNDS = (200, 300, 500, 1000, 2000, 4000)
_ENOUGH_EXCEEDING = 30
_TOLERANCE = 1e-6


@dataclass(frozen=True)
class LevelTest:
    statistic: float
    df: int
    p_value: float
    simulations: int = 0
    """How many simulated tests gave the p-value; 0 for chi-square."""


def equal_shape(fit: Fit, simulate_below: float = 1.0) -> LevelTest | None:
    """A sigma for each level against one for all, each level with its own location.

    A p-value is simulated in small samples when chi-square puts it under `simulate_below`.
    """
    observed = _levels_with_a_shape(fit)
    if observed is None:
        return None
    distribution, levels = fit.distribution, int(observed.level.max()) + 1

    def statistic(batch: Batch) -> Floats:
        alone = [batch.at_level(level) for level in range(levels)]
        usable = np.flatnonzero(np.all([_distinct_failures(part) for part in alone], axis=0))
        if not len(usable):
            return np.empty(0)
        apart = sum(_height(distribution, part.samples(usable), np.ones((1, 1))) for part in alone)
        return 2 * (apart - _height(distribution, batch.samples(usable), np.eye(levels)))

    return _test(distribution, observed, np.eye(levels), levels - 1, statistic, simulate_below)


def equal_shape_wald(fit: Fit) -> LevelTest | None:
    """The Wald form, on ln sigma, with its chi-square p-value."""
    observed = _levels_with_a_shape(fit)
    if observed is None:
        return None
    found = []
    for level in np.unique(observed.level):
        optimum = _summit(fit.distribution, observed.at_level(level), np.ones((1, 1)), 1e-13)
        if (covariance := covariance_at(optimum)) is not None:
            found.append((np.log(optimum.point[0, -1]), optimum.point[0, -1] ** 2 / covariance[-1, -1]))
    if len(found) < 2:
        return None
    log_shape, weight = np.array(found).T
    value = float(weight @ (log_shape - np.average(log_shape, weights=weight)) ** 2)
    return LevelTest(value, len(found) - 1, float(special.chdtrc(len(found) - 1, value)))


def lack_of_fit(fit: Fit, simulate_below: float = 1.0) -> LevelTest | None:
    """A free location for each level with failures, against the stress law on the same levels."""
    sample, distribution = fit.sample, fit.distribution
    kept = np.unique(sample.level[sample.failed])
    x = fit.coordinates.predictors(sample.levels[kept])[0]
    df = len(kept) - int(np.linalg.matrix_rank(x))
    if df < 1 or len(sample.levels) > MOST_LEVELS:
        return None

    def statistic(batch: Batch) -> Floats:
        usable = _with_failures_everywhere(batch)
        if not len(usable.count):
            return np.empty(0)
        return 2 * (_height(distribution, usable, np.eye(len(kept))) - _height(distribution, usable, x))

    return _test(distribution, _observed(fit, kept), x, df, statistic, simulate_below)


def bend(fit: Fit, column: int, simulate_below: float = 1.0) -> LevelTest | None:
    """One-sided, for a square of one stress's term that shortens life at both ends of the range.

    The statistic is the signed root of the likelihood ratio, on the levels with failures.
    """
    sample, distribution = fit.sample, fit.distribution
    kept = np.unique(sample.level[sample.failed])
    x = fit.coordinates.predictors(sample.levels[kept])[0]
    bent_x = np.column_stack([x, x[:, 1 + column] ** 2])
    if len(sample.levels) > MOST_LEVELS or np.linalg.matrix_rank(bent_x) < bent_x.shape[1]:
        return None

    def statistic(batch: Batch) -> Floats:
        usable = _with_failures_everywhere(batch)
        if not len(usable.count):
            return np.empty(0)
        bent = _summit(distribution, usable, bent_x, _TOLERANCE)
        gain = np.maximum(_top(bent) - _height(distribution, usable, x), 0.0)
        return np.asarray(-np.sign(bent.point[:, -2]) * np.sqrt(2 * gain))

    return _test(distribution, _observed(fit, kept), x, 1, statistic, simulate_below, signed=True)


def _test(
    distribution: Distribution,
    observed: Batch,
    null_x: Floats,
    df: int,
    statistic: Callable[[Batch], Floats],
    simulate_below: float,
    *,
    signed: bool = False,
) -> LevelTest | None:
    value = float(statistic(observed)[0])
    if not np.isfinite(value):
        return None
    value = value if signed else max(value, 0.0)
    by_chi_square = LevelTest(value, df, float(special.ndtr(-value) if signed else special.chdtrc(df, value)))
    is_large = observed.failed.sum() >= MANY_FAILURES or len(observed.level) >= _CHI_SQUARE_FROM_ROWS
    if is_large or by_chi_square.p_value >= simulate_below:
        return by_chi_square
    theta = _summit(distribution, observed, null_x, 1e-13).point[0]
    plan, random = inspection_schemes(observed, distribution.logarithmic), RandomStream(_SEED)
    exceeding = simulations = 0
    for size in _ROUNDS:
        batch = draw(plan, distribution.family, null_x @ theta[:-1] / theta[-1], 1 / theta[-1], size, random)
        values = statistic(batch)
        simulations += int(np.isfinite(values).sum())
        exceeding += int((values >= value - 100 * _TOLERANCE).sum())
        if _is_settled(exceeding, simulations):
            break
    if simulations < _ROUNDS[0] and exceeding < _ENOUGH_EXCEEDING:
        return by_chi_square
    return LevelTest(value, df, (exceeding + 1) / (simulations + 1), simulations)


def _is_settled(exceeding: int, simulations: int) -> bool:
    """Whether the p-value is known well enough, above all on which side of BLOCKING_P it lies."""
    borderline = BLOCKING_P * simulations
    is_clear = abs(exceeding - borderline) > 2.5 * borderline**0.5
    return is_clear and (exceeding >= _ENOUGH_EXCEEDING or simulations >= 1000)


def _observed(fit: Fit, levels: Indices) -> Batch:
    """The rows of those levels, which are numbered afresh."""
    rows = np.isin(fit.sample.level, levels)
    part = fit.sample.take(rows)
    origin = fit.coordinates.predictors(part.stress)[1]
    low, high = fit.coordinates.to_y(part.start_h, origin), fit.coordinates.to_y(part.end_h, origin)
    return Batch(np.searchsorted(levels, fit.sample.level[rows]), low[None], high[None], part.count[None])


def _levels_with_a_shape(fit: Fit) -> Batch | None:
    levels = np.arange(len(fit.sample.levels))
    if fit.distribution.fixed_sigma or len(levels) > MOST_LEVELS:
        return None
    everything = _observed(fit, levels)
    kept = [
        level
        for level in levels
        if _distinct_failures(part := everything.at_level(int(level)))[0]
        and np.isfinite(_height(fit.distribution, part, np.ones((1, 1)))[0])
    ]
    return _observed(fit, np.array(kept)) if len(kept) > 1 else None


def _with_failures_everywhere(batch: Batch) -> Batch:
    has_failures = [batch.at_level(level).failed.any(axis=1) for level in np.unique(batch.level)]
    return batch.samples(np.flatnonzero(np.all(has_failures, axis=0)))


def _distinct_failures(batch: Batch) -> Mask:
    """Which samples have two or more distinct failure times."""
    failed = batch.failed > 0
    distinct = np.zeros(len(failed), dtype=np.bool_)
    for y in (batch.low, batch.high):
        distinct |= y.max(axis=1, where=failed, initial=-np.inf) > y.min(axis=1, where=failed, initial=np.inf)
    return distinct


def _summit(distribution: Distribution, batch: Batch, x: Floats, tolerance: float) -> Optimum:
    likelihood = Likelihood(distribution, x[batch.level], batch.low, batch.high, batch.count)
    return maximise(likelihood, likelihood.start(), tolerance)


def _height(distribution: Distribution, batch: Batch, x: Floats) -> Floats:
    """The log-likelihood's least upper bound, which a ratio can use even where no point reaches it."""
    return _top(_summit(distribution, batch, x, _TOLERANCE))


def _top(optimum: Optimum) -> Floats:
    return np.where(optimum.converged & (optimum.point[:, -1] < 1e6), optimum.derivatives.value, np.nan)
