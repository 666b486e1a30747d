"""Draws lives with their bounds, one above another, against the required life."""

import math

import numpy as np

from elastolife.assessment.exhibits import Axis, Span, Spans
from elastolife.report.figures import canvas
from elastolife.report.figures.canvas import COLOURS, LIMIT, MUTED, Plot, width_mm
from elastolife.report.figures.drawing import INK, Drawing, Label, Shape, Style
from elastolife.report.figures.marks import Marker, box
from elastolife.report.figures.scales import Scale, scale_for, uncrowded
from elastolife.wording import Wording

_BAR = Style("#9db9d5", 5)
_ESTIMATE, _SHOWN = Marker("circle", COLOURS[0], 5), Marker("bar", INK, 10)


def draw_spans(spans: Spans, say: Wording, *, tight: bool) -> Drawing:
    rows = spans.rows
    seen = [each for row in rows for each in (row.estimate_h, row.shown_h) if each] + [spans.required_h or 0]
    bounds = [each for row in rows for each in (row.lower_h, row.upper_h) if each]
    labels = [canvas.shortened(say.format_field(row.label), 62) for row in rows]
    left = 4 + max(map(width_mm, labels))
    most_ticks = int((canvas.FULL_MM - left) / 19)
    scale = scale_for(Axis("", "log_time"), np.array(seen), np.array(bounds), say, most_ticks)
    pitch = max(3.8, 10 / len(rows)) if tight else min(12.0, max(4.6, 24 / len(rows)))
    limits = scale.limits, (len(rows) - 0.4, -0.6)
    plot = canvas.plot(canvas.FULL_MM, pitch * len(rows) + 2, limits, left=left, right=9, top=5, bottom=5)
    ticks = uncrowded(scale, canvas.FULL_MM - left - 9, lambda text: width_mm(text) + 2)
    plot.add_axes(ticks, [*enumerate(labels)], y_pad=2.3)  # Clear of the arrow on a bound that is cut off.

    legend: dict[str, Marker | Style] = {}
    for index, row in enumerate(rows):
        legend |= _draw_row(plot, row, float(plot.y(index)), scale, say)
    if spans.required_h:
        plot.drawing.inside.append(Shape([plot.upright(float(scale.position(spans.required_h)))], LIMIT))
        legend[say("chart.required", required_h=spans.required_h)] = LIMIT
    plot.add_legend(legend, len(legend))
    return plot.drawing


def _draw_row(plot: Plot, row: Span, y: float, scale: Scale, say: Wording) -> dict[str, Marker | Style]:
    legend: dict[str, Marker | Style] = {}
    drawing = plot.drawing
    if row.lower_h is not None:
        ends = scale.clipped([row.lower_h, row.upper_h or math.inf])
        drawing.inside.append(Shape([[(x, y) for x in plot.x(ends)]], _BAR))
        legend[say("chart.bounds")] = _BAR
        for end, limit, arrow in zip(ends, scale.limits, ("left", "right"), strict=True):
            if end == limit:
                drawing.over.append(Marker(arrow, COLOURS[0], 6).at(plot.x(end), y))
    for key, life_h, marker in (("estimate", row.estimate_h, _ESTIMATE), ("shown", row.shown_h, _SHOWN)):
        if life_h:
            drawing.over.append(marker.at(plot.x(scale.position(life_h)), y))
            legend[say(f"chart.{key}")] = marker
    if row.remark:
        x, text = drawing.frame[0] + 2, say.format_field(row.remark)
        drawing.over.append(box(x, y - 1.5, x + width_mm(text), y + 1.5, "white"))
        drawing.labels.append(Label(x, y, text, colour=MUTED))
    return legend
