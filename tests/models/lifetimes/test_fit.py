import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from models.lifetimes.lifetime_samples import (
    COMPLETE_TIMES,
    INF,
    MIXED,
    MIXED_ROWS,
    exact_rows,
    model_of,
    sample_of,
)
from scipy import optimize, stats

from elastolife.models.life import NotEstimable
from elastolife.models.lifetimes.distributions import DISTRIBUTIONS
from elastolife.models.lifetimes.fit import fit_distribution
from elastolife.models.lifetimes.laws import ARRHENIUS, LAWS, Stress

quick = settings(max_examples=25, derandomize=True, deadline=None, database=None)

# survreg(S ~ I(1000 / K), d, weights = n, dist = ...): loglik, scale, 1000 * slope, its standard error
SURVREG = {
    "weibull": (-82.0769356, 0.368552892, 11596.3423, 781.676827),
    "lognormal": (-81.713672, 0.444785535, 11587.0773, 880.566054),
    "loglogistic": (-82.1543335, 0.264407671, 11574.7561, 934.727667),
    "exponential": (-91.0767189, 1, 13777.4893, 1866.97667),
    "normal": (-113.118159, 1617.93459, 24143898.8, 2399917.07),
}


@pytest.mark.parametrize("name", DISTRIBUTIONS)
def test_every_distribution_agrees_with_survreg_on_every_kind_of_row(name):
    fit = fit_distribution(MIXED, DISTRIBUTIONS[name], ARRHENIUS)
    values, errors = fit.coefficients()
    assert (fit.log_likelihood, fit.sigma, values[1], errors[1]) == pytest.approx(SURVREG[name], rel=1e-6)


@pytest.mark.parametrize(
    ("laws", "columns", "log_likelihood", "coefficients"),
    [
        # S ~ I(1000 / K) + offset(-log(K))
        (["eyring"], slice(3, 4), -82.082277, [-16.4815386, 11214.8786]),
        # S ~ I(1000 / K) + I(-log(V)), and + I(-V)
        (["arrhenius", "inverse_power"], slice(3, 5), -75.7723684, [-21.1653862, 11509.2057, 0.808458773]),
        (["arrhenius", "exponential"], slice(3, 5), -75.7723684, [-22.4665504, 11509.2057, 0.0560380919]),
        # S ~ I(-log(V))
        (["palmgren"], slice(4, 5), -111.590828, [17.8130904, 3.74821426]),
    ],
)
def test_stress_laws_agree_with_survreg(laws, columns, log_likelihood, coefficients):
    stresses = [Stress(LAWS[law]) for law in laws]
    fit = fit_distribution(sample_of(MIXED_ROWS, columns), DISTRIBUTIONS["weibull"], stresses)
    assert fit.log_likelihood == pytest.approx(log_likelihood, abs=1e-6)
    assert fit.coefficients()[0] == pytest.approx(coefficients, rel=1e-6)


@pytest.mark.parametrize("name", ["weibull", "lognormal", "loglogistic", "auto"])
@pytest.mark.parametrize(
    ("rows", "reason"),
    [
        ([(1000, INF, 10, 80), (1000, INF, 10, 100)], "no_failures"),
        ([(0, 168, 5, 80), (0, 168, 5, 100)], "all_failed_before_first_look"),
        (exact_rows({80: [10, 20, 30, 40]}), "one_level"),
        ([(1000, INF, 10, 80), (1000, INF, 9, 100), (1200, 1200, 1, 100)], "too_few_failures"),
        ([(1000, INF, 10, 80), *exact_rows({100: [200, 300, 500, 800]})], "failures_at_one_level"),
        ([(900, 900, 4, 80), (200, 200, 4, 100)], "no_maximum"),
        ([(800, 1000, 5, 80), (150, 250, 5, 100), (40, 60, 5, 120)], "no_maximum"),
        ([(800, 900, 2, 80), (900, 1000, 3, 80), (100, 200, 1, 100), (200, 300, 4, 100)], "no_maximum"),
        ([(0, 500, 2, 80), (500, INF, 3, 80), (0, 500, 4, 100), (500, INF, 1, 100)], "no_maximum"),
        # Fewer are found failed at the later look.
        (
            [r for c in (80, 100) for r in [(0, 9, 4, c), (9, INF, 1, c), (0, 90, 1, c), (90, INF, 4, c)]],
            "no_maximum",
        ),
    ],
)
def test_data_with_no_maximum_are_refused(rows, reason, name):
    with pytest.raises(NotEstimable) as refusal:
        model_of(sample_of(rows), name)
    assert refusal.value.reason == reason


