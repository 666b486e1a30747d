"""Ovens at or near the service temperature that age far faster than the line. The data are simulated."""

import numpy as np
import pytest
from ageing import life_h, plan, rows, sheet
from plans import assessed, codes

METHODS = ["degradation_path", "superposition", "life_distribution", "arrhenius"]
COOL_TIMES_H = (300, 600, 1000)


def with_cool_oven(cool_c, own_life_h, method):
    random = np.random.default_rng(2)
    ages = [(23, 0, 0.0), *((cool_c, time_h, time_h / own_life_h) for time_h in COOL_TIMES_H)]
    ages += [(c, round(age * life_h(c)), age) for c in (70, 85, 100) for age in (0.3, 0.6, 0.9, 1, 1.1, 1.4)]
    lines = [
        f"{oven_c},{time_h},{400 * 0.5**age * np.exp(0.04 * random.normal()):.1f}"
        for oven_c, time_h, age in ages
        for _ in range(4)
    ]
    text = plan(requirement="life: 1 year", keys=f"method: {method}, cross_checks: false")
    return assessed(text, sheet("", lines)).properties["x"]


@pytest.mark.parametrize("method", METHODS)
def test_no_time_is_carried_past_it(method):
    own = with_cool_oven(40, 4000, method)
    assert (own.shown_life_h, own.verdict) == (pytest.approx(COOL_TIMES_H[-1]), "inconclusive")
    assert "cool_oven_faster" in codes(own, "warning")


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("oven_c", [40, 55])
def test_one_that_keeps_to_the_line_costs_nothing(method, oven_c):
    own = with_cool_oven(oven_c, life_h(oven_c), method)
    assert own.verdict == "pass" and "cool_oven_faster" not in codes(own)


@pytest.mark.parametrize(("service_c", "lives"), [(100, 0.8), (105, None)])
def test_no_life_is_longer_than_an_oven_as_cool_as_service_lasted(service_c, lives):
    # Carried up by too low an energy, the 1,600 h that 70 °C survived would be over twice the life at 100 °C.
    keys = "method: life_distribution, assume: {activation_energy: 40 kJ/mol}"
    own = assessed(plan(service=f"temperature: {service_c}", keys=keys), sheet("", rows(0))).properties["x"]
    assert own.shown_life_h == (lives and pytest.approx(lives * life_h(100), rel=0.01))


def test_a_few_early_failures_that_bend_the_line_anchor_the_life():
    random = np.random.default_rng(0)
    lines = [f"{c},{life_h(c) * each:.1f},failed" for c in (70, 85, 100) for each in random.weibull(3, 30)]
    lines += ["55,700,failed", "55,1000,failed", "55,1200,failed", *["55,1300,censored"] * 27]
    text = plan(criterion="", data="lifetimes: a.csv")
    own = assessed(text, {"a.csv": "\n".join(["temperature,time (h),status", *lines])}).properties["x"]
    assert "lack_of_fit" in codes(own) and own.assured_basis.anchor_c == 55


@pytest.mark.parametrize(("share", "verdict"), [(1.0, "pass"), (0.1, "inconclusive")])
def test_a_time_to_a_lesser_level_in_service_is_held_against_the_ovens(share, verdict):
    lines = [
        f"{oven_c},{level},{life_h(oven_c) * level / 50 * error:.0f}"
        for oven_c, error in ((70, 1.02), (85, 0.97), (100, 1.01))
        for level in (10, 50)
    ]
    table = "\n".join(["temperature,level,time (h)", *lines, f"40,10,{share * life_h(40) / 5:.0f}"])
    own = assessed(plan(data="threshold_times: a.csv", requirement="life: 1 year"), {"a.csv": table})
    assert own.verdict == verdict
    assert ("service_contradiction" in codes(own.properties["x"], "blocking")) == (share < 1)
