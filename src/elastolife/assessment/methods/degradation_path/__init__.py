"""`degradation_path`: one curve through every reading, by maximum likelihood."""

import math
from collections.abc import Iterator
from functools import partial
from typing import Any

from elastolife.assessment.findings import Finding, finding
from elastolife.assessment.methods.degradation_path.exhibits import exhibits, summary
from elastolife.assessment.methods.shared import joint_fits
from elastolife.assessment.study import Fit, Oven, Study
from elastolife.data.tables import Measurements
from elastolife.models.paths import checks
from elastolife.models.paths.fit import PathFit
from elastolife.models.paths.model import PathModel, choose, compare_paths
from elastolife.models.paths.shapes import PATHS
from elastolife.models.readings.lack_of_fit import LinearisedFit, withdrawal_effect
from elastolife.models.readings.prepared import PreparedReadings
from elastolife.models.regression import Test


def fit(study: Study[Measurements]) -> Fit:
    data = joint_fits.prepared(study, study.spec.random_effect)
    if unusable := _unusable(study, data):
        return Fit(findings=[unusable])
    comparison = compare_paths(data, study.spec.path)
    likeliest = comparison.fits[0]
    tests = {"ageing": checks.trend(likeliest), "temperature_effect": checks.temperature_effect(likeliest)}
    if fault := _fault(likeliest, tests, study.confidence):
        return Fit(findings=[fault], tests=tests)
    model = choose(comparison, study.percentile)
    best, curves = model.best.fit, checks.linearised(model.best)
    if best.activation_temperature_k <= 0:
        return Fit(findings=[finding("not_accelerated.temperature", "blocking")], tests=tests)
    tests |= joint_fits.tests_of_fit(data, curves, free_shape=True)
    ageing_c = [] if study.is_refit else joint_fits.ageing_ovens_c(data, best.mean, best.initial_value)
    return Fit(
        model=model,
        bounds="widest_profile" if model.rivals else "profile",
        slope_k=best.activation_temperature_k,
        ovens=[
            Oven(c, model.estimate_h(c) * math.exp(-best.own_log_rate(c)) if c in ageing_c else None)
            for c in study.table.ovens_c()
        ],
        coolest_ageing_c=min(ageing_c, default=None),
        parameters=_parameters(best),
        tests=tests,
        findings=[
            *joint_fits.findings_of_fit(study, data, curves, tests, "path"),
            *_remarks(study, model, curves),
        ],
        settled={"path": best.surface.path.name, **({} if data.logged else {"random_effect": data.effect})},
        single_lower_h=model.prediction_lower_h,
        summary=[] if study.is_refit else [*summary(study, model)],
        exhibits=partial(exhibits, study, comparison, model),
    )


def _unusable(study: Study[Measurements], data: PreparedReadings) -> Finding | None:
    """A lognormal path cannot take a value that is not above zero."""
    path = PATHS.get(study.spec.path)
    if path is None or not path.lognormal:
        return None
    readings = data.readings if path.has_start else data.readings.only(data.readings.aged)
    lowest = float(readings.value.min())
    if path.has_start and data.known_start is not None:
        lowest = min(lowest, data.known_start)
    return finding("unusable_values.path", "blocking", path=path.name, lowest=lowest) if lowest <= 0 else None


def _fault(likeliest: PathFit, tests: dict[str, Test], confidence: float) -> Finding | None:
    if tests["ageing"].p_value >= 1 - confidence:
        return finding("no_trend.toward_limit", "blocking", confidence=confidence)
    if tests["temperature_effect"].p_value >= 1 - confidence:
        return finding("no_trend.temperature", "blocking", confidence=confidence)
    if likeliest.activation_temperature_k <= 0:
        return finding("not_accelerated.temperature", "blocking")
    return None


def _parameters(best: PathFit) -> dict[str, Any]:
    return {
        "path": best.surface.path.shape,
        "errors": "lognormal" if best.surface.path.lognormal else "normal",
        "log_likelihood": best.maximum.log_likelihood,
        "aic": best.aic,
        "random_effect": best.surface.cells.effect,
        "correlation": best.correlation,
        "initial": best.initial_value,
        "span": best.span,
        "exponent": best.exponent,
        "slope_k": best.activation_temperature_k,
        "intercept": best.intercept,
    }


def _remarks(study: Study[Measurements], model: PathModel, curves: LinearisedFit) -> Iterator[Finding]:
    best = model.best.fit
    if best.lost_plateau:
        yield finding("plateau.none", "note")
    elif model.dropped.get(study.spec.path) == "levels_off" or model.may_level_off:
        yield finding("plateau.doubtful", "note", path=best.surface.path.name)
    if not model.best.precision.gives_bounds and curves.cells.withdrawal.max() < curves.design.shape[1]:
        yield finding("no_bounds.few_withdrawals", "warning")
    ignored = withdrawal_effect(curves) if curves.cells.effect == "none" else None
    if ignored and ignored.p_value < 0.05:
        yield finding("withdrawal_effect_ignored", "warning", p_value=ignored.p_value)
