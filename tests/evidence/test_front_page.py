"""Page 1 marks its facts, so that a later version can hold them against the result."""

import json

import pytest
from evidence import samples
from evidence.samples import codes

from elastolife.assessment.assessed import assess
from elastolife.assessment.inputs import load_path
from elastolife.comparison import Heading, compare
from elastolife.embedded.pdf import Pdf, pages_of
from elastolife.evidence import page_check
from elastolife.evidence.kinds import KINDS
from elastolife.evidence.packaging import Document, comparison_of, report_of
from elastolife.evidence.printed_values import VERDICT_WORDS, says
from elastolife.evidence.result_diff import disagreements
from elastolife.evidence.verifying import verify
from elastolife.resources import EXAMPLES
from elastolife.wording import Wording, languages

YEAR_H = 8766


def under_a_later_release(content, monkeypatch):
    monkeypatch.setattr(page_check, "__version__", "99.0")
    monkeypatch.setattr(Document, "drawn", lambda *_: 1 / 0)
    return verify(content)


def marked(content):
    return {each["path"] for each in samples.attached(content)[0]["seals"]["facts"]}


def test_a_report_marks_its_verdict_lives_terms_vendor_and_number(monkeypatch):
    """If a change to page 1 fails this, an element has lost its `data-fact` or no longer says its value."""
    assert marked(samples.pdf()) >= {
        *("verdict", "shown_life_h", "replacement_interval_h", "report.number", "issued", "material.vendor"),
        *("requirement.life_h", "requirement.confidence", "service.temperature_c", "criteria.elongation"),
        *(f"properties.elongation.{key}" for key in ("verdict", "shown_life_h", "life.estimate_h")),
    }
    found = under_a_later_release(samples.pdf(), monkeypatch)
    assert found.status == "recomputed" and {"seals_intact", "front_agrees"} <= codes(found, "checked")


def test_so_does_a_failing_korean_draft(monkeypatch):
    content = report_of(samples.assessment(vendor="(주)가나 고무", life="90 years"), "ko").pdf()
    assert {"draft", "verdict", "material.vendor"} <= marked(content)
    found = under_a_later_release(content, monkeypatch)
    assert (found.status, found.draft) == ("recomputed", True) and "draft" in codes(found, "unchecked")


def test_so_does_a_comparison(monkeypatch):
    shorter = {"times.csv": "temperature,time (h)\n80,2000\n90,910\n100,400\n110,199\n"}
    sources = [samples.assessment(shorter, vendor="Vendor B"), samples.assessment()]
    content = comparison_of(compare(sources, "en", Heading(number="C-1")), "en").pdf()
    assert {"ranking.1.shown_life_h", "terms.service.temperature_c"} <= marked(content)
    assert json.loads(samples.attached(content)[1]["result.json"])["ranking"][1]["vendor"] == "Vendor B"
    assert under_a_later_release(content, monkeypatch).status == "recomputed"


@pytest.mark.parametrize("language", languages())
def test_every_word_for_a_verdict_is_on_the_list_that_later_versions_read(language):
    for verdict, words in VERDICT_WORDS.items():
        assert Wording(language)(f"verdict.{verdict or 'none'}") in words


@pytest.mark.parametrize(
    ("text", "path", "value", "expected"),
    [
        ("Pass", "verdict", "pass", True),
        ("PASSED", "verdict", "fail", False),
        ("부적합", "verdict", "pass", False),
        ("부적합", "verdict", "fail", True),
        ("Fail Pass", "verdict", "fail", False),
        ("", "verdict", "fail", False),
        ("Réussi", "verdict", "fail", None),
        ("–", "verdict", None, True),
        ("at least 4.84 years", "shown_life_h", 4.849 * YEAR_H, True),
        ("4.85년", "shown_life_h", 4.849 * YEAR_H, True),
        ("4.86 years", "shown_life_h", 4.849 * YEAR_H, False),
        ("4.84 months", "shown_life_h", 4.849 * YEAR_H, False),
        ("14.84 years", "shown_life_h", 4.849 * YEAR_H, False),
        ("4.84 yrs", "shown_life_h", 4.849 * YEAR_H, True),
        ("5,710 years", "shown_life_h", 5713.2 * YEAR_H, True),
        ("over 1,000,000 years", "life.upper_h", 1e12, True),
        ("1.23×10⁻⁵ min", "life.lower_h", 1.234e-5 / 60, True),
        ("none", "shown_life_h", None, True),
        ("12 years", "shown_life_h", None, False),
        ("−20 °C", "service.temperature_c", -20.04, True),
        ("20 °C", "service.temperature_c", -20, False),
        ("one-sided 95 %", "requirement.confidence", 0.95, True),
        ("−70 %", "criteria.elongation", 0.5, False),
        ("2026-00011", "report.number", "2026-0001", False),
        ("Vendor AB", "material.vendor", "Vendor A", False),
        ("가나 고무 (ﬁber)", "material.vendor", "가나고무 (fiber)", True),
        ("the lower bound", "requirement.rule", "estimate", False),
    ],
)
def test_what_a_text_says(text, path, value, expected):
    assert says(text, path, value) is expected


def test_a_long_report_with_a_list_of_contents_holds_too(monkeypatch):
    plan = load_path(EXAMPLES / "tender" / "vendor-a.yaml")
    content = report_of(assess(plan)).pdf()
    assert any("/Annots" in page for page in pages_of(Pdf(content)))
    assert under_a_later_release(content, monkeypatch).status == "recomputed"


@pytest.mark.parametrize("name", ["tender/vendor-d", "lot-acceptance/plan", "fuel-stability/plan"])
def test_no_sentence_in_a_result_is_compared(name):
    """A field that holds words must be named in `DocumentKind.sentences`, or rewording it alters reports."""
    plan = load_path(EXAMPLES / f"{name}.yaml")
    english, korean = (json.loads(assess(plan, each).result.to_json()) for each in ("en", "ko"))
    assert list(disagreements(english, korean, KINDS["report"].sentences)) == []
