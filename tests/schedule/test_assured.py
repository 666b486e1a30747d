"""`schedule` and the advice under `rule: assured`."""

import math
import re

import numpy as np
import pytest
from path_samples import HOURS, rows_of, sheet_of, simulate
from plans import YEAR_H, assessed, worked
from schedules import HALVED, life_h, plan_of, proposed

from elastolife.schedule.advice import next_test
from elastolife.schedule.existing_test import existing_test
from elastolife.wording import Wording

TIMES = f"elongation: {{{HALVED}, threshold_times: d.csv}}"


def of_times(times_h, life="6 years", top="format: 2"):
    rows = "\n".join(f"{oven_c},{time_h:.8f}" for oven_c, time_h in times_h.items())
    return plan_of(TIMES, top, life), {"d.csv": f"temperature,time (h)\n{rows}"}


def said(workings):
    advice = next_test(workings)
    assert Wording("ko").format_field(advice)
    return Wording("en").format_field(advice).replace("\u00a0", " ")


def test_a_test_that_would_show_a_life_by_the_lower_bound_need_not_assure_it():
    assert [proposed(plan_of(top=top)).outlook for top in ("format: 1", "format: 2")] == [
        "likely",
        "unlikely",
    ]


@pytest.mark.parametrize(
    "keys", ["", "credited_energy: 60 kJ/mol", "profile"], ids=["usual", "60 kJ/mol", "profile"]
)
def test_with_next_to_no_scatter_the_forecast_is_what_the_assessment_shows(keys):
    ovens_c = (80, 90, 100, 110)
    top = f"format: 2\ntest: {{temperatures: {list(ovens_c)}}}"
    if keys == "profile":
        top += "\nservice: {profile: [{temperature: 10, share: 80 %}, {temperature: 45, share: 20 %}]}"
    life = f"5 years, {keys}" if "credited" in keys else "5 years"
    proposal = proposed(plan_of(TIMES, top, life, scatter="0.01 %"))
    prospect = proposal.forecasts[0].prospect
    times_h = {c: prospect.median_h(c) * (1 + 1e-4 * (-1) ** n) for n, c in enumerate(ovens_c)}
    assert proposal.usual_h == pytest.approx(assessed(*of_times(times_h, life, top)).shown_life_h, rel=0.01)


def test_the_chance_is_that_of_real_assessments():
    ovens_c, random = (75, 90, 105), np.random.default_rng(0)
    top = f"format: 2\ntest: {{temperatures: {list(ovens_c)}}}"
    chance = proposed(plan_of(TIMES, top, "8 years", scatter="10 %")).chance
    tests = ({c: life_h(c) * random.lognormal(0, 0.1) for c in ovens_c} for _ in range(150))
    passed = np.mean([assessed(*of_times(each, "8 years")).verdict == "pass" for each in tests])
    assert 0.2 < chance < 0.8
    assert chance == pytest.approx(passed, abs=3 * math.sqrt(0.25 / 150))


def test_an_assumed_energy_can_pass_from_one_ovens_readings():
    keys = f"{HALVED}, measurements: d.csv, method: arrhenius, assume: {{activation_energy: 85 kJ/mol}}"
    plans = [plan_of(f"elongation: {{{keys}}}", top, "10 years") for top in ("format: 1", "format: 2")]
    assert [proposed(plan).chance > 0.8 for plan in plans] == [False, True]


def test_a_cooler_oven_settles_what_a_hotter_one_cannot():
    times_h = {c: life_h(c) * factor for c, factor in {90: 1.03, 100: 0.96, 110: 1.04, 120: 0.99}.items()}
    workings = worked(*of_times(times_h, "11 years")).workings
    test = existing_test(workings.limiting)
    assert workings.limiting.life.lower_h > 11 * YEAR_H and workings.verdict == "inconclusive"
    cool, hot = (test.verdicts({oven_c: 700}, 0)[0].mean() for oven_c in (60.0, 105.0))
    assert cool > 0.8 and hot < 0.05
    assert max(map(int, re.findall(r"(\d+) °C for", said(workings)))) < 90


def test_ovens_that_were_stopped_too_soon_are_kept_on_until_that_passes():
    def stopped_at(last_h):
        hours = {c: np.round(np.array(times) / 10) for c, times in HOURS.items()}
        hours[70] = np.unique(np.append(hours[70], last_h))
        table = simulate(lambda tau: 400 * np.exp(-(tau**0.8)), 2, hours=hours)
        plan = plan_of(
            f"elongation: {{{HALVED}, measurements: d.csv, cross_checks: false}}", "format: 2", "1.3 years"
        )
        return worked(plan, {"d.csv": sheet_of(rows_of(table))}).workings

    first = stopped_at(300)
    (days,) = re.findall(r"stopped too soon. Age at 70 °C for (\d+) days", said(first))
    assert (first.verdict, stopped_at(24 * int(days)).verdict) == ("inconclusive", "pass")
