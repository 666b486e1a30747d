"""Demonstration tests. Expected values are ReliaWiki's parametric binomial example, and hand work."""

import math

import pytest
from ageing import plan, sheet
from plans import assessed, codes, refused, worked

from elastolife.models.lifetimes.demonstration import Demand
from elastolife.report.front import front
from elastolife.wording import Wording

SOUND = "{temperature: 100, time: 1000 h, status: censored, count: 10}"
ASSUMED = "assume: {shape: 2, activation_energy: 80 kJ/mol}"
FACTOR = math.exp(80_000 / 8.314462618 * (1 / 313.15 - 1 / 373.15))
B10_H = 1000 * FACTOR * math.sqrt(10 * 0.1053605 / 2.302585)


def shown(parts=SOUND, keys=ASSUMED, life="1 year", rule="lower_bound", **more):
    requirement = f"life: {life}, percentile: B10, confidence: 90 %, rule: {rule}"
    return plan(criterion="", data=f"lifetimes: [{parts}]", keys=keys, requirement=requirement, **more)


def own(*args, **keys):
    return assessed(shown(*args, **keys)).properties["x"]


def test_reliawiki():
    demand = Demand(100, 0.1, 0.95, 1.5)
    assert (demand.time_h(20), demand.parts(48)) == (pytest.approx(126.44, abs=0.01), 86)
    text = plan(
        criterion="",
        data="lifetimes: [{temperature: 40, time: 126.44 h, status: censored, count: 20}]",
        keys="assume: {shape: 1.5}",
        requirement="percentile: B10, rule: lower_bound",
    )
    assert assessed(text).shown_life_h == pytest.approx(100, rel=1e-4)


@pytest.mark.parametrize("rule", ["lower_bound", "estimate"])
def test_no_failure_gives_a_bound_and_no_estimate(rule):
    found = own(rule=rule)
    assert (found.life, found.verdict, found.shown_life_h) == (None, "pass", pytest.approx(B10_H, rel=1e-5))
    assert own(rule=rule, life="900 years").verdict == "inconclusive"


def test_the_assured_life_loses_the_oven_term():
    deviation = math.hypot(80_000 / 8.314462618 / 373.15**2, 0.10)
    found = own(rule="assured")
    assert (
        found.shown_life_h
        == found.assured_life_h
        == pytest.approx(B10_H * math.exp(-1.28155 * deviation), rel=1e-4)
    )
    assert "not_assured" in codes(own(life=f"{0.95 * B10_H} h"), "warning")


def test_failures_give_an_estimate_and_can_fail():
    parts = f"{SOUND}, {{temperature: 100, time: 500 h, status: failed, count: 2}}"
    life = own(parts).life
    # Exposure 10.5 × 1000², χ²(0.9; 6) = 10.6446, χ²(0.1; 4) = 1.06362.
    expected = [1000 * FACTOR * math.sqrt(10.5 * 0.1053605 / half) for half in (2, 10.6446 / 2, 1.06362 / 2)]
    assert [life.estimate_h, life.lower_h, life.upper_h] == pytest.approx(expected, rel=1e-4)
    assert own(parts, life="30 years").verdict == "fail"


def test_a_failure_between_inspections_counts_from_the_earlier():
    parts = (
        "{temperature: 100, start: 1000 h, count: 10}, {temperature: 100, start: 500 h, end: 800 h, count: 2}"
    )
    assert own(parts).shown_life_h == pytest.approx(
        1000 * FACTOR * math.sqrt(10.5 * 0.1053605 / 5.3223), rel=1e-4
    )


def test_q10_and_a_profile():
    service = "profile: [{temperature: 20, share: 50 %}, {temperature: 40, share: 50 %}]"
    found = own(keys="assume: {shape: 2, q10: 2}", service=service)
    assert found.shown_life_h == pytest.approx(B10_H / FACTOR / (0.5 / 256 + 0.5 / 64), rel=1e-5)


def test_readings_inside_the_limit_are_survivors():
    readings = sheet(
        "", [*(f"23,0,{v}" for v in (399, 400, 401)), *(f"100,1000,{300 + n}" for n in range(10))]
    )
    text = plan(
        keys=f"method: life_distribution, {ASSUMED}",
        requirement="percentile: B10, confidence: 90 %, rule: lower_bound",
    )
    assert assessed(text, readings).shown_life_h == pytest.approx(B10_H, rel=1e-5)


