"""Data files cut down to the cells that a plan uses, each cell still in its own row and column."""

from collections import defaultdict
from collections.abc import Collection, Mapping
from dataclasses import fields, replace
from itertools import groupby

import numpy as np

from elastolife.data.account import Area, unread
from elastolife.data.detect.columns import Column
from elastolife.data.detect.labels import label
from elastolife.data.detect.locate import book_of, sheets_named
from elastolife.data.detect.titles import naming_title, title_of
from elastolife.data.formats.corrected import cell_at, sheet_of
from elastolife.data.formats.grid import SheetRow, is_blank
from elastolife.data.formats.writing import Sparse, as_text, as_workbook
from elastolife.data.parse.accounting import WITHHELD, remark_rows
from elastolife.data.parse.profiles import read_profile_with_records
from elastolife.data.parse.reading import read_with_records
from elastolife.data.parse.records import Records
from elastolife.data.tables import Table
from elastolife.plan.known import known_property
from elastolife.plan.resolved import DataSource, Plan
from elastolife.problems import InputError, Place, refusal

Sheets = dict[str | None, Sparse]


def excerpts(plan: Plan, keep: Collection[str] = ()) -> dict[str, bytes]:
    """New bytes for each data file of the bundle. A workbook of any format becomes xlsx under its old name.

    `keep` names the unexplained columns that a finding rests on. The files are read back, and refused unless
    they give the plan the very same tables.
    """
    whole = _read(plan, {})
    by_file: dict[str, list[Records]] = defaultdict(list)
    for records in (records for _, used in whole for records in used):
        if records.site.source.file is not None:
            by_file[records.site.source.file].append(records)
    left = unread([account for table, _ in whole for account in table.reading.accounts])
    specimens = {
        each.header for table, _ in whole for each in table.reading.columns if each.role == "specimen"
    }
    cut = {
        file: _excerpt(uses, {*keep, *specimens}, [area for area in left if area.file == file])
        for file, uses in by_file.items()
    }
    files = [each.file for source in _sources(plan) for each in source.each_file() if each.file]
    place = Place(next((file for file in files if file not in cut), ", ".join(cut)))
    try:
        again = _read(plan, cut)
    except InputError as error:
        raise refusal("cannot_excerpt", place) from error
    if {*files} - {*cut} or not all(
        is_same(ours[0], theirs[0]) for ours, theirs in zip(whole, again, strict=True)
    ):
        raise refusal("cannot_excerpt", place)
    return cut


def _sources(plan: Plan) -> list[DataSource]:
    return [*(found.source for found in plan.properties.values()), *([plan.profile] if plan.profile else [])]


def _read(plan: Plan, cut: Mapping[str, bytes]) -> list[tuple[Table, list[Records]]]:
    """Each table of the plan, with the files in `cut` in place of its own."""

    def swapped(source: DataSource) -> DataSource:
        further = {name: cut.get(name, content) for name, content in source.further.items()}
        return replace(source, content=cut.get(source.file or "", source.content), further=further)

    ovens_c = plan.spec.test.temperatures
    tables = [
        read_with_records(replace(each, source=swapped(each.source)), ovens_c)
        for each in plan.properties.values()
    ]
    return [*tables, *([read_profile_with_records(swapped(plan.profile))] if plan.profile else [])]


def _excerpt(uses: list[Records], keep: Collection[str], left: list[Area]) -> bytes:
    sheets: Sheets = defaultdict(Sparse)
    rows: dict[str | None, set[int]] = defaultdict(set)
    for records in uses:
        rows[records.site.sheet] |= {records.found.rows.lines[index].number for index in records.found.kept}
    for records in uses:
        _copy(records, sheets[records.site.sheet], rows[records.site.sheet], keep)
        for said in records.unit_lines:
            if said.line.number:
                _copy_line(said.line, sheets[said.sheet])
    _put_back_received(uses, sheets)
    if left:
        _name_withheld(left, sheets[uses[0].site.sheet])
    book = uses[0].located.book
    if book.separator:
        return as_text(sheets[None], book.separator)
    # A sheet that the plan names must be there, even if it gave no rows.
    listed = {
        name for each in uses for written in each.request.spec.sheets for name in sheets_named(book, written)
    }
    return as_workbook({str(name): sheets[name] for name in book.sheets if name in sheets or name in listed})


