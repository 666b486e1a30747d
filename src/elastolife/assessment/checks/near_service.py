"""Rows at or near the service temperature are real-time evidence, even where the plan excludes them."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from elastolife.assessment.checks.field_results import earliest_h, missed_bound_h
from elastolife.assessment.checks.screening import LEAST_AGEING
from elastolife.assessment.findings import Finding, Severity, finding
from elastolife.assessment.inputs import Data
from elastolife.assessment.lots.rows import lots_in
from elastolife.assessment.methods import run
from elastolife.assessment.methods.arrhenius.from_times import at_level, own_level
from elastolife.assessment.methods.first_order import rates_extent
from elastolife.assessment.readings import aged, ageing_sign, condensed, initial_value, withdrawals
from elastolife.assessment.study import Fit, Study
from elastolife.data.tables import Lifetimes, Measurements, Rates, Table, ThresholdTimes
from elastolife.models.life import Floats
from elastolife.models.withdrawals import noise_of_a_mean
from elastolife.plan.criterion import Criterion
from elastolife.problems import InputError

NEAR_K = 10
"""An oven counts as near service up to this far above it, and at any cooler temperature."""
_NOISES = 3
"""A change counts only beyond this many standard errors of a mean, and half of them are taken off it."""
_WRONG_WAY = 0.2
"""Of the change that fails: a move this large away from the limit is another process, not a small drift."""


def check(method: str, study: Study[Any], fit: Fit, whole: Table, severity: Severity) -> Iterator[Finding]:
    """`whole` holds the excluded rows too. `severity` is that of a contradiction under the plan's rule."""
    if study.service_c is None:
        return
    near_c = max(study.profile_ends_c, default=study.service_c) + NEAR_K
    for oven_c in (each for each in whole.ovens_c() if each <= near_c):
        rows = whole.take(whole.temperature_c == oven_c)
        if isinstance(rows, Measurements):
            found = _of_readings(method, study, fit, rows, severity)
        elif isinstance(rows, ThresholdTimes) and not len(at_level(rows, own_level(study))):
            found = _of_other_level(method, study, fit, rows, severity)
        elif oven_c in study.excluded.ovens_c() and (time_h := _time_to_limit_h(study, rows)):
            found = _held(_median_fit(method, study, fit, study.criterion), study, oven_c, time_h, severity)
        else:
            found = None
        if found:
            yield found


def _of_readings(
    method: str, study: Study[Measurements], fit: Fit, rows: Measurements, severity: Severity
) -> Finding | None:
    initial, oven_c = initial_value(study), float(rows.temperature_c[0])
    if initial is None and (initial := fit.parameters.get("initial")) is None:
        return None
    sign = ageing_sign(study)
    reach = abs(study.limit.threshold(initial, sign) - initial)
    noise = _NOISES * noise_of_a_mean(withdrawals(study.table), aged(condensed(study.table)).value)
    time_h, median = _medians(rows)
    change = sign * (median - initial)
    if len(study.table.ovens_c()) > 1 and -change[-2:].mean() > max(noise, _WRONG_WAY * reach):
        values = {"oven_c": oven_c, "time_h": time_h[-1], "value": median[-1], "initial": initial}
        return finding("service_contradiction.wrong_way", severity, **values)

    left_out_h = study.excluded.time_h[study.excluded.temperature_c == oven_c]
    is_left_out = bool(len(left_out_h)) & (left_out_h.min(initial=np.inf) <= time_h)
    sure = np.flatnonzero(is_left_out & (change - noise > LEAST_AGEING * reach))
    # The first sure change and the largest: between them lies the one that is furthest ahead of the curve.
    for index in dict.fromkeys([sure[0], sure[np.argmax(change[sure])]] if len(sure) else []):
        level = initial + sign * min(float(change[index]) - noise / 2, reach)
        to_level = _median_fit(
            method, study, fit, Criterion("increase" if sign > 0 else "decrease", "level", level)
        )
        if found := _held(to_level, study, oven_c, float(time_h[index]), severity, float(median[index])):
            return found
    return None


