import json
from pathlib import Path

import numpy as np
import pytest
from models.lifetimes.lifetime_samples import COMPLETE_TIMES, MIXED_ROWS, exact_rows
from plans import assessed, codes, refused

import elastolife
from elastolife.assessment.assessed import Assessed
from elastolife.models.lifetimes.bounds import BOUNDS
from elastolife.report.blocks import Gallery
from elastolife.report.property.exhibits import exhibits
from elastolife.wording import Wording

EXAMPLES = Path(__file__).parents[2] / "examples"
COMPLETE_ROWS = exact_rows(COMPLETE_TIMES)


def plan(keys="", service="temperature: 50", data="lifetimes: a.csv"):
    return f"""
        format: 1
        material: {{name: Compound}}
        service: {{{service}}}
        requirement: {{life: 5000 h, percentile: B10}}
        properties:
          seal: {{{data}, {keys}}}
        """


def without(column):
    """The mixed sample has two stresses, and a plan that leaves one out must say so."""
    return f"lifetimes: {{file: a.csv, ignore: [{column}]}}"


def sheet(rows):
    header = ["start (h)", "end (h)", "count", "temperature", "voltage"][: len(rows[0])]
    lines = [header, *([str(cell) if 0 < cell < np.inf else "" for cell in row] for row in rows)]
    return {"a.csv": "\n".join(",".join(line) for line in lines)}


def seal(rows, *args, **keys):
    return assessed(plan(*args, **keys), sheet(rows)).properties["seal"]


def test_every_kind_of_bounds_is_named_in_the_result():
    assert all(seal(COMPLETE_ROWS, f"bounds: {kind}").life.bounds == kind for kind in BOUNDS)


def test_the_result_agrees_with_survreg():
    # survreg(Surv(start, end, type = "interval2") ~ I(1000 / K), weights = n); predict(type = "uquantile")
    result = seal(MIXED_ROWS, "distribution: weibull, bounds: wald", data=without("voltage"))
    assert result.life.estimate_h == pytest.approx(np.exp(11.6294168))
    assert result.life.lower_h == pytest.approx(np.exp(11.6294168 - 1.6448536 * 0.388635049))
    assert result.activation_energy_kj_mol == pytest.approx(11596.3423 * 8.314462618e-3)
    assert result.parameters["shape"] == pytest.approx(1 / 0.368552892)
    assert result.parameters["log_likelihood"] == pytest.approx(-82.0769356)
    sound = np.exp(np.log(0.9) * (5000 / np.exp(11.6294168)) ** (1 / 0.368552892))
    assert result.parameters["reliability"]["estimate"] == pytest.approx(sound, abs=1e-8)
    assert result.by_temperature[1].acceleration_factor == pytest.approx(
        np.exp(11596.3423 * (1 / 323.15 - 1 / 363.15))
    )
    assert (result.verdict, codes(result)) == (
        "pass",
        {"optimistic_bounds", "curvature_not_checked", "ignored_column"},
    )


def test_auto_lists_the_normal_distribution_but_never_picks_it():
    # Equal steps and equal scatter in hours are what the normal model describes.
    rows = exact_rows(
        {
            c: [centre + step for step in (-90, -40, 0, 40, 90)]
            for c, centre in [(80, 2000), (100, 1050), (120, 200)]
        }
    )
    parameters = seal(rows).parameters
    assert parameters["distributions"][0]["distribution"] == "normal" != parameters["distribution"]


def test_a_second_stress_is_held_at_its_service_level():
    # survreg(S ~ I(1000 / K) + I(-log(V))): -21.1653862, 11.5092057, 0.808458773
    keys = "distribution: weibull,"
    keys += " percentile: B63.21206, stresses: {voltage: palmgren, temperature: arrhenius}"
    result = seal(MIXED_ROWS, keys, service="temperature: 50, stresses: {voltage: 5}")
    assert result.life.estimate_h == pytest.approx(
        np.exp(-21.1653862 + 11509.2057 / 323.15) * 5**-0.808458773, 1e-5
    )
    assert result.activation_energy_kj_mol == pytest.approx(11509.2057 * 8.314462618e-3)


