import numpy as np
import pytest

import elastolife
from elastolife.assessment.assessed import assess
from elastolife.assessment.exhibits import Points
from elastolife.assessment.inputs import load
from elastolife.comparison import compare
from elastolife.comparison.likeness import by_property
from elastolife.plan.bundle import Folder
from elastolife.report.comparison.charts import overlays
from elastolife.resources import EXAMPLES

YEAR_H = 8766


def compared(folder, *names):
    return compare([assess(elastolife.load_plan(EXAMPLES / folder / f"{n}.yaml")) for n in names])


@pytest.fixture(scope="module")
def tender():
    return compared("tender", "vendor-a", "vendor-b", "vendor-c")


@pytest.mark.parametrize(("nbr", "reason"), [("nbr", "different_test"), ("nbr-at-60", "no_life")])
def test_the_papers_o_rings(nbr, reason):
    assert not compared("fuel-o-rings", nbr, "fkm-1", "fkm-2").result.ranking
    plans = [f"extends: {name}.yaml\nrequirement: {{rule: lower_bound}}" for name in (nbr, "fkm-1", "fkm-2")]
    folders = [Folder(EXAMPLES / "fuel-o-rings", {"own.yaml": plan.encode()}) for plan in plans]
    found = compare([assess(load("own.yaml", folder)) for folder in folders]).result
    assert [each.vendor[:5] for each in found.ranking] == ["FKM-2", "FKM-1"]
    # Chung et al. (2018) print 5,713 and 201.6 years.
    assert found.pairs[0].ratio == pytest.approx(5713 / 201.6, rel=1e-3)
    assert not found.pairs[0].distinguishable
    assert [each.reason for each in found.unranked] == [reason]


def test_the_tenders_intervals_hold_the_true_ratios(tender):
    true_years = {"Vendor A": 17, "Vendor C": 15, "Vendor B": 4}  # benchmarks/simulate_tender_example.py
    assert [each.vendor for each in tender.result.ranking] == list(true_years)
    assert all(
        each.lower < true_years[each.a] / true_years[each.b] < each.upper for each in tender.result.pairs
    )
    assert [each.distinguishable for each in tender.result.pairs] == [False, True, True]


def test_the_ageing_curves_meet_the_limit_near_the_true_life(tender):
    standings = tender.standings
    labels = {each: each.name for each in standings.vendors}
    charts = [overlays(standings, outcomes, labels) for outcomes in by_property(standings.listed)]
    for (_, _, in_service), limit, true_years in zip(charts, (50, 15), (17, 23), strict=True):
        points = next(each for each in in_service.layers if isinstance(each, Points))
        assert points.label == "Vendor A"
        assert in_service.layers[3].value == limit
        near = abs(points.y - limit).argsort()[:8]
        crossing_h = np.exp(np.polyval(np.polyfit(points.y[near], np.log(points.x[near]), 1), limit))
        assert crossing_h == pytest.approx(true_years * YEAR_H, rel=0.2)


def test_the_tenders_deliveries_had_the_test_that_the_winner_proposes(tender):
    proposed = tender.assessments[0].result.lot_test
    for lot in (1, 2):
        aged = (EXAMPLES / f"tender/deliveries/simulated-lot-{lot}.csv").read_text("utf-8").splitlines()[6:]
        assert [line.split(",")[:2] for line in aged] == [
            [f"{proposed.temperature_c:g}", f"{proposed.time_h:g}"]
        ] * proposed.aged_specimens
