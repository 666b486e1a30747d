"""`degradation_path`: one curve through every reading, by maximum likelihood."""

import math
from collections.abc import Iterator
from functools import partial
from typing import Any

from elastolife.assessment.findings import Finding, finding
from elastolife.assessment.methods.degradation_path import real_time, stress_exhibits
from elastolife.assessment.methods.degradation_path.exhibits import exhibits, summary
from elastolife.assessment.methods.shared import joint_fits
from elastolife.assessment.methods.shared.joint_readings import rows_fitted
from elastolife.assessment.methods.shared.second_stress import SecondStress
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
    stress = SecondStress.of(study)
    if stress and (obstacle := stress.obstacle(rows_fitted(study))):
        return Fit(findings=[obstacle])
    ovens_c = rows_fitted(study).ovens_c()
    if len(ovens_c) == 1 and study.is_service_temperature(ovens_c[0]):
        if not study.takes_real_time:
            return Fit(findings=[finding("not_estimable.one_temperature_in_format_1", "blocking")])
        return real_time.fit(study, partial(_fit, study, stress, least_ovens=1))
    return _fit(study, stress, least_ovens=2)


def _fit(study: Study[Measurements], stress: SecondStress | None, *, least_ovens: int) -> Fit:
    data = joint_fits.prepared(study, study.spec.random_effect, least_ovens=least_ovens)
    has_slope = len(data.readings.ovens_c) > 1
    if unusable := _unusable(study, data):
        return Fit(findings=[unusable])
    comparison = compare_paths(data, study.spec.path)
    likeliest = comparison.fits[0]
    tests = {"ageing": checks.trend(likeliest)}
    if has_slope:
        tests["temperature_effect"] = checks.temperature_effect(likeliest)
    if fault := _fault(likeliest, tests, study.confidence):
        return Fit(findings=[fault], tests=tests)
    model = choose(comparison, study.percentile)
    if not has_slope and comparison.automatic:
        model = real_time.without_unseen_plateau(study, data, model)
    best, curves = model.best.fit, checks.linearised(model.best)
    if has_slope and best.activation_temperature_k <= 0:
        return Fit(findings=[finding("not_accelerated.temperature", "blocking")], tests=tests)
    tests |= joint_fits.tests_of_fit(data, curves, free_shape=True)
    ageing_c = (
        []
        if study.is_refit
        else joint_fits.ageing_ovens_c(best.without_covariates, best.mean, best.initial_value)
    )
    return Fit(
        model=model,
        bounds="widest_profile" if model.rivals else "profile",
        slope_k=best.activation_temperature_k if has_slope else None,
        ovens=[
            Oven(c, model.estimate_h(c) * math.exp(-best.own_log_rate(c)) if c in ageing_c else None)
            for c in _ovens_c(study)
        ],
        coolest_ageing_c=min(ageing_c, default=None),
        parameters=_parameters(best, stress),
        at_service_level=stress.at_service_level(study.table, float(best.coefficients[0]))
        if stress
        else None,
        tests=tests,
        findings=[
            *joint_fits.findings_of_fit(study, data, curves, tests, "path"),
            *_remarks(study, model, curves),
            *(stress.findings(float(best.coefficients[0])) if stress else ()),
        ],
        settled={"path": best.surface.path.name, **({} if data.logged else {"random_effect": data.effect})},
        single_lower_h=model.prediction_lower_h,
        grounds=[*stress_exhibits.grounds(stress, best)] if stress else [],
        summary=[] if study.is_refit else [*summary(study, model)],
        exhibits=partial(exhibits, study, comparison, model),
    )


def _ovens_c(study: Study[Measurements]) -> list[float]:
    """Where lots share a slope, the ovens that fix it are those of the lots that were in several."""
    table = rows_fitted(study)
    if study.all_lots is None or table.lot is None:
        return table.ovens_c()
    by_lot = [table.take(table.lot == lot).ovens_c() for lot in set(table.lot.tolist())]
    shared_c = {oven_c for ovens_c in by_lot if len(ovens_c) > 1 for oven_c in ovens_c}
    return sorted(shared_c | {*study.table.ovens_c()} if len(shared_c) > 2 else shared_c) or table.ovens_c()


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
    if "temperature_effect" not in tests:
        return None
    if tests["temperature_effect"].p_value >= 1 - confidence:
        return finding("no_trend.temperature", "blocking", confidence=confidence)
    if likeliest.activation_temperature_k <= 0:
        return finding("not_accelerated.temperature", "blocking")
    return None


def _parameters(best: PathFit, stress: SecondStress | None) -> dict[str, Any]:
    """`intercept` is at the service level of a second stress, and its coefficient is that of its law."""
    return {
        **({"coefficients": {stress.name: float(best.coefficients[0]) / stress.spread}} if stress else {}),
        "path": best.surface.path.shape,
        "errors": "lognormal" if best.surface.path.lognormal else "normal",
        "log_likelihood": best.maximum.log_likelihood,
        "aic": best.aic,
        "random_effect": best.surface.cells.effect,
        "correlation": best.correlation,
        "initial": best.initial_value,
        "span": best.span,
        "exponent": best.exponent,
        "slope_k": best.activation_temperature_k or None,
        "intercept": best.intercept,
    }


def _remarks(study: Study[Measurements], model: PathModel, curves: LinearisedFit) -> Iterator[Finding]:
    best = model.best.fit
    if best.lost_plateau:
        yield finding("plateau.none", "note")
    elif model.dropped.get(study.spec.path) == "levels_off" or model.may_level_off:
        yield finding("plateau.doubtful", "note", path=best.surface.path.name)
    elif len(study.table.ovens_c()) == 1 and any(
        each.fit.span and each.fit.aic < best.aic and not best.span for each in model.rivals
    ):
        yield finding("plateau.unseen", "note")
    if not model.best.precision.gives_bounds and curves.cells.withdrawal.max() < curves.design.shape[1]:
        yield finding("no_bounds.few_withdrawals", "warning")
    ignored = withdrawal_effect(curves) if curves.cells.effect == "none" else None
    if ignored and ignored.p_value < 0.05:
        yield finding("withdrawal_effect_ignored", "warning", p_value=ignored.p_value)
