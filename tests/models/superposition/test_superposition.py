"""Superposition against curves whose truth is known. tests/path_samples.py makes them."""

import math
from dataclasses import replace

import numpy as np
import pytest
from path_samples import (
    FALLING,
    HALVED,
    HOURS,
    RISING,
    SET_OF_50,
    own_labels,
    readings_of,
    rig_log,
    scale_h,
    simulate,
)

from elastolife.models.life import NotEstimable
from elastolife.models.readings.lack_of_fit import lack_of_fit
from elastolife.models.readings.prepared import prepare
from elastolife.models.readings.sample import Limit
from elastolife.models.superposition.master import fit_master, free_shifts
from elastolife.models.superposition.model import linearised_master, master_trend, superpose


def fitted(readings, limit=HALVED, shift="arrhenius"):
    study = prepare(readings, limit)
    return superpose(study, fit_master(study, shift))


def two_stage(tau):
    """A shape that none of the named paths has; it is at 200 when τ = 1."""
    return 400 - 60 * np.tanh(8 * tau) - 140 * tau**2


def test_it_recovers_the_life_of_a_curve_of_no_named_shape():
    model = fitted(readings_of(simulate(two_stage, 0.5)))
    assert model.estimate_h(40) == pytest.approx(scale_h(40), rel=0.03)
    assert model.master.law.activation_temperature_k(model.master.parameters, 40) == pytest.approx(
        1e4, rel=0.01
    )
    assert model.mean(40, np.array([model.estimate_h(40)])) == pytest.approx(model.limit_value(), abs=0.05)


def test_wlf_recovers_its_constants():
    def scale(temperature_c):
        return 2000 * 10 ** (-6 * (temperature_c - 70) / (140 + temperature_c - 70))

    model = fitted(readings_of(simulate(lambda tau: 400 * np.exp(-tau), 0.05, scale=scale)), shift="wlf")
    assert model.master.law.wlf_constants(model.master.parameters, 70) == pytest.approx((6, 140), rel=0.05)
    assert model.estimate_h(40) == pytest.approx(scale(40) * math.log(2), rel=0.05)


def test_free_shifts_show_an_oven_that_is_off_the_law():
    table = simulate(
        lambda tau: 400 * np.exp(-tau), 0.5, scale=lambda c: scale_h(c) / (1.3 if c == 85 else 1)
    )
    model = fitted(readings_of(table))
    master = model.master
    expected = np.log(scale_h(70) / np.array([scale_h(70), scale_h(85) / 1.3, scale_h(100)]))
    assert free_shifts(master) - free_shifts(master)[0] == pytest.approx(expected, abs=0.02)
    assert lack_of_fit(linearised_master(model.data, master), free_shape=False).p_value < 0.01


def test_resampled_bounds_are_near_the_exact_ones_of_a_path_that_fits():
    """R: confint(nls(y ~ a*2^-(u^g), aggregate(y ~ t + x, f, mean))) gives 17,612 h and 26,471 h."""
    model = fitted(readings_of(FALLING))
    life = model.life(40, 0.95)
    assert (life.lower_h, life.upper_h) == pytest.approx((17_612, 26_471), rel=0.1)
    assert model.prediction_lower_h(40, 0.95) < life.lower_h < model.life(40, 0.8).lower_h


@pytest.mark.parametrize(
    ("readings", "limit"), [(readings_of(FALLING), HALVED), (readings_of(RISING, own_labels), SET_OF_50)]
)
def test_row_order_and_time_unit_do_not_change_the_bound(readings, limit):
    other = replace(readings, time_h=readings.time_h * 24).only(
        np.random.default_rng(0).permutation(len(readings.value))
    )
    assert fitted(other, limit).life(40, 0.95).lower_h == pytest.approx(
        24 * fitted(readings, limit).life(40, 0.95).lower_h, rel=1e-4
    )


@pytest.mark.parametrize(
    "rates", [{70: (0.85, 1.15), 85: (0.9, 1.1), 100: (0.8, 1.2)}, {70: (0.95,), 85: (1.1,), 100: (0.95,)}]
)
def test_a_log_is_no_surer_than_its_few_specimens(rates):
    life = fitted(rig_log(500, rates)).life(40, 0.95)
    assert life.lower_h < 0.75 * life.estimate_h


def test_noise_has_no_trend():
    assert master_trend(fit_master(prepare(readings_of(simulate(lambda tau: 400, 5)), HALVED))).p_value > 0.05


APART = {70: (10, 12, 15), 85: (60, 70, 90), 100: (200, 250, 300)}


@pytest.mark.parametrize(
    ("table", "limit", "shift", "reason"),
    [
        (FALLING, Limit(-1, "fraction", 0.95), "arrhenius", "master_curve_stops_short"),
        (FALLING, Limit(-1, "level", 450), "arrhenius", "starts_beyond_limit"),
        (RISING, Limit(1, "level", 2), "arrhenius", "limit_before_first_withdrawal"),
        (RISING, Limit(1, "points", 20), "arrhenius", "no_initial_value"),
        (simulate(two_stage, 1, hours={70: HOURS[70], 85: HOURS[85]}), HALVED, "wlf", "too_few_for_wlf"),
        (
            simulate(two_stage, 1, hours={70: (9, 90), 85: (9, 90)}),
            HALVED,
            "arrhenius",
            "too_few_points",
        ),
        (
            simulate(lambda tau: 200 - 30 * np.log(tau + 1e-4), 0.1, hours=APART),
            HALVED,
            "arrhenius",
            "no_overlap",
        ),
    ],
)
def test_what_cannot_be_estimated_says_why(table, limit, shift, reason):
    with pytest.raises(NotEstimable, match=reason):
        fitted(readings_of(table), limit, shift)
