"""The plan's rule applied to one property's fit and findings."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from elastolife.assessment import verdict
from elastolife.assessment.assured.basis import AssuredLife
from elastolife.assessment.assured.cases import assured_life
from elastolife.assessment.assured.findings import under_assured
from elastolife.assessment.checks.curvature import CoolEnd
from elastolife.assessment.findings import Finding, finding
from elastolife.assessment.service import Service
from elastolife.assessment.study import SAME_TEMPERATURE_K, Fit, Study, Verdict
from elastolife.models.assured.ovens import Terms
from elastolife.models.life import GAS_CONSTANT, Bounded
from elastolife.plan.schema import PlanSpec


@dataclass(frozen=True)
class Decision:
    findings: Sequence[Finding]
    shown_h: float | None
    verdict: Verdict | None
    assured: AssuredLife | None = None
    """Under every rule. None for a method that has a rule of its own."""


def terms_of(spec: PlanSpec) -> Terms:
    terms, credit = Terms(spec.requirement.confidence, spec.test.oven_error), spec.requirement.credited_energy
    if credit is None:
        return terms
    if credit.measure == "share":
        return replace(terms, credited_share=credit.amount)
    return replace(terms, credited_slope_k=1000 * credit.amount / GAS_CONSTANT)


def decide(
    study: Study[Any],
    fit: Fit,
    life: Bounded | None,
    service: Service,
    cool_end: CoolEnd,
    findings: Sequence[Finding],
) -> Decision:
    if fit.ruling or not study.subject.gives_life:
        no_life = verdict.verdict(None, None, study.required_h) if study.criterion else None
        ruled, shown_h = fit.ruling or (no_life, None)
        return Decision(findings, shown_h, ruled)
    assured = assured_life(study, fit, life, service, cool_end, findings)
    if not _can_fail(study, fit):
        assured = replace(assured, most_h=None)
    by_assured = verdict.verdict(assured.life_h, assured.most_h, study.required_h)
    if study.rule == "assured":
        findings = [*under_assured(study, findings, assured)]
        upper_h = life.upper_h if life and assured.life_h and _can_fail(study, fit) else None
        if by_assured == "inconclusive" and verdict.verdict(None, upper_h, study.required_h) == "fail":
            findings.append(finding("near_fail", "warning", upper_h=upper_h))
        return Decision(findings, assured.life_h, by_assured, assured)

    shown_h = most_h = None
    if not any(each.severity == "blocking" for each in findings):
        # With no estimate, the bound is what is shown under either rule.
        shown_h = verdict.shown_life_h(life, study.rule, fit.cap_h or cool_end.cap_h) if life else fit.lower_h
        if life and _can_fail(study, fit):
            most_h = life.estimate_h if study.rule == "estimate" else life.upper_h
    decided = verdict.verdict(shown_h, most_h, study.required_h)
    if decided == "pass" and by_assured != "pass":
        key = "not_assured.shorter" if assured.life_h else "not_assured.nothing"
        if assured.life_h and (fit.assured or fit.cap_h):
            key = "not_assured.oven"
        findings = [*findings, finding(key, "warning", assured_h=assured.life_h)]
    return Decision(findings, shown_h, decided, assured)


def _can_fail(study: Study[Any], fit: Fit) -> bool:
    """With no acceleration, an oven hotter than service can prove soundness but not failure."""
    coolest_c = min(study.profile_ends_c, default=study.service_c)
    return fit.only_at_c is None or coolest_c is None or fit.only_at_c <= coolest_c + SAME_TEMPERATURE_K
