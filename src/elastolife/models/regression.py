"""Ordinary least squares, with the t and F tests that go with it."""

import math
from dataclasses import dataclass

import numpy as np
from scipy import special

from elastolife.models.life import Floats, NotEstimable

_NO_SCATTER = 1e-9
"""A residual deviation this small beside the data is rounding, not scatter."""


@dataclass(frozen=True)
class Test:
    statistic: float
    df: float
    p_value: float


def t_quantile(probability: float, df: float) -> float:
    return float(special.stdtrit(df, probability))


def t_tail(statistic: float, df: float) -> float:
    """The chance of a larger t."""
    return float(special.stdtr(df, -statistic))


@dataclass(frozen=True)
class Regression:
    coefficients: Floats
    root: Floats
    """`root @ root.T` is the inverse of X'X."""
    residuals: Floats
    df: int
    deviation: float | None
    """None with no degrees of freedom, or no scatter at all."""
    r_squared: float | None

    def leverage(self, x: Floats) -> float:
        return float(np.sum((x @ self.root) ** 2))

    def standard_error(self, index: int) -> float | None:
        return self.deviation and self.deviation * float(np.linalg.norm(self.root[index]))

    def t(self, index: int) -> float | None:
        error = self.standard_error(index)
        return error and float(self.coefficients[index]) / error

    def two_sided(self, index: int) -> Test | None:
        t = self.t(index)
        return None if t is None else Test(t, self.df, 2 * t_tail(abs(t), self.df))


def regress(design: Floats, y: Floats) -> Regression:
    """Fit y = design @ coefficients."""
    scale = np.linalg.norm(design, axis=0)
    if len(y) < design.shape[1] or not scale.all():
        raise NotEstimable("too_few_points")
    left, singular, right = np.linalg.svd(design / scale, full_matrices=False)
    if singular[-1] < 1e-11 * singular[0]:
        raise NotEstimable("too_few_points")
    root = right.T / singular / scale[:, None]
    coefficients = root @ (left.T @ y)
    residuals = y - design @ coefficients
    df = len(y) - design.shape[1]
    error, total = float(residuals @ residuals), float(np.sum((y - y.mean()) ** 2))
    deviation = math.sqrt(error / df) if df else 0.0
    has_scatter = deviation > _NO_SCATTER * float(np.abs(y).max())
    r_squared = 1 - error / total if df and total > 0 else None
    return Regression(coefficients, root, residuals, df, deviation if has_scatter else None, r_squared)


def with_constant(*columns: Floats) -> Floats:
    return np.column_stack([np.ones(len(columns[0])), *columns])


def independent_columns(design: Floats, candidates: Floats) -> Floats:
    """Those of the columns `candidates`, taken in turn, that add something to `design`."""
    kept = design / np.maximum(np.linalg.norm(design, axis=0), 1e-300)
    chosen = []
    for index, column in enumerate(candidates.T):
        unit = column / max(float(np.linalg.norm(column)), 1e-300)
        if np.linalg.norm(unit - kept @ np.linalg.lstsq(kept, unit)[0]) > 1e-5:
            kept = np.column_stack([kept, unit])
            chosen.append(index)
    return candidates[:, chosen]


def added_terms(design: Floats, added: Floats, y: Floats) -> Test | None:
    """The F test of whether the columns `added` improve on `design`; None if it cannot be made.

    On withdrawal means, the error is the scatter of the means about the richer model. That holds
    whatever a withdrawal's specimens share, so a withdrawal effect is not taken for a bad fit.
    """
    try:
        plain, rich = regress(design, y), regress(np.column_stack([design, added]), y)
    except NotEstimable:
        return None
    if rich.df == 0 or plain.deviation is None:
        return None
    terms, left = plain.df - rich.df, float(rich.residuals @ rich.residuals)
    gained = float(plain.residuals @ plain.residuals) - left
    statistic = max(gained, 0.0) / terms / max(left / rich.df, 1e-18 * plain.deviation**2)
    return Test(statistic, terms, float(special.fdtrc(terms, rich.df, statistic)))


def bend(design: Floats, x: Floats, y: Floats, sign: int) -> Test | None:
    """The one-sided t test of a term in x² whose coefficient has the given sign."""
    try:
        fit = regress(np.column_stack([design, (x - x.mean()) ** 2]), y)
    except NotEstimable:
        return None
    t = fit.t(-1)
    return None if t is None else Test(t, fit.df, t_tail(sign * t, fit.df))
