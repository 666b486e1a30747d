"""A study at the service temperature alone. References are straight lines by NumPy and SciPy."""

import numpy as np
import pytest
from ageing import plan, rows, sheet
from plans import assessed, codes, worked
from scipy import stats

from elastolife.report.conditions import limits
from elastolife.report.property.exhibits import exhibits

MONTH_H = 730.5


def stored(per_month, months=(0, 3, 6, 9, 12, 15, 18), oven_c=25, label="", each=3):
    """Simulated: ln(value) falls along a straight line from 100."""
    random = np.random.default_rng(7)
    return [
        f"{oven_c},{month * MONTH_H},{100 * np.exp(-per_month * month + 0.002 * random.normal()):.3f}{label}"
        for month in months
        for _ in range(each)
    ]


def judged(lines, life="24 months", rule="assured", keys="", service="temperature: 25", **more):
    text = plan(
        service=service, requirement=f"life: {life}, rule: {rule}", criterion="{below: 90}", keys=keys, **more
    )
    return assessed(text, sheet("Lot" if lines[0].count(",") > 2 else "", lines)).properties["x"]


def test_the_bound_is_where_the_band_of_the_line_meets_the_limit():
    lines = stored(0.005, each=1)
    _, time_h, value = np.loadtxt(lines, delimiter=",").T
    line, covariance = np.polyfit(time_h, np.log(value), 1, cov=True)
    life = judged(lines, keys="path: first_order").life
    at = np.array([life.lower_h, 1])
    assert np.polyval(line, life.estimate_h) == pytest.approx(np.log(90))
    assert (at @ line - np.log(90)) / np.sqrt(at @ covariance @ at) == pytest.approx(
        stats.t.ppf(0.95, 5), rel=0.01
    )


@pytest.mark.parametrize("rule", ["assured", "lower_bound", "estimate"])
@pytest.mark.parametrize(("months", "cap"), [((0, 1, 2, 3, 4, 6), 12), ((0, 3, 6, 9, 12, 18), 30)])
def test_at_most_twice_the_time_and_twelve_months_more(rule, months, cap):
    own = judged(stored(0.0015, months), "40 months", rule, "path: first_order")
    assert own.life.lower_h > 40 * MONTH_H
    assert (own.shown_life_h, own.verdict) == (pytest.approx(cap * MONTH_H), "inconclusive")
    assert "beyond_last_reading" in codes(own, "warning")


def test_a_limit_that_was_reached_fails_and_nothing_is_carried():
    own = judged(
        stored(0.01), keys="field: [{temperature: 60, time: 1 month}]", service="temperature: 25, also_at: 40"
    )
    assert own.verdict == "fail" and "beyond_last_reading" not in codes(own)
    assert (
        own.activation_energy_kj_mol,
        own.thermal_index_c,
        own.also_at[0].estimate_h,
        own.field[0].predicted_h,
    ) == (None,) * 4


@pytest.mark.parametrize("rule", ["assured", "lower_bound", "estimate"])
def test_what_does_not_change_shows_no_less_than_what_changes_slowly(rule):
    own = judged(stored(0.0), rule=rule)
    assert (own.verdict, own.shown_life_h) == ("pass", pytest.approx(30 * MONTH_H))


def test_a_collapse_at_the_last_reading_is_not_carried_on():
    own = judged([*stored(0.0, (0, 3, 6, 9, 12, 15)), *(f"25,{18 * MONTH_H},{v}" for v in (91.9, 92, 92.1))])
    assert (own.verdict, own.shown_life_h) == ("inconclusive", pytest.approx(18 * MONTH_H))
    assert "speeding_up" in codes(own, "warning")


def test_a_slightly_warmer_store_earns_no_credit_and_cannot_fail():
    same, warmer = (judged(stored(0.01, oven_c=oven_c)) for oven_c in (25, 28))
    assert (warmer.shown_life_h, warmer.verdict) == (pytest.approx(same.shown_life_h), "inconclusive")


@pytest.mark.parametrize("oven_c", [20, 60])
def test_one_oven_at_another_temperature_gives_no_life(oven_c):
    own = judged(stored(0.003, oven_c=oven_c))
    assert (own.life, own.verdict) == (None, "inconclusive")


def test_a_profile_is_covered_only_up_to_the_temperature_tested():
    def profile(hot_c):
        return f"profile: [{{temperature: 5, share: 90 %}}, {{temperature: {hot_c}, share: 10 %}}]"

    assert judged(stored(0.003), service=profile(25)).verdict == "pass"
    assert judged(stored(0.003), service=profile(40)).shown_life_h is None


def test_with_hotter_ovens_excluded_nothing_past_the_readings_is_assured():
    keys = "exclude: [{temperature: 70, reason: too hot}]"
    own = judged([*stored(0.003), *stored(0.05, (1, 2, 3), 70)], keys=keys)
    assert (own.shown_life_h, own.verdict) == (pytest.approx(18 * MONTH_H), "inconclusive")


