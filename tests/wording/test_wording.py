import re
from string import Formatter

import pytest

from elastolife.plan.known import known_properties
from elastolife.plan.methods import METHODS
from elastolife.plan.standards import Rule
from elastolife.report.fonts import missing_characters
from elastolife.wording import Wording, languages
from elastolife.wording.catalogue import catalogue
from elastolife.wording.phrases import FORMATS

YEAR_H = 8766


@pytest.mark.parametrize(
    ("value", "format", "english", "korean"),
    [
        (4.849 * YEAR_H, "life", "4.85 years", "4.85년"),
        (4.849 * YEAR_H, "floor", "4.84 years", "4.84년"),
        (9.9999 * YEAR_H, "floor", "9.99 years", "9.99년"),
        (9.9999 * YEAR_H, "life", "10.0 years", "10.0년"),
        (5713.2 * YEAR_H, "life", "5,710 years", "5,710년"),
        (1e12, "life", "over 1,000,000 years", "1,000,000년 초과"),
        (391.5, "floor", "16.3 days", "16.3일"),
        (1.25 * YEAR_H, "life", "15.0 months", "15.0개월"),
        (YEAR_H, "duration", "1 year", "1년"),
        (2.5 * YEAR_H, "duration", "2.5 years", "2.5년"),
        (20000, "duration", "20,000 h", "20,000시간"),
        (-0.00001234, "s3", "−1.23×10⁻⁵", "−1.23×10⁻⁵"),
        (0.975, "pct", "97.5 %", "97.5 %"),
        (0.632, "percentile", "B63.2", "B63.2"),
    ],
)
def test_formats(value, format, english, korean):
    said = [Wording(language).format_field(value, format).replace("\u00a0", " ") for language in ("en", "ko")]
    assert said == [english, korean]


def placeholders(message):
    return {(name, spec) for _, name, spec, _ in Formatter().parse(message) if name}


@pytest.mark.parametrize("language", languages())
def test_a_language_has_every_message_with_the_same_values(language):
    english, other = catalogue("en"), catalogue(language)
    assert other.keys() == english.keys()
    assert [key for key in english if placeholders(other[key]) != placeholders(english[key])] == []
    formats = {spec for message in other.values() for _, spec in placeholders(message)}
    assert {spec for spec in formats if not spec.startswith("@")} <= FORMATS.keys()
    assert missing_characters("".join(other.values())) == []


def test_no_korean_sentence_is_left_in_english():
    korean = catalogue("ko")
    same = [key for key, message in catalogue("en").items() if korean[key] == message]
    assert [key for key in same if len(re.findall("[a-z]{3,}", re.sub("{.*?}", "", korean[key]))) > 2] == []


def test_korean_keeps_to_the_laboratorys_word_for_each_thing():
    others = (
        "보관소",
        "수명한계",
        "대체됨",
        "대체된",
        "정정 성적서",
        "초기값의 …",
        "구별됨",
        "앞 업체",
        "뒤 업체",
        "빼기",
        "변조",
    )
    assert [(key, word) for key, text in catalogue("ko").items() for word in others if word in text] == []


def test_every_table_entry_has_a_name():
    names = [
        *(f"method.{name}" for name in METHODS),
        *(f"property.{name}" for name in known_properties()),
        *(f"rules.rule.{name}" for name in Rule.one_of),
    ]
    assert [name for name in names if name not in catalogue("en")] == []
