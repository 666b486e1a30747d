"""Exhibits drawn as SVG, with their text kept as text."""

from elastolife.assessment.exhibits import Chart, Spans, Steps
from elastolife.report.figures.canvas import styled
from elastolife.report.figures.charts import draw_chart
from elastolife.report.figures.spans import draw_spans
from elastolife.report.figures.steps import draw_steps
from elastolife.wording import Wording


def draw(exhibit: Chart | Spans | Steps, say: Wording, *, half: bool = False, tight: bool = False) -> str:
    """`half` is half the page's width; `tight` saves height."""
    with styled():
        if isinstance(exhibit, Steps):
            return draw_steps(exhibit, say, tight=tight)
        if isinstance(exhibit, Spans):
            return draw_spans(exhibit, say, tight=tight)
        return draw_chart(exhibit, say, half=half)
