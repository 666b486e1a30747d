"""The account of the sheets of a file that a table does not use."""

from dataclasses import replace
from typing import TypeVar

from elastolife.data.account import Area
from elastolife.data.detect.labels import label
from elastolife.data.detect.lines import is_bare, is_data_like
from elastolife.data.detect.locate import book_of, sheets_named
from elastolife.data.formats.grid import Book
from elastolife.data.parse.parts import Blank
from elastolife.data.tables import Table
from elastolife.plan.known import fold_name
from elastolife.plan.resolved import DataSource
from elastolife.problems import InputError
from elastolife.wording import phrase

AnyTable = TypeVar("AnyTable", bound=Table)

_FEWEST_FIGURES = 3


def with_other_sheets(table: AnyTable, source: DataSource, blank: Blank) -> AnyTable:
    reading, areas = table.reading, []
    used = {(part.file, part.sheet) for part in reading.parts}
    for each in source.each_file() if source.file else ():
        book, file = book_of(each), str(each.file)
        ignored = {name for written in source.spec.ignore for name in sheets_named(book, written)}
        for sheet in book.sheets:
            if (file, sheet) not in used:
                use = "ignored" if sheet in ignored else "unread" if _holds_readings(book, sheet) else "cover"
                areas.append(Area(file, sheet, blank.get((file, sheet), use), name=sheet or file))
    accounts = tuple(
        tuple(_unless_ignored(area, source) for area in each) for each in (*reading.accounts, areas)
    )
    notes = [phrase("read.ignored", names=[*source.spec.ignore])] if source.spec.ignore else []
    return replace(
        table,
        reading=replace(reading, accounts=accounts, notes=(*reading.notes, *notes)),
    )


def _unless_ignored(area: Area, source: DataSource) -> Area:
    """`ignore` may name the rows of another property, or a whole table by its title."""
    if area.use != "unread":
        return area
    names = {fold_name(area.name), label(area.name).stem} - {""}
    return (
        replace(area, use="ignored") if any(fold_name(each) in names for each in source.spec.ignore) else area
    )


def _holds_readings(book: Book, sheet: str | None) -> bool:
    """A cover has a figure here and there, each beside its name. Readings stand in rows or in a column."""
    try:
        lines = book.sheets[sheet]()[:500]
    except InputError:
        return True
    in_rows = sum(sum(map(is_bare, line.cells)) for line in lines if is_data_like(line))
    alone = sum(
        is_bare(cells[-1]) and (len(cells) == 1 or _is_code(cells[0]))
        for line in lines
        if (cells := line.filled())
    )
    return max(in_rows, alone) >= _FEWEST_FIGURES


def _is_code(cell: object) -> bool:
    return isinstance(cell, str) and any(map(str.isdigit, cell))
