"""The Arrhenius line of each simulated test at any temperature, which the assured rule needs."""

from dataclasses import dataclass

import numpy as np
from scipy import special

from elastolife.models.arrhenius import GivenSlope
from elastolife.models.assured.ovens import FEWEST_OVENS, Ovens, Terms
from elastolife.models.life import Floats, kelvin
from elastolife.models.planning.analyses import BLOCKING_RISK
from elastolife.models.planning.trial import (
    Flags,
    LinearModel,
    Results,
    centred_inverse_temperature,
)
from elastolife.models.regression import t_quantile


@dataclass(frozen=True, kw_only=True)
class AssuredRule:
    """The plan's rule, and the material whose life in service is the reference life."""

    terms: Terms
    slope_k: float
    service_c: float
    carry_to_c: float
    """The service temperature or, for a profile, its equivalent under the credited energy."""
    given: GivenSlope | None = None
    has_run_lengths: bool = True
    """False for rates, which do not show how far an oven ran."""
    in_hand: Ovens | None = None
    """The ovens that have been run already, as one test."""
    fits_in_hand: bool = True

    def true_life(self, oven_c: Floats) -> Floats:
        return self.slope_k * (1 / kelvin(oven_c) - 1 / kelvin(self.service_c))


@dataclass(frozen=True)
class FittedLines:
    """The line of each simulated test."""

    rule: AssuredRule
    model: LinearModel
    plain: Results
    coefficients: Floats
    residuals: Floats

    @classmethod
    def of(cls, rule: AssuredRule, model: LinearModel, errors: Floats, plain: Results) -> "FittedLines":
        if rule.given:
            errors = errors + rule.true_life(model.oven_c) - _along(rule, model.oven_c)
        coefficients = errors @ np.linalg.pinv(model.design).T
        return cls(rule, model, plain, coefficients, errors - coefficients @ model.design.T)

    @property
    def slope_k(self) -> Floats:
        error = np.zeros(len(self.residuals)) if self.rule.given else 1000 * self.coefficients[:, 1]
        return np.asarray(self.rule.slope_k + error)

    def life(self, at_c: Floats) -> Floats:
        """By test and temperature."""
        if self.rule.given:
            return np.asarray(self.coefficients + _along(self.rule, at_c))
        inverse = 1 / kelvin(at_c) - 1 / kelvin(self.rule.service_c)
        return np.asarray(self.plain.estimate[:, None] + self.slope_k[:, None] * inverse)

    def width(self, at_c: Floats) -> Floats:
        """From the life to its lower bound, by test and temperature."""
        model, rule = self.model, self.rule
        if len(model.ovens_c) < FEWEST_OVENS:
            return np.full((len(self.residuals), len(at_c)), np.inf)
        gradients = np.tile(model.gradient, (len(at_c) + 1, 1))
        if not rule.given:
            gradients[1:, 1] += centred_inverse_temperature(at_c, rule.service_c)
        spread = t_quantile(rule.terms.confidence, model.df) ** 2 * (self.residuals**2).sum(axis=1) / model.df
        squares = spread[:, None] * np.sum((gradients @ np.linalg.pinv(model.design)) ** 2, axis=1)
        # What the bound in service has beyond that comes from the percentile, and is the same everywhere.
        rest = 0.0 if rule.given else (self.plain.estimate - self.plain.uncut) ** 2 - squares[:, 0]
        return np.asarray(np.sqrt(squares[:, 1:] + np.maximum(rest, 0.0)[..., None]))

    def off_line(self, ovens_c: Floats) -> Floats:
        """How much longer than the line each oven's own rows put its life; NaN for an oven with none."""
        by_oven = self.model.by_oven(ovens_c)
        with np.errstate(invalid="ignore"):
            return np.asarray(self.residuals @ by_oven.T / (by_oven**2).sum(axis=1))

    def ovens_disagree(self, *, diluted: bool) -> Flags:
        """The test of fit, as far as the ovens' own errors trip it. That of a curve tests its shape too."""
        model, ovens = self.model, len(self.model.ovens_c)
        df, more = ovens - 2, (ovens + 1) * diluted
        if self.rule.given or model.df - df < 3:
            return np.zeros(len(self.residuals), dtype=bool)
        between = self.off_line(model.ovens_c) ** 2 @ (model.by_oven(model.ovens_c) ** 2).sum(axis=1)
        within = np.maximum((self.residuals**2).sum(axis=1) - between, 1e-300) / (model.df - df)
        critical = special.fdtri(df + more, max(model.df - df - more, 3), 1 - BLOCKING_RISK)
        return np.asarray((between / within + more) / (df + more) > critical)


def _along(rule: AssuredRule, at_c: Floats) -> Floats:
    """ln(life) under the given acceleration, less that in service."""
    assert rule.given is not None
    return rule.given.shape(at_c) - rule.given.shape(rule.service_c)
