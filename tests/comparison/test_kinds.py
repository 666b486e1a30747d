"""Comparisons of the studies that give no estimate, no slope or no life."""

from datetime import date

import pytest
from ageing import plan, rows, sheet
from plans import worked
from tenders import HOURS, timed

from elastolife.comparison import compare
from elastolife.report.blocks import Gallery
from elastolife.report.comparison.document import render_comparison
from elastolife.report.comparison.parts import page_parts
from elastolife.wording import Wording


def bid(name, files=None, **keys):
    return worked(plan(**keys).replace("name: X", f"name: X, vendor: {name}"), files)


def demonstrated(name, time_h, shape=2, failed=""):
    parts = f"lifetimes: [{{temperature: 100, time: {time_h} h, status: censored, count: 10}}, {failed}]"
    return bid(
        name,
        criterion="",
        data=parts,
        keys=f"assume: {{shape: {shape}, q10: 2}}",
        requirement="life: 10 years",
    )


def accepted(name, after, hours=70):
    lines = [*(f"23,0,{v}" for v in (399, 400, 401)), *(f"100,{hours},{after + v}" for v in (-1, 0, 1))]
    return bid(name, sheet("", lines), service="", keys="method: acceptance")


def indexed(name):
    data = timed(HOURS[name], "").strip("{}, ")
    return bid(name, service="", requirement="min_thermal_index: 55", data=data)


def stored(name, rate):
    return bid(
        name,
        sheet("", rows(0, rate=rate, ovens_c=(70,))),
        service="temperature: 70",
        keys="path: first_order",
    )


def humid(name, rate):
    keys = "stresses: {temperature: arrhenius, humidity: exponential}, path: first_order, cross_checks: false"
    readings = sheet("RH", rows(0, label=30, rate=rate), rows(1, label=80, rate=2 * rate))
    return bid(name, readings, service="temperature: 40, stresses: {humidity: 50}", keys=keys)


def test_demonstrations_are_ranked_by_shown_life_and_claim_no_lead():
    result = compare([demonstrated("A", 500), demonstrated("B", 1000)]).result
    assert [(each.vendor, each.estimate_h) for each in result.ranking] == [("B", None), ("A", None)]
    assert result.ranking[0].shown_life_h == pytest.approx(2 * result.ranking[1].shown_life_h)
    assert not result.pairs and "longer or larger test" in result.summary


def test_a_bolder_assumption_is_another_test():
    result = compare([demonstrated("A", 500), demonstrated("B", 500, shape=4)]).result
    assert [each.code for each in result.differences] == ["assumptions"] and not result.ranking


def test_an_assumed_energy_is_not_ranked_against_a_fitted_one():
    # The assumed one counts whole, so the same readings would win by writing down what was fitted.
    readings, keys = sheet("", rows(0)), "method: first_order"
    assuming = bid("B", readings, keys=f"{keys}, assume: {{activation_energy: 90 kJ/mol}}")
    result = compare([bid("A", readings, keys=keys), assuming]).result
    assert [each.code for each in result.differences] == ["assumptions"] and not result.ranking


def test_acceptance_results_stand_side_by_side():
    compared, say = compare([accepted("A", 300), accepted("B", 160)]), Wording("en")
    assert compared.result.summary == "Meeting the requirements: A."
    (row,) = page_parts(compared, Gallery(say))["results"].rows
    assert [say.format_field(cell.text) for cell in row[2:]] == ["−25.0\u00a0%", "−60.0\u00a0%‡"]


def test_another_ageing_is_another_test():
    result = compare([accepted("A", 300), accepted("B", 300, hours=24)]).result
    assert [each.code for each in result.differences] == ["ageing"]


def test_indices_are_ranked_by_their_lower_limits():
    result = compare([indexed(name) for name in "BAC"]).result
    assert [each.vendor for each in result.ranking_by_index] == ["A", "C", "B"]
    assert [each.verdict for each in result.ranking_by_index] == [
        "pass",
        "pass",
        "fail",
    ] and not result.ranking


def test_real_time_studies_have_a_ratio_and_no_crossover():
    (pair,) = compare([stored("A", 1), stored("B", 2)]).result.pairs
    assert (pair.ratio, pair.distinguishable, pair.crossover_c) == (pytest.approx(2, rel=0.05), True, None)


def test_three_lots_against_one_is_a_warning():
    keys = "path: first_order, cross_checks: false"
    lots = sheet("Lot", *(rows(seed, label=f"L{seed}", rate=1 + seed) for seed in range(3)))
    result = compare([bid("A", lots, keys=keys), bid("B", sheet("", rows(5)), keys=keys)]).result
    assert [each.vendor for each in result.ranking] == ["B", "A"] and "lots" in {
        each.code for each in result.warnings
    }


FAILED = "{temperature: 100, time: 900 h, status: failed, count: 1}"
KINDS = {
    "demonstration": lambda: [demonstrated("A", 500), *(demonstrated(n, 2000, failed=FAILED) for n in "BC")],
    "acceptance": lambda: [accepted("A", 300), accepted("B", 160), accepted("C", 300, hours=24)],
    "index": lambda: [indexed(name) for name in "BAC"],
    "real time": lambda: [stored("A", 1), stored("B", 2)],
    "humidity": lambda: [humid("A", 1), humid("B", 2)],
    "mixed": lambda: [accepted("A", 300), indexed("B"), demonstrated("C", 500), stored("D", 1)],
}


@pytest.mark.parametrize(("kind", "language"), [*zip(KINDS, ["en", "ko"] * 3, strict=True)])
def test_each_kind_makes_a_document(kind, language):
    assert render_comparison(compare(KINDS[kind](), language), language, date(2026, 1, 5)).startswith(b"%PDF")
