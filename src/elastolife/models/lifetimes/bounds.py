"""Confidence bounds on percentiles, the mean life and the reliability, many at a time.

A bound is asked for by its normal deviate: -1.645 for a one-sided 95 % lower bound, +1.645 for the
upper one. A bound that the data leave open is 0 or infinite.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np

from elastolife.models.life import Floats
from elastolife.models.lifetimes.fit import Fit
from elastolife.models.lifetimes.profile import Constraints, MeanTerm

_FARTHEST = 200.0
"""In standard errors. A bound that lies beyond is reported as open."""
_BATCH_CELLS = 500_000


@dataclass(frozen=True)
class _SearchLines:
    """Estimates (y, z) at predictors x, each with one standard error's move towards its bound."""

    x: Floats
    y: Floats
    z: Floats
    y_move: Floats
    z_move: Floats
    mean_term: MeanTerm | None = None


def _wald(fit: Fit, lines: _SearchLines, wanted: Floats) -> Floats:
    return wanted


def _profiled(fit: Fit, lines: _SearchLines, wanted: Floats, corrected: bool) -> Floats:
    """How many standard errors along each line the root reaches `wanted`: a bracketed secant search."""
    size = len(wanted)
    distance, near = wanted.copy(), np.tile(fit.theta, (size, 1))
    inside, outside = np.zeros(size), np.full(size, np.inf)
    last, last_miss = np.zeros(size), -wanted
    waiting = np.flatnonzero(wanted > 1e-3)
    tries = np.zeros(size)
    while len(waiting):
        now = waiting[: max(1, _BATCH_CELLS // fit.likelihood.size)]
        at = distance[now]
        y, z = lines.y[now] + at * lines.y_move[now], lines.z[now] + at * lines.z_move[now]
        root, theta = Constraints(fit, lines.x[now], y, z, lines.mean_term).roots(near[now], corrected)
        miss, found = root - wanted[now], np.isfinite(root)
        # A plane with no best point is not ruled out, so the bound can only move outwards.
        inside[now] = np.where(miss >= 0, inside[now], at)
        outside[now] = np.where(miss >= 0, at, outside[now])
        near[now[found]] = theta[found]
        secant = at - miss * (at - last[now]) / (miss - last_miss[now])
        ceiling = np.minimum(outside[now], 3 * at)
        fallback = np.where(np.isfinite(outside[now]), (inside[now] + outside[now]) / 2, ceiling)
        usable = (secant >= inside[now]) & (secant <= ceiling) & (tries[now] < 15)
        distance[now] = np.where(usable, secant, fallback)
        last[now], last_miss[now] = at, miss
        tries[now] += 1
        settled = (usable & (np.abs(miss) < 1e-5)) | (outside[now] - inside[now] < 1e-7 * at)
        is_open = inside[now] > _FARTHEST
        distance[now[is_open]] = np.inf
        waiting = np.append(now[~(settled | is_open)], waiting[len(now) :])
    return distance


BOUNDS: dict[str, Callable[[Fit, _SearchLines, Floats], Floats]] = {
    "calibrated": partial(_profiled, corrected=True),
    "likelihood_ratio": partial(_profiled, corrected=False),
    "wald": _wald,
}


def _error(fit: Fit, x: Floats, y: Floats) -> Floats:
    """The standard error of tau * y - x . gamma."""
    slopes = np.column_stack([-x, y])
    return np.asarray(np.sqrt(((slopes @ fit.covariance) * slopes).sum(axis=1)))


def _spread_out(fit: Fit, levels: Floats, *values: Floats | float) -> tuple[Floats, ...]:
    """x, the origin of y and the `values`, all of one length."""
    x, origin = fit.coordinates.predictors(levels)
    origin, *rest = (np.array(each, dtype=np.float64) for each in np.broadcast_arrays(origin, *values))
    return np.broadcast_to(x, (len(origin), x.shape[1])), origin, *rest


def _time_bounds_h(
    fit: Fit, kind: str, levels: Floats, z: Floats | float, deviate: Floats, mean_term: MeanTerm | None
) -> Floats:
    x, origin, z, deviate = _spread_out(fit, levels, z, deviate)
    tau = fit.theta[-1:]
    with np.errstate(all="ignore"):
        added, slope, _ = mean_term(tau) if mean_term else (0.0, 0.0, 0.0)
        y = (x @ fit.theta[:-1] + z + added) / tau
        if not np.isfinite(y + slope).all():
            return np.where(deviate < 0, 0.0, np.inf)
        move = np.sign(deviate) * _error(fit, x, y - slope) / tau
        distance = BOUNDS[kind](
            fit, _SearchLines(x, y, z, move, np.zeros_like(y), mean_term), np.abs(deviate)
        )
    return fit.coordinates.to_hours(y + distance * move, origin)


def quantile_bounds_h(fit: Fit, kind: str, levels: Floats, share: Floats | float, deviate: Floats) -> Floats:
    """Bounds on the time by which `share` have failed. A deviate of 0 gives the estimate."""
    return _time_bounds_h(
        fit, kind, levels, fit.distribution.family.quantile(np.asarray(share)), deviate, None
    )


def mean_bounds_h(fit: Fit, kind: str, levels: Floats, deviate: Floats) -> Floats:
    """Bounds on the mean life. It is infinite for a log-logistic shape of 1 or less."""

    def mean_term(tau: Floats) -> tuple[Floats, Floats, Floats]:
        step = 1e-4 * tau
        below, at, above = (
            t * fit.distribution.family.log_mean(1 / t) for t in (tau - step, tau, tau + step)
        )
        return at, (above - below) / (2 * step), (above - 2 * at + below) / step**2

    return _time_bounds_h(
        fit, kind, levels, 0.0, deviate, mean_term if fit.distribution.logarithmic else None
    )


def standardised_bounds(fit: Fit, kind: str, levels: Floats, time_h: Floats, deviate: Floats) -> Floats:
    """Bounds on z at times above 0. An upper bound on z is a lower bound on the reliability."""
    x, origin, time_h, deviate = _spread_out(fit, levels, time_h, deviate)
    y = fit.coordinates.to_y(time_h, origin)
    z = fit.theta[-1] * y - x @ fit.theta[:-1]
    move = np.sign(deviate) * _error(fit, x, y)
    with np.errstate(all="ignore"):
        distance = BOUNDS[kind](fit, _SearchLines(x, y, z, np.zeros_like(y), move), np.abs(deviate))
    return np.asarray(z + distance * move)
