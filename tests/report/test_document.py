import io
import re

import pytest
from pdfs import fonts_of, pages_of
from PIL import Image
from plans import assessed
from pypdf import PdfReader

import elastolife
from elastolife.problems import InputError
from elastolife.resources import EXAMPLES

PLAN = """\
material: {name: Compound}
service: {temperature: 20}
requirement: {life: 10 years}
properties:
  elongation:
    criterion: {decrease: 20 %}
    threshold_times: t.csv
"""
FILES = {"t.csv": "temperature,time_h\n80,727.5\n90,433.8\n100,136.1\n110,97.9\n120,50\n"}


def rendered(plan, files=None, language=None):
    return elastolife.render_pdf(assessed(plan, {**FILES, **(files or {})}), language=language)


def example(path):
    return elastolife.render_pdf(elastolife.assess(elastolife.load_plan(EXAMPLES / path)))


def test_page_1_holds_the_answer_and_every_page_its_number():
    pdf = example("fender/plan.yaml")
    pages = pages_of(pdf)
    for words in ("Inconclusive", "at least 4.84 years", "21.3 years", "half the parts", "Approved by"):
        assert words in pages[0]
    assert all(f"DRAFT Page {n} of {len(pages)}" in page for n, page in enumerate(pages, 1))
    assert "falls by 20 %, to 80 % of its initial value" in " ".join(pages)
    assert "End of report" in pages[-1]
    assert all(re.match("NanumGothic|DejaVu-Sans", font) for font in fonts_of(pdf))
    assert b'pdfaid:part="3"' in PdfReader(io.BytesIO(pdf)).root_object["/Metadata"].get_data()


def test_a_korean_report_with_no_life_has_no_english_sentence():
    pages = pages_of(example("fuel-o-rings/nbr-ko.yaml"))
    assert "판정 보류" in pages[0] and "끝." in pages[-1]
    assert re.findall(r"(?:\b[a-z]{2,} ){3}", " ".join(pages)) == []


def test_an_approved_report_by_the_estimate_with_a_logo():
    logo = io.BytesIO()
    Image.new("CMYK", (60, 20)).save(logo, "JPEG")
    report = "report: {number: R-7, laboratory: Example lab, approved_by: The approver, logo: logo.jpg}\n"
    pdf = rendered(
        report + PLAN.replace("10 years", "10 years, rule: estimate"), {"logo.jpg": logo.getvalue()}
    )
    pages = pages_of(pdf)
    assert all("Report no. R-7" in page and "DRAFT" not in page for page in pages)
    assert "up to 50 %" in pages[0]
    assert len(PdfReader(io.BytesIO(pdf)).pages[0].images) == 1


def test_text_from_users_stays_text():
    words = "<img src=a> $x^2$ {{7*7}}"
    plan = PLAN.replace("Compound", f'"{words}"') + f'    label: "_{words}"\n'
    page = pages_of(rendered(plan))[0]
    assert page.count(f"_{words}") >= 2  # the table, and the chart


def test_a_character_that_the_fonts_lack_is_refused_at_its_line():
    with pytest.raises(InputError, match=r"line 1, material.name: .*U\+0E01"):
        rendered(PLAN.replace("Compound", "ก"))


def test_a_crowded_front_page_stays_one_page():
    vendor = "A simulated vendor whose name is sixty characters in all, ok"
    curved = "temperature,time_h\n130,200\n110,750\n90,3200\n70,7500\n"
    properties = "".join(f"  p{n}: {{criterion: iso-11346, threshold_times: c.csv}}\n" for n in range(7))
    plan = PLAN.replace("Compound", f'Compound, vendor: "{vendor}", lot: "1"') + properties
    pages = pages_of(rendered(plan, {"c.csv": curved}))
    assert "Approved by" in pages[0] and "P6" in pages[0] and "not straight" in pages[0]


def test_a_laboratory_extends_the_templates():
    own = "{% extends 'built-in/report.html' %}{% block limits %}<p>Ours: {{ title }}</p>{% endblock %}"
    text = " ".join(pages_of(rendered("report: {templates: own}\n" + PLAN, {"own/report.html": own})))
    assert "Ours: Compound" in text and "Thick parts" not in text and "4.84 years" in text


@pytest.mark.parametrize(
    "template",
    ["{{ t.__globals__['x'] }}", "{% include '../../pyproject.toml' %}", "{% if %}", "<img src='FILE'>"],
)
def test_a_template_reaches_nothing_outside_the_bundle(template, tmp_path):
    Image.new("RGB", (4, 4)).save(tmp_path / "a.png")
    own = template.replace("FILE", (tmp_path / "a.png").as_uri())
    with pytest.raises(InputError, match=r"report\.templates"):
        rendered("report: {templates: own}\n" + PLAN, {"own/report.html": own})


def test_every_block_and_variable_that_is_promised_to_a_laboratory_can_be_used():
    blocks = ("front", "conditions", "properties", "rules", "limits", "data", "record")
    own = "{% extends 'built-in/report.html' %}"
    own += "".join(f"{{% block {name} %}}<p>Our {name}</p>{{% endblock %}}" for name in blocks[1:])
    own += "{% block front %}<p>Our front: {{ title }}/{{ language }}/{{ issued }}/{{ report.number }}</p>"
    own += (
        "<p>{{ result.material.name }} {{ 'draft' if draft }} {{ 'no logo' if not logo }}</p>{% endblock %}"
    )
    plan = "report: {templates: own, number: T-1, issued: 2026-03-31}\n" + PLAN
    text = " ".join(" ".join(pages_of(rendered(plan, {"own/report.html": own}))).split())
    assert all(f"Our {name}" in text for name in blocks)
    assert "Compound/en/31 March 2026/T-1" in text and "draft no logo" in text
