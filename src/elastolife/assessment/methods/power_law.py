"""`power_law`: one regression of ln(change) on ln t and 1/T, on the withdrawal means."""

from collections.abc import Callable
from functools import partial

import numpy as np

from elastolife.assessment.exhibits import Axis, Column, Exhibit, Grid
from elastolife.assessment.findings import Finding, finding, from_test
from elastolife.assessment.methods.shared.joint_fits import repeated_specimens
from elastolife.assessment.methods.shared.reading_charts import readings_chart, residual_chart
from elastolife.assessment.readings import Course, withdrawals
from elastolife.assessment.study import Fit, Oven, Study
from elastolife.data.tables import Measurements
from elastolife.models.life import Floats, NotEstimable
from elastolife.models.power_law import PowerLaw
from elastolife.models.regression import t_quantile
from elastolife.models.withdrawals import Withdrawals
from elastolife.wording import Formatted, equation, phrase

TERMS = ("constant", "exponent", "inverse_temperature")


def fit(study: Study[Measurements]) -> Fit:
    course, cells = Course.of(study), withdrawals(study.table)
    change = course.sign * (cells.mean - course.initial)
    if (change <= 0).any():
        ovens_c = np.unique(cells.temperature_c[change <= 0]).tolist()
        return Fit(findings=[finding("unusable_values.power_law", "blocking", ovens_c=ovens_c)])
    if len(study.table.ovens_c()) < 2:
        raise NotEstimable("one_temperature")
    law = PowerLaw.through(cells.temperature_c, cells.time_h, change, course.reach)
    if faults := _faults(law, study.confidence):
        return Fit(findings=faults)

    constant, exponent, inverse = (float(each) for each in law.fit.coefficients)
    tests = {"lack_of_fit": law.lack_of_fit(), "curvature": law.bend()}
    return Fit(
        model=law,
        bounds="none" if law.fit.deviation is None else "fieller",
        slope_k=law.slope_k,
        ovens=[Oven(oven_c) for oven_c in study.table.ovens_c()],
        own_times_h={c: law.own_time_h(c, cells.temperature_c == c) for c in study.table.ovens_c()},
        parameters={
            **dict(zip(TERMS, (constant, exponent, inverse), strict=True)),
            "r_squared": law.fit.r_squared,
            "regression": _regression(law),
        },
        tests={name: test for name, test in tests.items() if test},
        findings=[*from_test("lack_of_fit.curve", tests["lack_of_fit"]), *repeated_specimens(study.table)],
        single_lower_h=law.single_lower_h,
        summary=[
            (phrase("summary.equation"), equation("equation.power_law", c=constant, n=exponent, m=-inverse)),
            ("R²", Formatted(law.fit.r_squared, "f4")),
        ],
        exhibits=partial(_exhibits, study, course, cells, law),
    )


def _faults(law: PowerLaw, confidence: float) -> list[Finding]:
    """Change must grow with time and with temperature, each by more than chance."""

    def is_shown(index: int, sign: int) -> bool:
        t = law.fit.t(index)
        if t is None:
            return bool(sign * law.fit.coefficients[index] > 1e-9)
        return sign * t > t_quantile(confidence, law.fit.df)

    if not is_shown(1, +1):
        return [finding("no_trend.time", "blocking", confidence=confidence)]
    if is_shown(2, +1):
        return [finding("not_accelerated.temperature", "blocking")]
    return [] if is_shown(2, -1) else [finding("no_trend.temperature", "blocking", confidence=confidence)]


def _regression(law: PowerLaw) -> list[dict[str, str | float | None]]:
    return [
        {
            "term": term,
            "coefficient": float(law.fit.coefficients[index]),
            "standard_error": law.fit.standard_error(index),
            "t": law.fit.t(index),
            "p_value": test.p_value if (test := law.fit.two_sided(index)) else None,
        }
        for index, term in enumerate(TERMS)
    ]


def _exhibits(study: Study[Measurements], course: Course, cells: Withdrawals, law: PowerLaw) -> list[Exhibit]:
    def curve(oven_c: float) -> Callable[[Floats], Floats]:
        return lambda time_h: course.initial + course.sign * law.change(oven_c, time_h)

    columns = [
        Column(phrase("table.term"), None),
        Column(phrase("table.coefficient"), "s4"),
        Column(phrase("table.standard_error"), "s3"),
        Column("t", "f2"),
        Column("p", "p"),
    ]
    rows = [[Formatted(row["term"], "@term"), *list(row.values())[1:]] for row in _regression(law)]
    time_axis = Axis(phrase("chart.ageing_time"), "time")
    off_curve = 100 * np.expm1(law.fit.residuals)
    return [
        readings_chart(
            study, {oven_c: curve(oven_c) for oven_c in study.table.ovens_c()}, [course.threshold]
        ),
        residual_chart(cells.temperature_c, cells.time_h, off_curve, time_axis, phrase("chart.off_curve")),
        Grid(phrase("caption.regression"), columns, rows),
    ]
