"""What `degradation_path` and `superposition` share: both fit the readings of all ovens at once."""

from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

from elastolife.assessment.checks import screening
from elastolife.assessment.findings import Finding, finding, from_test
from elastolife.assessment.methods.shared.joint_readings import readings_of, rows_fitted
from elastolife.assessment.readings import Course, ageing_sign, initial_value, plain_readings
from elastolife.assessment.study import Study
from elastolife.data.tables import Measurements
from elastolife.models.life import Floats, NotEstimable
from elastolife.models.readings.bend import bend, with_bend
from elastolife.models.readings.lack_of_fit import LinearisedFit, lack_of_fit, stray_withdrawal
from elastolife.models.readings.logs import WINDOWS, is_log
from elastolife.models.readings.prepared import PreparedReadings, prepare
from elastolife.models.readings.sample import Limit, Readings, first_of, means
from elastolife.models.readings.specimens import REPEATED, read_labels
from elastolife.models.regression import Test
from elastolife.wording import Text, phrase

Mean = Callable[[float, Floats], Floats]
"""The fitted curve, from a temperature and hours."""


def prepared(study: Study[Measurements], effect: Any = "auto", *, least_ovens: int = 2) -> PreparedReadings:
    """The rows and the criterion in the terms of the numerics."""
    readings, initial = readings_of(study), initial_value(study)
    if len(readings.ovens_c) < least_ovens:
        raise NotEstimable("one_temperature")
    sign = ageing_sign(study) if initial is None else Course.of(study).sign
    limit = Limit(sign, study.limit.measure, study.limit.toward(sign).amount, initial)
    return prepare(readings, limit, effect, least_ovens=least_ovens)


def oven_means(readings: Readings, oven_c: float) -> tuple[Floats, Floats]:
    """One oven's withdrawal times and means."""
    oven = readings.only(readings.aged & (readings.temperature_c == oven_c))
    withdrawal = oven.withdrawals()
    return oven.time_h[first_of(withdrawal)], means(withdrawal, oven.value)


def ageing_ovens_c(data: PreparedReadings, mean: Mean, start: float) -> list[float]:
    """The ovens whose last readings have moved toward the limit by more than the scatter."""
    courses = {float(oven_c): oven_means(data.readings, oven_c) for oven_c in data.readings.ovens_c}
    off_curve = np.concatenate(
        [values - mean(oven_c, time_h) for oven_c, (time_h, values) in courses.items()]
    )
    least = max(
        2 * float(np.sqrt(np.mean(off_curve**2))),
        screening.LEAST_AGEING * abs(data.limit.level(start) - start),
    )
    return [
        oven_c for oven_c, (_, values) in courses.items() if data.sign * (values[-2:].mean() - start) > least
    ]


def tests_of_fit(
    data: PreparedReadings, curves: LinearisedFit, *, free_shape: bool, straight: bool = True
) -> dict[str, Test]:
    """A bend toward shorter life has its own finding, which cuts the shown life; it is not counted twice."""
    curvature = bend(curves) if straight else None
    if curvature and curvature.p_value < 0.05:
        curves = with_bend(curves)
    tests = {
        "lack_of_fit": lack_of_fit(curves, free_shape=free_shape, logged=data.logged),
        "curvature": curvature,
    }
    return {name: test for name, test in tests.items() if test}


def findings_of_fit(
    study: Study[Measurements],
    data: PreparedReadings,
    curves: LinearisedFit,
    tests: dict[str, Test],
    method: str,
) -> Iterator[Finding]:
    yield from from_test(f"lack_of_fit.{method}", tests.get("lack_of_fit"))
    yield from screening.other_limit(study)
    if study.is_refit:
        return
    if "lack_of_fit" not in tests:
        yield finding("fit_not_checked" + ".real_time" * (len(data.readings.ovens_c) == 1), "note")
    if data.logged:
        values = {"readings": len(study.table), "specimens": data.specimen_count, "windows": WINDOWS}
        yield finding("logged_readings", "note", **values)
    elif data.labels == "counters" and data.effect != "specimen":
        yield finding("specimen_labels.counters", "note")
    elif data.labels == "specimens_by_evidence" and study.spec.random_effect == "auto":
        yield finding("specimen_labels.specimens", "note")
    stray = stray_withdrawal(curves)
    if stray is not None and not any(screening.outliers(study.table)):
        yield _stray(study, curves, stray)


def shared_error(data: PreparedReadings) -> Text:
    """How the readings were taken to hang together."""
    withdrawals = int(data.readings.withdrawals().max()) + 1
    return phrase(f"random_effect.{data.effect}", specimens=data.specimen_count, withdrawals=withdrawals)


def _stray(study: Study[Measurements], curves: LinearisedFit, withdrawal: int) -> Finding:
    table = rows_fitted(study)
    point = int(np.argmax(curves.cells.withdrawal == withdrawal))
    oven_c, time_h = float(curves.cells.temperature_c[point]), float(curves.cells.time_h[point])
    here = (table.time_h == time_h) & ((table.temperature_c == oven_c) | (time_h == 0))
    readings = readings_of(study)
    if time_h and readings.covariates is not None:
        here &= (readings.covariates == curves.cells.covariates[point]).all(axis=1)
    values = {"oven_c": oven_c, "time_h": time_h, "rows": [*dict.fromkeys(table.take(here).row_names())][:10]}
    return finding("outlier.withdrawal" if time_h else "outlier.unaged", "warning", **values)


def repeated_specimens(table: Measurements) -> Iterator[Finding]:
    """For a regression on withdrawal means, which takes them to be independent."""
    readings = plain_readings(table)
    if is_log(readings) or read_labels(readings) in REPEATED:
        yield finding("repeated_specimens", "warning")
