"""A plot of one property in which every point knows its cell."""

from collections.abc import Sequence
from dataclasses import dataclass
from statistics import fmean

import numpy as np

from elastolife.assessment.exhibits import Axis
from elastolife.assessment.inputs import Inputs
from elastolife.assessment.methods.shared.reading_charts import WIDE_RANGE, value_label
from elastolife.assessment.outcome import study_of
from elastolife.assessment.readings import initial_value
from elastolife.assessment.service import Service
from elastolife.data.tables import Measurements, Rates
from elastolife.models.life import Floats
from elastolife.plan.cells import letter
from elastolife.report.figures.canvas import COLOURS
from elastolife.report.figures.scales import Scale, scale_for, uncrowded
from elastolife.web.revisions.readings import Reading, readings_of
from elastolife.wording import Formatted, Text, Wording, phrase

WIDTH, HEIGHT = 460, 300
LEFT, RIGHT, TOP, BOTTOM = 56, 446, 8, 256

_MOST_POINTS = 3000
_UNAGED = "#55606d"


@dataclass(frozen=True)
class Point:
    x: float
    y: float
    colour: str
    reading: Reading
    is_excluded: bool
    file: str
    sheet: str | None
    place: str


@dataclass(frozen=True)
class LinkedPlot:
    """In pixels of a picture of `WIDTH` by `HEIGHT`."""

    points: Sequence[Point]
    means: Sequence[tuple[str, str]]
    """For each oven: its colour, and the line through the means of the readings in use."""
    limits: Sequence[float]
    x_ticks: Sequence[tuple[float, str]]
    y_ticks: Sequence[tuple[float, str]]
    x_label: str
    y_label: str
    legend: Sequence[tuple[str, Text]]
    is_thinned: bool


def linked_plot(inputs: Inputs, name: str, say: Wording) -> LinkedPlot:
    data, table = inputs.data[name], inputs.data[name].table
    readings = [*readings_of(table)]
    x_axis, xs, y_axis, limits = _axes(inputs, name)
    ys = np.array([each.value for each in readings])
    x, y = scale_for(x_axis, xs, xs[:0], say, 6), scale_for(y_axis, np.append(ys, limits), ys[:0], say, 7)
    colours = {oven_c: COLOURS[index % len(COLOURS)] for index, oven_c in enumerate(table.ovens_c())}
    points = []
    at_x, at_y = _pixels(x, xs, LEFT, RIGHT), _pixels(y, ys, BOTTOM, TOP)
    for index in range(0, len(readings), len(readings) // _MOST_POINTS + 1):
        place, reading = table.place(index), readings[index]
        cell = f"{'' if table.column is None else letter(int(table.column[index]))}{place.row}"
        colour = _UNAGED if reading.oven_c is None else colours[reading.oven_c]
        is_excluded = bool(data.exclusion[index] >= 0)
        points.append(
            Point(at_x[index], at_y[index], colour, reading, is_excluded, place.file, place.sheet, cell)
        )
    legend: list[tuple[str, Text]] = [
        (colour, Formatted(oven_c, "temp")) for oven_c, colour in colours.items()
    ]
    legend += [(_UNAGED, phrase("chart.unaged"))] if any(each.time_h == 0 for each in readings) else []
    return LinkedPlot(
        points=points,
        means=[(colours[c], _means(points, c)) for c in colours if isinstance(table, Measurements)],
        limits=_pixels(y, np.array(limits), BOTTOM, TOP),
        x_ticks=_ticks(x, LEFT, RIGHT, 7),
        y_ticks=_ticks(y, BOTTOM, TOP, 0),
        x_label=x.label,
        y_label=y.label,
        legend=legend,
        is_thinned=len(points) < len(readings),
    )


def _axes(inputs: Inputs, name: str) -> tuple[Axis, Floats, Axis, list[float]]:
    """The axes, each reading's x, and the values at which the property has failed."""
    data = inputs.data[name]
    if not isinstance(table := data.table, Measurements):
        stress, levels = next(iter(getattr(table, "stresses", {"temperature": table.temperature_c}).items()))
        x_axis = Axis(phrase("chart.temperature") if stress == "temperature" else stress)
        label = phrase("table.rate" if isinstance(table, Rates) else "data.time")
        return x_axis, levels, Axis(label, "log"), []
    study = study_of(inputs.plan, name, data, Service(inputs.plan.spec.service.temperature, inputs.profile))
    criterion, initial, limits = study.criterion, initial_value(study), []
    if criterion and (initial is not None or criterion.measure == "level"):
        limits = [criterion.threshold(initial or 0.0, sign) for sign in criterion.signs]
        # Of two limits, the far one would only squeeze the readings together.
        limits = [min(limits, key=lambda limit: float(np.abs(table.value - limit).min()))]
    ends_h = [table.time_h[table.temperature_c == oven_c].max() for oven_c in table.ovens_c()]
    if not ends_h or max(ends_h) <= WIDE_RANGE * min(ends_h):
        return Axis(phrase("chart.ageing_time"), "time"), table.time_h, Axis(value_label(study)), limits
    # Time 0 has no place on a logarithmic axis, so the unaged readings stand at its left end.
    xs = np.maximum(table.time_h, table.time_h[table.time_h > 0].min() / 2)
    return Axis(phrase("chart.ageing_time"), "log_time"), xs, Axis(value_label(study)), limits


def _scaled(scale: Scale, position: Floats, start: float, end: float) -> list[float]:
    share = (position - scale.limits[0]) / (scale.limits[1] - scale.limits[0])
    return [round(each, 1) for each in (start + np.nan_to_num(share) * (end - start)).tolist()]


def _pixels(scale: Scale, values: Floats, start: float, end: float) -> list[float]:
    return _scaled(scale, scale.clipped(values), start, end)


def _ticks(scale: Scale, start: float, end: float, per_character: float) -> list[tuple[float, str]]:
    ticks = uncrowded(scale, abs(end - start), lambda text: 14 + per_character * len(text))
    places = _scaled(scale, np.array([at for at, _ in ticks]), start, end)
    return [(at, text) for at, (_, text) in zip(places, ticks, strict=True)]


def _means(points: list[Point], oven_c: float) -> str:
    heights: dict[float, list[float]] = {}
    for each in points:
        if each.reading.oven_c == oven_c and not each.is_excluded:
            heights.setdefault(each.x, []).append(each.y)
    return " ".join(f"{x},{fmean(ys):.1f}" for x, ys in sorted(heights.items()))
