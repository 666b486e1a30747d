"""The two-step methods, stability and monitoring, on simulated readings whose life is known by hand."""

import math

import numpy as np
import pytest
from plans import assessed, codes, refused
from pytest import approx

from elastolife.assessment.assessed import Assessed
from elastolife.models.curves import lack_of_fit, linear
from elastolife.plan.methods import METHODS, methods_for
from elastolife.report.property.summary import model_lines

OVENS_C = (70, 85, 100)


def life_h(celsius):
    return 1500 * math.exp(9000 * (1 / (celsius + 273.15) - 1 / 343.15))


def sheet(shape, steps=(0.25, 0.5, 1, 1.5, 2), noise=0.0, specimens=1, header="x"):
    """`shape` gives the value at a time counted in lives."""
    random = np.random.default_rng(1)
    rows = [(23, 0, 400)] + [(c, step * life_h(c), shape(step)) for c in OVENS_C for step in steps]
    lines = [
        f"{c},{h:.4f},{value + noise * random.normal():.6f}" for c, h, value in rows for _ in range(specimens)
    ]
    return "\n".join([f"temperature,time_h,{header}", *lines])


def plan(keys, top="", criterion="criterion: {decrease: 50 %},"):
    return f"""
material: {{name: Simulated}}
service: {{temperature: 40}}
{top}
properties:
  x: {{{criterion} measurements: m.csv, {keys}}}
"""


def result(keys, data, **kwargs):
    return assessed(plan(f"cross_checks: false, {keys}", **kwargs), {"m.csv": data}).properties["x"]


def decay(step):
    return 400 * 0.5**step


def root(step):
    return 400 - 200 * math.sqrt(step)


def logarithm(step):
    return 200 - 60 * math.log(step)


@pytest.mark.parametrize(
    ("keys", "shape"),
    [
        ("method: first_order", decay),
        ("method: power_law", root),
        ("method: arrhenius, curve: linear", lambda step: 400 - 200 * step),
        ("method: arrhenius, curve: logarithmic", logarithm),
        ("method: arrhenius, curve: power", root),
        ("method: arrhenius", logarithm),
        ("method: arrhenius", root),
        ("method: arrhenius, curve: interpolation", decay),
        (
            "method: arrhenius, curve: polynomial",
            lambda step: 400 - 300 * step + 120 * step**2 - 20 * step**3,
        ),
    ],
)
def test_each_curve_recovers_its_own_shape(keys, shape):
    found = result(keys, sheet(shape))
    assert found.life.estimate_h == approx(life_h(40), rel=1e-4)
    assert found.activation_energy_kj_mol == approx(9 * 8.314462618, rel=1e-4)


def test_a_rise_is_followed_as_well_as_a_fall():
    data = sheet(lambda step: 400 + 8 * math.sqrt(step))
    found = result("method: power_law", data, criterion="criterion: {change: 8 points},")
    assert found.life.estimate_h == approx(life_h(40), rel=1e-4)


@pytest.mark.parametrize(
    ("curve", "last", "has_life"),
    [("power", 0.51, True), ("power", 0.49, False), ("interpolation", 0.99, False)],
)
def test_how_far_a_curve_reaches(curve, last, has_life):
    found = result(f"method: arrhenius, curve: {curve}", sheet(root, (0.1, 0.2, last)))
    assert (found.life is not None) == has_life
    assert "threshold_not_reached" in codes(found)
    assert ("temperature_left_out" in codes(found)) != has_life


@pytest.mark.parametrize(
    "keys", ["method: first_order", "method: power_law", "method: arrhenius, curve: linear"]
)
def test_a_curve_of_the_wrong_shape_is_blocked(keys):
    data = sheet(
        lambda step: 400 - 200 * (1 - math.exp(-4 * step)) / (1 - math.exp(-4)), noise=1, specimens=3
    )
    found = result(keys, data, top="requirement: {life: 1 d}")
    assert (codes(found, "blocking"), found.shown_life_h, found.verdict) == (
        {"lack_of_fit"},
        None,
        "inconclusive",
    )


def test_a_sound_study_draws_no_finding():
    assert codes(result("method: first_order", sheet(decay, noise=4, specimens=5))) == set()


def test_an_outlier_is_named_and_kept():
    lines = sheet(decay, noise=4, specimens=5).splitlines()
    lines[8] = lines[8].rpartition(",")[0] + ",33.6"
    found = result("method: first_order", "\n".join(lines))
    (finding,) = [each for each in found.findings if each.code == "outlier"]
    assert "33.6 (row 9)" in finding.message
    assert found.data.excluded == 0