def _of_other_level(
    method: str, study: Study[ThresholdTimes], fit: Fit, rows: ThresholdTimes, severity: Severity
) -> Finding | None:
    """For an oven with no time to the criterion: its latest other level, against the fit to that level."""
    rows = rows.take(~rows.is_limit)
    if not len(rows) or rows.level is None:
        return None
    oven_c, level = float(rows.temperature_c[0]), float(rows.level[rows.time_h.argmax()])
    time_h = float(np.median(at_level(rows, level).time_h))
    others = study.only(oven.temperature_c for oven in fit.ovens)
    to_level = _median_fit(method, others, fit, study.limit.at_level(level))
    if not _held(to_level, study, oven_c, time_h, severity):
        return None
    return finding("service_contradiction.other_level", severity, oven_c=oven_c, level=level, time_h=time_h)


def _medians(rows: Measurements) -> tuple[Floats, Floats]:
    """Of each withdrawal, so that one faulty specimen that was rightly excluded contradicts nothing."""
    rows = aged(condensed(rows))
    time_h = np.unique(rows.time_h)
    return time_h, np.array([np.median(rows.value[rows.time_h == each]) for each in time_h])


def _time_to_limit_h(study: Study[Any], rows: Table) -> float | None:
    """One oven's median time to the limit, or None if half of its rows had not reached it."""
    if isinstance(rows, Rates):
        times_h = rates_extent(study) / rows.rate_per_h
    elif isinstance(rows, ThresholdTimes):
        rows = at_level(rows, own_level(study))
        times_h = np.where(rows.is_limit, np.inf, rows.time_h)
    else:
        assert isinstance(rows, Lifetimes)
        at_service = np.ones(len(rows), dtype=bool)
        for name, level in study.service_stresses.items():
            at_service &= np.isclose(rows.stresses.get(name, level), level)
        order = np.argsort(rows.end_h[at_service])
        failed = np.cumsum(rows.count[at_service][order])
        times_h = rows.end_h[at_service][order][failed > failed[-1:] / 2][:1]
    return median_h if len(times_h) and math.isfinite(median_h := float(np.median(times_h))) else None


def _median_fit(method: str, study: Study[Any], fit: Fit, criterion: Criterion | None) -> Fit:
    if criterion == study.criterion and study.percentile == 0.5:
        return fit
    try:
        return run(method, replace(study.as_refit(**fit.settled), criterion=criterion, percentile=0.5))
    except InputError:
        return Fit()


def _held(
    fit: Fit, study: Study[Any], oven_c: float, time_h: float, severity: Severity, value: float | None = None
) -> Finding | None:
    if least_h := missed_bound_h(fit, oven_c, time_h, study):
        return finding("service_contradiction.bound", severity, oven_c=oven_c, time_h=time_h, least_h=least_h)
    if fit.model is None or not fit.holds_at(oven_c):
        return None
    predicted_h = fit.model.estimate_h(oven_c)
    if time_h >= min(earliest_h(fit, oven_c, study.confidence), predicted_h / 2):
        return None
    variant = "excluded_time" if value is None else "excluded_readings"
    values = {"oven_c": oven_c, "time_h": time_h, "value": value, "predicted_h": predicted_h}
    return finding(f"service_contradiction.{variant}", severity, **values)


def own_rows(study: Study[Any], data: Data) -> Table:
    """With the excluded ones, but none of another lot, and no readings at a stress above service."""
    table = data.table
    keep = np.ones(len(table), dtype=bool)
    if table.lot is not None:
        keep &= np.isin(table.lot, lots_in(study.table)) | ~np.isin(
            table.lot, lots_in(table.take(data.exclusion < 0))
        )
    for name, level in table.stresses.items() if isinstance(table, Measurements) else ():
        keep &= ~(level > study.service_stresses[name])
    return table.take(keep)