def test_lots_are_pooled_until_the_failures_gather_in_one():
    def of_lot(lot):
        return SOUND.replace("}", f", lot: {lot}}}")

    assert own(f"{of_lot('A')}, {of_lot('B')}").shown_life_h == pytest.approx(B10_H * math.sqrt(2), rel=1e-5)
    failed = "{temperature: 100, time: 500 h, status: failed, count: 2, lot: B}"
    assert [each.decides for each in own(f"{of_lot('A')}, {of_lot('B')}, {failed}").by_lot] == [False, True]


def test_page_1_names_the_assumptions_and_tries_others():
    page, say = front(worked(shown()).workings), Wording("en")
    assert any("Weibull shape 2; 80" in say.format_field(text) for _, text in page.grounds)
    others = {
        (each["shape"], each["activation_energy"]): each["shown_life_h"]
        for each in own().parameters["other_assumptions"]
    }
    assert others[4, 60] == pytest.approx(
        own(keys="assume: {shape: 4, activation_energy: 60 kJ/mol}").shown_life_h
    )
    assert len(page.tables[0].rows) == 3


@pytest.mark.parametrize("rule", ["assured", "lower_bound"])
@pytest.mark.parametrize(
    ("keys", "lacking"),
    [
        ("", "shape"),
        ("assume: {activation_energy: 80 kJ/mol}", "shape"),
        ("assume: {shape: 2}", "activation_energy"),
    ],
)
def test_the_message_names_what_is_lacking(keys, lacking, rule):
    found = own(keys=keys, rule=rule)
    assert (found.verdict, found.shown_life_h, found.findings[0].severity) == (
        "inconclusive",
        None,
        "blocking",
    )
    assert lacking in found.findings[0].message


@pytest.mark.parametrize(
    ("keys", "code"),
    [
        ("assume: {shape: 0}", "bad_shape"),
        ("assume: {shape: -2}", "bad_shape"),
        ("assume: {shape: 2, q10: 2, activation_energy: 80 kJ/mol}", "exactly_one"),
        (f"{ASSUMED}, distribution: lognormal", "shape_is_weibulls"),
    ],
)
def test_bad_input(keys, code):
    (problem,) = refused(shown(keys=keys))
    assert problem.code == code and problem.place.line


def test_a_failure_in_the_field_is_held_against_the_bound():
    # At 90 %, one part should outlast the lower bound on B10.
    early, late = (
        own(keys=f"{ASSUMED}, field: [{{temperature: 40, time: {share * B10_H} h}}]") for share in (0.9, 1.1)
    )
    assert (early.verdict, codes(early, "blocking"), late.verdict) == (
        "inconclusive",
        {"field_contradiction"},
        "pass",
    )


def test_excluded_failures_in_service_are_too():
    parts = f"{SOUND}, {{temperature: 40, time: 50 h, status: failed, count: 5}}"
    found = own(parts, f"{ASSUMED}, exclude: [{{temperature: 40, reason: handling}}]", rule="assured")
    assert (found.shown_life_h, codes(found, "blocking")) == (None, {"service_contradiction"})


@pytest.mark.parametrize(("energy", "warns"), [(160, False), (800, True)])
def test_an_assumed_energy_beyond_any_polymers_is_a_warning(energy, warns):
    found = own(keys=f"assume: {{shape: 2, activation_energy: {energy - 0.1} kJ/mol}}")
    assert ("high_assumed_energy" in codes(found, "warning")) == warns


@pytest.mark.parametrize("rule", ["assured", "lower_bound"])
@pytest.mark.parametrize("early", ["temperature: 40, time: 500 h", "temperature: 100, time: 5 h"])
def test_survivors_do_not_outweigh_many_early_failures(rule, early):
    # Were the B10 life true, 6 of 16 would fail before it with a chance of 0.003.
    found = own(f"{SOUND}, {{{early}, status: failed, count: 6}}", rule=rule)
    assert (found.shown_life_h, found.verdict) == (None, "inconclusive")
    assert "assumptions_contradicted" in codes(found, "blocking")


def test_one_early_failure_only_counts_as_a_failure():
    found = own(f"{SOUND}, {{temperature: 100, time: 5 h, status: failed, count: 1}}")
    assert found.shown_life_h == pytest.approx(B10_H * math.sqrt(4.60517 / 7.77944), rel=1e-4)
