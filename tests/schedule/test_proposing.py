import json
import math
from datetime import date, timedelta

import numpy as np
import pytest
from plans import YEAR_H, assessed
from schedules import HALVED, life_h, plan_of, proposed

from elastolife.assessment.choices import choices_for
from elastolife.models.planning.analyses import OvenTimes, Run
from elastolife.models.planning.trial import apply_rule, centred_inverse_temperature
from elastolife.problems import InputError
from elastolife.report.schedule import exhibits
from elastolife.schedule import summary
from elastolife.schedule.method_models import _PATHS
from elastolife.schedule.result import as_json
from elastolife.wording import Wording

TIMES = f"elongation: {{{HALVED}, threshold_times: d.csv}}"


def result_of(plan):
    proposal = proposed(plan)
    for language in ("en", "ko"):
        remarks = exhibits.remarks(proposal, proposal.layout) if proposal.layout else ()
        for text in (summary.sentence(proposal), *summary.remedies(proposal), *remarks):
            assert "–" not in Wording(language).format_field(text)
    return json.loads(as_json(proposal))


@pytest.mark.parametrize("rule", ["lower_bound", "estimate"])
@pytest.mark.parametrize("count", [3, 4, 5])
def test_the_simulation_shows_the_life_that_the_assessment_does(count, rule):
    ovens_c, random = [70.0 + 10 * step for step in range(count)], np.random.default_rng(count)
    trial = OvenTimes(0.3).linear_model(
        [Run(c, float(centred_inverse_temperature(c, 30)), (1.5,), 1) for c in ovens_c]
    )
    errors = trial.errors(random, 30)
    results = apply_rule(trial, errors, random, 0.95, by_estimate=rule == "estimate")
    assert count == 3 or (results.shown < results.uncut).any(), "the curvature finding must come into play"
    for error, shown in zip(errors, results.shown, strict=True):
        rows = [f"{c},{life_h(c) * math.exp(e):.8f}" for c, e in zip(ovens_c, error, strict=True)]
        plan = plan_of(TIMES, life=f"15 years, rule: {rule}")
        result = assessed(plan, {"d.csv": "\n".join(["temperature,time (h)", *rows])})
        # With no slope at the cool end, the two differ in how little they show.
        least_h = 2 * life_h(ovens_c[0])
        simulated_h = max(life_h(30) * math.exp(shown), least_h)
        assert max(result.shown_life_h, least_h) == pytest.approx(simulated_h, rel=1e-6)


def test_a_proposal_keeps_to_the_limits_and_the_standard():
    start = date(2027, 3, 4)
    plan = plan_of(top=f"test: {{standard: ul-746b}}\nreport: {{test_start: {start}}}", specimens=4)
    result = result_of(plan)
    assert result == result_of(plan)
    assert result["outlook"] == "likely" and result["chance_of_pass"] >= 0.8
    assert len(result["ovens"]) >= 4 and result["properties"]["elongation"]["design_rules"][0]["met"]
    assert result["duration_h"] <= YEAR_H / 2
    for oven in result["ovens"]:
        assert oven["temperature_c"] <= 110 and oven["specimens"] == 4
        assert oven["withdrawals_h"][0] < life_h(oven["temperature_c"]) <= oven["withdrawals_h"][-1]
        for time_h in oven["withdrawals_h"]:
            assert time_h % 24 == 0 and (start + timedelta(hours=time_h)).weekday() < 5


def test_ovens_that_the_plan_names_are_kept_and_better_ones_are_offered():
    result = result_of(plan_of(top="test: {temperatures: [100, 105, 110], standard: iso-11346}"))
    assert [oven["temperature_c"] for oven in result["ovens"]] == [100, 105, 110]
    assert result["outlook"] == "unlikely" and result["remedies"]["ovens"][0]["temperature_c"] < 100
    rules = {each["rule"]: each for each in result["properties"]["elongation"]["design_rules"]}
    assert (rules["max_extrapolation"]["actual"], rules["max_extrapolation"]["met"]) == (70, False)
    assert rules["min_time_coolest"]["actual"] == pytest.approx(life_h(100))


@pytest.mark.parametrize(
    ("available", "hottest", "outlook"), [("3 weeks", 110, "unlikely"), ("6 months", 65, "no_test")]
)
def test_each_remedy_makes_a_pass_likely(available, hottest, outlook):
    limits = {"time_available": available, "hottest_oven": hottest}
    result = result_of(plan_of(**limits))
    remedies = result["remedies"]
    assert result["outlook"] == outlook
    longer = {"time_available": f"{remedies['time_available_h']} h"}
    assert result_of(plan_of(**limits | longer))["outlook"] == "likely"
    if outlook == "no_test":
        assert result["ovens"] == [] and result["chance_of_pass"] is None
        assert (
            result_of(plan_of(**limits | {"hottest_oven": remedies["hottest_oven_c"]}))["outlook"] == "likely"
        )
    else:
        less = f"{0.95 * remedies['required_life_h']:.0f} h"
        assert result_of(plan_of(life=less, **limits))["outlook"] == "likely"


