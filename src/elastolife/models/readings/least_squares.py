"""Levenberg-Marquardt within bounds, for a handful of parameters.

An assessment solves several hundred of these, each from a start that is nearly right; the set-up
of a general solver would cost more than the solving.
"""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from elastolife.models.life import Floats

Linearised = Callable[[Floats], Floats | None]
"""Parameters to the matrix [derivatives of the mean | residual], or None where they are impossible."""


class Solution(NamedTuple):
    parameters: Floats
    squares: float
    converged: bool


def minimise(
    problem: Linearised, start: Floats, lowest: Floats, highest: Floats, tolerance: float, steps: int = 150
) -> Solution:
    """Stops when a full Gauss-Newton step would gain under `tolerance` of the sum of squares.

    A parameter whose bounds are equal is fixed.
    """
    parameters = np.minimum(np.maximum(start, lowest), highest)
    gram = _gram(problem(parameters))
    if gram is None:
        return Solution(parameters, math.inf, False)
    damping = 1e-9
    for _ in range(steps):
        gradient, squares = gram[:-1, -1], float(gram[-1, -1])
        free = np.where(gradient > 0, parameters < highest, parameters > lowest)
        curvature = gram[:-1, :-1] * free * free[:, None]
        curvature.flat[:: len(free) + 1] += damping * curvature.diagonal() + ~free + 1e-30
        step = np.linalg.solve(curvature, gradient * free)
        expected = float(step @ gradient)
        if expected <= tolerance * squares + 1e-22:
            return Solution(parameters, squares, True)
        trial = np.minimum(np.maximum(parameters + step, lowest), highest)
        trial_gram = _gram(problem(trial))
        gain = -math.inf if trial_gram is None else squares - float(trial_gram[-1, -1])
        if trial_gram is not None and gain > 0:
            parameters, gram = trial, trial_gram
        damping = max(damping / 8, 1e-9) if gain > 0.25 * expected else max(damping * 5, 1e-4)
    return Solution(parameters, float(gram[-1, -1]), False)


def _gram(columns: Floats | None) -> Floats | None:
    return None if columns is None else columns.T @ columns
