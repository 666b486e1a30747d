"""`degradation_path` and `superposition`, from a plan to the result and its figures."""

import math
from pathlib import Path

import numpy as np
import pytest
from path_samples import FALLING, RISING, own_labels, plan_of, rig_log, rows_of, scale_h, sheet_of, simulate
from plans import assessed, codes, refused

import elastolife
from elastolife.assessment.assessed import Assessed
from elastolife.assessment.exhibits import Band, Chart, Grid
from elastolife.models.paths.shapes import PATHS
from elastolife.wording import Wording

EXAMPLE = Path(__file__).parents[2] / "examples" / "iso-11346-study" / "plan.yaml"
SET = {"criterion": "{above: 50}", "name": "compression_set"}
both = pytest.mark.parametrize("method", ["degradation_path", "superposition"])


def assessment_of(table, label=lambda oven, index: "", **keys):
    return assessed(plan_of(**keys), {"d.csv": sheet_of(rows_of(table, label))})


def result_of(table, label=lambda oven, index: "", **keys):
    (result,) = assessment_of(table, label, **keys).properties.values()
    return result


def fit_of(assessment):
    (outcome,) = Assessed.behind(assessment).workings.outcomes.values()
    return outcome.fit


def stretched(tau):
    return 400 * np.exp(-(tau**0.8))


def test_the_result_holds_the_fit_of_nlme():
    """The calls are quoted in tests/models/paths/test_model.py."""
    result = result_of(FALLING, path="stretched")
    assert (result.life.estimate_h, result.life.lower_h) == pytest.approx((21615.195, 17611.756), rel=1e-3)
    assert result.parameters["log_likelihood"] == pytest.approx(-132.824599, abs=1e-4)
    assert result.parameters["correlation"] == pytest.approx(0.48125, abs=1e-3)
    assert result.activation_energy_kj_mol == pytest.approx(9559.1226 * 8.314462618e-3, rel=1e-5)
    assert result.verdict == "pass"


EQUATIONS = {
    "logistic": lambda p, u: p["initial"] / (1 + u),
    "stretched": lambda p, u: p["initial"] * math.exp(-u),
    "drifting": lambda p, u: p["initial"] - u,
    "first_order": lambda p, u: p["initial"] * math.exp(-u),
    "root_time": lambda p, u: p["initial"] * math.exp(-u),
    "saturating": lambda p, u: p["initial"] + p["span"] * (1 - math.exp(-u)),
    "power": lambda p, u: u,
}


@pytest.mark.parametrize("path", PATHS)
def test_the_printed_equation_meets_the_limit_at_the_life(path):
    rises = path in ("saturating", "power")
    assessment = assessment_of(RISING, path=path, **SET) if rises else assessment_of(FALLING, path=path)
    (result,) = assessment.properties.values()
    p = result.parameters
    tau = result.life.estimate_h / math.exp(p["intercept"] + p["slope_k"] / 313.15)
    assert EQUATIONS[path](p, tau ** p["exponent"]) == pytest.approx(50 if rises else p["initial"] / 2)
    for language in ("en", "ko"):
        assert f"{p['intercept']:.3f}"[1:] in Wording(language).format_field(fit_of(assessment).summary[1][1])


@both
def test_the_band_in_service_meets_the_limit_at_the_bounds_of_the_life(method):
    assessment = assessment_of(FALLING, method=method)
    life, exhibits = assessment.properties["elongation"].life, fit_of(assessment).exhibits()
    chart = next(each for each in exhibits if each.caption.key == "caption.service_curve")
    band = next(layer for layer in chart.layers if isinstance(layer, Band))
    at_limit = int(np.argmin(np.abs(np.array(band.along) - 196)))
    assert (band.low[at_limit], band.high[at_limit]) == pytest.approx((life.lower_h, life.upper_h))
    assert sum(isinstance(each, Chart) for each in exhibits) == 3 + (method == "superposition")


def test_auto_lists_every_path_that_it_tried():
    exhibits = fit_of(assessment_of({**RISING, (70, 200): (-1, 2, 3)}, **SET)).exhibits()
    grid = next(each for each in exhibits if isinstance(each, Grid))
    roles = {row[0].value: row[-1].value for row in grid.rows}
    assert set(roles) == {"saturating", "drifting", "power"}
    assert (roles["power"], grid.rows[grid.marked[0]][-1].value) == ("unusable_values", "best")


def own_rate(factors):
    return lambda oven_c: scale_h(oven_c) / factors.get(oven_c, 1)


SAME_TIMES = dict.fromkeys((70, 85, 100), (150, 400, 900, 1800, 3000))


@both
@pytest.mark.parametrize(
    ("table", "code"),
    [
        (simulate(lambda tau: 400, 5), "no_trend"),
        (simulate(stretched, 5, scale=lambda c: 2000, hours=SAME_TIMES), "no_trend"),
        (simulate(stretched, 5, scale=lambda c: 20 * c, hours=SAME_TIMES), "not_accelerated"),
        ({key: row for key, row in FALLING.items() if key[0] < 80}, "not_estimable"),
    ],
)
def test_readings_that_support_no_life_say_why(method, table, code):
    result = result_of(table, method=method)
    assert (result.life, result.verdict, codes(result, "blocking")) == (None, "inconclusive", {code})


