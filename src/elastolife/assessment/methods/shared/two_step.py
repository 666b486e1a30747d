"""The second step of the two-step methods: from one time an oven to a life."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from elastolife.assessment.exhibits import Axis, Chart, Exhibit, Layer, Points, Rule
from elastolife.assessment.findings import finding
from elastolife.assessment.study import Fit, Oven, Study
from elastolife.models.arrhenius import ArrheniusLine, GivenSlope, hours
from elastolife.models.life import GAS_CONSTANT, Floats, NotEstimable
from elastolife.plan.property_schema import AssumptionSpec
from elastolife.wording import Formatted, Phrase, Text, equation, phrase

_FLAT_K = 1e-3
"""A slope under this is a level line and rounding."""


def oven_means(temperature_c: Floats, ln_time: Floats) -> tuple[Floats, Floats]:
    """One point an oven: the mean of its ln t."""
    ovens_c, index = np.unique(temperature_c, return_inverse=True)
    return ovens_c, np.bincount(index, ln_time, len(ovens_c)) / np.bincount(index, minlength=len(ovens_c))


def assumed(assume: AssumptionSpec) -> tuple[GivenSlope, Phrase]:
    """The acceleration that a plan assumes, and its description."""
    if assume.q10:
        return GivenSlope.of_q10(assume.q10), phrase("summary.assumed_q10", q10=round(assume.q10, 3))
    slope_k = assume.activation_temperature or 1000 * (assume.activation_energy or 0) / GAS_CONSTANT
    return GivenSlope(slope_k), phrase("summary.assumed_energy", kj_mol=slope_k * GAS_CONSTANT / 1000)


def fit_line(study: Study[Any], ovens_c: Floats, ln_time: Floats) -> Fit:
    """The Arrhenius line through one time an oven, or the assumed acceleration laid through them."""
    line = ArrheniusLine.through(ovens_c, ln_time) if len(ovens_c) != 1 or not study.spec.assume else None
    if line and line.slope_k < _FLAT_K:
        return Fit(
            ovens=_ovens(ovens_c, ln_time), findings=[finding("not_accelerated.temperature", "blocking")]
        )
    if study.spec.assume or line is None:
        assert study.spec.assume
        slope, described = assumed(study.spec.assume)
        warning = finding("assumed_acceleration", "warning", assumed=described)
        return replace(fit_given(slope, ovens_c, ln_time), findings=[warning])
    bend = line.bend()
    return Fit(
        model=line,
        bounds="none" if line.fit.deviation is None else "student_t",
        slope_k=line.slope_k,
        ovens=_ovens(ovens_c, ln_time),
        parameters={"slope_k": line.slope_k, "intercept": line.intercept, "r_squared": line.fit.r_squared},
        tests={"curvature": bend} if bend else {},
        single_lower_h=line.single_lower_h,
        summary=[_equation(line.slope_k, line.intercept), ("R²", Formatted(line.fit.r_squared, "f4"))],
        exhibits=lambda: _residuals(line),
    )


def fit_reached(study: Study[Any], times_h: Mapping[float, float], finding_key: str) -> Fit:
    """The line through the ovens whose readings gave a time. An oven left out is a finding."""
    left_out = [oven_c for oven_c in study.table.ovens_c() if oven_c not in times_h]
    try:
        fitted = fit_line(study, np.array([*times_h]), np.log(np.array([*times_h.values()])))
    except NotEstimable:
        fitted = Fit(findings=[finding("not_estimable.too_few_ovens_reached", "blocking")])
    warnings = [finding(finding_key, "warning", ovens_c=left_out)] if left_out else []
    return replace(fitted, findings=[*fitted.findings, *warnings])


def fit_given(slope: GivenSlope, ovens_c: Floats, ln_time: Floats) -> Fit:
    model = slope.through(ovens_c, ln_time)
    is_arrhenius = model.slope_k != 0
    return Fit(
        model=model,
        slope_k=model.slope_k if is_arrhenius else None,
        ovens=_ovens(ovens_c, ln_time),
        parameters={
            "slope_k": model.slope_k if is_arrhenius else None,
            "intercept": model.intercept if is_arrhenius else None,
            "r_squared": None,
        },
        summary=[_equation(model.slope_k, model.intercept)] if is_arrhenius else [],
    )


def _ovens(ovens_c: Floats, ln_time: Floats) -> list[Oven]:
    return [Oven(float(oven), float(f"{hours(ln):.14g}")) for oven, ln in zip(ovens_c, ln_time, strict=True)]


def _equation(slope_k: float, intercept: float) -> tuple[Text, Text]:
    sign = "−" if intercept < 0 else "+"
    return phrase("summary.equation"), equation(
        "equation.line", slope_k=slope_k, sign=sign, size=abs(intercept)
    )


def _residuals(line: ArrheniusLine) -> list[Exhibit]:
    if line.fit.deviation is None:
        return []
    ticks = [(float(oven), Formatted(float(oven))) for oven in line.temperature_c]
    layers: list[Layer] = [Rule("y", 0.0), Points(line.temperature_c, 100 * np.expm1(line.fit.residuals))]
    x_axis = Axis(phrase("chart.temperature"), "arrhenius", ticks)
    return [Chart(phrase("caption.line_residuals"), x_axis, Axis(phrase("chart.off_line")), layers, "half")]
