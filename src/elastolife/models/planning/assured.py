"""Simulated tests judged by the assured life. Each is turned into what the assessment hands to the rule."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, fields, replace

import numpy as np
from scipy import special

from elastolife.models.arrhenius import GivenSlope
from elastolife.models.assured.anchors import find_anchors
from elastolife.models.assured.ovens import FEWEST_OVENS, OvenLine, Ovens, Terms, oven_deviation
from elastolife.models.life import Floats, kelvin
from elastolife.models.planning.analyses import BLOCKING_RISK, Analysis, Failures, OvenTimes, Run
from elastolife.models.planning.readings import JointFit, OvenCurves
from elastolife.models.planning.trial import (
    Flags,
    LinearModel,
    Results,
    apply_rule,
    centred_inverse_temperature,
)
from elastolife.models.regression import t_quantile

_SUREST = 0.9
"""In lives. However small the scatter is guessed to be, a later withdrawal is not counted on to be inside."""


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


def judge_assured(
    rule: AssuredRule,
    model: LinearModel,
    analysis: Analysis,
    runs: Sequence[Run],
    errors: Floats,
    random: np.random.Generator,
) -> Results:
    """What the assessment would show for each row of `errors`, once the new ovens' own errors are added."""
    draws = len(errors)
    if not isinstance(analysis, OvenTimes):
        errors = errors + _oven_errors(rule, model, random, draws)
    plain = apply_rule(
        replace(model, false_alarm=0.0), errors, random, rule.terms.confidence, by_estimate=False
    )
    has_slope = len(model.ovens_c) >= FEWEST_OVENS and np.isfinite(plain.uncut).all()
    if not (has_slope or (rule.given and len(model.ovens_c))):
        return Results.of_nothing(draws)
    fits = _Fits.of(rule, model, errors, plain)
    line = OvenLine(
        ovens_c=model.ovens_c,
        slope_k=np.maximum(fits.slope_k, 1.0),
        given=rule.given,
        one_point_each=isinstance(analysis, OvenTimes | OvenCurves),
        has_curve=not isinstance(analysis, Failures),
    )
    curve_fits = ~fits.ovens_disagree(diluted=isinstance(analysis, JointFit)) & rule.fits_in_hand
    ovens = _ovens(rule, fits, analysis, runs)
    anchors = find_anchors(line, ovens, rule.terms, curve_fits=curve_fits, is_bent=plain.is_curved)
    carried = anchors.life(np.array([rule.carry_to_c]), rule.terms.credited_k(line.slope_k))[:, 0]

    service_c = np.array([rule.service_c])
    estimate, width = fits.life(service_c)[:, 0], fits.width(service_c)
    reach = line.widened(np.nan_to_num(width, posinf=0.0), service_c, rule.terms)[:, 0]
    uncut = np.minimum(carried, estimate - reach)
    shown = np.where(curve_fits & has_slope, np.minimum(uncut, plain.shown), uncut)
    most = estimate + np.maximum(reach, width[:, 0])
    # A lack of fit no longer blocks, but the method's other findings still do.
    blocked = random.random(draws) < model.false_alarm - BLOCKING_RISK
    return Results(
        np.where(blocked, -np.inf, shown),
        np.where(blocked, -np.inf, uncut),
        np.where(blocked, np.inf, most),
        estimate,
        plain.is_curved,
    )


def _oven_errors(rule: AssuredRule, model: LinearModel, random: np.random.Generator, draws: int) -> Floats:
    new_c = np.setdiff1d(model.ovens_c, rule.in_hand.temperature_c if rule.in_hand else [])
    by_oven = oven_deviation(rule.slope_k, new_c, rule.terms.oven_error_k)[:, None] * model.by_oven(new_c)
    return random.standard_normal((draws, len(new_c))) @ by_oven


@dataclass(frozen=True)
class _Fits:
    """The line of each simulated test."""

    rule: AssuredRule
    model: LinearModel
    plain: Results
    coefficients: Floats
    residuals: Floats

    @classmethod
    def of(cls, rule: AssuredRule, model: LinearModel, errors: Floats, plain: Results) -> "_Fits":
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


def _ovens(rule: AssuredRule, fits: _Fits, analysis: Analysis, runs: Sequence[Run]) -> Ovens:
    old = rule.in_hand
    ovens_c = np.union1d([run.oven_c for run in runs], old.temperature_c if old else [])
    fitted, off_line = fits.life(ovens_c), fits.off_line(ovens_c)
    own = np.where(np.isnan(off_line), rule.true_life(ovens_c), fitted + off_line)
    ran, past, survived = own.copy(), np.full(own.shape, np.inf), np.full(own.shape, -np.inf)
    reached = np.isfinite(off_line)
    for run in runs if isinstance(analysis, JointFit | OvenCurves) else ():
        here = int(np.searchsorted(ovens_c, run.oven_c))
        times = rule.true_life(ovens_c[here]) + np.log(analysis.median_ratio * np.array(run.times))
        sure = own[:, here] + math.log(_surely_inside(analysis, run, rule.terms.confidence))
        ran[:, here], reached[:, here] = times[-1], times[-1] >= own[:, here]
        past[:, here] = np.append(times, np.inf)[np.searchsorted(times, own[:, here])]
        survived[:, here] = np.append(-np.inf, times)[np.searchsorted(times, sure)]
    ovens = Ovens(
        temperature_c=ovens_c,
        fitted=fitted,
        width=fits.width(ovens_c),
        own=fitted + off_line,
        ran=ran if rule.has_run_lengths else np.full(own.shape, np.nan),
        reached=reached,
        past=past,
        survived=survived,
        ageing=np.ones(own.shape, dtype=bool),
    )
    for name in {each.name for each in fields(Ovens)} - {"temperature_c", "fitted", "width"} if old else ():
        assert old is not None
        getattr(ovens, name)[:, np.searchsorted(ovens_c, old.temperature_c)] = getattr(old, name)
    return ovens


def _surely_inside(analysis: Analysis, run: Run, confidence: float) -> float:
    """In lives: the latest withdrawal whose mean is inside the limit by more than its error."""
    assert isinstance(analysis, JointFit | OvenCurves)
    ageing, allowance = analysis.ageing, analysis.allowance if isinstance(analysis, JointFit) else 0.0
    unaged = 0.0 if ageing.pinned is None else (1 - ageing.pinned) ** 2
    error = float(special.ndtri(confidence)) * ageing.scatter * math.sqrt((1 + unaged) / run.specimens)
    return min(ageing.time_at(max(1 - allowance - error, 1e-3)) * analysis.median_ratio, _SUREST)
