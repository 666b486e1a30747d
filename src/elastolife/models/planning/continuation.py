"""The errors of a test that is carried on: the rows in hand stay as they are, and new ones are drawn.

The truth is not known, so each simulated test draws its own from what the rows in hand allow (the
posterior under flat priors). The reference life is their estimate.
"""

import math

import numpy as np

from elastolife.models.life import Floats
from elastolife.models.planning.trial import Flags, LinearModel


def _left_over(columns: Floats, rows: Floats) -> Floats:
    return np.asarray(rows - rows @ columns @ np.linalg.pinv(columns))


def standard_error(trial: LinearModel) -> float:
    """Of ln(life), if the rows' errors have a deviation of 1."""
    return float(np.linalg.norm(trial.gradient @ np.linalg.pinv(trial.design)))


def residuals_like(
    trial: LinearModel, deviation: float, cool_shift: float, random: np.random.Generator, draws: int
) -> Floats:
    """Residuals of this deviation, under which the cool half alone gives a ln(life) `cool_shift` longer."""
    towards = np.zeros(len(trial.design))
    if len(trial.ovens_c) >= 3:
        cool = trial.cool_rows()
        towards[cool] = trial.gradient @ np.linalg.pinv(trial.design[cool])
        towards = _left_over(trial.design, towards)
    fixed = towards * cool_shift / max(float(towards @ towards), 1e-12)
    held = np.column_stack([trial.design, towards, trial.bend_column()])
    rest = _left_over(held, random.standard_normal((draws, len(towards))))
    length = math.sqrt(max(trial.df * deviation**2 - float(fixed @ fixed), 0.0))
    return np.asarray(fixed + length * rest / np.maximum(np.linalg.norm(rest, axis=1, keepdims=True), 1e-6))


def carried_on(
    trial: LinearModel,
    residuals: Floats,
    below_bend: Flags | None,
    random: np.random.Generator,
    scatter: float | None,
) -> Floats:
    """The first rows of `trial` are in hand, with these `residuals`.

    A bend may be real or may be chance, so in half of the tests the new rows follow those `below_bend` alone.
    `scatter` stands in where the rows in hand show none. What they do not fix stays at the reference.
    """
    draws, old = residuals.shape
    design, new = trial.design[:old], trial.design[old:]
    if scatter is None:
        squares = np.sum(residuals**2, axis=1)
        deviation = np.sqrt(squares / random.chisquare(old - design.shape[1], draws))[:, None]
    else:
        deviation = np.full((draws, 1), scatter)
    blurred = residuals + deviation * random.standard_normal(residuals.shape)
    truth = blurred @ np.linalg.pinv(design).T
    if below_bend is not None:
        truth[::2] = blurred[::2, below_bend] @ np.linalg.pinv(design[below_bend]).T
    return np.hstack([residuals, truth @ new.T + deviation * random.standard_normal((draws, len(new)))])
