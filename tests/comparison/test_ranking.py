"""Expected values are from R, with HOURS of tests/tenders.py as h:

x <- 1 / (c(70, 80, 90, 100, 110) + 273.15)
p <- lapply(h, function(t) predict(lm(log(t) ~ x), data.frame(x = 1 / 313.15), se.fit = TRUE))
exp(a$fit - c(0, 1) * qt(0.95, 3) * a$se.fit)
exp(a$fit - b$fit + c(0, -1, 1) * qt(1 - 0.025 / pairs, 3) * sqrt(a$se.fit^2 + b$se.fit^2))
"""

import json

import pytest
from plans import worked
from tenders import HOURS, UNCHANGED, ageing, measured, plan_text, timed, vendor

from elastolife.comparison import Heading, compare
from elastolife.comparison.sentences import asides
from elastolife.problems import InputError
from elastolife.wording import Wording


def order(comparison):
    return [each.vendor for each in comparison.result.ranking]


def ends(pair):
    return pair.ratio, pair.lower, pair.upper


def said_aside(comparison):
    return " ".join(map(Wording("en").format_field, asides(comparison.standings)))


def test_three_vendors_against_r():
    found = compare([vendor(name) for name in "BCA"])
    assert [(each.vendor, each.verdict, each.estimate_h, each.lower_h) for each in found.result.ranking] == [
        ("A", "pass", pytest.approx(188932.136), pytest.approx(165458.574)),
        ("C", "pass", pytest.approx(173888.986), pytest.approx(135536.413)),
        ("B", "fail", pytest.approx(43725.9162), pytest.approx(40056.6341)),
    ]
    assert [(each.a, each.b, ends(each), each.distinguishable) for each in found.result.pairs] == [
        ("A", "C", pytest.approx((1.08651008, 0.60677288, 1.94554534)), False),
        ("A", "B", pytest.approx((4.3208274, 3.1121306, 5.9989606)), True),
        ("C", "B", pytest.approx((3.9767946, 2.3056530, 6.8591828)), True),
    ]
    assert found.result.comparable and not (
        found.result.differences or found.result.warnings or found.result.unranked
    )
    assert (
        found.result.summary.startswith("A and C show the required 10")
        and "not distinguishable from C" in found.result.summary
    )


def test_one_pair_needs_no_widening_and_has_its_crossover():
    found = compare([vendor("B"), vendor("A")])
    (pair,) = found.result.pairs
    assert ends(pair) == pytest.approx((4.3208274, 3.4848514, 5.3573444))
    # d <- coef(lm(log(h$A) ~ x)) - coef(lm(log(h$B) ~ x)); -d[2] / d[1] - 273.15
    assert (pair.crossover_c, pair.longer_above) == (pytest.approx(116.36467), "B")
    assert "lead over B is more than noise" in found.result.summary


def test_a_lax_confidence_does_not_narrow_the_interval_but_a_strict_one_widens_it():
    def lower(confidence):
        return (
            compare([vendor(name, requirement=f"confidence: {confidence} %") for name in "AB"])
            .result.pairs[0]
            .lower
        )

    assert lower(80) == pytest.approx(3.4848514)
    assert lower(99) < 3.1


def test_the_rank_follows_the_shown_life_and_not_the_estimate():
    found = compare([vendor("Scattered", (16000, 3000, 2600, 600, 400)), vendor("A")])
    assert order(found) == ["A", "Scattered"]
    assert found.result.pairs[0].ratio < 1 and not found.result.pairs[0].distinguishable
    assert "Scattered has the longest estimated life" in said_aside(found)


def test_the_ratio_is_of_each_vendors_weakest_property():
    longer = [3 * each for each in HOURS["C"]]
    first = vendor("X", properties={"elongation": timed(HOURS["A"]), "tensile_strength": timed(longer)})
    second = vendor("Y", properties={"tensile_strength": timed(HOURS["B"]), "elongation": timed(longer)})
    found = compare([first, second])
    assert [each.governing_property for each in found.result.ranking] == ["elongation", "tensile_strength"]
    assert found.result.pairs[0].ratio == pytest.approx(4.3208274)
    assert 3.1 < found.result.pairs[0].lower < 3.48


def test_a_curved_line_wins_no_lead_that_its_cool_ovens_do_not_show():
    curved = vendor("Curved", (4000, 1900, 850, 360, 145))
    slow = vendor("Slow", [each / 2 for each in HOURS["B"]])
    bent, straight = (each.result.properties["elongation"] for each in (curved, slow))
    assert "curvature" in {each.code for each in bent.findings}
    assert bent.life.lower_h > 2 * straight.life.upper_h
    assert not compare([curved, slow]).result.pairs[0].distinguishable


