"""Which linear model stands for a property's method, and how far it can be trusted."""

import math
from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Literal

from elastolife.models.planning.analyses import Analysis, Failures, OvenTimes
from elastolife.models.planning.readings import Ageing, JointFit, OvenCurves
from elastolife.plan.methods import METHODS
from elastolife.plan.resolved import Property

Basis = Literal["exact", "approximate", "none"]

_DEEPEST = 0.95
_PATHS: Mapping[str, Callable[[Ageing], JointFit]] = {
    "auto": lambda ageing: JointFit(_usual(ageing), ("exponent", "depth")),
    "logistic": lambda ageing: JointFit(_usual(ageing)),
    "stretched": lambda ageing: JointFit(_usual(ageing)),
    "saturating": lambda ageing: JointFit(replace(ageing, exponent=0.7, depth=0.5), ("exponent", "depth")),
    "drifting": lambda ageing: JointFit(replace(ageing, depth=0.0)),
    "first_order": lambda ageing: JointFit(replace(ageing, exponent=1.0), (), "log_value"),
    "root_time": lambda ageing: JointFit(ageing, (), "log_value"),
    "power": lambda ageing: JointFit(replace(ageing, depth=0.0), scale="log_change"),
}
"""A path that is not listed is planned for as `auto` is."""


def _usual(ageing: Ageing) -> Ageing:
    """A falling property decays exponentially; any other changes with the square root of time."""
    return replace(ageing, exponent=1.0) if ageing.depth > 0 else replace(ageing, depth=0.0)


def reach_of(subject: Property, initial: float | None, sign: int) -> tuple[float | None, float | None]:
    """The change that fails, in points and as a share of the unaged value, as far as each is known."""
    criterion = subject.criterion
    assert criterion is not None
    if initial is None:
        amount = criterion.toward(sign).amount
        return {"fraction": (None, amount), "points": (amount, None)}.get(criterion.measure, (None, None))
    points = abs(criterion.threshold(initial, sign) - initial)
    return points, points / abs(initial) if initial else None


def ageing_of(subject: Property, scatter: float, initial: float | None, sign: int) -> Ageing:
    """`scatter` is in units of the change that fails."""
    assert subject.criterion is not None
    depth = min(-sign * (reach_of(subject, initial, sign)[1] or 0.0), _DEEPEST)
    pinned = {"fraction": depth, "points": 0.0, "level": 1.0}[subject.criterion.measure]
    return Ageing(scatter, depth=depth, pinned=None if initial == 0 else pinned)


def of_readings(subject: Property, ageing: Ageing, share: float) -> Analysis:
    """A method that is not simulated has its test laid out as for a degradation path."""
    spec, planning = subject.spec, METHODS[subject.method].planning
    analysis: OvenCurves | JointFit
    if planning.model == "oven_times":
        curve = planning.curve or spec.curve
        if curve == "first_order":
            ageing = replace(ageing, exponent=1.0)
        else:
            ageing = replace(ageing, exponent=1.0 if curve == "linear" else ageing.exponent, depth=0.0)
        analysis = OvenCurves(ageing, curve, spec.assume is not None)
    else:
        analysis = replace(_PATHS.get(planning.curve or spec.path, _PATHS["auto"])(ageing), share=share)
    return replace(analysis, least_run=planning.least_run) if planning.least_run else analysis


def of_times(subject: Property, scatter: float, share: float) -> Analysis:
    """`scatter` is the standard deviation of ln(time)."""
    if subject.kind != "lifetimes":
        return OvenTimes(scatter, subject.spec.assume is not None)
    return failures_of(subject.spec.distribution, scatter, share)


def failures_of(distribution: str, scatter: float, share: float) -> Failures:
    scatter = math.pi / math.sqrt(6) if distribution == "exponential" else scatter
    return Failures(scatter, distribution in ("auto", "weibull", "exponential"), share)


def not_simulated(subject: Property) -> str | None:
    """Why no chance is given for a property, if none is. Names the message `schedule.no_chance.<reason>`."""
    reasons = {
        "stability": not subject.gives_life,
        "pass_or_fail": METHODS[subject.method].planning.model == "failures"
        and subject.kind == "measurements",
        "wlf": subject.spec.shift == "wlf",
        "repeated": subject.spec.random_effect == "specimen",
    }
    return next((reason for reason, holds in reasons.items() if holds), None)


def basis_of(subject: Property) -> Basis:
    if not_simulated(subject):
        return "none"
    return "exact" if subject.kind in ("rates", "threshold_times") else "approximate"
