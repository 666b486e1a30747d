"""A fit and its ovens' records, as the arrays that the rule takes. An assessment is a batch of one test."""

import math
from typing import Any

import numpy as np

from elastolife.assessment.assured.records import OvenRecord
from elastolife.assessment.checks.screening import extrapolation_k
from elastolife.assessment.methods.shared.two_step import assumed
from elastolife.assessment.study import Fit, Study
from elastolife.data.tables import Lifetimes
from elastolife.models.arrhenius import ArrheniusLine
from elastolife.models.assured.ovens import FEWEST_OVENS, OvenLine, Ovens
from elastolife.models.life import Floats, kelvin
from elastolife.models.regression import t_quantile

_ROOM_C = 35.0
"""Specimens kept cooler than this that show no ageing are controls, and no oven."""


def ln(hours: Any) -> Floats:
    """With minus infinity for 0, and NaN for None."""
    with np.errstate(divide="ignore"):
        return np.log(np.array(hours, dtype=np.float64))


def is_assumed(study: Study[Any]) -> bool:
    """Whether the plan gives the acceleration."""
    return bool(study.spec.assume and study.spec.assume.has_acceleration)


def oven_line(study: Study[Any], fit: Fit) -> OvenLine | None:
    """None where neither the fit nor the plan gives a slope."""
    ovens_c = np.array([oven.temperature_c for oven in fit.ovens])
    if study.spec.assume and is_assumed(study):
        given, ovens_c = assumed(study.spec.assume)[0], ovens_c if len(ovens_c) else np.array([_ROOM_C])
        return OvenLine(ovens_c=ovens_c, slope_k=np.zeros(1), given=given, one_point_each=True)
    if fit.model is None or len(ovens_c) < 2 or study.service_c is None:
        return None
    ageing_c = ovens_c[ovens_c >= _coolest_ageing_c(study, fit)]
    return OvenLine(
        ovens_c=ageing_c if len(ageing_c) > 1 else ovens_c,
        slope_k=np.array([_slope_k(fit, ovens_c[0], ovens_c[-1])]),
        one_point_each=isinstance(fit.model, ArrheniusLine),
        has_curve=not isinstance(study.table, Lifetimes),
    )


def has_enough_ovens(study: Study[Any], fit: Fit) -> bool:
    least_c = min(_ROOM_C, _coolest_ageing_c(study, fit))
    return sum(oven.temperature_c >= least_c for oven in fit.ovens) >= FEWEST_OVENS


def width_about_given_slope(fit: Fit, confidence: float) -> float | None:
    """Student's bound on the mean of the ovens' ln(time), once the assumed acceleration is taken out."""
    if fit.model is None or len(fit.ovens) < FEWEST_OVENS:
        return None
    off_line = ln([(oven.time_h or 0.0) / fit.model.estimate_h(oven.temperature_c) for oven in fit.ovens])
    error = float(off_line.std(ddof=1)) / math.sqrt(len(off_line))
    return t_quantile(confidence, len(off_line) - 1) * error


def as_arrays(study: Study[Any], fit: Fit, records: list[OvenRecord]) -> Ovens:
    ovens_c = [each.temperature_c for each in records]
    fitted, width = np.zeros(len(records)), np.full(len(records), np.inf)
    if fit.model:
        fitted = ln([max(fit.model.estimate_h(oven_c), 1e-300) for oven_c in ovens_c])
        # Bounds are slow, and only the anchor's oven and those below it need one.
        needed = next((index + 1 for index, each in enumerate(records) if each.reached), 0)
        if is_assumed(study):
            width[:] = np.inf if (own := width_about_given_slope(fit, study.confidence)) is None else own
        else:
            lower_h = [fit.model.life(oven_c, study.confidence).lower_h or 0.0 for oven_c in ovens_c[:needed]]
            width[:needed] = fitted[:needed] - ln(np.maximum(lower_h, 0.0))
    own_h = {oven.temperature_c: oven.time_h for oven in fit.ovens} | {**fit.own_times_h}
    if isinstance(study.table, Lifetimes) and "lack_of_fit" in {each.code for each in fit.findings}:
        own_h = _own_lifetimes_h(fit, records)
    return Ovens(
        temperature_c=np.array(ovens_c),
        fitted=fitted[None],
        width=width[None],
        own=ln([[own_h.get(oven_c) for oven_c in ovens_c]]),
        ran=ln([[each.ran_h for each in records]]),
        reached=np.array([[each.reached for each in records]]),
        past=ln([[each.past_h or math.inf for each in records]]),
        survived=ln([[each.survived_h for each in records]]),
        ageing=np.array([ovens_c]) >= _coolest_ageing_c(study, fit),
        paced=ln([[each.paced_h for each in records]]),
    )


def _own_lifetimes_h(fit: Fit, records: list[OvenRecord]) -> dict[float, float | None]:
    """Of the coolest oven with failures. The imports are here so that other plans start without them."""
    from elastolife.models.lifetimes.model import LifeDistribution
    from elastolife.models.lifetimes.own_level import own_life_h

    oven_c = next(each.temperature_c for each in records if each.reached)
    return {oven_c: own_life_h(fit.model, oven_c)} if isinstance(fit.model, LifeDistribution) else {}


def _coolest_ageing_c(study: Study[Any], fit: Fit) -> float:
    gap_k = extrapolation_k(study, fit)
    return -math.inf if gap_k is None else (study.service_c or 0.0) + gap_k - 1e-3


def _slope_k(fit: Fit, cool_c: float, hot_c: float) -> float:
    """The fit's slope, or that between the ovens if the law has none or is steeper in service."""
    assert fit.model is not None
    if fit.model.estimate_h(hot_c) <= 0:
        cool_c, hot_c = cool_c - 1, cool_c
    cool, hot = ln([max(fit.model.estimate_h(each), 1e-300) for each in (cool_c, hot_c)])
    between_k = float((cool - hot) / (1 / kelvin(cool_c) - 1 / kelvin(hot_c)))
    return fit.slope_k if fit.slope_k and fit.slope_k < between_k * (1 + 1e-6) else between_k
