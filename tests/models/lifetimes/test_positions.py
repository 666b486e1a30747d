import numpy as np
import pytest
from models.lifetimes.lifetime_samples import (
    COMPLETE,
    COMPLETE_TIMES,
    INF,
    MIXED,
    exact_rows,
    model_of,
    sample_of,
)
from scipy import integrate

from elastolife.models.lifetimes.positions import anderson_darling, plotting_positions


def test_kaplan_meier_points_stand_halfway_up_each_step():
    # By hand: survival 4/5 after 10 h, then 4/5 * 1/3 after two of the three left fail at 30 h.
    found = plotting_positions(
        sample_of([(10, 10, 1, 80), (20, INF, 1, 80), (30, 30, 2, 80), (30, INF, 1, 80)])
    )
    assert (found.estimator, found.time_h.tolist()) == ("kaplan_meier", [10, 30])
    assert found.share == pytest.approx([0.1, (0.2 + 11 / 15) / 2])


def test_turnbull_pools_withdrawals_that_run_backwards():
    # By hand: 1, 3, 2 and 4 of 5 are found failed; the middle two pool to a half.
    rows = [row for t, n in [(1, 1), (2, 3), (3, 2), (4, 4)] for row in [(0, t, n, 80), (t, INF, 5 - n, 80)]]
    found = plotting_positions(sample_of(rows))
    assert found.estimator == "turnbull"
    assert found.time_h == pytest.approx(np.sqrt([1, 1 * 2, 3 * 4]))
    assert found.share == pytest.approx([0.2, (0.2 + 0.5) / 2, (0.5 + 0.8) / 2], abs=1e-5)


def test_turnbull_mixes_exact_times_with_intervals():
    # By hand: the interval (0, 8] holds the exact time 5, which so takes two of the four specimens.
    found = plotting_positions(sample_of([(5, 5, 1, 80), (0, 8, 1, 80), (8, 9, 1, 80), (9, INF, 1, 80)]))
    assert found.time_h == pytest.approx([5, np.sqrt(8 * 9)])
    assert found.share == pytest.approx([0.25, 0.625])


def test_anderson_darling_is_the_usual_statistic_without_censoring():
    # r = sort(pnorm(resid(m) / sqrt(mean(resid(m)^2))))
    # -15 - mean((2 * 1:15 - 1) * (log(r) + log(1 - rev(r))))
    assert anderson_darling(model_of(COMPLETE, "lognormal").fit) == pytest.approx(0.336423666)
    assert anderson_darling(model_of(MIXED).fit) is None


def test_anderson_darling_stops_at_the_last_survivor():
    fit = model_of(sample_of([*exact_rows(COMPLETE_TIMES), (1500, INF, 3, 100)])).fit
    u = np.sort(fit.distribution.family.cdf(fit.standardised(fit.sample.stress, fit.sample.start_h)))
    area, _ = integrate.quad(
        lambda v: ((u[:-1] <= v).sum() / 18 - v) ** 2 / (v * (1 - v)), 0, u[-1], points=u[:-1]
    )
    assert anderson_darling(fit) == pytest.approx(18 * area)


def test_anderson_darling_is_not_inflated_by_specimens_taken_off_at_once():
    with_spares = sample_of([*exact_rows(COMPLETE_TIMES), (1, INF, 500, 80)])
    assert anderson_darling(model_of(with_spares, "lognormal").fit) == pytest.approx(0.336423666)