def test_two_stresses_that_rise_together_are_refused():
    rows = [(*row, row[3] / 2) for row in exact_rows({80: [10, 20, 30], 100: [3, 4, 7]})]
    stresses = [*ARRHENIUS, Stress(LAWS["inverse_power"])]
    with pytest.raises(NotEstimable, match="stresses_confounded"):
        fit_distribution(sample_of(rows, slice(3, 5)), DISTRIBUTIONS["weibull"], stresses)


def test_hotter_lasting_longer_is_not_accelerated():
    assert model_of(sample_of(exact_rows(COMPLETE_TIMES))).harmless_stress is None
    assert (
        model_of(sample_of(exact_rows({200 - c: t for c, t in COMPLETE_TIMES.items()}))).harmless_stress == 0
    )


@quick
@given(
    st.permutations([(a, b, 1, c) for a, b, n, c, _ in MIXED_ROWS for _ in range(n)]),
    st.sampled_from([1, 3600]),
)
def test_row_order_time_unit_and_counts_do_not_matter(rows, unit):
    life = model_of(sample_of([(a * unit, b * unit, n, c) for a, b, n, c in rows]), "auto").life(50, 0.95)
    expected = model_of(MIXED, "auto").life(50, 0.95)
    assert np.array(list(vars(life).values())) / unit == pytest.approx(
        list(vars(expected).values()), rel=1e-6
    )


@quick
@given(
    seed=st.integers(0, 10_000),
    spacing_k=st.sampled_from([5, 20]),
    shape=st.sampled_from([0.7, 3, 40]),
    survivors=st.sampled_from([0, 200]),
    typo=st.sampled_from([1, 100, 0.01]),
)
def test_awkward_studies_reach_the_maximum_and_have_open_intervals(seed, spacing_k, shape, survivors, typo):
    ovens_c = np.repeat(100 + spacing_k * np.arange(3.0), 4)
    heat = 1e4 / (ovens_c + 273.15) - 1e4 / 373.15
    times_h = 1000 * np.exp(heat) * np.random.default_rng(seed).weibull(shape, 12)
    stop_h = times_h[:4].max()
    times_h[5] *= typo
    rows = [(stop_h, INF, survivors, 100), *zip(times_h, times_h, np.ones(12), ovens_c, strict=True)]
    model = model_of(sample_of(rows))

    def minus_log_likelihood(p):
        beta, scale_h = np.exp(p[2]), np.exp(p[0] + p[1] * heat)
        failures = stats.weibull_min.logpdf(times_h, beta, scale=scale_h).sum()
        return survivors * (stop_h / scale_h[0]) ** beta - failures

    (intercept, slope), _ = model.fit.coefficients()
    ours = [intercept + slope / 373.15, slope / 1e4, -np.log(model.fit.sigma)]
    assert -minus_log_likelihood(ours) == pytest.approx(model.fit.log_likelihood, abs=1e-6)
    with np.errstate(all="ignore"):
        polished = optimize.minimize(minus_log_likelihood, ours, method="Nelder-Mead", options={"maxfev": 80})
    assert -polished.fun < model.fit.log_likelihood + 1e-6
    life = model.life(90, 0.95)
    assert 0 < life.lower_h < life.estimate_h < life.upper_h < INF
