"""Draws lives with their bounds, one above another, against the required life."""

import math
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from elastolife.assessment.exhibits import Axis, Span, Spans
from elastolife.report.figures import canvas
from elastolife.report.figures.canvas import ALERT, COLOURS, INK, MUTED, width_mm
from elastolife.report.figures.scales import Scale, scale_for, uncrowded
from elastolife.wording import Wording

_BAR = "#9db9d5"


def draw_spans(spans: Spans, say: Wording, *, tight: bool) -> str:
    rows = spans.rows
    seen = [each for row in rows for each in (row.estimate_h, row.shown_h) if each] + [spans.required_h or 0]
    bounds = [each for row in rows for each in (row.lower_h, row.upper_h) if each]
    labels = [canvas.shortened(say.format_field(row.label), 62) for row in rows]
    left = 4 + max(map(width_mm, labels))
    most_ticks = int((canvas.FULL_MM - left) / 19)
    scale = scale_for(Axis("", "log_time"), np.array(seen), np.array(bounds), say, most_ticks)
    pitch = max(3.8, 10 / len(rows)) if tight else min(12.0, max(5.5, 24 / len(rows)))
    axes = canvas.canvas(canvas.FULL_MM, pitch * len(rows) + 2, left=left, right=9, top=5, bottom=5)

    entries: dict[str, Any] = {}
    for index, row in enumerate(rows):
        entries |= _draw_row(axes, row, index, scale, say)
    if spans.required_h:
        at = float(scale.position(spans.required_h))
        line = axes.axvline(at, color=ALERT, linewidth=1.0, linestyle=(0, (7, 2, 1.5, 2)))
        entries[say("chart.required", required_h=spans.required_h)] = line
    canvas.add_legend(axes, entries, len(entries))
    ticks = uncrowded(scale, canvas.FULL_MM - left - 9, lambda text: width_mm(text) + 2)
    axes.set_xticks([at for at, _ in ticks], [text for _, text in ticks])
    axes.set_yticks(range(len(rows)), labels)
    axes.tick_params(axis="y", pad=6.5)  # Clear of the arrow on a bound that is cut off.
    axes.set(xlim=scale.limits, ylim=(len(rows) - 0.4, -0.6))
    axes.grid(True, axis="x")
    return canvas.as_svg(axes)


def _draw_row(axes: Axes, row: Span, index: int, scale: Scale, say: Wording) -> dict[str, Any]:
    entries: dict[str, Any] = {}
    if row.lower_h is not None:
        ends = scale.clipped([row.lower_h, row.upper_h or math.inf])
        bar = axes.plot(ends, [index, index], color=_BAR, linewidth=5, solid_capstyle="butt")[0]
        entries[say("chart.bounds")] = bar
        for end, limit, arrow in zip(ends, scale.limits, "<>", strict=True):
            if end == limit:
                axes.plot(end, index, marker=arrow, color=COLOURS[0], markersize=6, clip_on=False, zorder=3)
    marks: list[tuple[str, float | None, dict[str, Any]]] = [
        ("chart.estimate", row.estimate_h, {"marker": "o", "markersize": 5, "color": COLOURS[0]}),
        ("chart.shown", row.shown_h, {"marker": "|", "markersize": 10, "markeredgewidth": 1.8, "color": INK}),
    ]
    for key, life_h, style in marks:
        if life_h:
            (mark,) = axes.plot(scale.position(life_h), index, linestyle="none", zorder=4, **style)
            entries[say(key)] = mark
    if row.remark:
        at = scale.limits[0] + 0.015 * (scale.limits[1] - scale.limits[0])
        backing = {"facecolor": "white", "edgecolor": "none", "pad": 0.5}
        axes.text(at, index, say.format_field(row.remark), color=MUTED, va="center", bbox=backing)
    return entries
