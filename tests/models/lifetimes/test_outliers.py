from hypothesis import given, settings
from hypothesis import strategies as st
from models.lifetimes.lifetime_samples import COMPLETE, COMPLETE_TIMES, MIXED, exact_rows, sample_of

from elastolife.models.lifetimes.laws import ARRHENIUS
from elastolife.models.lifetimes.outliers import find_outliers


def mistyped(factors):
    rows = exact_rows(COMPLETE_TIMES)
    return sample_of(
        [(a * factors.get(i, 1), b * factors.get(i, 1), n, c) for i, (a, b, n, c) in enumerate(rows)]
    )


@settings(max_examples=30, derandomize=True, deadline=None, database=None)
@given(st.integers(0, 14), st.sampled_from([100, 0.01]))
def test_a_time_mistyped_a_hundredfold_is_named(row, factor):
    assert [outlier.row for outlier in find_outliers(mistyped({row: factor}), ARRHENIUS)] == [row]


def test_one_mistyped_time_does_not_hide_another():
    assert {outlier.row for outlier in find_outliers(mistyped({2: 100, 7: 100}), ARRHENIUS)} == {2, 7}


def test_sound_data_have_none():
    assert find_outliers(COMPLETE, ARRHENIUS) == find_outliers(MIXED, ARRHENIUS) == []
