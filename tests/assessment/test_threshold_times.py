"""`arrhenius` from times, and the rules that every method shares. R means R 4.2's lm() and predict()."""

import json
import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from plans import YEAR_H, assessed, codes, refused
from pytest import approx

from elastolife.assessment.verdict import replacement_interval_h

FENDER = [(80, 727.5), (90, 433.8), (100, 136.1), (110, 97.9), (120, 50.0)]
ESTIMATE_H, LOWER_H = 186582.68, 42447.5055  # R


def plan(rows, top="", keys="", service="temperature: 20"):
    text = f"""
material: {{name: Compound}}
service: {{{service}}}
{top}
properties:
  x: {{criterion: {{decrease: 20 %}}, threshold_times: t.csv, {keys}}}
"""
    header = "temperature,time_h" + ",level" * (len(rows[0]) == 3)
    return text, {"t.csv": "\n".join([header, *(",".join(map(str, row)) for row in rows)])}


def result(*args, **kwargs):
    return assessed(*plan(*args, **kwargs)).properties["x"]


@pytest.mark.parametrize(
    ("requirement", "verdict"),
    [
        ("life: 4 years", "pass"),
        ("life: 10 years", "inconclusive"),
        ("life: 93 years", "inconclusive"),
        ("life: 94 years", "fail"),
        ("life: 21 years, rule: estimate", "pass"),
        ("life: 22 years, rule: estimate", "fail"),
        ("confidence: 95 %", None),
    ],
)
def test_verdict(requirement, verdict):
    assert result(FENDER, f"requirement: {{{requirement}}}").verdict == verdict


@pytest.mark.parametrize(
    ("shown_h", "interval_h"),
    [
        (4.9 * YEAR_H, 4 * YEAR_H),
        (2 * YEAR_H, 2 * YEAR_H),
        (1.99 * YEAR_H, 23 * 730.5),
        (1460, 1440),
        (23, None),
    ],
)
def test_replacement_interval(shown_h, interval_h):
    assert replacement_interval_h(shown_h) == interval_h


@settings(max_examples=15)
@given(st.permutations(FENDER), st.sampled_from([("min", 60), ("d", 1 / 24)]), st.booleans())
def test_order_and_units_do_not_matter(rows, unit, in_kelvin):
    rows = [(f"{c + 273.15} K" if in_kelvin else c, f"{h * unit[1]} {unit[0]}") for c, h in rows]
    text, files = plan(rows)
    life = assessed(text, {"t.csv": files["t.csv"].replace("time_h", "time")}).properties["x"].life
    assert (life.estimate_h, life.lower_h) == approx((ESTIMATE_H, LOWER_H))


def test_replicates_are_one_point_an_oven():
    life = result([(c, h * factor) for c, h in FENDER for factor in (0.5, 2)]).life
    assert (life.estimate_h, life.lower_h) == approx((ESTIMATE_H, LOWER_H))


def test_derived_figures():
    found = result(FENDER, "requirement: {life: 10 years}")
    intercept, slope = -20.3229234, 9515.5180175  # R
    factor = math.exp(slope * (1 / 293.15 - 1 / 353.15))
    assert found.by_temperature[0].acceleration_factor == approx(factor)
    assert found.by_temperature[0].required_equivalent_h == approx(87660 / factor)
    assert found.thermal_index_c == approx(slope / (math.log(20000) - intercept) - 273.15)
    assert found.parameters["halving_interval_k"] == approx(1 / (1 / 293.15 - math.log(2) / slope) - 293.15)


@pytest.mark.parametrize(
    "rows",
    [FENDER[:2], [(c, math.exp(9000 / (c + 273.15) - 19)) for c in (80, 100, 120)]],
    ids=["two", "exact"],
)
def test_no_scatter_gives_no_bounds_and_no_pass(rows):
    found = result(rows, "requirement: {life: 1 d}")
    assert (found.life.lower_h, found.shown_life_h, found.verdict) == (None, None, "inconclusive")
    assert "no_bounds" in codes(found)


@pytest.mark.parametrize(
    ("rows", "code"),
    [
        ([(80, 100), (100, 210), (120, 390)], "not_accelerated"),
        ([(80, 100), (100, 100), (120, 100)], "not_accelerated"),
        ([(80, 100)], "not_estimable"),
        ([(80, ">100"), (100, ">100")], "not_estimable"),
    ],
)
def test_no_life_is_a_result(rows, code):
    assessment = assessed(*plan(rows, "requirement: {life: 1 d, rule: estimate}"))
    found = json.loads(assessment.to_json())["properties"]["x"]
    assert (found["life"], found["verdict"], found["findings"][0]["code"]) == (None, "inconclusive", code)


@pytest.mark.parametrize(
    ("assume", "life_h"),
    [
        ("q10: 2", 960 * 2**3.5),
        ("activation_temperature: 7830 K", 960 * math.exp(7830 * (1 / 293.15 - 1 / 328.15))),
        ("activation_energy: 1 eV", 960 * math.exp(11604.518 * (1 / 293.15 - 1 / 328.15))),
    ],
)
def test_an_assumed_acceleration(assume, life_h):
    found = result([(55, 960)], keys=f"assume: {{{assume}}}")
    assert (found.life.estimate_h, found.life.lower_h) == (approx(life_h), None)
    assert {"assumed_acceleration", "no_bounds"} <= codes(found)


def test_a_level_timed_once_borrows_the_slope():
    found = result([(20, 4000, 10), (100, 24, 10), (100, 60, 20)])
    assert (found.life.estimate_h, found.life.lower_h) == (approx(4000 * 60 / 24), None)
    assert "long_extrapolation" not in codes(found)


