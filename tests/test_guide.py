"""The guide says what the product does, in both languages. test_docs.py runs its commands."""

import re
from pathlib import Path

import pytest

from elastolife import assess, load_plan
from elastolife.wording.catalogue import catalogue

ROOT = Path(__file__).resolve().parents[1]
FOLDERS = {"en": ROOT / "docs/guide", "ko": ROOT / "docs/guide/ko"}
PLAN = """
format: 2
material: {name: Gasket}
service: {temperature: 40 °C}
requirement: {life: 5 years}
properties:
  elongation:
    criterion: iso-11346
    measurements: gasket.xlsx
"""
TORN = "    exclude: [{row: 11, column: D, reason: Torn in the grip}]"

in_each_language = pytest.mark.parametrize("language", FOLDERS)


def page(language, name):
    return (FOLDERS[language] / name).read_text("utf-8")


def outline(language):
    """Of each page: its headings, table rows and pictures."""
    return {
        path.name: re.findall(r"^(?:#+ |\||!\[)", path.read_text("utf-8"), re.MULTILINE)
        for path in FOLDERS[language].glob("*.md")
    }


def test_the_korean_guide_has_all_that_the_english_has():
    assert outline("ko") == outline("en")


@in_each_language
def test_the_tutorial_names_buttons_and_fields_as_the_pages_do(language):
    named = re.findall(r"\*\*(.+?)\*\*", page(language, "tutorial.md"))
    assert named and set(named) - set(catalogue(language).values()) == set()


@in_each_language
def test_the_findings_exist(language):
    codes = re.findall(r"\(`(\w+)`", page(language, "findings.md"))
    known = {key.split(".")[1] for key in catalogue(language) if key.startswith("finding.")}
    assert codes and set(codes) - known == set()


@in_each_language
def test_the_lives_that_are_quoted_are_those_of_the_workbook(language, tmp_path):
    """After a failure, run scripts/make_guide_pictures.py and take the figures from the new pictures."""
    (tmp_path / "gasket.xlsx").write_bytes((FOLDERS[language] / "gasket.xlsx").read_bytes())
    lives_h = []
    for text in (PLAN, PLAN + TORN):
        (tmp_path / "plan.yaml").write_text(text, "utf-8")
        result = assess(load_plan(tmp_path / "plan.yaml"))
        life = result.properties["elongation"].life
        assert result.verdict == "pass"
        lives_h += [result.shown_life_h, life.lower_h, life.estimate_h]
    text = page(language, "tutorial.md") + page(language, "reading-a-report.md")
    quoted = {float(years) for years in re.findall(r"(\d+\.\d+)(?: years|년)", text)}
    assert len(quoted) == 5
    for years in quoted:
        assert any(years == pytest.approx(life_h / 8766, rel=0.007) for life_h in lives_h), years


def test_the_pictures_are_small():
    sizes = [path.stat().st_size for path in FOLDERS["en"].rglob("*.png")]
    assert sizes and max(sizes) < 100_000
