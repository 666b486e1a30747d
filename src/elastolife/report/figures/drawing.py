"""A figure as plain shapes and labels, and its SVG.

A report has a few dozen simple figures. Written directly, with all the markers of a series in one path, they
take a small part of the time that a plotting library takes to make them and WeasyPrint to paint them.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from html import escape
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from elastolife.report.fonts import FAMILIES

PT_PER_MM = 72 / 25.4
FONT_PT = 7.5
INK = "#1b2430"
BASELINE_MM = 0.95
"""From the middle of a line of text down to its baseline."""


@dataclass(frozen=True)
class Style:
    """With a `fill` the paths are closed. Sizes are in points."""

    stroke: str | None = None
    width: float = 0.6
    dashes: tuple[float, ...] = ()
    fill: str | None = None
    is_round: bool = False
    """Round ends, which make a dot of a very short line."""


@dataclass(frozen=True)
class Shape:
    paths: Sequence[ArrayLike]
    """Each is a list of (x, y), in millimetres from the top left corner."""
    style: Style


@dataclass(frozen=True)
class Label:
    x: float
    y: float
    """The middle of the line of text."""
    text: str
    anchor: Literal["start", "middle", "end"] = "start"
    colour: str = INK
    is_bold: bool = False
    is_upright: bool = False
    """Reads from the bottom up."""


@dataclass
class Drawing:
    width: float
    height: float
    frame: tuple[float, float, float, float]
    """The left, top, right and bottom of the plot."""
    inside: list[Shape] = field(default_factory=list)
    """Cut off at the frame."""
    over: list[Shape] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)

    def svg(self) -> str:
        width, height = _pt(self.width), _pt(self.height)
        left, top, right, bottom = self.frame
        x, y, across, down = map(_pt, (left, top, right - left, bottom - top))
        families = ", ".join(f"'{name}'" for name in FAMILIES)
        return "".join(
            [
                f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}pt" height="{height}pt" ',
                f'viewBox="0 0 {width} {height}" font-family="{families}, sans-serif" font-size="{FONT_PT}">',
                f'<svg x="{x}" y="{y}" width="{across}" height="{down}" viewBox="{x} {y} {across} {down}">',
                *map(_path, self.inside),
                "</svg>",
                *map(_path, self.over),
                *map(_text, self.labels),
                "</svg>",
            ]
        )


def _pt(mm: float) -> str:
    return f"{mm * PT_PER_MM:.2f}"


def _path(shape: Shape) -> str:
    style, end = shape.style, "Z" if shape.style.fill else ""
    lines = (np.asarray(path, dtype=float) * PT_PER_MM for path in shape.paths)
    steps = "".join("M" + "L".join(f"{x:.2f} {y:.2f}" for x, y in line.tolist()) + end for line in lines)
    attributes = {
        "d": steps,
        "fill": style.fill or "none",
        "stroke": style.stroke,
        "stroke-width": style.stroke and f"{style.width:g}",
        "stroke-dasharray": " ".join(f"{each * style.width:.2f}" for each in style.dashes),
        "stroke-linecap": style.is_round and "round",
    }
    return f"<path {_attributes(attributes)}/>" if steps else ""


def _text(label: Label) -> str:
    x, y = _pt(label.x), _pt(label.y)
    attributes = {
        "x": x,
        "y": _pt(label.y + BASELINE_MM),
        "fill": label.colour,
        "text-anchor": label.anchor,
        "font-weight": label.is_bold and "bold",
        "transform": label.is_upright and f"rotate(-90 {x} {y})",
    }
    return f"<text {_attributes(attributes)}>{escape(label.text)}</text>"


def _attributes(attributes: Mapping[str, object]) -> str:
    return " ".join(f'{name}="{value}"' for name, value in attributes.items() if value)
