"""Draws exhibits: as SVG, with their text kept as text, or as PNG."""

from elastolife.assessment.exhibits import Chart, Spans, Steps
from elastolife.report.figures.charts import draw_chart
from elastolife.report.figures.drawing import Drawing
from elastolife.report.figures.spans import draw_spans
from elastolife.report.figures.steps import draw_steps
from elastolife.wording import Wording

Figure = Chart | Spans | Steps


def draw(exhibit: Figure, say: Wording, *, half: bool = False, tight: bool = False) -> str:
    """As SVG. `half` is half the page's width; `tight` saves height."""
    return _drawing(exhibit, say, half, tight).svg()


def draw_png(exhibit: Figure, say: Wording, *, half: bool = False) -> bytes:
    from elastolife.report.figures.png import png_of

    return png_of(_drawing(exhibit, say, half, tight=False))


def _drawing(exhibit: Figure, say: Wording, half: bool, tight: bool) -> Drawing:
    if isinstance(exhibit, Steps):
        return draw_steps(exhibit, say, tight=tight)
    if isinstance(exhibit, Spans):
        return draw_spans(exhibit, say, tight=tight)
    return draw_chart(exhibit, say, half=half)
