"""Draws a chart: points, curves, bands and rules on two axes."""

import math
from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from elastolife.assessment.exhibits import Band, Chart, Curve, Layer, Numbers, Points, Rule
from elastolife.models.life import Floats
from elastolife.report.figures import canvas
from elastolife.report.figures.canvas import COLOURS, LIMIT, MUTED, SHADE, Plot, width_mm
from elastolife.report.figures.drawing import INK, Drawing, Label, Shape, Style
from elastolife.report.figures.marks import OUTLINES, Marker, line
from elastolife.report.figures.scales import Scale, scale_for, uncrowded
from elastolife.wording import Wording

_DASHES = {"solid": (), "dashed": (4, 2), "dotted": (1, 1.5)}
_PLOT_MM = {False: 46.0, True: 36.0}


def draw_chart(chart: Chart, say: Wording, *, half: bool) -> Drawing:
    width = canvas.HALF_MM if half else canvas.FULL_MM
    height = _PLOT_MM[half or chart.size == "half"]
    x = scale_for(chart.x, *_extent(chart.layers, "x"), say, 5 if half else 9)
    y = scale_for(chart.y, *_extent(chart.layers, "y"), say, 5 if half else 7)
    legend: dict[str, Marker | Style] = {}
    for layer in (layer for layer in chart.layers if layer.label):
        legend.setdefault(canvas.shortened(say.format_field(layer.label), 70), _look(layer))
    columns = canvas.legend_columns([*legend], width)
    left = 7 + max((width_mm(text) for _, text in y.ticks), default=0)
    top = 1.5 + canvas.LEGEND_ROW_MM * math.ceil(len(legend) / columns)
    plot = canvas.plot(width, height, (x.limits, y.limits), left=left, right=4, top=top, bottom=9)

    x_ticks = uncrowded(x, width - left - 4, lambda text: width_mm(text) + 1)
    x_ticks = [(at, text) for at, text in x_ticks if plot.x(at) + width_mm(text) / 2 <= width]
    plot.add_axes(x_ticks, uncrowded(y, height, lambda _: 2.8), y_grid=True)
    plot.add_legend(legend, columns)
    for layer in chart.layers:
        shapes = plot.drawing.inside
        shapes.insert(0 if isinstance(layer, Band) else len(shapes), _shape(plot, layer, x, y))
    plot.drawing.labels += [
        Label((left + width - 4) / 2, top + height + 6.8, x.label, "middle"),
        Label(2, top + height / 2, canvas.shortened(y.label, height + 12), "middle", is_upright=True),
    ]
    return plot.drawing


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


def _look(layer: Layer) -> Marker | Style:
    if isinstance(layer, Band):
        return Style(SHADE, 5)
    if isinstance(layer, Rule):
        return (
            LIMIT if layer.label and not layer.quiet else Style(MUTED, dashes=(2, 2) if layer.label else ())
        )
    colour = MUTED if layer.series < 0 else COLOURS[layer.series % len(COLOURS)]
    if isinstance(layer, Curve):
        return Style(colour, 1.1, _DASHES[layer.style])
    own = Marker([*OUTLINES][layer.series % len(OUTLINES)], colour, 4.4 if len(layer.x) <= 8 else 3.2)
    return {
        "filled": own,
        "hollow": replace(own, is_hollow=True),
        "limit": Marker("up", colour, 5.0, is_hollow=True),
        "field": Marker("cross", colour, 7.0),
        "key": Marker("diamond", INK, 5.5),
    }[layer.style]


def _shape(plot: Plot, layer: Layer, x: Scale, y: Scale) -> Shape:
    look = _look(layer)
    if isinstance(layer, Band):
        along, across = (x, y) if layer.direction == "x" else (y, x)
        lengthwise = along.position([*layer.along, *layer.along[::-1]])
        crosswise = across.clipped([*layer.low, *layer.high[::-1]])
        at_x, at_y = (lengthwise, crosswise) if layer.direction == "x" else (crosswise, lengthwise)
        return line(plot.x(at_x), plot.y(at_y), Style(fill=SHADE))
    if isinstance(look, Marker):
        assert isinstance(layer, Points)
        return look.at(*_distinct(plot.x(x.position(layer.x)), plot.y(y.position(layer.y))))
    if isinstance(layer, Rule):
        at = float((y if layer.axis == "y" else x).position(layer.value))
        return Shape([plot.level(at) if layer.axis == "y" else plot.upright(at)], look)
    return line(plot.x(x.position(layer.x)), plot.y(y.position(layer.y)), look)


def _distinct(at_x: Floats, at_y: Floats) -> tuple[Floats, Floats]:
    """Of a great many points, one for each spot that a marker covers: the picture is the same."""
    keep = np.flatnonzero(np.isfinite(at_x) & np.isfinite(at_y))
    if len(keep) > 300:
        keep = keep[np.unique(np.round(at_x[keep]) + 1j * np.round(at_y[keep]), return_index=True)[1]]
    return at_x[keep], at_y[keep]
