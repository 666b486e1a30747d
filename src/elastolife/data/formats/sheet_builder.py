"""Gathers the cells of a workbook's sheet into lines, within the limits."""

from bisect import bisect_left, bisect_right
from dataclasses import dataclass, field

from elastolife.data.formats.grid import (
    MAX_CELLS,
    MAX_COLUMNS,
    MAX_ROWS,
    Cell,
    Covered,
    SheetRow,
    check_size,
    uncovered,
)
from elastolife.problems import Place


@dataclass
class Budget:
    """The cells taken so far, by all the sheets of a workbook."""

    cells: int = 0


@dataclass
class SheetBuilder:
    """Rows count from 1 and columns from 0."""

    place: Place
    budget: Budget
    rows: dict[int, list[Cell]] = field(default_factory=dict)
    merged: list[tuple[int, int, int, int]] = field(default_factory=list)
    """The top, left, bottom and right of each merged range, inclusive."""
    struck: dict[int, set[int]] = field(default_factory=dict)
    comments: dict[int, dict[int, str]] = field(default_factory=dict)

    def put(self, row: int, column: int, cell: Cell) -> None:
        if cell == "":
            return
        if row < 1 or column < 0:
            raise ValueError("a cell outside the sheet")
        cells = self.rows.setdefault(row, [])
        self.budget.cells += max(column + 1 - len(cells), 1)
        if column >= MAX_COLUMNS or self.budget.cells > MAX_CELLS or row > MAX_ROWS:
            check_size(self.place, rows=row, columns=column + 1, cells=self.budget.cells)
        if column < len(cells):
            cells[column] = cell
        else:
            cells.extend([""] * (column - len(cells)))
            cells.append(cell)

    def strike(self, row: int, column: int) -> None:
        self.struck.setdefault(row, set()).add(column)

    def comment(self, row: int, column: int, text: str) -> None:
        if text := " ".join(text[:1000].split()):
            self.comments.setdefault(row, {})[column] = text

    def lines(self) -> list[SheetRow]:
        numbers = sorted(self.rows)
        for top, left, bottom, right in self.merged:
            if (origin := uncovered(SheetRow(top, self.rows.get(top, [])).at(left))) == "":
                continue
            cover = Covered(origin)
            for row in numbers[bisect_left(numbers, top) : bisect_right(numbers, bottom)]:
                # A title is often merged across the whole width of the sheet.
                for column in range(left + (row == top), min(right + 1, left + 100, MAX_COLUMNS)):
                    self.put(row, column, cover)
        marked = {*self.struck, *self.comments}
        return [self._marked(n) if n in marked else SheetRow(n, self.rows[n]) for n in numbers]

    def _marked(self, row: int) -> SheetRow:
        comments = tuple(sorted(self.comments.get(row, {}).items()))
        return SheetRow(row, self.rows[row], frozenset(self.struck.get(row, ())), comments)
