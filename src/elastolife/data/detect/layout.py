"""A table with the roles that its columns have been given so far."""

from dataclasses import dataclass, field, replace
from typing import Any

from elastolife.data.detect.blocks import Block
from elastolife.data.detect.cells import is_figure_like, is_missing
from elastolife.data.detect.columns import Column
from elastolife.data.detect.request import SheetRef
from elastolife.data.formats.grid import Cell
from elastolife.problems import InputError, refusal


@dataclass
class TableLayout:
    block: Block
    site: SheetRef
    columns: list[Column]
    keys: dict[str, Column] = field(default_factory=dict)
    """The roles that have one column each."""
    measured: list[Column] = field(default_factory=list)
    """The columns of the role that may have several."""
    evidence_columns: list[Column] = field(default_factory=list)
    """Unused columns whose headers show what the used ones are."""

    only_oven_c: float | None = None
    """The plan's, for a table that names none."""

    def free(self) -> list[Column]:
        taken = {column.index for column in (*self.keys.values(), *self.measured)}
        return [column for column in self.columns if column.index not in taken and column.header]

    def relabel(self, column: Column, **changes: Any) -> None:
        self.columns[column.index] = replace(column, says=replace(column.says, **changes))

    def sample(self, column: Column) -> list[Cell]:
        """The first cells of a column that hold anything."""
        cells = (line.at(column.index) for line in self.block.body)
        return [cell for _, cell in zip(range(200), (c for c in cells if not is_missing(c)), strict=False)]

    def is_numeric(self, column: Column) -> bool:
        cells = self.sample(column)
        return bool(cells) and 2 * sum(map(is_figure_like, cells)) >= len(cells)

    def refusal(self, code: str, **values: object) -> InputError:
        headers = [column.header for column in self.columns if column.header][:30]
        return refusal(code, self.site.place(self.block.header[-1].number), headers=headers, **values)
