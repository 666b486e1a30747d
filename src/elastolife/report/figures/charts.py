"""Draws a chart: points, curves, bands and rules on two axes."""

import math
from collections.abc import Iterable
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from elastolife.assessment.exhibits import Band, Chart, Curve, Layer, Numbers, Points, Rule
from elastolife.models.life import Floats
from elastolife.report.figures import canvas
from elastolife.report.figures.canvas import ALERT, COLOURS, INK, MARKERS, MUTED, SHADE, width_mm
from elastolife.report.figures.scales import Scale, scale_for, uncrowded
from elastolife.wording import Wording

_POINTS: dict[str, dict[str, Any]] = {
    "filled": {},
    "hollow": {"markerfacecolor": "none", "markeredgewidth": 0.7},
    "limit": {"marker": "^", "markerfacecolor": "none", "markeredgewidth": 0.9, "markersize": 5.5},
    "field": {"marker": "X", "markersize": 7},
    "key": {"marker": "D", "markersize": 5.5, "color": INK},
}
_LINES = {"solid": "-", "dashed": (0, (4, 2)), "dotted": (0, (1, 1.5))}
_RULES = ((0, (7, 2, 1.5, 2)), (0, (2, 2)))
_PLOT_MM = {False: 50.0, True: 36.0}


def draw_chart(chart: Chart, say: Wording, *, half: bool) -> str:
    width = canvas.HALF_MM if half else canvas.FULL_MM
    height = _PLOT_MM[half or chart.size == "half"]
    x = scale_for(chart.x, *_extent(chart.layers, "x"), say, 5 if half else 9)
    y = scale_for(chart.y, *_extent(chart.layers, "y"), say, 5 if half else 7)
    labels = [
        canvas.shortened(say.format_field(layer.label), 70) if layer.label else "" for layer in chart.layers
    ]
    named = [label for label in dict.fromkeys(labels) if label]
    columns = canvas.legend_columns(named, width)
    left = 7 + max((width_mm(text) for _, text in y.ticks), default=0)
    top = 1.5 + 3.7 * math.ceil(len(named) / columns)
    axes = canvas.canvas(width, height, left=left, right=4, top=top, bottom=9.5)

    entries: dict[str, Any] = {}
    for layer, label in zip(chart.layers, labels, strict=True):
        artist = _draw(axes, layer, x, y)
        if label:
            entries.setdefault(label, artist)
    canvas.add_legend(axes, entries, columns)
    x_ticks = uncrowded(x, width - left - 4, lambda text: width_mm(text) + 1)
    per_unit = (width - left - 4) / (x.limits[1] - x.limits[0])
    x_ticks = [(at, text) for at, text in x_ticks if (x.limits[1] - at) * per_unit + 4 >= width_mm(text) / 2]
    y_ticks = uncrowded(y, height, lambda _: 2.8)
    axes.set_xticks([at for at, _ in x_ticks], [text for _, text in x_ticks])
    axes.set_yticks([at for at, _ in y_ticks], [text for _, text in y_ticks])
    axes.set(xlim=x.limits, ylim=y.limits, xlabel=x.label, ylabel=canvas.shortened(y.label, height + 12))
    axes.xaxis.set_label_coords(0.5, -5.6 / height)
    axes.yaxis.set_label_coords(-(left - 3.6) / (width - left - 4), 0.5)
    axes.grid(True)
    return canvas.as_svg(axes)


def _extent(layers: Iterable[Layer], axis: str) -> tuple[Floats, Floats]:
    """The values on one axis that must be seen, and those of bands, which may be cut off."""
    seen: list[Numbers] = [[]]
    bands: list[Numbers] = [[]]
    for layer in layers:
        if isinstance(layer, Rule):
            seen.append([layer.value] if layer.axis == axis else [])
        elif not isinstance(layer, Band):
            seen.append(getattr(layer, axis))
        elif layer.direction == axis:
            seen.append(layer.along)
        else:
            bands += [layer.low, layer.high]
    return np.concatenate(seen).astype(float), np.concatenate(bands).astype(float)


def _draw(axes: Axes, layer: Layer, x: Scale, y: Scale) -> Any:
    if isinstance(layer, Rule):
        line = axes.axhline if layer.axis == "y" else axes.axvline
        at = float((y if layer.axis == "y" else x).position(layer.value))
        if not layer.label or layer.quiet:
            return line(at, color=MUTED, linewidth=0.6, linestyle=_RULES[1] if layer.label else "-")
        return line(at, color=ALERT, linewidth=0.9, linestyle=_RULES[0])
    if isinstance(layer, Band):
        along, across, fill = (
            (x, y, axes.fill_between) if layer.direction == "x" else (y, x, axes.fill_betweenx)
        )
        edges = across.clipped(layer.low), across.clipped(layer.high)
        return fill(along.position(layer.along), *edges, color=SHADE, linewidth=0, zorder=0.4)
    colour = MUTED if layer.series < 0 else COLOURS[layer.series % len(COLOURS)]
    at_x, at_y = x.position(layer.x), y.position(layer.y)
    if isinstance(layer, Curve):
        return axes.plot(at_x, at_y, color=colour, linestyle=_LINES[layer.style])[0]
    return axes.plot(*_distinct(at_x, at_y, x, y), linestyle="none", zorder=3, **_marker(layer, colour))[0]


def _marker(points: Points, colour: str) -> dict[str, Any]:
    size = 4.4 if len(points.x) <= 8 else 3.2
    shape = MARKERS[points.series % len(MARKERS)]
    return {"color": colour, "marker": shape, "markersize": size, "markeredgewidth": 0} | _POINTS[
        points.style
    ]


def _distinct(at_x: Floats, at_y: Floats, x: Scale, y: Scale) -> tuple[Floats, Floats]:
    """Of a great many points, one for each spot that a marker covers: the picture is the same."""
    if len(at_x) <= 300:
        return at_x, at_y
    spots = np.round(150 * at_x / np.ptp(x.limits)) + 1j * np.round(60 * at_y / np.ptp(y.limits))
    keep = np.unique(spots, return_index=True)[1]
    return at_x[keep], at_y[keep]
