"""The buyer's terms for acceptance tests, demonstrations, thermal indices and lots."""

import pytest
from bids import DATA, LIMITS, QUICK, asked, bid, checked, keys, listed, rows, sheet, terms
from lots_delivered import lot_sheet
from plans import refused

AGEING = "temperatures: [100], duration: 168 h"
NO_SERVICE = {"service": "", "requirement": ""}


def accepted(data, limit=LIMITS["hardness"]):
    own = keys("hardness", limit=limit, model="method: acceptance")
    return bid(files={"data.csv": data}, sections=NO_SERVICE, elongation=None, hardness=own)


def accepting(test=AGEING):
    return terms(
        sections=NO_SERVICE | {"test": test},
        elongation=None,
        hardness=f"{LIMITS['hardness']}, method: acceptance",
    )


def test_an_acceptance_limit_is_the_buyers_and_no_life_is_asked_for():
    found = checked(accepted(lot_sheet(6.0), "criterion: {increase: 30 points}"), accepting())
    assert (found.claim.verdict, found.on_terms.verdict, found.requests) == ("pass", "fail", ())
    assert listed(found)["hardness.criterion"].otherwise == found.claim


@pytest.mark.parametrize("ageing", [{"time_h": 24}, {"oven_c": 70}])
def test_a_milder_ageing_does_not_answer_for_the_buyers(ageing):
    found = checked(accepted(lot_sheet(**ageing)), accepting())
    assert (found.claim.verdict, found.on_terms.verdict) == ("pass", "inconclusive")
    assert asked(found) == [("other_ageing", "hardness", True)]


def test_terms_that_fix_no_ageing_say_which_one_the_bidder_chose():
    (request,) = checked(accepted(lot_sheet(time_h=24)), accepting("medium: air")).requests
    assert (request.code, request.blocks) == ("ageing_not_fixed", False) and "24 h, 100 °C" in request.message


def test_a_plan_of_its_own_is_held_to_the_duration_too():
    plan = "material: {name: X}\ntest: {duration: 70 h}\nproperties: {hardness: {%s}}"
    (problem,) = refused(plan % keys("hardness", model="method: acceptance"), {"data.csv": lot_sheet()})
    assert (problem.code, problem.place.key) == ("duration_without_data", "test.duration")


def test_terms_may_ask_for_a_life_and_an_acceptance_test_at_once():
    both = {"elongation": f"{LIMITS['elongation']}, method: acceptance"}
    found = checked(
        bid(hardness=keys("hardness", "exclude: [{temperature: 70, reason: Odd}]")), terms(**both)
    )
    assert found.on_terms.shown_life_h == bid().result.shown_life_h
    assert listed(found)["hardness.exclude"].otherwise.shown_life_h == found.claim.shown_life_h


def test_the_assumptions_of_a_demonstration_are_the_buyers():
    def demonstrated(assumed):
        parts = "lifetimes: [{temperature: 100, time: 1000 h, status: censored, count: 10}]"
        return bid(elongation=None, hardness=None, leak=f"assume: {{{assumed}}}, {parts}")

    found = checked(
        demonstrated("shape: 4, q10: 3"),
        terms(elongation=None, hardness=None, leak="assume: {shape: 2, q10: 2}"),
    )
    assert found.on_terms.shown_life_h == demonstrated("shape: 2, q10: 2").result.shown_life_h
    assert listed(found)["leak.assume"].otherwise == found.claim != found.on_terms


def test_a_shorter_index_time_is_listed_with_the_index_that_it_gives():
    required = {"service": "", "requirement": "min_thermal_index: 50"}
    found = checked(bid(top="thermal_index: 5000 h", sections=required), terms(sections=required))
    assert (found.claim.verdict, found.on_terms.verdict) == ("pass", "pass")
    assert found.claim.thermal_index_c > found.on_terms.thermal_index_c + 10
    assert listed(found)["thermal_index"].otherwise == found.claim


def test_a_bidder_that_picks_its_best_lot_is_shown_with_the_figure_of_all_its_lots():
    lines = [(name, *line) for name, speed in (("good", 0.6), ("poor", 1.5)) for line in rows(speed)]
    how = {
        "files": {"data.csv": sheet(lines, f"lot,{DATA.splitlines()[0]}")},
        "top": "format: 2",
        "elongation": None,
    }
    picked = bid(hardness=keys("hardness", source="{file: data.csv, where: {lot: good}}"), **how)
    found = checked(
        picked, terms(top="format: 2", elongation=None, hardness=f"{LIMITS['hardness']}, {QUICK}")
    )
    without = listed(found)["hardness.measurements.where"].otherwise
    assert without.shown_life_h == bid(**how).result.shown_life_h
    assert (without.verdict, found.on_terms.verdict) == ("inconclusive", "pass")
