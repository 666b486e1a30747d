"""What each oven was seen to do, read from the rows alone with no fitted curve."""

import math
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np
from scipy.special import ndtri

from elastolife.assessment.methods.arrhenius.from_times import at_level, own_level
from elastolife.assessment.readings import aged, ageing_sign, condensed, initial_value, withdrawals
from elastolife.assessment.study import Fit, Study
from elastolife.data.tables import Lifetimes, Measurements, ThresholdTimes
from elastolife.models.assured.survival import (
    first_past_h,
    last_inside_h,
    survivors_h,
    time_to_h,
    tolerance_factor,
)
from elastolife.models.life import Floats
from elastolife.models.withdrawals import Withdrawals, noise_of_a_mean

_SAME_K = 0.05
_NOISES = 3
"""A change sets a pace only beyond this many standard errors of a mean, and half of them are taken off it."""
_LEAST_PROGRESS = 0.1
"""Of the way to the limit. Less may be the sheet's own level."""


@dataclass(frozen=True)
class OvenRecord:
    temperature_c: float
    ran_h: float | None = None
    reached: bool = True
    past_h: float | None = None
    """The withdrawal from which on the readings were past the limit."""
    survived_h: float = 0.0
    """At the plan's percentile and confidence."""
    paced_h: float | None = None
    """When it will reach the limit, if it goes on along the course of the coolest oven that has."""


def oven_records(study: Study[Any], fit: Fit) -> list[OvenRecord]:
    """Coolest first."""
    if isinstance(study.table, Measurements):
        return _of_readings(study, fit)
    if isinstance(study.table, Lifetimes):
        return _of_lifetimes(study, fit)
    if isinstance(study.table, ThresholdTimes):
        rows = at_level(study.table, own_level(study))
        return [
            OvenRecord(oven_c, float(oven.time_h.max()), not oven.is_limit.all())
            for oven_c in rows.ovens_c()
            for oven in [rows.take(rows.temperature_c == oven_c)]
        ]
    return [OvenRecord(oven_c) for oven_c in study.table.ovens_c()]


def survived_as_hot(records: list[OvenRecord], service_c: float) -> OvenRecord | None:
    """The oven at or above `service_c` that survived longest, unless a cooler one failed sooner."""
    best, failed_h = None, math.inf
    for each in records:
        is_hot = each.temperature_c >= service_c - _SAME_K
        if is_hot and (best.survived_h if best else 0.0) < each.survived_h <= failed_h:
            best = each
        if each.reached:
            failed_h = min(failed_h, each.survived_h)
    return best


def _of_readings(study: Study[Measurements], fit: Fit) -> list[OvenRecord]:
    cells, initial = withdrawals(study.table), initial_value(study)
    initial = fit.parameters.get("initial") if initial is None else initial
    if not len(cells.mean) or (initial is None and study.limit.measure != "level"):
        return []
    deviation, df = _scatter(cells, aged(condensed(study.table)).value)
    unaged = int((study.table.time_h == 0).sum())
    room, sure_room = np.full((2, len(cells.mean)), np.inf)
    for sign in study.limit.signs:
        level = study.limit.threshold(initial or 0.0, sign)
        # A limit that is counted from the unaged mean shares its error.
        follows = study.limit.threshold((initial or 0.0) + 1e-6, sign) / 1e-6 - level / 1e-6
        variance = 1 / cells.count + (follows**2 / unaged if unaged else 0.0)
        factor = tolerance_factor(variance, df, study.percentile, study.confidence) if df else np.inf
        inside = sign * (level - cells.mean)
        room = np.minimum(room, inside + ndtri(study.percentile) * deviation)
        sure_room = np.minimum(sure_room, inside - factor * deviation if df else -np.inf)
    records = []
    for oven_c in np.unique(cells.temperature_c).tolist():
        here = cells.temperature_c == oven_c
        time_h = cells.time_h[here]
        past_h, survived_h = first_past_h(time_h, room[here]), last_inside_h(time_h, sure_room[here])
        records.append(OvenRecord(oven_c, float(time_h[-1]), past_h is not None, past_h, survived_h))
    return records if initial is None else _with_paces(study, records, cells, initial)


def _with_paces(
    study: Study[Measurements], records: list[OvenRecord], cells: Withdrawals, initial: float
) -> list[OvenRecord]:
    sign = ageing_sign(study)
    reach = study.limit.threshold(initial, sign) - initial
    first = next((index for index, each in enumerate(records) if each.reached), 0)
    if not first or sign * reach <= 0:
        return records
    noise = _NOISES * noise_of_a_mean(cells, aged(condensed(study.table)).value) / abs(reach)
    hot_h, hot = cells.at(records[first].temperature_c)
    hot_to_h = partial(time_to_h, hot_h, (hot - initial) / reach)

    def paced(record: OvenRecord) -> OvenRecord:
        time_h, mean = cells.at(record.temperature_c)
        if (progress := (mean[-1] - initial) / reach) - noise < _LEAST_PROGRESS:
            return record
        return replace(record, paced_h=time_h[-1] * hot_to_h(1.0) / hot_to_h(progress - noise / 2))

    return [*map(paced, records[:first]), *records[first:]]


def _scatter(cells: Withdrawals, value: Floats) -> tuple[float, float]:
    """The standard deviation of one reading, and its degrees of freedom; 0 where nothing measures it.

    With no replicates it comes from how the means zigzag, and such differences overlap.
    """
    if (df := len(value) - len(cells.count)) > 0:
        residual = value - cells.mean[cells.index]
        return math.sqrt(residual @ residual / df), df
    steps = int(np.maximum(np.unique(cells.temperature_c, return_counts=True)[1] - 2, 0).sum())
    return noise_of_a_mean(cells, value), max(steps / 2, min(steps, 1))


def _of_lifetimes(study: Study[Lifetimes], fit: Fit) -> list[OvenRecord]:
    """Survivors count only where every other stress was at least as high as in service.

    An oven has reached the percentile once half as many have failed as it stands for: one early failure in a
    cool oven says little of the median there. If no oven has come so far, any failure counts. So it does
    where the ovens lie off the line, since an early failure may be why they do.
    """
    table = study.table
    as_harsh = np.ones(len(table), dtype=bool)
    for name, level in study.service_stresses.items():
        as_harsh &= table.stresses.get(name, level) >= level
    failed, count = np.isfinite(table.end_h), table.count.astype(np.float64)
    all_c, oven = np.unique(table.temperature_c, return_inverse=True)
    failed_share = np.bincount(oven, count * failed) / np.maximum(np.bincount(oven, count), 1)
    is_on_line = all(each.code != "lack_of_fit" for each in fit.findings)
    reached = (failed_share >= study.percentile / 2) & is_on_line
    reached_c = all_c[reached if reached.any() else failed_share > 0].tolist()
    # Where nearly every specimen has a temperature of its own, the fit names a few that stand for them all.
    ovens_c = {each.temperature_c for each in fit.ovens} or {*all_c.tolist()}
    records = []
    for oven_c in sorted(ovens_c | {*reached_c[:1]}):
        here = table.temperature_c == oven_c
        rows, ran_h = here & as_harsh, np.where(failed, table.end_h, table.start_h)[here].max()
        survived_h = survivors_h(
            table.start_h[rows], table.end_h[rows], count[rows], study.percentile, study.confidence
        )
        records.append(OvenRecord(oven_c, float(ran_h), oven_c in reached_c, None, survived_h))
    return records
