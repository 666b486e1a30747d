"""The test of whether lots differ, for each kind of data."""

import math
from dataclasses import replace
from typing import Any

import numpy as np
from scipy.special import chdtrc, softmax, xlogy

from elastolife.assessment.lots.rows import lots_in, of_lots
from elastolife.assessment.methods.arrhenius.from_times import at_level, own_level
from elastolife.assessment.methods.life_distribution.assumptions import demonstration_of, is_demonstration
from elastolife.assessment.methods.life_distribution.specimens import Specimens
from elastolife.assessment.methods.shared import joint_fits
from elastolife.assessment.methods.shared.second_stress import SecondStress
from elastolife.assessment.study import Study
from elastolife.data.tables import Lifetimes, Measurements, Rates
from elastolife.models.life import NotEstimable, kelvin
from elastolife.models.lifetimes import model
from elastolife.models.lifetimes.fit import fit_distribution
from elastolife.models.lifetimes.laws import LAWS, Stress
from elastolife.models.paths import lots
from elastolife.models.paths.model import compare_paths
from elastolife.models.regression import Test, added_terms, independent_columns

_LEAST_DF = 2


def lots_differ(study: Study[Any]) -> Test | None:
    """None where the data allow no test. The lots are then not pooled."""
    try:
        if is_demonstration(study):
            return _in_failures(study)
        if isinstance(study.table, Measurements):
            return _in_readings(study)
        return _in_lifetimes(study) if isinstance(study.table, Lifetimes) else _in_oven_times(study)
    except NotEstimable:
        return None


def _in_readings(study: Study[Measurements]) -> Test | None:
    """Along the path that fits best, whichever method the plan names."""
    first, *others = lots_in(study.table)
    stress = SecondStress.of(study)
    if stress and stress.obstacle(study.table):
        return None
    marked = replace(of_lots(study, [first]), all_lots=study.table)
    data = joint_fits.prepared(marked, study.spec.random_effect, least_ovens=1)
    best = next((fit for fit in compare_paths(data, study.spec.path).fits if fit.has_maximum), None)
    return lots.lots_differ(best, len(others)) if best else None


def _in_oven_times(study: Study[Any]) -> Test | None:
    """Analysis of covariance on one point for each lot and oven. Each oven has a level of its own."""
    table = study.table
    if isinstance(table, Rates):
        log_time = -np.log(table.rate_per_h)
    else:
        table = at_level(table, own_level(study))
        table = table.take(~table.is_limit)
        log_time = np.log(table.time_h)
    if lots_in(table) != lots_in(study.table):
        return None
    lot = np.unique(table.lot, return_inverse=True)[1]
    points, point = np.unique(table.temperature_c + 1j * lot, return_inverse=True)
    means = np.bincount(point, log_time) / np.bincount(point)
    ovens = np.equal.outer(points.real, np.unique(points.real)).astype(float)
    rates = np.equal.outer(points.imag, np.unique(lot)[1:]).astype(float)
    inverse = 1 / kelvin(points.real)
    added = independent_columns(ovens, np.column_stack([rates, rates * (inverse - inverse.mean())[:, None]]))
    if len(means) - ovens.shape[1] - added.shape[1] < _LEAST_DF:
        added = independent_columns(ovens, rates)
    return added_terms(ovens, added, means) if added.size else None


def _in_lifetimes(study: Study[Lifetimes]) -> Test:
    """Likelihood ratio against a fit for each lot or, where a lot is too small for one, a scale for each."""
    whole = Specimens.of(study)
    together = model.choose(model.fit_candidates(whole.sample, whole.stresses), study.spec.distribution)[0]
    samples = [Specimens.of(of_lots(study, [lot])).sample for lot in lots_in(study.table)]
    try:
        fits = [fit_distribution(each, together.distribution, whole.stresses) for each in samples]
    except NotEstimable:
        marks = np.repeat(np.eye(len(samples))[:, 1:], [len(each.count) for each in samples], axis=0)
        columns = {
            name: np.concatenate([getattr(each, name) for each in samples])
            for name in ("start_h", "end_h", "count")
        }
        stress = np.column_stack(
            [np.vstack([each.stress[:, : len(whole.stresses)] for each in samples]), marks]
        )
        stresses = [*whole.stresses, *[Stress(LAWS["exponential"])] * marks.shape[1]]
        fits = [
            fit_distribution(replace(whole.sample, **columns, stress=stress), together.distribution, stresses)
        ]
    gain = sum(fit.log_likelihood for fit in fits) - together.log_likelihood
    return _chi_square(2 * gain, sum(fit.parameter_count for fit in fits) - together.parameter_count)


def _in_failures(study: Study[Any]) -> Test | None:
    """With the shape assumed, like lots share the failures in proportion to their exposure."""
    tests = [demonstration_of(of_lots(study, [lot])) for lot in lots_in(study.table)]
    failures = np.array([each.sample.failures for each in tests])
    log_exposures = [each.log_exposure(each.sample.start_h) for each in tests]
    if not all(map(math.isfinite, log_exposures)):
        return None
    expected = np.maximum(failures.sum() * softmax(log_exposures), 1e-300)
    return _chi_square(2 * float(xlogy(failures, failures / expected).sum()), len(tests) - 1)


def _chi_square(statistic: float, df: int) -> Test:
    return Test(max(statistic, 0.0), df, float(chdtrc(df, max(statistic, 0.0))))