def test_a_rise_and_then_a_fall():
    data = sheet(lambda step: 400 + 400 * step - 280 * step**2, noise=4, specimens=3)
    assert "non_monotonic" in codes(result("method: arrhenius, curve: interpolation", data))


def test_excluding_an_oven_keeps_the_unaged_rows_that_carry_its_temperature():
    data = sheet(decay).replace("23,0", "70,0")
    found = result("method: first_order, exclude: [{temperature: 70, reason: test}]", data)
    assert (found.life.estimate_h, found.data.excluded) == (approx(life_h(40), rel=1e-4), 5)


def test_a_method_that_needs_the_unaged_value_asks_for_it():
    data = sheet(decay).replace("23,0.0000,400.000000\n", "")
    assert refused(plan("method: first_order"), {"m.csv": data})[0].code == "needs_initial"
    assert result("method: first_order, initial: 400", data).life.estimate_h == approx(life_h(40), rel=1e-4)


def test_per_cent_retained_against_a_level_needs_the_unaged_value():
    data = sheet(lambda step: decay(step) / 4, header="x (% retained)").replace("400.0", "100.0")
    level = "criterion: {below: 200},"
    assert (
        refused(plan("method: first_order", criterion=level), {"m.csv": data})[0].code
        == "retained_needs_initial"
    )
    found = result("method: first_order, initial: 400", data, criterion=level)
    assert found.life.estimate_h == approx(life_h(40), rel=1e-4)


def test_every_other_method_is_a_cross_check():
    found = assessed(plan("method: first_order"), {"m.csv": sheet(decay, noise=4, specimens=5)}).properties[
        "x"
    ]
    others = {name for name in methods_for("measurements") if METHODS[name].gives_life} - {"first_order"}
    assert {check.method for check in found.cross_checks} == others
    assert all(check.estimate_h or check.reason for check in found.cross_checks)
    sound = [check.estimate_h for check in found.cross_checks if not check.reason]
    assert len(sound) >= 3
    assert sound == approx([life_h(40)] * len(sound), rel=0.25)


def test_a_cross_check_that_cannot_run_is_listed_with_its_reason():
    data = "\n".join(
        line for line in sheet(decay, noise=4, specimens=3).splitlines() if not line.startswith("23")
    )
    found = assessed(plan("path: first_order"), {"m.csv": data}).properties["x"]
    (check,) = [check for check in found.cross_checks if check.method == "first_order"]
    assert found.life and check.estimate_h is None and "unaged value" in check.reason


STABLE = "temperature,time_h,x\n23,0,100\n40,500,100.2\n40,1000,{service}\n70,500,100.1\n70,2000,{oven}\n"


@pytest.mark.parametrize(
    ("service", "oven", "required", "keys", "verdict", "covered_h"),
    [
        (100, 101, "2000 h", "", "pass", 2000),
        (100, 100, "2001 h", "", "inconclusive", 2000),
        (100, 100, "16000 h", "assume: {q10: 2}", "pass", 16000),
        (100, 102, "900 h", "", "inconclusive", 1000),
        (102, 100, "1000 h", "", "fail", 500),
        (102, 100, "900 h", "", "inconclusive", 500),
        (100, 102, "16000 h", "assume: {q10: 2}", "fail", 4000),
    ],
)
def test_stability(service, oven, required, keys, verdict, covered_h):
    found = result(
        f"method: stability, {keys}",
        STABLE.format(service=service, oven=oven),
        top=f"requirement: {{life: {required}}}",
        criterion="criterion: {change: 1 %},",
    )
    assert (found.life, found.verdict, found.parameters["covered_h"]) == (None, verdict, approx(covered_h))


@pytest.mark.parametrize(("shape", "has_trend"), [(decay, True), (lambda step: 400, False)])
def test_a_property_with_no_criterion_is_monitored(shape, has_trend):
    assessment = assessed(
        plan("", "requirement: {life: 1 year}", ""), {"m.csv": sheet(shape, noise=4, specimens=3)}
    )
    found = assessment.properties["x"]
    assert (assessment.verdict, assessment.limiting_property, found.life) == (None, None, None)
    assert ("trend" in codes(found)) == has_trend


def test_stability_with_no_criterion_is_monitored():
    found = result("method: stability", STABLE.format(service=100, oven=101), criterion="")
    assert (found.verdict, found.parameters["largest_change"]) == (None, approx(1))


