"""Draws up the account of one table's cells, and hands its unexplained columns and remarks to its records."""

import re
from collections.abc import Collection, Iterator
from functools import partial
from typing import Any

import numpy as np

from elastolife.data.account import Account, Area, Unexplained
from elastolife.data.detect import vocabulary as words
from elastolife.data.detect.blocks import Block
from elastolife.data.detect.cells import is_missing, is_word, is_zero
from elastolife.data.detect.columns import Column
from elastolife.data.detect.labels import label
from elastolife.data.detect.layout import TableLayout
from elastolife.data.detect.lines import line_text
from elastolife.data.detect.table_choice import Located, is_above
from elastolife.data.detect.tokens import tokens
from elastolife.data.formats.grid import Cell, SheetRow, text_of
from elastolife.data.parse.filters import folded_label
from elastolife.data.parse.gathered import Gathered
from elastolife.data.parse.leftovers import Leftover
from elastolife.data.parse.stated_units import UnitSaid
from elastolife.data.tables import Labels

WITHHELD = "# Readings left out of this excerpt:"
"""Starts the last line of an excerpt whose original had unread sheets or columns."""

_LABEL_ROLES = ("specimen", "lot", "medium", "count", "status")


def other_rows(located: Located) -> tuple[list[int], list[Block]]:
    """The rows of titles and details above the table, and the sheet's other tables."""
    layout = located.layout
    above, others = [line.number for line in layout.block.titles], []
    for block in located.blocks:
        if block is layout.block:
            continue
        if is_above(block, layout) and not (block.header and block.has_figures):
            above += [line.number for line in block.lines()]
        else:
            others.append(block)
    return sorted(above), others


def account_of(
    located: Located, found: Gathered, role: str, leftovers: list[Leftover], unit_lines: list[UnitSaid]
) -> Account:
    """`role` is that of the readings."""
    layout, block = located.layout, located.layout.block
    file = layout.site.place().file
    area = partial(Area, file, layout.site.sheet)
    above, others = other_rows(located)
    rows = frozenset(found.rows.lines[index].number for index in found.kept)
    readings = {column.index for column in (*layout.measured, *found.origins[role][:1])}
    readings |= {column.index for columns in layout.paired.values() for column in columns}
    headings = [*found.rows.heading_lines, *(stated.line for stated in layout.stated.values() if stated.line)]
    named = [*(c for name, c in layout.keys.items() if name in _LABEL_ROLES), *found.filters]
    return (
        area("reading", {line.number for line in found.outside}),
        *(Area(file, said.sheet, "unit", {said.line.number}, _filled(said.line)) for said in unit_lines),
        area("condition", {line.number for line in headings}),
        area("header", {line.number for line in block.header}),
        area("title", frozenset(above)),
        area("repeated_header", frozenset(block.repeats)),
        *_withheld(block, file),
        *(area("unread", frozenset(numbers), name=name) for name, numbers in found.unread_rows.items()),
        *(area(reason, frozenset(numbers)) for reason, numbers in found.rows.skipped.items() if numbers),
        area("reading", rows, readings),
        area("label", rows, {column.index for column in named}),
        area("unit", rows, {column.index for column in layout.unit_columns.values()}),
        area("condition", rows, {column.index for column in layout.used()}),
        *(area(each.use, rows, {each.column.index}, _name(each)) for each in leftovers),
        *(area(*_other_table(other)) for other in others),
    )


def _filled(line: SheetRow) -> set[int]:
    return {index for index, cell in enumerate(line.cells) if cell != ""}


def _name(leftover: Leftover) -> str:
    """The columns of one other property share a name."""
    column = leftover.column
    is_one_of_several = leftover.use == "unread" and (column.says.specimen or any(column.says.conditions))
    if not is_one_of_several or not column.stems:
        return leftover.name
    shared = next((text for text in column.texts if label(text).stem in column.stems), column.header)
    return re.sub(r"[\s_#-]*\d+$", "", shared) or shared


def _other_table(block: Block) -> tuple[str, Collection[int], Collection[int] | None, str]:
    rows = frozenset(line.number for line in block.lines())
    if not block.header or not block.has_figures:
        return "notes", rows, None, ""
    headed = [column.index for column in block.columns if column.header]
    names = [column.header for column in block.columns if column.header and not column.says.role]
    name = line_text(block.titles[-1]) if block.titles else ", ".join(names[:3]) or line_text(block.header[0])
    return "unread", rows, range(min(headed, default=0), max(headed, default=0) + 1), name[:100]


def _withheld(block: Block, file: str) -> Iterator[Area]:
    for line in block.body[-1:]:
        if (text := text_of(line.cells[0])).startswith(WITHHELD):
            for name in text.removeprefix(WITHHELD).split("/"):
                yield Area(file, None, "unread", (), (), name.strip())


