"""Acceptance after one ageing. Expected values are hand work."""

import numpy as np
import pytest
from plans import assessed, codes, refused, worked

from elastolife.assessment import headline
from elastolife.models.median_change import Median
from elastolife.report.front import front
from elastolife.wording import Wording

HEAD = "temperature (°C),time (h),value"


def plan(criterion="astm-d2000", name="tensile_strength", more="", top=""):
    return f"""
        format: 2
        material: {{name: X}}
        {top}
        properties:
          {name}: {{method: acceptance, criterion: {criterion}, measurements: a.csv, {more}}}
    """


def sheet(before, after):
    return {"a.csv": "\n".join([HEAD, *(f"23,0,{v}" for v in before), *(f"100,70,{v}" for v in after)])}


def labelled(column, groups):
    rows = [f"{100 if hours else 23},{hours},{v},{label}" for label, hours, values in groups for v in values]
    return {"a.csv": "\n".join([f"{HEAD},{column}", *rows])}


def only(result):
    (own,) = result.properties.values()
    return own


def test_the_change_is_that_of_the_medians_and_no_life_is_claimed():
    result = assessed(plan(), sheet([19, 20, 24], [14, 15, 15.5]))
    own = only(result)
    assert (result.verdict, result.shown_life_h, result.limiting_property, own.life) == (
        "pass",
        None,
        None,
        None,
    )
    assert own.parameters["change"] == -5
    assert own.parameters["change_fraction"] == -0.25


def test_the_uncertainty_is_welchs():
    # Each side has s = 1, so var = 2 × 0.4487 on 4 degrees of freedom, and t = 2.1318.
    found = only(assessed(plan("{decrease: 8 points}"), sheet([19, 20, 21], [14, 15, 16]))).parameters
    assert (found["change_lower"], found["change_upper"]) == pytest.approx((-7.0195, -2.9805), abs=1e-3)


@pytest.mark.parametrize("count", [2, 3, 4, 5, 6, 7, 8, 15])
def test_the_variance_of_a_median_against_simulation(count):
    draws = np.random.default_rng(count).standard_normal((40_000, count))
    factor = Median.of(draws[0]).variance / draws[0].var(ddof=1)
    assert factor == pytest.approx(np.median(draws, axis=1).var(), rel=0.03)


def test_equal_readings_still_have_the_uncertainty_of_their_rounding():
    found = only(assessed(plan("{change: 15 points}", "hardness"), sheet([70] * 3, [75] * 3))).parameters
    assert found["change_upper"] - 5 == pytest.approx(2.1318 * (2 * 0.4487 / 12) ** 0.5, rel=1e-3)


@pytest.mark.parametrize(
    ("criterion", "after", "verdict"),
    [
        ("{decrease: 30 %}", 12.6, "pass"),
        ("{decrease: 30 %}", 12.59, "fail"),
        ("{decrease: 30 %}", 40, "pass"),
        ("{change: 30 %}", 23.5, "fail"),
        ("{increase: 25 %, decrease: 5 %}", 22.5, "pass"),
        ("{increase: 25 %, decrease: 5 %}", 17, "fail"),
        ("{increase: 8 points, decrease: 1 point}", 26.1, "fail"),
        ("{below: 10}", 10, "pass"),
        ("{below: 10, above: 20}", 20.1, "fail"),
    ],
)
def test_simple_acceptance_and_a_result_on_the_limit(criterion, after, verdict):
    readings = sheet([17.9, 18, 18.1], [after - 0.1, after, after + 0.1])
    assert assessed(plan(criterion), readings).verdict == verdict


def test_a_result_that_just_misses_its_limit_is_not_printed_as_the_limit():
    page = front(worked(plan("{decrease: 30 %}"), sheet([100] * 3, [69.97] * 3)).workings)
    assert Wording("en").format_field(page.tables[0].rows[0][3]) == "−30.03\u00a0%"


@pytest.mark.parametrize(
    ("after", "is_warned"), [([12, 13, 14], True), ([11, 12, 13], True), ([17, 17.2, 17.4], False)]
)
def test_a_limit_inside_the_uncertainty_is_a_warning(after, is_warned):
    own = only(assessed(plan(), sheet([17.8, 18, 18.2], after)))
    assert ("limit_within_uncertainty" in codes(own, "warning")) == is_warned


