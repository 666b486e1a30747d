"""Fits and bounds against R 4.2 with nlme. tests/path_samples.py defines the data frames."""

import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from path_samples import FALLING, HALVED, RISING, SET_OF_50, own_labels, readings_of, scale_h, simulate

from elastolife.models.life import NotEstimable
from elastolife.models.paths.model import choose, compare_paths
from elastolife.models.readings.prepared import prepare
from elastolife.models.readings.sample import Limit, Readings


def fitted(readings, limit=HALVED, path="auto", effect="auto", share=0.5):
    return choose(compare_paths(prepare(readings, limit, effect), path), share)


def figures(model, temperature_c=40):
    life = model.life(temperature_c, 0.95)
    return [life.estimate_h, life.lower_h, life.upper_h]


# m <- nls(FORMULA), with u = t/exp(L + B*x). Then logLik(m), less sum(log(y)) for a lognormal path;
# coef(m); and exp(confint(m, "L", level = 0.9)), which is R's own profile-t interval.
NLS = {
    "logistic": (-149.001606, 9574.9885, [21745.885, 18334.576, 25751.763]),  # y ~ a/(1 + u^g)
    "stretched": (-136.974493, 9559.1226, [21615.195, 19209.561, 24304.233]),  # y ~ a*2^-(u^g)
    "drifting": (-130.452636, 9534.9717, [21981.798, 20109.653, 24016.026]),  # y ~ a*(1 - u^g/2)
    "first_order": (-141.992741, 9468.7467, [23269.307, 21538.411, 25180.615]),  # log(y) ~ a - log(2)*u
    "root_time": (-177.786186, 9458.2391, [10538.348, 7827.630, 14459.385]),  # ... - log(2)*sqrt(u)
    "saturating": (-84.446041, 9928.2480, [32554.975, 26294.387, 40400.146]),  # y ~ s*(1-(1-50/s)^(u^g))
    "power": (-82.789805, 9890.8781, [32541.862, 26625.812, 39961.563]),  # log(y) ~ log(50) + g*log(u)
}


@pytest.mark.parametrize("path", NLS)
def test_each_path_matches_nls(path):
    table, limit = (RISING, SET_OF_50) if path in ("saturating", "power") else (FALLING, HALVED)
    model = fitted(readings_of(table), limit, path, "none")
    log_likelihood, slope_k, lives_h = NLS[path]
    assert model.best.fit.maximum.log_likelihood == pytest.approx(log_likelihood, abs=1e-4)
    assert model.best.fit.activation_temperature_k == pytest.approx(slope_k, rel=1e-5)
    assert figures(model) == pytest.approx(lives_h, rel=1e-3)


def test_a_withdrawal_effect_matches_nlme():
    """nlme(y ~ a*2^-(u^g) + w, fixed = a+L+B+g ~ 1, random = w ~ 1 | cell, data = f, method = "ML")"""
    fit = fitted(readings_of(FALLING), path="stretched").best.fit
    assert fit.maximum.log_likelihood == pytest.approx(-132.824599, abs=1e-4)
    assert fit.correlation == pytest.approx(31.66101 / (31.66101 + 34.12820), abs=1e-3)
    assert (fit.initial_value, fit.exponent) == pytest.approx((391.63107, 0.8428075), rel=1e-5)


def test_with_a_withdrawal_effect_the_bounds_are_those_of_the_withdrawal_means():
    """nls(y ~ a*2^-(u^g), aggregate(y ~ t + x, f, mean)): confint and summary. Exact when balanced."""
    model = fitted(readings_of(FALLING), path="stretched")
    assert figures(model) == pytest.approx([21615.195, 17611.756, 26470.901], rel=1e-3)
    errors = {"slope_k": 255.607, "exponent": 0.0460246, "initial": 6.94146}
    assert model.best.standard_errors() == pytest.approx(errors, rel=1e-3)


def test_a_specimen_effect_matches_lme():
    """lme(log(y) ~ log(t) + x, random = ~ 1 | id, r), by ML and by REML."""
    best = fitted(readings_of(RISING, own_labels), SET_OF_50, "power").best
    assert best.fit.maximum.log_likelihood == pytest.approx(-74.9640488, abs=1e-4)
    assert best.fit.activation_temperature_k == pytest.approx(4492.0936 / 0.45416296, rel=1e-5)
    assert best.fit.correlation == pytest.approx(0.00302274 / (0.00302274 + 0.00198955), abs=1e-3)
    assert best.precision.error.value == pytest.approx(0.00206607, rel=1e-3)
    assert best.precision.ratio == pytest.approx(0.00400937 / 0.00206607, rel=1e-3)


def test_b10_is_where_a_tenth_of_the_readings_are_past_the_limit():
    """By hand from the nlme fit: the mean is 1.2816 standard deviations above half of 391.63."""
    level = 391.63107 / 2 + 1.2815516 * math.sqrt(31.66101 + 34.12820)
    expected_h = 21615.195 * math.log2(391.63107 / level) ** (1 / 0.8428075)
    b10, b50 = (figures(fitted(readings_of(FALLING), path="stretched", share=p)) for p in (0.1, 0.5))
    assert b10[0] == pytest.approx(expected_h, rel=1e-4)
    assert b10[1] / b10[0] < b50[1] / b50[0]


