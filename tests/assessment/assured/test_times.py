"""The assured life from one time an oven. Expected values are from tests/r/assured.R."""

import math

import pytest
from plans import assessed, codes, refused
from pytest import approx

THREE = {70: 3000, 85: 800, 100: 240}
FOUR = {70: 3000, 85: 790, 100: 236, 115: 77}
ANCHOR_H, CARRIED_H = 2441.87183, 67301.9424


def plan(times=THREE, requirement="", service="temperature: 30", keys="", top="format: 2"):
    rows = ", ".join(f"{{temperature: {c}, time: '{hours} h'}}" for c, hours in times.items())
    return (
        f"{top}\nmaterial: {{name: Compound}}\nservice: {{{service}}}\nrequirement: {{{requirement}}}\n"
        f"properties:\n  x: {{criterion: {{decrease: 50 %}}, threshold_times: [{rows}], {keys}}}\n"
    )


def result(*args, **keys):
    return assessed(plan(*args, **keys)).properties["x"]


def test_the_bound_in_the_coolest_oven_is_carried_with_four_fifths_of_the_energy():
    found = result(requirement="life: 10 years")
    assert found.shown_life_h == found.assured_life_h == approx(CARRIED_H)
    assert found.credited_energy_kj_mol == approx(0.8 * 89.638764)
    assert found.break_even_energy_kj_mol == approx(77.425462)
    assert found.assured_basis.model_dump() == {
        "decided_by": "anchor",
        "anchor_kind": "bound",
        "anchor_c": 70,
        "anchor_h": approx(ANCHOR_H),
        "margin_below_c": 70,
        "earned_by": None,
        "longest_test_h": 3000,
    }


@pytest.mark.parametrize(
    ("life_h", "verdict"),
    [(67_000, "pass"), (68_000, "inconclusive"), (371_000, "inconclusive"), (371_200, "fail")],
)
def test_a_fail_needs_the_upper_bound_with_the_oven_term(life_h, verdict):
    found = result(requirement=f"life: {life_h} h")
    assert (found.verdict, "near_fail" in codes(found)) == (verdict, life_h == 371_000)


@pytest.mark.parametrize(
    ("keys", "life_h"),
    [
        ({"requirement": "credited_energy: 60 kJ/mol"}, 39157.389),
        ({"requirement": "credited_energy: 80 %"}, CARRIED_H),
        ({"requirement": "credited_energy: 200 kJ/mol"}, 96355.531),
        ({"top": "format: 2\ntest: {oven_error: 3 K}"}, 45614.927),
        ({"top": "format: 2\ntest: {oven_error: 5.4 °F}"}, 45614.927),
        ({"top": "format: 1", "requirement": "rule: assured"}, CARRIED_H),
        ({"service": "temperature: 70"}, ANCHOR_H),
        ({"service": "temperature: 80"}, 1003.1212),
        ({"service": "profile: [{temperature: 20, share: 99 %}, {temperature: 80, share: 1 %}]"}, 64340.807),
        ({"times": {70: 3000, 85: 380, 100: 56}}, 235695.33),
        ({"times": FOUR}, 85886.82968),
        ({"keys": "assume: {activation_energy: 80 kJ/mol}"}, 83904.315),
    ],
    ids=str,
)
def test_shown_life(keys, life_h):
    assert result(**keys).shown_life_h == approx(life_h)


def test_the_break_even_energy_is_where_the_verdict_turns():
    energy = result(requirement="life: 6 years").break_even_energy_kj_mol
    verdicts = [
        result(requirement=f"life: 6 years, credited_energy: {energy + step} kJ/mol").verdict
        for step in (-0.01, 0.01)
    ]
    assert verdicts == ["inconclusive", "pass"]


def test_crediting_more_than_usual_is_a_warning():
    credits = ("81 %", "80 %", "60 kJ/mol")
    warned = ["margin_reduced" in codes(result(requirement=f"credited_energy: {each}")) for each in credits]
    assert warned == [True, False, False]


@pytest.mark.parametrize(("life", "warned"), [("7 years", False), ("10 years", True)])
@pytest.mark.parametrize("keys", [{"top": ""}, {"rule": "lower_bound"}, {"rule": "estimate"}], ids=str)
def test_another_rule_keeps_its_verdict_and_is_warned(keys, life, warned):
    found = result(
        requirement=f"life: {life}, rule: {keys.get('rule', '')}", top=keys.get("top", "format: 2")
    )
    assert (found.verdict, found.assured_life_h) == ("pass", approx(CARRIED_H))
    assert found.shown_life_h >= found.life.lower_h
    assert ("not_assured" in codes(found, "warning")) == warned


def test_format_2_is_inherited():
    base = {"contract.yaml": plan()}
    assert assessed("extends: contract.yaml", base).requirement.rule == "assured"


@pytest.mark.parametrize(
    ("times", "earned_by"),
    [
        (FOUR, "straight_line"),
        (FOUR | {70: 2600}, None),
        (FOUR | {85: 680, 100: 275}, None),
        ({c: round(math.exp(10_000 / (c + 273.15) - 21)) for c in (70, 78, 86, 94)}, None),
        ({c: round(math.exp(17_000 / (c + 273.15) - 40)) for c in FOUR}, None),
    ],
    ids=["straight", "bent", "scattered", "narrow", "steep"],
)
def test_only_a_line_that_is_shown_to_be_straight_earns(times, earned_by):
    basis = result(times).assured_basis
    assert (basis.earned_by, basis.margin_below_c) == (earned_by, approx(58.75 if earned_by else 70))


def test_an_oven_that_has_no_time_yet_is_not_the_anchor():
    found = result(THREE | {55: ">8000"})
    assert (found.shown_life_h, found.assured_basis.longest_test_h) == (approx(CARRIED_H), 8000)


@pytest.mark.parametrize("keys", ["", "assume: {q10: 2}"])
def test_two_times_give_no_life(keys):
    found = result({70: 3000, 100: 240}, "life: 100 h", keys=keys)
    assert (found.shown_life_h, found.verdict) == (None, "inconclusive")
    assert "no_assured_life" in codes(found, "warning")


def test_a_contradiction_in_the_field_leaves_no_assured_life():
    found = result(keys="field: [{temperature: 30, time: 1 year}]")
    assert (found.assured_life_h, codes(found, "blocking")) == (None, {"field_contradiction"})


def test_rates_say_that_the_length_of_the_test_is_unknown():
    rows = ", ".join(
        f"{{temperature: {c}, 'rate (1/h)': {math.log(2) / hours}}}" for c, hours in THREE.items()
    )
    found = assessed(plan({}).replace("threshold_times: []", f"rates: [{rows}]")).properties["x"]
    assert (found.shown_life_h, found.assured_basis.longest_test_h) == (approx(CARRIED_H), None)
    assert "test_length_unknown" in codes(found, "warning")


@pytest.mark.parametrize(
    ("keys", "code"),
    [
        *(
            ({"requirement": f"credited_energy: {each}"}, "bad_credited_energy")
            for each in ("80", "0 %", "120 %")
        ),
        ({"requirement": "credited_energy: 60 kJ"}, "unknown_energy_unit"),
        *(({"top": f"test: {{oven_error: {each}}}"}, "bad_oven_error") for each in ("-1 K", "50", "1 %")),
    ],
    ids=str,
)
def test_refusals(keys, code):
    assert [each.code for each in refused(plan(**keys))] == [code]
