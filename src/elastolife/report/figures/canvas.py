"""The look that all figures share: colours, the frame of a plot with its axes, and the legend."""

import math
import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from elastolife.models.life import Floats
from elastolife.report.figures.drawing import FONT_PT, Drawing, Label, Shape, Style
from elastolife.report.figures.marks import Marker

FULL_MM, HALF_MM = 174.0, 84.0
MUTED, FAINT, SHADE, ALERT = "#5a6572", "#e3e7ec", "#d5e2ef", "#a3271d"
COLOURS = ("#1f4e79", "#c2571a", "#2e7d5b", "#7a4b9c", "#9a7b0a", "#1b8fa6", "#b03a6b", "#555555")
LIMIT = Style(ALERT, 1.0, (7, 2, 1.5, 2))
LEGEND_ROW_MM = 3.7

Ticks = Sequence[tuple[float, str]]
Legend = Mapping[str, Marker | Style]
_SAMPLE_MM, _ENTRY_MM = 5.0, 9.5
"""The width of a legend's sample of a line, and of an entry without its words."""


def width_mm(text: str) -> float:
    """An estimate, a little on the wide side. Measuring would cost more than drawing."""
    ems = sum(
        0.96
        if unicodedata.east_asian_width(char) in "WF"
        else 0.3
        if char in " \u00a0.,:il()"
        else 0.7
        if char.isupper()
        else 0.58
        for char in text
    )
    return ems * FONT_PT * 25.4 / 72


def shortened(text: str, most_mm: float) -> str:
    """`text` on one line, cut in the middle if need be: names often differ only at the end."""
    text = " ".join(text.split(" ")).replace("\n", " ")
    keep = len(text)
    cut = text
    while width_mm(cut) > most_mm and keep > 4:
        keep -= 1
        cut = f"{text[: keep - keep // 3]}…{text[len(text) - keep // 3 :]}"
    return cut


@dataclass(frozen=True)
class Plot:
    """A drawing whose frame stands for a range of each axis."""

    drawing: Drawing
    x_limits: tuple[float, float]
    y_limits: tuple[float, float]
    """At the bottom and at the top."""

    def x(self, position: ArrayLike) -> Floats:
        return _mapped(position, self.x_limits, self.drawing.frame[0], self.drawing.frame[2])

    def y(self, position: ArrayLike) -> Floats:
        return _mapped(position, self.y_limits, self.drawing.frame[3], self.drawing.frame[1])

    def upright(self, position: float) -> Floats:
        """A line from the top of the frame to its bottom."""
        return np.column_stack([self.x([position] * 2), self.y(self.y_limits)])

    def level(self, position: float) -> Floats:
        return np.column_stack([self.x(self.x_limits), self.y([position] * 2)])

    def add_axes(self, x_ticks: Ticks, y_ticks: Ticks, *, y_grid: bool = False, y_pad: float = 1.3) -> None:
        """Call it first, as the grid lies under all else."""
        left, top, right, bottom = self.drawing.frame
        grid = [self.upright(at) for at, _ in x_ticks] + [self.level(at) for at, _ in y_ticks if y_grid]
        self.drawing.inside.append(Shape(grid, Style(FAINT, 0.5)))
        self.drawing.over.append(Shape([[(left, top), (left, bottom), (right, bottom)]], Style(MUTED)))
        self.drawing.labels += [
            Label(float(self.x(at)), bottom + 2.6, text, "middle") for at, text in x_ticks
        ]
        self.drawing.labels += [Label(left - y_pad, float(self.y(at)), text, "end") for at, text in y_ticks]

    def add_legend(self, entries: Legend, columns: int) -> None:
        """In the top right corner, column by column."""
        groups = _in_columns([*entries], columns)
        x = self.drawing.width - _legend_mm(groups) + _ENTRY_MM - _SAMPLE_MM - 1.5
        for group in groups:
            for row, text in enumerate(group):
                y, sample = 1.7 + LEGEND_ROW_MM * row, entries[text]
                if isinstance(sample, Marker):
                    self.drawing.over.append(sample.at(x + _SAMPLE_MM / 2, y))
                else:
                    self.drawing.over.append(Shape([[(x, y), (x + _SAMPLE_MM, y)]], sample))
                self.drawing.labels.append(Label(x + _SAMPLE_MM + 1.2, y, text))
            x += _legend_mm([group])


def plot(
    width: float,
    height: float,
    limits: tuple[tuple[float, float], tuple[float, float]],
    *,
    left: float,
    right: float,
    top: float,
    bottom: float,
) -> Plot:
    """`height` is that of the frame alone, and the last four are the margins around it."""
    return Plot(Drawing(width, top + height + bottom, (left, top, width - right, top + height)), *limits)


def legend_columns(labels: Sequence[str], width: float) -> int:
    """The columns that fit the labels across `width` in the fewest, evenly filled, rows."""
    for columns in range(len(labels), 1, -1):
        if _legend_mm(_in_columns(labels, columns)) <= width:
            return math.ceil(len(labels) / math.ceil(len(labels) / columns))
    return 1


def _in_columns(labels: Sequence[str], columns: int) -> list[Sequence[str]]:
    size, longer = divmod(len(labels), max(columns, 1))
    starts = [column * size + min(column, longer) for column in range(columns + 1)]
    return [labels[starts[n] : starts[n + 1]] for n in range(columns) if labels]


def _legend_mm(groups: Sequence[Sequence[str]]) -> float:
    return sum(max(map(width_mm, group)) + _ENTRY_MM for group in groups)


def _mapped(position: ArrayLike, limits: tuple[float, float], start: float, end: float) -> Floats:
    share = (np.asarray(position, dtype=np.float64) - limits[0]) / (limits[1] - limits[0])
    return np.asarray(start + share * (end - start))
