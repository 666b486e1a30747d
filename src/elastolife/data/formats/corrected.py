"""A file's cells with a plan's corrections in their places."""

import re
from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import replace
from itertools import count, takewhile

from elastolife.data.formats.grid import Book, Cell, Covered, SheetRow, Shown, check_size, is_blank, text_of
from elastolife.plan.corrections import Correction
from elastolife.problems import Place, refusal, suggestion


def corrected(book: Book, file: str, corrections: Sequence[Correction]) -> Book:
    """`book` itself is not changed, since it may be shared."""
    changed: dict[str | None, list[SheetRow]] = {}
    for each in (each for each in corrections if each.file == file):
        name = sheet_of(book, each)
        if name not in changed:
            changed[name] = list(book.sheets[name]())
        _apply(changed[name], each)
    loaders = {name: rows.copy for name, rows in changed.items()}
    return replace(book, sheets={**book.sheets, **loaders}) if changed else book


def sheet_of(book: Book, correction: Correction) -> str | None:
    written = correction.spec.sheet
    if None in book.sheets or (written is None and len(book.sheets) == 1):
        return next(iter(book.sheets))
    names = {str(name).strip(): name for name in book.sheets}
    if written not in names:
        raise refusal("correction_needs_sheet", correction.place, hint=suggestion(written or "", names))
    return names[written]


def cell_at(rows: Sequence[SheetRow], row: int, column: int) -> Cell:
    index = bisect_left(rows, row, key=lambda each: each.number)
    return rows[index].at(column) if index < len(rows) and rows[index].number == row else ""


def _apply(rows: list[SheetRow], correction: Correction) -> None:
    spec, (row, column) = correction.spec, correction.spec.cell
    check_size(Place(correction.file), rows=row, columns=column + 1)
    old = cell_at(rows, row, column)
    if isinstance(old, Covered):
        raise refusal("correction_of_merged_cell", correction.place, cell=str(spec.cell))
    held = "" if is_blank(old) else text_of(old)
    if held.split() != (spec.was or "").split():
        raise refusal(
            "correction_mismatch", correction.place, cell=str(spec.cell), held=held, was=spec.was or ""
        )
    new = _like(old, spec.value)

    def reach(down: int, right: int) -> range:
        """How far the cell is merged in one direction."""
        cells = (cell_at(rows, row + down * step, column + right * step) for step in count(1))
        return range(
            1 + len([*takewhile(lambda cell: isinstance(cell, Covered) and cell.origin == old, cells)])
        )

    for down, right in [(down, right) for down in reach(1, 0) for right in reach(0, 1)]:
        _put(rows, row + down, column + right, Covered(new) if down or right else new)


def _like(old: Cell, value: str) -> str | float | Shown:
    """A number takes the place of a workbook's number with the unit that its format shows."""
    if isinstance(old, str) or not re.fullmatch(r"-?\d+(\.\d+)?", value, re.ASCII):
        return value
    return Shown(float(value), old.unit) if isinstance(old, Shown) else float(value)


def _put(rows: list[SheetRow], row: int, column: int, cell: Cell) -> None:
    index = bisect_left(rows, row, key=lambda each: each.number)
    if index == len(rows) or rows[index].number != row:
        rows.insert(index, SheetRow(row, []))
    cells: list[Cell] = [*rows[index].cells, *[""] * (column + 1 - len(rows[index].cells))]
    cells[column] = cell
    rows[index] = rows[index]._replace(cells=cells)
