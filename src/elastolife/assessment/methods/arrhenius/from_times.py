"""Times to the criterion as the laboratory gives them, at one level of change or at several."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from elastolife.assessment.exhibits import Column, Exhibit, Grid
from elastolife.assessment.findings import Finding, finding
from elastolife.assessment.methods.shared.two_step import fit_given, fit_line, oven_means
from elastolife.assessment.readings import ageing_sign
from elastolife.assessment.study import Fit, Study
from elastolife.data.tables import Measurements, ThresholdTimes
from elastolife.models.arrhenius import GivenSlope, common_slope_k
from elastolife.models.life import Floats, NotEstimable
from elastolife.problems import refusal
from elastolife.wording import Formatted, Text, phrase


def fit(study: Study[ThresholdTimes]) -> Fit:
    if study.table.level is None:
        return _fit_level(study, None)
    chosen = level_of(study)
    fitted = _fit_level(study, chosen)
    if study.is_refit:
        return fitted
    levels = {float(level): _try_level(study, float(level)) for level in np.unique(study.table.level)}
    return replace(
        fitted,
        parameters={**fitted.parameters, "levels": [_as_json(study, *each) for each in levels.items()]},
        exhibits=lambda: [*fitted.exhibits(), _levels_table(study, levels, chosen)],
    )


def level_of(study: Study[ThresholdTimes]) -> float:
    """The level that the criterion picks."""
    assert study.table.level is not None and study.excluded.level is not None
    levels, wanted = np.union1d(study.table.level, study.excluded.level), _levels_meant(study)
    for level in wanted:
        if (close := np.isclose(levels, level, rtol=1e-6)).any():
            return float(levels[close][0])
    if study.is_refit:
        raise NotEstimable("too_few_points")
    raise refusal("no_such_level", study.subject.place("criterion"), level=wanted[0], levels=levels.tolist())


def own_level(study: Study[Any]) -> float | None:
    """The level of a real-time result that stands for the criterion itself, for any kind of data."""
    if isinstance(study.table, ThresholdTimes) and study.table.level is not None:
        return level_of(study)
    if study.criterion and isinstance(study.table, Measurements):
        return study.criterion.toward(ageing_sign(study)).level
    return study.criterion.level if study.criterion else None


def _levels_meant(study: Study[ThresholdTimes]) -> list[float]:
    """The criterion as a level, the likeliest reading first. Falling to 70 is never taken for losing 70 %."""
    criterion, initial = study.limit, study.subject.initial
    if criterion.rise is not None:
        raise refusal("two_limits_need_readings", study.subject.place("criterion"))
    falls = criterion.direction == "decrease"
    is_floor = falls and criterion.measure == "level"
    if criterion.measure == "fraction" or (is_floor and _levels_count_down(study.table)):
        return [criterion.level]
    if not initial:
        if is_floor and not study.is_refit:
            raise refusal("level_needs_initial", study.subject.place("criterion"), level=criterion.level)
        return [criterion.level]
    percent = 100 * abs(criterion.threshold(initial, criterion.signs[0]) / initial - 1)
    return [percent] if falls else [percent, criterion.level]


def _levels_count_down(table: ThresholdTimes) -> bool:
    """Whether the higher levels are reached first, so that they are what is left and not what is lost."""
    assert table.level is not None
    slope = 0.0
    for oven_c in table.ovens_c():
        here = table.temperature_c == oven_c
        slope += float((table.level[here] - table.level[here].mean()) @ np.log(table.time_h[here]))
    return slope < -1e-9


def at_level(table: ThresholdTimes, level: float | None) -> ThresholdTimes:
    return table if table.level is None else table.take(table.level == level)


def _points(table: ThresholdTimes) -> tuple[Floats, Floats]:
    timed = table.take(~table.is_limit)
    return oven_means(timed.temperature_c, np.log(timed.time_h))


def _fit_level(study: Study[ThresholdTimes], level: float | None) -> Fit:
    rows = at_level(study.table, level)
    ovens_c, ln_time = _points(rows)
    if len(ovens_c) == 1 and level is not None and not study.spec.assume:
        fitted = _borrowing(study.table, ovens_c, ln_time)
    else:
        fitted = fit_line(study, ovens_c, ln_time)
    return replace(fitted, findings=[*fitted.findings, *_contradicted_limits(rows, fitted)])


def _borrowing(table: ThresholdTimes, ovens_c: Floats, ln_time: Floats) -> Fit:
    """A level timed in one oven takes the slope that the other levels share."""
    assert table.level is not None
    groups = [_points(at_level(table, level)) for level in np.unique(table.level)]
    slope_k = common_slope_k(groups)
    if slope_k <= 0:
        return Fit(findings=[finding("not_accelerated.temperature", "blocking")])
    return replace(
        fit_given(GivenSlope(slope_k), ovens_c, ln_time),
        coolest_ageing_c=min(float(ovens[0]) for ovens, _ in groups if len(ovens) > 1),
        findings=[finding("no_bounds.borrowed", "warning", oven_c=float(ovens_c[0]))],
    )


def _contradicted_limits(rows: ThresholdTimes, fitted: Fit) -> Iterator[Finding]:
    limits = rows.take(rows.is_limit)
    for oven_c in limits.ovens_c() if fitted.model else ():
        assert fitted.model
        limit_h, line_h = limits.time_h[limits.temperature_c == oven_c].max(), fitted.model.estimate_h(oven_c)
        if line_h < limit_h:
            yield finding("limit_contradicted", "warning", oven_c=oven_c, limit_h=limit_h, line_h=line_h)


def _try_level(study: Study[ThresholdTimes], level: float) -> Fit:
    try:
        return _fit_level(study, level)
    except NotEstimable:
        return Fit()


def _as_json(study: Study[ThresholdTimes], level: float, fitted: Fit) -> dict[str, float | None]:
    assert study.service_c is not None
    life = fitted.model.life(study.service_c, study.confidence) if fitted.model else None
    return {
        "level": level,
        "slope_k": fitted.slope_k,
        "estimate_h": life and life.estimate_h,
        "lower_h": life and life.lower_h,
    }


def _at_least(study: Study[ThresholdTimes], level: float) -> Text | None:
    """What a level that was never reached shows, by the slope of the others."""
    rows = at_level(study.table, level)
    assert study.service_c is not None
    try:
        lives = [
            _borrowing(study.table, np.array([oven_c]), np.array([math.log(time_h)])).model
            for oven_c, time_h in zip(rows.temperature_c, rows.time_h, strict=True)
        ]
    except NotEstimable:
        return None
    if not rows.is_limit.all() or not lives[0]:
        return None
    longest_h = max(model.estimate_h(study.service_c) for model in lives if model)
    return phrase("table.more_than", time=Formatted(longest_h, "floor"))


def _levels_table(study: Study[ThresholdTimes], levels: dict[float, Fit], chosen: float) -> Exhibit:
    rows = []
    for level, fitted in levels.items():
        each = _as_json(study, level, fitted)
        rows.append([level, each["slope_k"], each["estimate_h"] or _at_least(study, level), each["lower_h"]])
    columns = [
        Column(phrase("table.level")),
        Column("B (K)", "f0"),
        Column(phrase("table.estimate"), "life"),
        Column(phrase("table.lower"), "floor"),
    ]
    marked = [index for index, level in enumerate(levels) if level == chosen]
    return Grid(phrase("caption.levels", service_c=study.service_c), columns, rows, marked)
