"""Which of the screens, and which of a standard's design rules, apply to a property."""

from collections.abc import Iterator
from typing import Any

from elastolife.assessment.checks import design_rules, screening
from elastolife.assessment.findings import Finding, finding
from elastolife.assessment.readings import withdrawals
from elastolife.assessment.service import Service
from elastolife.assessment.study import Fit, Study
from elastolife.data.tables import Measurements
from elastolife.models.life import Bounded
from elastolife.plan.methods import MONITORING
from elastolife.plan.resolved import Plan


def screened(
    study: Study[Any], seen: Study[Any], fit: Fit, life: Bounded | None, service: Service
) -> Iterator[Finding]:
    """`seen` is the study with any second stress brought to its service level."""
    if isinstance(study.table, Measurements):
        if not any(each.code == "outlier" for each in fit.findings):
            yield from screening.outliers(study.table)
            yield from screening.lone_outliers(study) if study.criterion else ()
        if study.is_real_time and study.subject.gives_life and not (fit.cap_h or study.spec.assume):
            yield finding("real_time_method", "warning")
        if study.subject.gives_life and not study.spec.assume and len(withdrawals(study.table).mean) == 1:
            yield finding("one_ageing", "warning")
        if study.criterion:
            yield from screening.of_criterion(study, fit)
        if study.subject.gives_life:
            # A real-time or a demonstration test is not meant to reach the limit.
            stops_short = fit.only_at_c is not None or fit.assured is not None
            yield from (
                each
                for each in screening.of_readings(seen)
                if not stops_short or each.code == "non_monotonic"
            )
    if life or fit.lower_h:
        hottest_c = max(study.profile_ends_c, default=study.service_c)
        yield from screening.of_life(seen, fit, life, hottest_c)
    if service.profile and (gaps := service.profile.gaps_h) and study.subject.method != MONITORING:
        row, longest_h = max(gaps, key=lambda gap: gap[1])
        share = sum(length_h for _, length_h in gaps) / (service.profile.logged_h or 1)
        values = {"count": len(gaps), "row": row, "longest_h": longest_h, "share": share}
        yield finding("logger_gaps", "warning" if share > 0.05 else "note", **values)


def rule_checks(plan: Plan, method: str, study: Study[Any], fit: Fit) -> list[design_rules.RuleCheck]:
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