def test_a_stress_that_the_plan_leaves_out_blocks_the_life():
    result = seal(MIXED_ROWS)
    assert result.life is None
    assert [each.code for each in result.findings if each.severity == "blocking"] == ["unexplained_column"]


def test_a_stress_without_temperature():
    # survreg(S ~ I(-log(V))): 17.8130904, 3.74821426
    keys = "distribution: weibull, percentile: B63.21206, stresses: {voltage: taylor}"
    result = seal(MIXED_ROWS, keys, service="stresses: {voltage: 5}", data=without("temperature"))
    assert result.life.estimate_h == pytest.approx(np.exp(17.8130904) * 5**-3.74821426, rel=1e-5)
    assert (result.activation_energy_kj_mol, result.thermal_index_c) == (None, None)


def test_a_power_law_refuses_a_stress_of_zero():
    text = plan(
        "stresses: {voltage: inverse_power}", service="stresses: {voltage: 0}", data=without("temperature")
    )
    assert [problem.code for problem in refused(text, sheet(MIXED_ROWS))] == ["stress_not_positive"]


@pytest.mark.parametrize(
    ("rows", "code"),
    [
        ([(1000, np.inf, 10, 80), (1000, np.inf, 10, 100)], "not_estimable"),
        ([(1000, np.inf, 10, 80), (1000, np.inf, 9, 100), (1200, 1200, 1, 100)], "not_estimable"),
        (exact_rows({200 - c: times for c, times in COMPLETE_TIMES.items()}), "not_accelerated"),
    ],
)
def test_no_life_is_a_result(rows, code):
    result = seal(rows)
    assert (result.life, result.verdict, codes(result, "blocking")) == (None, "inconclusive", {code})


@pytest.mark.parametrize(
    ("middle", "code"),
    [([505, 512, 520, 524, 533], "unequal_shape"), ([1100, 1700, 2200, 2700, 3900], "lack_of_fit")],
)
def test_ovens_that_disagree_block_the_life(middle, code):
    result = seal(exact_rows(COMPLETE_TIMES | {100: middle}))
    assert codes(result, "blocking") == {code}
    assert result.life
    assert (result.shown_life_h, result.verdict) == (None, "inconclusive")


@pytest.mark.parametrize(("factor", "bends"), [(2, True), (0.5, False)])
def test_only_a_bend_toward_shorter_life_counts(factor, bends):
    result = seal(exact_rows(COMPLETE_TIMES | {100: [factor * time for time in COMPLETE_TIMES[100]]}))
    assert (result.tests["curvature"].p_value < 0.05) == bends == ("curvature" in codes(result))


def test_a_mistyped_time_is_named_by_its_row_and_kept():
    rows = [*COMPLETE_ROWS[:7], (52000, 52000, 1, 100), *COMPLETE_ROWS[8:]]
    result = seal(rows)
    assert ["(row 9)" in each.message for each in result.findings if each.code == "outlier"] == [True]
    assert result.parameters["failures"] == 15


@pytest.mark.parametrize(("time_h", "contradicts"), [(9000, True), (10000, False)])
def test_a_field_result_is_held_against_the_prediction_bound(time_h, contradicts):
    # predict(lm(log(t) ~ I(1000 / K)), interval = "prediction", level = 0.9) starts at 9,477 h.
    result = seal(COMPLETE_ROWS, f"distribution: lognormal, field: [{{temperature: 50, time: {time_h} h}}]")
    assert ("field_contradiction" in codes(result)) == contradicts


def test_a_named_distribution_that_fits_badly_draws_a_warning():
    assert "poor_distribution" in codes(seal(COMPLETE_ROWS, "distribution: exponential"), "warning")
    assert "poor_distribution" not in codes(seal(COMPLETE_ROWS, "distribution: weibull"))


