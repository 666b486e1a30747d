"""The life that a demonstration test shows under a plan's assumptions and rule, and under others."""

from dataclasses import replace
from typing import Any

import numpy as np
from scipy.special import ndtri

from elastolife.assessment.methods.life_distribution.specimens import Specimens
from elastolife.assessment.methods.shared.two_step import assumed
from elastolife.assessment.study import Study
from elastolife.models.arrhenius import GivenSlope
from elastolife.models.assured.ovens import oven_deviation
from elastolife.models.life import Bounded, Floats
from elastolife.models.lifetimes.demonstration import Demonstration
from elastolife.plan.property_schema import AssumptionSpec

OTHER_ACCELERATIONS = (0.75, 1.0, 1.25)
"""Times the assumed activation energy, or ln(Q10)."""


def is_demonstration(study: Study[Any]) -> bool:
    return bool(study.spec.assume and study.spec.assume.shape)


def acceleration_of(assume: AssumptionSpec) -> GivenSlope:
    """With none assumed, an hour of the test is an hour of service."""
    return assumed(assume)[0] if assume.has_acceleration else GivenSlope()


def oven_allowance(slope: GivenSlope, oven_c: Floats, oven_error_k: float, confidence: float) -> Floats:
    """The factor by which an oven may run slow. With no estimate to measure from, it is taken whole."""
    deviation = oven_deviation(slope.local_slope_k(oven_c), oven_c, oven_error_k)
    return np.exp(float(ndtri(confidence)) * deviation)


def demonstration_of(study: Study[Any]) -> Demonstration:
    assume, specimens = study.spec.assume, Specimens.of(study)
    assert assume is not None and assume.shape is not None
    slope = acceleration_of(assume)
    factors = [
        slope.acceleration(oven_c, study.service_c or 0.0) for oven_c in oven_of_each_c(specimens).tolist()
    ]
    return Demonstration(specimens.sample, np.array(factors), assume.shape, study.percentile)


def oven_of_each_c(specimens: Specimens) -> Floats:
    column = specimens.temperature_column
    return np.zeros(len(specimens.sample.count)) if column is None else specimens.sample.stress[:, column]


def lives_by_rule(study: Study[Any], test: Demonstration, specimens: Specimens) -> dict[str, Bounded]:
    """By decision rule."""
    assert study.spec.assume is not None
    confidence, slope = study.confidence, acceleration_of(study.spec.assume)
    allowance = oven_allowance(slope, oven_of_each_c(specimens), study.terms.oven_error_k, confidence)
    if specimens.temperature_column is None:
        allowance = np.ones_like(allowance)
    slow, fast = (replace(test, acceleration=test.acceleration * each) for each in (1 / allowance, allowance))
    lower_h = test.lower_h(confidence)
    plain = Bounded(test.estimate_h() or lower_h, lower_h, test.upper_h(confidence))
    assured = replace(plain, lower_h=slow.lower_h(confidence), upper_h=fast.upper_h(confidence))
    return {"estimate": plain, "lower_bound": plain, "assured": assured}


def _shown_h(study: Study[Any], lives: dict[str, Bounded]) -> float | None:
    return lives["estimate"].estimate_h if study.rule == "estimate" else lives[study.rule].lower_h


def other_accelerations(assume: AssumptionSpec) -> list[AssumptionSpec]:
    def times(share: float) -> AssumptionSpec:
        if assume.q10:
            return assume.model_copy(update={"q10": assume.q10**share})
        key = "activation_energy" if assume.activation_energy else "activation_temperature"
        return assume.model_copy(update={key: share * getattr(assume, key)})

    return [*map(times, OTHER_ACCELERATIONS)] if assume.has_acceleration else [assume]


def shown_with_h(
    study: Study[Any], specimens: Specimens, assume: AssumptionSpec, shape: float
) -> float | None:
    other = study.as_refit(assume=assume.model_copy(update={"shape": shape}))
    return _shown_h(other, lives_by_rule(other, demonstration_of(other), specimens))
