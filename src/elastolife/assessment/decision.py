"""The plan's rule applied to one property's fit and findings."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from elastolife.assessment import verdict
from elastolife.assessment.assured.basis import Anchor, AssuredLife
from elastolife.assessment.assured.life import assure
from elastolife.assessment.assured.real_time import assure_in_real_time
from elastolife.assessment.assured.records import oven_records, survived_as_hot
from elastolife.assessment.checks.curvature import CoolEnd
from elastolife.assessment.findings import Finding, finding
from elastolife.assessment.service import Service
from elastolife.assessment.study import SAME_TEMPERATURE_K, Fit, Study, Verdict
from elastolife.models.assured.ovens import Terms
from elastolife.models.life import GAS_CONSTANT, Bounded
from elastolife.plan.schema import PlanSpec
from elastolife.wording import phrase

_NO_CURVE_OR_SLOPE = (
    "finding.lack_of_fit.",
    "finding.no_trend.",
    *(
        f"finding.not_estimable.{reason}"
        for reason in (
            "one_temperature",
            "too_few_points",
            "too_few_in_real_time",
            "too_few_ovens_reached",
            "levels_off",
            "path_without_maximum",
            "master_curve_stops_short",
            "no_overlap",
            "lifetimes.no_failures",
            "lifetimes.no_shape",
            "lifetimes.one_level",
            "lifetimes.too_few_failures",
            "lifetimes.failures_at_one_level",
        )
    ),
)
"""Blocking findings that doubt the model and not the data, so that a survived time still stands."""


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
    assured = _assured(study, fit, life, service, cool_end, findings)
    if not _can_fail(study, fit):
        assured = replace(assured, most_h=None)
    by_assured = verdict.verdict(assured.life_h, assured.most_h, study.required_h)
    if study.rule == "assured":
        return Decision([*_under_assured(study, findings, assured)], assured.life_h, by_assured, assured)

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


def _assured(
    study: Study[Any],
    fit: Fit,
    life: Bounded | None,
    service: Service,
    cool_end: CoolEnd,
    findings: Sequence[Finding],
) -> AssuredLife:
    # A contradiction in service only warns under the other rules.
    blocks = [
        each for each in findings if each.severity == "blocking" or each.code == "service_contradiction"
    ]
    if fit.assured:
        return AssuredLife(obstacle="blocked") if blocks else fit.assured
    lower_bound_h = verdict.shown_life_h(life, "lower_bound", cool_end.cap_by_bound_h)
    if study.service_c is None:
        if blocks or not life or not lower_bound_h:
            return AssuredLife(obstacle="blocked" if blocks else "no_bounds")
        return AssuredLife(
            life_h=lower_bound_h, decided_by="lower_bound", lower_bound_h=lower_bound_h, most_h=life.upper_h
        )
    if not all(each.text.key.startswith(_NO_CURVE_OR_SLOPE) for each in blocks):
        return AssuredLife(obstacle="blocked")

    records, assured = oven_records(study, fit), AssuredLife(obstacle="blocked")
    if fit.cap_h is not None:
        assured = assure_in_real_time(
            study, fit, life, records[0] if records else None, curve_fits=not blocks
        )
    elif study.spec.assume or all(each.code == "lack_of_fit" for each in blocks):
        is_bent = cool_end.cap_h is not None
        assured = assure(
            study,
            fit,
            life,
            service,
            records,
            lower_bound_h=lower_bound_h,
            curve_fits=not blocks,
            is_bent=is_bent,
        )
    # Readings at or above the service temperature that survive the required life need no slope at all.
    oven = survived_as_hot(records, max(study.profile_ends_c, default=study.service_c))
    if (
        oven
        and oven.survived_h > (assured.life_h or 0.0)
        and verdict.meets(oven.survived_h, study.required_h)
    ):
        anchor = Anchor(oven.temperature_c, oven.survived_h, "survived")
        assured = AssuredLife(life_h=oven.survived_h, decided_by="survived", anchor=anchor)
    return replace(assured, longest_test_h=max((each.ran_h or 0.0 for each in records), default=0.0) or None)


def _under_assured(study: Study[Any], findings: Sequence[Finding], assured: AssuredLife) -> Iterator[Finding]:
    """The findings, where a block that the rule gets past is a warning, and then those of the rule itself."""
    for each in findings:
        if each.severity == "blocking" and assured.anchor:
            values: dict[str, Any] = {
                "reason": each.text,
                "oven_c": assured.anchor.oven_c,
                "time_h": assured.anchor.time_h,
            }
            yield Finding(each.code, "warning", phrase("assured.rests_on_survival", **values))
        else:
            yield each
    said = {each.code for each in findings} & {"no_bounds", "open_bound"}
    is_blocked = any(each.severity == "blocking" for each in findings)
    if assured.obstacle and not is_blocked and not (assured.obstacle == "no_bounds" and said):
        variant = (
            "assumed" if study.spec.assume and study.subject.kind != "measurements" else assured.obstacle
        )
        yield finding(f"no_assured_life.{variant}", "warning")
    if assured.life_h and study.subject.kind == "rates":
        yield finding("test_length_unknown", "warning")
    if assured.fitted_kj_mol and assured.credited_kj_mol and assured.margin_below_c is not None:
        usual = (
            float(Terms().credited_k(np.array(1000 * assured.fitted_kj_mol / GAS_CONSTANT)))
            * GAS_CONSTANT
            / 1000
        )
        if assured.credited_kj_mol > usual * (1 + 1e-9):
            yield finding("margin_reduced", "warning", credited=assured.credited_kj_mol, usual=usual)
