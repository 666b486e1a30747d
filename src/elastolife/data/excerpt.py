"""Data files cut down to the cells that a plan uses, each cell still in its own row and column."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import fields, replace
from itertools import groupby

import numpy as np

from elastolife.data.detect.columns import Column
from elastolife.data.detect.measured import naming_title, title_of
from elastolife.data.detect.request import TableRequest
from elastolife.data.formats.grid import SheetRow, is_blank
from elastolife.data.formats.writing import Sparse, as_text, as_workbook
from elastolife.data.parse.profiles import read_profile
from elastolife.data.parse.reading import read_table
from elastolife.data.parse.records import Records
from elastolife.data.tables import Table
from elastolife.plan.resolved import Plan
from elastolife.problems import InputError, Place, refusal


def excerpts(plan: Plan) -> dict[str, bytes]:
    """New bytes for each data file of the bundle. A workbook of any format becomes xlsx under its old name.

    Each is read back, and refused unless it gives the plan the very same tables.
    """
    asked = [TableRequest.of(found, plan.spec.test.temperatures) for found in plan.properties.values()]
    asked += [TableRequest(plan.profile, "profile")] if plan.profile else []
    by_file: dict[str, list[TableRequest]] = defaultdict(list)
    for request in asked:
        if request.source.file is not None:
            by_file[request.source.file].append(request)
    cut = {}
    for file, uses in by_file.items():
        cut[file] = _excerpt([Records(request) for request in uses])
        tables = [_table(plan, request, request.source.content) for request in uses]
        try:
            again = [_table(plan, request, cut[file]) for request in uses]
        except InputError as error:
            raise refusal("cannot_excerpt", Place(file)) from error
        if not all(map(_is_same, tables, again)):
            raise refusal("cannot_excerpt", Place(file))
    return cut


def _excerpt(uses: list[Records]) -> bytes:
    sheets: dict[str | None, Sparse] = defaultdict(Sparse)
    rows: dict[str | None, set[int]] = defaultdict(set)
    for records in uses:
        rows[records.site.sheet] |= {records.found.rows.lines[index].number for index in records.found.kept}
    for records in uses:
        _copy(records, sheets[records.site.sheet], rows[records.site.sheet])
    if separator := uses[0].located.book.separator:
        return as_text(sheets[None], separator)
    return as_workbook({str(name): sheet for name, sheet in sheets.items()})


def _copy(records: Records, sheet: Sparse, rows: set[int]) -> None:
    """`rows` are those that any property uses: this one must still be able to tell them from its own."""
    layout, found = records.layout, records.found
    filters = [column for column, value in found.filters.items() if value or column.says.role == "property"]
    keys = [*layout.keys.values(), *filters]
    _copy_header(layout.block.header, [*keys, *layout.measured, *layout.evidence_columns], sheet)
    for line in _headings(records):
        for index, cell in enumerate(line.cells):
            sheet.put(line.number, index, "" if is_blank(cell) else cell)
    kept = set(found.kept)
    for index, line in enumerate(found.rows.lines):
        for column in keys if line.number in rows else ():
            # A dash, since a blank might now be read as "the same as above".
            cell = found.resolved[column.index][index]
            is_marked = cell == "" and column not in filters
            sheet.put(line.number, column.index, "-" if is_marked else cell)
        for column in layout.measured if index in kept else ():
            sheet.put(line.number, column.index, "" if is_blank(cell := line.at(column.index)) else cell)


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
    """The titles that name the property or give its unit, and the headings that give the ovens."""
    layout, request = records.layout, records.request
    lines = [] if "temperature" in layout.keys else list(records.found.rows.heading_lines)
    if any(not column.stems or column.says.role for column in layout.measured):
        unit, name = title_of(layout.block, request.names), naming_title(layout.block, request)
        lines += [unit[0]] if unit else []
        lines += [name[0]] if name else []
    return [*lines, *layout.block.stubs]


def _table(plan: Plan, request: TableRequest, content: bytes) -> Table:
    source = replace(request.source, content=content)
    if request.kind == "profile":
        return read_profile(source)
    return read_table(replace(plan.properties[request.name], source=source), request.ovens_c)


def _is_same(ours: object, theirs: object) -> bool:
    if isinstance(ours, Table):
        names = [field.name for field in fields(ours) if field.name != "reading"]
        return all(_is_same(getattr(ours, name), getattr(theirs, name)) for name in names)
    if isinstance(ours, Mapping) and isinstance(theirs, Mapping):
        return all(_is_same(ours[key], theirs[key]) for key in ours)
    if isinstance(ours, np.ndarray) and isinstance(theirs, np.ndarray):
        return np.array_equal(ours, theirs, equal_nan=ours.dtype.kind == "f")
    return type(ours) is type(theirs) and ours == theirs
