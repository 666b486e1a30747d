"""Finds the one table that a source means: its sheet, its block and its columns."""

import difflib
from dataclasses import dataclass, replace

from elastolife.data.blocks import Block, find_blocks, is_data_like, line_text, stray_line
from elastolife.data.columns import column_of
from elastolife.data.formats.opening import open_book
from elastolife.data.grid import Book, Cell, Line, check_size
from elastolife.data.labels import rate_unit_h
from elastolife.data.measured import choose_measured, titled
from elastolife.data.roles import Layout, assign
from elastolife.data.wanted import MEASURED, Site, Wanted
from elastolife.plan.decoding import codec_name
from elastolife.plan.known import fold_name
from elastolife.plan.quantities import HOURS_PER, TO_CELSIUS, fold_unit, plain
from elastolife.plan.resolved import Source
from elastolife.problems import InputError, Place, Problem, refusal, suggestion

_UNITS_OF = {"temperature": TO_CELSIUS, **dict.fromkeys(("time", "start", "end", "timestamp"), HOURS_PER)}


@dataclass(frozen=True)
class Located:
    book: Book
    layout: Layout
    above: list[int]
    """The rows of titles and details above the table."""
    elsewhere: list[int]
    """The rows of the sheet's other tables."""


def locate(wanted: Wanted) -> Located:
    _check_settings(wanted)
    if wanted.source.file is None:
        return _inline(wanted)
    book = book_of(wanted.source)
    names = sheet_names(book, wanted.source)
    blocks = {name: blocks_of(book, name, wanted) for name in names}
    tables = [name for name in names if len(names) == 1 or _holds_table(blocks[name], wanted, name)]
    if len(tables) > 1:
        raise refusal("several_sheets", Place(wanted.source.file), sheets=tables)
    # With no table anywhere, the fullest sheet is the one to explain.
    name = tables[0] if tables else max(names, key=lambda name: _fullness(blocks[name]))
    return _in_sheet(book, blocks[name], wanted, Site(wanted.source, name))


def book_of(source: Source) -> Book:
    assert source.file is not None
    encoding = codec_name(source.spec.encoding) if source.spec.encoding else None
    if source.spec.encoding and not encoding:
        raise refusal("no_such_encoding", source.place("encoding"), value=source.spec.encoding)
    book = open_book(source.file, source.content, encoding)
    if not book.sheets:
        raise refusal("empty_file", Place(source.file))
    return book


def sheet_names(book: Book, source: Source) -> list[str | None]:
    """The sheets that the source may mean. A text file has one, whatever the plan calls it."""
    written = source.spec.sheet
    if written is None or None in book.sheets:
        return list(book.sheets)
    for fold in (str, lambda name: plain(name).casefold()):
        if found := [name for name in book.sheets if fold(name) == fold(written)]:
            return found
    hint = suggestion(written, map(str, book.sheets))
    raise refusal("no_such_sheet", Place(source.file or ""), value=written, hint=hint)


def blocks_of(book: Book, sheet: str | None, wanted: Wanted) -> list[Block]:
    named = {fold_name(header) for header in wanted.spec.columns.values() if len(header) > 1}
    return find_blocks(book.sheets[sheet](), named - {""}, Site(wanted.source, sheet).place())


def _check_settings(wanted: Wanted) -> None:
    problems = [
        Problem(
            "unknown_key",
            wanted.source.place(key, role),
            {"key": role, "hint": suggestion(role, wanted.roles)},
        )
        for key, roles in (("columns", wanted.spec.columns), ("units", wanted.spec.units))
        for role in roles
        if role not in wanted.roles
    ]
    for role, unit in wanted.spec.units.items():
        place = wanted.source.place("units", role)
        if role == "rate" and not rate_unit_h(unit):
            problems.append(Problem("unknown_rate_unit", place, {"value": unit}))
        elif role in _UNITS_OF and fold_unit(unit) not in _UNITS_OF[role]:
            kind = "temperature" if role == "temperature" else "time"
            problems.append(Problem(f"unknown_{kind}_unit", place, {"value": unit}))
    if problems:
        raise InputError(problems)


