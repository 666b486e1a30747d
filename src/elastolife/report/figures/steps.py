"""Draws the steps from the time really tested to the estimated life, against the required life."""

import numpy as np

from elastolife.assessment.exhibits import Axis, Steps
from elastolife.report.figures import canvas
from elastolife.report.figures.canvas import ALERT, COLOURS, INK, MUTED, width_mm
from elastolife.report.figures.scales import scale_for, uncrowded
from elastolife.wording import Wording

_FILLS = {"measured": MUTED, "shown": COLOURS[0], "fitted": "#b9cde2"}
_LEAD_IN = 3
"""The axis starts at the shortest time over this, so that the shortest bar can be seen."""


def draw_steps(steps: Steps, say: Wording, *, tight: bool) -> str:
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
    axes = canvas.canvas(canvas.FULL_MM, height_mm, left=left, right=right, top=4.5, bottom=4.5)

    start, end = scale.limits
    for index, (row, text) in enumerate(zip(rows, texts, strict=True)):
        weight = 600 if row.kind == "shown" else 400
        axes.text(end + 2 / length_mm * (end - start), index, text, va="center", weight=weight, color=INK)
        if row.time_h:
            at = float(scale.position(min(row.time_h, steps.longest_h)))
            axes.barh(index, at - start, 0.62, start, color=_FILLS[row.kind], linewidth=0)
            if row.time_h > steps.longest_h:
                axes.plot(at, index, marker=">", color=_FILLS[row.kind], markersize=9, clip_on=False)
    if steps.required_h:
        at = float(scale.position(steps.required_h))
        axes.axvline(at, color=ALERT, linewidth=1.1, linestyle=(0, (7, 2, 1.5, 2)))
        words = say("chart.required", required_h=steps.required_h)
        axes.text(at, -0.75, words, color=ALERT, ha="center", va="bottom")
    ticks = uncrowded(scale, length_mm, lambda text: width_mm(text) + 2)
    axes.set_xticks([at for at, _ in ticks], [text for _, text in ticks])
    for label, row in zip(axes.set_yticks(range(len(rows)), labels), rows, strict=True):
        label.label1.set_fontweight(600 if row.kind == "shown" else 400)
    axes.set(xlim=scale.limits, ylim=(len(rows) - 0.4, -0.6))
    axes.grid(True, axis="x")
    return canvas.as_svg(axes)
