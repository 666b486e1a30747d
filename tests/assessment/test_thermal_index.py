"""A thermal index as the requirement. The reference is SciPy's straight line and root finder."""

import numpy as np
import pytest
from ageing import plan, rows, sheet
from plans import assessed, codes, refused
from scipy import optimize, stats

OVENS_C, TIMES_H = np.array([140, 155, 170, 185]), np.array([9000, 2600, 1100, 380])
ROWS = [{"temperature": int(c), "time": f"{h} h"} for c, h in zip(OVENS_C, TIMES_H, strict=True)]
TIMES = f"threshold_times: {ROWS}"


def limit_c(side):
    x = 1 / (OVENS_C + 273.15)
    line, covariance = np.polyfit(1e3 * x, np.log(TIMES_H), 1, cov=True)

    def gap(temperature_c):
        at = np.array([1e3 / (temperature_c + 273.15), 1])
        return at @ line + side * stats.t.ppf(0.95, 2) * np.sqrt(at @ covariance @ at) - np.log(20_000)

    return optimize.brentq(gap, 50, 160)


def required(index_c, more="", service="", **keys):
    return plan(
        service=service, requirement=f"min_thermal_index: {index_c}, {more}", **({"data": TIMES} | keys)
    )


def test_the_lower_limit_with_and_without_a_requirement():
    for text in (required(110), plan(data=TIMES)):
        own = assessed(text).properties["x"]
        assert (own.thermal_index_c, own.thermal_index_lower_c) == pytest.approx(
            (limit_c(0), limit_c(-1)), abs=0.005
        )


@pytest.mark.parametrize(
    ("index_c", "more", "verdict"),
    [
        (limit_c(-1) - 0.02, "", "pass"),
        (limit_c(-1) + 0.02, "", "inconclusive"),
        (limit_c(1) - 0.02, "", "inconclusive"),
        (limit_c(1) + 0.02, "", "fail"),
        (limit_c(0) - 0.02, "rule: estimate", "pass"),
        (limit_c(0) + 0.02, "rule: estimate", "fail"),
    ],
)
def test_verdicts_and_no_life(index_c, more, verdict):
    result = assessed(required(index_c, more))
    assert (result.verdict, result.shown_life_h, result.properties["x"].life) == (verdict, None, None)


@pytest.mark.parametrize(
    ("index_c", "life", "verdict"),
    [(110, "1 year", "pass"), (150, "1 year", "fail"), (110, "900 years", "fail")],
)
def test_a_life_and_an_index_must_both_be_met(index_c, life, verdict):
    assert assessed(required(index_c, f"life: {life}", "temperature: 100")).verdict == verdict


def test_from_readings_the_lower_bound_on_the_life_there_is_the_index_time():
    readings, keys = sheet("", rows(0)), {"data": "measurements: a.csv", "keys": "cross_checks: false"}
    lower_c = assessed(required(40, **keys), readings).properties["x"].thermal_index_lower_c
    there = assessed(plan(service=f"temperature: {lower_c}", **keys), readings).properties["x"]
    assert there.life.lower_h == pytest.approx(20_000, rel=1e-3)


def test_the_worst_lot_decides_the_index():
    readings = sheet("Lot", rows(0, label="A"), rows(1, label="B", rate=3))
    result = assessed(
        required(40, data="measurements: a.csv", keys="path: first_order, cross_checks: false"), readings
    )
    assert [(each.lot, each.verdict) for each in result.properties["x"].by_lot] == [
        ("A", "pass"),
        ("B", "fail"),
    ]
    assert result.verdict == "fail" and "index_extrapolated" in codes(result.properties["x"], "warning")


def test_a_curve_that_does_not_fit_gives_no_pass():
    lines = [*rows(0, ovens_c=(70, 100)), *rows(1, ovens_c=(85,), rate=2, unaged=False)]
    text = required(20, data="measurements: a.csv", keys="path: first_order, cross_checks: false")
    result = assessed(text, sheet("", lines))
    assert result.verdict == "inconclusive" and "lack_of_fit" in codes(result.properties["x"], "blocking")


@pytest.mark.parametrize(
    ("text", "code"),
    [
        (required(110, "life: 10 years"), "missing_key"),
        (required(400), "maybe_kelvin"),
        (required(110, data="measurements: a.csv", keys="method: acceptance"), "index_without_life"),
    ],
)
def test_bad_input(text, code):
    assert [each.code for each in refused(text, sheet("", rows(0)))] == [code]
