"""Comparisons under `rule: assured`."""

import pytest
from tenders import HOURS, comparison, vendor

ASSURED = "life: 5 years, rule: assured"


def test_a_lead_that_an_ovens_error_could_give_is_not_distinguishable():
    """The lower end is from tests/r/assured.R."""
    longer = [round(1.4 * hours) for hours in HOURS["A"]]
    by_bound, assured = (
        comparison([vendor("A", requirement=each), vendor("Z", longer, requirement=each)]).pairs[0]
        for each in ("life: 5 years", ASSURED)
    )
    assert (by_bound.distinguishable, assured.distinguishable) == (True, False)
    assert (assured.ratio, assured.lower) == pytest.approx((1.4, 0.7065140281), rel=1e-3)


def test_vendors_are_ranked_by_the_assured_life():
    found = comparison([vendor(name, requirement=ASSURED) for name in "BA"])
    assert [each.vendor for each in found.ranking] == ["A", "B"]
    assert all(each.shown_life_h < each.lower_h for each in found.ranking)


@pytest.mark.parametrize(
    ("keys", "codes"),
    [
        ({"requirement": f"{ASSURED}, credited_energy: 80 %"}, []),
        ({"requirement": f"{ASSURED}, credited_energy: 95 kJ/mol"}, ["credited_energy"]),
        ({"requirement": ASSURED, "test": "oven_error: 0 K"}, ["oven_error"]),
    ],
)
def test_another_margin_is_another_test(keys, codes):
    found = comparison([vendor("A", requirement=ASSURED), vendor("B", **keys)])
    assert [each.code for each in found.differences] == codes


def test_two_ovens_are_not_ranked_and_the_reason_is_given():
    found = comparison([vendor("A", requirement=ASSURED), vendor("B", HOURS["B"][:2], requirement=ASSURED)])
    assert [each.reason for each in found.unranked] == ["not_assured"]
