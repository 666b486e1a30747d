"""Exhibits made ready for a template: drawn, numbered, and set side by side where two are narrow."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from elastolife.assessment.exhibits import Chart, Exhibit, Grid, Paragraph
from elastolife.report.figures import draw
from elastolife.report.pdf import SCHEME
from elastolife.wording import Formatted, Text, Wording

_NARROW_COLUMNS = 3


@dataclass(frozen=True)
class Cell:
    text: Text
    is_figure: bool
    fact: str = ""


@dataclass(frozen=True)
class Block:
    kind: str
    """figure, table, paragraph or remark."""
    caption: Text
    number: int = 0
    source: str = ""
    """The address of a figure."""
    header: Sequence[Cell] = ()
    rows: Sequence[Sequence[Cell]] = ()
    marked: Sequence[int] = ()
    note: Text | None = None
    is_narrow: bool = False
    """A table that needs only half the page's width."""


@dataclass
class Gallery:
    """Numbers the figures and tables of one document, and keeps the drawings."""

    say: Wording
    drawings: dict[str, tuple[str, bytes]] = field(default_factory=dict)
    figures: int = 0
    tables: int = 0

    def rows(self, exhibits: Sequence[Exhibit]) -> list[list[Block]]:
        """Rows of one or two blocks. A narrow exhibit is joined by another, of its own kind if it can be."""
        waiting, rows = list(exhibits), []
        while waiting:
            row = [waiting.pop(0)]
            if _is_narrow(row[0]):
                alike = [index for index, each in enumerate(waiting) if _is_narrow(each)]
                alike.sort(key=lambda index: type(waiting[index]) is not type(row[0]))
                row += [waiting.pop(alike[0])] if alike else []
            rows.append([self.block(each, half=len(row) == 2) for each in row])
        return rows

    def block(self, exhibit: Exhibit, *, half: bool = False) -> Block:
        if isinstance(exhibit, Paragraph):
            return Block("remark" if exhibit.small else "paragraph", exhibit.text)
        if isinstance(exhibit, Grid):
            self.tables += 1
            return table_block(exhibit, self.tables)
        self.figures += 1
        source = self.keep(f"figure-{self.figures}.svg", draw(exhibit, self.say, half=half))
        return Block("figure", exhibit.caption, self.figures, source)

    def svgs(self) -> list[str]:
        return [svg.decode() for _, svg in self.drawings.values()]

    def keep(self, name: str, svg: str) -> str:
        self.drawings[name] = ("image/svg+xml", svg.encode())
        return SCHEME + name


def table_block(grid: Grid, number: int = 0) -> Block:
    """A table with the number 0 is shown with none."""

    def cells(values: Sequence[Any]) -> list[Cell]:
        return [
            Cell(Formatted(value, column.format or ""), column.format is not None)
            for value, column in zip(values, grid.columns, strict=True)
        ]

    header = cells([column.header for column in grid.columns])
    rows = [cells(row) for row in grid.rows]
    if grid.facts and not number:
        rows = [
            [replace(cell, fact=fact) for cell, fact in zip(row, facts, strict=True)]
            for row, facts in zip(rows, grid.facts, strict=True)
        ]
    return Block(
        "table",
        grid.caption,
        number,
        header=header,
        rows=rows,
        marked=grid.marked,
        note=grid.note,
        is_narrow=_is_narrow(grid),
    )


def _is_narrow(exhibit: Exhibit) -> bool:
    if isinstance(exhibit, Grid):
        return len(exhibit.columns) <= _NARROW_COLUMNS and len(exhibit.rows) <= 12
    return isinstance(exhibit, Chart) and exhibit.size == "half"
