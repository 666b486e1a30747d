import numpy as np
import pytest
from models.lifetimes.lifetime_samples import (
    COMPLETE_TIMES,
    MIXED,
    MIXED_ROWS,
    exact_rows,
    model_of,
    sample_of,
)
from scipy import stats

from elastolife.models.lifetimes.distributions import NORMAL
from elastolife.models.lifetimes.level_tests import equal_shape, equal_shape_wald, lack_of_fit
from elastolife.models.lifetimes.replicates import Batch, draw, inspection_schemes
from elastolife.models.random_stream import RandomStream


def test_statistics_agree_with_survreg():
    # On the ovens with failures: S ~ factor(C) against S ~ I(1000 / K), and against S ~ 1 in each oven.
    fit = model_of(MIXED).fit
    found = [(test(fit).statistic, test(fit).df) for test in (lack_of_fit, equal_shape, equal_shape_wald)]
    assert np.array(found) == pytest.approx(np.array([(0.105027, 1), (0.137333, 2), (0.135538, 2)]), abs=1e-5)


def test_simulated_p_value_is_that_of_the_exact_f_test():
    times = COMPLETE_TIMES | {100: [1.7 * time for time in COMPLETE_TIMES[100]]}
    logs = np.log(list(times.values()))
    within = ((logs - logs.mean(axis=1, keepdims=True)) ** 2).sum()
    about_line = np.polyfit(np.repeat([1 / (c + 273.15) for c in times], 5), logs.ravel(), 1, full=True)[1][0]
    exact = stats.f.sf((about_line - within) / (within / 12), 1, 12)
    fit = model_of(sample_of(exact_rows(times)), "lognormal").fit
    assert lack_of_fit(fit).p_value == pytest.approx(exact, rel=0.3)
    assert lack_of_fit(fit, simulate_below=0).p_value < 0.6 * exact


def test_a_level_with_another_shape_is_found():
    times = COMPLETE_TIMES | {100: [505, 512, 520, 524, 533]}
    assert equal_shape(model_of(sample_of(exact_rows(times))).fit).p_value < 0.01


def test_p_values_ignore_row_order_time_unit_and_counts():
    seconds = [(a * 3600, b * 3600, 1, c) for a, b, n, c, _ in reversed(MIXED_ROWS) for _ in range(n)]
    for test in (equal_shape, lack_of_fit):
        one, other = (test(model_of(sample).fit) for sample in (MIXED, sample_of(seconds)))
        assert one.simulations > 0
        assert one.p_value == other.p_value


def test_a_test_with_no_degrees_of_freedom_is_not_made():
    assert lack_of_fit(model_of(sample_of(exact_rows({80: [9, 12, 20], 100: [2, 3, 5]}))).fit) is None
    assert equal_shape(model_of(sample_of(exact_rows({80: [9, 12, 20], 100: [3, 3]}))).fit) is None
    assert equal_shape(model_of(MIXED, "exponential").fit) is None


def test_repeats_are_inspected_and_stopped_as_the_real_test_was():
    low, high = np.array([[1.0, 4.0, 6.0]]), np.array([[2.0, 5.0, np.inf]])
    plan = inspection_schemes(
        Batch(np.zeros(3, dtype=int), low, high, np.array([[2.0, 3.0, 5.0]])), logarithmic=False
    )
    batch = draw(plan, NORMAL, np.array([6.0]), 1.5, 400, RandomStream(0))
    assert (batch.count.sum(axis=1) == 10).all()
    assert batch.failed.sum(axis=1).mean() == pytest.approx(5, abs=0.3)
    assert set(batch.high[batch.failed > 0]) >= {3.0, 4.0, 5.0, 6.0}
    assert batch.high[batch.failed > 0].max() == 6
