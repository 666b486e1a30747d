"""One property, from its rows to its verdict."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from elastolife.assessment import verdict
from elastolife.assessment.assured.basis import AssuredLife
from elastolife.assessment.checks import (
    cross_checks,
    curvature,
    data_file,
    design_rules,
    field_results,
    near_service,
    screening,
    setup,
)
from elastolife.assessment.checks.cross_checks import CrossCheck
from elastolife.assessment.checks.screened import rule_checks, screened
from elastolife.assessment.decision import Decision, decide, terms_of
from elastolife.assessment.findings import Finding, Severity, gravest_first
from elastolife.assessment.inputs import Data, Inputs
from elastolife.assessment.lot_check.checks import Check
from elastolife.assessment.lot_check.judging import against_qualified
from elastolife.assessment.lots.result import Lots
from elastolife.assessment.lots.rows import lots_in
from elastolife.assessment.methods import run
from elastolife.assessment.methods.shared.second_stress import as_in_service
from elastolife.assessment.methods.shared.two_step import assumed
from elastolife.assessment.service import Service
from elastolife.assessment.study import Fit, Study, Verdict
from elastolife.assessment.thermal_index import ThermalIndex, without_service
from elastolife.data.tables import Measurements
from elastolife.models.life import Bounded, LifeModel
from elastolife.plan.methods import ACCEPTANCE, MONITORING
from elastolife.plan.resolved import Plan
from elastolife.wording import Formatted, Text, phrase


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
    index: ThermalIndex
    findings: Sequence[Finding]
    """The gravest first."""
    assured: AssuredLife | None
    """Under every rule. None for a method that has a rule of its own."""
    shown_h: float | None
    own_verdict: Verdict | None
    """On the required life, or by the method's own rule. `verdict` takes a required index in too."""
    lots: Lots | None = None
    """Where there are several. All else here is then of the lot or pool that decides."""
    lot_checks: Sequence[Check] = ()
    """Of an acceptance test, against the study that qualified the material."""
    lot_check_verdict: Verdict | None = None

    @property
    def verdict(self) -> Verdict | None:
        return verdict.worst([self.own_verdict, self.index.verdict, self.lot_check_verdict])

    @property
    def thermal_index_c(self) -> float | None:
        return self.index.estimate_c

    @property
    def method(self) -> str:
        return self.study.subject.method

    @property
    def method_in_words(self) -> Text:
        """A demonstration test and a real-time study go by those names."""
        assume = self.study.spec.assume
        kind = (
            "demonstration"
            if assume and assume.shape
            else "real_time"
            if self.fit.cap_h and self.method == "degradation_path"
            else self.method
        )
        return Formatted(kind, "@method")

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
    of_file = data_file.findings(inputs, name)
    outcome = _worked_out(inputs, name, [each for each in of_file if each.severity == "blocking"])
    warnings = [each for each in of_file if each.severity != "blocking"]
    return replace(outcome, findings=gravest_first([*warnings, *outcome.findings])) if warnings else outcome


def _worked_out(inputs: Inputs, name: str, blocks: Sequence[Finding]) -> Outcome:
    """With any `blocks`, the rows are not what the methods take them for, and nothing is fitted."""
    plan, subject = inputs.plan, inputs.plan.properties[name]
    service = Service(plan.spec.service.temperature, inputs.profile)
    if plan.is_index_alone:
        # The index is met if the life at that temperature is the index time, so the method is asked that.
        service = Service(plan.spec.requirement.min_thermal_index)
    if "temperature" not in subject.spec.stresses:
        service = Service(None)
    study = study_of(plan, name, inputs.data[name], service)
    if blocks:
        ruling: tuple[Verdict, None] | None = None if subject.gives_life else ("inconclusive", None)
        unchecked = replace(study, is_mixed=True, spec=study.spec.model_copy(update={"cross_checks": False}))
        return _judged(inputs, service, unchecked, Fit(findings=blocks, ruling=ruling))
    if len(lots_in(study.table)) > 1 and subject.method not in (MONITORING, ACCEPTANCE):
        from elastolife.assessment.lots.grouping import by_lot

        return by_lot(study, partial(_judged, inputs, service))
    outcome = _judged(inputs, service, study)
    if inputs.qualified and subject.method == ACCEPTANCE:
        return against_qualified(outcome, plan, inputs.qualified)
    return outcome


