"""Simulated tests judged by the assured life. Each is turned into what the assessment hands to the rule."""

import math
from collections.abc import Sequence
from dataclasses import fields, replace

import numpy as np
from scipy import special

from elastolife.models.assured.anchors import find_anchors, seen_past
from elastolife.models.assured.ovens import FEWEST_OVENS, OvenLine, Ovens, oven_deviation
from elastolife.models.life import Floats, kelvin
from elastolife.models.planning.analyses import BLOCKING_RISK, Analysis, Failures, OvenTimes, Run
from elastolife.models.planning.fitted_lines import AssuredRule, FittedLines
from elastolife.models.planning.readings import JointFit, OvenCurves
from elastolife.models.planning.trial import (
    LinearModel,
    Results,
    apply_rule,
)
from elastolife.models.regression import with_constant

_SUREST = 0.9
"""In lives. However small the scatter is guessed to be, a later withdrawal is not counted on to be inside."""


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
    fits = FittedLines.of(rule, model, errors, plain)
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
    most = np.where(curve_fits, most, np.maximum(most, seen_past(line, ovens, service_c, rule.terms)[:, 0]))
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
    """Of the new rows. The errors of the ovens in hand have tilted the line that those are drawn about."""
    ovens_c, inverse = model.ovens_c, 1000 / kelvin(model.ovens_c)
    is_old = np.isin(ovens_c, rule.in_hand.temperature_c if rule.in_hand else [])
    errors = random.standard_normal((draws, len(ovens_c)))
    errors *= oven_deviation(rule.slope_k, ovens_c, rule.terms.oven_error_k)
    if is_old.sum() > 1:
        design = with_constant(inverse - inverse.mean())
        errors -= errors[:, is_old] @ (design @ np.linalg.pinv(design[is_old])).T
    return np.asarray(errors[:, ~is_old] @ model.by_oven(ovens_c[~is_old]))


def _ovens(rule: AssuredRule, fits: FittedLines, analysis: Analysis, runs: Sequence[Run]) -> Ovens:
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
        paced=np.full(own.shape, np.nan),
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
