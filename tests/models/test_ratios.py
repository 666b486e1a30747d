import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from elastolife.models.life import Bounded
from elastolife.models.ratios import Ratio, crossover, one_sided_confidence, ratio, shortest, stretched


def life(ln_h, below, above):
    return Bounded(math.exp(ln_h), math.exp(ln_h - below), math.exp(ln_h + above))


def test_each_end_takes_the_bounds_that_face_it():
    # By hand, with the triangles 3-4-5 and 5-12-13.
    found = ratio(life(10, 0.3, 0.5), life(9, 1.2, 0.4))
    assert [math.log(each) for each in (found.estimate, found.lower, found.upper)] == pytest.approx(
        [1, 0.5, 2.3]
    )
    assert found.excludes_one


@given(*[st.builds(life, st.floats(0, 20), st.floats(0.01, 3), st.floats(0.01, 3))] * 2)
def test_swapping_the_vendors_inverts_the_interval(a, b):
    forth, back = ratio(a, b), ratio(b, a)
    assert (forth.lower * back.upper, forth.upper * back.lower) == pytest.approx((1, 1))


def test_open_bounds_leave_an_end_open_and_no_bounds_leave_none():
    sure = life(5, 0.1, 0.1)
    assert ratio(Bounded(1e6, 0.0, 2e6), sure).lower == 0
    assert ratio(life(20, 0.1, 0.1), Bounded(1.0, 0.5, math.inf)).lower == 0
    assert ratio(Bounded(1e6, 5e5, math.inf), sure).upper == math.inf
    assert ratio(Bounded(1e6, 5e5, math.inf), sure).excludes_one
    assert ratio(Bounded(8.0), Bounded(2.0, 1.9, 2.1)) == Ratio(pytest.approx(4))
    assert not Ratio(4).excludes_one


def test_the_risk_is_shared_among_both_ends_of_all_pairs():
    assert one_sided_confidence(0.95, 1) == pytest.approx(0.975)
    assert one_sided_confidence(0.95, 10) == pytest.approx(0.9975)


def test_the_shortest_life_shares_the_risk_on_the_upper_side_only():
    def first(confidence):
        return Bounded(100, 100 - 10 * confidence, 100 + 100 * confidence)

    def second(confidence):
        return Bounded(120, 120 - 50 * confidence, 500)

    found = shortest([first, second], 0.9)
    assert (found.estimate_h, found.lower_h, found.upper_h) == pytest.approx((100, 75, 195))
    assert shortest([first, lambda _: Bounded(300)], 0.9) == Bounded(100)


def test_bounds_are_stretched_by_the_normal_deviate():
    # R: pnorm(c(1, 3)) is 0.8413447461, 0.9986501020.
    found = stretched(life(10, 0.2, 0.5), 0.8413447461, 0.9986501020)
    assert (math.log(found.lower_h), math.log(found.upper_h)) == pytest.approx((9.4, 11.5))
    assert stretched(Bounded(5.0, 0.0, math.inf), 0.9, 0.99) == Bounded(5.0, 0.0, math.inf)


def line(intercept, slope_k):
    return lambda temperature_c: math.exp(intercept + slope_k / (temperature_c + 273.15))


def test_two_lines_cross_where_hand_work_puts_it():
    # T = (10,000 - 8,000) / (20 - 14) = 333.33 K.
    found = crossover(line(-20, 10_000), line(-14, 8_000), 25)
    assert (found.temperature_c, found.first_longer_above) == (pytest.approx(60.18333), False)
    assert crossover(line(-14, 8_000), line(-20, 10_000), 25).first_longer_above


def test_parallel_and_equal_lines_do_not_cross():
    assert crossover(line(-20, 10_000), line(-19, 10_000), 25) is None
    assert (
        crossover(line(-20, 10_000), lambda at: line(-20, 10_000)(at) * (1 + 1e-13 * math.sin(at)), 25)
        is None
    )


def test_of_two_crossings_the_nearer_is_given():
    def arched(temperature_c):
        return math.exp((temperature_c - 20) * (90 - temperature_c) / 1e4)

    assert [crossover(arched, lambda _: 1.0, near).temperature_c for near in (40, 70)] == pytest.approx(
        [20, 90]
    )
