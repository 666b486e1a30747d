"""A drawing as a PNG picture, for pasting into other documents."""

import io
import logging
import warnings

import matplotlib
import numpy as np
from matplotlib import font_manager
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import PathPatch, Rectangle
from matplotlib.path import Path

from elastolife.report.figures.drawing import BASELINE_MM, FONT_PT, Drawing, Label, Shape
from elastolife.report.fonts import CJK_FAMILY, FAMILIES, files_for, font_files

_DPI = 300
_ALIGNMENT = {"start": "left", "middle": "center", "end": "right"}

# Our two bold fonts differ in weight, and matplotlib would say so on standard error.
logging.getLogger("matplotlib.font_manager").addFilter(lambda record: "font weight" not in str(record.msg))


def png_of(drawing: Drawing) -> bytes:
    known = {entry.fname for entry in font_manager.fontManager.ttflist}
    files = files_for("".join(label.text for label in drawing.labels))
    families = [*FAMILIES, CJK_FAMILY] if files != font_files() else list(FAMILIES)
    for path in (path for path in files if str(path) not in known):
        font_manager.fontManager.addfont(path)
    # On matplotlib's defaults, whatever the user's own matplotlibrc says.
    with matplotlib.rc_context(), warnings.catch_warnings():
        matplotlib.rcdefaults()
        warnings.filterwarnings("ignore", "Glyph .* missing")
        figure = Figure(figsize=(drawing.width / 25.4, drawing.height / 25.4))
        axes = figure.add_axes((0, 0, 1, 1), xlim=(0, drawing.width), ylim=(drawing.height, 0))
        axes.set_axis_off()
        left, top, right, bottom = drawing.frame
        frame = Rectangle((left, top), right - left, bottom - top, transform=axes.transData)
        for shape in (each for each in drawing.inside if each.paths):
            axes.add_patch(_patch(shape)).set_clip_path(frame)
        for shape in (each for each in drawing.over if each.paths):
            axes.add_patch(_patch(shape))
        for label in drawing.labels:
            _write(axes, label, families)
        figure.savefig(picture := io.BytesIO(), format="png", dpi=_DPI, metadata={"Software": None})
    return picture.getvalue()


def _patch(shape: Shape) -> PathPatch:
    style = shape.style
    return PathPatch(
        Path.make_compound_path(*(Path(np.asarray(each)) for each in shape.paths)),
        facecolor=style.fill or "none",
        edgecolor=style.stroke or "none",
        linewidth=style.width,
        linestyle=(0, style.dashes) if style.dashes else "-",
        capstyle="round" if style.is_round else "butt",
        snap=False,
    )


def _write(axes: Axes, label: Label, families: list[str]) -> None:
    x, y = (label.x + BASELINE_MM, label.y) if label.is_upright else (label.x, label.y + BASELINE_MM)
    axes.text(
        x, y, label.text, color=label.colour, ha=_ALIGNMENT[label.anchor], va="baseline", parse_math=False,
        rotation=90 * label.is_upright, rotation_mode="anchor", family=families, size=FONT_PT,
        weight=600 if label.is_bold else 400,
    )  # fmt: skip
