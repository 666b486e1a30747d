"""Joins the tables that one property has in several sheets or files, if they hold different conditions."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import fields, replace
from typing import Any, TypeVar

import numpy as np

from elastolife.data.account import Unexplained
from elastolife.data.detect.selection import group_of
from elastolife.data.detect.table_choice import Located
from elastolife.data.parse.records import distinct
from elastolife.data.tables import Measurements, Part, Reading, SkippedRows, Table
from elastolife.problems import Place, refusal
from elastolife.wording import Phrase, phrase

AnyTable = TypeVar("AnyTable", bound=Table)


def joined(tables: Sequence[AnyTable], parts: Sequence[Located], *, is_followed: bool = False) -> AnyTable:
    """One table of all the rows. Unaged readings that are pasted into each sheet count once."""
    if len(tables) == 1:
        return tables[0]
    _check_alike(tables, parts)
    if isinstance(tables[0], Measurements):
        tables = _unaged_once(tables, is_followed)
    reading = _reading(tables, parts)
    groups = [group_of(part) if table.ovens_c() else "" for table, part in zip(tables, parts, strict=True)]
    tables = [
        replace(
            table,
            part=np.full(len(table), reading.parts.index(_part(table, tables))),
            unexplained={**table.unexplained, "": np.full(len(table), group)},
        )
        for table, group in zip(tables, groups, strict=True)
    ]
    merged = {
        each.name: _concatenated(tables, [getattr(t, each.name) for t in tables])
        for each in fields(tables[0])
    }
    return replace(tables[0], **{**merged, "reading": reading})


def _check_alike(tables: Sequence[Table], parts: Sequence[Located]) -> None:
    def kind(table: Table) -> tuple[object, ...]:
        return getattr(table, "scale", None), getattr(table, "level", None) is None

    units = {unit for table in tables if (unit := getattr(table, "unit", None))}
    has_lots = {table.lot is not None for table in tables if table.ovens_c()}
    if len(units) > 1 or len({*map(kind, tables)}) > 1 or len(has_lots) > 1:
        names = [_part(table, tables).name for table in tables]
        raise refusal("parts_differ", parts[0].layout.site.place(), names=[*dict.fromkeys(names)][:20])


def _unaged_once(tables: Sequence[Any], is_followed: bool) -> list[Any]:
    """A set that another sheet has too is a copy, and so is the lone mean of another's readings."""
    sets = [table.value[table.time_h == 0] for table in tables]
    kept: list[Any] = list(tables)
    seen: list[list[float]] = []
    for index in sorted(range(len(tables)), key=lambda index: -len(sets[index])):
        table, own = tables[index], sorted(sets[index].tolist())
        is_mean = len(own) == 1 and any(len(each) > 1 and min(each) <= own[0] <= max(each) for each in seen)
        has_own_specimens = (is_followed or table.lot is not None) and len({*own}) < 3
        if own and (own in seen or is_mean) and not has_own_specimens:
            aged = table.take(table.time_h > 0)
            rows = tuple(np.setdiff1d(table.row, aged.row).tolist())
            reading = replace(
                table.reading,
                rows_used=table.reading.rows_used - len(rows),
                skipped=(*table.reading.skipped, *([SkippedRows("unaged_copy", rows)] if rows else [])),
                notes=(*table.reading.notes, phrase("read.unaged_once")),
            )
            kept[index] = replace(aged, reading=reading)
        seen.append(own)
    return kept


def _concatenated(tables: Sequence[Table], values: list[Any]) -> Any:
    """Arrays end to end. A table that lacks one gives blanks, and of other values the first counts."""
    given = next((value for value in values if value is not None), None)
    if isinstance(given, Mapping):
        keys = dict.fromkeys(key for value in values for key in value)
        return {key: _concatenated(tables, [value.get(key) for value in values]) for key in keys}
    if not isinstance(given, np.ndarray):
        return given
    pairs = zip(tables, values, strict=True)
    return np.concatenate(
        [np.zeros(len(table), given.dtype) if value is None else value for table, value in pairs]
    )


def _part(table: Table, tables: Sequence[Table]) -> Part:
    file, sheet = table.reading.file, table.reading.sheet
    has_files = any(other.reading.file != file for other in tables)
    has_sheets = any(other.reading.file == file and other.reading.sheet != sheet for other in tables)
    return Part(file, sheet, " ".join([file] * has_files + [str(sheet)] * has_sheets))


def _reading(tables: Sequence[Table], located: Sequence[Located]) -> Reading:
    readings = [table.reading for table in tables]
    parts = [_part(table, tables) for table in tables]
    unexplained = {name: each for reading in reversed(readings) for name, each in reading.unexplained.items()}
    skipped: dict[tuple[str, str], set[int]] = defaultdict(set)
    for reading, part in zip(readings, parts, strict=True):
        for each in reading.skipped:
            skipped[each.reason, part.name] |= {*each.rows} - _rows_of_others(
                reading, tables, located, each.reason
            )
    return replace(
        readings[0],
        file=", ".join(dict.fromkeys(part.file for part in parts)),
        sheet=", ".join(dict.fromkeys(part.sheet for part in parts if part.sheet)) or None,
        columns=tuple(dict.fromkeys(column for reading in readings for column in reading.columns)),
        rows_used=len(
            {(part, row) for part, table in zip(parts, tables, strict=True) for row in table.row.tolist()}
        ),
        skipped=tuple(
            SkippedRows(reason, tuple(sorted(rows)), name) for (reason, name), rows in skipped.items() if rows
        ),
        missing_readings=sum(reading.missing_readings for reading in readings),
        notes=distinct([phrase("read.joined", count=len(tables)), *_notes(readings)]),
        parts=tuple(dict.fromkeys(parts)),
        accounts=tuple(account for reading in readings for account in reading.accounts),
        unexplained={**unexplained, "": Unexplained("", Place(readings[0].file), "names")},
        doubts=distinct(doubt for reading in readings for doubt in reading.doubts),
        corrected=frozenset({"joined"}).union(*(reading.corrected for reading in readings)),
    )


def _notes(readings: Sequence[Reading]) -> list[Phrase]:
    """One note lists all the ovens that were taken from the names of sheets."""
    notes = [note for reading in readings for note in reading.notes]
    stated: dict[tuple[str, str], list[str]] = defaultdict(list)
    for note in (note for note in notes if note.key == "read.stated"):
        stated[note.values["role"], note.values["origin"]] += note.values["value"]
    listed = [
        phrase("read.stated", role=role, origin=origin, value=[*dict.fromkeys(values)])
        for (role, origin), values in stated.items()
    ]
    return [*listed, *(note for note in notes if note.key != "read.stated")]


def _rows_of_others(
    reading: Reading, tables: Sequence[Table], located: Sequence[Located], reason: str
) -> set[int]:
    """A table that is read along with this one is not skipped as "another table"."""
    return {
        line.number
        for table, part in zip(tables, located, strict=True)
        if reason == "other_table"
        and (table.reading.file, table.reading.sheet) == (reading.file, reading.sheet)
        for line in part.layout.block.lines()
    }