def test_a_level_that_the_data_lack_is_refused():
    assert refused(*plan([(80, 400, 10), (100, 24, 10)]))[0].code == "no_such_level"


@pytest.mark.parametrize(("limit", "warned"), [(">1000", False), (">5000", True)])
def test_a_limit_is_left_out_and_held_against_the_line(limit, warned):
    found = result([*FENDER, (70, limit)])
    assert found.life.estimate_h == approx(ESTIMATE_H)
    assert ("limit_contradicted" in codes(found)) == warned


def test_an_excluded_row_is_counted_and_not_fitted():
    found = result([*FENDER, (130, 900)], keys="exclude: [{row: 7, reason: oven fault}]")
    assert (found.life.estimate_h, found.data.excluded) == (approx(ESTIMATE_H), 1)


@pytest.mark.parametrize(
    ("time", "code", "severity"),
    [
        # R's lower prediction bound is 39,596 h.
        ("39500 h", "field_contradiction", "blocking"),
        ("39700 h", "field_check", "warning"),
        ("20 years", "field_check", "note"),
        ('">1 year"', "field_check", "note"),
        ('">50 years"', "field_check", "warning"),
    ],
)
def test_field_results(time, code, severity):
    found = result(FENDER, "requirement: {life: 1 year}", f"field: [{{temperature: 20, time: {time}}}]")
    assert code in codes(found, severity)
    assert found.verdict == ("inconclusive" if severity == "blocking" else "pass")


def test_a_significant_bend_caps_the_shown_life_at_the_cool_ends_bound():
    rows = [(130, 100), (120, 205), (110, 400), (100, 760), (90, 1350), (80, 2250)]
    found = result(rows, service="temperature: 60")
    assert found.tests["curvature"].statistic == approx(-59.6215569)  # R
    assert (found.life.lower_h, found.shown_life_h) == approx((8279.26913, 4346.53994))  # R


def test_cool_ovens_that_last_no_longer_show_no_more_than_they_lasted():
    rows = [(70, 3000), (90, 3200), (110, 750), (130, 200)]
    assert result(rows, "requirement: {rule: estimate}").shown_life_h == 3000


def test_a_profile_adds_up_the_damage():
    steps = {5: 0.25, 15: 0.35, 25: 0.3, 45: 0.1}
    profile = ", ".join(f"{{temperature: {c}, share: {100 * share:g} %}}" for c, share in steps.items())
    found = result(FENDER, service=f"profile: [{profile}]")
    life_h = 1 / sum(share / math.exp(9515.5180175 / (c + 273.15) - 20.3229234) for c, share in steps.items())
    assert found.life.estimate_h == approx(life_h)
    assert found.equivalent_temperature_c == approx(9515.5180175 / (math.log(life_h) + 20.3229234) - 273.15)


def test_a_profile_of_one_temperature_is_that_temperature():
    life = result(FENDER, service="profile: [{temperature: 20, time: 3 d}]").life
    assert (life.estimate_h, life.lower_h) == approx((ESTIMATE_H, LOWER_H))


def test_service_hotter_than_every_oven_is_a_warning():
    assert "service_above_ovens" in codes(result(FENDER, service="temperature: 150"), "warning")


def levelled(criterion, hours_by_level, keys=""):
    """Each level's life at 20 °C is 40 times its time at 100 °C."""
    rows = [
        (c, h * slower, level) for level, h in hours_by_level.items() for c, slower in ((20, 40), (100, 1))
    ]
    text, files = plan(rows, keys=keys)
    return text.replace("{decrease: 20 %}", criterion), files


LOST, LEFT = {10: 10, 30: 30, 70: 70, 90: 90}, {90: 10, 70: 30, 30: 70}


@pytest.mark.parametrize(
    ("criterion", "levels", "life_h"),
    [
        ("{below: 70}, initial: 100", LOST, 1200),
        ("{decrease: 120 points}, initial: 400", LOST, 1200),
        ("{below: 70}", LEFT, 1200),
        ("{below: 70}, initial: 100", LEFT, 1200),
        ("{above: 70}", LOST, 2800),
        ("{increase: 10 points}, initial: 65", LOST, 400),
    ],
)
def test_the_criterion_picks_its_level(criterion, levels, life_h):
    assert assessed(*levelled(criterion, levels)).properties["x"].life.estimate_h == approx(life_h)


@pytest.mark.parametrize(
    ("criterion", "code"),
    [
        ("{below: 70}", "level_needs_initial"),
        ("{below: 70}, initial: 90", "no_such_level"),
        ("{decrease: 30 points}, initial: 400", "no_such_level"),
    ],
)
def test_a_value_of_the_property_is_never_taken_for_the_share_lost(criterion, code):
    assert refused(*levelled(criterion, LOST))[0].code == code


def test_a_field_results_level_is_the_columns_whatever_the_criterion():
    field = "field: [{temperature: 20, time: 400 h, level: 10}, {temperature: 20, time: 2800 h, level: 70}]"
    found = assessed(*levelled("{below: 70}, initial: 100", LOST, field)).properties["x"]
    assert [each.predicted_h for each in found.field] == approx([400, 2800])


def test_a_bare_oven_above_273_is_celsius_beside_a_cooler_one():
    rows = [(200, 900), (250, 300), (300, 100), (350, 1)]
    top, keys = "test: {temperatures: [200, 250, 300, 350]}", "exclude: [{temperature: 350, reason: melted}]"
    assert [each.temperature_c for each in result(rows, top, keys).by_temperature] == [200, 250, 300]


def test_ovens_that_could_all_be_kelvin_need_their_unit():
    problems = refused(*plan([(353, 900), (373, 300)], "test: {temperatures: [353, 373]}"))
    assert "maybe_kelvin" in {problem.code for problem in problems}
