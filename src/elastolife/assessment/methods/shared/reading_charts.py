"""The figures that methods on measurements share: readings with their curves, and residuals."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np

from elastolife.assessment.exhibits import Axis, Chart, Curve, Layer, Points, Rule
from elastolife.assessment.readings import condensed
from elastolife.assessment.study import Study
from elastolife.data.tables import Measurements
from elastolife.models.life import Floats
from elastolife.wording import Formatted, Text, phrase

WIDE_RANGE = 12
"""Ovens whose runs differ by more than this factor are drawn on a logarithmic time axis."""


def value_label(study: Study[Any]) -> Text:
    label = study.subject.label
    return phrase("chart.with_unit", label=label, unit=study.unit) if study.unit else label


def readings_chart(
    study: Study[Measurements],
    curves: Mapping[float, Callable[[Floats], Floats]] | None = None,
    thresholds: Sequence[float] = (),
    until_h: Mapping[float, float] | None = None,
) -> Chart:
    """Every reading, with each oven's curve (a function of hours), drawn on to `until_h` where given."""
    table, excluded, curves = condensed(study.table), condensed(study.excluded), curves or {}
    ovens_c = table.ovens_c()
    ends_h = [float(table.time_h[table.temperature_c == oven].max()) for oven in ovens_c]
    is_log = bool(ends_h) and max(ends_h) > WIDE_RANGE * min(ends_h)
    first_h = float(table.time_h[table.time_h > 0].min()) if ovens_c else 0.0
    layers: list[Layer] = []
    for series, (oven_c, end_h) in enumerate(zip(ovens_c, ends_h, strict=True)):
        rows = table.take(table.temperature_c == oven_c)
        layers.append(Points(rows.time_h, rows.value, Formatted(oven_c, "temp"), series))
        if oven_c in curves:
            time_h = (np.geomspace if is_log else np.linspace)(first_h / (2 if is_log else 4), end_h, 120)
            layers.append(Curve(time_h, curves[oven_c](time_h), series=series))
            if until_h and until_h.get(oven_c, 0) > end_h:
                time_h = np.geomspace(end_h, until_h[oven_c], 30)
                layers.append(Curve(time_h, curves[oven_c](time_h), series=series, style="dashed"))
    if len(unaged := table.take(table.time_h == 0)):
        if is_log:
            layers.append(Rule("y", float(unaged.value.mean()), phrase("chart.unaged_mean"), quiet=True))
        else:
            layers.append(Points(unaged.time_h, unaged.value, phrase("chart.unaged"), -1))
    if len(excluded):
        layers.append(Points(excluded.time_h, excluded.value, phrase("chart.excluded"), -1, "hollow"))
    layers += [Rule("y", value, phrase("chart.limit", value=value)) for value in thresholds]
    return Chart(
        phrase("caption.readings_fitted" if curves else "caption.readings"),
        Axis(phrase("chart.ageing_time"), "log_time" if is_log else "time"),
        Axis(value_label(study)),
        layers,
    )


def residual_chart(temperature_c: Floats, x: Floats, residual: Floats, x_axis: Axis, label: Text) -> Chart:
    """Residuals with each oven in the marker that it has in the chart of readings."""
    layers: list[Layer] = [Rule("y", 0.0)]
    for series, oven_c in enumerate(np.unique(temperature_c[~np.isnan(temperature_c)])):
        here = temperature_c == oven_c
        layers.append(Points(x[here], residual[here], Formatted(float(oven_c), "temp"), series))
    if (unaged := np.isnan(temperature_c)).any():
        layers.append(Points(x[unaged], residual[unaged], phrase("chart.unaged"), -1))
    return Chart(phrase("caption.residuals"), x_axis, Axis(label), layers, "half")
