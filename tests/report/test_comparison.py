from datetime import date

import pytest
from pdfs import pages_of
from tenders import HOURS, UNCHANGED, ageing, vendor

from elastolife.comparison import Heading, compare
from elastolife.report.comparison.document import render_comparison

DAY = date(2026, 3, 31)


def rendered(vendors, language="en", heading=None):
    return render_comparison(compare(vendors, language, heading), language, DAY)


def test_page_1_answers_and_the_bytes_never_change():
    vendors = [vendor(name, material="price: 5000 KRW") for name in "ABC"]
    heading = Heading(number="C-7", laboratory="Buyer's laboratory", approved_by="Head of QA")
    pdf = rendered(vendors, heading=heading)
    first, *rest = pages = pages_of(pdf)
    assert "A and C show the required 10 years at 40 °C" in first
    assert "1 A 18.8 years 21.6 years 265 KRW Pass" in first  # 165,459 h and 188,932 h, from R
    assert "A C 1.09 0.607 to 1.95 Not distinguishable" in rest[0]
    assert "A B 4.32 3.11 to 6.00 Distinguishable below 116 °C" in rest[0]
    assert all("C-7" in page and "DRAFT" not in page for page in pages)
    assert rendered(vendors, heading=heading) == pdf


def test_an_unlike_tests_pass_is_kept_off_page_1_and_names_stay_text():
    name = "<b>$x$ {0} &amp;"
    first, *rest = pages_of(rendered([vendor(name, HOURS["A"], test="medium: oil"), vendor("C")]))
    assert name in first and "The tests are not alike" in first and "Pass" not in first
    assert "Not ranked Its test differs from the others in: medium." in " ".join(rest)


def test_korean_with_readings_and_a_vendor_that_did_not_degrade():
    sets = {"가사": ageing(1), "나사": UNCHANGED, "다사": ageing(4)}
    vendors = [vendor(name, properties={"compression_set": text}) for name, text in sets.items()]
    first, *rest = pages_of(rendered(vendors, "ko"))
    assert "나사 순위 제외: 노화 경향 없음" in first
    assert "90 °C에서 측정한 노화 곡선" in " ".join(rest)


@pytest.mark.parametrize(("language", "stem"), [("en", "Simulated Rubber Works "), ("ko", "모의 고무 공업 ")])
def test_twelve_long_names_fit_page_1(language, stem):
    names = [f"{(stem * 9)[:56].strip()} N{index:02d}" for index in range(12)]
    vendors = [vendor(name, [each * 0.9**n for each in HOURS["A"]]) for n, name in enumerate(names)]
    pages = pages_of(rendered(vendors, language))
    assert all(name[-3:] in pages[0] for name in names)
    assert {"en": "Approved by", "ko": "기술책임자"}[language] in pages[0]
    outcome = {"en": "istinguishable", "ko": "유의차"}[language]
    assert " ".join(pages[1:4]).count(outcome) >= 66
