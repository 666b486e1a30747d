"""Findings that do not depend on the method: on the readings themselves, and on the extrapolation."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from elastolife.assessment.findings import Finding, finding
from elastolife.assessment.readings import (
    aged,
    ageing_sign,
    condensed,
    initial_value,
    replicates,
    withdrawals,
)
from elastolife.assessment.study import Fit, Study
from elastolife.data.tables import Measurements
from elastolife.models.life import GAS_CONSTANT, Bounded
from elastolife.models.withdrawals import Withdrawals, far_readings, noise_of_a_mean, spikes, turns_back

LONG_EXTRAPOLATION_K = 40
USUAL_ENERGY_KJ_MOL = (40, 160)
LEAST_AGEING = 0.05
"""Of the way to the limit."""
_MOST_NAMED = 8


def energy_kj_mol(fit: Fit) -> float | None:
    return fit.slope_k and fit.slope_k * GAS_CONSTANT / 1000


def extrapolation_k(study: Study[Any], fit: Fit) -> float | None:
    """How far the service temperature lies below the coolest oven that shows ageing."""
    if not fit.ovens or study.service_c is None:
        return None
    coolest_c = _coolest_ageing_c(study, fit) if fit.coolest_ageing_c is None else fit.coolest_ageing_c
    return round(coolest_c - study.service_c, 6)


def _coolest_ageing_c(study: Study[Any], fit: Fit) -> float:
    """Controls kept at room temperature get a rate from noise alone, and are no nearer test of service."""
    ovens_c = [oven.temperature_c for oven in fit.ovens]
    if not isinstance(study.table, Measurements) or (initial := initial_value(study)) is None:
        return ovens_c[0]
    cells, sign = withdrawals(study.table), ageing_sign(study)
    least = max(
        2 * noise_of_a_mean(cells, aged(condensed(study.table)).value),
        LEAST_AGEING * abs(study.limit.threshold(initial, sign) - initial),
    )
    read_c = (c for c in ovens_c if c in cells.temperature_c)
    moved = (c for c in read_c if sign * (cells.at(c)[1][-2:].mean() - initial) > least)
    return next(moved, ovens_c[0])


def of_life(
    study: Study[Any], fit: Fit, life: Bounded | None, hottest_service_c: float | None
) -> Iterator[Finding]:
    codes = {each.code for each in fit.findings}
    if life and life.lower_h is None and "no_bounds" not in codes:
        is_few = len(fit.ovens) < 3 and fit.only_at_c is None
        reason = "assumed" if "assumed_acceleration" in codes else "few" if is_few else "no_scatter"
        yield finding(f"no_bounds.{reason}", "warning")
    if (
        (gap_k := extrapolation_k(study, fit)) is not None
        and study.service_c is not None
        and fit.only_at_c is None
    ):
        if gap_k > LONG_EXTRAPOLATION_K:
            values = {"gap_k": gap_k, "coolest_c": study.service_c + gap_k}
            key = "long_extrapolation.demonstration" if fit.assured else "long_extrapolation"
            yield finding(key, "warning", nearer_c=study.service_c + LONG_EXTRAPOLATION_K, **values)
        if hottest_service_c is not None and hottest_service_c > fit.ovens[-1].temperature_c:
            values = {"service_c": hottest_service_c, "hottest_c": fit.ovens[-1].temperature_c}
            yield finding("service_above_ovens", "warning", **values)
    energy = energy_kj_mol(fit)
    if energy is not None and not USUAL_ENERGY_KJ_MOL[0] <= energy <= USUAL_ENERGY_KJ_MOL[1]:
        if study.spec.assume and energy > USUAL_ENERGY_KJ_MOL[1] and (fit.assured or study.rule == "assured"):
            # Here it counts whole, and no bound or margin stands against it.
            yield finding("high_assumed_energy", "warning", kj_mol=energy)
        else:
            yield finding("unusual_activation_energy", "note", kj_mol=energy)


def beyond_readings(fit: Fit, shown_h: float | None) -> Iterator[Finding]:
    """In a real-time study a collapse can come after the last reading, and no curve foretells it."""
    if fit.cap_h is not None and shown_h and shown_h > (last_h := fit.parameters["covered_h"]) * (1 + 1e-9):
        yield finding("beyond_last_reading", "warning", covered_h=last_h, shown_h=shown_h)


def outliers(table: Measurements) -> Iterator[Finding]:
    """Readings far from their replicates, whether the scatter is constant or in proportion."""
    cells = Withdrawals.of(replicates(table).astype(float), table.time_h, table.value)
    far = far_readings(cells, table.value)
    if table.value.min() > 0:
        far &= far_readings(cells, np.log(table.value))
    if far.any():
        named = table.take(np.flatnonzero(far)[:_MOST_NAMED])
        yield finding("outlier.replicates", "warning", rows=named.row_names(), values=named.value.tolist())


def lone_outliers(study: Study[Measurements]) -> Iterator[Finding]:
    """With no replicates to go by, a reading is held against the withdrawals before and after it."""
    rows, cells = aged(condensed(study.table)), withdrawals(study.table)
    if not len(rows) or not rows.row.any() or rows.stresses or rows.medium is not None:
        return
    initial = initial_value(study)
    start = float(cells.mean[0]) if initial is None else initial
    reach = abs(study.limit.threshold(start, ageing_sign(study)) - start)
    if (far := spikes(cells, max(5 * noise_of_a_mean(cells, rows.value), reach / 4))).any():
        named = rows.take(np.flatnonzero(far)[:_MOST_NAMED])
        yield finding("outlier.neighbours", "warning", rows=named.row_names(), values=named.value.tolist())


def other_limit(study: Study[Measurements]) -> Iterator[Finding]:
    """With two limits, a curve that runs one way cannot time a failure on the other side."""
    initial = initial_value(study)
    if len(study.limit.signs) == 1 or (initial is None and study.limit.measure != "level"):
        return
    cells, sign = withdrawals(study.table), ageing_sign(study)
    level = study.limit.threshold(initial or 0.0, -sign)
    if ovens_c := np.unique(cells.temperature_c[sign * (cells.mean - level) < 0]).tolist():
        yield finding("other_limit_passed", "blocking", ovens_c=ovens_c, level=level)


def of_criterion(study: Study[Measurements], fit: Fit) -> Iterator[Finding]:
    """What had to be supplied to turn the criterion into a limit for the readings."""
    if study.limit.measure == "level":
        if study.table.scale == "retained" and study.spec.initial is None:
            yield finding("limit_in_percent", "warning", level=study.limit.amount)
    elif fit.model and initial_value(study) is None and (fitted := fit.parameters.get("initial")):
        yield finding("initial_extrapolated", "warning", initial=fitted)


def of_readings(study: Study[Measurements]) -> Iterator[Finding]:
    """How each oven's means stand against the criterion."""
    table, cells, initial = condensed(study.table), withdrawals(study.table), initial_value(study)
    if not len(cells.mean):
        return
    sign = ageing_sign(study)
    start = -sign * float((-sign * cells.mean).max()) if initial is None else initial
    threshold = study.limit.threshold(start, sign)
    if short := [
        oven_c for oven_c in table.ovens_c() if (sign * (cells.at(oven_c)[1] - threshold) < 0).all()
    ]:
        furthest = float((sign * (cells.mean - start)).max() / (abs(threshold - start) or 1))
        variant = "all" if len(short) == len(table.ovens_c()) else "some"
        yield finding(f"threshold_not_reached.{variant}", "warning", ovens_c=short, share=max(furthest, 0.0))

    error = noise_of_a_mean(cells, table.value[table.time_h > 0])
    turning = []
    for oven_c in table.ovens_c():
        time_h, mean = cells.at(oven_c)
        if initial is not None:
            time_h, mean = np.append(0.0, time_h), np.append(initial, mean)
        if turns_back(time_h, mean, error, sign, abs(threshold - start)) is not None:
            turning.append(oven_c)
    if turning:
        yield finding("non_monotonic", "warning", ovens_c=turning)
