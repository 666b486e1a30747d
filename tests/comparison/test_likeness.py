import bids
import pytest
from tenders import HOURS, ageing, comparison, timed, vendor

from elastolife.comparison import compare
from elastolife.comparison.sentences import concerns_of
from elastolife.wording import Wording


def b_with(keys, name="elongation"):
    return {"properties": {name: timed(HOURS["B"], keys)}}


def profile(hot_c):
    return f"profile: [{{temperature: {80 - hot_c}, share: 50 %}}, {{temperature: {hot_c}, share: 50 %}}]"


UNLIKE = [
    ("property", b_with("criterion: {decrease: 50 %}", "tensile_strength")),
    ("criterion", b_with("criterion: {decrease: 30 %}")),
    ("criterion", b_with("criterion: {decrease: 50 points}")),
    ("confidence", {"requirement": "life: 10 years, confidence: 90 %"}),
    ("rule", {"requirement": "life: 10 years, rule: estimate"}),
    ("service", {"service": "temperature: 23"}),
    ("service", {"service": profile(50)}),
    ("medium", {"test": "medium: oil"}),
]


@pytest.mark.parametrize(("code", "keys"), UNLIKE)
def test_two_unlike_tests_are_not_ranked(code, keys):
    pair = [vendor("A"), vendor("B", **keys)]
    found = comparison(pair)
    assert (found.comparable, found.ranking, found.pairs) == (False, (), ())
    assert [each.code for each in found.differences] == [code]
    assert len(set(found.differences[0].values.values())) == 2
    assert {each.reason for each in found.unranked} == {"different_test"}
    assert "순위를 매기지 않습니다" in comparison(pair, "ko").summary


def test_percentiles_must_agree():
    def lasting(name, percentile):
        rows = [(c, h) for c, hours in ((80, (900, 1100, 1300)), (100, (200, 260, 290))) for h in hours]
        text = ", ".join(f"{{temperature: {c}, time: {h} h, status: failed}}" for c, h in rows)
        keys = f"percentile: {percentile}, distribution: weibull, bounds: wald"
        return vendor(name, properties={"leak": f"{{{keys}, lifetimes: [{text}]}}"})

    (difference,) = comparison([lasting("A", "B10"), lasting("B", "B50")]).differences
    assert (difference.code, difference.property, difference.values) == (
        "percentile",
        "leak",
        {"A": "B10", "B": "B50"},
    )


def test_a_level_in_another_unit_is_another_criterion():
    units = {"A": "unit: MPa,", "B": "unit: psi,", "C": ""}
    keys = "criterion: {below: 10}"
    found = comparison(
        [vendor(n, properties={"modulus": timed(HOURS[n], f"{u} {keys}")}) for n, u in units.items()]
    )
    assert [each.code for each in found.differences] == ["unit"]
    assert [each.vendor for each in found.ranking] == ["A", "C"]


def test_profiles_must_agree_in_more_than_their_mean():
    first = vendor("A", service=profile(50))
    assert not comparison([first, vendor("B", service=profile(60))]).comparable
    assert comparison([first, vendor("B", service=profile(30))]).pairs[0].distinguishable


def test_the_largest_like_group_is_ranked_and_its_pairs_alone_are_counted():
    found = comparison([vendor("C", test="medium: oil"), vendor("B"), vendor("A")])
    assert not found.comparable and [each.vendor for each in found.ranking] == ["A", "B"]
    assert found.pairs[0].lower == pytest.approx(3.4848514)  # From R: see test_ranking.py.
    assert found.summary.startswith("A shows the required") and "medium" in found.unranked[0].message


@pytest.mark.parametrize(
    "keys",
    [
        {"service": "temperature: 104 °F", "test": "medium: AIR"},
        {"test": "medium: 공기", **b_with("criterion: {decrease: 50 %}", "신장률")},
        {"test": "medium: air", "requirement": "life: 120 months"},
    ],
)
def test_another_spelling_is_no_difference(keys):
    found = comparison([vendor("A", test="medium: air"), vendor("B", **keys)])
    assert found.comparable and not found.warnings


