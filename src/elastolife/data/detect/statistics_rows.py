"""Rows that hold a mean, a deviation or a retention, and no reading."""

import re
from collections.abc import Sequence

from elastolife.data.detect import vocabulary as words
from elastolife.data.detect.cells import is_figure_like, is_missing, is_word
from elastolife.data.detect.labels import label
from elastolife.data.detect.vocabulary import AT_ZERO
from elastolife.data.formats.grid import Cell, SheetRow, is_blank, text_of
from elastolife.plan.known import known_property

SUMMARIES = words.CENTRES | words.SPREADS | words.EXTREMES | {"standarddeviation", "grandtotal", "총계"}

_PHRASES = ("coefficientofvariation", "standarderror", "confidenceinterval", "rsd", "표준오차")
_NUMBERED = re.compile(r"[^\d%±(=]{0,12}\d+(?:[-.]\d+)*\s?[^\d\s%σ]{0,2}|[A-Z]|[①-⑳]")


def is_statistic(cell: Cell) -> bool:
    """ "Mean", "Std. dev.", "Retention (%)" or "Change in elongation"."""
    if not isinstance(cell, str) or not cell or cell[0].isdigit():
        return False
    says = label(cell)
    is_own = not says.stem or bool(says.statistic and known_property(says.stem))
    return is_word(cell, SUMMARIES | {*_PHRASES}) or (
        bool(says.statistic or says.scale) and is_own and len(cell) > 1
    )


def is_centre(cell: Cell) -> bool:
    return isinstance(cell, str) and is_statistic(cell) and label(cell).statistic == "centre"


def words_among_numbers(
    lines: Sequence[SheetRow], column: int, conditions: Sequence[int], reading: int
) -> set[int]:
    """The rows that have a word in a column of specimens' numbers, whatever that word is.

    Such a row follows numbered ones and stays in their withdrawal: its cells in the columns `conditions` are
    blank or the same. `reading` is the first column of readings.
    """
    texts = {cell for line in lines if isinstance(cell := line.at(column), str) and not is_missing(cell)}
    named = {text for text in texts if not _NUMBERED.fullmatch(text) and not is_word(text, AT_ZERO)}
    # With no specimen A, the letters R and S among numbers are the range and the deviation.
    letters = {text for text in texts if len(text) == 1 and text.isalpha()}
    if "a" in letters:
        named -= {*"abcdefghijkl"}
    elif (
        letters and "A" not in letters and any(text_of(line.at(column))[-1:].isdigit() for line in lines[:50])
    ):
        named |= letters
    if not named:
        return set()
    found: set[int] = set()
    numbered: set[Cell] = set()
    last: dict[int, Cell] | None = None
    for line in lines:
        own = {index: line.at(index) for index in conditions if not is_blank(line.at(index))}
        if (cell := line.at(column)) not in named and not is_missing(cell):
            numbered.add(cell)
            last = {**(last or {}), **own}
        elif cell in named and last is not None and own.items() <= last.items():
            found |= (
                {line.number} if any(map(is_figure_like, line.cells[min(column + 1, reading) :])) else set()
            )
    return found if len({*map(text_of, numbered)}) > 1 else set()
