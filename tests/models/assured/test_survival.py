"""Expected values are from tests/r/assured.R."""

import numpy as np
import pytest

from elastolife.models.assured.survival import first_past_h, last_inside_h, survivors_h, tolerance_factor

INF = np.inf


def test_the_tolerance_factor_is_the_tabled_one():
    assert tolerance_factor(np.array(1 / 5), 4, 0.1, 0.95) == pytest.approx(3.406633)
    assert tolerance_factor(np.array(1 / 5), 20, 0.5, 0.95) == pytest.approx(0.7713174)


@pytest.mark.parametrize(
    ("room", "inside_h", "past_h"),
    [([3, 2, 1, 1], 40, None), ([3, 1, -1, -2], 20, 30), ([-1, 1, 1, 1], 0, 40), ([3, -1, 1, -2], 10, 40)],
)
def test_one_withdrawal_past_the_limit_ends_the_survived_time(room, inside_h, past_h):
    time_h, room = np.array([10.0, 20, 30, 40]), np.array(room)
    assert (last_inside_h(time_h, room), first_past_h(time_h, room)) == (inside_h, past_h)


@pytest.mark.parametrize(
    ("rows", "time_h"),
    [
        ([(1000, INF, 29)], 1000),
        ([(1000, INF, 28)], 0),
        ([(1000, INF, 45), (300, 300, 1)], 1000),
        ([(1000, INF, 44), (300, 300, 1)], 300),
        ([(1000, INF, 44), (200, 400, 1)], 200),
        ([(1000, INF, 20), (500, INF, 9)], 500),
        ([], 0),
    ],
)
def test_b10_takes_29_survivors_or_46_with_one_failure(rows, time_h):
    assert survivors_h(*np.array(rows, dtype=float).reshape(-1, 3).T, 0.1, 0.95) == time_h
