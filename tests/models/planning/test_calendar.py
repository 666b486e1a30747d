from hypothesis import given
from hypothesis import strategies as st

from elastolife.models.planning.calendar import withdrawal_days


@given(st.floats(0.01, 0.5), st.floats(1, 900), st.integers(1, 10), st.integers(3, 900), st.integers(0, 6))
def test_withdrawals_are_distinct_working_days_within_the_time(share, last, count, most, weekday):
    days = withdrawal_days(share * min(last, most), last, count, most, weekday)
    assert 1 <= len(days) <= count
    assert list(days) == sorted(set(days)) and days[0] >= 1 and days[-1] <= most
    assert all((weekday + day) % 7 < 5 for day in days)


def test_a_long_run_keeps_to_whole_weeks():
    # Square roots 6, 8, 10, 12 and 14: days 36, 64, 100, 144 and 196, each to the nearest week.
    assert withdrawal_days(36, 196, 5, 365, 0) == (35, 63, 98, 147, 196)


def test_one_day_from_a_friday_holds_no_withdrawal():
    assert withdrawal_days(0.2, 1, 5, 1, 4) == ()
