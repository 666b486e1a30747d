"""A table with the roles that its columns have been given so far."""

from dataclasses import dataclass, field, replace
from itertools import filterfalse, islice
from typing import Any, NamedTuple

from elastolife.data.detect.blocks import Block
from elastolife.data.detect.cells import is_figure_like, is_missing
from elastolife.data.detect.columns import Column
from elastolife.data.detect.lines import is_bare
from elastolife.data.detect.request import SheetRef
from elastolife.data.formats.grid import Cell, SheetRow, text_of
from elastolife.problems import InputError, refusal


class Stated(NamedTuple):
    """A condition or a unit that holds for a whole table, and where it was found."""

    text: str
    origin: str
    """title, sheet, file or plan. Names the message `origin.<origin>`."""
    line: SheetRow | None = None


@dataclass
class TableLayout:
    block: Block
    site: SheetRef
    columns: list[Column]
    keys: dict[str, Column] = field(default_factory=dict)
    """The roles that have one column each."""
    measured: list[Column] = field(default_factory=list)
    """The columns of the role that may have several. Those of unaged readings come last."""
    paired: dict[str, list[Column]] = field(default_factory=dict)
    """For a change that is worked out: by role, the column that goes with each of `measured`."""
    evidence_columns: list[Column] = field(default_factory=list)
    """Unused columns whose headers show what the used ones are."""
    ignored: list[Column] = field(default_factory=list)
    coded: set[str] = field(default_factory=set)
    """The roles whose key column holds them inside a text, such as 70℃×168h."""
    stated: dict[str, Stated] = field(default_factory=dict)
    """By role: the oven, the time or the date in of the rows where no cell, header or heading has it."""
    unit_columns: dict[str, Column] = field(default_factory=dict)
    """By the role whose unit each gives."""
    stage: Column | None = None
    """A column that says "before" or "after" on each row."""
    has_lifetimes_across: bool = False
    """Whether `measured` are lifetimes, a column for each oven. "900 h" alone is then no heading."""
    assumed_unaged: Column | None = None
    """A column that only its place and its figures show to hold the unaged readings."""

    def used(self) -> list[Column]:
        """Every column whose cells are read."""
        paired = [column for columns in self.paired.values() for column in columns]
        stage = [self.stage] if self.stage else []
        return [*self.keys.values(), *self.measured, *paired, *self.unit_columns.values(), *stage]

    def unclaimed(self) -> list[Column]:
        taken = {column.index for column in (*self.used(), *self.ignored)}
        return [column for column in self.columns if column.index not in taken]

    def free(self) -> list[Column]:
        """The unclaimed columns that have a header, or that their cells gave a role."""
        return [column for column in self.unclaimed() if column.header or column.says.role]

    @property
    def is_dated(self) -> bool:
        """Whether the key column of the time holds the dates on which specimens left the oven."""
        return "date_in" in self.keys or "date_in" in self.stated

    def relabel(self, column: Column, **changes: Any) -> None:
        self.columns[column.index] = replace(column, says=replace(column.says, **changes))

    def sample(self, column: Column) -> list[Cell]:
        """The first cells of a column that hold anything."""
        cells = (line.at(column.index) for line in self.block.body)
        return [*islice(filterfalse(is_missing, cells), 200)]

    def texts(self, column: Column) -> list[str]:
        """The different texts of a column in the first rows that hold a figure, in order."""
        lines = (line for line in self.block.body[:2000] if any(map(is_bare, line.cells)))
        cells = (line.at(column.index) for line in lines)
        return [*dict.fromkeys(text_of(cell) for cell in cells if not is_missing(cell))]

    def is_numeric(self, column: Column) -> bool:
        cells = self.sample(column)
        return bool(cells) and 2 * sum(map(is_figure_like, cells)) >= len(cells)

    def refusal(self, code: str, **values: object) -> InputError:
        headers = [column.header for column in self.columns if column.header][:30]
        place = self.site.place(self.block.header[-1].number)
        return refusal(code, place, headers=headers, **{"more": "", **values})