def readings(label):
    """Fifteen straight falls from 100, each at 50 when its life in COMPLETE_TIMES ends; and their looks."""
    lines, looks = ["temperature,time (h),value,specimen"], []
    for oven, lives in COMPLETE_TIMES.items():
        step = {80: 700, 100: 170, 120: 45}[oven]
        for number, life in enumerate(lives):
            for time in range(step, 6 * step, step):
                lines.append(f"{oven},{time},{100 - 50 * time / life},{label(oven, number, time)}")
                looks.append((oven, life, time, step))
    return {"a.csv": "\n".join(lines)}, looks


FROM_READINGS = plan(
    "method: life_distribution, distribution: weibull, criterion: {below: 50}, cross_checks: false",
    data="measurements: a.csv",
)


def test_a_specimen_measured_repeatedly_fails_in_the_interval_where_it_crosses():
    files, looks = readings(lambda oven, number, time: f"{oven}-{number}")
    passed = {(oven, life): (min(life // step, 5), step) for oven, life, _, step in looks}
    rows = [(n * step, (n + 1) * step if n < 5 else np.inf, 1, c) for (c, _), (n, step) in passed.items()]
    result = assessed(FROM_READINGS, files).properties["seal"]
    assert result.parameters["specimens"] == 15
    assert result.life == seal(rows, "distribution: weibull").life


def test_destroyed_specimens_are_never_joined():
    files, looks = readings(lambda oven, number, time: f"{oven}-{number}-{time}")
    rows = [(0, time, 1, c) if life <= time else (time, np.inf, 1, c) for c, life, time, _ in looks]
    result = assessed(FROM_READINGS, files).properties["seal"]
    assert result.parameters["specimens"] == 75
    assert result.life == seal(rows, "distribution: weibull").life


@pytest.mark.parametrize(
    ("text", "rows", "language", "figures"),
    [
        (
            plan(
                "stresses: {temperature: eyring, voltage: exponential}",
                "temperature: 50, stresses: {voltage: 5}",
            ),
            MIXED_ROWS,
            "ko",
            9,
        ),
        (plan("distribution: normal", data=without("voltage")), MIXED_ROWS, "en", 8),
        (plan(), [(0, 168, 5, 80), (0, 168, 5, 100)], "en", 1),
    ],
)
def test_every_figure_is_drawn(text, rows, language, figures):
    assessment = assessed(text, sheet(rows))
    gallery = Gallery(Wording(language))
    gallery.rows(
        exhibits(Assessed.behind(assessment).workings.outcomes["seal"], assessment.properties["seal"])
    )
    assert gallery.figures == figures


@pytest.mark.parametrize(
    ("example", "name", "true_h"),
    [
        ("decoy-o-ring", "hardness", 4.4 * 8766),
        ("decoy-o-ring", "elongation", 113 * 8766),
        # B63.2 is 780 h at 80 °C, with shape 5 and 83 kJ/mol.
        (
            "fender-b10",
            "elongation",
            780 * 0.10536**0.2 * np.exp(83000 / 8.314462618 * (1 / 293.15 - 1 / 353.15)),
        ),
    ],
)
def test_the_simulated_examples_bracket_their_true_lives(example, name, true_h):
    result = json.loads(elastolife.assess(elastolife.load_plan(EXAMPLES / example / "plan.yaml")).to_json())
    life = result["properties"][name]["life"]
    assert life["lower_h"] < true_h < life["upper_h"]
    assert "simulated" in result["title"]


def test_a_normal_life_that_is_negative_in_a_profiles_hot_spell_gives_no_life():
    service = "profile: [{temperature: 20, share: 99 %}, {temperature: 250, share: 1 %}]"
    found = seal(COMPLETE_ROWS, "distribution: normal, bounds: wald", service)
    assert found.life is None
    assert codes(found, "blocking") == {"not_estimable"}
