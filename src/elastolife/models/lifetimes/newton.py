"""Newton's method with step halving, for a batch of concave functions at once."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from elastolife.models.life import Floats
from elastolife.models.lifetimes.sample import Indices, Mask

_MOST_EVALUATIONS = 150
_SMALLEST_STEP = 1e-9


class Derivatives(NamedTuple):
    """A function's value with its first and second derivatives, for each member of a batch."""

    value: Floats
    gradient: Floats
    information: Floats
    """The negative Hessian."""


class Optimum(NamedTuple):
    point: Floats
    derivatives: Derivatives
    converged: Mask
    """Nothing more is to be gained. The function may still only level off, with no maximum."""


Objective = Callable[[Floats, Indices], Derivatives]


def maximise(objective: Objective, start: Floats, tolerance: float = 1e-13) -> Optimum:
    """Newton-Raphson from each row of `start`. Stops when the Newton decrement is below `tolerance`."""
    point = start.copy()
    with np.errstate(all="ignore"):
        here = objective(point, np.arange(len(point)))
        step, decrement = _newton_step(here)
        share = np.ones(len(point))
        for _ in range(_MOST_EVALUATIONS):
            active = np.flatnonzero((np.abs(decrement) > tolerance) & (share > _SMALLEST_STEP))
            if not len(active):
                break
            trial = point[active] + share[active, None] * step[active]
            there = objective(trial, active)
            next_step, next_decrement = _newton_step(there)
            rounding = 1e-11 * (1 + np.abs(here.value[active]))
            better = (there.value >= here.value[active] - rounding) & np.isfinite(next_decrement)
            moved = active[better]
            share[active] = np.where(better, np.minimum(4 * share[active], 1.0), share[active] / 2)
            point[moved], step[moved], decrement[moved] = (
                trial[better],
                next_step[better],
                next_decrement[better],
            )
            for kept, new in zip(here, there, strict=True):
                kept[moved] = new[better]
    return Optimum(point, here, np.isfinite(here.value) & (np.abs(decrement) <= max(tolerance, 1e-9)))


def _newton_step(derivatives: Derivatives) -> tuple[Floats, Floats]:
    step = solve(derivatives.information, derivatives.gradient)
    return step, (step * derivatives.gradient).sum(axis=1)


def solve(information: Floats, vector: Floats) -> Floats:
    """information^-1 vector. A trace of ridge keeps one flat member from stopping the batch."""
    identity = np.eye(information.shape[-1])
    ridged = information * (1 + 1e-13 * identity) + 1e-30 * identity
    try:
        return np.asarray(np.linalg.solve(ridged, vector[:, :, None])[:, :, 0], dtype=np.float64)
    except np.linalg.LinAlgError:
        inverse = np.linalg.pinv(np.nan_to_num(ridged, posinf=0.0, neginf=0.0))
        return np.asarray((inverse @ vector[:, :, None])[:, :, 0], dtype=np.float64)
