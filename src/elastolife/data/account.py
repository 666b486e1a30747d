"""What became of each cell of a file: it was read, or understood and skipped, or is unexplained."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass
from typing import Literal

from elastolife.problems import Place

Status = Literal["read", "skipped", "unexplained"]

USES: Mapping[str, Status] = {
    **dict.fromkeys(("reading", "condition", "label", "unit", "header"), "read"),
    **dict.fromkeys(("title", "repeated_header", "notes", "summary", "where", "missing"), "skipped"),
    **dict.fromkeys(("zero_count", "unaged_copy", "derived", "numbering", "date", "constant"), "skipped"),
    **dict.fromkeys(("remark", "ignored", "cover"), "skipped"),
    **dict.fromkeys(("unread", "unexplained"), "unexplained"),
}
"""Each use names the message `use.<use>`. Of two uses that properties make of a cell, the earlier counts."""


@dataclass(frozen=True)
class Area:
    """Cells that were put to one use. None stands for every row, or every column."""

    file: str
    sheet: str | None
    use: str
    rows: Collection[int] | None = None
    columns: Collection[int] | None = None
    name: str = ""
    """For what is unread or unexplained: its header, its title or its sheet's name."""

    @property
    def kind(self) -> str:
        """sheet, columns or rows."""
        return "columns" if self.columns is not None else "sheet" if self.rows is None else "rows"

    def holds(self, row: int, column: int) -> bool:
        return (self.rows is None or row in self.rows) and (self.columns is None or column in self.columns)

    def overlaps(self, other: "Area") -> bool:
        return (self.file, self.sheet) == (other.file, other.sheet) and all(
            ours is None or theirs is None or any(each in theirs for each in ours)
            for ours, theirs in ((self.columns, other.columns), (self.rows, other.rows))
        )


Account = tuple[Area, ...]
"""Of one table. The first area that holds a cell gives its use, and a cell in none is unexplained."""


@dataclass(frozen=True)
class Unexplained:
    """A column that plays no role. The assessment tests whether it makes a difference."""

    header: str
    place: Place
    kind: Literal["plain", "bookkeeping", "specimen", "numbering", "censoring", "ignored", "names"] = "plain"
    """`names` is no column, but what the names of joined sheets say beside their conditions."""


def unread(accounts: Collection[Account]) -> list[Area]:
    """The sheets, tables, columns and rows of readings that none of the tables took."""
    areas = [area for account in accounts for area in account]
    settled = [area for area in areas if area.use == "reading" or (area.use == "ignored" and area.name)]
    left = (area for area in areas if area.use == "unread" and not any(map(area.overlaps, settled)))
    return list({(area.file, area.sheet, area.name): area for area in left}.values())


def use_of(accounts: Iterable[Account], row: int, column: int) -> str:
    """`accounts` hold the areas of one sheet."""
    order = [*USES]
    uses = (
        next((area.use for area in account if area.holds(row, column)), "unexplained") for account in accounts
    )
    return min(uses, key=order.index, default="unexplained")
