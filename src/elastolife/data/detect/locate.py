"""Finds the one table that a source means: its sheet, its block and its columns."""

import difflib
from dataclasses import dataclass

from elastolife.data.detect.blocks import Block, find_blocks
from elastolife.data.detect.columns import column_of
from elastolife.data.detect.labels import rate_unit_h
from elastolife.data.detect.layout import TableLayout
from elastolife.data.detect.request import MEASURED, SheetRef, TableRequest
from elastolife.data.detect.table_choice import choose_table, has_figures, is_above, is_table, laid_out
from elastolife.data.detect.transposed import transposed_table
from elastolife.data.formats.grid import Book, Cell, SheetRow, check_size
from elastolife.data.formats.opening import open_book
from elastolife.plan.decoding import codec_name
from elastolife.plan.known import fold_name
from elastolife.plan.quantities import HOURS_PER, TO_CELSIUS, fold_unit, plain
from elastolife.plan.resolved import DataSource
from elastolife.problems import InputError, Place, Problem, refusal, suggestion

_UNITS_OF = {"temperature": TO_CELSIUS, **dict.fromkeys(("time", "start", "end", "timestamp"), HOURS_PER)}


@dataclass(frozen=True)
class Located:
    book: Book
    layout: TableLayout
    above: list[int]
    """The rows of titles and details above the table."""
    elsewhere: list[int]
    """The rows of the sheet's other tables."""


def locate(request: TableRequest) -> Located:
    _check_settings(request)
    if request.source.file is None:
        return _inline(request)
    book = book_of(request.source)
    names = sheet_names(book, request.source)
    blocks = {name: blocks_of(book, name, request) for name in names}
    tables = [
        name
        for name in names
        if len(names) == 1
        or any(is_table(block, request, SheetRef(request.source, name)) for block in blocks[name])
    ]
    if len(tables) > 1:
        raise refusal("several_sheets", Place(request.source.file), sheets=tables)
    # With no table anywhere, the fullest sheet is the one to explain.
    name = tables[0] if tables else max(names, key=lambda name: _fullness(blocks[name]))
    return _in_sheet(book, blocks[name], request, SheetRef(request.source, name))


def book_of(source: DataSource) -> Book:
    assert source.file is not None
    encoding = codec_name(source.spec.encoding) if source.spec.encoding else None
    if source.spec.encoding and not encoding:
        raise refusal("no_such_encoding", source.place("encoding"), value=source.spec.encoding)
    book = open_book(source.file, source.content, encoding)
    if not book.sheets:
        raise refusal("empty_file", Place(source.file))
    return book


def sheet_names(book: Book, source: DataSource) -> list[str | None]:
    """The sheets that the source may mean. A text file has one, whatever the plan calls it."""
    written = source.spec.sheet
    if written is None or None in book.sheets:
        return list(book.sheets)
    for fold in (str, lambda name: plain(name).casefold()):
        if found := [name for name in book.sheets if fold(name) == fold(written)]:
            return found
    hint = suggestion(written, map(str, book.sheets))
    raise refusal("no_such_sheet", Place(source.file or ""), value=written, hint=hint)


def blocks_of(book: Book, sheet: str | None, request: TableRequest) -> list[Block]:
    named = {fold_name(header) for header in request.spec.columns.values() if len(header) > 1}
    lines = book.sheets[sheet]()
    if request.kind in ("rates", "threshold_times") and (
        block := transposed_table(lines, MEASURED[request.kind])
    ):
        return [Block([], [], []), block]
    return find_blocks(lines, named - {""}, SheetRef(request.source, sheet).place())


def _check_settings(request: TableRequest) -> None:
    problems = [
        Problem(
            "unknown_key",
            request.source.place(key, role),
            {"key": role, "hint": suggestion(role, request.roles)},
        )
        for key, roles in (("columns", request.spec.columns), ("units", request.spec.units))
        for role in roles
        if role not in request.roles
    ]
    for role, unit in request.spec.units.items():
        place = request.source.place("units", role)
        if role == "rate" and not rate_unit_h(unit):
            problems.append(Problem("unknown_rate_unit", place, {"value": unit}))
        elif role in _UNITS_OF and fold_unit(unit) not in _UNITS_OF[role]:
            kind = "temperature" if role == "temperature" else "time"
            problems.append(Problem(f"unknown_{kind}_unit", place, {"value": unit}))
    if problems:
        raise InputError(problems)


def _inline(request: TableRequest) -> Located:
    rows, site = request.spec.rows or (), SheetRef(request.source)
    if not any(rows):
        raise refusal("empty", site.place())
    keys = list(dict.fromkeys(key for row in rows for key in row))
    check_size(site.place(), columns=len(keys), cells=len(keys) * len(rows))
    header: list[Cell] = [*keys]
    body = [SheetRow(number, [row.get(key) or "" for key in keys]) for number, row in enumerate(rows, 1)]
    columns = [column_of(index, [key]) for index, key in enumerate(keys)]
    problems = [
        Problem(
            "unknown_key",
            site.place(next(n for n, row in enumerate(rows, 1) if column.texts[0] in row), column),
            {"key": column.header, "hint": suggestion(column.header, request.roles)},
        )
        for column in columns
        if not column.says.role
        and column.header
        not in (*request.roles, request.name, *request.spec.columns.values(), *request.spec.where)
        and difflib.get_close_matches(column.header.casefold(), request.roles, cutoff=0.75)
        and not any(
            column.header.casefold().startswith(f"{role}{mark}") for role in request.roles for mark in "_ ("
        )
    ]
    if problems:
        raise InputError(problems)
    layout = laid_out(Block([], [SheetRow(0, header)], columns, body), request, site)
    return Located(Book("inline", {}), layout, [], [])


def _fullness(blocks: list[Block]) -> tuple[bool, int]:
    return len(blocks) > 1, sum(len(block.body) for block in blocks)


def _in_sheet(book: Book, blocks: list[Block], request: TableRequest, site: SheetRef) -> Located:
    layout = choose_table(blocks, request, site)
    above = [line.number for line in layout.block.titles]
    elsewhere: list[int] = []
    for block in blocks:
        if block is not layout.block:
            is_title = is_above(block, layout) and not (block.header and has_figures(block))
            (above if is_title else elsewhere).extend(line.number for line in block.lines())
    return Located(book, layout, sorted(above), elsewhere)
