"""One property, from its rows to its verdict."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

from elastolife.assessment import verdict
from elastolife.assessment.assured.basis import AssuredLife
from elastolife.assessment.checks import (
    cross_checks,
    curvature,
    design_rules,
    field_results,
    near_service,
    screening,
    setup,
)
from elastolife.assessment.checks.cross_checks import CrossCheck
from elastolife.assessment.decision import decide, terms_of
from elastolife.assessment.findings import Finding, finding, gravest_first
from elastolife.assessment.inputs import Data, Inputs
from elastolife.assessment.methods import run
from elastolife.assessment.methods.shared.two_step import assumed
from elastolife.assessment.service import Service
from elastolife.assessment.study import Fit, Study, Verdict
from elastolife.data.tables import Measurements
from elastolife.models.life import Bounded
from elastolife.plan.methods import MONITORING
from elastolife.plan.resolved import Plan
from elastolife.wording import Text, phrase


@dataclass(frozen=True, kw_only=True)
class Outcome:
    """All the workings of one property. The result and the report are both read from here."""

    study: Study[Any]
    data: Data
    service: Service
    fit: Fit
    life: Bounded | None
    cool_end: curvature.CoolEnd
    field: Sequence[field_results.FieldCheck]
    median: CrossCheck | None
    """The plan's own method at B50, to stand beside the cross-checks."""
    cross_checks: Sequence[CrossCheck]
    rules: Sequence[design_rules.RuleCheck]
    thermal_index_c: float | None
    findings: Sequence[Finding]
    """The gravest first."""
    assured: AssuredLife | None
    """Under every rule. None for a method that has a rule of its own."""
    shown_h: float | None
    verdict: Verdict | None

    @property
    def method(self) -> str:
        return self.study.subject.method

    @property
    def label(self) -> Text:
        return self.study.subject.label

    @property
    def is_monitored(self) -> bool:
        return self.method == MONITORING

    @property
    def replacement_h(self) -> float | None:
        return verdict.replacement_interval_h(self.shown_h)


def work_out(inputs: Inputs, name: str) -> Outcome:
    plan, method = inputs.plan, inputs.plan.properties[name].method
    rule, index_h = plan.spec.requirement.rule, plan.spec.thermal_index
    service = Service(plan.spec.service.temperature, inputs.profile)
    if "temperature" not in plan.properties[name].spec.stresses:
        service = Service(None)
    study = _at_equivalent_temperature(method, study_of(plan, name, inputs.data[name], service), service)
    fit, whole = run(method, study), inputs.data[name].table
    life = service.life(fit.model, study.confidence) if fit.model else None
    cool_end = curvature.check(method, study, fit, life, service, rule) if life else curvature.CoolEnd()
    field = field_results.check(method, study, fit) if life else []
    median, checks = _cross_checks(method, study, fit, service, index_h)

    findings = [
        *fit.findings,
        *cool_end.findings,
        *(each.finding for each in field),
        *(
            near_service.check(method, study, fit, whole, "blocking" if rule == "assured" else "warning")
            if life
            else ()
        ),
        *(() if method == MONITORING else setup.check(study, fit, whole, plan.document.overrides)),
        *(cross_checks.disagreement(median, checks) if median else ()),
        *_screened(method, study, fit, life, service),
    ]
    decision = decide(study, fit, life, service, cool_end, findings)
    return Outcome(
        study=study,
        data=inputs.data[name],
        service=service,
        fit=fit,
        life=life,
        cool_end=cool_end,
        field=field,
        median=median,
        cross_checks=checks,
        rules=_rules(plan, method, study, fit),
        thermal_index_c=cross_checks.thermal_index_c(fit, index_h),
        findings=gravest_first(decision.findings),
        assured=decision.assured,
        shown_h=decision.shown_h,
        verdict=decision.verdict,
    )