def _put_back_received(uses: list[Records], sheets: Sheets) -> None:
    """The plan makes its corrections on the excerpt too, so their cells must be as they were received."""
    source = uses[0].site.source
    received = book_of(replace(source, corrections=()))
    own = [
        (sheet_of(received, each), *each.spec.cell) for each in source.corrections if each.file == source.file
    ]
    for name, row, column in own:
        # Without its header, a cell of a column that is otherwise left out would be read as a remark.
        for line in (line for each in uses if each.site.sheet == name for line in each.layout.block.header):
            if line.number < row and not is_blank(line.at(column)):
                sheets[name].put(line.number, column, line.at(column))
    for name, row, column in own:
        sheets[name].rows.get(row, {}).pop(column, None)
        sheets[name].put(row, column, cell_at(received.sheets[name](), row, column))


def _name_withheld(left: list[Area], sheet: Sparse) -> None:
    """So that the report still says that the file held other readings. Only a known property is named."""
    known = (known_property(label(area.name).stem) for area in left)
    names = dict.fromkeys(each.id if each else "other" for each in known)
    sheet.put(max(sheet.rows) + 1, 0, f"{WITHHELD} {' / '.join(names)}")


def _copy(records: Records, sheet: Sparse, rows: set[int], keep: Collection[str]) -> None:
    """`rows` are those that any property uses: this one must still be able to tell them from its own."""
    layout, found = records.layout, records.found
    filters = [column for column, value in found.filters.items() if value or column.says.role == "property"]
    keys = [*(column for column in layout.used() if column.index in found.resolved), *filters]
    readings = [column for column in layout.used() if column not in keys]
    others = [each for each in records.leftovers if each.name in keep or each.has_remarks or each.usual]
    headed = [each.column for each in others if each.column.texts]
    _copy_header(layout.block.header, [*keys, *readings, *headed, *layout.evidence_columns], sheet)
    for line in _headings(records):
        _copy_line(line, sheet)
    kept, used = set(found.kept), {column.index for column in layout.used()}
    for index, line in enumerate(found.rows.lines):
        for column in keys if line.number in rows else ():
            # A dash, since a blank might now be read as "the same as above".
            cell = found.resolved[column.index][index]
            sheet.put(line.number, column.index, "-" if cell == "" and column not in filters else cell)
        if index not in kept:
            continue
        for column in readings:
            sheet.put(line.number, column.index, "" if is_blank(cell := line.at(column.index)) else cell)
        for each in others:
            sheet.put(line.number, each.column.index, each.cells[index])
        sheet.struck |= {(line.number, column) for column in line.struck & used}
        sheet.comments |= {(line.number, column): text for column, text in line.comments if column in used}


def _copy_line(line: SheetRow, sheet: Sparse) -> None:
    for index, cell in enumerate(line.cells):
        sheet.put(line.number, index, "" if is_blank(cell) else cell)


def _copy_header(header: list[SheetRow], columns: list[Column], sheet: Sparse) -> None:
    for column in columns:
        for line, text in zip(header, column.texts, strict=True):
            sheet.put(line.number, column.index, text)
    in_order = sorted(set(columns), key=lambda column: column.index)
    for _, run in groupby(enumerate(in_order), lambda item: (item[1].texts, item[1].index - item[0])):
        alike = [column for _, column in run]
        if len(alike) > 1 and alike[-1].is_merged:
            sheet.merged.add((header[-1].number, alike[0].index, alike[-1].index))


def _headings(records: Records) -> list[SheetRow]:
    """The other lines that give conditions or unaged readings, or name the property or its unit."""
    layout, request, found = records.layout, records.request, records.found
    needs_headings = "temperature" not in layout.keys or (
        "time" not in layout.keys and request.kind == "measurements"
    )
    lines = [*(found.rows.heading_lines if needs_headings else ()), *found.outside]
    lines += remark_rows(layout)
    lines += [stated.line for stated in layout.stated.values() if stated.line]
    if any(not column.stems or column.says.role for column in layout.measured):
        unit, name = title_of(layout.block, request.names), naming_title(layout.block, request)
        lines += [unit[0]] if unit else []
        lines += [name[0]] if name else []
    return [*lines, *layout.block.stubs]


def is_same(ours: object, theirs: object) -> bool:
    if isinstance(ours, Table):
        names = [field.name for field in fields(ours) if field.name not in ("reading", "unexplained")]
        return all(is_same(getattr(ours, name), getattr(theirs, name)) for name in names)
    if isinstance(ours, Mapping) and isinstance(theirs, Mapping):
        return all(is_same(ours[key], theirs[key]) for key in ours)
    if isinstance(ours, np.ndarray) and isinstance(theirs, np.ndarray):
        return np.array_equal(ours, theirs, equal_nan=ours.dtype.kind == "f")
    return type(ours) is type(theirs) and ours == theirs
