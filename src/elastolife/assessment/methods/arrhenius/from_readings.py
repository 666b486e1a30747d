"""The ISO 11346 and UL 746B procedures: a curve for each oven, solved for the criterion."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace

import numpy as np

from elastolife.assessment.checks.screening import other_limit
from elastolife.assessment.exhibits import Column, Exhibit, Grid
from elastolife.assessment.findings import finding, from_test
from elastolife.assessment.methods.shared.reading_charts import readings_chart
from elastolife.assessment.methods.shared.two_step import fit_reached
from elastolife.assessment.readings import Course, withdrawals
from elastolife.assessment.study import Fit, Study
from elastolife.data.tables import Measurements
from elastolife.models.curves import CURVES, Curve, lack_of_fit
from elastolife.models.life import Floats, NotEstimable
from elastolife.wording import Formatted, phrase


def fit(study: Study[Measurements]) -> Fit:
    course, cells = Course.of(study), withdrawals(study.table)
    curves: dict[float, Curve] = {}
    for oven_c in study.table.ovens_c():
        time_h, mean = cells.at(oven_c)
        with suppress(NotEstimable):
            curves[oven_c] = CURVES[study.spec.curve](
                time_h, course.sign * (mean - course.initial), course.reach
            )
    times_h = {oven_c: curve.crossing_h for oven_c, curve in curves.items() if curve.crossing_h}
    fitted = fit_reached(study, times_h, finding_key="temperature_left_out.curve")
    test = lack_of_fit([curves[oven_c] for oven_c in times_h])
    early = [oven_c for oven_c, time_h in times_h.items() if time_h < cells.at(oven_c)[0][0]]
    return replace(
        fitted,
        parameters={**fitted.parameters, "curve": study.spec.curve},
        tests={**fitted.tests, **({"lack_of_fit": test} if test else {})},
        findings=[
            *fitted.findings,
            *other_limit(study),
            *from_test("lack_of_fit.curve", test),
            *([finding("crossed_before_first_reading", "warning", ovens_c=early)] if early else []),
        ],
        summary=[(phrase("summary.curve"), Formatted(study.spec.curve, "@curve")), *fitted.summary],
        exhibits=lambda: [*_exhibits(study, course, curves, times_h), *fitted.exhibits()],
    )


def _exhibits(
    study: Study[Measurements], course: Course, curves: dict[float, Curve], times_h: dict[float, float]
) -> list[Exhibit]:
    def as_value(curve: Curve) -> Callable[[Floats], Floats]:
        return lambda time_h: np.asarray(course.initial + course.sign * curve.change(time_h))

    values = {oven_c: as_value(curve) for oven_c, curve in curves.items()}
    columns = [
        Column(phrase("table.oven"), "temp"),
        Column(phrase("summary.curve"), None),
        Column("R²", "f3"),
        Column(phrase("table.time_to_limit"), "hours"),
    ]
    rows = [
        [
            oven_c,
            Formatted(curve.name, "@curve"),
            curve.r_squared,
            curve.crossing_h or phrase("table.not_reached"),
        ]
        for oven_c, curve in curves.items()
    ]
    chart = readings_chart(study, values, [course.threshold], times_h)
    return [chart, Grid(phrase("caption.curves"), columns, rows)] if rows else [chart]
