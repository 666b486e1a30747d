"""`first_order`: ln(P/P0) = -kt at each temperature, then ln k on 1/T. After Yu et al. (2015)."""

import math
from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np

from elastolife.assessment.checks.screening import other_limit
from elastolife.assessment.exhibits import Column, Exhibit, Grid
from elastolife.assessment.findings import finding, from_test
from elastolife.assessment.methods.shared.reading_charts import readings_chart
from elastolife.assessment.methods.shared.two_step import fit_line, fit_reached, oven_means
from elastolife.assessment.readings import Course, aged, condensed
from elastolife.assessment.study import Fit, Study
from elastolife.data.tables import Measurements, Rates
from elastolife.models.life import Floats
from elastolife.models.regression import Test, added_terms, with_constant
from elastolife.models.withdrawals import Withdrawals
from elastolife.problems import refusal
from elastolife.wording import Text, equation, phrase


def fit(study: Study[Any]) -> Fit:
    return _from_readings(study) if isinstance(study.table, Measurements) else _from_rates(study)


def rates_extent(study: Study[Rates]) -> float:
    """kt at the criterion. Rates do not tell which way the property goes, so `change` is a fall."""
    initial = study.subject.initial or 1.0
    threshold = study.limit.threshold(initial, study.limit.signs[0])
    if threshold / initial <= 0 or study.subject.initial == 0:
        raise refusal("first_order_never_reaches", study.subject.place("criterion"))
    return abs(math.log(threshold / initial))


def _from_rates(study: Study[Rates]) -> Fit:
    extent = rates_extent(study)
    ovens_c, ln_time = oven_means(study.table.temperature_c, np.log(extent / study.table.rate_per_h))
    return _with_rates(fit_line(study, ovens_c, ln_time), extent)


def _from_readings(study: Study[Measurements]) -> Fit:
    course, rows = Course.of(study), aged(condensed(study.table))
    if min(course.initial, course.threshold, rows.value.min()) <= 0:
        return Fit(findings=[finding("unusable_values.first_order", "blocking")])
    extent = abs(math.log(course.threshold / course.initial))
    progress = course.sign * np.log(rows.value / course.initial)
    rates = {}
    for oven_c in rows.ovens_c():
        here = rows.temperature_c == oven_c
        rates[oven_c] = float(rows.time_h[here] @ progress[here] / (rows.time_h[here] @ rows.time_h[here]))
    times_h = {oven_c: extent / rate for oven_c, rate in rates.items() if rate > 0}
    fitted = _with_rates(fit_reached(study, times_h, "temperature_left_out.rate"), extent)
    test = _lack_of_fit(Withdrawals.of(rows.temperature_c, rows.time_h, progress), rates)

    def curve(rate: float) -> Callable[[Floats], Floats]:
        return lambda time_h: np.asarray(course.initial * np.exp(course.sign * rate * time_h))

    curves = {oven_c: curve(rate) for oven_c, rate in rates.items()}
    return replace(
        fitted,
        tests={**fitted.tests, **({"lack_of_fit": test} if test else {})},
        findings=[*fitted.findings, *other_limit(study), *from_test("lack_of_fit.curve", test)],
        exhibits=lambda: [readings_chart(study, curves, [course.threshold]), *fitted.exhibits()],
    )


def _lack_of_fit(cells: Withdrawals, rates: dict[float, float]) -> Test | None:
    """Whether ln P bends in kt. The unaged mean is one more point, since it has an error of its own."""
    extent = cells.time_h * np.array([rates[float(oven_c)] for oven_c in cells.temperature_c])
    slopes = np.vstack([cells.by_oven(cells.time_h), np.zeros(len(rates))])
    return added_terms(with_constant(*slopes.T), np.append(extent**2, 0.0), np.append(cells.mean, 0.0))


def _with_rates(fitted: Fit, extent: float) -> Fit:
    intercept = fitted.parameters.get("intercept")
    ln_a = None if intercept is None else math.log(extent) - intercept
    summary: list[tuple[Text, Text]] = []
    if ln_a is not None:
        summary = [(phrase("summary.rate"), equation("equation.rate", ln_a=ln_a, slope_k=fitted.slope_k))]

    def exhibits() -> list[Exhibit]:
        rows = [[oven.temperature_c, 24 * extent / oven.time_h] for oven in fitted.ovens if oven.time_h]
        columns = [Column(phrase("table.oven"), "temp"), Column(phrase("table.rate"), "s4")]
        return [*fitted.exhibits(), *([Grid(phrase("caption.rates"), columns, rows)] if rows else [])]

    return replace(
        fitted,
        parameters={**fitted.parameters, "ln_a": ln_a} if fitted.model else {},
        summary=[*summary, *fitted.summary],
        exhibits=exhibits,
    )
