"""`stability`: for what should not change. It gives no life, only the time that the readings cover."""

from dataclasses import replace

import numpy as np

from elastolife.assessment.findings import Finding, finding
from elastolife.assessment.methods import monitoring
from elastolife.assessment.methods.shared.reading_charts import readings_chart
from elastolife.assessment.methods.shared.two_step import assumed
from elastolife.assessment.readings import Course, aged, initial_value
from elastolife.assessment.study import Fit, Study, Verdict
from elastolife.data.tables import Flags, Measurements
from elastolife.models.life import Floats
from elastolife.wording import Formatted, phrase

_SAME_K = 0.05


def fit(study: Study[Measurements]) -> Fit:
    assert study.service_c is not None
    watched, rows = monitoring.fit(study), aged(study.table)
    thresholds = _thresholds(study)
    outside = np.zeros(len(rows), dtype=bool)
    for sign, threshold in thresholds.items():
        outside |= sign * (rows.value - threshold) > 1e-12 * abs(threshold)

    findings: list[Finding] = [*watched.findings]
    as_hot = rows.temperature_c >= study.service_c - _SAME_K
    # With no assumed acceleration, a hotter oven can prove soundness but not failure in service.
    coolest_c = min(study.profile_ends_c, default=study.service_c)
    service_h, can_fail = rows.time_h, rows.temperature_c <= coolest_c + _SAME_K
    if study.spec.assume:
        slope, described = assumed(study.spec.assume)
        factors = {oven_c: slope.acceleration(oven_c, study.service_c) for oven_c in rows.ovens_c()}
        service_h, can_fail = (
            rows.time_h * [factors[oven_c] for oven_c in rows.temperature_c],
            np.ones_like(as_hot),
        )
        findings.append(finding("assumed_acceleration", "warning", assumed=described))
    covered_h = _covered_h(rows, service_h, outside, as_hot, can_fail)

    verdict: Verdict | None = None
    if study.required_h is not None:
        fails = (outside & can_fail & (service_h <= study.required_h * (1 + 1e-9))).any()
        passes = not outside.any() and covered_h >= study.required_h * (1 - 1e-9)
        verdict = "fail" if fails else "pass" if passes else "inconclusive"
    if outside.any():
        first = int(np.argmin(np.where(outside, service_h, np.inf)))
        where = {"oven_c": float(rows.temperature_c[first]), "time_h": float(rows.time_h[first])}
        findings.append(finding("outside_criterion", "warning", count=int(outside.sum()), **where))
    return replace(
        watched,
        parameters={**watched.parameters, "covered_h": covered_h, "readings_outside": int(outside.sum())},
        findings=findings,
        ruling=(verdict, None if outside.any() or not covered_h else covered_h),
        summary=[*watched.summary, (phrase("summary.covered"), Formatted(covered_h or None, "floor"))],
        exhibits=lambda: [readings_chart(study, thresholds=[*thresholds.values()])],
    )


def _thresholds(study: Study[Measurements]) -> dict[int, float]:
    """By the direction that fails. A level needs no unaged value."""
    if study.limit.measure == "level" and initial_value(study) is None:
        return {sign: study.limit.toward(sign).amount for sign in study.limit.signs}
    return {sign: study.limit.threshold(Course.of(study).initial, sign) for sign in study.limit.signs}


def _covered_h(
    rows: Measurements, service_h: Floats, outside: Flags, as_hot: Flags, can_fail: Flags
) -> float:
    """The longest time in service that an oven's readings stay inside the criterion."""
    sound = as_hot & (service_h < service_h[outside & can_fail].min(initial=np.inf))
    for oven_c in rows.ovens_c():
        here = rows.temperature_c == oven_c
        sound &= ~here | (rows.time_h < rows.time_h[here & outside].min(initial=np.inf))
    return float(service_h[sound].max(initial=0.0))