def test_a_material_that_is_expected_to_fall_short_is_not_promised_a_pass():
    proposal = proposed(plan_of(life="40 years"))
    assert summary.sentence(proposal).key == "schedule.headline.falls_short"
    assert proposal.chance < 0.05 and proposal.remedies.available_h is None


def test_every_property_must_pass():
    both = f"{TIMES}, hardness: {{{HALVED}, threshold_times: h.csv}}"
    result = result_of(plan_of(both, scatter="10 %"))
    chances = [each["chance_of_pass"] for each in result["properties"].values()]
    assert result["chance_of_pass"] == pytest.approx(math.prod(chances), abs=0.02)
    assert result["chance_of_pass"] < min(chances) - 0.1


def test_a_profile_is_planned_at_its_equivalent_temperature():
    # Half the time at 20 °C and half at 60 °C: by hand, the mean rate at 85 kJ/mol is that of 52.8 °C.
    profile = "service: {profile: [{temperature: 20, share: 50 %}, {temperature: 60, share: 50 %}]}"
    assert proposed(plan_of(top=profile)).brief.prospects[0].service_c == pytest.approx(52.8, abs=0.05)


@pytest.mark.parametrize(
    "keys", ["method: life_distribution", "method: superposition, shift: wlf", "random_effect: specimen"]
)
def test_a_method_that_is_not_simulated_gets_a_test_and_no_chance(keys):
    result = result_of(plan_of(f"elongation: {{{HALVED}, measurements: d.csv, {keys}}}"))
    assert (result["outlook"], result["chance_of_pass"]) == ("unknown", None)
    assert len(result["ovens"]) >= 3 and result["properties"]["elongation"]["basis"] == "none"


def test_an_assumed_acceleration_cannot_pass_by_the_lower_bound():
    result = result_of(plan_of(f"elongation: {{{HALVED}, threshold_times: d.csv, assume: {{q10: 2}}}}"))
    assert (result["outlook"], result["chance_of_pass"]) == ("unlikely", 0)


def test_stability_takes_the_mildest_oven_that_covers_the_life():
    # Q10 = 2: 4 years take 183 days at 60 °C, which is a day too many, and 130 days at 65 °C.
    keys = f"{HALVED}, measurements: d.csv, method: stability"
    result = result_of(plan_of(f"viscosity: {{{keys}, assume: {{q10: 2}}}}", life="4 years"))
    assert [oven["temperature_c"] for oven in result["ovens"]] == [65]
    assert result["duration_h"] >= 130 * 24 and result["chance_of_pass"] is None
    unaided = result_of(plan_of(f"viscosity: {{{keys}}}", life="20 months"))
    assert unaided["chance_of_pass"] == 0 and unaided["remedies"]["time_available_h"] == 2 * YEAR_H


def test_every_model_is_of_a_path_that_exists():
    assert set(_PATHS) <= set(choices_for("path"))


@pytest.mark.parametrize(
    ("plan", "code", "key"),
    [
        (plan_of(hottest_oven=20), "oven_below_service", "schedule.hottest_oven"),
        (plan_of(top="test: {temperatures: [90, 120]}"), "oven_above_hottest", "test.temperatures"),
        (plan_of(max_ovens=2), "count_out_of_range", "schedule.max_ovens"),
        (plan_of(time_available="2 h"), "time_available_out_of_range", "schedule.time_available"),
        (plan_of(scatter="2 points"), "scatter_needs_share", "schedule.scatter"),
        (plan_of(scatter="150 %"), "scatter_too_wide", "schedule.scatter"),
        (
            plan_of("set: {criterion: {above: 50}, measurements: d.csv}"),
            "scatter_needs_points",
            "schedule.scatter",
        ),
        (
            plan_of("x: {criterion: {below: 5}, measurements: d.csv}"),
            "scatter_needs_initial",
            "schedule.scatter",
        ),
        (plan_of(scatter="5 %, properties: {elongaton: {}}"), "unknown_key", "schedule.properties.elongaton"),
        (plan_of("x: {measurements: d.csv}"), "nothing_to_schedule", "properties"),
        (
            plan_of(
                "x: {lifetimes: d.csv, stresses: {temperature: arrhenius, volts: taylor}}",
                "service: {temperature: 30, stresses: {volts: 3}}",
            ),
            "schedule_other_stress",
            "properties.x.stresses",
        ),
        (plan_of(top="service: {profile: logger.csv}"), "no_such_file", "service.profile"),
    ],
    ids=lambda value: "" if "\n" in value else value,
)
def test_bad_input_names_its_place(plan, code, key):
    with pytest.raises(InputError) as caught:
        proposed(plan)
    (problem,) = caught.value.problems
    assert (problem.code, problem.place.key) == (code, key)
    assert problem.message("en") != problem.message("ko")


@pytest.mark.parametrize("subject", [TIMES, "set: {criterion: {above: 50}, measurements: d.csv}"])
def test_the_line_that_the_error_offers_works_as_it_stands(subject):
    plan = "".join(line for line in plan_of(subject).splitlines(True) if not line.startswith("schedule"))
    with pytest.raises(InputError) as caught:
        proposed(plan)
    message = str(caught.value)
    assert proposed(plan + message[message.index("schedule: {") :]).layout
