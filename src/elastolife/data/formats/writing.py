"""Writes cells back as a CSV file or a workbook. The same cells give the same bytes."""

import csv
import io
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime
from functools import cache
from typing import Any

from elastolife.data.formats.grid import Cell, Shown, text_of, uncovered

_CREATED = datetime(2000, 1, 1)
"""Fixed, so that the bytes do not depend on the day."""


@dataclass
class Sparse:
    """A sheet's cells by row (from 1) and column (from 0)."""

    rows: dict[int, dict[int, Cell]] = field(default_factory=dict)
    merged: set[tuple[int, int, int]] = field(default_factory=set)
    """A row, and the first and last column merged in it."""
    struck: set[tuple[int, int]] = field(default_factory=set)
    comments: dict[tuple[int, int], str] = field(default_factory=dict)

    def put(self, row: int, column: int, cell: Cell) -> None:
        if cell != "":
            self.rows.setdefault(row, {})[column] = uncovered(cell)


def as_text(sheet: Sparse, separator: str) -> bytes:
    width = max(max(cells) for cells in sheet.rows.values() if cells) + 1
    text = io.StringIO()
    writer = csv.writer(text, delimiter=separator, lineterminator="\r\n")
    for row in range(1, max(sheet.rows) + 1):
        cells = sheet.rows.get(row)
        writer.writerow([text_of(cells.get(column, "")) for column in range(width)] if cells else [])
    return text.getvalue().encode("utf-8-sig")


def as_workbook(sheets: Mapping[str, Sparse], *, column_width: int | None = None) -> bytes:
    """Text is written as text, so nothing from a cell becomes a formula."""
    import xlsxwriter

    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        book.set_properties({"created": _CREATED})

        @cache
        def style(unit: str, is_struck: bool) -> Any:
            code = {"": "General", "%": "0.00%"}.get(unit, f'General" {unit}"')
            return book.add_format({"num_format": code, "font_strikeout": is_struck})

        for name, sparse in sheets.items():
            sheet = book.add_worksheet()
            # Other programs allow names that XlsxWriter refuses, and a plan may name the sheet.
            sheet.name = name
            if column_width and sparse.rows:
                sheet.set_column(0, max(max(cells) for cells in sparse.rows.values()), column_width)
            for row, first, last in sorted(sparse.merged):
                sheet.merge_range(row - 1, first, row - 1, last, "")
            for row, cells in sorted(sparse.rows.items()):
                for column, cell in sorted(cells.items()):
                    unit = cell.unit if isinstance(cell, Shown) else ""
                    _write(sheet, row - 1, column, cell, style(unit, (row, column) in sparse.struck))
            for (row, column), text in sorted(sparse.comments.items()):
                sheet.write_comment(row - 1, column, text)
    return content.getvalue()


def _write(sheet: Any, row: int, column: int, cell: Cell, style: Any) -> None:
    cell = uncovered(cell)
    if isinstance(cell, str):
        # XlsxWriter takes text between these tags for the markup of a rich string. Readers strip the space.
        sheet.write_string(row, column, f" {cell}" if cell.startswith("<r>") else cell, style)
    elif isinstance(cell, Shown):
        sheet.write_number(row, column, _Exact(cell.value / 100 if cell.unit == "%" else cell.value), style)
    else:
        sheet.write_number(row, column, _Exact(cell), style)


class _Exact(float):
    """XlsxWriter formats a number to 16 digits, and some take 17 to be read back as they were."""

    def __format__(self, _: str) -> str:
        return float.__repr__(self)