@pytest.mark.parametrize(
    ("code", "keys"),
    [
        ("specimen", {"test": "specimen: O-ring"}),
        ("required_life", {"requirement": "life: 2 years"}),
        ("medium_not_stated", {"test": "medium: air"}),
        ("simulated", {"test": "simulated: true"}),
        ("same_data", {"hours": HOURS["A"]}),
    ],
)
@pytest.mark.parametrize("language", ["en", "ko"])
def test_a_warning_leaves_the_ranking(code, keys, language):
    found = comparison([vendor("A"), vendor("B", **keys)], language)
    assert found.comparable and len(found.ranking) == 2
    assert [each.code for each in found.warnings] == [code]


def test_another_method_is_a_warning_and_a_rise_from_zero_is_a_level():
    by_times = {"compression_set": timed(HOURS["B"], "criterion: {increase: 50 points}")}
    found = comparison(
        [vendor("A", properties={"compression_set": ageing(1)}), vendor("B", properties=by_times)]
    )
    assert found.comparable
    assert [(each.code, each.values) for each in found.warnings] == [
        ("method", {"A": "Power law", "B": "Arrhenius line"})
    ]


def test_verdicts_on_different_requirements_are_not_passed_off_as_one():
    summary = comparison([vendor("A"), vendor("B", requirement="life: 2 years")]).summary
    assert summary.startswith("The plans require different lives")


def limited(name, limit, lines=None, **keys):
    files = {"data.csv": bids.sheet(lines or bids.rows(0.8 if name == "A" else 1.0))}
    return bids.bid(
        name,
        files,
        hardness=None,
        elongation=bids.keys("elongation", limit=f"criterion: {{{limit}}}", **keys),
    )


@pytest.mark.parametrize("limit", ["change: 50 %", "decrease: 50 %, increase: 20 %"])
def test_a_limit_on_a_side_that_the_readings_never_near_is_no_difference(limit):
    pair = [limited("A", "decrease: 50 %"), limited("B", limit)]
    found = comparison(pair)
    assert found.comparable and [each.vendor for each in found.ranking] == ["A", "B"]
    assert found.ranking[1].shown_life_h == pytest.approx(limited("B", "decrease: 50 %").result.shown_life_h)
    assert compare(pair, limits_as_written=True).result.ranking == ()


def test_a_level_is_the_share_that_it_comes_to():
    given = {"lines": bids.rows()[3:], "more": "initial: 400"}
    for level, is_alike in ((200, True), (190, False)):
        found = comparison([limited("A", "decrease: 50 %"), limited("B", f"below: {level}", **given)])
        assert found.comparable == is_alike


@pytest.mark.parametrize(
    ("limit", "lines"), [("change: 40 %", None), ("change: 50 %", [*bids.rows(), (70, 500, 700, 61)])]
)
def test_a_limit_that_the_readings_would_tell_apart_is_a_difference(limit, lines):
    found = comparison([limited("A", "decrease: 50 %", lines), limited("B", limit, lines)])
    assert [each.code for each in found.differences] == ["criterion"]


def test_times_to_a_change_either_way_are_like_times_to_that_fall():
    assert len(comparison([vendor("A"), vendor("B", **b_with("criterion: {change: 50 %}"))]).ranking) == 2


def test_a_warning_that_all_share_is_not_put_on_the_winner():
    def said(*temperatures):
        standings = compare(
            [vendor(n, service=f"temperature: {c}") for n, c in zip("AB", temperatures, strict=True)]
        ).standings
        return [Wording("en").format_field(each) for each in concerns_of(standings, standings.vendors[:1])]

    assert [each.partition(" (")[0] for each in said(20, 20)] == ["All vendors"]
    assert [each.partition(" (")[0] for each in said(20, 40)] == ["A"]
