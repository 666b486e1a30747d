"""Figures, equations, the contents list and the tags for screen readers."""

import io
import re
from datetime import date
from xml.etree import ElementTree

import numpy as np
import pytest
from PIL import Image
from pypdf import PdfReader

import elastolife
from elastolife.assessment.exhibits import Axis, Chart, Curve, Points
from elastolife.report.equations import typeset_equation
from elastolife.report.figures import draw, draw_png
from elastolife.report.figures.drawing import Style
from elastolife.report.figures.marks import line
from elastolife.report.html import environment
from elastolife.report.pdf import Draft, typeset
from elastolife.resources import EXAMPLES
from elastolife.wording import Wording

SAY = Wording("en")
CHART = Chart(
    "caption",
    Axis("x", limits=(0, 10)),
    Axis("y", limits=(0, 4)),
    [Points([0, 5, 10], [0, 1, 4], "<b>&", series=1), Curve([0, 1, 2, 3], [1, 2, np.nan, 2])],
)


def test_a_point_stands_where_the_axes_put_it_and_a_label_stays_text():
    svg = ElementTree.fromstring(draw(CHART, SAY))
    frame = svg.find("{*}svg")
    left, top, width, height = (float(frame.get(key)) for key in ("x", "y", "width", "height"))
    squares = next(each for each in frame if each.get("fill") != "none").get("d").split("Z")[:-1]
    centres = [np.reshape(re.findall(r"[\d.]+", each), (-1, 2)).astype(float).mean(0) for each in squares]
    expected = [(left, top + height), (left + width / 2, top + 0.75 * height), (left + width, top)]
    assert np.array(centres) == pytest.approx(np.array(expected), abs=0.02)
    assert "<b>&" in [each.text for each in svg.findall("{*}text")]


def test_a_line_keeps_its_corners_and_breaks_at_a_gap():
    x = np.arange(9.0)
    paths = line(x, np.array([0, 1, 2, 3, 3, 3, np.nan, 5, 6]), Style()).paths
    assert [each.tolist() for each in paths] == [[[0, 0], [3, 3], [5, 3]], [[7, 5], [8, 6]]]


def test_the_png_is_the_figure_at_300_dpi():
    picture = Image.open(io.BytesIO(draw_png(CHART, SAY))).convert("RGB")
    assert picture.width == pytest.approx(174 / 25.4 * 300, abs=1)
    assert (0xC2, 0x57, 0x1A) in {colour for _, colour in picture.getcolors(10**6)}


@pytest.mark.parametrize(
    ("text", "html"),
    [
        ("y = 4 exp(−τ^0.938)", "y = 4 exp(−τ<sup>0.938</sup>)"),
        ("ln t = 9,515.5 / T − 2", "ln t = [9,515.5|T] − 2"),
        ("y = 4 / (1 + τ^−1.5)", "y = [4|1 + τ<sup>−1.5</sup>]"),
        ("a = C1 (T − T0) / (C2 + T)", "a = C<sub>1</sub> [T − T<sub>0</sub>|C<sub>2</sub> + T]"),
        ("t = 3 ln(<i>)", "t = 3 ln(&lt;i&gt;)"),
    ],
)
def test_an_equation_is_set_as_mathematics(text, html):
    fraction = r'<span class="fraction"><span>\1</span><span>\2</span></span>'
    stacked = re.sub(r"\[(.*)\|(.*)\]", fraction, html)
    assert typeset_equation(f"{text}  (T in K)", SAY) == (
        f'<span class="equation">{stacked}</span> <span class="explanation">(T in K)</span>'
    )


def test_a_long_report_is_tagged_and_lists_its_contents_with_the_right_pages():
    plan = elastolife.load_plan(EXAMPLES / "iso-11346-study" / "plan.yaml")
    pdf = PdfReader(io.BytesIO(elastolife.render_pdf(elastolife.assess(plan))))
    assert pdf.root_object["/MarkInfo"]["/Marked"] and pdf.root_object["/StructTreeRoot"]["/K"]
    texts = [page.extract_text() for page in pdf.pages]
    listed = re.findall(
        r"(\d)\s*([A-Z][a-z ]+?)[ .]{8,}(\d+)", next(text for text in texts if "Contents" in text)
    )
    assert len(listed) == 9
    for number, title, page in listed:
        assert re.search(rf"{number}\s*{title}(?![ .]{{8}})", texts[int(page) - 1]), title
    assert "^" not in "".join(texts)


def test_a_last_page_of_a_few_lines_is_taken_in_by_closer_setting():
    def pages(lines):
        html = environment(SAY).from_string(
            '{% extends "base.html" %}{% block body %}<section class="front">Front</section>'
            + "<div>line</div>" * lines
            + "{% endblock %}"
        )
        text = html.render(
            title="Title", report={"number": "1", "laboratory": ""}, draft=False, simulated=False
        )
        return len(PdfReader(io.BytesIO(typeset([Draft(text, {})], date(2026, 1, 1)))).pages)

    # A page has 259 mm for lines of 9 pt × 1.45, which is 56 of them.
    assert (pages(58), pages(90)) == (2, 3)
