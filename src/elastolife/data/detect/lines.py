"""What a single row of a sheet looks like, whichever table it belongs to."""

import re

from elastolife.data.detect.cells import is_figure_like, is_word
from elastolife.data.detect.labels import label, means_unaged
from elastolife.data.detect.vocabulary import AT_ZERO
from elastolife.data.formats.grid import Cell, SheetRow, text_of
from elastolife.plan.quantities import plain

_NOTE = re.compile(
    r"#(?![\dA-Z]\S*$)|//|[*※†]\s*\S|\*{2}|(notes?|remarks?|nb)\b|\(?n ?= ?\d|비고|참고|주 ?\d*[):.]",
    re.IGNORECASE,
)


def line_text(line: SheetRow) -> str:
    return " ".join(text_of(cell) for cell in line.filled())


def is_data_like(line: SheetRow) -> bool:
    """Whether a line holds several figures."""
    cells = line.filled()
    is_figure = [is_figure_like(cell) or is_word(cell, AT_ZERO) for cell in cells]
    return sum(is_figure) >= 2 and (is_figure[0] or sum(is_figure) >= 3 or len(cells) <= sum(is_figure) + 2)


def is_note(line: SheetRow) -> bool:
    first = next(iter(line.filled()), "")
    return isinstance(first, str) and bool(_NOTE.match(plain(first[:40]))) and not is_figure_like(first)


def is_bare(cell: Cell) -> bool:
    """Whether a cell is a figure that states no oven and no time."""
    if isinstance(cell, float):
        return True
    return is_figure_like(cell) and not any(label(text_of(cell)).conditions)


def starts_with_numbers(line: SheetRow) -> bool:
    """Whether its first two cells are plain numbers, as those of no header are."""
    first, second = line.at(0), line.at(1)
    if isinstance(first, str) and isinstance(second, str):
        return first.replace(".", "").isdecimal() and second.replace(".", "").isdecimal()
    return isinstance(first, float) and isinstance(second, float)


def has_words(line: SheetRow) -> bool:
    """A quick first test: most rows of a long table hold only figures."""
    return any(
        isinstance(cell, str) and cell and (cell[0] not in "0123456789-+." or not cell[-1].isdigit())
        for cell in line.cells
    )


def is_unaged_line(line: SheetRow) -> bool:
    """Whether a line outside a table starts like "Original values: 498, 503"."""
    first = next(iter(line.filled()), "")
    if not isinstance(first, str) or first[:1].isdigit():
        return False
    name = re.split(r"[:：]|=(?! ?0\b)", first.lstrip("*※ "))[0]
    # "Reference: 1234" is a number of the laboratory's.
    return label(name).is_unaged or (means_unaged(name) and sum(map(is_bare, line.cells)) > 1)