@pytest.mark.parametrize(("coolest_c", "verdict"), [(20, "inconclusive"), (40, "fail")])
def test_a_profiles_hot_spell_does_not_stand_for_all_of_it_in_failing_stability(coolest_c, verdict):
    profile = f"profile: [{{temperature: {coolest_c}, share: 99 %}}, {{temperature: 45, share: 1 %}}]"
    text = plan("method: stability", "requirement: {life: 1000 h}", "criterion: {change: 1 %},")
    data = {"m.csv": STABLE.format(service=102, oven=100)}
    assert assessed(text.replace("temperature: 40", profile), data).verdict == verdict


RETAINED = sheet(lambda step: decay(step) / 4, header="x (% retained)").replace("400.0", "100.0")


def test_a_limit_that_per_cent_retained_falls_through_is_in_per_cent_and_says_so():
    found = result("method: first_order", RETAINED, criterion="criterion: {below: 50},")
    assert found.life.estimate_h == approx(life_h(40), rel=1e-4)
    assert "limit_in_percent" in codes(found, "warning")


@pytest.mark.parametrize("keys", ["criterion: {below: 12},", "criterion: {below: 50}, unit: MPa,"])
def test_a_limit_that_may_be_in_another_unit_is_not_held_against_per_cent_retained(keys):
    assert refused(plan("", criterion=keys), {"m.csv": RETAINED})[0].code == "retained_needs_initial"


@pytest.mark.parametrize(
    ("keys", "criterion", "warned"),
    [("", "decrease: 50 %", True), ("initial: 400", "decrease: 50 %", False), ("", "below: 200", False)],
)
def test_a_limit_counted_from_an_extrapolated_start_is_a_warning(keys, criterion, warned):
    lines = sheet(decay, noise=4, specimens=3).splitlines()
    data = "\n".join(line for line in lines if not line.startswith("23"))
    found = result(f"path: first_order, {keys}", data, criterion=f"criterion: {{{criterion}}},")
    assert found.life and ("initial_extrapolated" in codes(found)) == warned


@pytest.mark.parametrize(("last", "warned"), [(399, True), (380, False)])
def test_controls_that_do_not_age_leave_the_extrapolation_long(last, warned):
    data = sheet(decay) + f"\n30,4000,{(400 + last) / 2}\n30,8000,{last}" * 2
    text = plan("method: first_order, cross_checks: false").replace("temperature: 40", "temperature: 20")
    assert ("long_extrapolation" in codes(assessed(text, {"m.csv": data}).properties["x"])) == warned


@pytest.mark.parametrize("keys", ["method: arrhenius, curve: interpolation", "method: first_order"])
@pytest.mark.parametrize(("peak", "blocked"), [(540, True), (500, False)])
def test_a_rise_past_a_two_sided_limit_blocks_the_time_to_the_fall(keys, peak, blocked):
    data = sheet(lambda step: peak if step == 0.25 else decay(step))
    found = result(keys, data, criterion="criterion: {change: 30 %},")
    assert ("other_limit_passed" in codes(found, "blocking")) == blocked


@pytest.mark.parametrize("factor", [10, 0.1, 1])
def test_a_mistyped_reading_with_no_replicates_is_named(factor):
    lines = sheet(decay, noise=4).splitlines()
    lines[9] = f"85,{life_h(85):.4f},{200 * factor}"
    found = result("method: first_order", "\n".join(lines))
    named = [each.message for each in found.findings if each.code == "outlier"]
    assert ["(row 10)" in message for message in named] == [True] * (factor != 1)


@pytest.mark.parametrize(("peak", "warned"), [(416, True), (404, False)])
def test_a_small_rise_counts_once_it_is_clear_of_the_noise(peak, warned):
    data = sheet(lambda step: peak if step == 0.25 else decay(step), noise=2, specimens=5)
    assert ("non_monotonic" in codes(result("method: first_order", data))) == warned


def test_the_unaged_means_one_error_is_not_counted_in_every_oven_as_lack_of_fit():
    random, time_h = np.random.default_rng(0), np.array([0.15, 0.3, 0.5, 0.8, 1.1])
    rejected = 0
    for _ in range(500):
        change = 250 * time_h + random.normal(size=(3, 5)) - random.normal()
        rejected += lack_of_fit([linear(time_h, oven, 200) for oven in change]).p_value < 0.01
    assert rejected / 500 < 0.03


def test_the_criterion_is_spelled_out_from_the_initial_value_that_the_method_used():
    data = sheet(decay, noise=1, specimens=5).replace(
        "23,0.0000,", "23,0.0000,1", 1
    )  # one stray unaged value
    assessment = assessed(plan("path: stretched, cross_checks: false"), {"m.csv": data})
    result = assessment.properties["x"]
    (_, criterion), *_ = model_lines(Assessed.behind(assessment).workings.outcomes["x"], result, 20000)
    assert criterion.values["limits"][0].value == approx(result.parameters["initial"] / 2)
