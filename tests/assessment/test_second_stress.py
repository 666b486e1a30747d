"""Humidity beside temperature. The reference is SciPy's least squares, and the truth of the simulation."""

import math

import numpy as np
import pytest
from ageing import life_h, plan, rows, sheet
from plans import assessed, codes, refused
from scipy.optimize import least_squares

LAW = "stresses: {temperature: arrhenius, humidity: exponential}"
QUICK = f"{LAW}, path: first_order, random_effect: none, cross_checks: false"


def rate(humidity):
    return math.exp(0.02 * (humidity - 50))


def humid(levels=(30, 80), **design):
    return sheet(
        "RH (%)", *(rows(at, label=at, rate=rate(at), unaged=at == levels[0], **design) for at in levels)
    )


def at(humidity, keys=QUICK, **more):
    return plan(service=f"temperature: 40, stresses: {{humidity: {humidity}}}", keys=keys, **more)


def test_against_least_squares():
    readings = humid()
    oven_c, time_h, value, humidity = np.loadtxt(readings["a.csv"].splitlines()[1:], delimiter=",").T

    def misses(p):
        log_life = p[1] + 1e4 * p[2] * (1 / (oven_c + 273.15) - 1 / 313.15) - p[3] * (humidity - 60)
        return np.log(value) - p[0] + math.log(2) * time_h / np.exp(log_life)

    found = least_squares(misses, [6, 10, 1, 0], xtol=1e-14, ftol=1e-14).x
    own = assessed(at("60 %"), readings).properties["x"]
    assert own.life.estimate_h == pytest.approx(math.exp(found[1]), rel=1e-4)
    assert own.parameters["slope_k"] == pytest.approx(1e4 * found[2], rel=1e-4)
    assert own.parameters["coefficients"]["humidity"] == pytest.approx(found[3], rel=1e-4)


@pytest.mark.parametrize("humidity", [30, 80])
def test_the_life_is_that_at_the_service_level(humidity):
    own = assessed(at(humidity, LAW), humid()).properties["x"]
    true_h = life_h(40, rate(humidity))
    assert own.life.estimate_h == pytest.approx(true_h, rel=0.1)
    assert 0.3 * true_h < own.shown_life_h < own.life.lower_h < own.life.estimate_h
    assert not codes(own, "blocking") and "outlier" not in codes(own)
    others = {each.method: each.estimate_h for each in own.cross_checks}
    assert others["first_order"] == pytest.approx(true_h, rel=0.15)


def test_a_power_law_through_two_levels_agrees_at_those_levels():
    power = QUICK.replace("exponential", "inverse_power")
    lives = [assessed(at(80, keys), humid()).properties["x"].life.estimate_h for keys in (QUICK, power)]
    assert lives[0] == pytest.approx(lives[1], rel=1e-4)


@pytest.mark.parametrize(
    ("readings", "service"),
    [
        (humid((80,)), 50),
        (humid((50,)), 50),
        (sheet("RH (%)", *(rows(c, label=c - 10, ovens_c=(c,)) for c in (70, 85, 100))), 50),
        (humid((70, 80)), 0.7),
    ],
    ids=["one level", "one level, as in service", "in step with the temperature", "another unit"],
)
def test_no_figure_where_the_effect_is_unknown(readings, service):
    result = assessed(at(service, requirement="life: 100 h"), readings)
    own = result.properties["x"]
    assert (result.verdict, own.life, own.shown_life_h, own.assured_life_h) == (
        "inconclusive",
        None,
        None,
        None,
    )
    assert "second_stress" in codes(own, "blocking")


def test_outside_the_tested_levels_is_a_warning():
    assert "second_stress" in codes(assessed(at(90), humid()).properties["x"], "warning")


def test_a_stress_that_seems_to_help_is_not_carried_to_a_higher_level():
    readings = sheet("RH (%)", rows(0, label=30, rate=1.5), rows(1, label=80))
    assert "not_accelerated" in codes(assessed(at(95), readings).properties["x"], "blocking")


def test_dry_survivors_show_nothing_of_a_humid_service():
    unchanged = sheet("RH (%)", rows(0, label=20, rate=1e-6), rows(1, label=40, rate=1e-6))
    assert assessed(at(40, requirement="life: 1000 h"), unchanged).verdict == "pass"
    assert assessed(at(60, requirement="life: 1000 h"), unchanged).verdict == "inconclusive"


def test_readings_as_failure_times():
    keys = f"{LAW}, method: life_distribution, distribution: lognormal, bounds: wald, cross_checks: false"
    own = assessed(at(50, keys), humid((35, 50, 65), scatter=0.15)).properties["x"]
    assert own.parameters["coefficients"]["humidity"] == pytest.approx(0.02, rel=0.4)
    assert own.shown_life_h < life_h(40)


@pytest.mark.parametrize(
    ("text", "code"),
    [
        (plan(keys=LAW), "stress_without_level"),
        (at(120), "impossible_humidity"),
        (at(0, QUICK.replace("exponential", "inverse_power")), "stress_not_positive"),
        (at(50, LAW.replace("exponential", "arrhenius")), "second_stress_law"),
        (at(50, LAW.replace("arrhenius", "eyring")), "readings_need_arrhenius"),
        (at(50, f"{LAW}, method: superposition"), "option_of_other_method"),
    ],
)
def test_bad_input(text, code):
    (problem,) = refused(text, humid())
    assert problem.code == code and problem.place.line


@pytest.mark.parametrize("written", ["60 %RH", "60% RH", "60 % r.h."])
def test_a_service_humidity_may_be_written_with_rh(written):
    assert assessed(at(written), humid()).service.stresses == {"humidity": 60}
