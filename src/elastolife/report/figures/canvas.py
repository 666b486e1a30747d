"""The look that all figures share, and a figure laid out in millimetres."""

import io
import math
import unicodedata
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import cache
from typing import Any

import matplotlib
from matplotlib import font_manager
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from elastolife.report.fonts import FAMILIES, font_files

FULL_MM, HALF_MM = 174.0, 84.0
INK, MUTED, FAINT, SHADE, ALERT = "#1b2430", "#5a6572", "#e3e7ec", "#d5e2ef", "#a3271d"
COLOURS = ("#1f4e79", "#c2571a", "#2e7d5b", "#7a4b9c", "#9a7b0a", "#1b8fa6", "#b03a6b", "#555555")
MARKERS = ("o", "s", "^", "D", "v", "P", "<", "X", ">", "h", "p")
"""Series differ in shape as well as colour, so that a grey print can be read."""

_FONT_PT = 7.5
_STYLE: dict[Any, Any] = {
    "font.family": list(FAMILIES),
    "font.size": _FONT_PT,
    "text.color": INK,
    "text.parse_math": False,
    "axes.edgecolor": MUTED,
    "axes.labelcolor": INK,
    "axes.linewidth": 0.6,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.axisbelow": True,
    "axes.facecolor": "none",
    "figure.facecolor": "none",
    "xtick.color": MUTED,
    "ytick.color": MUTED,
    "xtick.labelcolor": INK,
    "ytick.labelcolor": INK,
    "xtick.major.size": 0,
    "ytick.major.size": 0,
    "grid.color": FAINT,
    "grid.linewidth": 0.5,
    "legend.frameon": False,
    "lines.linewidth": 1.1,
    "svg.fonttype": "none",
    "svg.hashsalt": "elastolife",
}


@cache
def _add_fonts() -> None:
    for path in font_files()[:2]:
        font_manager.fontManager.addfont(path)


@contextmanager
def styled() -> Iterator[None]:
    """Our style on matplotlib's defaults, whatever the user's own matplotlibrc says."""
    _add_fonts()
    defaults = {key: value for key, value in matplotlib.rcParamsDefault.items() if "backend" not in key}
    with matplotlib.rc_context(defaults | _STYLE), warnings.catch_warnings():
        # The finished page is checked for missing glyphs, with a message that names the text.
        warnings.filterwarnings("ignore", "Glyph .* missing")
        yield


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
    return ems * _FONT_PT * 25.4 / 72


def shortened(text: str, most_mm: float) -> str:
    """`text` on one line, cut in the middle if need be: names often differ only at the end."""
    text = " ".join(text.split(" ")).replace("\n", " ")
    keep = len(text)
    cut = text
    while width_mm(cut) > most_mm and keep > 4:
        keep -= 1
        cut = f"{text[: keep - keep // 3]}…{text[len(text) - keep // 3 :]}"
    return cut


def canvas(width: float, plot_height: float, *, left: float, right: float, top: float, bottom: float) -> Axes:
    height = plot_height + top + bottom
    figure = Figure(figsize=(width / 25.4, height / 25.4))
    return figure.add_axes((left / width, bottom / height, 1 - (left + right) / width, plot_height / height))


def legend_columns(labels: Sequence[str], width: float) -> int:
    """The columns that fit the labels across `width` in the fewest, evenly filled, rows."""
    for columns in range(len(labels), 1, -1):
        size, longer = divmod(len(labels), columns)
        starts = [column * size + min(column, longer) for column in range(columns + 1)]
        if sum(max(map(width_mm, labels[starts[n] : starts[n + 1]])) + 9.5 for n in range(columns)) <= width:
            return math.ceil(len(labels) / math.ceil(len(labels) / columns))
    return 1


def add_legend(axes: Axes, entries: dict[str, Any], columns: int) -> None:
    if entries:
        axes.figure.legend(
            [*entries.values()], [*entries], loc="upper right", ncols=columns, borderaxespad=0,
            borderpad=0.1, columnspacing=1.2, handlelength=1.9, handletextpad=0.5, labelspacing=0.35,
        )  # fmt: skip


def as_svg(axes: Axes) -> str:
    buffer = io.StringIO()
    figure = axes.figure
    assert isinstance(figure, Figure)
    figure.savefig(buffer, format="svg", metadata=dict.fromkeys(("Date", "Creator", "Format", "Type")))
    svg = buffer.getvalue()
    return svg[svg.index("<svg") :]
