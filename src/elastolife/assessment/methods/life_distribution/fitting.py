"""From specimens to a fit with its tests and findings."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from elastolife.assessment.findings import Finding, finding, from_test
from elastolife.assessment.methods.life_distribution import demonstration, exhibits
from elastolife.assessment.methods.life_distribution.analysis import Analysis
from elastolife.assessment.methods.life_distribution.assumptions import is_demonstration
from elastolife.assessment.methods.life_distribution.specimens import Specimens, as_sample
from elastolife.assessment.methods.shared.second_stress import SecondStress
from elastolife.assessment.study import Fit, Oven, Study
from elastolife.data.tables import Measurements
from elastolife.models.life import NotEstimable
from elastolife.models.lifetimes import level_tests
from elastolife.models.lifetimes.model import LifeDistribution, choose, fit_candidates
from elastolife.models.lifetimes.outliers import find_outliers
from elastolife.models.regression import Test

_FEW_FAILURES = 8
_MOST_ROWS_NAMED = 8


def fit(study: Study[Any]) -> Fit:
    if is_demonstration(study):
        return demonstration.fit(study)
    specimens = Specimens.of(study)
    if study.spec.assume:
        return _no_life(study, specimens, finding("not_estimable.lifetimes.no_shape", "blocking"))
    candidates = fit_candidates(specimens.sample, specimens.stresses)
    try:
        fits = choose(candidates, study.spec.distribution)
    except NotEstimable as refusal:
        return _no_life(study, specimens, finding(f"not_estimable.lifetimes.{refusal.reason}", "blocking"))
    model = LifeDistribution(fits, study.spec.bounds, study.percentile, specimens.service)
    if fault := _fault(model, specimens, study):
        return _no_life(study, specimens, fault)

    analysis = Analysis(study, specimens, candidates, model)
    tests = _tests(analysis)
    findings = [
        *from_test("unequal_shape.lifetimes", tests.get("equal_shape")),
        *from_test("lack_of_fit.stress_law", tests.get("lack_of_fit")),
    ]
    result = Fit(
        model=model,
        bounds=study.spec.bounds,
        tests=tests,
        findings=findings,
        settled={"distribution": model.fit.distribution.name},
        single_lower_h=model.prediction_lower_h,
        arrhenius_plot=False,
        at_service_level=_at_service_level(analysis),
        **_of_temperature(analysis),
    )
    if study.is_refit:
        return result
    return replace(
        result,
        parameters=analysis.parameters(),
        findings=[*findings, *_outliers(study, specimens), *_cautions(analysis)],
        summary=exhibits.summary(analysis),
        exhibits=partial(exhibits.exhibits, analysis),
    )


def _no_life(study: Study[Any], specimens: Specimens, reason: Finding) -> Fit:
    return Fit(
        findings=[reason, *_outliers(study, specimens)],
        summary=exhibits.counts(specimens),
        exhibits=partial(exhibits.without_a_fit, study, specimens),
        arrhenius_plot=False,
    )


def _fault(model: LifeDistribution, specimens: Specimens, study: Study[Any]) -> Finding | None:
    if (column := model.harmless_stress) is not None:
        if column == specimens.temperature_column:
            return finding("not_accelerated.temperature", "blocking")
        return finding("not_accelerated.stress", "blocking", stress=specimens.names[column])
    # The report also gives the life 10 K above service.
    in_use_c = (study.service_c or 0.0, *study.profile_ends_c)
    if not all(0 < model.estimate_h(at_c) < math.inf for at_c in (*in_use_c, max(in_use_c) + 10)):
        reason = "no_maximum" if model.fit.distribution.logarithmic else "negative_life"
        return finding(f"not_estimable.lifetimes.{reason}", "blocking")
    return None


def _at_service_level(analysis: Analysis) -> Measurements | None:
    study, fit = analysis.study, analysis.model.fit
    stress = SecondStress.of(study) if isinstance(study.table, Measurements) else None
    if stress is None or not fit.distribution.logarithmic:
        return None
    coefficient = float(fit.coefficients()[0][1 + analysis.specimens.names.index(stress.name)])
    return stress.at_service_level(study.table, coefficient * stress.spread)


def _of_temperature(analysis: Analysis) -> dict[str, Any]:
    """The fields of a Fit that exist only where temperature is a stress."""
    column, sample, fit = analysis.specimens.temperature_column, analysis.specimens.sample, analysis.model.fit
    if column is None or not analysis.specimens.stresses:
        return {}
    has_energy = analysis.specimens.stresses[column].law.thermal and fit.distribution.logarithmic
    ovens_c = np.unique(sample.stress[:, column])
    if len(ovens_c) > level_tests.MOST_LEVELS:
        ovens_c = ovens_c[np.linspace(0, len(ovens_c) - 1, level_tests.MOST_LEVELS).round().astype(int)]
    return {
        "slope_k": float(fit.coefficients()[0][1 + column]) if has_energy else None,
        "ovens": [Oven(oven_c) for oven_c in ovens_c.tolist()],
        "coolest_ageing_c": float(sample.stress[sample.failed, column].min()),
    }


def _tests(analysis: Analysis) -> dict[str, Test]:
    fit, column, aside = analysis.model.fit, analysis.specimens.temperature_column, analysis.study.is_refit
    if not analysis.specimens.stresses:
        return {}
    simulate_below = level_tests.COULD_BLOCK_P if aside else 1.0
    tests = {
        "equal_shape": level_tests.equal_shape(fit, simulate_below),
        "equal_shape_wald": None if aside else level_tests.equal_shape_wald(fit),
        "lack_of_fit": level_tests.lack_of_fit(fit, simulate_below),
        "curvature": None if aside or column is None else level_tests.bend(fit, column),
    }
    return {name: Test(test.statistic, test.df, test.p_value) for name, test in tests.items() if test}


def _outliers(study: Study[Any], specimens: Specimens) -> Iterator[Finding]:
    if study.is_refit or specimens.source != "recorded":
        return
    sample, sheet = specimens.sample, as_sample(study.table, specimens.names)
    for outlier in find_outliers(sample, specimens.stresses):
        level = sample.stress[outlier.row]
        same = (sheet.start_h == sample.start_h[outlier.row]) & (sheet.end_h == sample.end_h[outlier.row])
        yield finding(
            "outlier.lifetime",
            "warning",
            rows=study.table.take(same & (sheet.stress == level).all(axis=1)).row_names()[:_MOST_ROWS_NAMED],
            level=specimens.label(level),
            time_h=outlier.time_h,
            expected_h=outlier.expected_h,
        )


def _cautions(analysis: Analysis) -> Iterator[Finding]:
    study, fit = analysis.study, analysis.model.fit
    if analysis.percentiles[round(study.percentile, 9)].lower_h == 0:
        yield finding("open_bound.lifetimes", "warning", confidence=study.confidence)
    elif fit.sample.failures < _FEW_FAILURES:
        yield finding("few_failures", "warning", failures=fit.sample.failures)
    if study.spec.bounds != "calibrated" and fit.sample.failures < level_tests.MANY_FAILURES:
        yield finding("optimistic_bounds", "note", bounds=study.spec.bounds, failures=fit.sample.failures)
    best = next(
        row for row in analysis.distributions if row["distribution"] != "normal" or row["aic"] == fit.aic
    )
    if fit.aic > best["aic"] + 10:
        values = {"named": fit.distribution.name, "best": best["distribution"], "best_h": best["estimate_h"]}
        yield finding("poor_distribution", "warning", **values)
