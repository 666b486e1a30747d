"""A master curve in words, figures and tables."""

import math
from collections.abc import Iterator
from functools import partial

import numpy as np

from elastolife.assessment.exhibits import Axis, Chart, Column, Curve, Exhibit, Grid, Layer, Points, Rule
from elastolife.assessment.methods.shared.joint_charts import few_readings, residuals, service_chart
from elastolife.assessment.methods.shared.joint_fits import shared_error
from elastolife.assessment.methods.shared.reading_charts import readings_chart, value_label
from elastolife.assessment.study import Study
from elastolife.data.tables import Measurements
from elastolife.models.life import Floats
from elastolife.models.superposition.model import Superposition
from elastolife.wording import Formatted, Text, equation, phrase


def summary(model: Superposition) -> Iterator[tuple[Text, Text]]:
    master, law = model.master, model.master.law
    reference_c = float(law.ovens_c[0])
    constants = law.wlf_constants(master.parameters, reference_c)._asdict()
    slope_k = law.activation_temperature_k(master.parameters, reference_c)
    law_in_full = equation(
        f"shift_equation.{law.name}", reference_c=reference_c, slope_k=slope_k, **constants
    )
    yield phrase("master_summary.shift"), law_in_full
    yield phrase("master_summary.curve"), phrase("master_summary.spline", knots=len(master.spline.knots))
    yield phrase("master_summary.grouping"), shared_error(model.data)


def exhibits(study: Study[Measurements], model: Superposition, ageing_c: list[float]) -> list[Exhibit]:
    curves = {oven_c: partial(_where_measured, model, oven_c) for oven_c in study.table.ovens_c()}
    shown = [
        readings_chart(study, curves, [model.limit_value()]),
        _master_chart(study, model),
        service_chart(study, model.data, model.start, model.mean, model.median_to),
        residuals(study, model.data, model.start, model.mean, relative=False),
        _shifts(model, ageing_c),
    ]
    return [each for each in shown if each]


def _where_measured(model: Superposition, oven_c: float, time_h: Floats) -> Floats:
    """The master curve has no shape before its first reading, so none is drawn."""
    return np.where(time_h >= 0.98 * model.span_h(oven_c)[0], model.mean(oven_c, time_h), np.nan)


def _master_chart(study: Study[Measurements], model: Superposition) -> Chart:
    readings, ovens_c = few_readings(model.data), model.master.law.ovens_c.tolist()
    layers: list[Layer] = []
    for series, oven_c in enumerate(ovens_c):
        oven = readings.only(readings.aged & (readings.temperature_c == oven_c))
        factor = math.exp(model.log_acceleration(oven_c) - model.log_acceleration(ovens_c[0]))
        layers.append(Points(factor * oven.time_h, oven.value, Formatted(oven_c, "temp"), series))
    time_h = np.geomspace(*model.span_h(ovens_c[0]), 120)
    layers.append(Curve(time_h, model.mean(ovens_c[0], time_h), phrase("master_summary.curve"), -1))
    layers.append(Rule("y", model.limit_value(), phrase("chart.limit", value=model.limit_value())))
    time_axis = Axis(phrase("chart.reduced_time", reference_c=ovens_c[0]), "log_time")
    return Chart(
        phrase("caption.master", reference_c=ovens_c[0]), time_axis, Axis(value_label(study)), layers
    )


def _shifts(model: Superposition, ageing_c: list[float]) -> Grid:
    ovens_c, own = model.master.law.ovens_c.tolist(), model.own_log_rates(ageing_c)
    factors = {c: math.exp(model.log_acceleration(c) - model.log_acceleration(ovens_c[0])) for c in ovens_c}
    rows = [[c, factor, factor * math.exp(own[c]) if c in own else None] for c, factor in factors.items()]
    columns = [
        Column(phrase("table.oven"), "temp"),
        Column(phrase("table.shift_by_law"), "s3"),
        Column(phrase("table.shift_alone"), "s3"),
    ]
    return Grid(phrase("caption.shifts"), columns, rows)
