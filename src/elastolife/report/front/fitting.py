"""How much goes on page 1, so that it stays one page."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from elastolife.report.front.page import Front
from elastolife.wording import Text, Wording

_LINE_MM = 4.3
_CHARACTERS = 118
"""In a line of the findings; a Korean syllable counts twice."""
_ROOM_MM = 140
"""Between the key figures and the signatures."""


@dataclass(frozen=True)
class Fitting:
    """How much is put on page 1."""

    concerns: int
    figure: bool = False
    """Whether the limiting property's leading figure is repeated there."""
    tight: bool = False
    dense: bool = False
    """Smaller type, as well as less space."""
    flows: bool = False
    """The last resort: page 1 runs on to a second page."""


def fittings(page: Front, say: Wording, *, has_figure: bool) -> Iterator[Fitting]:
    """From the fullest that is likely to fit to the sparest. Each that is tried in vain costs a layout."""
    count, spare_mm = len(page.concerns), _ROOM_MM - _tight_height_mm(page, say)
    if has_figure and spare_mm > (70 if page.figures else 37):
        yield Fitting(count, figure=True, tight=True)
    if spare_mm > 24 + 2 * len(page.lines):
        yield Fitting(count)
    if spare_mm > -12:
        yield Fitting(count, tight=True)
    essential = sum(concern.is_essential for concern in page.concerns)
    for concerns in dict.fromkeys([count, *range(min(count, 6), essential, -1), essential]):
        yield Fitting(concerns, tight=True, dense=True)
    yield Fitting(count, tight=True, flows=True)


def _tight_height_mm(page: Front, say: Wording) -> float:
    def lines(text: Text, share: float = 1.0) -> int:
        words = say.format_field(text)
        return math.ceil((len(words) + sum(char >= "가" for char in words)) / (share * _CHARACTERS))

    paragraphs = [each.finding.text for each in page.concerns] + ([page.advice] if page.advice else [])
    count = sum(map(lines, paragraphs)) + sum(lines(text, 0.95) for _, text in page.grounds)
    count += 2 * (bool(page.concerns) + bool(page.advice) + bool(page.grounds))
    rows = len(page.lines) + 1 + sum(len(table.rows) + 3 for table in page.tables)
    return _LINE_MM * count + 1.4 * len(paragraphs) + 5.2 * rows + (29 if page.chart else 0)
