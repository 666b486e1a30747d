"""Figures and tables, described as data. The report and the web pages draw them and compute nothing."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Literal

from elastolife.models.life import Floats
from elastolife.wording import Text

Numbers = Floats | Sequence[float]


@dataclass(frozen=True)
class Axis:
    label: Text
    scale: Literal["linear", "log", "time", "log_time", "arrhenius"] = "linear"
    """Times are given in hours and shown in a unit that suits them. `arrhenius` takes °C, spaced by 1/T."""
    ticks: Sequence[tuple[float, Text]] = ()
    """In place of the automatic ones, as on probability paper."""
    limits: tuple[float, float] | None = None


@dataclass(frozen=True)
class Points:
    x: Numbers
    y: Numbers
    label: Text | None = None
    series: int = 0
    """Picks the marker and colour. Points and a curve of one series share their entry in the legend."""
    style: Literal["filled", "hollow", "limit", "field", "key"] = "filled"
    """`hollow` is excluded, `limit` is "later than this", `field` is real-time, `key` is the answer."""


@dataclass(frozen=True)
class Curve:
    x: Numbers
    y: Numbers
    label: Text | None = None
    series: int = 0
    style: Literal["solid", "dashed", "dotted"] = "solid"
    """`dashed` is extrapolated."""


@dataclass(frozen=True)
class Band:
    """A shaded area between `low` and `high`, which are y values along x (or x values along y)."""

    along: Numbers
    low: Numbers
    high: Numbers
    label: Text | None = None
    direction: Literal["x", "y"] = "x"


@dataclass(frozen=True)
class Rule:
    """A line across the chart at one value of an axis: a threshold, a requirement, zero."""

    axis: Literal["x", "y"]
    value: float
    label: Text | None = None
    quiet: bool = False
    """A guide, not a limit. A rule with no label is quiet too."""


Layer = Points | Curve | Band | Rule


@dataclass(frozen=True)
class Chart:
    caption: Text
    x: Axis
    y: Axis
    layers: Sequence[Layer]
    size: Literal["full", "half"] = "full"
    """Two half charts in a row stand side by side."""


@dataclass(frozen=True)
class Span:
    """One row of a chart of lives: an estimate with its bounds, or a remark in their place."""

    label: Text
    estimate_h: float | None = None
    lower_h: float | None = None
    upper_h: float | None = None
    shown_h: float | None = None

    remark: Text | None = None


@dataclass(frozen=True)
class Spans:
    """Lives with their bounds, one above another, against the required life."""

    caption: Text
    rows: Sequence[Span]
    required_h: float | None


@dataclass(frozen=True)
class Step:
    label: Text
    time_h: float | None
    text: Text
    """The time in words, or why there is none."""
    kind: Literal["measured", "shown", "fitted"]


@dataclass(frozen=True)
class Steps:
    """Bars from the time that was tested to the life that is estimated, against the required life."""

    caption: Text
    rows: Sequence[Step]
    required_h: float | None
    longest_h: float
    """A longer bar is cut off here."""


@dataclass(frozen=True)
class Column:
    header: Text
    format: str | None = ""
    """A format of `elastolife.wording`, set flush right; None for words, set flush left."""


@dataclass(frozen=True)
class Grid:
    caption: Text
    columns: Sequence[Column]
    rows: Sequence[Sequence[Any]]
    """A cell is a number, None or a `Text`."""
    marked: Sequence[int] = ()
    """The rows to set in bold."""
    note: Text | None = None
    facts: Sequence[Sequence[str]] = ()
    """On page 1: for each cell, the path in the result of the value that it prints, or nothing."""


@dataclass(frozen=True)
class Paragraph:
    text: Text
    small: bool = False


Exhibit = Chart | Spans | Steps | Grid | Paragraph
