"""Draws the steps from the time really tested to the estimated life, against the required life."""

import numpy as np

from elastolife.assessment.exhibits import Axis, Steps
from elastolife.report.figures import canvas
from elastolife.report.figures.canvas import ALERT, COLOURS, LIMIT, MUTED, width_mm
from elastolife.report.figures.drawing import Drawing, Label, Shape
from elastolife.report.figures.marks import Marker, box
from elastolife.report.figures.scales import scale_for, uncrowded
from elastolife.wording import Wording

_FILLS = {"measured": MUTED, "shown": COLOURS[0], "fitted": "#b9cde2"}
_LEAD_IN = 3
"""The axis starts at the shortest time over this, so that the shortest bar can be seen."""


def draw_steps(steps: Steps, say: Wording, *, tight: bool) -> Drawing:
    rows = steps.rows
    labels = [canvas.shortened(say.format_field(row.label), 58) for row in rows]
    texts = [say.format_field(row.text) for row in rows]
    left, right = 3 + max(map(width_mm, labels)), 4 + max(map(width_mm, texts))
    length_mm = canvas.FULL_MM - left - right
    ends_h = [min(row.time_h, steps.longest_h) for row in rows if row.time_h]
    seen_h = [*ends_h, *([steps.required_h] if steps.required_h else [])]
    axis = Axis("", "log_time", limits=(min(seen_h) / _LEAD_IN, max(seen_h) * 1.12))
    scale = scale_for(axis, np.array(seen_h), np.array([]), say, int(length_mm / 15))
    height_mm = (4.0 if tight else 5.5) * len(rows) + 1
    limits = scale.limits, (len(rows) - 0.4, -0.6)
    plot = canvas.plot(canvas.FULL_MM, height_mm, limits, left=left, right=right, top=4.5, bottom=4.5)
    plot.add_axes(uncrowded(scale, length_mm, lambda text: width_mm(text) + 2), [])

    drawing, half_mm = plot.drawing, 0.3 * height_mm / len(rows)
    for index, (row, label, text) in enumerate(zip(rows, labels, texts, strict=True)):
        y, fill, is_shown = float(plot.y(index)), _FILLS[row.kind], row.kind == "shown"
        drawing.labels.append(Label(left - 1.3, y, label, "end", is_bold=is_shown))
        drawing.labels.append(Label(left + length_mm + 2, y, text, is_bold=is_shown))
        if row.time_h:
            x = float(plot.x(scale.position(min(row.time_h, steps.longest_h))))
            drawing.inside.append(box(left, y - half_mm, x, y + half_mm, fill))
            if row.time_h > steps.longest_h:
                drawing.over.append(Marker("right", fill, 9).at(x, y))
    if steps.required_h:
        at = float(scale.position(steps.required_h))
        drawing.inside.append(Shape([plot.upright(at)], LIMIT))
        words = say("chart.required", required_h=steps.required_h)
        drawing.labels.append(Label(float(plot.x(at)), 2, words, "middle", ALERT))
    return drawing
