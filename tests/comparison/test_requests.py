"""Where a bidder's data cannot answer the terms, there is no figure, and the buyer learns what to ask."""

import pytest
from bids import DATA, LIMITS, QUICK, asked, bid, checked, honest, keys, listed, rows, sheet, terms
from tenders import HOURS, OVENS_C, timed

from elastolife.comparison import compare
from elastolife.comparison.compared import bidder_sheets
from elastolife.evidence.packaging import report_of
from elastolife.problems import InputError

NO_HARDNESS = {"data.csv": sheet([line[:3] for line in rows()], "temperature (°C),time (h),elongation (%)")}
BY_TIMES = {"elongation": LIMITS["elongation"], "hardness": None}


def times(limit, hours=HOURS["A"]):
    return bid(hardness=None, elongation=timed(hours, f"criterion: {{{limit}}}")[1:-1])


@pytest.mark.parametrize("limit", ["decrease: 70 %", "decrease: 50 points", "increase: 50 %", "change: 70 %"])
def test_times_to_another_limit_give_no_life(limit):
    found = checked(times(limit), terms(**BY_TIMES))
    assert asked(found) == [("other_limit", "elongation", True)]
    assert found.on_terms.shown_life_h is None and found.claim.verdict == "pass"


@pytest.mark.parametrize("limit", ["decrease: 50 %", "change: 50 %"])
def test_times_to_the_same_limit_serve_and_the_readings_are_asked_for(limit):
    found = checked(times(limit), terms(**BY_TIMES))
    assert found.on_terms == found.claim and asked(found) == [("readings", "elongation", False)]


def levelled(level_of_the_later, limit):
    lines = [
        f"{{temperature: {oven_c}, time: {hours * factor} h{level}}}"
        for factor, level in ((0.5, ", level: 30"), (1, level_of_the_later))
        for oven_c, hours in zip(OVENS_C, HOURS["A"], strict=True)
    ]
    return bid(
        hardness=None, elongation=f"criterion: {{decrease: {limit} %}}, threshold_times: [{', '.join(lines)}]"
    )


def test_times_at_several_levels_answer_at_the_buyers_level_only():
    own = levelled(", level: 70", 70)
    found = checked(own, terms(elongation="criterion: {decrease: 30 %}", hardness=None))
    assert found.on_terms.shown_life_h == pytest.approx(own.result.shown_life_h / 2)
    assert asked(checked(own, terms(**BY_TIMES))) == [("other_limit", "elongation", True)]


def test_rows_without_a_level_do_not_move_to_the_buyers_limit():
    assert asked(checked(levelled("", 70), terms(**BY_TIMES))) == [("other_limit", "elongation", True)]


def test_times_cannot_answer_for_a_method_that_needs_readings():
    assert asked(checked(times("decrease: 50 %"), terms(hardness=None))) == [
        ("other_data", "elongation", True)
    ]


def test_readings_in_the_files_stand_in_for_times_to_another_limit():
    found = checked(bid(elongation=timed(HOURS["A"], "criterion: {decrease: 70 %}")[1:-1]))
    assert found.on_terms.shown_life_h == honest().shown_life_h and "elongation.measurements" in listed(found)


@pytest.mark.parametrize(
    ("data", "more"), [(DATA, ""), (DATA.replace(" (Shore A)", ""), "unit: Shore A")], ids=["sheet", "plan"]
)
def test_readings_in_another_unit_than_the_limit_give_no_life(data, more):
    buyers = terms(hardness=f"{LIMITS['hardness']}, unit: IRHD, {QUICK}")
    found = checked(bid(files={"data.csv": data}, hardness=keys("hardness", more)), buyers)
    assert asked(found) == [("other_unit", "hardness", True)] and "Shore A" in found.requests[0].message


@pytest.mark.parametrize("test", ["medium: nitrogen", "specimen: sheet"])
def test_a_test_in_another_medium_has_no_verdict_even_if_it_fails(test):
    buyers = terms(sections={"test": "medium: oil", "requirement": "life: 50 years"})
    found = checked(bid(sections={"test": test}), buyers)
    assert (found.on_terms.verdict, asked(found)) == ("inconclusive", [("other_medium", None, True)])


def test_a_fail_stands_though_a_property_is_lacking():
    found = checked(bid(files=NO_HARDNESS, hardness=None), terms(sections={"requirement": "life: 50 years"}))
    assert (found.on_terms.verdict, found.on_terms.shown_life_h) == ("fail", None)


def test_an_oven_that_was_cut_from_the_file_is_asked_for():
    own = bid(files={"data.csv": sheet([line for line in rows() if line[0] != 70])})
    found = checked(own, terms(sections={"test": "temperatures: [70, 85, 100, 115]"}))
    assert asked(found) == [("ovens", name, False) for name in LIMITS] and "70" in found.requests[0].message


def test_a_limit_that_new_material_is_past_is_the_bidders_fault_and_not_an_error():
    found = checked(bid(), terms(elongation=f"criterion: {{below: 450}}, {QUICK}"))
    assert asked(found) == [("unreadable", "elongation", True)] and "450" in found.requests[0].message


def test_a_report_with_only_its_own_rows_cannot_hide_a_property_in_silence():
    cut = report_of(bid(hardness=None), rows_only=True).subject
    found = checked(cut)
    assert asked(found) == [("not_measured", "hardness", True), ("whole_file", None, False)]
    assert "only the rows" in found.requests[0].message


def test_a_monitored_property_is_asked_for_and_blocks_nothing():
    found = checked(bid(files=NO_HARDNESS, hardness=None), terms(hardness=""))
    assert asked(found) == [("not_measured", "hardness", False)] and found.on_terms.verdict == "pass"


@pytest.fixture(scope="module")
def tender():
    lacking = bid("Lacking", files=NO_HARDNESS, hardness=None)
    nothing = bid("Nothing", hardness=None, elongation=None, viscosity=timed(HOURS["A"])[1:-1])
    return compare([lacking, bid("Whole", files={"data.csv": DATA}), nothing], "ko", terms=terms())


def test_a_bid_that_cannot_answer_is_not_ranked_and_does_not_keep_the_others_from_it(tender):
    found = tender.result
    assert found.comparable and [each.vendor for each in found.ranking] == ["Whole"]
    assert [(each.vendor, each.verdict, each.reason) for each in found.unranked] == [
        ("Lacking", "inconclusive", "cannot_answer"),
        ("Nothing", "inconclusive", "cannot_answer"),
    ]


def test_a_bidders_sheet_holds_nothing_of_the_others(tender):
    for name, own in zip(("Lacking", "Whole", "Nothing"), bidder_sheets(tender, "ko"), strict=True):
        others = {"Lacking", "Whole", "Nothing"} - {name}
        assert name in own.result.title and not any(other in own.result.to_json() for other in others)
        assert own.result.bids[0] in tender.result.bids


@pytest.mark.parametrize(
    "held", ["material: {name: Gasket, vendor: A}", "material: {name: Gasket, price: 5}"]
)
def test_terms_that_give_a_bid_away_are_not_sent_to_the_bidders(held):
    with pytest.raises(InputError) as caught:
        bidder_sheets(compare([bid()], terms=terms(top=held)), "en")
    assert caught.value.problems[0].code == "terms_hold_a_bid"
