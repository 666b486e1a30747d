"""The figures that `degradation_path` and `superposition` share."""

import math
from collections.abc import Callable
from contextlib import suppress

import numpy as np

from elastolife.assessment.exhibits import Axis, Band, Chart, Curve, Layer, Points, Rule
from elastolife.assessment.methods.shared.joint_fits import Mean
from elastolife.assessment.methods.shared.reading_charts import residual_chart, value_label
from elastolife.assessment.study import Study
from elastolife.data.tables import Measurements
from elastolife.models.life import LifeModel, NotEstimable
from elastolife.models.readings.prepared import PreparedReadings
from elastolife.models.readings.sample import Limit, Readings, first_of, means
from elastolife.wording import phrase

_SHARES = (0.1, 0.17, 0.3, 0.5, 0.75, 1.0, 1.15, 1.3)
"""Of the way to the limit: the levels at which the band is worked out."""
_MOST_POINTS = 600


def service_chart(
    study: Study[Measurements],
    data: PreparedReadings,
    start: float,
    mean: Mean,
    median_to: Callable[[Limit], LifeModel],
) -> Chart | None:
    """The band holds the bounds on the time to each level, so it meets the limit at the life's own bounds."""
    service_c = study.service_c
    assert service_c is not None
    lives = {}
    for share in _SHARES:
        limit = data.limit if share == 1 else data.limit.part_way(share, start)
        with suppress(NotEstimable):
            lives[limit.level(start)] = median_to(limit).life(service_c, study.confidence)
    if len(lives) < 2:
        return None
    level, estimates_h = data.limit.level(start), [life.estimate_h for life in lives.values()]
    time_h = np.geomspace(min(estimates_h), max(estimates_h), 80)
    layers: list[Layer] = []
    if all(life.lower_h is not None for life in lives.values()):
        low, high = (
            [life.lower_h or 0.0 for life in lives.values()],
            [life.upper_h or math.inf for life in lives.values()],
        )
        layers.append(Band([*lives], low, high, phrase("chart.band", confidence=study.confidence), "y"))
    layers.append(Curve(time_h, mean(service_c, time_h), phrase("chart.predicted"), style="dashed"))
    layers.append(Rule("y", level, phrase("chart.limit", value=level)))
    ends_h = [time_h[0] / 1.5, time_h[-1] * 3]
    if (at_limit := lives.get(level)) and at_limit.lower_h and at_limit.upper_h:
        ends_h += [max(at_limit.lower_h / 3, time_h[0] / 100), min(at_limit.upper_h * 1.5, time_h[-1] * 100)]
    if study.required_h:
        layers.append(Rule("x", study.required_h, phrase("chart.required", required_h=study.required_h)))
        ends_h += [study.required_h / 1.5, study.required_h * 1.5]
    if at_limit:
        layers.append(Points([at_limit.estimate_h], [level], style="key"))
    time_axis = Axis(phrase("chart.service_time"), "log_time", limits=(min(ends_h), max(ends_h)))
    return Chart(
        phrase("caption.service_curve", service_c=service_c),
        time_axis,
        Axis(value_label(study)),
        layers,
        "half",
    )


def few_readings(data: PreparedReadings) -> Readings:
    """The readings or, where they would blacken a figure, their withdrawal means."""
    readings = data.readings
    if len(readings.value) <= _MOST_POINTS:
        return readings
    withdrawal = readings.withdrawals()
    first = first_of(withdrawal)
    return Readings(readings.temperature_c[first], readings.time_h[first], means(withdrawal, readings.value))


def residuals(
    study: Study[Measurements], data: PreparedReadings, start: float, mean: Mean, *, relative: bool
) -> Chart:
    """Against the fitted value, which lays the ovens over one another."""
    readings = few_readings(data)
    readings = readings.only(readings.aged) if relative and start <= 0 else readings
    fitted = np.full(len(readings.value), start)
    for oven_c in readings.ovens_c:
        here = readings.aged & (readings.temperature_c == oven_c)
        fitted[here] = mean(float(oven_c), readings.time_h[here])
    off_curve = 100 * (readings.value / fitted - 1) if relative else readings.value - fitted
    label = phrase("chart.off_curve" if relative else "chart.reading_less_curve")
    temperature_c = np.where(readings.aged, readings.temperature_c, np.nan)
    return residual_chart(temperature_c, fitted, off_curve, Axis(phrase("chart.fitted_value")), label)