def _judged(inputs: Inputs, service: Service, study: Study[Any], fit: Fit | None = None) -> Outcome:
    plan, method, data = inputs.plan, study.subject.method, inputs.data[study.subject.name]
    if fit is None:
        study = _at_equivalent_temperature(method, study, service)
        fit = run(method, study)
    seen = as_in_service(study, fit)
    life = service.life(fit.model, study.confidence) if fit.model else None
    cool_end = curvature.check(method, study, fit, life, service, study.rule) if life else curvature.CoolEnd()
    field = field_results.check(method, study, fit) if life or fit.lower_h else []
    median, checks = cross_checks.beside(study, seen, fit, service, plan.spec.thermal_index)
    severity: Severity = "blocking" if study.rule == "assured" else "warning"
    findings = [
        *fit.findings,
        *cool_end.findings,
        *(each.finding for each in field),
        *(
            near_service.check(method, study, fit, near_service.own_rows(study, data), severity)
            if life or fit.lower_h
            else ()
        ),
        *(() if method == MONITORING else setup.check(study, fit, data.table, plan.document.overrides)),
        *(cross_checks.disagreement(median, checks) if median else ()),
        *screened(study, seen, fit, life, service),
    ]
    index = ThermalIndex.of(plan, study, fit, life, findings)
    if index.stands_alone:
        decision, life = Decision(without_service(findings), None, None), None
    else:
        decision = decide(seen, fit, life, service, cool_end, findings)
        if not study.takes_real_time and not study.is_mixed and decision.assured:
            decision = replace(decision, assured=_in_real_time(inputs, service, study) or decision.assured)
    return Outcome(
        study=study,
        data=data,
        service=service,
        fit=fit,
        life=life,
        cool_end=cool_end,
        field=field,
        median=median,
        cross_checks=checks,
        rules=rule_checks(plan, method, seen, fit),
        index=index,
        findings=gravest_first(
            [*screening.beyond_readings(fit, decision.shown_h), *decision.findings, *index.findings(findings)]
        ),
        assured=decision.assured,
        shown_h=decision.shown_h,
        own_verdict=decision.verdict,
    )


def _in_real_time(inputs: Inputs, service: Service, study: Study[Any]) -> AssuredLife | None:
    """Format 1 takes no life from the service temperature alone, but still tells its assured life."""
    as_assured = replace(study, takes_real_time=True, rule="assured")
    ovens_c = study.table.ovens_c()
    if len(ovens_c) != 1 or not study.is_service_temperature(ovens_c[0]):
        return None
    return _judged(inputs, service, as_assured).assured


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
        required_h=plan.spec.thermal_index if plan.is_index_alone else plan.spec.requirement.life,
        rule=plan.spec.requirement.rule,
        takes_real_time=plan.spec.format > 1 or plan.spec.requirement.rule == "assured",
        terms=terms_of(plan.spec),
        service_c=service.mean_c,
        profile_ends_c=service.profile_ends_c,
        service_stresses=plan.spec.service.stresses,
    )


def _at_equivalent_temperature(method: str, study: Study[Any], service: Service) -> Study[Any]:
    """Methods know one service temperature. For a profile, a first fit finds the equivalent one."""
    if not service.profile or method == MONITORING:
        return study
    assume, at_hottest = study.spec.assume, replace(study, service_c=max(study.profile_ends_c))
    model: LifeModel | None
    if assume and assume.has_acceleration:
        model = assumed(assume)[0]
    elif not study.subject.gives_life or (fit := run(method, study.as_refit())).only_at_c is not None:
        return at_hottest
    else:
        model = fit.model
    equivalent_c = service.equivalent_c(model.estimate_h) if model else None
    return study if equivalent_c is None else replace(study, service_c=equivalent_c)