def test_pooled_lots_count_the_time_that_all_have_reached():
    own = judged(
        [*stored(0.0015, label=",A"), *stored(0.0015, (0, 1, 2, 3, 4, 6), label=",B")],
        keys="path: first_order",
    )
    assert own.shown_life_h == pytest.approx(12 * MONTH_H)


def test_format_1_keeps_its_verdict_and_says_what_to_write():
    own = judged(stored(0.003), rule="lower_bound", format=1)
    assert (own.life, own.verdict) == (None, "inconclusive") and "format: 2" in own.findings[0].message


def test_a_sheet_with_no_temperature_takes_the_only_oven():
    lines = rows(0, ovens_c=(70,))
    bare = {"a.csv": "\n".join(["time (h),value", *(line.partition(",")[2] for line in lines)])}
    text = plan(service="temperature: 70")
    with_oven = text.replace("material:", "test: {temperatures: [70]}\n        material:")
    assert assessed(with_oven, bare).shown_life_h == assessed(text, sheet("", lines)).shown_life_h > 1800


def test_a_criterion_on_the_wrong_side_is_not_carried_on():
    own = judged(stored(-0.01))
    assert own.verdict == "inconclusive" and own.shown_life_h <= 18 * MONTH_H


def test_another_method_is_told_of_the_default():
    assert "real_time_method" in codes(judged(stored(0.003), keys="method: arrhenius"))


def test_failure_times_at_the_service_temperature_against_scipy():
    times_h = np.round(2000 * np.random.default_rng(1).weibull(3, 20))
    shape, _, scale = stats.weibull_min.fit(times_h, floc=0)
    text = plan(
        criterion="",
        data="lifetimes: a.csv",
        keys="distribution: weibull",
        requirement="life: 500 h, percentile: B10",
    )
    done = worked(
        text, {"a.csv": "\n".join(["temperature,time (h),status", *(f"40,{t},failed" for t in times_h)])}
    )
    own = done.result.properties["x"]
    assert own.life.estimate_h == pytest.approx(stats.weibull_min.ppf(0.1, shape, scale=scale), rel=1e-3)
    assert (own.verdict, own.shown_life_h, own.activation_energy_kj_mol) == ("pass", own.life.lower_h, None)
    assert exhibits(done.workings.outcomes["x"], own)


def test_with_no_sure_trend_the_bound_is_that_of_the_straight_line():
    months, value = np.arange(0, 19, 3), np.array([100, 96, 101, 95, 99.5, 95, 98])
    own = judged([f"25,{MONTH_H * m},{v}" for m, v in zip(months, value, strict=True)], rule="lower_bound")
    line, covariance = np.polyfit(months, value, 1, cov=True)
    at = np.array([own.shown_life_h / MONTH_H, 1])
    assert own.life is None and "little_change" in codes(own)
    assert (at @ line - 90) / np.sqrt(at @ covariance @ at) == pytest.approx(stats.t.ppf(0.95, 5), rel=0.01)


def test_format_1_still_tells_the_assured_life():
    old, new = judged(stored(0.005), rule="lower_bound", format=1), judged(stored(0.005))
    assert old.shown_life_h is None
    assert 18 * MONTH_H < old.assured_life_h == new.shown_life_h < np.log(100 / 90) / 0.005 * MONTH_H


def test_one_hotter_oven_does_not_undo_what_the_store_has_seen():
    own = judged([*stored(0.003), *stored(0.02, (1, 2, 3, 4, 6), 40)])
    assert (own.shown_life_h, own.verdict) == (pytest.approx(18 * MONTH_H), "inconclusive")


def rising(curve, limit):
    """Simulated: 16 withdrawals up to 4,000 h, with 1.5 % of scatter."""
    random = np.random.default_rng(2)
    lines = [
        f"40,{time_h},{curve(time_h) * np.exp(0.015 * random.normal()):.3f}"
        for time_h in np.repeat(np.arange(250, 4001, 250), 3)
    ]
    return assessed(plan(criterion=f"{{above: {limit}}}"), sheet("", lines)).properties["x"]


def test_a_plateau_that_is_far_off_does_not_lengthen_the_life():
    # A straight rise of 2 in 1,000 h, but for a lag in the first readings, reaches 15 at 7,500 h.
    own = rising(lambda time_h: 0.002 * time_h * (1 - 0.12 * np.exp(-time_h / 400)), 15)
    assert own.life.estimate_h == pytest.approx(7500, rel=0.06) and own.shown_life_h < 7500
    assert "plateau" in codes(own, "note")


def test_a_plateau_that_the_readings_near_still_counts():
    own = rising(lambda time_h: -10 * np.expm1(-time_h / 2500), 9)
    assert own.life.estimate_h == pytest.approx(2500 * np.log(10), rel=0.1)


@pytest.mark.parametrize(("ovens_c", "caveat"), [((70,), "collapse"), ((70, 85, 100), "mechanism")])
def test_only_a_life_that_was_carried_from_ovens_doubts_the_mechanism(ovens_c, caveat):
    done = worked(plan(service="temperature: 70"), sheet("", rows(0, ovens_c=ovens_c)))
    assert {"collapse", "mechanism"} & {*limits(done.workings)} == {caveat}