def test_a_lognormal_path_refuses_a_swollen_seal():
    result = result_of({**RISING, (70, 200): (-1, 2, 3)}, path="power", **SET)
    assert codes(result, "blocking") == {"unusable_values"}


def test_a_wrong_path_keeps_its_life_but_shows_none():
    result = result_of(simulate(lambda tau: 400 / (1 + (1.5 * tau) ** 3), 4), path="root_time")
    assert "lack_of_fit" in codes(result, "blocking")
    assert result.life.estimate_h > 0
    assert result.shown_life_h is None


@both
def test_a_bend_cuts_the_shown_life_and_does_not_also_block_it(method):
    result = result_of(simulate(stretched, 4, scale=own_rate({70: 1.6})), method=method)
    assert "curvature" in codes(result, "warning")
    assert result.shown_life_h == result.parameters["cool_end_life_h"] < result.life.lower_h
    assert result.by_temperature[0].time_h == pytest.approx(2000 / 1.6 * math.log(2) ** 1.25, rel=0.05)


@both
def test_an_oven_that_shows_no_ageing_does_not_shorten_the_extrapolation(method):
    hours = {25: (150, 400, 900), 70: (150, 400, 900, 1800, 3000), 85: (45, 120, 270, 540, 900)}
    assert "long_extrapolation" in codes(
        result_of(simulate(stretched, 4, hours=hours), method=method, service_c=23)
    )


@both
def test_a_whole_withdrawal_far_off_the_curve_is_named(method):
    table = simulate(stretched, 4)
    table[85, 270] = tuple(value + 60 for value in table[85, 270])
    (named,) = (each for each in result_of(table, method=method).findings if each.code == "outlier")
    assert "270" in named.message
    assert "85" in named.message


def test_a_rise_past_the_other_limit_blocks_a_life_timed_on_the_fall():
    table = simulate(lambda tau: 400 + 900 * tau * np.exp(-5 * tau) - 200 * tau, 3)
    assert "other_limit_passed" in codes(result_of(table, criterion="{change: 5 %}"), "blocking")


def test_turning_off_a_real_withdrawal_effect_draws_a_warning():
    assert "withdrawal_effect_ignored" in codes(result_of(FALLING, path="stretched", random_effect="none"))
    assert "withdrawal_effect_ignored" not in codes(result_of(FALLING, path="stretched"))


def test_the_report_says_how_recurring_labels_were_read():
    result = result_of(FALLING, lambda oven, index: str(index + 1))
    assert (result.parameters["random_effect"], "specimen_labels" in codes(result, "note")) == (
        "withdrawal",
        True,
    )
    assert result_of(RISING, own_labels, **SET).parameters["random_effect"] == "specimen"


@both
def test_a_real_time_result_far_below_the_prediction_blocks(method):
    def blocking(years):
        return codes(
            result_of(FALLING, method=method, field=f"[{{temperature: 40, time: {years} years}}]"), "blocking"
        )

    assert (blocking(1), blocking(2.3)) == ({"field_contradiction"}, set())


@both
def test_a_log_is_assessed_as_its_specimens(method):
    log = rig_log(150, {70: (0.9, 1.1), 85: (0.95, 1.05), 100: (0.9, 1.1)})
    rows = list(zip(log.temperature_c, log.time_h, log.value, [f"s{n}" for n in log.specimen], strict=True))
    result = assessed(plan_of(method=method), {"d.csv": sheet_of(rows)}).properties["elongation"]
    assert "logged_readings" in codes(result, "note")
    assert 0.5 < result.shown_life_h / (scale_h(40) * math.log(2) ** (1 / 0.7)) < 0.85


def test_wlf_reports_its_constants_and_a_bend_that_it_cannot_mean():
    result = result_of(simulate(stretched, 2, scale=own_rate({70: 1.6})), method="superposition", shift="wlf")
    assert result.parameters["c2_k"] < 0
    assert "wlf_not_suited" in codes(result, "warning")


def test_superposition_asks_for_the_unaged_value():
    aged = {key: row for key, row in FALLING.items() if key[1]}
    (problem,) = refused(plan_of(method="superposition"), {"d.csv": sheet_of(rows_of(aged))})
    assert problem.code == "needs_initial"


def test_the_example_finds_the_lives_from_which_it_was_simulated():
    assessment = elastolife.assess(elastolife.load_plan(EXAMPLE))
    for result, true_years in zip(assessment.properties.values(), (9.0, 13.8, 9.2), strict=True):
        assert result.life.lower_h < true_years * 8766 < result.life.upper_h
    assert assessment.verdict == "pass"


@pytest.mark.parametrize(
    ("path", "curve", "keys", "tau"),
    [
        ("stretched", lambda tau: 400 * np.exp(-((2 * tau) ** 0.85)), {}, math.log(2) ** (1 / 0.85) / 2),
        ("saturating", lambda tau: 150 * -np.expm1(-0.3 * tau), SET, math.log(150 / 100) / 0.3),
    ],
)
def test_proportional_scatter_does_not_lure_auto_to_the_wrong_shape(path, curve, keys, tau):
    logs = simulate(lambda tau: np.log(curve(tau)), 0.03, unaged=not keys)
    result = result_of({key: np.exp(row).tolist() for key, row in logs.items()}, **keys)
    assert (result.parameters["path"], result.parameters["errors"]) == (path, "lognormal")
    assert result.life.estimate_h == pytest.approx(tau * scale_h(40), rel=0.15)
    assert result.verdict == "pass"
