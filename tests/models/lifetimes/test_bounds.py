import numpy as np
import pytest
from models.lifetimes.lifetime_samples import AT_50_C, COMPLETE, INF, MIXED, model_of, sample_of

from elastolife.models.lifetimes.bounds import BOUNDS
from elastolife.models.lifetimes.distributions import DISTRIBUTIONS


@pytest.mark.parametrize(
    ("name", "log_b10", "error"),
    # predict(fit, data.frame(K = 323.15), type = "uquantile", p = 0.1, se.fit = TRUE)
    [
        ("weibull", 11.6294168, 0.388635049),
        ("lognormal", 11.6829521, 0.419035552),
        ("loglogistic", 11.6754221, 0.452430462),
        ("exponential", 11.3050279, 0.94948563),
    ],
)
def test_wald_bounds_agree_with_survreg(name, log_b10, error):
    life = model_of(MIXED, name, "wald").life(50, 0.95)
    expected = np.exp(log_b10 + 1.6448536 * error * np.array([0, -1, 1]))
    assert (life.estimate_h, life.lower_h, life.upper_h) == pytest.approx(expected, rel=1e-5)


def test_likelihood_ratio_bounds_agree_with_a_profile_in_r():
    # dweibull and pweibull under optim(), with uniroot() on 2 * (top - profile) = qnorm(0.95)^2
    model = model_of(MIXED, bounds="likelihood_ratio")
    assert list(vars(model.life(50, 0.95)).values()) == pytest.approx(
        [112354.756, 57954.017, 220973.33], 1e-5
    )
    mean = model.mean_life(AT_50_C, 0.95)
    assert list(vars(mean).values()) == pytest.approx([229034.046, 126815.98, 486937.84], rel=1e-5)


@pytest.mark.parametrize(("share", "lower_h"), [(0.1, 6671.728), (0.5, 13593.4034)])
def test_calibrated_bound_is_the_exact_one_where_that_is_known(share, lower_h):
    # p = predict(lm(log(t) ~ I(1000 / K)), data.frame(K = 323.15), se.fit = TRUE)
    # exp(p$fit + p$se.fit * qt(0.05, 13, ncp = qnorm(share) * p$residual.scale / p$se.fit))
    assert model_of(COMPLETE, "lognormal", share=share).life(50, 0.95).lower_h == pytest.approx(lower_h, 0.01)
    assert model_of(COMPLETE, "lognormal", "wald", share).life(50, 0.95).lower_h > 1.08 * lower_h


def test_prediction_bound_is_students():
    # exp(predict(lm(log(t) ~ I(1000 / K)), data.frame(K = 323.15), interval = "prediction", level = 0.9))
    assert model_of(COMPLETE, "lognormal").prediction_lower_h(50, 0.95) == pytest.approx(9477.35, rel=0.02)


@pytest.mark.parametrize("name", DISTRIBUTIONS)
def test_calibration_only_widens(name):
    ratio, calibrated = (
        model_of(MIXED, name, kind).life(50, 0.95) for kind in ("likelihood_ratio", "calibrated")
    )
    assert calibrated.lower_h <= ratio.lower_h * 1.000001
    assert calibrated.upper_h >= ratio.upper_h * 0.999999


@pytest.mark.parametrize("kind", ["likelihood_ratio", "calibrated"])
@pytest.mark.parametrize("name", [*DISTRIBUTIONS, "auto"])
def test_reliability_and_b10_tell_one_story(name, kind):
    model = model_of(MIXED, name, kind)
    life = model.life(50, 0.95)
    band = model.reliability(AT_50_C, np.array(list(vars(life).values())), 0.95)
    assert np.diag(band) == pytest.approx([0.9] * 3, abs=1e-5)


@pytest.mark.parametrize("kind", BOUNDS)
@pytest.mark.parametrize("name", DISTRIBUTIONS)
def test_reliability_at_time_zero_is_exactly_one(name, kind):
    assert (
        np.array(model_of(MIXED, name, kind).reliability(AT_50_C, np.zeros(1), 0.95)).tolist() == [[1.0]] * 3
    )


def test_auto_takes_the_best_aic_and_the_widest_bounds_of_its_rivals():
    # By survreg's log-likelihoods the lognormal is best, and the exponential is 16.7 behind in AIC.
    auto = model_of(MIXED, "auto").life(50, 0.95)
    named = [model_of(MIXED, name).life(50, 0.95) for name in ("lognormal", "weibull", "loglogistic")]
    assert auto.estimate_h == named[0].estimate_h
    assert auto.lower_h == min(life.lower_h for life in named)
    assert auto.upper_h == max(life.upper_h for life in named)


def test_a_bound_that_the_data_leave_open_is_zero():
    # 2 of 5, then 3 of 5: the share failed may hardly depend on time at all.
    looks = [(80, 500, 2), (80, 1000, 3), (100, 100, 2), (100, 200, 3)]
    rows = [row for c, t, n in looks for row in [(0, t, n, c), (t, INF, 5 - n, c)]]
    life = model_of(sample_of(rows)).life(50, 0.95)
    assert life.lower_h == 0 < life.estimate_h
