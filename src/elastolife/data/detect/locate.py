"""Finds the tables that a source means: their files, sheets, blocks and columns."""

import difflib
from dataclasses import replace

from elastolife.data.detect.blocks import Block
from elastolife.data.detect.columns import column_of
from elastolife.data.detect.request import RARER_ROLES, SheetRef, TableRequest
from elastolife.data.detect.selection import Selection, select
from elastolife.data.detect.table_choice import Located, laid_out
from elastolife.data.detect.tokens import rate_unit_h
from elastolife.data.formats.corrected import corrected
from elastolife.data.formats.grid import Book, Cell, SheetRow, check_size
from elastolife.data.formats.opening import open_book
from elastolife.plan.decoding import codec_name
from elastolife.plan.quantities import HOURS_PER, TO_CELSIUS, fold_unit, plain
from elastolife.plan.resolved import DataSource
from elastolife.problems import InputError, Place, Problem, collecting, refusal, suggestion

_UNITS_OF = {"temperature": TO_CELSIUS, **dict.fromkeys(("time", "start", "end", "timestamp"), HOURS_PER)}


def locate(request: TableRequest) -> Selection:
    _check_settings(request)
    if request.source.file is None:
        return Selection([_inline(request)])
    found: list[Selection] = []
    problems: list[Problem] = []
    for source in request.source.each_file():
        with collecting(problems):
            book = book_of(source)
            found.append(select(book, sheet_names(book, source), replace(request, source=source)))
    if problems:
        raise InputError(problems)
    return found[0] if len(found) == 1 else Selection([part for each in found for part in each.parts])


def book_of(source: DataSource) -> Book:
    assert source.file is not None
    encoding = codec_name(source.spec.encoding) if source.spec.encoding else None
    if source.spec.encoding and not encoding:
        raise refusal("no_such_encoding", source.place("encoding"), value=source.spec.encoding)
    book = open_book(source.file, source.content, encoding)
    if not book.sheets:
        raise refusal("empty_file", Place(source.file))
    return corrected(book, source.file, source.corrections)


def sheet_names(book: Book, source: DataSource) -> list[str | None]:
    """The sheets that the source may mean. A text file has one, whatever the plan calls it."""
    spec, place = source.spec, Place(source.file or "")
    if None in book.sheets:
        return [None]
    if not spec.sheets:
        ignored = {name for written in spec.ignore for name in sheets_named(book, written)}
        return [name for name in book.sheets if name not in ignored] or list(book.sheets)
    found = {written: sheets_named(book, written) for written in spec.sheets}
    lacking = [written for written, names in found.items() if not names]
    # Of several files, each need have only some of the sheets.
    if lacking and (len(spec.files) == 1 or len(lacking) == len(found)):
        hint = suggestion(lacking[0], map(str, book.sheets))
        raise refusal("no_such_sheet", place, value=lacking[0], hint=hint)
    return list(dict.fromkeys(name for names in found.values() for name in names))


def sheets_named(book: Book, written: str) -> list[str | None]:
    if written in book.sheets:
        return [written]
    return [name for name in book.sheets if name and plain(name).casefold() == plain(written).casefold()]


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
    usual = [role for role in request.roles if role not in RARER_ROLES.get(request.kind, ())]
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
        not in (
            *request.roles,
            request.name,
            *request.spec.columns.values(),
            *request.spec.where,
            *request.spec.ignore,
        )
        and difflib.get_close_matches(column.header.casefold(), usual, cutoff=0.75)
        and not any(
            column.header.casefold().startswith(f"{role}{mark}") for role in request.roles for mark in "_ ("
        )
    ]
    if problems:
        raise InputError(problems)
    layout = laid_out(Block([], [SheetRow(0, header)], columns, body), request, site)
    return Located(Book("inline", {}), layout, [layout.block])
