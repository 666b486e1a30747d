"""The assured life is the least of three limits: the lower bound, that with the oven term, and the anchor."""

import math
from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np

from elastolife.assessment.assured import evidence
from elastolife.assessment.assured.basis import Anchor, AssuredLife, Limit
from elastolife.assessment.assured.records import OvenRecord
from elastolife.assessment.service import Service
from elastolife.assessment.study import Fit, Study
from elastolife.models.assured.anchors import BOUND, Anchors, find_anchors, seen_past
from elastolife.models.assured.ovens import OvenLine
from elastolife.models.exposure import bounds_along, miner_sum_h
from elastolife.models.life import GAS_CONSTANT, Bounded, Floats

_KJ_MOL_PER_K = GAS_CONSTANT / 1000
_HIGHEST_BREAK_EVEN_K = 1000 / _KJ_MOL_PER_K


def assure(
    study: Study[Any],
    fit: Fit,
    life: Bounded | None,
    service: Service,
    records: list[OvenRecord],
    *,
    lower_bound_h: float | None,
    curve_fits: bool,
    is_bent: bool,
) -> AssuredLife:
    """`lower_bound_h` is the shown life under that rule. It drops out unless the `curve_fits`."""
    line = evidence.oven_line(study, fit)
    if line is None or not records:
        return AssuredLife(obstacle="no_anchor" if line else "two_ovens")
    at_c, share = service.temperatures
    ovens, terms = evidence.as_arrays(study, fit, records), study.terms
    anchors = find_anchors(line, ovens, terms, curve_fits=np.array([curve_fits]), is_bent=np.array([is_bent]))
    credited_k = terms.credited_k(line.slope_k)

    def miner_h(lives: Floats) -> float:
        with np.errstate(over="ignore"):
            return miner_sum_h(np.exp(lives), share)

    lower, upper = _in_service(study, fit, life, service, line)
    if not curve_fits or line.given:
        upper = np.maximum(np.nan_to_num(upper, nan=-np.inf), seen_past(line, ovens, at_c, terms)[0])
    most_h = None if np.isnan(upper).any() else miner_h(upper)
    if line.given:
        lower, lower_bound_h = np.where(np.isnan(lower), np.inf, lower), None
    elif not evidence.has_enough_ovens(study, fit):
        return AssuredLife(obstacle="two_ovens", most_h=most_h)
    elif not miner_h(lower) > 0 or (curve_fits and not lower_bound_h):
        return AssuredLife(obstacle="no_bounds", most_h=most_h)
    carried = anchors.life(at_c, credited_k)[0]
    if not miner_h(carried) > 0:
        return AssuredLife(obstacle="no_anchor", most_h=most_h)

    first_h = lower_bound_h if curve_fits and lower_bound_h else math.inf
    limits_h: dict[Limit, float] = {
        "lower_bound": first_h,
        "oven_term": miner_h(lower),
        "anchor": miner_h(carried),
    }
    assured = AssuredLife(
        life_h=min(first_h, miner_h(np.minimum(lower, carried))),
        decided_by=min(limits_h, key=limits_h.__getitem__),
        lower_bound_h=_finite(first_h),
        with_oven_term_h=_finite(limits_h["oven_term"]),
        carried_h=limits_h["anchor"],
        most_h=most_h,
    )
    assured = _with_anchor(assured, anchors, credited_k, study.service_c or 0.0, float(at_c.min()))
    required_h = study.required_h
    if line.given or required_h is None or (assured.life_h or 0.0) < required_h <= limits_h["anchor"]:
        return assured
    least_k = _least(lambda slope_k: miner_h(anchors.life(at_c, np.array([slope_k]))[0]) >= required_h)
    return replace(assured, break_even_kj_mol=least_k and least_k * _KJ_MOL_PER_K)


def _in_service(
    study: Study[Any], fit: Fit, life: Bounded | None, service: Service, line: OvenLine
) -> tuple[Floats, Floats]:
    """ln of the lower and upper bound with the oven term, at each temperature in service; NaN for none.

    Under an assumed acceleration with no scatter to measure, the oven term alone still caps the life.
    """
    at_c, confidence = service.temperatures[0], study.confidence
    if fit.model is None or life is None:
        return np.full(len(at_c), np.nan), np.full(len(at_c), np.nan)
    lives_h = np.array([[life.estimate_h], [life.lower_h], [life.upper_h]], dtype=np.float64)
    if service.profile:
        lives_h = np.array(bounds_along(fit.model, at_c, confidence))
    estimate, lower, upper = evidence.ln(np.maximum(lives_h, 0.0))
    if line.given:
        width = evidence.width_about_given_slope(fit, confidence)
        lower, upper = estimate - (width or 0.0), estimate + (math.nan if width is None else width)
    below, above = (
        line.widened(width[None], at_c, study.terms)[0] for width in (estimate - lower, upper - estimate)
    )
    return estimate - below, estimate + above


def with_oven_term(study: Study[Any], fit: Fit, life: Bounded, confidence: float) -> Bounded:
    """A life in service with both bounds widened. A profile has the term of its equivalent temperature."""
    line = evidence.oven_line(study, fit)
    if line is None or study.service_c is None or life.lower_h is None or life.upper_h is None:
        return life
    widths = np.abs(evidence.ln([[max(life.lower_h, 0.0)], [life.upper_h]]) - math.log(life.estimate_h))
    terms = replace(study.terms, confidence=confidence)
    below, above = line.widened(widths, np.array([study.service_c]), terms)[:, 0].tolist()
    return Bounded(life.estimate_h, life.estimate_h * math.exp(-below), life.estimate_h * math.exp(above))


def _with_anchor(
    assured: AssuredLife, anchors: Anchors, credited_k: Floats, service_c: float, coolest_c: float
) -> AssuredLife:
    """Names the candidate that decides at `service_c`. `coolest_c` is the lowest temperature in service."""
    best = int(anchors.carried(np.array([service_c]), credited_k)[0, :, 0].argmax())
    oven_c, margin_c = float(anchors.oven_c[0, best]), float(anchors.margin_below_c[0, best])
    anchor = Anchor(oven_c, math.exp(anchors.time[0, best]), "bound" if best == BOUND else "survived")
    if anchors.faster_oven_c is not None and not math.isnan(faster_c := float(anchors.faster_oven_c[0])):
        assured = replace(assured, faster_oven_c=faster_c)
    if given := anchors.line.given:
        return replace(assured, anchor=anchor, credited_kj_mol=given.slope_k * _KJ_MOL_PER_K or None)
    assured = replace(
        assured,
        anchor=anchor,
        fitted_kj_mol=float(anchors.line.slope_k[0]) * _KJ_MOL_PER_K,
        credited_kj_mol=float(credited_k[0]) * _KJ_MOL_PER_K,
        margin_below_c=margin_c if margin_c > coolest_c else None,
    )
    if max(margin_c, coolest_c) < oven_c:
        return replace(assured, earned_by="cooler_oven" if anchors.by_cooler_oven[0] else "straight_line")
    return assured


def _least(is_enough: Callable[[float], bool]) -> float | None:
    """The least slope that is enough, by bisection."""
    low, high = 0.0, _HIGHEST_BREAK_EVEN_K
    if is_enough(low) or not is_enough(high):
        return low if is_enough(low) else None
    for _ in range(45):
        middle = (low + high) / 2
        low, high = (low, middle) if is_enough(middle) else (middle, high)
    return high


def _finite(time_h: float) -> float | None:
    return time_h if math.isfinite(time_h) else None
