"""Unequal limits on two sides. The reference is the same plan with one limit."""

import numpy as np
import pytest
from plans import assessed, codes, refused, worked

from elastolife.assessment.criterion_wording import brief_criterion
from elastolife.wording import Wording


def swelling(sign=1.0, start=0.0, first=None):
    """Simulated: start ± 40 √(t/η), which passes 25 in every oven. `first` replaces the first withdrawal."""
    random, rows = np.random.default_rng(4), ["temperature (°C),time (h),value"]
    rows += [f"23,0,{start + 0.2 * each}" for each in (-1, 0, 1) if start]
    for oven_c, scale_h in ((70, 6000), (85, 1900), (100, 650)):
        for share in (0.02, 0.1, 0.2, 0.35, 0.5, 0.7):
            mean = first if first is not None and share == 0.02 else sign * 40 * share**0.5
            rows += [
                f"{oven_c},{share * scale_h},{start + mean + 0.3 * random.normal():.2f}" for _ in range(3)
            ]
    return {"a.csv": "\n".join(rows)}


def plan(criterion, more="initial: 0", data="measurements: a.csv"):
    return f"""
        format: 2
        material: {{name: X}}
        service: {{temperature: 50}}
        properties:
          swell: {{criterion: {criterion}, cross_checks: false, {data}, {more}}}
    """


@pytest.mark.parametrize("method", ["degradation_path", "arrhenius", "power_law", "superposition"])
@pytest.mark.parametrize(
    ("both", "one", "readings", "more"),
    [
        ("{above: 25, below: -5}", "{above: 25}", swelling(), "initial: 0"),
        ("{increase: 5 %, decrease: 25 %}", "{decrease: 25 %}", swelling(-1, 100), ""),
        ("{increase: 25 points, decrease: 5 points}", "{increase: 25 points}", swelling(1, 60), ""),
    ],
    ids=["levels", "shares", "points"],
)
def test_a_limit_that_is_never_approached_changes_nothing(method, both, one, readings, more):
    two, single = (assessed(plan(each, f"method: {method}, {more}"), readings) for each in (both, one))
    assert two.properties["swell"].life == single.properties["swell"].life is not None
    assert two.shown_life_h == single.shown_life_h


def test_the_near_limit_decides_when_the_readings_go_that_way():
    two, single = (assessed(plan(each), swelling(-1)) for each in ("{above: 25, below: -12}", "{below: -12}"))
    assert two.shown_life_h == single.shown_life_h is not None


@pytest.mark.parametrize("more", ["initial: 0", "method: superposition"])
def test_shrinking_past_the_other_limit_first_blocks(more):
    result = assessed(plan("{above: 25, below: -5}", more), swelling(first=-7))
    assert (
        "other_limit_passed" in codes(result.properties["swell"], "blocking") and result.shown_life_h is None
    )


def test_both_limits_are_printed():
    study = (
        worked(plan("{increase: 25 %, decrease: 5 %}", ""), swelling(1, 100)).workings.outcomes["swell"].study
    )
    assert Wording("en").format_field(brief_criterion(study)).replace("\u00a0", " ") == "−5 %, +25 %"


@pytest.mark.parametrize(
    ("text", "code"),
    [
        (plan("{above: -5, below: 25}"), "limits_overlap"),
        (plan("{above: 25, decrease: 5 %}"), "limits_unlike"),
        (plan("{increase: 25 %, decrease: 5 points}"), "limits_unlike"),
        (plan("{above: 25, below: 3}"), "failed_when_new"),
        (plan("{increase: 9 %, decrease: 100 %}", ""), "decrease_to_nothing"),
        (
            plan("{increase: 9 %, decrease: 5 %}", "", "rates: [{temperature: 70, rate: 1/d}]"),
            "two_limits_need_readings",
        ),
    ],
)
def test_bad_input(text, code):
    problem = refused(text, swelling())[0]
    assert problem.code == code and problem.place.key.endswith("criterion")
