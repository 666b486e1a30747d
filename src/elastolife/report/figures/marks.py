"""Markers and lines as shapes."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from elastolife.models.life import Floats
from elastolife.report.figures.drawing import PT_PER_MM, Shape, Style


def _polygon(corners: int, turn: float, radius: float = 1.0) -> Floats:
    angles = np.radians(turn + 360 * np.arange(corners) / corners)
    return np.column_stack([radius * np.cos(angles), -radius * np.sin(angles)])


def _cross(turn: float) -> Floats:
    arm = np.array([1 - 0.33j, 1 + 0.33j, 0.33 + 0.33j])
    corners = np.concatenate([arm * 1j**quarter for quarter in range(4)]) * np.exp(1j * np.radians(turn))
    return np.column_stack([corners.real, corners.imag])


OUTLINES = {
    "circle": _polygon(14, 0),
    "square": _polygon(4, 45, 1.3),
    "up": _polygon(3, 90, 1.3),
    "diamond": _polygon(4, 0, 1.3),
    "down": _polygon(3, 270, 1.3),
    "plus": _cross(0),
    "left": _polygon(3, 180, 1.3),
    "cross": _cross(45),
    "right": _polygon(3, 0, 1.3),
    "hexagon": _polygon(6, 90, 1.1),
    "pentagon": _polygon(5, 90, 1.15),
}
"""Series take these in turn. They differ in shape as well as colour, so that a grey print can be read."""
_BAR = np.array([[-0.18, -1], [0.18, -1], [0.18, 1], [-0.18, 1]])
_FINEST_MM = 0.03
"""A corner of a line that lies nearer than this to a straight course is left out."""
_FARTHEST_MM = 2000.0


@dataclass(frozen=True)
class Marker:
    outline: str
    """One of `OUTLINES`, or `bar`."""
    colour: str
    size: float
    """Across, in points."""
    is_hollow: bool = False

    def at(self, x: ArrayLike, y: ArrayLike) -> Shape:
        centres = np.column_stack([np.atleast_1d(x), np.atleast_1d(y)])[:, None, :]
        if self.outline == "circle" and not self.is_hollow:
            return Shape(
                list(centres + np.array([[0, 0], [0.005, 0]])), Style(self.colour, self.size, is_round=True)
            )
        outline = (_BAR if self.outline == "bar" else OUTLINES[self.outline]) * self.size / 2 / PT_PER_MM
        if self.is_hollow:
            return Shape(list(centres + np.vstack([outline, outline[:2]])), Style(self.colour, 0.75))
        return Shape(list(centres + outline), Style(fill=self.colour))


def line(x: Floats, y: Floats, style: Style) -> Shape:
    """Broken where a value is not finite."""
    points = np.column_stack([x, y])
    is_finite = np.isfinite(x) & np.isfinite(y)
    runs = np.split(np.arange(len(points)), np.flatnonzero(np.diff(is_finite)) + 1)
    pieces = (
        points[run].clip(-_FARTHEST_MM, _FARTHEST_MM) for run in runs if len(run) > 1 and is_finite[run[0]]
    )
    return Shape([piece[[*_corners(piece, 0, len(piece) - 1), -1]] for piece in pieces], style)


def box(left: float, top: float, right: float, bottom: float, colour: str) -> Shape:
    return Shape([[(left, top), (right, top), (right, bottom), (left, bottom)]], Style(fill=colour))


def _corners(points: Floats, first: int, last: int) -> Iterator[int]:
    """The Ramer-Douglas-Peucker simplification: the points to keep from `first` to just before `last`."""
    between, (dx, dy) = points[first + 1 : last] - points[first], points[last] - points[first]
    off_course = np.abs(between[:, 0] * dy - between[:, 1] * dx)
    if len(between) and off_course.max() >= _FINEST_MM * np.hypot(dx, dy):
        worst = first + 1 + int(off_course.argmax())
        yield from _corners(points, first, worst)
        yield from _corners(points, worst, last)
    else:
        yield first