def _inline(wanted: Wanted) -> Located:
    rows, site = wanted.spec.rows or (), Site(wanted.source)
    if not any(rows):
        raise refusal("empty", site.place())
    keys = list(dict.fromkeys(key for row in rows for key in row))
    check_size(site.place(), columns=len(keys), cells=len(keys) * len(rows))
    header: list[Cell] = [*keys]
    body = [Line(number, [row.get(key) or "" for key in keys]) for number, row in enumerate(rows, 1)]
    columns = [column_of(index, [key]) for index, key in enumerate(keys)]
    problems = [
        Problem(
            "unknown_key",
            site.place(next(n for n, row in enumerate(rows, 1) if column.texts[0] in row), column),
            {"key": column.header, "hint": suggestion(column.header, wanted.roles)},
        )
        for column in columns
        if not column.says.role
        and column.header
        not in (*wanted.roles, wanted.name, *wanted.spec.columns.values(), *wanted.spec.where)
        and difflib.get_close_matches(column.header.casefold(), wanted.roles, cutoff=0.75)
        and not any(
            column.header.casefold().startswith(f"{role}{mark}") for role in wanted.roles for mark in "_ ("
        )
    ]
    if problems:
        raise InputError(problems)
    layout = _laid_out(Block([], [Line(0, header)], columns, body), wanted, site)
    return Located(Book("inline", {}), layout, [], [])


def _laid_out(block: Block, wanted: Wanted, site: Site) -> Layout:
    check_size(site.place(), cells=len(block.body) * sum(bool(column.header) for column in block.columns))
    layout = assign(block, wanted, site)
    if wanted.kind in MEASURED:
        choose_measured(layout, wanted)
    return layout


def _has_figures(block: Block) -> bool:
    return any(map(is_data_like, block.body))


def _fullness(blocks: list[Block]) -> tuple[bool, int]:
    return len(blocks) > 1, sum(len(block.body) for block in blocks)


def _holds_table(blocks: list[Block], wanted: Wanted, sheet: str | None) -> bool:
    for block in filter(_has_figures, blocks[1:]):
        try:
            assign(block, wanted, Site(wanted.source, sheet))
        except InputError as error:
            if all(problem.code != "several_columns" for problem in error.problems):
                continue
        return True
    return False


def _in_sheet(book: Book, blocks: list[Block], wanted: Wanted, site: Site) -> Located:
    if len(blocks) == 1:
        first = blocks[0].body[:1]
        if not first:
            raise refusal("empty_file", site.place())
        roles = wanted.roles[:3]
        raise refusal("no_header", site.place(first[0].number), value=line_text(first[0]), roles=roles)
    tables = [block for block in blocks[1:] if _has_figures(block)] or blocks[1:]
    layouts, errors = [], {}
    for block in tables:
        try:
            layouts.append(_laid_out(block, wanted, site))
        except InputError as error:
            errors[block.header[0].number] = error
    if not layouts:
        raise errors[max(tables, key=lambda block: (len(block.body), len(block.columns))).header[0].number]
    layout = _one_of(layouts, wanted, site)
    others = [block for block in blocks if block is not layout.block]
    for block in others:
        fault = errors.get(block.header[0].number) if block.header else None
        is_explained = any(block is rival.block for rival in layouts) or (
            fault is not None
            and fault.problems[0].code in ("other_property", "no_such_column")
            and _is_complete(block, wanted, site)
        )
        if not is_explained and (stray := stray_line(block)):
            raise refusal("stray_figures", site.place(stray.number), header=layout.block.header[-1].number)
    above = [line.number for line in layout.block.titles]
    elsewhere: list[int] = []
    for block in others:
        is_above = not _has_figures(block) and block.lines()[:1] < layout.block.header[:1]
        (above if is_above else elsewhere).extend(line.number for line in block.lines())
    return Located(book, layout, sorted(above), elsewhere)


def _is_complete(block: Block, wanted: Wanted, site: Site) -> bool:
    """Whether the block is a table of this kind in its own right, if of another property."""
    spec = wanted.spec.model_copy(update={"columns": {}})
    return _holds_table([block, block], replace(wanted, source=replace(wanted.source, spec=spec)), site.sheet)


def _one_of(layouts: list[Layout], wanted: Wanted, site: Site) -> Layout:
    """Of tables one below another, the one that names the property while the rest name something else."""
    if len(layouts) == 1:
        return layouts[0]

    def names_it(layout: Layout) -> bool | None:
        stems = {stem for column in layout.measured if not column.says.role for stem in column.stems}
        return bool(stems & {*wanted.names}) if stems else titled(layout.block, wanted)

    possible = [layout for layout in layouts if names_it(layout) is not False]
    if len(possible) != 1 or not names_it(possible[0]):
        rows = [layout.block.header[0].number for layout in possible or layouts]
        raise refusal("several_tables", site.place(), rows=rows[:30])
    return possible[0]
