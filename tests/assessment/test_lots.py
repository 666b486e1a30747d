"""Several lots in one study. True lives are those of the simulation."""

import numpy as np
import pytest
from ageing import life_h, plan, rows, sheet
from plans import assessed, codes, refused, worked

from elastolife.report.front import front
from elastolife.wording import Wording

QUICK = "path: first_order, cross_checks: false"


def lots(**rates):
    return sheet(
        "Lot", *(rows(seed, label=name, rate=rate) for seed, (name, rate) in enumerate(rates.items()))
    )


def by_lot(result):
    return {each.lot: each for each in result.properties["x"].by_lot}


@pytest.mark.parametrize("method", ["path: first_order", "method: arrhenius", "method: first_order"])
def test_the_worst_lot_decides_as_if_it_stood_alone(method):
    text = plan(keys=f"{method}, cross_checks: false")
    result, alone = assessed(text, lots(A=1, B=2, C=0.6)), assessed(text, sheet("", rows(1, rate=2)))
    assert result.properties["x"].life == alone.properties["x"].life
    assert result.shown_life_h == alone.shown_life_h < life_h(40, 2)
    assert [name for name, each in by_lot(result).items() if each.decides] == ["B"]
    assert "lots_differ" in codes(result.properties["x"], "warning")


@pytest.mark.parametrize("rule", ["assured", "lower_bound", "estimate"])
def test_lots_that_pass_together_fail_for_the_one_that_fails_alone(rule):
    text = plan(requirement=f"life: 12000 h, rule: {rule}", keys=QUICK)
    result = assessed(text, lots(A=1, B=1, C=5))
    assert (result.verdict, by_lot(result)["A"].verdict, by_lot(result)["C"].verdict) == (
        "fail",
        "pass",
        "fail",
    )
    assert by_lot(result)["C"].estimate_h == pytest.approx(life_h(40, 5), rel=0.1)


def test_like_lots_give_the_life_of_their_rows_with_no_lot_named():
    twins = [rows(0, label=name) for name in "AB"]
    result, plain = (
        assessed(plan(keys=QUICK), sheet("Lot", *twins)),
        assessed(plan(keys=QUICK), sheet("", rows(0), rows(0))),
    )
    assert result.shown_life_h == pytest.approx(plain.shown_life_h)
    assert by_lot(result)["A"].pooled_with == ("B",)


def test_only_the_lots_that_do_not_differ_are_pooled():
    result = assessed(
        plan(keys=QUICK), sheet("Lot", rows(0, label="A"), rows(1, label="C", rate=0.5), rows(0, label="B"))
    )
    found = {name: (each.pooled_with, each.decides) for name, each in by_lot(result).items()}
    assert found == {"A": (("B",), True), "C": ((), False), "B": (("A",), True)}


def test_lots_that_start_apart_are_each_held_against_their_own_start():
    result = assessed(plan(keys=QUICK), sheet("Lot", rows(0, label="A"), rows(1, label="B", start=300)))
    assert [each.pooled_with for each in by_lot(result).values()] == [(), ()]
    assert [each.estimate_h for each in by_lot(result).values()] == pytest.approx([life_h(40)] * 2, rel=0.1)


def test_a_lot_in_one_oven_keeps_its_rate_and_borrows_the_slope():
    readings = sheet("Lot", rows(0, label="A"), rows(1, label="B", rate=2, start=350, ovens_c=(85,)))
    result = assessed(plan(keys=QUICK), readings)
    assert by_lot(result)["B"].decides and "lot_borrows_slope" in codes(result.properties["x"], "warning")
    assert result.properties["x"].life.estimate_h == pytest.approx(life_h(40, 2), rel=0.1)
    assert 0.2 < result.shown_life_h / life_h(40, 2) < 1


def test_a_lot_to_each_oven_is_a_warning():
    readings = sheet(
        "Lot", *(rows(oven_c, label=f"L{oven_c}", ovens_c=(oven_c,)) for oven_c in (70, 85, 100))
    )
    own = assessed(plan(keys=QUICK), readings).properties["x"]
    assert (
        "lots_confounded" in codes(own, "warning")
        and own.life
        and {each.estimate_h for each in own.by_lot} == {None}
    )


