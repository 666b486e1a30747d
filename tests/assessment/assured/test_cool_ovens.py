"""A cool oven that has not reached the limit, but ages far faster than the line. The data are simulated."""

import numpy as np
import pytest
from ageing import life_h, plan, sheet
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
