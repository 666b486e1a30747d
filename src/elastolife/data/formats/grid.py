"""A file's cells before any meaning is given to them, and the limits on their number."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from elastolife.problems import Place, refusal

MAX_ROWS = 1_000_000
MAX_COLUMNS = 1_000
MAX_CELLS = 5_000_000
MAX_SHEETS = 200
MAX_UNPACKED_BYTES = 150_000_000


class Shown(NamedTuple):
    """A workbook's number with the unit that its format shows: 0.25 shown as 25% is (25, "%")."""

    value: float
    unit: str


class Covered(NamedTuple):
    """A cell under a merged one."""

    origin: str | float | Shown


Cell = str | float | Shown | Covered
"""Text is stripped, and a blank is "". Dates, errors and formulas with no stored value are text."""


class SheetRow(NamedTuple):
    """A row that is not blank."""

    number: int
    cells: list[Cell]
    struck: frozenset[int] = frozenset()
    """The columns whose cells are struck through."""
    comments: tuple[tuple[int, str], ...] = ()
    """The column and the text of each comment that is attached to a cell."""

    def at(self, column: int) -> Cell:
        return self.cells[column] if column < len(self.cells) else ""

    def filled(self) -> list[Cell]:
        return [cell for cell in self.cells if not is_blank(cell)]


@dataclass(frozen=True)
class Book:
    """An opened file. A text file has one sheet, whose name is None."""

    format: str
    sheets: Mapping[str | None, Callable[[], list[SheetRow]]]
    """Each is parsed when it is first asked for."""
    encoding: str | None = None
    separator: str | None = None
    corrected: frozenset[str] = frozenset()
    """The ways in which release 1.0.0 misread it; see `Reading.corrected`."""


def is_blank(cell: Cell) -> bool:
    return cell == "" or isinstance(cell, Covered)


def uncovered(cell: Cell) -> str | float | Shown:
    return cell.origin if isinstance(cell, Covered) else cell


def text_of(cell: Cell) -> str:
    """The cell as its owner sees it."""
    cell = uncovered(cell)
    if isinstance(cell, Shown):
        return f"{cell.value:.15g} {cell.unit}"
    return cell if isinstance(cell, str) else f"{cell:.15g}"


def check_size(place: Place, *, rows: int = 0, columns: int = 0, cells: int = 0) -> None:
    for code, size, limit in (
        ("too_many_rows", rows, MAX_ROWS),
        ("too_many_columns", columns, MAX_COLUMNS),
        ("too_many_cells", cells, MAX_CELLS),
    ):
        if size > limit:
            raise refusal(code, place, limit=limit)