def test_a_vendor_that_did_not_degrade_is_not_last():
    sets = {"Still": UNCHANGED, "Slow": ageing(1), "Fast": ageing(4)}
    found = compare([vendor(name, properties={"compression_set": text}) for name, text in sets.items()])
    assert found.result.comparable and order(found) == ["Slow", "Fast"]
    assert [(each.vendor, each.reason) for each in found.result.unranked] == [("Still", "no_trend")]
    assert [(each.a, each.b) for each in found.result.pairs] == [("Slow", "Fast")]
    assert found.result.summary.endswith("Not ranked: Still.")


@pytest.mark.parametrize(
    ("elongation", "reason"),
    [
        (timed(HOURS["A"][:2]), "no_bounds"),
        (timed(HOURS["A"][::-1]), "no_life"),
        (
            timed(HOURS["A"], "criterion: {decrease: 50 %}, field: [{temperature: 40, time: 1 years}]"),
            "blocked",
        ),
        (
            measured(lambda *_: 400, "method: stability, initial: 400, criterion: {decrease: 50 %}"),
            "stability",
        ),
        (
            measured(lambda *_: 100, "method: stability, initial: 400, criterion: {decrease: 50 %}"),
            "not_stable",
        ),
    ],
    ids=lambda value: value[:12],
)
@pytest.mark.parametrize("language", ["en", "ko"])
def test_no_shown_life_is_unranked_with_its_reason(elongation, reason, language):
    found = compare([vendor("X", properties={"elongation": elongation}), vendor("B")], language)
    assert (order(found), found.result.pairs) == (["B"], ())
    assert [(each.vendor, each.reason) for each in found.result.unranked] == [("X", reason)]


def test_a_lead_without_bounds_is_never_called_real():
    rule = "life: 10 years, rule: estimate"
    found = compare([vendor("A", HOURS["A"][:2], requirement=rule), vendor("B", requirement=rule)])
    (pair,) = json.loads(found.result.to_json())["pairs"]
    assert (pair["a"], pair["lower"], pair["upper"], pair["distinguishable"]) == ("A", None, None, False)
    assert "cannot be told from noise" in found.result.summary


def test_equal_shown_lives_have_no_leader():
    found = compare([vendor("Y", HOURS["A"]), vendor("X", HOURS["A"])])
    assert "X and Y share the longest shown life" in found.result.summary
    assert (found.result.pairs[0].ratio, found.result.pairs[0].crossover_c) == (1, None)


def test_the_cheapest_is_found_among_those_that_pass():
    prices = {"A": "5000 KRW", "B": "100 원", "C": "₩3000"}
    found = compare([vendor(name, material=f"price: {price}") for name, price in prices.items()])
    assert found.result.ranking[0].cost_per_year == pytest.approx(5000 / (165458.574 / 8766))
    assert not found.result.warnings and "C costs least" in said_aside(found)


@pytest.mark.parametrize(("price", "codes"), [("price: 3 USD", ["currency"]), ("", [])])
def test_no_cheapest_is_named_unless_all_prices_can_be_compared(price, codes):
    found = compare([vendor("A", material="price: 5000 KRW"), vendor("C", material=price)])
    assert [each.code for each in found.result.warnings] == codes
    assert "costs least" not in said_aside(found)


def test_namesakes_and_plans_with_no_vendor_get_names_of_their_own():
    lots = [vendor("A", HOURS[name], material=f"lot: {lot}") for name, lot in zip("ABC", "122", strict=True)]
    nameless = worked(plan_text("A").replace("vendor: 'A', ", ""))
    assert [each.vendor for each in compare([*lots, nameless]).result.sources] == [
        "A, 1",
        "A, 2 (2)",
        "A, 2 (3)",
        "Gasket",
    ]


def test_the_heading_takes_a_shared_contract_but_no_vendors_approver():
    report = "contract: C-1, laboratory: Their laboratory, approved_by: Their head, customer: "
    found = compare([vendor(name, report=report + name) for name in "AB"], "ko", Heading(number="7"))
    assert found.result.report == Heading(number="7", contract="C-1")


def test_one_vendor_is_no_comparison():
    with pytest.raises(InputError, match="from 2 to"):
        compare([vendor("A")])
