"""The rules `lower_bound` and `estimate`, applied to thousands of simulated tests at once.

A test is a linear model with one row for each independent result: an oven's time, a specimen's life or a
withdrawal's mean. That is exact for the Arrhenius line, and a first-order expansion of the other methods.
Every life here is the logarithm of its ratio to a reference life.
"""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy import special

from elastolife.models.life import Floats, kelvin
from elastolife.models.regression import t_quantile

Flags = NDArray[np.bool_]


def centred_inverse_temperature(temperature_c: float | Floats, service_c: float) -> Floats:
    """1000/T, less its value at the service temperature."""
    return 1000 / kelvin(temperature_c) - 1000 / kelvin(service_c)


@dataclass(frozen=True)
class Percentile:
    """A life other than the median also rests on the estimated scatter."""

    margin: float = 0.0
    """How far ln(life) falls when the scatter is taken to be twice its size."""
    df: float = 1.0
    share_between: float = 1.0
    """The part of its variance that is estimated from the rows; the rest comes from replicates."""


@dataclass(frozen=True, kw_only=True)
class LinearModel:
    """A planned test and its method of analysis, with one row for each independent result."""

    oven_c: Floats
    """Of each row; NaN for the unaged one."""
    inverse_temperature: Floats
    design: Floats
    """Column 0 is by ln(life) in service. Column 1, unless the slope is given, is that × 1000/T."""
    gradient: Floats
    """Of ln(life), by the columns."""
    noise: Floats
    """Independent standard normal variates, times this, are the rows' errors."""
    percentile: Percentile = Percentile()
    false_alarm: float = 0.0
    """The chance that a finding blocks a sound test."""
    slope_is_given: bool = False

    @property
    def ovens_c(self) -> Floats:
        return np.unique(self.oven_c[~np.isnan(self.oven_c)])

    @property
    def df(self) -> int:
        return len(self.design) - len(self.gradient)

    def cool_rows(self) -> Flags:
        """The coolest half of the ovens, rounded up, with the unaged row."""
        return np.asarray(~(self.oven_c > self.ovens_c[(len(self.ovens_c) - 1) // 2]))

    def by_oven(self, ovens_c: Floats) -> Floats:
        """By oven and row: how the rows answer to a longer ln(life) in that oven alone."""
        return np.asarray((self.oven_c == ovens_c[:, None]) * self.design[:, 0])

    def bend_column(self) -> Floats:
        return np.asarray(self.design[:, 0] * self.inverse_temperature**2)

    def errors(self, random: np.random.Generator, draws: int) -> Floats:
        return np.asarray(random.standard_normal((draws, len(self.noise))) @ self.noise)


@dataclass(frozen=True)
class Results:
    """One entry for each simulated test."""

    shown: Floats
    """Minus infinity where no life is shown."""
    uncut: Floats
    """What would be shown but for the curvature finding."""
    most: Floats
    """The test fails when this falls short."""
    estimate: Floats
    is_curved: Flags

    @classmethod
    def of_nothing(cls, draws: int) -> "Results":
        none = np.full(draws, -np.inf)
        return cls(none, none, -none, none, np.zeros(draws, dtype=bool))


@dataclass(frozen=True)
class _Fits:
    estimate: Floats
    deviation: Floats
    error: Floats
    df: int


def _fit(design: Floats, errors: Floats, gradient: Floats) -> _Fits | None:
    """Least squares on every row of `errors`; None if the design does not fix the parameters."""
    scale = np.linalg.norm(design, axis=0)
    if design.shape[0] < design.shape[1] or not scale.all():
        return None
    left, singular, right = np.linalg.svd(design / scale, full_matrices=False)
    if singular[-1] < 1e-9 * singular[0]:
        return None
    pull, projected = right @ (gradient / scale) / singular, errors @ left
    df = design.shape[0] - design.shape[1]
    squares = np.einsum("ij,ij->i", errors, errors) - np.einsum("ij,ij->i", projected, projected)
    deviation = np.sqrt(np.maximum(squares, 0.0) / max(df, 1))
    return _Fits(projected @ pull, deviation, deviation * float(np.linalg.norm(pull)), df)


def apply_rule(
    trial: LinearModel, errors: Floats, random: np.random.Generator, confidence: float, *, by_estimate: bool
) -> Results:
    """What the assessment would show for each row of `errors`."""
    draws, fits = len(errors), _fit(trial.design, errors, trial.gradient)
    if fits is None or not (by_estimate or (fits.df and not trial.slope_is_given)):
        return Results.of_nothing(draws)
    scatter = _estimated_scatter(trial, fits, random)
    shift = trial.percentile.margin * (1 - scatter)

    def bound(fitted: _Fits, side: int) -> Floats:
        if by_estimate or not fitted.df:
            return fitted.estimate + shift
        df, tail = trial.percentile.df, confidence if side < 0 else 1 - confidence
        by_scatter = trial.percentile.margin * scatter * (math.sqrt(df / special.chdtri(df, tail)) - 1)
        width = np.hypot(t_quantile(confidence, fitted.df) * fitted.error, by_scatter)
        return np.asarray(fitted.estimate + shift + side * width)

    shown = uncut = bound(fits, -1)
    is_curved = np.zeros(draws, dtype=bool)
    if len(trial.ovens_c) >= 3 and not trial.slope_is_given:
        rows = trial.cool_rows()
        if cool := _fit(trial.design[rows], errors[:, rows], trial.gradient):
            is_curved = (cool.estimate < fits.estimate - math.log(2)) | _bends(trial, errors)
            cap = cool.estimate + shift if len(trial.ovens_c) < 5 else bound(cool, -1)
            shown = np.where(is_curved, np.minimum(uncut, cap), uncut)
    blocked = random.random(draws) < trial.false_alarm
    return Results(
        np.where(blocked, -np.inf, shown),
        np.where(blocked, -np.inf, uncut),
        np.where(blocked, np.inf, bound(fits, +1)),
        fits.estimate + shift,
        is_curved,
    )


def _estimated_scatter(trial: LinearModel, fits: _Fits, random: np.random.Generator) -> Floats:
    """As a ratio to the true one."""
    percentile = trial.percentile
    if not percentile.margin or not fits.df:
        return np.ones(len(fits.estimate))
    between = fits.deviation**2 / np.mean(np.sum(trial.noise**2, axis=0))
    inside = random.chisquare(percentile.df, len(between)) / percentile.df
    return np.asarray(np.sqrt(percentile.share_between * between + (1 - percentile.share_between) * inside))


def _bends(trial: LinearModel, errors: Floats) -> Flags:
    """Where a bend toward shorter life is significant, one-sided at 5 %."""
    design = np.column_stack([trial.design, trial.bend_column()])
    bent = _fit(design, errors, np.eye(design.shape[1])[-1])
    if bent is None or not bent.df:
        return np.zeros(len(errors), dtype=bool)
    return np.asarray(bent.estimate < -t_quantile(0.95, bent.df) * bent.error)
