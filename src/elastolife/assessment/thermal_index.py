"""A property's thermal index with its confidence limits, and the verdict where the plan requires an index."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Self

from elastolife.assessment.checks import cross_checks
from elastolife.assessment.findings import Finding, finding
from elastolife.assessment.study import Fit, Study, Verdict
from elastolife.models.life import Bounded
from elastolife.models.thermal_index import index_limit_c
from elastolife.plan.resolved import Plan

FURTHEST_K = 25
"""Below the coolest oven, as IEC 60216 is said to allow."""
_FEWEST_OVENS = 3
_OF_SERVICE = (
    "long_extrapolation",
    "service_above_ovens",
    "curvature",
    "service_contradiction",
    "long_oven_run",
)
"""Findings whose words are about a life in service."""


@dataclass(frozen=True, kw_only=True)
class ThermalIndex:
    """The standards define it on the straight line, so the assured rule does not apply."""

    fit: Fit
    time_h: float
    confidence: float
    required_c: float | None
    by_estimate: bool
    is_sound: bool
    """No finding blocks the fit."""
    stands_alone: bool
    """The plan requires an index and gives no service temperature."""
    at_required: Bounded | None
    """Then, the life at the temperature of the required index."""

    @classmethod
    def of(
        cls, plan: Plan, study: Study[Any], fit: Fit, life: Bounded | None, findings: Sequence[Finding]
    ) -> Self:
        stands_alone = plan.is_index_alone and study.subject.gives_life
        counted = without_service(findings) if stands_alone else findings
        return cls(
            fit=fit,
            time_h=plan.spec.thermal_index,
            confidence=study.confidence,
            required_c=plan.spec.requirement.min_thermal_index if study.subject.gives_life else None,
            by_estimate=study.rule == "estimate",
            is_sound=not any(each.severity == "blocking" for each in counted),
            stands_alone=stands_alone,
            at_required=life if stands_alone else None,
        )

    @cached_property
    def estimate_c(self) -> float | None:
        return cross_checks.thermal_index_c(self.fit, self.time_h)

    @cached_property
    def lower_c(self) -> float | None:
        return self._limit_c(-1)

    @cached_property
    def upper_c(self) -> float | None:
        return self._limit_c(1)

    @property
    def shown_c(self) -> float | None:
        """The figure that is held against the required index."""
        return None if not self.is_sound else self.estimate_c if self.by_estimate else self.lower_c

    @property
    def verdict(self) -> Verdict | None:
        if self.required_c is None:
            return None
        if self.shown_c is not None and self.shown_c >= self.required_c:
            return "pass"
        most_c = None if not self.is_sound else self.estimate_c if self.by_estimate else self.upper_c
        return "fail" if most_c is not None and most_c < self.required_c else "inconclusive"

    def _limit_c(self, side: int) -> float | None:
        if self.fit.model is None or self.estimate_c is None:
            return None
        return index_limit_c(self.fit.model, self.estimate_c, self.time_h, self.confidence, side)

    def findings(self, others: Sequence[Finding]) -> Iterator[Finding]:
        """What a required index adds to the `others`."""
        if self.required_c is None or (self.stands_alone and not self.is_sound):
            return
        if self.estimate_c is None or not self.is_sound:
            yield finding(
                f"no_thermal_index.{'no_line' if self.is_sound else 'unsound'}",
                "warning",
                index_h=self.time_h,
            )
            return
        ovens_c = [oven.temperature_c for oven in self.fit.ovens]
        coolest_c = ovens_c[0] if self.fit.coolest_ageing_c is None else self.fit.coolest_ageing_c
        if (gap_k := coolest_c - self.estimate_c) > FURTHEST_K:
            values = {"gap_k": gap_k, "coolest_c": coolest_c, "most_k": FURTHEST_K}
            yield finding("index_extrapolated.far", "warning", **values)
        if len(ovens_c) < _FEWEST_OVENS and self.lower_c is not None:
            yield finding("index_extrapolated.two_ovens", "warning")
        if any(each.code == "curvature" for each in others):
            yield finding("index_extrapolated.bent", "warning")


def without_service(findings: Sequence[Finding]) -> list[Finding]:
    """For a plan that gives no service temperature."""
    return [each for each in findings if each.code not in _OF_SERVICE]
