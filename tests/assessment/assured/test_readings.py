"""The assured life from readings and lifetimes. Expected values are from tests/r/assured.R or by hand."""

import math

import numpy as np
import pytest
from models.lifetimes.lifetime_samples import COMPLETE_TIMES, INF, MIXED_ROWS, exact_rows
from path_samples import FALLING, HOURS, RISING, plan_of, rows_of, scale_h, sheet_of, simulate
from plans import assessed, codes
from pytest import approx

from elastolife.plan.methods import METHODS, methods_for

MEANS = (17.9, 28.7, 43.8, 58.2, 17.0, 30.5, 42.6, 59.9, 18.7, 29.6, 43.1, 57.4)
SETS = {key: (mean,) for key, mean in zip(RISING, MEANS, strict=True)}
HALF_LIFE = math.log(2) ** 1.25


def decay(tau):
    return 400 * np.exp(-(tau**0.8))


def result(table, required="1 year", **keys):
    plan = plan_of(**keys).replace("format: 1", "format: 2").replace("1 year", required)
    return next(iter(assessed(plan, {"d.csv": sheet_of(rows_of(table))}).properties.values()))


def of_set(limit, table=SETS, **keys):
    return result(table, criterion=f"{{above: {limit}}}", name="compression_set", **keys)


def only(table, *ovens_c):
    return {key: values for key, values in table.items() if key[0] in ovens_c or not key[1]}


def carried(time_h, found, from_c, to_c=40):
    gap = 1 / (to_c + 273.15) - 1 / (from_c + 273.15)
    return time_h * math.exp(0.8 * found.activation_energy_kj_mol / 8.314462618e-3 * gap)


def test_the_oven_term_is_added_in_quadrature_to_a_fit_through_all_readings():
    found = of_set(50, method="power_law")
    assert (found.assured_basis.anchor_h, found.shown_life_h) == approx((1610.2995, 13220.277))


def test_a_curve_is_not_trusted_past_the_last_reading():
    found = of_set(80, method="power_law")
    assert (found.assured_basis.anchor_kind, found.shown_life_h) == ("survived", approx(22987.510))
    assert found.life.lower_h > 1.5 * found.shown_life_h


@pytest.mark.parametrize("limit", [62, 95], ids=["with a curve", "with none"])
def test_an_assumed_energy_carries_one_ovens_survived_time_whole(limit):
    found = of_set(limit, only(RISING, 70), method="arrhenius", assume="{activation_energy: 80 kJ/mol}")
    assert (found.shown_life_h, found.credited_energy_kj_mol) == approx((33228.856, 80))
    assert (found.verdict, codes(found, "blocking")) == ("pass", set())


def test_under_an_assumed_energy_an_oven_seen_past_the_limit_can_fail():
    keys = {"method": "arrhenius", "assume": "{q10: 2}"}
    # Past the limit at 2,800 h, times 2³, times an oven term of exp(1.645 × 0.1217): 27,364 h.
    verdicts = [of_set(50, only(RISING, 70), required=f"{h} h", **keys).verdict for h in (27_300, 27_400)]
    assert verdicts == ["inconclusive", "fail"]


@pytest.mark.parametrize("method", [name for name in methods_for("measurements") if METHODS[name].gives_life])
def test_every_method_shows_less_than_its_lower_bound_and_than_the_truth(method):
    hours = {oven: np.round(scale_h(oven) * np.array([0.2, 0.4, 0.6, 0.68, 0.76, 1.0])) for oven in HOURS}
    found = result(simulate(lambda tau: 400 * np.exp(-tau), 15, hours=hours, seed=2), method=method)
    assert 0.2 < found.shown_life_h / (scale_h(40) * math.log(2)) < 0.6
    assert found.shown_life_h <= found.life.lower_h


def test_under_lack_of_fit_the_survived_time_gives_a_life_in_place_of_the_block():
    table = simulate(lambda tau: 400 / (1 + (1.5 * tau) ** 3), 4)
    found = result(table, "1000 h", path="root_time")
    assert found.tests["lack_of_fit"].p_value < 0.01
    assert (found.verdict, found.assured_basis.anchor_h) == ("pass", approx(900))
    assert found.shown_life_h <= carried(900, found, 70) * (1 + 1e-9)
    assert "lack_of_fit" in codes(found, "warning")

    old = assessed(plan_of(path="root_time"), {"d.csv": sheet_of(rows_of(table))}).properties["elongation"]
    assert (old.shown_life_h, old.assured_life_h) == (None, found.shown_life_h)


def test_a_lack_of_fit_with_no_survived_time_still_blocks():
    late = {oven: times[2:] + tuple(2 * time for time in times[3:]) for oven, times in HOURS.items()}
    table = simulate(lambda tau: 20 + 380 / (1 + (3 * tau) ** 3), 2, hours=late)
    found = result(table, "1000 years", path="root_time")
    assert (found.verdict, codes(found, "blocking")) == ("inconclusive", {"lack_of_fit"})


