"""A demonstration test: an assumed Weibull shape, and an assumed acceleration, turn survivors into a life."""

import math
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from elastolife.assessment.assured.basis import AssuredLife
from elastolife.assessment.findings import Finding, finding
from elastolife.assessment.methods.life_distribution import demonstration_exhibits as shown
from elastolife.assessment.methods.life_distribution import exhibits
from elastolife.assessment.methods.life_distribution.assumptions import (
    acceleration_of,
    demonstration_of,
    lives_by_rule,
    other_accelerations,
    oven_of_each_c,
    shown_with_h,
)
from elastolife.assessment.methods.life_distribution.specimens import Specimens
from elastolife.assessment.methods.shared.two_step import assumed
from elastolife.assessment.study import Fit, Oven, Study
from elastolife.models.arrhenius import GivenSlope
from elastolife.models.life import GAS_CONSTANT, Bounded
from elastolife.models.lifetimes.demonstration import Demonstration
from elastolife.plan.property_schema import AssumptionSpec

OTHER_SHAPES = (0.5, 0.75, 1.0, 1.5, 2.0)
"""Times the assumed shape."""
_USUAL_SHAPES = (0.5, 6.0)
_CONTRADICTION_LEVEL = 0.01


@dataclass(frozen=True)
class _Carried:
    """A LifeModel: the life in service, carried to other temperatures by the assumed acceleration."""

    test: Demonstration
    slope: GivenSlope
    service_c: float

    def estimate_h(self, temperature_c: float) -> float:
        return (self.test.estimate_h() or math.inf) / self.slope.acceleration(temperature_c, self.service_c)

    def life(self, temperature_c: float, confidence: float) -> Bounded:
        factor = self.slope.acceleration(temperature_c, self.service_c)
        lower_h, upper_h = self.test.lower_h(confidence), self.test.upper_h(confidence)
        return Bounded(self.estimate_h(temperature_c), lower_h / factor, upper_h / factor)


def fit(study: Study[Any]) -> Fit:
    assume, specimens = study.spec.assume, Specimens.of(study)
    assert assume is not None and assume.shape is not None
    seen = Fit(
        summary=exhibits.counts(specimens),
        exhibits=partial(exhibits.without_a_fit, study, specimens),
        arrhenius_plot=False,
    )
    if obstacle := _obstacle(study, assume, specimens):
        return replace(seen, findings=[obstacle])
    test, slope, ovens_c = (
        demonstration_of(study),
        acceleration_of(assume),
        np.unique(oven_of_each_c(specimens)),
    )
    lives = lives_by_rule(study, test, specimens)
    lower_h, widened = test.lower_h(study.confidence), lives["assured"]
    if contradiction := _contradiction(test, specimens, lower_h):
        return replace(seen, findings=[contradiction])
    others = {
        other: [shown_with_h(study, specimens, other, share * assume.shape) for share in OTHER_SHAPES]
        for other in other_accelerations(assume)
    }
    shapes = [share * assume.shape for share in OTHER_SHAPES]
    has_temperature = specimens.temperature_column is not None
    return replace(
        seen,
        model=_Carried(test, slope, study.service_c or 0.0) if test.estimate_h() else None,
        bounds="chi_square",
        slope_k=slope.slope_k or None,
        ovens=[Oven(oven_c) for oven_c in ovens_c.tolist() if has_temperature],
        only_at_c=None if assume.has_acceleration or not has_temperature else float(ovens_c[0]),
        parameters=_parameters(study, test, shapes, others),
        findings=[
            finding("assumed_shape", "warning", shape=assume.shape),
            *(
                [finding("assumed_acceleration", "warning", assumed=assumed(assume)[1])]
                if assume.has_acceleration
                else []
            ),
            *(
                []
                if _USUAL_SHAPES[0] <= assume.shape <= _USUAL_SHAPES[1]
                else [finding("unusual_shape", "warning", shape=assume.shape)]
            ),
        ],
        single_lower_h=partial(_single_lower_h, test, slope, study.service_c or 0.0),
        lower_h=lower_h,
        assured=AssuredLife(
            life_h=widened.lower_h,
            decided_by="oven_term",
            lower_bound_h=lower_h,
            with_oven_term_h=widened.lower_h,
            most_h=widened.upper_h,
            credited_kj_mol=slope.slope_k * GAS_CONSTANT / 1000 or None,
            longest_test_h=float(test.sample.start_h.max()),
        ),
        grounds=shown.grounds(study, test, lives["assured"].lower_h),
        tables=[shown.other_assumptions(study, shapes, others)],
        summary=[*seen.summary, *shown.summary(study, test)],
        exhibits=lambda: [*shown.exhibits(study, specimens, test)],
    )


def _single_lower_h(
    test: Demonstration, slope: GivenSlope, service_c: float, temperature_c: float, confidence: float
) -> float:
    """The time that one more part outlasts at this confidence, even if the life is at its lower bound."""
    lower_h = replace(test, failed_share=1 - confidence).lower_h(confidence)
    return lower_h / slope.acceleration(temperature_c, service_c)


def _obstacle(study: Study[Any], assume: AssumptionSpec, specimens: Specimens) -> Finding | None:
    """Nothing but an assumption carries the test to service."""
    sample = specimens.sample
    if not sample.start_h.any():
        reason = "all_failed_before_first_look" if sample.failures else "no_time_on_test"
        return finding(f"not_estimable.lifetimes.{reason}", "blocking")
    for name, levels, service in zip(specimens.names, sample.stress.T, specimens.service, strict=True):
        if name != "temperature":
            if not np.allclose(levels, service):
                return finding(
                    "not_estimable.lifetimes.other_stress", "blocking", stress=name, service=service
                )
        elif not assume.has_acceleration and not all(map(study.is_service_temperature, levels.tolist())):
            values = {"ovens_c": np.unique(levels).tolist(), "service_c": service}
            return finding("not_estimable.lifetimes.no_acceleration", "blocking", **values)
    return None


def _contradiction(test: Demonstration, specimens: Specimens, lower_h: float) -> Finding | None:
    """The formula counts failures whenever they came, so long survivors can outweigh many early failures."""
    ovens_c = oven_of_each_c(specimens)
    for oven_c in np.unique(ovens_c):
        early, chance = test.early_failures(ovens_c == oven_c, lower_h)
        if chance < _CONTRADICTION_LEVEL:
            parts = int(test.sample.count[ovens_c == oven_c].sum())
            return finding("assumptions_contradicted", "blocking", early=early, parts=parts)
    return None


def _parameters(
    study: Study[Any],
    test: Demonstration,
    shapes: list[float],
    others: dict[AssumptionSpec, list[float | None]],
) -> dict[str, Any]:
    return {
        "distribution": "weibull",
        "shape": test.shape,
        "specimens": test.sample.specimens,
        "failures": test.sample.failures,
        "lower_h": test.lower_h(study.confidence),
        "other_assumptions": [
            {**assume.model_dump(exclude_none=True), "shape": shape, "shown_life_h": shown_h}
            for assume, lives_h in others.items()
            for shape, shown_h in zip(shapes, lives_h, strict=True)
        ],
    }
