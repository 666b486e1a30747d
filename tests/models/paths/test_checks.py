"""The tests of a fit against R 4.2 with nlme. tests/path_samples.py defines the data frames."""

from dataclasses import astuple

import numpy as np
import pytest
from path_samples import FALLING, HALVED, RISING, SET_OF_50, readings_of, scale_h, simulate

from elastolife.models.paths.checks import linearised, temperature_effect, trend
from elastolife.models.paths.model import choose, compare_paths
from elastolife.models.readings.bend import bend
from elastolife.models.readings.lack_of_fit import lack_of_fit, withdrawal_effect
from elastolife.models.readings.prepared import prepare


def best(table, path, limit=HALVED, effect="auto"):
    return choose(compare_paths(prepare(readings_of(table), limit, effect), path)).best


def test_trend_is_the_likelihood_ratio_to_a_constant():
    """2*(logLik(the nlme fit) - logLik(lme(y ~ 1, random = ~ 1 | cell, f, method = "ML")))"""
    assert astuple(trend(best(FALLING, "stretched").fit))[:2] == pytest.approx((68.47797, 3), abs=1e-3)


def test_the_temperature_effect_has_the_p_value_of_the_f_test_on_the_means():
    """anova() of nls fits to aggregate(y ~ t + x, f, mean), without and with B."""
    assert temperature_effect(best(FALLING, "stretched").fit).p_value == pytest.approx(8.8125e-10, rel=1e-3)


def test_bend_is_the_t_test_of_a_square_term():
    """summary(lm(ly ~ log(t) + x + I(x^2))) on the withdrawal means of log(y); R's p is two-sided."""
    means = {key: (np.exp(np.log(row).mean()),) for key, row in RISING.items()}
    assert astuple(bend(linearised(best(means, "power", SET_OF_50)))) == pytest.approx(
        (1.410062, 8, 0.196195 / 2), rel=1e-4
    )


def test_a_second_mechanism_in_the_cool_oven_is_a_bend_toward_shorter_life():
    table = simulate(lambda tau: 400 * np.exp(-(tau**0.8)), 4, scale=lambda c: scale_h(c) / (1 + (c == 70)))
    assert bend(linearised(best(table, "stretched"))).p_value < 0.001


def test_a_wrong_shape_lacks_fit_and_the_right_one_does_not():
    table = simulate(lambda tau: 400 / (1 + (1.5 * tau) ** 3), 4)
    assert lack_of_fit(linearised(best(table, "root_time"))).p_value < 0.01
    assert lack_of_fit(linearised(best(table, "logistic"))).p_value > 0.05


def test_a_withdrawal_effect_alone_is_no_lack_of_fit():
    random = np.random.default_rng(3)
    table = simulate(lambda tau: 400 * np.exp(-(tau**0.8)), 2)
    curves = linearised(
        best({k: np.add(v, random.normal(0, 15)) for k, v in table.items()}, "stretched", effect="none")
    )
    assert withdrawal_effect(curves).p_value < 1e-6
    assert lack_of_fit(curves).p_value > 0.05


def test_too_few_withdrawals_leave_the_fit_untested():
    table = {key: row for key, row in FALLING.items() if key[1] in (0, 600, 2800, 450, 900, 300)}
    assert lack_of_fit(linearised(best(table, "stretched"))) is None
