"""Excel 97-2003 workbooks."""

import io
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache, partial
from typing import Any

from elastolife.data.formats import number_formats
from elastolife.data.formats.grid import MAX_SHEETS, Book, Cell, SheetRow
from elastolife.data.formats.sheet_builder import Budget, SheetBuilder
from elastolife.problems import InputError, Place, refusal


def open_xls(file: str, content: bytes) -> Book:
    import xlrd

    with _reading(file):
        book = xlrd.open_workbook(
            file_contents=_stream(file, content),
            logfile=io.StringIO(),
            formatting_info=True,
            on_demand=True,
            ragged_rows=True,
        )
    if book.nsheets > MAX_SHEETS:
        raise refusal("too_many_sheets", Place(file), limit=MAX_SHEETS)
    budget = Budget()
    return Book(
        "xls", {name: cache(partial(_lines, file, book, name, budget)) for name in book.sheet_names()}
    )


@contextmanager
def _reading(file: str) -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except Exception as error:  # xlrd meets a damaged file with whatever error comes first.
        code = "locked_workbook" if "encrypted" in str(error) else "damaged_workbook"
        raise refusal(code, Place(file)) from error


def _stream(file: str, content: bytes) -> bytes:
    """The workbook inside the compound file."""
    from xlrd.compdoc import CompDoc

    if "EncryptedPackage".encode("utf-16-le") in content:
        raise refusal("locked_workbook", Place(file))
    if content[30:34] not in (b"\x09\0\x06\0", b"\x0c\0\x06\0"):
        raise ValueError("not the sector sizes of a compound file")
    if int.from_bytes(content[64:68], "little") > len(content) // 512:
        raise ValueError("more sectors than the file holds")
    compound = CompDoc(content, logfile=io.StringIO())
    compound.SSAT = _Chain(compound.SSAT)
    stream = compound.get_named_stream("Workbook") or compound.get_named_stream("Book")
    if not stream:
        raise refusal("not_a_sheet", Place(file))
    if stream[:1] != b"\x09":
        raise ValueError("the stream does not start a workbook")
    return bytes(stream)


class _Chain(list[int]):
    """A table of short sectors that gives each link once: xlrd would follow a loop in it for ever."""

    def __getitem__(self, index: Any) -> Any:
        link = super().__getitem__(index)
        self[index] = -2
        return link


def _lines(file: str, book: Any, name: str, budget: Budget) -> list[SheetRow]:
    builder = SheetBuilder(Place(file, sheet=name), budget)
    with _reading(file):
        sheet = book.sheet_by_name(name)
        for row in range(sheet.nrows):
            for column, cell in enumerate(sheet.row(row)):
                builder.put(row + 1, column, _value(book, cell))
                if cell.value != "" and _is_struck(book, cell):
                    builder.strike(row + 1, column)
        for (row, column), note in sheet.cell_note_map.items():
            builder.comment(row + 1, column, note.text)
        builder.merged += [(top + 1, left, end, right - 1) for top, end, left, right in sheet.merged_cells]
        book.unload_sheet(name)
        return builder.lines()


def _is_struck(book: Any, cell: Any) -> bool:
    font = book.xf_list[cell.xf_index].font_index
    return font < len(book.font_list) and bool(book.font_list[font].struck_out)


def _value(book: Any, cell: Any) -> Cell:
    import xlrd

    if cell.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
        key = book.xf_list[cell.xf_index].format_key
        code = number_formats.BUILT_IN.get(key) or getattr(book.format_map.get(key), "format_str", "") or ""
        return number_formats.reader(code, from_1904=bool(book.datemode))(cell.value)
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return str(xlrd.error_text_from_code.get(cell.value, "#VALUE!"))
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return "TRUE" if cell.value else "FALSE"
    # Empty text is what this format stores for a formula that was never calculated.
    return "=" if cell.ctype == xlrd.XL_CELL_TEXT and not cell.value else str(cell.value).strip()