def test_times_by_lot_are_compared_by_analysis_of_covariance():
    # ln t differs by 0.6, 0.7 and 0.8, so the paired t is 0.7 / (0.1 / √3), and F its square: 147 on 1 and 2.
    lines = [
        f"{oven_c},{life_h(oven_c) * np.exp(-gap * (lot == 'B'))},{lot}"
        for lot in "AB"
        for oven_c, gap in ((70, 0.6), (85, 0.8), (100, 0.7))
    ]
    result = assessed(
        plan(data="threshold_times: a.csv"), {"a.csv": "\n".join(["temperature (°C),time (h),Lot", *lines])}
    )
    test = result.properties["x"].tests["lots"]
    assert (test.statistic, test.df) == pytest.approx((147, 1))
    assert not by_lot(result)["B"].pooled_with


def test_lifetimes_by_lot():
    random = np.random.default_rng(2)
    lines = [
        f"{oven_c},{life_h(oven_c, rate) * random.weibull(4):.0f},failed,{lot}"
        for lot, rate in (("A", 1), ("B", 3))
        for oven_c in (70, 85, 100)
        for _ in range(12)
    ]
    text = plan(criterion="", data="lifetimes: a.csv", keys="distribution: weibull, bounds: wald")
    result = assessed(text, {"a.csv": "\n".join(["temperature (°C),time (h),status,Lot", *lines])})
    assert by_lot(result)["B"].decides and result.properties["x"].tests["lots"].p_value < 1e-6


def test_stability_holds_each_lot_against_its_own_start():
    lines = [
        f"40,{hours},{value},{lot}"
        for lot, values in (("A", (100, 85)), ("B", (60, 60)))
        for hours, value in zip((0, 900), values, strict=True)
    ]
    text = plan(requirement="life: 900 h", criterion="{decrease: 10 %}", keys="method: stability")
    result = assessed(text, sheet("Lot", lines))
    assert {name: each.verdict for name, each in by_lot(result).items()} == {"A": "fail", "B": "pass"}


def test_page_1_says_how_many_lots_it_speaks_for():
    page, say = front(worked(plan(keys=QUICK), lots(A=1, B=2, C=0.6)).workings), Wording("en")
    assert any("speaks for 3 lots" in say.format_field(text) for _, text in page.grounds)
    assert [row[0] for row in page.tables[0].rows] == ["A", "B", "C"] and page.tables[0].marked == [1]


def test_too_many_lots():
    many = sheet("Lot", *(rows(seed, label=f"L{seed}") for seed in range(31)))
    assert [each.code for each in refused(plan(), many)] == ["too_many_lots"]


def test_a_lot_does_not_take_the_unaged_readings_of_another():
    readings = sheet("Lot", rows(0, label="A"), rows(1, label="B", start=500, rate=2, unaged=False))
    own = assessed(plan(keys=QUICK), readings).properties["x"]
    assert own.life.estimate_h == pytest.approx(life_h(40, 2), rel=0.1) and "initial_extrapolated" in codes(
        own
    )
    assert [each.code for each in refused(plan(keys="method: arrhenius"), readings)] == ["lot_without_unaged"]


def test_a_lot_with_no_life_is_named():
    own = assessed(plan(keys=QUICK), lots(A=1, B=1e-6)).properties["x"]
    assert own.shown_life_h is None and own.findings[0].message.startswith("Lot B: ")


def test_what_is_shown_holds_for_a_lot_that_does_not_decide():
    readings = sheet("Lot", rows(0, label="A", rate=2), rows(1, label="B", rate=1e-6))
    result = assessed(plan(requirement="life: 10 years", keys=QUICK), readings)
    assert by_lot(result)["A"].decides and by_lot(result)["A"].shown_life_h
    assert (result.verdict, result.shown_life_h, result.properties["x"].assured_life_h) == (
        "fail",
        None,
        None,
    )
