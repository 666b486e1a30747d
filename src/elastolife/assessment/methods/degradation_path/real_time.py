"""A study at the service temperature alone: no Arrhenius law, and little trust past the last reading."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from elastolife.assessment.checks.screening import LEAST_AGEING
from elastolife.assessment.exhibits import Chart, Exhibit, Rule
from elastolife.assessment.findings import finding, from_test
from elastolife.assessment.methods.shared import joint_fits
from elastolife.assessment.methods.shared.reading_charts import readings_chart
from elastolife.assessment.methods.shared.real_time import cap_h, in_real_time
from elastolife.assessment.methods.shared.second_stress import as_in_service
from elastolife.assessment.readings import condensed, initial_value, withdrawals
from elastolife.assessment.study import Fit, Study
from elastolife.data.tables import Measurements
from elastolife.models.life import Floats, NotEstimable
from elastolife.models.paths import checks
from elastolife.models.paths.model import RIVAL_AIC, PathCandidates, PathModel, choose
from elastolife.models.readings.prepared import PreparedReadings
from elastolife.models.straight_trend import StraightTrend, last_lead
from elastolife.wording import Formatted, Text, phrase

_LITTLE_CHANGE = 0.25
"""Of the way to the limit. Readings that have surely moved further are not carried on along a line."""

_PLATEAU_SEEN = 0.5
"""Of the way to a fitted plateau."""


def covered_h(table: Measurements) -> float:
    """Of pooled lots, the time that all of them have reached."""
    rows = table.take(table.time_h > 0)
    lots = [rows] if rows.lot is None else [rows.take(rows.lot == lot) for lot in np.unique(rows.lot)]
    return min(float(each.time_h.max()) for each in lots)


def fit(study: Study[Measurements], fit_path: Callable[[], Fit]) -> Fit:
    try:
        fitted = fit_path()
    except NotEstimable as error:
        reason = "too_few_in_real_time" if error.reason == "too_few_points" else error.reason
        fitted = Fit(findings=[finding(f"not_estimable.{reason}", "blocking")])
    if fitted.model is None:
        fitted = _little_change(study, is_noise=fitted.findings[0].code == "no_trend") or fitted
    has_bound = fitted.model is not None or fitted.lower_h is not None
    is_faster = has_bound and _is_speeding_up(as_in_service(study, fitted))
    capped = in_real_time(fitted, study.table.ovens_c()[0], covered_h(study.table), is_speeding_up=is_faster)
    return replace(
        capped, exhibits=lambda: [*_with_ends(study, list(fitted.exhibits()), capped.cap_h or 0.0)]
    )


def without_unseen_plateau(study: Study[Measurements], data: PreparedReadings, model: PathModel) -> PathModel:
    """No hotter oven shows how the curve ends, so a plateau that is still far off may not lengthen the life.

    A slight wave in the readings is enough to fit one. It is set aside if the life lies past the last reading
    and a path with no plateau is not rejected. It still widens the upper bound.
    """
    best, oven_c, last_h = model.best.fit, float(data.readings.ovens_c[0]), float(data.readings.time_h.max())
    if not best.span or (estimate_h := model.estimate_h(oven_c)) <= last_h:
        return model
    moved = float(best.mean(oven_c, np.array([last_h]))[0]) - best.initial_value
    plain = [each for each in (*model.rivals, *model.others) if not each.fit.surface.path.has_plateau]
    if moved / best.span >= _PLATEAU_SEEN or not plain:
        return model
    other = choose(PathCandidates(tuple(each.fit for each in plain), {}, automatic=True), study.percentile)
    test = joint_fits.tests_of_fit(data, checks.linearised(other.best), free_shape=True).get("lack_of_fit")
    is_rejected = any(each.severity == "blocking" for each in from_test("lack_of_fit.path", test))
    if is_rejected or other.estimate_h(oven_c) >= estimate_h:
        return model
    plateaus = [each for each in (model.best, *model.rivals, *model.others) if each.fit.span]
    return replace(
        model,
        best=other.best,
        rivals=(*other.rivals, *(each for each in plateaus if each.fit.aic <= best.aic + RIVAL_AIC)),
        others=(*other.others, *(each for each in plateaus if each.fit.aic > best.aic + RIVAL_AIC)),
    )


def _is_speeding_up(study: Study[Measurements]) -> bool:
    """One withdrawal cannot bend a fitted curve, and it may be all that is seen of a collapse."""
    cells, initial = withdrawals(study.table), initial_value(study)
    time_h, mean = cells.time_h, cells.mean
    if initial is not None:
        time_h, mean = np.append(0.0, time_h), np.append(initial, mean)
    return any(
        last_lead(time_h, mean, sign) > LEAST_AGEING * abs(study.limit.threshold(mean[0], sign) - mean[0])
        for sign in (study.limit.signs if len(mean) else ())
    )


def _little_change(study: Study[Measurements], *, is_noise: bool) -> Fit | None:
    """Readings that fix no curve because they hardly move have a lower bound still, though no estimate."""
    table, initial, limit = condensed(study.table), initial_value(study), study.limit
    if table.stresses or (initial is None and limit.measure != "level"):
        return None
    means = withdrawals(table).mean
    start = float(means[0]) if initial is None else initial
    for sign in limit.signs:
        reach, moved = sign * (limit.threshold(start, sign) - start), sign * (means - start)
        is_far = moved.max() > _LITTLE_CHANGE * reach and not is_noise
        runs_away = len(limit.signs) == 1 and -moved[-2:].mean() > _LITTLE_CHANGE * reach
        if reach <= 0 or is_far or runs_away:
            return None
    try:
        trend = StraightTrend.through(table.time_h, table.value)
    except NotEstimable:
        return None
    is_measured = bool((table.time_h == 0).any())

    def threshold(sign: int, fitted_start: float) -> float:
        return limit.threshold(fitted_start if is_measured else start, sign)

    most_h = cap_h(covered_h(study.table))
    lower_h = min(
        trend.inside_h(partial(threshold, sign), sign, study.confidence, study.percentile, most_h)
        for sign in limit.signs
    )
    if not lower_h:
        return None
    curves: dict[float, Callable[[Floats], Floats]] = {study.table.ovens_c()[0]: trend.mean}
    summary: list[tuple[Text, Text]] = [(phrase("table.lower"), Formatted(lower_h, "floor"))]
    return Fit(
        lower_h=lower_h,
        single_lower_h=lambda temperature_c, confidence: lower_h / 2,
        parameters={"initial": start, "lower_h": lower_h},
        findings=[finding("little_change", "note")],
        summary=summary,
        exhibits=lambda: [
            readings_chart(study, curves, [limit.threshold(start, sign) for sign in limit.signs])
        ],
    )


def _with_ends(study: Study[Measurements], exhibits: list[Exhibit], most_h: float) -> Iterator[Exhibit]:
    """The figure of the readings also shows how far they may be carried, and how far they need to be."""
    if exhibits and isinstance(first := exhibits[0], Chart):
        rules = [Rule("x", most_h, phrase("real_time.most"), quiet=True)]
        if study.required_h and study.required_h <= 3 * most_h:
            rules.append(Rule("x", study.required_h, phrase("chart.required", required_h=study.required_h)))
        yield replace(first, layers=[*first.layers, *rules])
        yield from exhibits[1:]
