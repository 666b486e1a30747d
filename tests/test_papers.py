"""The examples against the figures that their papers print.

docs/statistics/validation.md explains the differences.

Bounds are from R 4.2: exp(predict(lm(log(t) ~ I(1/T)), interval = "confidence", level = 0.9)), and for the
power law uniroot() on the same band of lm(log(y) ~ log(t) + I(1/T)).
"""

from functools import cache

import pytest
from plans import YEAR_H, codes
from pytest import approx

import elastolife
from elastolife.assessment.assessed import assess
from elastolife.assessment.inputs import load
from elastolife.plan.bundle import Folder
from elastolife.resources import EXAMPLES


@cache
def example(path):
    return elastolife.assess(elastolife.load_plan(EXAMPLES / path))


@pytest.mark.parametrize(
    ("name", "years", "cal_per_mol"),
    [("tensile_strength", 13.5, 16921), ("elongation", 12.5, 17481), ("abrasion_resistance", 482, 27647)],
)
def test_boots_tables_4_and_5(name, years, cal_per_mol):
    result = example("combat-boots/plan.yaml").properties[name]
    assert result.life.estimate_h / YEAR_H == approx(years, rel=0.006)
    assert result.activation_energy_kj_mol == approx(cal_per_mol * 4.184e-3, rel=0.002)


def test_boots_are_limited_by_the_property_with_the_longest_estimate():
    result = example("combat-boots/plan.yaml")
    assert (result.governing_property, result.limiting_property) == ("elongation", "abrasion_resistance")
    assert result.verdict == "inconclusive"


@pytest.mark.parametrize(
    ("name", "slope_k", "lives_h"),
    [("elongation", 9512.3, [186237, 134028, 108012]), ("hardness", 9745.3, [300555, 214620, 172046])],
)
def test_fender_tables_6_and_7(name, slope_k, lives_h):
    # Table 6 misprints 107,098 h at 25 °C: its own ln t of 11.590 gives 108,012 h.
    result = example("fender/plan.yaml").properties[name]
    assert result.parameters["slope_k"] == approx(slope_k, rel=0.0005)
    assert [each.estimate_h for each in (result.life, *result.also_at)] == approx(lives_h, rel=0.003)


def test_fender_bounds():
    result = example("fender/plan.yaml")
    life = result.properties["elongation"].life
    assert (life.lower_h, life.upper_h) == approx((42447.5055, 820144.699))
    assert (result.verdict, result.replacement_interval_h) == ("inconclusive", 4 * YEAR_H)


@pytest.mark.parametrize("plan", ["plan.yaml", "plan-ko.yaml"])
def test_fender_failure_analysis_totals(plan):
    analysis = elastolife.load_plan(EXAMPLES / "fender" / plan).plan.spec.failure_analysis
    assert analysis.stresses.totals == [24, 32, 22, 16, 18, 10]
    assert analysis.tests.totals == [33, 41, 21, 23, 21, 49]


@pytest.mark.parametrize(
    ("plan", "years", "exponent", "ev", "factors"),
    [
        ("fkm-1.yaml", [201.6, 155.3, 120.7, 94.5], 0.2962, 0.4061, [7.9, 24.0, 61.3]),
        ("fkm-2.yaml", [5713.2, 3643.0, 2357.1, 1546.4], 0.2053, 0.7010, [35.8, 240.7, 1218.8]),
    ],
)
def test_o_rings_tables_6_to_10(plan, years, exponent, ev, factors):
    result = example(f"fuel-o-rings/{plan}").properties["compression_set"]
    assert [each.estimate_h / YEAR_H for each in (result.life, *result.also_at)] == approx(years, rel=0.001)
    assert result.parameters["exponent"] == approx(exponent, abs=0.0001)
    assert result.activation_energy_kj_mol / 96.48533 == approx(ev, abs=0.0002)
    assert [oven.acceleration_factor for oven in result.by_temperature] == approx(factors, rel=0.007)


def test_fkm_1_regression_and_bounds():
    result = example("fuel-o-rings/fkm-1.yaml").properties["compression_set"]
    assert [row["t"] for row in result.parameters["regression"][1:]] == approx([6.544, -12.050], abs=0.001)
    assert (result.life.lower_h, result.life.upper_h) == approx((372178.539, 29495928.972))
    # R: anova() of the fit with I(1/T^2) against the same with I(fitted^2) and log(t):I(1/T) too.
    assert result.tests["lack_of_fit"].p_value == approx(0.3777, abs=0.0001)


def test_nbr_has_no_life():
    result = example("fuel-o-rings/nbr.yaml").properties["compression_set"]
    assert (result.life, result.verdict, codes(result, "blocking")) == (
        None,
        "inconclusive",
        {"unusable_values"},
    )


def test_propellant_is_cut_down_to_what_its_cool_ovens_give():
    plan = b"extends: plan.yaml\nrequirement: {rule: lower_bound}"
    by_bound = assess(load("own.yaml", Folder(EXAMPLES / "propellant", {"own.yaml": plan})))
    result = by_bound.result.properties["stabiliser"]
    assert (result.life.estimate_h / YEAR_H, result.life.lower_h / YEAR_H) == approx((42.1274482, 12.5048487))
    assert result.shown_life_h / YEAR_H == approx(12.5, rel=0.015)  # the paper's own prediction
    assert result.shown_life_h < 14 * YEAR_H  # and its real-time result
    assert {"curvature", "field_check"} <= codes(result, "warning")


@pytest.mark.parametrize(
    ("name", "slope_k", "years"),
    [
        ("sbr", 7830, 1.27),
        ("nbr", 7210, 1.54),
        ("ir", 8260, 3.1),
        ("acm", 8440, 5.42),
        ("sbr_epdm", 7210, 4.1),
        ("nbr_epdm", 6170, 0.935),
    ],
)
def test_elastomers_tables_iv_and_v(name, slope_k, years):
    result = example("elastomers-1979/plan.yaml").properties[name]
    assert result.parameters["slope_k"] == approx(slope_k, rel=0.005)
    assert result.field[0].predicted_h / YEAR_H == approx(years, rel=0.035)
    assert result.life.lower_h is None


def test_fuel_table_1():
    result = example("fuel-stability/plan.yaml")
    assert result.properties["heat_of_combustion"].parameters["largest_change"] == 10701 - 10686
    assert (result.verdict, result.properties["colour"].verdict) == ("pass", None)