def test_a_withdrawal_must_be_surely_inside_at_the_percentile():
    # At 1,400 h the mean of 214 is under three standard deviations from the limit of 199.
    table = {key: values for key, values in FALLING.items() if np.mean(values) > 205}
    times_h = [result(table, percentile=each).assured_basis.anchor_h for each in ("B50", "B1")]
    assert times_h == approx([1400, 600])


@pytest.mark.parametrize(("required", "shown_h"), [("1400 h", 1400), ("1 year", None)])
def test_two_ovens_show_only_a_required_life_that_they_survived(required, shown_h):
    found = result(only(FALLING, 70, 100), required)
    assert (found.shown_life_h, found.verdict) == (shown_h, "pass" if shown_h else "inconclusive")


def test_controls_at_room_temperature_are_no_third_oven():
    controls = {(23, 1400): (401, 396, 399), (23, 2800): (397, 403, 398)}
    assert result(only(FALLING, 70, 100) | controls, "5000 h").shown_life_h is None


def test_readings_that_do_not_age_show_the_time_that_they_survived_and_no_more():
    table = simulate(lambda tau: 400.0, 5)
    assert [result(table, each).shown_life_h for each in ("3000 h", "3001 h")] == [3000, None]


@pytest.mark.parametrize(("lives", "margin_c"), [(0.6, (55, 59)), (0.12, (65, 68))])
def test_a_cool_oven_that_confirms_the_line_earns_by_how_far_it_ran(lives, margin_c):
    hours = HOURS | {55: np.round(lives * HALF_LIFE * scale_h(55) * np.array([0.25, 0.5, 0.75, 1]))}
    plain, longer = (result(simulate(decay, 4, hours=each)) for each in (HOURS, hours))
    assert longer.assured_basis.earned_by and longer.assured_basis.anchor_c == 70
    assert margin_c[0] <= longer.assured_basis.margin_below_c <= margin_c[1]
    assert plain.shown_life_h < longer.shown_life_h < HALF_LIFE * scale_h(40)


def test_a_cool_oven_that_ages_too_fast_earns_nothing():
    hours = HOURS | {55: (300, 600, 900, 1200)}
    table = simulate(decay, 4, hours=hours, scale=lambda c: scale_h(c) / (1.6 if c == 55 else 1))
    found, plain = result(table), result(only(table, *HOURS))
    assert found.assured_basis.earned_by is None
    assert found.shown_life_h < plain.shown_life_h


def of_lifetimes(rows, keys="", service="temperature: 50"):
    header = ["start (h)", "end (h)", "count", "temperature", "voltage"][: len(rows[0])]
    lines = [header, *([str(cell) if 0 < cell < INF else "" for cell in row] for row in rows)]
    plan = f"""
        format: 2
        material: {{name: Compound}}
        service: {{{service}}}
        requirement: {{life: 5000 h, percentile: B10}}
        properties:
          seal: {{lifetimes: a.csv, distribution: lognormal, {keys}}}
        """
    return assessed(plan, {"a.csv": "\n".join(",".join(line) for line in lines)}).properties["seal"]


@pytest.mark.parametrize(("survivors", "anchor"), [(29, ("survived", 60)), (28, ("bound", 80))])
def test_a_cooler_ovens_survivors_count_by_the_binomial(survivors, anchor):
    found = of_lifetimes([*exact_rows(COMPLETE_TIMES), (6000, INF, survivors, 60)])
    basis = found.assured_basis
    assert (basis.anchor_kind, basis.anchor_c) == anchor
    assert found.shown_life_h == approx(carried(basis.anchor_h, found, basis.anchor_c, 50))


@pytest.mark.parametrize(("specimens", "anchor_c"), [(20, 60), (21, 80)])
def test_one_early_failure_among_many_does_not_make_an_oven_the_anchor(specimens, anchor_c):
    rows = [*exact_rows(COMPLETE_TIMES), (3000, 3000, 1, 60), (3200, INF, specimens - 1, 60)]
    assert of_lifetimes(rows).assured_basis.anchor_c == anchor_c


def test_a_stress_other_than_temperature_gets_no_allowance():
    rows = [(*row[:3], 90, row[4]) for row in MIXED_ROWS]
    found = of_lifetimes(rows, "stresses: {voltage: taylor}", "stresses: {voltage: 5}")
    assert found.shown_life_h == found.assured_life_h == found.life.lower_h


def test_ovens_off_the_line_keep_the_coolest_ovens_bound_for_lifetimes():
    medians_h = {80: 2000, 100: 640, 120: 110}
    rows = exact_rows({c: np.round(h * np.exp(np.linspace(-0.2, 0.2, 12))) for c, h in medians_h.items()})
    found = of_lifetimes(rows)
    assert found.tests["lack_of_fit"].p_value < 0.01 and "lack_of_fit" in codes(found, "warning")
    own_b10_h = 2000 * math.exp(-1.2816 * np.linspace(-0.2, 0.2, 12).std())
    assert (found.assured_basis.anchor_kind, found.assured_basis.anchor_c) == ("bound", 80)
    assert 0.6 * own_b10_h < found.assured_basis.anchor_h < 0.8 * own_b10_h
