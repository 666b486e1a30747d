"""A table's cells by role, with one entry for each reading."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import compress

from elastolife.data.detect.columns import Column
from elastolife.data.formats.grid import Cell, SheetRow
from elastolife.data.parse.filters import Filters
from elastolife.data.parse.rows import Rows
from elastolife.wording import Phrase


@dataclass
class Gathered:
    rows: Rows
    filters: Filters
    kept: list[int] = field(default_factory=list)
    """Indexes into `rows.lines` of those that the plan asks for."""
    resolved: dict[int, list[Cell]] = field(default_factory=dict)
    """By column: its cell in each of `rows.lines`, with "the same as above" written out."""
    numbers: list[int] = field(default_factory=list)
    """The row of each record."""
    cells: dict[str, list[Cell]] = field(default_factory=dict)
    origins: dict[str, list[Column]] = field(default_factory=dict)
    """By role, the column of each record's cell."""
    missing: int = 0
    is_filled_down: bool = False
    indexes: list[int] = field(default_factory=list)
    """For each record, the index of its row in `rows.lines`; -1 for one from a line outside the table."""
    outside: list[SheetRow] = field(default_factory=list)
    """The lines outside the table that gave unaged readings."""
    unread_rows: dict[str, list[int]] = field(default_factory=dict)
    """The rows of other properties, by their name."""
    notes: list[Phrase] = field(default_factory=list)
    doubts: list[Phrase] = field(default_factory=list)
    corrected: set[str] = field(default_factory=set)

    def keep(self, is_kept: Sequence[bool]) -> None:
        """Drops the other records."""
        self.numbers, self.indexes = [*compress(self.numbers, is_kept)], [*compress(self.indexes, is_kept)]
        for role in self.cells:
            self.cells[role] = [*compress(self.cells[role], is_kept)]
            self.origins[role] = [*compress(self.origins[role], is_kept)]
