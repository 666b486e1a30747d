"""Every cell of a file with what became of it, for a page that shows the whole sheet."""

from collections.abc import Collection
from dataclasses import dataclass

from elastolife.data.account import USES, Account, Status, use_of
from elastolife.data.formats.grid import Book, SheetRow, is_blank, text_of
from elastolife.data.formats.opening import open_book
from elastolife.data.tables import Table
from elastolife.problems import InputError


@dataclass(frozen=True)
class CellView:
    text: str
    status: Status | None = None
    """None for a blank."""
    reason: str | None = None
    """Names the message `use.<reason>`."""


@dataclass(frozen=True)
class SheetGrid:
    name: str | None
    rows: list[tuple[int, list[CellView]]]
    """The rows that are not blank, each with its number."""


def grid(
    file: str, content: bytes | Book, tables: Collection[Table], *, most_rows: int | None = None
) -> list[SheetGrid]:
    """The sheets of a file, as all the `tables` of a plan together account for them."""
    own = [table.reading for table in tables if any(part.file == file for part in table.reading.parts)]
    encoding = next((reading.encoding for reading in own if reading.file == file), None)
    book = content if isinstance(content, Book) else open_book(file, content, encoding)
    sheets = []
    for name, load in book.sheets.items():
        accounts = [
            tuple(area for area in account if (area.file, area.sheet) == (file, name))
            for reading in own
            for account in reading.accounts
        ]
        try:
            lines = load()[:most_rows]
        except InputError:
            lines = []
        sheets.append(
            SheetGrid(name, [(line.number, _cells(line, [*filter(None, accounts)])) for line in lines])
        )
    return sheets


def _cells(line: SheetRow, accounts: list[Account]) -> list[CellView]:
    uses = (
        None if is_blank(cell) else use_of(accounts, line.number, index)
        for index, cell in enumerate(line.cells)
    )
    return [
        CellView(text_of(cell), USES[use], use) if use else CellView("")
        for cell, use in zip(line.cells, uses, strict=True)
    ]
