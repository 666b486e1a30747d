import math

import numpy as np
import pytest

from elastolife.models.planning.analyses import Failures, OvenTimes, Run
from elastolife.models.planning.continuation import carried_on, residuals_like
from elastolife.models.planning.readings import Ageing, JointFit, OvenCurves
from elastolife.models.planning.trial import apply_rule

TIMES = (0.2, 0.5, 0.9, 1.5)


def runs(inverse_temperature, times=TIMES, specimens=5):
    return [
        Run(100.0 - 100 * inverse, inverse, times, specimens)
        for inverse in sorted(inverse_temperature, reverse=True)
    ]


def simulated(trial, draws=40_000, by_estimate=False):
    random = np.random.default_rng(0)
    return apply_rule(trial, trial.errors(random, draws), random, 0.95, by_estimate=by_estimate)


def test_the_chance_on_a_line_is_the_power_of_the_t_test():
    # Leverage at 0 is 1/4 + 0.55²/0.05 = 6.3. R: 1 - pt(qt(0.95, 2), 2, ncp = log(3) / (0.1 * sqrt(6.3)))
    results = simulated(OvenTimes(0.1).linear_model(runs([-0.4, -0.5, -0.6, -0.7])))
    assert np.mean(results.uncut >= -math.log(3)) == pytest.approx(0.8542, abs=0.01)
    assert np.mean(results.shown >= -math.log(3)) < np.mean(results.uncut >= -math.log(3))


@pytest.mark.parametrize(
    "analysis",
    [
        OvenTimes(0.2),
        Failures(0.3, is_weibull=False, share=0.1),
        JointFit(Ageing(0.1, 1.0, 0.5, 0.5)),
        JointFit(Ageing(0.1, 1.0, 0.5, 0.5), share=0.1),
        OvenCurves(Ageing(0.05), "power"),
    ],
)
def test_a_life_that_is_just_the_required_one_passes_one_test_in_twenty(analysis):
    results = simulated(analysis.linear_model(runs([-0.4, -0.5, -0.6, -0.7], (*TIMES, 3.0))))
    assert np.mean(results.uncut >= 0) == pytest.approx(0.05, abs=0.012)


def test_by_the_estimate_it_passes_every_other_test():
    results = simulated(OvenTimes(0.2).linear_model(runs([-0.4, -0.7])), by_estimate=True)
    assert np.mean(results.shown >= 0) == pytest.approx(0.5, abs=0.01)


@pytest.mark.parametrize(
    "trial",
    [
        OvenTimes(0.2).linear_model(runs([-0.4, -0.7])),
        OvenTimes(0.2, slope_is_given=True).linear_model(runs([-0.4, -0.5, -0.7])),
        OvenCurves(Ageing(0.05), "interpolation").linear_model(runs([-0.4, -0.5, -0.7], (0.2, 0.5, 0.9))),
    ],
    ids=["two ovens", "assumed slope", "limit not reached"],
)
def test_no_life_is_shown_without_bounds(trial):
    assert np.isneginf(simulated(trial, 10).shown).all()


def test_a_weibull_median_over_its_b10():
    # Shape 2: (ln 2 / -ln 0.9)^(1/2) = 2.5649.
    scatter = math.pi / math.sqrt(6) / 2
    assert Failures(scatter, is_weibull=True, share=0.1).median_ratio == pytest.approx(2.5649, abs=1e-4)


def test_made_up_residuals_have_the_asked_scatter_and_cool_end():
    trial = JointFit(Ageing(0.1)).linear_model(runs([-0.4, -0.5, -0.6, -0.7]))
    residuals, cool = residuals_like(trial, 0.1, -0.3, np.random.default_rng(0), 4), trial.cool_rows()
    assert residuals @ trial.design == pytest.approx(0, abs=1e-9)
    assert np.sum(residuals**2, axis=1) / trial.df == pytest.approx(0.01)
    assert np.linalg.lstsq(trial.design[cool], residuals[:, cool].T)[0][0] == pytest.approx(-0.3)


def test_a_new_oven_falls_within_the_prediction_interval_of_the_old_ones():
    # s = sqrt(0.04 / 2); at -0.3 the leverage is 1/4 + 0.25²/0.05 = 1.5; t(0.95, 2) = 2.920.
    trial = OvenTimes(1.0).linear_model([*runs([-0.4, -0.5, -0.6, -0.7]), *runs([-0.3])])
    residuals = np.tile([0.1, -0.1, -0.1, 0.1], (40_000, 1))
    errors = carried_on(trial, residuals, None, np.random.default_rng(0), None)
    assert (errors[:, :4] == residuals).all()
    assert np.quantile(errors[:, 4], 0.95) == pytest.approx(2.920 * math.sqrt(0.02 * 2.5), rel=0.04)