def unexplained_of(
    located: Located, found: Gathered, leftovers: list[Leftover]
) -> dict[str, tuple[Unexplained, Labels]]:
    """By name: each column that is to be tested, with its text for each record."""
    layout, tested = located.layout, {}

    def add(column: Column, cells: list[Cell], kind: Any) -> None:
        name = column.header or column.title
        is_unique = sum(other.header == column.header for other in layout.columns) == 1 and column.header
        header = column.header if is_unique else f"{column.letter}:{column.letter}"
        place = layout.site.place(None, column)
        tested[name if name not in tested else column.title] = (
            Unexplained(header, place, kind),
            _labels(cells, found),
        )

    for each in leftovers:
        if each.use == "unexplained" or (each.use == "ignored" and each.given):
            add(each.column, each.cells, _kind(each))
    for column in {layout.keys[role] for role in layout.coded if "medium" not in found.cells}:
        cells = found.resolved[column.index]
        rests = {cell: beside_conditions(text_of(cell)) for cell in {*cells}}
        add(column, [rests[cell] for cell in cells], "names")
    if (specimen := layout.keys.get("specimen")) and all(
        layout.keys[role] != specimen for role in layout.coded
    ):
        add(specimen, found.resolved[specimen.index], "specimen")
    return tested


def beside_conditions(code: str) -> str:
    """ "oil" for "Oil 70℃×168h #2"."""
    says = label(code)
    media = [word for word in tokens(code) if word in words.MEDIA and word not in says.stem]
    return " ".join([*media, re.sub(r"\d", "", says.stem)]).strip()


def _kind(leftover: Leftover) -> str:
    if leftover.use == "ignored":
        return "ignored"
    if leftover.marks_censoring:
        return "censoring"
    if leftover.holds_dates:
        return "bookkeeping"
    says = leftover.column.says
    labels = [label(text_of(cell)) for cell in leftover.given[:200]]
    is_headed = not says.text or says.stem in words.NUMBERING
    if all(each.specimen and not each.stem and (is_headed or each.is_marked) for each in labels):
        return "numbering"
    is_routine = words.BOOKKEEPING & {*tokens(says.text), says.stem} or says.role in ("temperature", "time")
    return "specimen" if says.role == "specimen" else "bookkeeping" if is_routine else "plain"


def _labels(cells: list[Cell], found: Gathered) -> Labels:
    """Each label in its first spelling. The blank at the end is for the records from outside the table."""
    spellings: dict[str, str] = {}
    texts = {cell: "" if is_missing(cell) else text_of(cell)[:60] for cell in dict.fromkeys(cells)}
    if len(texts) < 1000:
        texts = {cell: spellings.setdefault(folded_label(text), text) for cell, text in texts.items()}
    return np.array([*map(texts.__getitem__, cells), ""], dtype=np.str_)[found.indexes]


def remark_rows(layout: TableLayout) -> list[SheetRow]:
    """Rows headed "Remarks" under a column for each withdrawal, cut down to what they say of our readings."""
    own = {column.index for column in layout.measured if any(column.says.conditions)}
    rows = [
        SheetRow(
            line.number, [cell if not index or index in own else "" for index, cell in enumerate(line.cells)]
        )
        for line in (layout.block.body if own and 0 not in own else ())
        if is_word(line.at(0), words.REMARKS)
    ]
    return [row for row in rows if any(map(_says_something, row.cells[1:]))]


def remarks_of(found: Gathered, role: str, leftovers: list[Leftover], layout: TableLayout) -> dict[str, Any]:
    """The fields `remark` and `is_struck` of a table. A mark on a condition counts for its whole row."""
    lines, key_columns = found.rows.lines, {column.index for column in layout.keys.values()}
    columns = [each.cells for each in leftovers if each.has_remarks]
    columns += [_exceptions(each, found) for each in leftovers if each.usual is not None]
    below = remark_rows(layout)
    if not columns and not below and not any(line.struck or line.comments for line in lines):
        return {}
    remarks, is_struck = [], []
    for index, origin in zip(found.indexes, found.origins[role], strict=True):
        line, own = lines[index] if index >= 0 else SheetRow(0, []), {origin.index, *key_columns}
        said = [text_of(cells[index]) for cells in columns if index >= 0 and _says_something(cells[index])]
        said += [text for column, text in line.comments if column in own]
        if under := next((row for row in below if row.number > line.number > 0), None):
            said += [text_of(cell) for cell in [under.at(origin.index)] if _says_something(cell)]
        remarks.append("; ".join(said)[:100])
        is_struck.append(bool(line.struck & own))
    if not any(remarks) and not any(is_struck):
        return {}
    return {"remark": np.array(remarks, dtype=np.str_), "is_struck": np.array(is_struck, dtype=bool)}


def _exceptions(column: Leftover, found: Gathered) -> list[Cell]:
    """ "Valid: no" where the other rows say yes. That unaged rows differ is no remark."""
    unaged = {index for index, time in zip(found.indexes, found.cells["time"], strict=True) if is_zero(time)}
    return [
        f"{column.name}: {text_of(cell)}"
        if text_of(cell) != column.usual and index not in unaged and _says_something(cell)
        else ""
        for index, cell in enumerate(column.cells)
    ]


def _says_something(cell: Cell) -> bool:
    return not is_missing(cell) and not is_word(cell, words.NO_REMARK | words.AT_ZERO | words.AGED)