def study_of(plan: Plan, name: str, data: Data, service: Service) -> Study[Any]:
    subject, table = plan.properties[name], data.table
    unit: Text | None = (
        subject.spec.unit or getattr(table, "unit", None) or (subject.known.unit if subject.known else None)
    )
    if isinstance(table, Measurements) and table.scale == "retained":
        unit = phrase("unit.retained")
    return Study(
        subject=subject,
        spec=subject.spec,
        criterion=subject.criterion,
        table=table.take(data.exclusion < 0),
        excluded=table.take(data.exclusion >= 0),
        unit=unit,
        percentile=plan.percentile(name),
        confidence=plan.spec.requirement.confidence,
        required_h=plan.spec.requirement.life,
        rule=plan.spec.requirement.rule,
        terms=terms_of(plan.spec),
        service_c=service.mean_c,
        profile_ends_c=service.profile_ends_c,
        service_stresses=plan.spec.service.stresses,
    )


def _at_equivalent_temperature(method: str, study: Study[Any], service: Service) -> Study[Any]:
    """Methods know one service temperature. For a profile, a first fit finds the equivalent one."""
    if not service.profile or method == MONITORING:
        return study
    if study.subject.gives_life:
        model = run(method, study.as_refit()).model
    elif study.spec.assume:
        model = assumed(study.spec.assume)[0]
    else:
        return replace(study, service_c=max(study.profile_ends_c))
    equivalent_c = service.equivalent_c(model.estimate_h) if model else None
    return study if equivalent_c is None else replace(study, service_c=equivalent_c)


def _cross_checks(
    method: str, study: Study[Any], fit: Fit, service: Service, index_h: float
) -> tuple[CrossCheck | None, list[CrossCheck]]:
    if not (isinstance(study.table, Measurements) and study.spec.cross_checks and study.subject.gives_life):
        return None, []
    if study.percentile != 0.5 and fit.model:
        fit = run(method, replace(study.as_refit(), percentile=0.5))
    median = cross_checks.summarise(method, study, fit, service, index_h)
    return median, list(cross_checks.others(method, study, service, index_h))


def _screened(
    method: str, study: Study[Any], fit: Fit, life: Bounded | None, service: Service
) -> Iterator[Finding]:
    if isinstance(study.table, Measurements):
        if not any(each.code == "outlier" for each in fit.findings):
            yield from screening.outliers(study.table)
            yield from screening.lone_outliers(study) if study.criterion else ()
        if study.criterion:
            yield from screening.of_criterion(study, fit)
        if study.subject.gives_life:
            yield from screening.of_readings(study)
    if life:
        hottest_c = max(study.profile_ends_c, default=study.service_c)
        yield from screening.of_life(study, fit, life, hottest_c)
    if service.profile and (gaps := service.profile.gaps_h) and method != MONITORING:
        row, longest_h = max(gaps, key=lambda gap: gap[1])
        share = sum(length_h for _, length_h in gaps) / (service.profile.logged_h or 1)
        values = {"count": len(gaps), "row": row, "longest_h": longest_h, "share": share}
        yield finding("logger_gaps", "warning" if share > 0.05 else "note", **values)


def _rules(plan: Plan, method: str, study: Study[Any], fit: Fit) -> list[design_rules.RuleCheck]:
    if not plan.standard or not study.subject.gives_life:
        return []
    times_h = [
        oven.time_h or (fit.model.estimate_h(oven.temperature_c) if fit.model else None) for oven in fit.ovens
    ]
    design = design_rules.Design(
        temperatures=len(fit.ovens or study.table.ovens_c()),
        coolest_h=times_h[0] if times_h else None,
        hottest_h=times_h[-1] if times_h else None,
        extrapolation_k=screening.extrapolation_k(study, fit),
        index_h=plan.spec.thermal_index,
        r_squared=fit.parameters.get("r_squared"),
        assumed_q10=study.spec.assume.q10 if study.spec.assume else None,
        field_results=len(study.spec.field),
    )
    return design_rules.check(plan.standard.rules, design)