def test_one_specimen_has_a_verdict_and_no_uncertainty():
    own = only(assessed(plan(), sheet([18], [15])))
    assert (own.verdict, own.parameters["change_lower"], codes(own)) == ("pass", None, {"few_specimens"})


def test_a_level_needs_no_unaged_readings():
    assert assessed(plan("{above: 25}", "swell"), sheet([], [24, 26, 27])).verdict == "fail"
    assert (
        assessed(plan("{above: 25, below: 0}", "swell", "initial: 0"), sheet([], [3, 4, 5])).verdict == "pass"
    )


def test_the_worst_condition_decides():
    readings = labelled(
        "Medium", [("", 0, [19, 20, 21]), ("air", 70, [17, 18, 19]), ("oil", 70, [11, 12, 13])]
    )
    own = only(assessed(plan(), readings))
    by_medium = {each["medium"]: (each["change"], each["verdict"]) for each in own.parameters["conditions"]}
    assert by_medium == {"air": (-2, "pass"), "oil": (-8, "fail")}
    assert (own.verdict, own.parameters["change"]) == ("fail", -8)


def test_each_lot_is_held_against_its_own_unaged_readings():
    groups = [
        ("A", 0, [29, 30, 31]),
        ("A", 70, [19, 20, 21]),
        ("B", 0, [19, 20, 21]),
        ("B", 70, [17, 18, 19]),
    ]
    found = only(assessed(plan(), labelled("Lot", groups))).parameters["conditions"]
    assert [(each["lot"], each["change"], each["verdict"]) for each in found] == [
        ("A", -10, "fail"),
        ("B", -2, "pass"),
    ]
    assert [each.code for each in refused(plan(), labelled("Lot", groups[:2] + groups[3:]))] == [
        "lot_without_unaged"
    ]


def test_beside_a_life_it_joins_the_verdict_and_leaves_the_life_alone():
    mixed = """
        format: 2
        material: {name: X}
        service: {temperature: 60}
        requirement: {life: 100 h}
        properties:
          tensile_strength: {method: acceptance, criterion: astm-d2000, measurements: a.csv}
          elongation:
            criterion: {decrease: 50 %}
            threshold_times:
              - {temperature: 70, time: 4000 h}
              - {temperature: 85, time: 1150 h}
              - {temperature: 100, time: 340 h}
    """
    done = worked(mixed, sheet([19, 20, 21], [9, 10, 11]))
    assert (done.result.verdict, done.result.limiting_property) == ("fail", "elongation")
    assert done.result.shown_life_h == done.result.properties["elongation"].shown_life_h > 100
    said = Wording("en").format_field(headline.sentence(done.workings))
    assert (
        said.startswith("Outside the limit after ageing: Tensile strength. The required life")
        and "is shown" in said
    )


@pytest.mark.parametrize(
    ("text", "readings", "code", "key"),
    [
        (
            plan(top="requirement: {life: 10 years}"),
            ([18], [15]),
            "acceptance_shows_no_life",
            "requirement.life",
        ),
        (plan(more="percentile: B10"), ([18], [15]), "percentile_of_acceptance", "percentile"),
        (plan(), ([], [15, 16]), "needs_initial", "criterion"),
        (plan(), ([0, 0], [15, 16]), "fraction_of_zero", "criterion"),
    ],
)
def test_bad_input(text, readings, code, key):
    (problem,) = refused(text, sheet(*readings))
    assert problem.code == code and problem.place.key.endswith(key)


def test_with_every_aged_reading_excluded_nothing_passes():
    result = assessed(plan(more="exclude: [{time: 70 h, reason: torn}]"), sheet([18, 19, 20], [9, 9, 9]))
    assert (result.verdict, result.exclusions[0].verdict_without) == ("inconclusive", "fail")


def test_a_limit_for_the_end_of_life_is_a_warning():
    found = [
        codes(only(assessed(plan(id), sheet([19, 20, 20], [18, 18, 19]))))
        for id in ("iso-11346", "astm-d2000")
    ]
    assert found == [{"end_of_life_limit"}, set()]