def test_one_more_specimen_is_less_sure_than_the_median():
    model = fitted(readings_of(FALLING))
    assert 0.5 * figures(model)[1] < model.prediction_lower_h(40, 0.95) < figures(model)[1]


def test_auto_takes_the_best_aic_and_the_widest_bounds_of_its_rivals():
    readings = readings_of(simulate(lambda tau: 400 * np.exp(-0.25 * tau**0.8), 10))
    model = fitted(readings)
    close = [model.best, *model.rivals]
    alone = [figures(fitted(readings, path=life.fit.surface.path.name)) for life in close]
    assert len(close) > 2
    assert all(0 < life.fit.aic - model.best.fit.aic <= 4 for life in model.rivals)
    assert figures(model)[:2] == pytest.approx([alone[0][0], min(lives[1] for lives in alone)])
    assert figures(model)[2] >= max(lives[2] for lives in alone)


def test_auto_passes_over_lognormal_paths_when_a_seal_swells():
    swollen = {**RISING, (70, 200): (-1.0, 2.0, 3.0)}
    assert fitted(readings_of(swollen), SET_OF_50).dropped["power"] == "unusable_values"


@settings(derandomize=True, max_examples=10, deadline=None)
@given(st.permutations(range(39)), st.floats(1e-3, 1e3), st.floats(1e-3, 1e3))
def test_row_order_and_units_do_not_matter(order, time_unit, value_unit):
    readings = readings_of(FALLING)
    other = replace(readings, time_h=readings.time_h * time_unit, value=readings.value * value_unit)
    expected = [life_h * time_unit for life_h in figures(fitted(readings))]
    assert figures(fitted(other.only(np.array(order)))) == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize(
    "limit",
    [Limit(-1, "level", 200), Limit(-1, "points", 200), HALVED],
)
def test_exact_readings_give_the_true_life_and_no_bounds(limit):
    model = fitted(readings_of(simulate(lambda tau: 400 * np.exp(-(tau**0.8)), 0)), limit, "stretched")
    assert figures(model) == [pytest.approx(scale_h(40) * math.log(2) ** 1.25, rel=1e-5), None, None]


def test_a_given_initial_value_serves_only_where_no_specimen_is_unaged():
    limit, aged = replace(HALVED, initial=420.0), {key: row for key, row in FALLING.items() if key[1]}
    assert fitted(readings_of(aged), limit, "stretched").best.fit.initial_value == pytest.approx(420)
    assert fitted(readings_of(FALLING), limit, "stretched").best.fit.initial_value < 400


def test_unaged_zeros_are_a_definition_and_no_measurement():
    with_zeros = fitted(readings_of({(23, 0): (0, 0, 0), **RISING}), replace(SET_OF_50, initial=None))
    assert figures(with_zeros) == pytest.approx(figures(fitted(readings_of(RISING), SET_OF_50)))


def test_a_doubtful_plateau_is_not_trusted():
    readings = readings_of(simulate(lambda tau: 40 * -np.expm1(-0.4 * tau), 2, unaged=False, seed=1))
    model = fitted(readings, SET_OF_50, "saturating")
    assert model.dropped == {"saturating": "levels_off"}
    assert figures(model)[1] == figures(fitted(readings, SET_OF_50, "drifting"))[1]
    assert figures(model)[2] == math.inf


PLATEAU = simulate(lambda tau: 30 * -np.expm1(-5 * tau), 0.5, unaged=False)
ONE_OVEN = {key: row for key, row in FALLING.items() if key[0] < 80}


@pytest.mark.parametrize(
    ("table", "limit", "path", "reason"),
    [
        (ONE_OVEN, HALVED, "auto", "one_temperature"),
        ({(70, 9): (5, 6), (85, 9): (3, 4)}, HALVED, "auto", "too_few_points"),
        (RISING, SET_OF_50, "logistic", "wrong_direction"),
        ({**RISING, (70, 200): (-1, 2, 3)}, SET_OF_50, "power", "unusable_values"),
        (FALLING, Limit(-1, "level", 450), "auto", "starts_beyond_limit"),
        (FALLING, Limit(1, "fraction", 0.5), "auto", "path_without_maximum"),
        (RISING, Limit(1, "fraction", 0.5, 0.0), "auto", "fraction_of_zero"),
        (PLATEAU, SET_OF_50, "auto", "levels_off"),
    ],
)
def test_what_cannot_be_estimated_says_why(table, limit, path, reason):
    with pytest.raises(NotEstimable, match=reason):
        fitted(readings_of(table), limit, path)


@settings(derandomize=True, max_examples=40, deadline=None)
@given(st.lists(st.integers(-3, 40), min_size=20, max_size=20), st.sampled_from([0.1, 0.5]))
def test_any_readings_give_ordered_bounds_or_a_reason(values, share):
    cells = [(23, 0), *((oven, hours) for oven in (70, 85, 100) for hours in (10, 50, 200))] * 2
    readings = Readings.of(*zip(*cells, strict=True), values)
    try:
        estimate_h, lower_h, upper_h = figures(fitted(readings, HALVED, share=share))
    except NotEstimable as failure:
        assert failure.reason.isidentifier()
    else:
        assert lower_h is None or lower_h <= estimate_h <= upper_h
